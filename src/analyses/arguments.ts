/** Checks the arguments that stand beside the model. */
import type { Plan } from "../solver/model/model";
import type { Cell, Grid } from "../grid/cells";
import { Failure } from "../grid/failure";
import { checkRangeSize } from "../grid/size-limits";
import { itemNames, type Statement } from "../statement/statement";
import { parseNumber } from "../table/read/parse/parse-cell";
import { formatCount, formatList } from "../grid/format";

const DEFAULT_CAUTION = 0.5;

function isEmpty(cell: Cell): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** A cell as the sheet shows it. */
export function shown(cell: Cell): number | string {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell + 0 : String(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "object" && cell ? String(cell.code) : (cell ?? "");
}

function quoted(cell: Cell): string {
  if (typeof cell !== "string") return String(shown(cell));
  return `"${cell.length > 30 ? `${cell.slice(0, 29)}…` : cell}"`;
}

export function readCaution(cell: Cell): number {
  const caution = isEmpty(cell) ? DEFAULT_CAUTION : parseNumber(cell);
  if (caution !== null && caution >= 0 && caution <= 1) return caution + 0;
  throw new Failure(
    "input",
    `The caution is ${quoted(cell)}, but it must be a number from 0 to 1.`,
    "Use 1 to guard against the worst case, 0 to count on the best, or leave it out for 0.5.",
  );
}

export function readCount(cell: Cell, noun: string, usual: number): number {
  const count = isEmpty(cell) ? usual : parseNumber(cell);
  if (count !== null && Number.isInteger(count) && count >= 1) return count;
  throw new Failure(
    "input",
    `The number of ${noun} is ${quoted(cell)}, but it must be a whole number of 1 or more.`,
    `Give the most plans to list, or leave it out for ${usual}.`,
  );
}

export function readTarget(cell: Cell): number | null {
  if (isEmpty(cell)) return null;
  const target = parseNumber(cell);
  if (target !== null) return target + 0;
  throw new Failure(
    "input",
    `The target is ${quoted(cell)}, which is not a clear number.`,
    "Give the result to aim for, such as 1.5 or 20%, or leave it out.",
  );
}

/** The cells of one row or one column. */
function readLine(grid: Grid, subject: string, fix: string): Cell[] {
  const width = checkRangeSize(grid);
  if (width === 0) throw new Failure("input", `${subject} has no cells.`, fix);
  if (grid.length === 1) return Array.from(grid[0]);
  if (width === 1) return grid.map((row) => row[0]);
  throw new Failure(
    "input",
    `${subject} has ${grid.length} rows and ${width} columns, but it must be one row or one column.`,
    fix,
  );
}

export function readValues(grid: Grid): Cell[] {
  return readLine(grid, "The list of values", "Select one row or one column of values to try.");
}

export function readPlan(grid: Grid, statement: Statement): Plan {
  const names = itemNames(statement);
  const fix = `Give one number each for ${formatList(names)}, in the table's order.`;
  const cells = readLine(grid, "The plan", fix);
  if (cells.length !== names.length) {
    throw new Failure(
      "input",
      `The plan has ${formatCount(cells.length, "value")}, but the model has ${formatCount(names.length, "variable")}.`,
      fix,
    );
  }
  return cells.map((cell, j) => {
    const amount = isEmpty(cell) ? 0 : parseNumber(cell);
    if (amount !== null) return amount + 0;
    throw new Failure(
      "input",
      `The plan has ${quoted(cell)} for ${names[j]}, which is not a clear number.`,
      fix,
    );
  });
}
