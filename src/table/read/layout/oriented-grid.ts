import { addressOf } from "../../../grid/address";
import type { Area, Cell, Grid, Position } from "../../../grid/cells";
import type { Fix } from "../../../grid/fix";
import { type Doubt, edit, type Finding, Refusal } from "../../findings";
import { type Mark, readCell, type Reading } from "../parse/parse-cell";
import { plainCell, shorten, textOf } from "../parse/text";
import type { PlacedMark, Scan } from "./scan";

/** How much each row, or each column, holds. */
export interface Tally {
  /** Cells that are meant as numbers or intervals, flawed ones too. */
  readonly figures: Int32Array;
  /** The rows or columns that are not empty, in order. */
  readonly used: readonly number[];
}

export function isFigure(reading: Reading): boolean {
  if (reading === null) return false;
  return typeof reading === "number" || (reading.kind !== "word" && reading.kind !== "relation");
}

export function isKind(reading: Reading, kind: Mark["kind"]): boolean {
  return typeof reading === "object" && reading?.kind === kind;
}

export function tallyScan(scan: Scan): [rows: Tally, columns: Tally] {
  const { starts, columns } = scan.numbers;
  const [inRow, inColumn] = [new Int32Array(scan.rows), new Int32Array(scan.columns)];
  const [rowIsMarked, columnIsMarked] = [new Uint8Array(scan.rows), new Uint8Array(scan.columns)];
  for (let row = 0; row < scan.rows; row++) inRow[row] = starts[row + 1] - starts[row];
  for (let i = starts[scan.rows] - 1; i >= 0; i--) inColumn[columns[i]]++;
  for (const { row, column, mark } of scan.marks) {
    rowIsMarked[row] = columnIsMarked[column] = 1;
    if (!isFigure(mark)) continue;
    inRow[row]++;
    inColumn[column]++;
  }
  const tally = (figures: Int32Array, isMarked: Uint8Array): Tally => {
    const used = [];
    for (let i = 0; i < figures.length; i++) if (figures[i] > 0 || isMarked[i]) used.push(i);
    return { figures, used };
  };
  return [tally(inRow, rowIsMarked), tally(inColumn, columnIsMarked)];
}

/**
 * The range turned upright, so that variables are rows whichever way they were typed. Rows and
 * columns are the upright ones everywhere but in areas and messages, which are the sheet's.
 */
export class View {
  readonly rows: Tally;
  readonly columns: Tally;
  readonly marks: readonly PlacedMark[];
  /** What the user would call an upright row, and an upright column. */
  readonly rowWord: string;
  readonly columnWord: string;
  /** Set to gather the refusals and read on. Otherwise the first is thrown. */
  refusals: Finding[] | null = null;

  constructor(
    private readonly grid: Grid,
    readonly scan: Scan,
    tallies: readonly [Tally, Tally],
    readonly across: boolean,
    readonly address: string | null,
  ) {
    [this.rows, this.columns] = across ? [tallies[1], tallies[0]] : tallies;
    [this.rowWord, this.columnWord] = across ? ["column", "row"] : ["row", "column"];
    this.marks = across
      ? scan.marks.map(({ row, column, mark }) => ({ row: column, column: row, mark }))
      : scan.marks;
  }

  cell(row: number, column: number): Cell {
    return plainCell(this.across ? this.grid[column][row] : this.grid[row][column]);
  }

  /** Null for an empty cell, and for a 0 that may be one. */
  read(row: number, column: number): Reading {
    const cell = this.cell(row, column);
    if (cell === 0 || cell === null) return null;
    if (typeof cell === "number" && cell - cell === 0) return cell;
    const { withUnits, columns, commas } = this.scan;
    const place = this.across ? column * columns + row : row * columns + column;
    return withUnits.get(place) ?? readCell(cell, commas);
  }

  /** The cell as a label: "" if it is empty or 0. */
  label(row: number, column: number): string {
    const cell = this.cell(row, column);
    return cell === 0 ? "" : textOf(cell);
  }

  area(row: number, column: number, rows = 1, columns = 1): Area {
    return this.across
      ? { row: column, column: row, rows: columns, columns: rows }
      : { row, column, rows, columns };
  }

  cellArea({ row, column }: Position): Area {
    return this.area(row, column);
  }

  /** " (Plan!D7)", to follow a name in a message, or "" if the range has no address. */
  at(cell: Position): string {
    const address = addressOf(this.address, this.cellArea(cell));
    return address ? ` (${address})` : "";
  }

  /** "Profit (B1)", to begin a message. */
  subject(named: Position & { readonly label: string }): string {
    return shorten(named.label) + this.at(named);
  }

  /** Points at a cell that has no name to go by. */
  place(cell: Position): string {
    const area = this.cellArea(cell);
    const inRange = `row ${area.row + 1}, column ${area.column + 1} of the range`;
    return addressOf(this.address, area) ?? inRange;
  }

  /** The edits of a fix, where they fall in the range. */
  turned(fix: Fix): Fix {
    const edits = fix.edits.map((each) => edit(this.cellArea(each), each.value));
    return { ...fix, edits };
  }

  finding(id: string, severity: Finding["severity"], doubt: Doubt): Finding {
    const { problem, advice, at = [] } = doubt;
    const areas = [at].flat().map((cell) => this.cellArea(cell));
    const fixes = (doubt.fixes ?? []).map((fix) => this.turned(fix));
    return { id, severity, text: `${problem} ${advice}`, assumed: problem, areas, fixes };
  }

  /** For a fault that the reading cannot go on from. */
  refusal(id: string, doubt: Doubt): Refusal {
    return new Refusal(this.finding(id, "refusal", doubt));
  }

  /** For a fault that it can: the caller goes on as if the likeliest fix had been made. */
  refuse(id: string, doubt: Doubt): void {
    this.raise(this.finding(id, "refusal", doubt));
  }

  /** Runs a stage that may throw a refusal. Where refusals are gathered, it then gives null. */
  attempt<Result>(stage: () => Result): Result | null {
    try {
      return stage();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.raise(error.finding);
      return null;
    }
  }

  raise(refusal: Finding): void {
    if (!this.refusals) throw new Refusal(refusal);
    this.refusals.push(refusal);
  }
}
