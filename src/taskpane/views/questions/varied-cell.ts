/** The figure that What if varies. */
import type { Grid, Position } from "../../../grid/cells";
import { mayBeALoss } from "../../../sentences/ranges";
import type { Interval } from "../../../solver/model/interval";
import type { NamedEstimate } from "../../../table/read/locate-cell";
import { addExactly } from "../../../statement/sums";
import { shorten } from "../../../table/read/parse/text";
import { rangeAround, toTwelveDigits } from "../../charts/what-if";

export interface Picked extends NamedEstimate {
  readonly position: Position;
}

/** SWEEP sets an input to each value, where any other estimate keeps its width. */
export const isInput = ({ column }: Picked): boolean => column === "Input";

export const movesAsAWhole = (cell: Picked): boolean =>
  !isInput(cell) && cell.estimate.low < cell.estimate.high;

export function nameOf(cell: Picked, most = Infinity): string {
  const labels = isInput(cell) ? [cell.row] : [cell.row, cell.column];
  return labels.map((label) => shorten(label, most)).join(" · ");
}

/** What SWEEP is given for a midpoint. It puts that into a single cell as it is, so there it is an interval. */
export function sweptValue(cell: Picked, middle: number): number | string {
  if (cell.alone || !movesAsAWhole(cell)) return middle;
  const { low, high } = cell.estimate;
  return (
    [low, high]
      .map((end) => String(toTwelveDigits(addExactly(end - cell.value, middle))))
      // Among decimal commas, 1.125 could be read as thousands.
      .map((text) => text.replace(/\.\d{3}$/, "$&0"))
      .join("..")
  );
}

/** Just the selected cell, where it is one of an estimate's several. */
export function aloneOf(cell: Picked): Picked {
  const { alone } = cell;
  return alone ? { ...cell, ...alone, estimate: { low: alone.value, high: alone.value } } : cell;
}

/** The largest number of the same kind as a cell's, or else 1. */
function typicalSize(grid: Grid, { row, column }: Position, isDown: boolean): number {
  const cells = isDown ? grid.map((line) => line[column]) : grid[row];
  const sizes = cells.map((cell) => (typeof cell === "number" ? Math.abs(cell) : 0));
  return sizes.reduce((a, b) => Math.max(a, b), 0) || 1;
}

/** The values to try at first. They take no cost below 0, where the model may have no answer. */
export function firstRange(cell: Picked, grid: Grid, isDown: boolean): Interval {
  const { estimate, position, value } = cell;
  const { low, high } = rangeAround(estimate, typicalSize(grid, position, isDown));
  const hasFloor = movesAsAWhole(cell) && estimate.low >= 0 && !mayBeALoss(nameOf(cell));
  return { low: hasFloor ? Math.max(low, toTwelveDigits(value - estimate.low)) : low, high };
}
