// The one pass over every cell. Later stages work on what it found, and look up single
// cells. It takes 0 for empty, as some versions of Excel cannot tell the two apart.
import type { Grid } from "../../../grid/cells";
import { checkRangeSize, MAX_TABLE_CELLS } from "../../../grid/size-limits";
import { DATES } from "../../vocabulary/words";
import { intervalInDate } from "../parse/dates";
import { hasGoalVerb, hasWord, isMoney, namesAnEnd } from "../parse/labels";
import { type Mark, readCell } from "../parse/parse-cell";
import { plainCell, textOf } from "../parse/text";

export interface PlacedMark {
  readonly row: number;
  readonly column: number;
  readonly mark: Mark;
}

/** The cells that hold a number, row by row, in compressed sparse form. */
export interface Numbers {
  /** Where each row begins in `columns` and `values`; one entry more than there are rows. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

export interface Scan {
  readonly rows: number;
  readonly columns: number;
  readonly numbers: Numbers;
  /** The cells that are neither empty nor a number, row by row. */
  readonly marks: readonly PlacedMark[];
  /** The texts such as "40 pcs" that stand where figures do, by `row * columns + column`. */
  readonly withUnits: ReadonlyMap<number, Mark>;
  /** Whether some cell is empty in a way that 0 is not. */
  readonly hasEmptyCell: boolean;
  /** Whether some figure is typed with a decimal comma, which makes 1.200 doubtful. */
  readonly commas: boolean;
}

const DECIMAL_COMMA = /^[^[(]*\d,\d+(?![\d.,])|\d,\d+ ?;|; ?-?\d+,\d/;

class Collector {
  columns = new Int32Array(256);
  values = new Float64Array(256);
  count = 0;
  /** Cells that are 0 or a mark, which with `count` are all that are not empty. */
  others = 0;
  readonly marks: PlacedMark[] = [];
  sawDecimalComma = false;

  constructor(
    private readonly rows: number,
    private readonly commas: boolean,
  ) {}

  /** Makes room for a whole row, so that the loop over its cells need not check. */
  private reserve(more: number, row: number): void {
    if (this.count + more <= this.values.length) return;
    const { columns, values } = this;
    const atThisRate = Math.ceil((this.count / (row + 1)) * this.rows);
    this.columns = new Int32Array(Math.max(2 * this.count, atThisRate) + 2 * more);
    this.values = new Float64Array(this.columns.length);
    this.columns.set(columns);
    this.values.set(values);
  }

  addRow(cells: readonly unknown[], row: number): void {
    this.reserve(cells.length, row);
    const { columns, values } = this;
    let { count } = this;
    let zeros = 0;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (cell === null) continue;
      let value: number | null;
      if (typeof cell === "number" && cell - cell === 0) {
        if (cell === 0) {
          zeros++;
          continue;
        }
        value = cell;
      } else {
        if (cell === "") continue;
        value = this.readOther(cell, row, column);
        if (value === null) continue;
      }
      columns[count] = column;
      values[count++] = value;
    }
    this.count = count;
    this.others += zeros;
  }

  private readOther(cell: unknown, row: number, column: number): number | null {
    const reading = readCell(cell, this.commas);
    if (reading === null) {
      // A dash or a space is typed text, so it shows nothing about how empty cells arrive.
      if (cell !== undefined) this.others++;
      return null;
    }
    const isFigure = typeof reading === "number" || reading.kind === "interval";
    if (isFigure && typeof cell === "string" && cell.includes(",")) {
      this.sawDecimalComma ||= DECIMAL_COMMA.test(cell) && !/,\d{3},/.test(cell);
    }
    if (typeof reading === "number") return reading;
    this.marks.push({ row, column, mark: reading });
    this.others++;
    return null;
  }
}

export const isFilled = (cell: unknown): boolean => (cell ?? "") !== "" && cell !== 0;

/** "5 kg" is a figure if it has labels to its left and above it, or follows a relation. Else a name. */
function standsAsFigure(grid: Grid, { row, column }: PlacedMark): boolean {
  const isRelation = (cell: unknown): boolean => {
    const reading = readCell(cell);
    return typeof reading === "object" && reading?.kind === "relation";
  };
  const hasLabels =
    grid[row].findIndex(isFilled) < column &&
    grid.findIndex((cells) => isFilled(cells[column])) < row;
  return hasLabels || isRelation(grid[row][column - 1]) || isRelation(grid[row - 1]?.[column]);
}

/** A date under Profit was typed as a figure, and must count as one when the roles are found. */
function asFlawedFigure(grid: Grid, { row, column }: PlacedMark): Mark | null {
  const cell = plainCell(grid[row][column]);
  if (typeof cell !== "string" || !intervalInDate(cell)) return null;
  const heads = [grid[row].find(isFilled), grid.find((cells) => isFilled(cells[column]))![column]];
  const isQuantity = (label: string): boolean =>
    (isMoney(label) || namesAnEnd(label)) && !hasWord(label, DATES) && !hasGoalVerb(label);
  return heads.map((head) => textOf(plainCell(head))).some(isQuantity) ? { kind: "other" } : null;
}

export function scanGrid(grid: Grid, commas = false): Scan {
  const [rows, columns] = [grid?.length, checkRangeSize(grid, MAX_TABLE_CELLS)];
  const found = new Collector(rows, commas);
  const starts = new Int32Array(rows + 1);
  for (let row = 0; row < rows; row++) {
    found.addRow(grid[row], row);
    starts[row + 1] = found.count;
  }
  if (found.sawDecimalComma && !commas) return scanGrid(grid, true);
  const withUnits = new Map<number, Mark>();
  const marks = found.marks.map((placed) => {
    const figure =
      placed.mark.kind === "word" && (placed.mark.figure ?? asFlawedFigure(grid, placed));
    if (!figure || !standsAsFigure(grid, placed)) return placed;
    withUnits.set(placed.row * columns + placed.column, figure);
    return { ...placed, mark: figure };
  });
  return {
    rows,
    columns,
    numbers: { starts, columns: found.columns, values: found.values },
    marks,
    withUnits,
    hasEmptyCell: found.count + found.others < rows * columns,
    commas,
  };
}
