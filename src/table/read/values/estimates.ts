// Stage 10: the values of the quantities, from their ends, their spread and their likely value.
import type { EndFractions, Fraction, Linear } from "../../../solver/model/model";
import type { StatedQuantity } from "../../../statement/statement";
import { refusalOf } from "../evidence";
import type { Field } from "../layout/column-labels";
import { setCell } from "../layout/fixes";
import type { QuantityColumns } from "../layout/pair-ends";
import type { FirstForm, FractionColumns } from "../objective/first-form";
import { kindOf } from "../parse/labels";
import { listOf, shorten } from "../parse/text";
import type { Structure } from "../structure";
import type { Blanks } from "./blanks";
import { cellName, intervalAt, numberAt, valueRows } from "./cell-values";
import { withSpread } from "./spreads";

/** One value for each of `valueRows`. */
export type Ends = [low: number[], high: number[]];

function linear({ rows }: Structure, values: readonly number[]): Linear {
  const count = rows.variables.length;
  return { coefficients: values.slice(0, count), constant: values[count] ?? 0 };
}

function rowName({ view, header }: Structure, row: number): string {
  return shorten(view.label(row, header.names) || "0");
}

function refuseOrder(
  table: Structure,
  blanks: Blanks,
  { by }: QuantityColumns,
  fields: readonly Field[],
  [lows, highs]: Ends,
): Error {
  const { view } = table;
  const rows = valueRows(table);
  const wrong = rows.flatMap((row, i) =>
    lows[i] > highs[i] ? { row, low: lows[i], high: highs[i] } : [],
  );
  const { row, low, high } = wrong[0];
  const [lowField, highField] = fields;
  const isHalfEmpty = ({ row }: { row: number }): boolean =>
    fields.some(({ column }) => blanks.stateOf(row, column));
  const empty = fields.find(({ column }) => blanks.stateOf(row, column));
  const alike = wrong.filter((each) => isHalfEmpty(each) === Boolean(empty));
  const edits = alike.flatMap((each) =>
    empty
      ? view.edit(each.row, (each.high === 0 ? highField : lowField).column, each.high || each.low)
      : [
          view.edit(each.row, lowField.column, each.high),
          view.edit(each.row, highField.column, each.low),
        ],
  );
  return refusalOf({
    problem: empty
      ? `${cellName(table, row, empty)} is ${blanks.stateOf(row, empty.column)}, which puts ${shorten(lowField.label)} above ${shorten(highField.label)}: ${low} against ${high}.`
      : `${cellName(table, row, lowField)} is above ${shorten(highField.label)}: ${low} against ${high}.`,
    advice:
      by === "position"
        ? "These four headers are read as low, high, low, high; if they are not, rename them."
        : empty
          ? "An empty cell counts as 0, so type a certain value at both ends."
          : "Swap them, or correct the one that is wrong.",
    areas: fields.map(({ column }) => view.area(row, column)),
    fixes:
      by === "position"
        ? []
        : [{ label: empty ? "Use the same value at both ends" : "Swap them", edits }],
  });
}

/** An empty end counts as 0, but may have been left out because the figure is certain. */
function checkEmptyEnds(
  table: Structure,
  blanks: Blanks,
  { name }: QuantityColumns,
  field: Field,
  own: readonly number[],
  other: readonly number[],
): void {
  const { view, doubts, rows } = table;
  const cells = valueRows(table).flatMap((row, i) => {
    const state = own[i] === 0 && other[i] !== 0 && blanks.stateOf(row, field.column);
    // A fixed amount that runs from 0 is common enough, unless it is a cost.
    const isLikelyTyped =
      state === "0 or empty" && row === rows.fixed && other[i] > 0 && kindOf(name) !== "cost";
    return state && !isLikelyTyped ? { row, state, value: other[i] } : [];
  });
  if (cells.length === 0) return;
  const names = listOf(
    cells.map(({ row }) => rowName(table, row)),
    "and",
    3,
  );
  doubts.hint({
    problem: `${shorten(field.label)} for ${names}${view.at(cells[0].row, field.column)} is ${cells[0].state}, so it counts as 0.`,
    advice: "If the figure is certain, type it at both ends.",
    areas: cells.map(({ row }) => view.area(row, field.column)),
    fixes: [
      {
        label: "Use the same value at both ends",
        edits: cells.map(({ row, value }) => view.edit(row, field.column, value)),
      },
      blanks.confirmZero(cells.map(({ row }) => [row, field.column])),
    ],
  });
}

export function readEnds(
  table: Structure,
  blanks: Blanks,
  quantity: QuantityColumns,
  isConstraint = false,
): Ends {
  const rows = valueRows(table);
  const { by, spread } = quantity;
  if (by === "single") {
    const intervals = rows.map((row) => {
      const figure = intervalAt(table, row, quantity.low, isConstraint);
      return spread ? withSpread(table, row, figure, spread) : figure;
    });
    return [intervals.map(({ low }) => low), intervals.map(({ high }) => high)];
  }
  let fields = [quantity.low, quantity.high];
  let [lows, highs] = fields.map((field) =>
    rows.map((row) => numberAt(table, row, field, isConstraint)),
  );
  if (by === "numbers" && lows.reduce((sum, low, i) => sum + Math.sign(low - highs[i]), 0) > 0)
    [fields, lows, highs] = [fields.reverse(), highs, lows];
  if (lows.some((low, i) => low > highs[i]))
    throw refuseOrder(table, blanks, quantity, fields, [lows, highs]);
  checkEmptyEnds(table, blanks, quantity, fields[0], lows, highs);
  checkEmptyEnds(table, blanks, quantity, fields[1], highs, lows);
  return [lows, highs];
}

/** An empty likely value is the middle, and one outside its ends is the nearer end. */
function readLikely(table: Structure, blanks: Blanks, field: Field, [lows, highs]: Ends): number[] {
  const { view, doubts } = table;
  let isReported = false;
  return valueRows(table).map((row, i) => {
    const [low, high, value] = [lows[i], highs[i], numberAt(table, row, field)];
    const isWithin = low <= value && value <= high;
    const state = value === 0 && blanks.stateOf(row, field.column);
    if (state === "empty" || (state && !isWithin)) return (low + high) / 2;
    const nearest = Math.min(high, Math.max(low, value));
    if (!isWithin && !isReported) {
      isReported = true;
      doubts.hint({
        problem: `${cellName(table, row, field)} is ${value}, outside its low and high of ${low} and ${high}.`,
        advice: `Correct one of the three. Until then it counts as ${nearest}.`,
        areas: [view.area(row, field.column)],
        fixes: [setCell(view, `Make it ${nearest}`, row, field.column, nearest)],
      });
    }
    return nearest;
  });
}

export function readQuantity(
  table: Structure,
  blanks: Blanks,
  columns: QuantityColumns,
): StatedQuantity {
  const ends = readEnds(table, blanks, columns);
  const quantity = {
    name: columns.name,
    low: linear(table, ends[0]),
    high: linear(table, ends[1]),
  };
  return columns.likely
    ? { ...quantity, likely: linear(table, readLikely(table, blanks, columns.likely, ends)) }
    : quantity;
}

export function readFirstForm(table: Structure, { low, high }: FirstForm): EndFractions {
  const valuesOf = (field: Field): Linear =>
    linear(
      table,
      valueRows(table).map((row) => numberAt(table, row, field)),
    );
  const fraction = ({ numerator, denominator }: FractionColumns): Fraction => ({
    numerator: valuesOf(numerator),
    denominator: valuesOf(denominator),
  });
  return { form: "ends", low: fraction(low), high: fraction(high) };
}
