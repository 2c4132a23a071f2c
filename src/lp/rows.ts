/** A row at a point, and a row with some of its columns moved into its bounds. */
import type { Box, Program, Row, SparseVector } from "./engine";
import { FEASIBILITY, LAST_PLACES, MOST_INTEGER_SIZE } from "./tolerances";
import { activity, entriesIn } from "./vectors";

export type ColumnTest = (column: number) => boolean;

export function isAmong(columns: readonly number[], columnCount: number): ColumnTest {
  const marks = new Uint8Array(columnCount);
  for (const j of columns) marks[j] = 1;
  return (j) => marks[j] === 1;
}

/** How far a row's activity may pass its limit at x, whose integer columns are exact. */
export function allowedExcess(
  { indices, values }: SparseVector,
  x: ArrayLike<number>,
  isInteger: ColumnTest,
): number {
  let [continuous, integer, smallest] = [0, 0, Infinity];
  for (let k = 0; k < indices.length; k++) {
    const size = Math.abs(values[k] * x[indices[k]]);
    if (isInteger(indices[k])) integer += size;
    else continuous += size;
    smallest = Math.min(smallest, Math.abs(values[k]));
  }
  const size = continuous + Math.min(integer, MOST_INTEGER_SIZE * smallest);
  return FEASIBILITY * size + 4 * LAST_PLACES * integer;
}

/** By how much x misses the row; 0 or less where it holds. */
export function excess(row: Row, x: ArrayLike<number>): number {
  const value = activity(row, x);
  return Math.max(row.lower - value, value - row.upper);
}

/**
 * A bound of the row, less some exact terms. Where they cancel, the digits that the bound lost
 * when it was stored are put back: (1e9 − 4.3) − 1e9 gives −4.3, and not −4.299999952.
 */
export function boundLess({ factor = 1 }: Row, bound: number, terms: number): number {
  const rest = (bound - terms) / factor;
  if (!(Math.abs(bound - terms) < Math.abs(terms) / 1024)) return bound - terms;
  const error = (LAST_PLACES * Math.abs(terms)) / factor;
  if (Math.abs(rest) <= error) return 0;
  for (let digits = 1; digits < 16; digits++) {
    const short = Number(rest.toPrecision(digits));
    if (Math.abs(short - rest) <= error) return short * factor;
  }
  return rest * factor;
}

/** The bounds that the rest of a row must meet, wherever in the box the moved columns lie. */
export function boundsWithout(row: Row, isMoved: ColumnTest, box: Box): [number, number] {
  const { indices, values } = row;
  let [least, most] = [0, 0];
  for (let k = 0; k < indices.length; k++) {
    if (!isMoved(indices[k])) continue;
    const [a, b] = [values[k] * box.lower[indices[k]], values[k] * box.upper[indices[k]]];
    least += Math.min(a, b);
    most += Math.max(a, b);
  }
  return [boundLess(row, row.lower, most), boundLess(row, row.upper, least)];
}

/** The row with some bounded columns moved into its bounds: exact if they are fixed, else weaker. */
export function rowWithout(row: Row, isMoved: ColumnTest, box: Box): Row {
  const { indices, values } = entriesIn(row, (j) => !isMoved(j));
  if (indices.length === row.indices.length) return row;
  const [lower, upper] = boundsWithout(row, isMoved, box);
  return { ...row, indices, values, lower, upper };
}

/**
 * The LP that is left with the integers fixed at their rounded values in x. They are taken out of
 * the rows, where an engine could move them by its tolerance. Rows of integers alone become free.
 */
export function withIntegersFixed(
  program: Program,
  integerColumns: readonly number[],
  x: Float64Array,
): Program {
  const box = { lower: program.lower.slice(), upper: program.upper.slice() };
  for (const j of integerColumns) box.lower[j] = box.upper[j] = Math.round(x[j]) + 0;
  const isInteger = isAmong(integerColumns, x.length);
  const rows = program.rows.map((row) => {
    const rest = rowWithout(row, isInteger, box);
    const isSpent = rest !== row && rest.indices.length === 0;
    return isSpent ? { ...rest, lower: -Infinity, upper: Infinity } : rest;
  });
  return { ...box, rows };
}
