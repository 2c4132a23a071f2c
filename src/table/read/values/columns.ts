// The numbers in the constraints' columns, held sparsely.
import type { Column } from "../../../statement/statement";
import type { ConstraintColumns } from "../objective/constraint-columns";
import type { Structure } from "../structure";
import { ZERO } from "./cell-values";
import { type Portioned, readQuantity } from "./estimates";

interface Entries {
  indices: number[];
  values: number[];
}

/** For each row or column of the view, its place in a list, or -1. */
function placesOf(lines: readonly number[], size: number): Int32Array {
  const places = new Int32Array(size).fill(-1);
  lines.forEach((line, place) => (places[line] = place));
  return places;
}

/** Deals the scan's numbers out to the constraints, in the order in which they lie in memory. */
function gatherNumbers(
  table: Structure,
  variableAt: Int32Array,
  constraintAt: Int32Array,
): Entries[] {
  const { across, scan } = table.view;
  const { starts, columns, values } = scan.numbers;
  const [byRow, byColumn] = across ? [constraintAt, variableAt] : [variableAt, constraintAt];
  const { figures } = table.view.columns;
  // They are sorted into typed arrays first: filling many lists at once took most of the time.
  const firsts = new Int32Array(table.constraints.length + 1);
  table.constraints.forEach(({ field }, k) => (firsts[k + 1] = firsts[k] + figures[field.column]));
  const ends = firsts.slice();
  const [variables, sorted] = [new Int32Array(ends.at(-1)!), new Float64Array(ends.at(-1)!)];
  for (let row = 0; row < scan.rows; row++) {
    const outer = byRow[row];
    if (outer < 0) continue;
    for (let i = starts[row]; i < starts[row + 1]; i++) {
      const inner = byColumn[columns[i]];
      if (inner < 0 || values[i] === 0) continue;
      const at = ends[across ? outer : inner]++;
      variables[at] = across ? inner : outer;
      sorted[at] = values[i];
    }
  }
  return table.constraints.map((_, k) => {
    const [first, count] = [firsts[k], ends[k] - firsts[k]];
    const own: Entries = { indices: new Array(count), values: new Array(count) };
    for (let i = 0; i < count; i++) own.indices[i] = variables[first + i];
    for (let i = 0; i < count; i++) own.values[i] = sorted[first + i];
    return own;
  });
}

/** Cell by cell, for a column that holds more than plain numbers. */
function readSlowly(table: Portioned, { columns }: ConstraintColumns): Column {
  const quantity = readQuantity(table, columns, true);
  const [lows, highs] = [quantity.low.coefficients, quantity.high.coefficients];
  const indices = [...lows.keys()].filter((j) => lows[j] !== 0 || highs[j] !== 0);
  const low = indices.map((j) => lows[j]);
  const high = indices.every((j) => lows[j] === highs[j]) ? low : indices.map((j) => highs[j]);
  return {
    indices,
    low,
    high,
    fixed: { low: quantity.low.constant, high: quantity.high.constant },
  };
}

/** One for each constraint, or null where its limit is on an expression. */
export function readColumns(table: Portioned): (Column | null)[] {
  const { view, rows, constraints } = table;
  const variableAt = placesOf(rows.variables, view.rows.figures.length);
  const constraintAt = placesOf(
    constraints.map(({ field }) => field.column),
    view.columns.figures.length,
  );
  const entries = gatherNumbers(table, variableAt, constraintAt);
  const isMarked = new Uint8Array(view.columns.figures.length);
  for (const { row, column } of view.marks) if (variableAt[row] >= 0) isMarked[column] = 1;

  return constraints.map((constraint, place) => {
    const { field, columns, expression } = constraint;
    if (expression) return null;
    const hasFixed = rows.fixed.some(({ row }) => view.read(row, field.column) !== null);
    if (
      isMarked[field.column] ||
      hasFixed ||
      table.portions.length > 0 ||
      columns.by !== "single" ||
      columns.spread
    )
      return readSlowly(table, constraint);
    const { indices, values } = entries[place];
    return { indices, low: values, high: values, fixed: ZERO };
  });
}
