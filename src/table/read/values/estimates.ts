// The values of the quantities, from their ends, their spread and their likely value.
import type { Fix } from "../../../grid/fix";
import type { EndFractions, Linear } from "../../../solver/model/model";
import type { Portion, StatedQuantity } from "../../../statement/statement";
import { addExactly } from "../../../statement/sums";
import { edit } from "../../findings";
import type { Field } from "../layout/header";
import type { QuantityColumns } from "../layout/pair-ends";
import type { FirstForm } from "../objective/first-form";
import { intervalInDate, LARGEST_BESIDE_A_DATE } from "../parse/dates";
import { shorten } from "../parse/text";
import type { Structure } from "../structure";
import { blankAt } from "./blanks";
import { aboutDates, cellName, cellOf, intervalAt, numberAt } from "./cell-values";
import { withSpread } from "./spreads";

/** One value for each of `rows.valued`. */
type Ends = [low: number[], high: number[]];

export const SAME_AT_BOTH = "Use the same value at both ends";

/** The roles, with the portions that each list of figures has a place for. */
export interface Portioned extends Structure {
  readonly portions: readonly { readonly portion: Portion; readonly index: number }[];
}

/** Deals the values of `rows.valued` out to the items and their portions. */
export function linear(
  { rows, portions }: Portioned,
  units: readonly number[],
  once: readonly number[] = [],
): Linear {
  const coefficients = rows.variables.map((_, j) => units[j] ?? 0);
  for (const { portion, index } of portions) {
    coefficients.push((portion.kind === "tier" ? units : once)[index] ?? 0);
    if (portion.kind === "tier") coefficients[portion.item] = 0;
  }
  const first = rows.variables.length + rows.tiers.length;
  return {
    coefficients,
    constant: [...units.slice(first), ...once.slice(first)].reduce(addExactly, 0),
  };
}

function inBothEnds(interval: string, cells: readonly Field[]): Fix {
  const edits = interval.split("..").map((end, k) => edit(cells[k], Number(end)));
  return { label: `It is ${interval}`, edits };
}

/** One refusal for the rows with an empty end, and one for those whose ends are swapped. */
function refuseOrder(table: Structure, isByPosition: boolean, fields: Field[], ends: Ends): void {
  const wrong = table.rows.valued.flatMap((row, i) => {
    const [low, high] = [ends[0][i], ends[1][i]];
    const at = fields.map((field) => cellOf(field, row));
    const isDate = Math.abs(high) <= LARGEST_BESIDE_A_DATE && low > high && intervalInDate(low);
    if (isDate)
      table.view.refuse("date", {
        ...aboutDates(table, [at[0]]),
        at,
        fixes: high ? [] : [inBothEnds(isDate, at)],
      });
    return low > high && !isDate
      ? { low, high, at, empty: at.find((cell) => blankAt(table, cell)) }
      : [];
  });
  for (const isEmpty of new Set(wrong.map(({ empty }) => Boolean(empty)))) {
    const alike = wrong.filter(({ empty }) => Boolean(empty) === isEmpty);
    const { low, high, at, empty } = alike[0];
    const above = `above ${shorten(at[1].label)}: ${low} against ${high}.`;
    const problem = empty
      ? `${cellName(table, empty)} is ${blankAt(table, empty)}, which puts ${shorten(at[0].label)} ${above}`
      : `${cellName(table, at[0])} is ${above}`;
    const advice = isByPosition
      ? "These four headers are read as low, high, low, high; if they are not, rename them."
      : empty
        ? "An empty cell counts as 0, so type a certain value at both ends."
        : "Swap them, or correct the one that is wrong.";
    const edits = alike.flatMap(({ low, high, at }) =>
      empty ? edit(at[high === 0 ? 1 : 0], high || low) : [edit(at[0], high), edit(at[1], low)],
    );
    const fixes = isByPosition ? [] : [{ label: empty ? SAME_AT_BOTH : "Swap them", edits }];
    table.view.refuse(empty ? "end-empty" : "ends-reversed", { problem, advice, at, fixes });
  }
}

export function readEnds(table: Structure, quantity: QuantityColumns, isLimited = false): Ends {
  const rows = table.rows.valued;
  const { by, spread } = quantity;
  if (by === "single") {
    const intervals = rows.map((row) => {
      const figure = intervalAt(table, row, quantity.low, isLimited);
      return spread ? withSpread(table, cellOf(spread, row), figure) : figure;
    });
    return [intervals.map(({ low }) => low), intervals.map(({ high }) => high)];
  }
  let fields = [quantity.low, quantity.high];
  let [lows, highs] = fields.map((end) => rows.map((row) => numberAt(table, row, end, isLimited)));
  const lean = (sum: number, low: number, i: number): number =>
    sum + (Math.sign(low - highs[i]) || 0);
  if (by === "numbers" && lows.reduce(lean, 0) > 0)
    [fields, lows, highs] = [fields.reverse(), highs, lows];
  if (lows.some((low, i) => low > highs[i]))
    refuseOrder(table, by === "position", fields, [lows, highs]);
  return [lows, highs];
}

/** The likely value as typed. An empty one is the middle. */
export function likelyAt(table: Structure, cell: Field, low: number, high: number): number {
  const value = numberAt(table, cell.row, cell);
  const blank = value === 0 && blankAt(table, cell);
  return blank === "empty" || (blank && (low > 0 || high < 0)) ? (low + high) / 2 : value;
}

/** The lows, the highs and the likely values. One outside its ends is the nearer end. */
function readFigures(
  table: Structure,
  columns: QuantityColumns | undefined,
  isLimited: boolean,
  hasLikely: boolean,
): number[][] {
  const [lows, highs] = columns ? readEnds(table, columns, isLimited) : [[], []];
  const likely = (hasLikely ? lows : []).map((low, i) => {
    if (!columns?.likely) return (low + highs[i]) / 2;
    const value = likelyAt(table, cellOf(columns.likely, table.rows.valued[i]), low, highs[i]);
    return Math.min(highs[i], Math.max(low, value));
  });
  return [lows, highs, likely];
}

export function readQuantity(
  table: Portioned,
  columns: QuantityColumns,
  isLimited = false,
): StatedQuantity {
  const [perUnit, once] = columns.isOnce ? [undefined, columns] : [columns, columns.once];
  const hasLikely = !isLimited && Boolean(perUnit?.likely ?? once?.likely);
  const units = readFigures(table, perUnit, isLimited, hasLikely);
  const setUps = readFigures(table, once, true, hasLikely);
  const end = (k: number): Linear => linear(table, units[k], setUps[k]);
  const quantity = { name: columns.name, low: end(0), high: end(1) };
  return {
    ...quantity,
    ...(hasLikely && { likely: end(2) }),
    ...(once && { onceLabel: once.name }),
  };
}

export function readFirstForm(table: Portioned, form: FirstForm): EndFractions {
  const valuesOf = (field: Field): number[] =>
    table.rows.valued.map((row) => numberAt(table, row, field));
  const [low, high] = [form.low, form.high].map(({ numerator, denominator }) => ({
    numerator: linear(table, valuesOf(numerator)),
    denominator: linear(table, valuesOf(denominator)),
  }));
  return { form: "ends", low, high };
}
