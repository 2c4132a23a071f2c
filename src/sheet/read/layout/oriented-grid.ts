import { addressOf } from "../../grid/address";
import type { Area, Cell, Grid } from "../../grid/cells";
import { Failure } from "../../failure";
import type { PlacedMark, Scan } from "./scan";
import { plainCell, textOf } from "../parse/text";
import { type Mark, type Reading, readCell } from "../parse/parse-cell";
import { namesAnEnd, roleOfHeader, roleOfLabel } from "../parse/labels";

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
    return typeof cell === "number" && cell - cell === 0 ? cell : readCell(cell, this.scan.commas);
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

// Stage 2: do the variables run down or across?

/**
 * A label or a relation belongs to the line of figures that it heads or ends. This gives 1 if that
 * line is a column, -1 if it is a row, and 0 if there is no telling.
 */
function lineOf({ row, column }: PlacedMark, [rows, columns]: readonly Tally[]): number {
  return Math.sign(columns.figures[column]) - Math.sign(rows.figures[row]);
}

/** Each kind of evidence is above 0 for down, and counts only if those before it are silent. */
function runsAcross(grid: Grid, scan: Scan, tallies: readonly Tally[]): boolean {
  let [bareRelations, labels, relationsWithLimits] = [0, 0, 0];
  for (const placed of scan.marks) {
    if (placed.mark.kind !== "relation") continue;
    if (placed.mark.limit === null) bareRelations += lineOf(placed, tallies);
    // "<18" could also be the name of a variable.
    else if (tallies.every(({ used }, axis) => used[0] !== [placed.row, placed.column][axis])) {
      relationsWithLimits += lineOf(placed, tallies);
    }
  }
  if (bareRelations !== 0) return bareRelations < 0;
  for (const placed of scan.marks) {
    if (placed.mark.kind !== "word") continue;
    const label = textOf(plainCell(grid[placed.row][placed.column]));
    if (roleOfLabel(label)) labels -= lineOf(placed, tallies);
    else if (namesAnEnd(label) || roleOfHeader(label) === "type") labels += lineOf(placed, tallies);
  }
  return (relationsWithLimits || labels) < 0;
}

export function orient(grid: Grid, scan: Scan, address: string | null): View {
  const tallies = tallyScan(scan);
  return new View(grid, scan, tallies, runsAcross(grid, scan, tallies), address);
}
