// An imported table beside a fresh import. Each of its cells is either the user's own, which stays,
// or the import's, which must agree with the fresh one.
import { formatAddress } from "../../grid/address";
import { bottomOf, cellArea, cellsOf, firstCell, holds, rightOf, within } from "../../grid/areas";
import type { Cell, Grid, SheetArea, SheetCell } from "../../grid/cells";
import { type Entry, formulaOf } from "../../grid/entries";
import { formatList } from "../../grid/format";
import { readCell } from "../../table/read/parse/parse-cell";
import type { Book } from "../book";
import { OUT_OF_DATE } from "../import/formulas";
import type { Import } from "../import/import-model";
import { magnitudeOf } from "../import/rounding";
import { tokensOf } from "../syntax";
import type { Live, Plain } from "../trace/live";
import { cellAddress, plainText } from "../trace/live-text";
import { precedentsOf } from "../trace/precedents";
import {
  type Direction,
  labelsOf,
  nameIn,
  type PairedLine,
  pairLines,
  recordedLines,
  titleOf,
} from "./lines";
import type { ImportRecord } from "./record";

/** One way in which the table is not what the user's sheet gives. */
export interface Difference {
  readonly text: string;
  /** The user's own cell that it is about. */
  readonly cell?: SheetCell;
}

/** Of the size of a figure's terms. */
const AGREEMENT = 1e-9;
/** The labels of other lines, such as Fixed and Max, give them their roles. */
const NAMED_BY_SHEET = ["item", "input", "quantity", "constraint", "share"];
const DIRECTIONS = ["rows", "columns"] as const;

/** The filled cells that a formula reads, whatever their order and however they are grouped. */
function cellsReadBy(book: Book, formula: string | null, at: SheetCell): SheetCell[] {
  const cells = new Map<string, SheetCell>();
  for (const area of formula ? precedentsOf(book, formula, tokensOf(formula), at).areas : []) {
    const { sheet } = area;
    const { values } = book.sheet(sheet);
    for (let row = area.row; row < Math.min(bottomOf(area), values.length); row++) {
      for (
        let column = area.column;
        column < Math.min(rightOf(area), values[row].length);
        column++
      ) {
        if ((values[row][column] ?? null) === null || sheet === at.sheet) continue;
        cells.set(cellAddress({ sheet, row, column }), { sheet, row, column });
      }
    }
  }
  return [...cells].sort(([a], [b]) => a.localeCompare(b)).map(([, cell]) => cell);
}

export class Comparison implements Record<Direction, readonly PairedLine[]> {
  readonly values: Grid;
  readonly entries: Entry[][];
  readonly rows: PairedLine[];
  readonly columns: PairedLine[];
  readonly freshLines: Pick<ImportRecord, Direction>;

  /** Without a record of its lines, the table is taken to have been written as the fresh one is. */
  constructor(
    readonly book: Book,
    readonly area: SheetArea,
    record: Pick<ImportRecord, Direction> | null,
    readonly fresh: Import,
  ) {
    const { values, formulas } = book.sheet(area.sheet);
    this.values = cellsOf(values, area);
    this.entries = this.values.map((line) => line.map((value) => value ?? null));
    for (const { row, column, formula } of formulas) {
      if (!holds(area, { sheet: area.sheet, row, column })) continue;
      this.entries[row - area.row][column - area.column] = { formula: formula.replace(/^=?/, "=") };
    }
    this.freshLines = recordedLines(fresh);
    [this.rows, this.columns] = DIRECTIONS.map((direction) => {
      const lines = this.freshLines[direction];
      const paired = pairLines(
        labelsOf(this.values, direction),
        (record ?? this.freshLines)[direction],
        lines,
      );
      return record ? paired : paired.map((line, at) => this.withOrigin(line, direction, at));
    });
  }

  /** With no record, a label is taken as written, and a line is the import's if it has formulas or a relation. */
  private withOrigin(line: PairedLine, direction: Direction, at: number): PairedLine {
    const { label, recorded } = line;
    if (recorded) return { ...line, recorded: { ...recorded, label } };
    const entries = direction === "rows" ? this.entries[at] : this.entries.map((row) => row[at]);
    const isImported = entries.some((entry) => formulaOf(entry) || /^[<>]?=$/.test(`${entry}`));
    const kind = direction === "rows" ? "item" : "constraint";
    return isImported ? { ...line, recorded: { kind, cells: [], label } } : line;
  }

  cellAt(row: number, column: number): SheetCell {
    return within(this.area, cellArea({ row, column }));
  }

  /** What a fresh import enters at one of its own places. */
  freshEntry(row: number, column: number): Entry {
    const formula = this.fresh.formulas.texts[row][column];
    return formula ? { formula } : this.fresh.table.grid[row][column];
  }

  /** Whether the cell holds something that the user has decided, or is a place for that. */
  isOwn(row: number, column: number): boolean {
    const [across, down, entry] = [this.rows[row], this.columns[column], this.entries[row][column]];
    if (!across.recorded || !down.recorded) return true;
    const [{ kind, bounds, isRenamed }, { kind: columnKind }] = [across.recorded, down.recorded];
    const freshColumn = this.fresh.table.columns[down.fresh ?? -1];
    if (column === 0)
      return kind === "item" && (isRenamed || across.label !== across.recorded.label);
    if (row === 0) {
      // A name that other headers use comes from the sheet.
      const isFree = columnKind === "constraint" && !this.isPhrase(0, down.fresh ?? -1);
      return isFree && (down.recorded.isRenamed || down.label !== down.recorded.label);
    }
    if (kind === "input") return !this.fresh.table.rows[across.fresh ?? -1]?.isGiven;
    if (kind === "Relation" || kind === "Limit") {
      if (!down.recorded.hasLimit) return !this.freshLines.columns[down.fresh ?? -1]?.hasLimit;
    } else if (columnKind === "spread") return !freshColumn?.isGiven;
    else if (columnKind === "bound") {
      const written = bounds?.[down.recorded.label];
      return written === null ? !formulaOf(entry) : entry !== written;
    }
    const reading = typeof entry === "string" ? readCell(entry) : null;
    return typeof reading === "object" && reading?.kind === "interval";
  }

  /** Whether the cell is a figure of a column that a formula is to head, which must be empty. */
  isDisplaced({ recorded }: PairedLine, { fresh }: PairedLine): boolean {
    return ["item", "Fixed"].includes(`${recorded?.kind}`) && !!fresh && this.isPhrase(0, fresh);
  }

  /** The corner, and the headers that hold a formula on other columns. */
  private isPhrase(row: number, column: number): boolean {
    const { kind, total } = this.fresh.table.columns[column] ?? {};
    const isFormula =
      total && kind === total.kind && (total.kind === "ratio" || total.shares.length > 1);
    return row === 0 && (column === 0 || isFormula === true);
  }

  /** A phrase with numbers in place of names, since to rename something is no change. */
  private shapeOf(phrase: Cell, isFresh: boolean): string {
    const names = DIRECTIONS.flatMap((direction) =>
      this[direction].flatMap(({ label, fresh }) => {
        const line = this.freshLines[direction][fresh ?? -1];
        return ["quantity", "share", "input"].includes(line?.kind)
          ? nameIn(isFresh ? line.label : label)
          : [];
      }),
    );
    const bare = String(phrase).replace(/^((?:Max|Min)imize )?[^=]* = /, "$1");
    return [...names.entries()]
      .sort(([, a], [, b]) => b.length - a.length)
      .reduce((text, [k, name]) => text.replaceAll(name, String.fromCharCode(0xe000 + k)), bare);
  }

  private hasFreshValue(row: number, column: number, i: number, j: number): boolean {
    const [own, fresh] = [this.values[row][column], this.fresh.table.grid[i][j]];
    if (this.isPhrase(i, j)) return this.shapeOf(own, false) === this.shapeOf(fresh, true);
    const labelled = j === 0 ? this.freshLines.rows[i] : i === 0 && this.freshLines.columns[j];
    if ((labelled && NAMED_BY_SHEET.includes(labelled.kind)) || (own ?? 0) === (fresh ?? 0))
      return true;
    // Whether a relation needs this word depends on the figures.
    if (typeof own !== "number" || typeof fresh !== "number")
      return `${own}`.replace("total ", "") === `${fresh}`.replace("total ", "");
    const isWithin = (size: number): boolean => Math.abs(own - fresh) <= AGREEMENT * size;
    if (isWithin(Math.abs(fresh))) return true;
    const live = this.fresh.table.lives.find((cell) => cell.row === i && cell.column === j)?.live;
    return live !== undefined && isWithin(magnitudeOf(live as Live<number>));
  }

  /** Null where the cell agrees with the fresh import's, which is at `i` and `j`. */
  private differenceAt(row: number, column: number, i: number, j: number): Difference | null {
    const [entry, formula] = [this.entries[row][column], this.fresh.formulas.texts[i][j] ?? null];
    const hasValue = this.hasFreshValue(row, column, i, j);
    if (hasValue && formulaOf(entry) === formula) return null;
    const at = this.cellAt(row, column);
    const [own, sources] = [formulaOf(entry), formula].map((text) =>
      cellsReadBy(this.book, text, at),
    );
    // Release 1.1 kept its guards in other cells.
    const isLinked =
      JSON.stringify(own) === JSON.stringify(sources) ||
      formulaOf(entry)?.endsWith('"Import again")');
    if (hasValue && isLinked) return null;
    const [cell] = sources;
    const address = formatAddress({ ...firstCell(at), sheet: null });
    const [shown, expected] = [this.values[row][column] ?? null, this.fresh.table.grid[i][j]];
    const held = ({ sheet, row, column }: SheetCell): Cell =>
      this.book.sheet(sheet).values[row][column];
    const word = typeof shown !== "number" && own.find((each) => typeof held(each) === "string");
    if (word && typeof expected === "number" && shown !== OUT_OF_DATE) {
      const text = `${cellAddress(word)} holds the text ${plainText(held(word) as string)}, which an update would count as 0.`;
      return { text, cell: word };
    }
    if (formula && formulaOf(entry) === formula) {
      const text = `${address} shows ${plainText(shown as Plain) || "nothing"}, but your formulas give ${plainText(expected)}. Let the workbook calculate.`;
      return { text, cell };
    }
    if (cell && typeof entry === "number" && entry !== 0 && i > 0) {
      const text = `${address} holds the number ${plainText(entry)}, where it should follow ${cellAddress(cell)}. To change that figure, type it there.`;
      return { text, cell };
    }
    const { name, cells } = j > 0 ? this.fresh.table.columns[j] : this.fresh.table.rows[i];
    return {
      text: `${i + j === 0 ? "The objective" : name} is no longer as your sheet has it.`,
      cell: cells[0],
    };
  }

  /** The user's own cells that the formulas in a part of the table follow. */
  sourcesOf(part: SheetArea): SheetCell[] {
    const { row, column } = this.area;
    const entries = cellsOf(this.entries as Grid, {
      ...part,
      row: part.row - row,
      column: part.column - column,
    });
    return (entries.flat() as Entry[]).flatMap((entry) =>
      cellsReadBy(this.book, formulaOf(entry), part),
    );
  }

  /** Stops at `most`. */
  differences(most: number): Difference[] {
    const found = new Map<string, Difference>();
    const tell = (lines: readonly { label: string }[], ending: string): void => {
      const names = [...new Set(lines.map(({ label }) => nameIn(label)))];
      const titles = names.map((name) =>
        titleOf(lines.find(({ label }) => nameIn(label) === name)!.label),
      );
      const text = `${formatList(titles)} ${names.length > 1 ? "are" : "is"} ${ending}.`.replace(
        /^the/,
        "The",
      );
      if (names.length > 0) found.set(text, { text });
    };
    const lacking = DIRECTIONS.flatMap((direction) => {
      const present = new Set(this[direction].map(({ fresh }) => fresh));
      return this.freshLines[direction].filter((_, at) => !present.has(at));
    });
    tell(lacking, "not in the table");
    const gone = [...this.rows, ...this.columns].filter(
      ({ recorded, fresh }) => recorded && fresh === null,
    );
    tell(gone, "no longer in your model");
    for (const [row, { fresh: i }] of this.rows.entries()) {
      for (const [column, { fresh: j }] of this.columns.entries()) {
        if (found.size >= most) break;
        if (i === null || j === null || this.isOwn(row, column)) continue;
        const difference = this.differenceAt(row, column, i, j);
        if (difference) found.set(difference.text, difference);
      }
    }
    return [...found.values()];
  }
}
