// Stage 8: the values of the ratio.
import type { Fraction, Linear, Objective, Quantity } from "../../../solver/model/model";
import type { QuantityColumns } from "../layout/pair-ends";
import { intervalAt, numberAt } from "./cell-values";
import type { Field } from "../layout/column-labels";
import type { FractionColumns } from "../layout/ratio-columns";
import type { Structure } from "../layout/structure";
import { shorten } from "../parse/text";

/** The variables' rows, then the row of constants if there is one. */
function valueRows({ rows }: Structure): readonly number[] {
  return rows.fixed === null ? rows.variables : [...rows.variables, rows.fixed];
}

function linear({ rows }: Structure, values: readonly number[]): Linear {
  const count = rows.variables.length;
  return { coefficients: values.slice(0, count), constant: values[count] ?? 0 };
}

function columnOf(table: Structure, field: Field): number[] {
  return valueRows(table).map((row) => numberAt(table, row, field));
}

function readEnds(table: Structure, quantity: QuantityColumns): [low: number[], high: number[]] {
  const { view, header } = table;
  const rows = valueRows(table);
  if (quantity.by === "single") {
    const intervals = rows.map((row) => intervalAt(table, row, quantity.low));
    return [intervals.map(({ low }) => low), intervals.map(({ high }) => high)];
  }
  let fields = [quantity.low, quantity.high];
  let [lows, highs] = fields.map((field) => columnOf(table, field));
  const lead = lows.reduce((sum, low, i) => sum + Math.sign(low - highs[i]), 0);
  if (quantity.by === "numbers" && lead > 0)
    [fields, lows, highs] = [fields.reverse(), highs, lows];
  const wrong = lows.findIndex((low, i) => low > highs[i]);
  if (wrong < 0) return [lows, highs];

  const row = rows[wrong];
  const [low, high] = fields.map(({ label }) => shorten(label));
  const name = shorten(view.label(row, header.names) || "0");
  const advice =
    quantity.by === "position"
      ? "These four headers are read as low, high, low, high; if they are not, rename them."
      : highs[wrong] === 0
        ? "An empty cell counts as 0, so type a certain value at both ends."
        : "Swap them, or correct the one that is wrong.";
  throw view.refusal(
    `${low} for ${name}${view.at(row, fields[0].column)} is above ${high}: ${lows[wrong]} against ${highs[wrong]}.`,
    advice,
    [row, fields[0].column],
    [row, fields[1].column],
  );
}

export function readObjective(table: Structure): Objective {
  const { ratio } = table;
  if (ratio.form === "ends") {
    const fraction = ({ numerator, denominator }: FractionColumns): Fraction => ({
      numerator: linear(table, columnOf(table, numerator)),
      denominator: linear(table, columnOf(table, denominator)),
    });
    return { form: "ends", low: fraction(ratio.low), high: fraction(ratio.high) };
  }
  const quantity = (columns: QuantityColumns): Quantity => {
    const [low, high] = readEnds(table, columns).map((values) => linear(table, values));
    return { name: columns.name, low, high };
  };
  const numerator = quantity(ratio.numerator);
  return {
    form: "intervals",
    numerator,
    denominator: ratio.denominator && quantity(ratio.denominator),
  };
}

/** Every linear function in an objective. */
export function linearsOf(objective: Objective): Linear[] {
  if (objective.form === "ends") {
    return [objective.low, objective.high].flatMap((end) => [end.numerator, end.denominator]);
  }
  const { numerator, denominator } = objective;
  return [
    numerator.low,
    numerator.high,
    ...(denominator ? [denominator.low, denominator.high] : []),
  ];
}
