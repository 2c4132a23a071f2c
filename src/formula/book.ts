import type { Area, Grid, Position, SheetArea, SheetCell } from "../grid/cells";

export interface BookFormula extends Position {
  /** As typed or as stored, with or without its `=`. */
  readonly formula: string;
  /** The cells that it fills as an array formula. Null where a range stands for one of its cells. */
  readonly spill: Area | null;
  /** False where no spreadsheet has calculated it. */
  readonly hasValue: boolean;
}

export interface BookSheet {
  /** From A1. Rows may stop short. */
  readonly values: Grid;
  readonly formulas: readonly BookFormula[];
}

/** A table made with Insert > Table, with its header and totals. */
export interface BookTable extends SheetArea {
  readonly hasHeaders: boolean;
  readonly hasTotals: boolean;
  readonly headers: readonly string[];
}

/** What following a formula needs of a workbook, whether that is a file, Excel or the playground. */
export interface Book {
  readonly sheetNames: readonly string[];
  sheet(name: string): BookSheet;
  /** What a name stands for on a sheet, in any letter case: the sheet's own, else the workbook's. */
  definedName(name: string, sheet: string | null): string | null;
  table(name: string): BookTable | null;
  tablesOn(sheet: string): readonly BookTable[];
  /** The cells that the formula in this cell fills. */
  spillOf(cell: SheetCell): SheetArea | null;
  /** Hidden by hand or by a filter. */
  hasHiddenRows(area: SheetArea): boolean;
}
