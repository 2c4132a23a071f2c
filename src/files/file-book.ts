import type { Area, Grid, Position } from "../grid/cells";
import type { BarChart } from "../grid/sheet-content";
import type { StyledArea } from "./file-style";

export interface FileFormula extends Position {
  /** As the file stores it, without the "=": `_xldudf_IVLFP_SOLVE(A1:G6)`. */
  readonly formula: string;
  /** The cells that an array formula filled, else null. */
  readonly spill: Area | null;
  /** An array formula entered with Ctrl+Shift+Enter, whose cells neither grow nor shrink. */
  readonly isFixedArray?: boolean;
  /** False where no spreadsheet has calculated it. Its cell then holds #N/A. */
  readonly hasValue: boolean;
}

export interface FileDropDown {
  readonly area: Area;
  readonly choices: readonly string[];
  /** The cells or name that the choices come from instead, such as `Lists!$A$1:$A$9`. */
  readonly source?: string;
  /** Whether anything else is refused. */
  readonly isStrict?: boolean;
}

export interface FileChart extends Omit<BarChart, "data"> {
  /** The cells that it shows; or its own figures, laid out likewise, where no cells hold them. */
  readonly data: Area | Grid;
}

/** Of a chart's series, in turn. */
export const CHART_COLORS = ["#107C41", "#8CC7A1", "#2B579A", "#C19C00"];

export interface PrintSetup {
  readonly isLandscape: boolean;
  /** Whether the sheet is shrunk to the width of one page. */
  readonly fitsWidth: boolean;
  /** The rows that start a new page. */
  readonly breaks: readonly number[];
  /** What is printed, if not the whole sheet. */
  readonly area?: Area;
}

/** How a sheet is shown and printed. What is left out is as on a new sheet. */
export interface SheetLayout {
  /** In pixels, by row. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  /** The first cell that scrolls. */
  readonly frozenAt?: Position;
  readonly hidesGridlines?: boolean;
  readonly tabColor?: string;
  readonly print?: PrintSetup;
}

/** Positions count from 0 at A1. */
export interface FileSheet {
  /** "" in a text file. */
  readonly name: string;
  readonly hidden: boolean;
  /** From A1, formulas by their saved values. Each row stops at its last value. */
  readonly values: Grid;
  readonly formulas: readonly FileFormula[];
  /** Applied in order, so a later style adds to an earlier one. */
  readonly styles: readonly StyledArea[];
  readonly merges: readonly Area[];
  /** In pixels, from column A. Null is the default width. */
  readonly columnWidths: readonly (number | null)[];
  readonly dropDowns?: readonly FileDropDown[];
  readonly charts?: readonly FileChart[];
  readonly layout?: SheetLayout;
  readonly activeCell?: Position;
}

export interface FileName {
  readonly name: string;
  /** The sheet to which the name is local, else null. */
  readonly sheet: string | null;
  /** What it stands for, such as `Plan!$A$1:$G$6`. */
  readonly formula: string;
  /** Left out of Excel's lists, as Solver's names are. */
  readonly hidden?: boolean;
}

export interface FileTable {
  readonly name: string;
  readonly sheet: string;
  /** With its header and totals. */
  readonly area: Area;
  readonly headerRows: number;
  readonly totalsRows: number;
  readonly columns: readonly string[];
  /** One of Excel's own designs, such as "TableStyleMedium2". */
  readonly design?: string;
}

/** A workbook, or a text file as a workbook of one sheet. */
export interface FileBook {
  readonly sheets: readonly FileSheet[];
  readonly names: readonly FileName[];
  readonly tables: readonly FileTable[];
  /** The date that a cell with a date format shows for 0, as milliseconds since 1970. */
  readonly dayZero: number;
  /** Only for a text file: whether a comma in a number, as in 1,120, marks thousands. */
  readonly groupsByComma?: boolean;
  /** The sheet that it opens on. */
  readonly activeSheet?: string;
  /** The kinds of thing that the file has and this does not, in words: "pictures", "macros". */
  readonly dropped?: readonly string[];
}

export interface SheetRange {
  readonly sheet: FileSheet;
  readonly area: Area;
}

export const DAY_ZERO_1900 = Date.UTC(1899, 11, 30);
export const DAY_ZERO_1904 = Date.UTC(1904, 0, 1);
