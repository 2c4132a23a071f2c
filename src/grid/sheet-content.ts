import type { Area, Grid, Position } from "./cells";

/** Colours are `#RRGGBB`. What is left out stays as it was. */
export interface CellStyle {
  readonly bold?: boolean;
  readonly fontSize?: number;
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "center" | "bottom";
  readonly wrap?: boolean;
  readonly numberFormat?: string;
  /** The colour of a thin line under the area's last row. */
  readonly lineBelow?: string;
}

/** Clustered bars, with categories in the first column of `data` and series names in its first row. */
export interface BarChart {
  readonly title: string;
  /** "bars", the default, lie flat. "columns" stand close together, as in a histogram. */
  readonly kind?: "bars" | "columns";
  readonly data: Area;
  /** The cells that the chart covers. */
  readonly over: Area;
}

/** Upright and one page wide, on as many pages as it takes. Such a sheet shows no gridlines. */
export interface PrintLayout {
  /** The rows that each begin a new page. */
  readonly breaksBefore: readonly number[];
  /** The part to print, where the rest is too wide for a page. */
  readonly area?: Area;
}

/** A name that belongs to its sheet. */
export interface SheetName {
  readonly name: string;
  /** With its `=`. A reference names its sheet and has `$` signs, as in `=Plan!$B$2`. */
  readonly formula: string;
  readonly hidden: boolean;
}

/** A formatted sheet as plain data. Positions count from 0 at A1. */
export interface SheetContent {
  readonly name: string;
  /** A rectangle from A1. Text is written as text, even `=1+1` or `1/2`; null stays empty. */
  readonly values: readonly (readonly (number | string | null)[])[];
  /**
   * Each starts with `=` and fills at most `spill`, which for a plain formula is its own cell.
   * `values` has nothing there, or a plain formula's present result.
   */
  readonly formulas: readonly (Position & { readonly formula: string; readonly spill: Area })[];
  /** Applied in order, so a later style adds to an earlier one. */
  readonly styles: readonly { readonly area: Area; readonly style: CellStyle }[];
  /** In pixels, from column A. */
  readonly columnWidths: readonly number[];
  /** In pixels, by row. A row of merged cells does not grow to fit its text. */
  readonly rowHeights?: Readonly<Record<number, number>>;
  readonly merges?: readonly Area[];
  /** The rows and columns that stay in view. */
  readonly freeze?: { readonly rows: number; readonly columns: number };
  readonly dropDowns: readonly { readonly area: Area; readonly choices: readonly string[] }[];
  readonly charts: readonly BarChart[];
  readonly names?: readonly SheetName[];
  readonly print?: PrintLayout;
  /** The cell to select when the sheet is first shown. */
  readonly activeCell: Position;
}

export const STYLES = {
  title: { bold: true, fontSize: 16, color: "#0E5C2F" },
  heading: { bold: true, fontSize: 12, color: "#0E5C2F" },
  header: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  label: { bold: true },
  shaded: { fill: "#F0F4F1", color: "#242424" },
  result: { fill: "#E3F3E9", color: "#242424" },
  note: { color: "#616161" },
  spread: { numberFormat: "0.0%" },
  lastRow: { lineBelow: "#107C41" },
} as const satisfies Record<string, CellStyle>;

/** A width in pixels that shows the longest of these texts in bold. */
export function widthFor(texts: readonly (number | string | null)[], least: number): number {
  const longest = texts.reduce<number>((most, text) => Math.max(most, `${text ?? ""}`.length), 0);
  return Math.min(320, Math.max(least, Math.ceil(longest * 7.5) + 14));
}

/** The number format under which a cell looks empty. */
export const SHOWS_NOTHING = ";;;";
export const SPREAD_HEADER = "± %";

/** The cells of a table under that header, where a bare 0.1 would be taken for 0.1%. */
export function spreadAreas(values: Grid, { row, column, rows, columns }: Area): Area[] {
  return values[row]
    .slice(column, column + columns)
    .flatMap((header, k) =>
      header === SPREAD_HEADER
        ? { row: row + 1, column: column + k, rows: rows - 1, columns: 1 }
        : [],
    );
}
