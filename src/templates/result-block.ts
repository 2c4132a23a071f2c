// Wherever we write a SOLVE: its range, its place and its look.
import { bottomOf, rightOf } from "../grid/areas";
import type { Area, Position } from "../grid/cells";
import { ROWS_ABOVE_PLAN } from "../grid/result-shape";
import { type SheetContent, STYLES } from "../grid/sheet-content";

/** In pixels: the result's labels, and its figures with all the digits that a cell shows. */
export const RESULT_WIDTHS = [200, 104];
/** From the result's first column to that of the notes beside it. */
export const NOTES_OFFSET = 3;

const MOST_ROWS_ABOVE_RESULT = 21;

/** A line that is typed or inserted at the table's end then lies within the formula's range. */
export function withSpareLines(table: Area): Area {
  return { ...table, rows: table.rows + 1, columns: table.columns + 1 };
}

export function spareLines(table: Area): [row: Area, column: Area] {
  const range = withSpareLines(table);
  return [
    { ...range, row: bottomOf(table), rows: 1 },
    { ...range, column: rightOf(table), columns: 1 },
  ];
}

/** Under what a sheet holds, or beside it if that is long, with an empty line between. */
export function resultAnchor(range: Area, filled: Area): Position {
  return bottomOf(filled) <= MOST_ROWS_ABOVE_RESULT
    ? { row: bottomOf(filled) + 1, column: range.column }
    : { row: range.row, column: rightOf(filled) + 1 };
}

/** `args` are the formula's arguments as typed, and `items` the lines of the plan. */
export function resultBlock(
  anchor: Position,
  args: readonly string[],
  items: number,
): Pick<SheetContent, "formulas" | "styles"> {
  const head = { ...anchor, rows: ROWS_ABOVE_PLAN, columns: 2 };
  const spill = { ...head, rows: ROWS_ABOVE_PLAN + items };
  const call = (name: string, given: readonly string[]): string =>
    `=IVLFP.${name}(${given.join(",").replace(/,+$/, "")})`;
  return {
    formulas: [{ ...anchor, spill, formula: call("SOLVE", args) }],
    styles: [
      { area: head, style: STYLES.result },
      { area: { ...head, columns: 1 }, style: STYLES.label },
      { area: { ...spill, column: anchor.column + 1, columns: 1 }, style: { align: "right" } },
    ],
  };
}
