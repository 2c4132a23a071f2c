import { addressOf } from "../../../grid/address";
import type { Area, Cell, Grid } from "../../../grid/cells";
import { Failure } from "../../../grid/failure";
import type { CellEdit } from "../../../grid/fix";
import type { PlacedMark, Scan } from "./scan";
import { plainCell, textOf } from "../parse/text";
import { type Mark, type Reading, readCell } from "../parse/parse-cell";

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

  edit(row: number, column: number, value: CellEdit["value"]): CellEdit {
    return this.across ? { row: column, column: row, value } : { row, column, value };
  }

  /** " (Plan!D7)", to follow a name in a message, or "" if the range has no address. */
  at(row: number, column: number): string {
    const address = addressOf(this.address, this.area(row, column));
    return address ? ` (${address})` : "";
  }

  /** Points at a cell that has no name to go by. */
  place(row: number, column: number): string {
    const area = this.area(row, column);
    const inRange = `row ${area.row + 1}, column ${area.column + 1} of the range`;
    return addressOf(this.address, area) ?? inRange;
  }

  refusal(problem: string, fix: string, ...cells: [row: number, column: number][]): Failure {
    const areas = cells.map(([row, column]) => this.area(row, column));
    return new Failure("input", problem, fix, areas);
  }
}
