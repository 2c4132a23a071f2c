import type { Area, Grid, Position } from "../sheet/grid/cells";
import type { CellStyle } from "../sheet/templates/sheet-content";

export interface FileFormula extends Position {
  /** As the file stores it, without the "=": `_xldudf_IVLFP_SOLVE(A1:G6)`. */
  readonly formula: string;
  /** The cells that an array formula filled, else null. */
  readonly spill: Area | null;
  /** False where no spreadsheet has calculated it. Its cell then holds #N/A. */
  readonly hasValue: boolean;
}

/** Positions count from 0 at A1. */
export interface FileSheet {
  /** "" in a text file. */
  readonly name: string;
  readonly hidden: boolean;
  /** From A1, formulas by their saved values. Each row stops at its last value. */
  readonly values: Grid;
  readonly formulas: readonly FileFormula[];
  readonly styles: readonly { readonly area: Area; readonly style: CellStyle }[];
  readonly merges: readonly Area[];
  /** In pixels, from column A. Null is the default width. */
  readonly columnWidths: readonly (number | null)[];
}

export interface FileName {
  readonly name: string;
  /** The sheet to which the name is local, else null. */
  readonly sheet: string | null;
  /** What it stands for, such as `Plan!$A$1:$G$6`. */
  readonly formula: string;
}

export interface FileTable {
  readonly name: string;
  readonly sheet: string;
  /** With its header and totals. */
  readonly area: Area;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly columns: readonly string[];
}

/** A workbook, or a text file as a workbook of one sheet. */
export interface FileBook {
  readonly sheets: readonly FileSheet[];
  readonly names: readonly FileName[];
  readonly tables: readonly FileTable[];
  /** The date that a cell with a date format shows for 0, as milliseconds since 1970. */
  readonly dayZero: number;
}

export interface SheetRange {
  readonly sheet: FileSheet;
  readonly area: Area;
}

export const DAY_ZERO_1900 = Date.UTC(1899, 11, 30);
export const DAY_ZERO_1904 = Date.UTC(1904, 0, 1);
