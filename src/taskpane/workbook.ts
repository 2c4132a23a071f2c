import type { Grid, SheetArea, SheetCell } from "../grid/cells";
import type { Block, Entry, Revision } from "../grid/entries";
import type { SheetContent } from "../grid/sheet-content";

export type { Block, Entry };

/** A formula with the cells that it fills: 1 by 1 unless it spills or is an array formula. */
export interface FormulaArea extends SheetArea {
  /** In English notation, with its `=`. */
  readonly formula: string;
}

export interface DefinedName {
  readonly name: string;
  /** In English notation, with its `=`. */
  readonly formula: string;
}

export interface Selection {
  readonly active: SheetCell;
  /** The selected block that holds the active cell. */
  readonly area: SheetArea;
}

/** A table made with Insert > Table. */
export interface NamedTable extends SheetArea {
  readonly hasHeaders: boolean;
  readonly hasTotals: boolean;
}

export type WorkbookEvent =
  | "selection"
  /** Some value, formula, name or sheet may have changed, by an edit or a recalculation. */
  | "cells"
  /** Calls are held up until the user finishes the cell that is being edited. */
  | "blocked"
  | "unblocked"
  /** The spreadsheet has refused to tell of some changes, until "watched". */
  | "unwatched"
  | "watched"
  /** The user chose "Solve this table" on the cell menu. */
  | "solve-table";

/** What the pane needs of a spreadsheet. A call about a sheet that does not exist rejects. */
export interface Workbook {
  /** The language tag by which numbers are shown, such as "de-DE". */
  locale(): Promise<string>;
  /** The address of the playground's page, which share links open. */
  readonly playgroundUrl: string;
  /** Whether formulas wait for F9. Left out where they always follow edits. */
  isCalculationManual?(): Promise<boolean>;

  sheetNames(): Promise<string[]>;
  selection(): Promise<Selection>;
  /** The block around a cell that empty rows and columns enclose, as Ctrl+A selects it. */
  regionAround(cell: SheetCell): Promise<SheetArea>;
  /** The smallest area with all the sheet's values; A1 if there are none. */
  usedArea(sheet: string): Promise<SheetArea>;
  /** Values at full precision, spilled ones too. Empty cells are null or "", never 0. */
  values(area: SheetArea): Promise<Grid>;
  /** The cells as entered, which `write` puts back unchanged. A spilled value is not an entry. */
  entries(area: SheetArea): Promise<Entry[][]>;
  /** Each cell's number format: "General" where it has none. */
  numberFormats(area: SheetArea): Promise<string[][]>;
  /** Whether no cell of the area holds a value or a formula, or is spilled into. */
  isEmpty(area: SheetArea): Promise<boolean>;
  /** Whether any of its rows is hidden, by hand or by a filter. */
  hasHiddenRows(area: SheetArea): Promise<boolean>;
  /** The sheet's formulas that match the pattern. */
  formulas(sheet: string, pattern: RegExp): Promise<FormulaArea[]>;
  /** The cells that the formula in this cell fills; null if it has no formula. */
  spill(anchor: SheetCell): Promise<SheetArea | null>;
  /** The names that belong to a sheet, or for null to the whole workbook, hidden ones included. */
  names(sheet: string | null): Promise<DefinedName[]>;
  table(name: string): Promise<NamedTable | null>;
  tablesOn(sheet: string): Promise<NamedTable[]>;

  // Each change is one step to undo, where the spreadsheet can undo an add-in's changes at all.

  /** Adds the sheet, whose name is not yet taken, and shows it. */
  addSheet(content: SheetContent): Promise<void>;
  /** Replaces what the cells hold, and keeps their formats. */
  write(blocks: readonly Block[]): Promise<void>;
  /** Whole rows and columns that it inserts take their formats from the line before. */
  revise(revision: Revision): Promise<void>;

  /** Shows the area's sheet and selects the area. */
  select(area: SheetArea): Promise<void>;

  /** Spare events do no harm. Returns a function that stops them. */
  subscribe(listener: (event: WorkbookEvent) => void): () => void;
}

/** The part of a workbook whose answers hold until its next edit. */
export type Contents = Pick<
  Workbook,
  | "sheetNames"
  | "regionAround"
  | "usedArea"
  | "values"
  | "hasHiddenRows"
  | "formulas"
  | "spill"
  | "names"
  | "table"
  | "tablesOn"
>;
