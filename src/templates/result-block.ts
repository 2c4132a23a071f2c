// Wherever we write a SOLVE: its range, its place and its look.
import { bottomOf, cellArea, cellsOf, cover, rightOf, usedArea } from "../grid/areas";
import type { Area, Grid, Position } from "../grid/cells";
import { ROWS_ABOVE_PLAN } from "../grid/result-shape";
import { type SheetContent, STYLES } from "../grid/sheet-content";

/** In pixels: the result's labels, and its figures with all the digits that a cell shows. */
export const RESULT_WIDTHS = [180, 104];
/** From the result's first column to that of the notes beside it. */
export const NOTES_OFFSET = 3;

export const CHECKS_HEADING = "Checks on the table";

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

export interface ResultBlock extends Pick<SheetContent, "formulas" | "styles"> {
  readonly texts: readonly (Position & { readonly text: string })[];
}

/**
 * SOLVE and beside it the notes, then CHECK, which has all the rows below to spill into. `args` are
 * as typed, and `items` are the lines of the plan.
 */
export function resultBlock(
  anchor: Position,
  args: readonly string[],
  items: number,
  notes: readonly string[] = [],
): ResultBlock {
  const head = { ...anchor, rows: ROWS_ABOVE_PLAN, columns: 2 };
  const spill = { ...head, rows: ROWS_ABOVE_PLAN + items };
  const beside = (line: number): Area =>
    cellArea({ row: anchor.row + line, column: anchor.column + NOTES_OFFSET });
  const [heading, check] = [beside(notes.length), beside(notes.length + 1)];
  const call = (name: string, given: readonly string[]): string =>
    `=IVLFP.${name}(${given.join(",").replace(/,+$/, "")})`;
  return {
    texts: [...notes, CHECKS_HEADING].map((text, line) => ({ ...beside(line), text })),
    formulas: [
      { ...anchor, spill, formula: call("SOLVE", args) },
      {
        row: check.row,
        column: check.column,
        spill: { ...check, rows: 2 },
        formula: call("CHECK", args.slice(0, 2)),
      },
    ],
    styles: [
      { area: head, style: STYLES.result },
      { area: { ...head, columns: 1 }, style: STYLES.label },
      { area: { ...spill, column: anchor.column + 1, columns: 1 }, style: { align: "right" } },
      { area: cover(beside(0), heading), style: STYLES.note },
      { area: heading, style: STYLES.label },
    ],
  };
}

/** The values with the block's texts among them. Rows may differ in length. */
export function withTexts(values: Grid, { texts }: ResultBlock): Grid {
  const all = [...values];
  for (const { row, column, text } of texts) {
    while (all.length <= row) all.push([]);
    const length = Math.max(all[row].length, column + 1);
    all[row] = Array.from({ length }, (_, c) => (c === column ? text : (all[row][c] ?? null)));
  }
  return all;
}

/** The same as a rectangle, for a sheet of our own. */
export function sheetValues(
  table: SheetContent["values"],
  block: ResultBlock,
): SheetContent["values"] {
  const all = withTexts(table, block);
  return cellsOf(all, usedArea(all)) as SheetContent["values"];
}
