// Varies the cells that SWEEP names, and names the cell at a position.
import type { Cell, Grid, Position } from "../../grid/cells";
import type { Interval } from "../../solver/model/interval";
import { addExactly } from "../../statement/sums";
import { findSpot, LIMIT, rowsOf, sideAt, type Spot, spotAt, variedColumns } from "./cell-names";
import { rounded } from "./parse/numbers";
import { asInterval, readCell } from "./parse/parse-cell";
import { plainCell, textOf } from "./parse/text";
import { type ReadOptions, readStructure, type Structure, viewOf } from "./structure";

function figuresIn(table: Structure, { cells }: Spot): (Interval | null)[] {
  return cells.map(({ row, column }) =>
    asInterval(sideAt(table, row, column)?.limit ?? table.view.read(row, column) ?? 0),
  );
}

/** The least and the most in a spot. Null where a cell holds no figure. */
function estimateIn(table: Structure, spot: Spot): Interval | null {
  const figures = figuresIn(table, spot);
  if (figures.length === 0 || !figures.every((each) => each !== null)) return null;
  return {
    low: Math.min(...figures.map(({ low }) => low)),
    high: Math.max(...figures.map(({ high }) => high)),
  };
}

const middleOf = ({ low, high }: Interval): number =>
  low === high ? low : rounded((low + high) / 2);

/** Written with an exponent, no number can be taken for one with a thousands separator. */
function asText(value: Cell): string {
  return typeof value === "number" ? value.toExponential() : textOf(value) || "0";
}

/** What a value puts in each cell of a spot. */
function valuesFor(table: Structure, spot: Spot, value: Cell): Cell[] {
  const { cells, isMoved } = spot;
  const [typed, estimate] = [asInterval(readCell(value) ?? 0), estimateIn(table, spot)];
  const areEnds = cells.length > 1 && !sideAt(table, cells[0].row, cells[0].column);
  if (typed && areEnds && typed.low < typed.high)
    return [typed.low, ...(cells.length > 2 ? [middleOf(typed)] : []), typed.high];
  if (!typed || !estimate || !isMoved) return cells.map(() => value);
  const offsets = figuresIn(table, spot).map((figure) =>
    addExactly(figure!.low, -middleOf(estimate)),
  );
  return offsets.map((offset) =>
    offset === 0 ? typed.low : rounded(addExactly(typed.low, offset)),
  );
}

/**
 * Gives a function that makes the range with another value in the named cells. A pair of columns
 * moves whole, with the value as its midpoint. A relation that shares a cell stays, and a 0 is never
 * left to be taken for an empty cell. The failure for an unknown label lists those that are accepted.
 */
export function varyCell(
  grid: Grid,
  options: ReadOptions,
  row: Cell,
  column: Cell,
): (value: Cell) => Grid {
  const table = readStructure(viewOf(grid, options), options.goal);
  const spot = findSpot(table, row, column);
  return (raw) => {
    const [rows, values] = [[...grid], valuesFor(table, spot, plainCell(raw))];
    spot.cells.forEach((cell, k) => {
      const [area, side] = [table.view.cellArea(cell), sideAt(table, cell.row, cell.column)];
      const relation =
        side && side.limit !== null && `${side.measure ?? ""} ${side.relation}`.trim();
      const value = values[k];
      const cells = [...rows[area.row]];
      cells[area.column] = relation ? `${relation} ${asText(value)}` : value === 0 ? "0" : value;
      rows[area.row] = cells;
    });
    return rows;
  };
}

/** A number that SWEEP can vary, with the arguments that name it. */
export interface NamedCell {
  readonly row: string;
  readonly column: string;
  readonly value: number;
}

/** The whole estimate that a cell is a part of, with its midpoint as the value. */
export interface NamedEstimate extends NamedCell {
  readonly estimate: Interval;
  /** Just that cell, where it is one of several. */
  readonly alone: NamedCell | null;
}

/** How SWEEP names what stands at a position. Null where it cannot vary it. */
export function labelsAt(
  grid: Grid,
  options: ReadOptions,
  position: Position,
): NamedEstimate | null {
  const table = readStructure(viewOf(grid, options), options.goal);
  const { view, limits } = table;
  // Turning a position twice gives it back.
  const { row, column } = view.cellArea(position);
  const named = (rowName: string, columnName: string, spot: Spot): NamedEstimate | null => {
    const estimate = estimateIn(table, spot);
    const [first, second] =
      view.across && columnName !== "Input" ? [columnName, rowName] : [rowName, columnName];
    return (
      estimate && { row: first, column: second, value: middleOf(estimate), estimate, alone: null }
    );
  };
  const input = table.inputs.find(({ label, cells, prices }) =>
    prices ? cells.some((cell) => cell.row === row && cell.column === column) : label.row === row,
  );
  if (input) return named(input.name, "Input", input);
  const index = sideAt(table, row, column) && limits.rows.length <= 1 ? LIMIT : row;
  const rowName = rowsOf(table).find((line) => line.index === index)?.names[0];
  const lines = rowName === undefined ? [] : variedColumns(table, index);
  const isLimitRow = limits.rows.includes(row) || index === LIMIT;
  if (isLimitRow && !sideAt(table, row, column)) return null;
  const [own, whole] = [
    lines.find((line) => !line.whole && line.index === column),
    lines.find((line) => line.whole?.some((field) => field.column === column)),
  ].map((line) => (line ? named(rowName!, line.names[0], spotAt(table, index, line)) : null));
  if (!whole) return own;
  return { ...whole, alone: own && { row: own.row, column: own.column, value: own.value } };
}
