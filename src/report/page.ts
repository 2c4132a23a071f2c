/** Lays out sentences, tables and charts down a sheet that prints one page wide. */
import { cellArea } from "../grid/areas";
import type { Area } from "../grid/cells";
import {
  spreadAreas,
  STYLES,
  type BarChart,
  type CellStyle,
  type SheetContent,
} from "../grid/sheet-content";
import { CELL_PADDING, lineCount, textWidth } from "./measure";

export type Value = number | string | null;

/** A number with the format to show it in, and the text that this gives. */
export interface Figure {
  readonly value: number;
  readonly numberFormat: string;
  readonly shown: string;
}

export type Entry = Value | Figure;

interface Row {
  readonly entries: readonly Entry[];
  readonly style: CellStyle;
  /** Whether the last entry runs on to the edge of the page. */
  readonly runsOn: boolean;
}

/** Fitted to a page, a sheet of this many columns prints its text at about 9 points. */
export const COLUMNS = 8;
/** The print of a wider model would be too small to read. */
export const MOST_PRINTED_COLUMNS = 13;
const MOST_SIZED_COLUMNS = 50;
const WIDTH = { first: 170, other: 96, most: 280 };
/** A column widens until its text wraps to about so many lines. */
const LINES = { first: 1, other: 3 };
const [BODY_POINTS, LINE_PIXELS, ROW_PADDING] = [11, 20, 4];
/** Excel's rows end at 409 points. */
const TALLEST_ROW = 544;
/** A page's height over its width, within the margins of US Letter, which is shorter than A4. */
const PAGE_SHAPE = 1.31;
const WRAPPED: CellStyle = { wrap: true, verticalAlign: "center" };
const CHART_COLUMN = 3;
const LEAST_CHART_ROWS = 6;
/** Each run of one number format costs Excel a call, so a longer table keeps its general format. */
const MOST_FORMATTED_ROWS = 200;

const isFigure = (entry: Entry | undefined): entry is Figure => entry instanceof Object;
const sumOf = (sizes: readonly number[]): number => sizes.reduce((sum, size) => sum + size, 0);

/** The width in which no number and no word is broken. */
function neededWidth(entry: Entry | undefined, lines: number): number {
  if (isFigure(entry)) return textWidth(entry.shown, true);
  if (typeof entry === "number") return textWidth(String(Math.round(entry)), true);
  const text = entry ?? "";
  const words = text.split(/\s/).map((word) => textWidth(word, true));
  return Math.max(textWidth(text, true) / lines, ...words);
}

export class ReportPage {
  private readonly rows: Row[] = [];
  private readonly styles: { area: Area; style: CellStyle }[] = [];
  private readonly charts: BarChart[] = [];
  private readonly sectionStarts: number[] = [];
  private lastTable = 0;

  gap(): void {
    this.rows.push({ entries: [], style: {}, runsOn: false });
  }

  heading(text: string): void {
    this.gap();
    this.sectionStarts.push(this.rows.length);
    this.text(text, STYLES.heading);
  }

  text(paragraph: string, style: CellStyle = {}): void {
    if (paragraph === "") return;
    this.style({ row: this.rows.length, column: 0, rows: 1, columns: COLUMNS }, style);
    this.rows.push({ entries: [paragraph], style, runsOn: true });
  }

  /**
   * The first row is the header. With `hasRemarks` the last column is sentences, which take the
   * rest of the page's width, as does a text that is alone in its row.
   */
  table(block: readonly (readonly Entry[])[], hasRemarks = false): Area {
    const columns = block.reduce((widest, row) => Math.max(widest, row.length), 1);
    const area = { row: this.rows.length, column: 0, rows: block.length, columns };
    this.lastTable = area.row;
    block.forEach((entries, k) => {
      const isAlone = typeof entries[0] === "string" && entries.slice(1).every((e) => e === null);
      const style = k === 0 ? STYLES.header : {};
      const runsOn = hasRemarks || isAlone;
      this.rows.push({ entries: isAlone ? [entries[0]] : entries, style, runsOn });
    });
    const whole = hasRemarks ? { ...area, columns: COLUMNS } : area;
    const figures = { ...area, column: 1, columns: columns - (hasRemarks ? 2 : 1) };
    this.style(whole, { ...STYLES.lastRow, verticalAlign: "center" });
    this.style({ ...whole, rows: 1 }, STYLES.header);
    if (figures.columns > 0) this.style(figures, { align: hasRemarks ? "center" : "right" });
    const headers = [block[0].map((entry) => (isFigure(entry) ? null : entry))];
    for (const spreads of spreadAreas(headers, { ...area, row: 0 }))
      this.style({ ...spreads, row: area.row + 1 }, STYLES.spread);
    for (let column = 0; block.length <= MOST_FORMATTED_ROWS && column < columns; column++)
      this.formatColumn(area, column);
    return area;
  }

  style(area: Area, style: CellStyle): void {
    if (Object.keys(style).length > 0) this.styles.push({ area, style });
  }

  /** Beside the table that was just added, which must have two columns. */
  chart(title: string, data: Area, kind: BarChart["kind"]): void {
    const rows = Math.max(LEAST_CHART_ROWS, data.rows + 2);
    const over = { row: data.row, column: CHART_COLUMN, rows, columns: COLUMNS - CHART_COLUMN };
    this.charts.push({ title, kind, data, over });
    while (this.rows.length < over.row + rows) this.gap();
  }

  content(name: string): SheetContent {
    const { rows } = this;
    const width = rows.reduce((widest, { entries }) => Math.max(widest, entries.length), COLUMNS);
    const values = rows.map(({ entries }) =>
      Array.from({ length: width }, (_, k) => {
        const entry = entries[k] ?? null;
        return isFigure(entry) ? entry.value : entry;
      }),
    );
    const columnWidths = this.columnWidths(Math.min(width, MOST_SIZED_COLUMNS));
    const { merges, rowHeights, wrapped } = this.wrap(columnWidths);

    // Only the last table, the model, can be too wide.
    const isWhole = width <= MOST_PRINTED_COLUMNS;
    const end = isWhole ? rows.length : this.lastTable;
    const area = { row: 0, column: 0, rows: end, columns: isWhole ? width : COLUMNS };
    const heights = rows.slice(0, end).map((_, row) => rowHeights[row] ?? LINE_PIXELS);
    const pageHeight = PAGE_SHAPE * sumOf(columnWidths.slice(0, area.columns));
    return {
      name,
      values,
      formulas: [],
      styles: [...this.styles, ...wrapped.map((area) => ({ area, style: WRAPPED }))],
      columnWidths,
      rowHeights,
      merges,
      dropDowns: [],
      charts: this.charts,
      print: { breaksBefore: this.pageBreaks(heights, pageHeight), ...(!isWhole && { area }) },
      activeCell: { row: 0, column: 0 },
    };
  }

  private columnWidths(count: number): number[] {
    return Array.from({ length: count }, (_, column) => {
      const kind = column === 0 ? "first" : "other";
      const needed = this.rows.reduce((most, { entries, style, runsOn }) => {
        if (runsOn && column === entries.length - 1) return most;
        return Math.max(most, neededWidth(entries[column], style.bold ? LINES.other : LINES[kind]));
      }, 0);
      return Math.min(WIDTH.most, Math.max(WIDTH[kind], Math.ceil(needed) + CELL_PADDING));
    });
  }

  /** Gives each row the height of its text. A text that runs on wraps within merged cells. */
  private wrap(widths: readonly number[]): {
    merges: Area[];
    rowHeights: Record<number, number>;
    wrapped: Area[];
  } {
    const [merges, wrapped]: Area[][] = [[], []];
    const rowHeights: Record<number, number> = {};
    this.rows.forEach(({ entries, style, runsOn }, row) => {
      const scale = (style.fontSize ?? BODY_POINTS) / BODY_POINTS;
      const last = entries.length - 1;
      const lines = entries.slice(0, widths.length).map((entry, column) => {
        if (typeof entry !== "string") return 1;
        const room = runsOn && column === last ? widths.slice(last, COLUMNS) : [widths[column]];
        return lineCount(entry, sumOf(room) / scale, style.bold);
      });
      const most = Math.max(1, ...lines);
      if (most > 1 || scale > 1)
        rowHeights[row] = Math.min(
          TALLEST_ROW,
          Math.ceil(most * scale * LINE_PIXELS) + ROW_PADDING,
        );
      // Text that merely runs over empty cells can lose its last letter in the playground.
      if (runsOn && neededWidth(entries[last], 1) * scale > widths[last] - CELL_PADDING)
        merges.push({ row, column: last, rows: 1, columns: COLUMNS - last });
      if (most === 1) return;
      wrapped.push({ ...cellArea({ row, column: 0 }), columns: entries.length });
    });
    return { merges, rowHeights, wrapped };
  }

  private formatColumn({ row, rows }: Area, column: number): void {
    const wanted = this.rows.slice(row).map(({ entries }) => {
      const entry = entries[column];
      return isFigure(entry) ? entry.numberFormat : null;
    });
    for (let start = 0, end = 0; start < rows; start = end) {
      const numberFormat = wanted[start];
      while (end < rows && wanted[end] === numberFormat) end++;
      const area = { row: row + start, column, rows: end - start, columns: 1 };
      if (numberFormat) this.style(area, { numberFormat });
    }
  }

  /** A section that would be cut by the foot of a page starts the next, if it fits on one. */
  private pageBreaks(heights: readonly number[], pageHeight: number): number[] {
    const breaks: number[] = [];
    const starts = [0, ...this.sectionStarts];
    let used = 0;
    starts.forEach((start, k) => {
      const height = sumOf(heights.slice(start, starts[k + 1]));
      const isCut = used + height - LINE_PIXELS > pageHeight;
      if (isCut && height <= pageHeight) {
        breaks.push(start);
        used = height;
      } else used = height > pageHeight ? (used + height) % pageHeight : used + height;
    });
    return breaks;
  }
}
