import { isRange, MAX_COLS, MAX_ROWS, parseA1Range } from "@borgar/fx";
import { columnLetters } from "../grid/address";
import { tokensOf } from "./syntax";

/** `A1`, `$A` or `7`, moved. Null if that is off the sheet. */
function shiftCorner(corner: string, rows: number, columns: number): string | null {
  const { top, left, $top, $left } = parseA1Range(`${corner}:${corner}`)!;
  const row = top === null || $top ? top : top + rows;
  const column = left === null || $left ? left : left + columns;
  if (row !== null && (row < 0 || row > MAX_ROWS)) return null;
  if (column !== null && (column < 0 || column > MAX_COLS)) return null;
  const letters = column === null ? "" : ($left ? "$" : "") + columnLetters(column);
  return letters + (row === null ? "" : ($top ? "$" : "") + (row + 1));
}

function shiftReference(reference: string, rows: number, columns: number): string {
  const cells = reference.lastIndexOf("!") + 1;
  const parts = reference
    .slice(cells)
    .split(/(\.?:\.?)/)
    .map((part, i) => (i % 2 === 0 ? shiftCorner(part, rows, columns) : part));
  return parts.includes(null) ? "#REF!" : reference.slice(0, cells) + parts.join("");
}

/** A formula that was filled down or across is stored once, for its first cell. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  return tokensOf(formula)
    .map((token) => (isRange(token) ? shiftReference(token.value, rows, columns) : token.value))
    .join("");
}
