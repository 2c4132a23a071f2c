/** Lays out sentences, tables and charts down a sheet that prints one page wide. */
import type { Area } from "../grid/cells";
import type { NumberStyle } from "../grid/format";
import {
  spreadAreas,
  STYLES,
  widthFor,
  type BarChart,
  type CellStyle,
  type SheetContent,
} from "../grid/sheet-content";

export type Value = number | string | null;

/** Fitted to a page, a sheet of this many columns prints its text at about 9.5 points. */
export const COLUMNS = 8;
const WIDTH = { first: 160, other: 88 };
/** So many rows then fit on US Letter, which is shorter than A4. */
export const PAGE_ROWS = 51;
/** A wider model would make the print too small to read. */
const MOST_FITTED_COLUMNS = 13;
const MOST_SIZED_COLUMNS = 50;
const LINE_LENGTH = 108;
const CHART_COLUMN = 3;
const LEAST_CHART_ROWS = 6;
const DIGITS = 4;
/** Each run of one number format costs Excel a call, so a longer table keeps its general format. */
const MOST_FORMATTED_ROWS = 60;

/** Four digits where a number has more than a reader can use; never fewer than its whole part. */
function numberFormatOf(value: Value, format: NumberStyle): string | null {
  if (typeof value !== "number") return null;
  const size = Math.abs(format === "percent" ? 100 * value : value);
  const places = DIGITS - 1 - Math.floor(Math.log10(size));
  if (format === "percent")
    return `0.${"0".repeat(size === 0 ? 1 : Math.min(Math.max(places - 1, 1), 8))}%`;
  if (value === Number(value.toPrecision(DIGITS + 2))) return null;
  return places > 8 ? "0.000E+00" : places > 0 ? `0.${"0".repeat(places)}` : "#,##0";
}

export class ReportPage {
  private readonly rows: Value[][] = [];
  private readonly styles: { area: Area; style: CellStyle }[] = [];
  private readonly charts: BarChart[] = [];
  private readonly tables: Area[] = [];
  private readonly sectionStarts: number[] = [];

  gap(): void {
    this.rows.push([]);
  }

  heading(text: string): void {
    this.gap();
    this.sectionStarts.push(this.rows.length);
    this.add([[text]], STYLES.heading);
  }

  /** Text runs on over empty cells but does not wrap, so a paragraph takes a row for each line. */
  text(paragraph: string, style?: CellStyle): void {
    const length = style?.bold ? Math.round(0.9 * LINE_LENGTH) : LINE_LENGTH;
    const lines = paragraph.match(new RegExp(`\\S.{0,${length}}(?=\\s|$)|\\S+`, "g")) ?? [];
    const blanks = new Array<Value>(style?.fill ? COLUMNS - 1 : 0).fill(null);
    this.add(
      lines.map((line) => [line, ...blanks]),
      style,
    );
  }

  /** The first row is the header. Null for `formats` leaves the numbers as they were typed. */
  table(block: readonly Value[][], formats: readonly NumberStyle[] | null = []): Area {
    const area = this.add(block, STYLES.lastRow);
    this.tables.push(area);
    this.styles.push({ area: { ...area, rows: 1 }, style: STYLES.header });
    if (area.columns > 1) {
      const figures = { ...area, column: 1, columns: area.columns - 1 };
      this.styles.push({ area: figures, style: { align: "right" } });
    }
    for (const spreads of spreadAreas(this.rows, area))
      this.styles.push({ area: spreads, style: STYLES.spread });
    for (let column = 0; formats && column < area.columns; column++)
      this.formatColumn(area, column, formats[column] ?? "decimal");
    return area;
  }

  /** Beside the table that was just added, which must have two columns. */
  chart(title: string, data: Area, kind: BarChart["kind"]): void {
    const rows = Math.max(LEAST_CHART_ROWS, kind === "columns" ? data.rows : data.rows + 2);
    const over = { row: data.row, column: CHART_COLUMN, rows, columns: COLUMNS - CHART_COLUMN };
    this.charts.push({ title, kind, data, over });
    while (this.rows.length < over.row + rows) this.gap();
  }

  content(name: string): SheetContent {
    const width = this.rows.reduce((widest, row) => Math.max(widest, row.length), COLUMNS);
    const values = this.rows.map((row) => Array.from({ length: width }, (_, k) => row[k] ?? null));
    const tableRows = this.tables.flatMap(({ row, rows }) => values.slice(row, row + rows));
    const columnWidths = values[0].slice(0, MOST_SIZED_COLUMNS).map((_, column) => {
      const texts = tableRows.map((row) => row[column]).filter((cell) => typeof cell === "string");
      return widthFor(texts, column === 0 ? WIDTH.first : WIDTH.other);
    });
    return {
      name,
      values,
      formulas: [],
      styles: this.styles,
      columnWidths,
      dropDowns: [],
      charts: this.charts,
      ...(width <= MOST_FITTED_COLUMNS && { print: { breaksBefore: this.pageBreaks() } }),
      activeCell: { row: 0, column: 0 },
    };
  }

  private add(block: readonly Value[][], style?: CellStyle): Area {
    const columns = block.reduce((widest, row) => Math.max(widest, row.length), 1);
    const area = { row: this.rows.length, column: 0, rows: block.length, columns };
    for (const row of block) this.rows.push(row);
    if (style && block.length > 0) this.styles.push({ area, style });
    return area;
  }

  private formatColumn({ row, rows }: Area, column: number, format: NumberStyle): void {
    if (rows > MOST_FORMATTED_ROWS) return;
    const wanted = this.rows.slice(row).map((cells) => numberFormatOf(cells[column], format));
    for (let start = 0, end = 0; start < rows; start = end) {
      const numberFormat = wanted[start];
      while (end < rows && wanted[end] === numberFormat) end++;
      const area = { row: row + start, column, rows: end - start, columns: 1 };
      if (numberFormat) this.styles.push({ area, style: { numberFormat } });
    }
  }

  /** A section that would be cut by the foot of a page starts the next, if it fits on one. */
  private pageBreaks(): number[] {
    const breaks: number[] = [];
    let top = 0;
    this.sectionStarts.forEach((start, k) => {
      const end = (this.sectionStarts[k + 1] ?? this.rows.length + 1) - 1;
      if (end - top <= PAGE_ROWS) return;
      if (end - start <= PAGE_ROWS) breaks.push((top = start));
      else top += PAGE_ROWS * Math.floor((end - top) / PAGE_ROWS);
    });
    return breaks;
  }
}
