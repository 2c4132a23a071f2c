// The add-in's own results are never a part of a model, as live formulas or pasted as values.
import { modelCalls } from "../../formula/calls";
import type { Area, Cell, Grid } from "../../grid/cells";
import { bottomOf, rightOf } from "../../grid/areas";
import type { BookSheet } from "../../formula/book";
import { ROWS_ABOVE_PLAN } from "../../grid/result-shape";
import { CHECKS_HEADING } from "../../templates/result-block";

const RESULT_HEADERS = [
  ["Value", "Low", "High", "Case", "Status"],
  ["Low", "High", "Case"],
  ["Constraint", "Used", "Relation", "Limit", "Slack", "Shadow price"],
  ["Row", "Quantity", "Low", "High", "Narrows by"],
  ["Row", "Quantity", "Low", "High", "Can fall by", "Can rise by"],
];
const NO_ADD_IN = "#NAME?";
const FIRST_WORDS = new Set<Cell>([
  "Case",
  "P5",
  CHECKS_HEADING,
  NO_ADD_IN,
  ...RESULT_HEADERS.map(([first]) => first),
]);
const ROWS_ABOVE_CASE = 2;
const PERCENTILES = 5;

export function isFilled(cell: Cell): boolean {
  return typeof cell === "string" ? cell.trim() !== "" : cell !== null && cell !== undefined;
}

/** From a corner down to the first empty cell under it, and as wide as its row `across` is filled. */
function extent(values: Grid, row: number, column: number, across: number): Area {
  let [rows, columns] = [1, 1];
  while (isFilled(values[row + rows]?.[column])) rows++;
  while (isFilled(values[across][column + columns])) columns++;
  return { row, column, rows, columns };
}

/** What SOLVE's two columns become in a CSV file saved without the add-in. */
function unknownResultAt(values: Grid, row: number, column: number): Area | null {
  const isUnknown = (cells: Grid[number] = []): boolean =>
    cells[column] === NO_ADD_IN && cells[column + 1] === NO_ADD_IN && !isFilled(cells[column + 2]);
  let rows = 0;
  while (isUnknown(values[row + rows])) rows++;
  return rows > ROWS_ABOVE_PLAN ? { row, column, rows, columns: 2 } : null;
}

function pastedResultAt(values: Grid, row: number, column: number): Area | null {
  const cells = values[row];
  if (cells[column] === NO_ADD_IN) return unknownResultAt(values, row, column);
  if (cells[column] === CHECKS_HEADING) return { ...extent(values, row, column, row), columns: 1 };
  if (cells[column] === "P5" && values[row + PERCENTILES]?.[column] === "Meets target") {
    return { row, column, rows: PERCENTILES + 1, columns: 2 };
  }
  const isSolution =
    cells[column] === "Case" &&
    values[row + 1]?.[column] === "Status" &&
    /low$/i.test(String(values[row - ROWS_ABOVE_CASE]?.[column]));
  if (isSolution) {
    const area = extent(values, row - ROWS_ABOVE_CASE, column, row);
    return { ...area, columns: /^(\d\(i+\)|Form 1)$/.test(String(cells[column + 2])) ? 3 : 2 };
  }
  const isHeader = RESULT_HEADERS.some((words) =>
    words.every((word, i) => cells[column + i] === word),
  );
  return isHeader ? extent(values, row, column, row) : null;
}

/** The sheet's values with every result emptied. */
export function withoutResults({ values, formulas }: BookSheet): Grid {
  const rest = [...values];
  const clear = (area: Area): void => {
    for (let row = area.row; row < Math.min(bottomOf(area), rest.length); row++) {
      rest[row] = [...rest[row]].fill(null, area.column, rightOf(area));
    }
  };
  for (const { formula, spill } of formulas) {
    if (spill && modelCalls(formula).length > 0) clear(spill);
  }
  for (let row = 0; row < rest.length; row++) {
    for (let column = 0; column < rest[row].length; column++) {
      const cell = rest[row][column];
      const area =
        typeof cell === "string" && FIRST_WORDS.has(cell) && pastedResultAt(rest, row, column);
      if (area) clear(area);
    }
  }
  return rest;
}
