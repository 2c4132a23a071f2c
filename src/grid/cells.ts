/** A cell that shows an error, such as `{ code: "#DIV/0!" }`. */
export interface ErrorCell {
  readonly code: string;
}

/** An empty cell arrives as null, "" or 0, depending on the version of Excel. */
export type Cell = number | string | boolean | ErrorCell | null | undefined;

/** A range as it arrives, row by row. */
export type Grid = readonly (readonly Cell[])[];

/** A result: a rectangle, never empty, of text and finite numbers. */
export type Cells = (number | string)[][];

/** A cell of a range, counted from 0 at its top left. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** A cell, counted from 0 at A1 of the named sheet. */
export interface SheetCell extends Position {
  readonly sheet: string;
}

export interface SheetArea extends SheetCell, Area {}
