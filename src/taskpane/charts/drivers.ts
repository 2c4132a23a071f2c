import type { Cells } from "../../sheet/grid/cells";
import type { Solved } from "../../sheet/jobs/description";
import { divide, type Interval } from "../../solver/model/interval";

export interface Driver {
  readonly row: string;
  readonly quantity: string;
  readonly estimate: Interval;
  readonly narrowsBy: number;
  /** The part of `narrowsBy` that comes off the low end; the rest comes off the high end. */
  readonly lowShare: number;
}

/** DRIVERS' rows, each split between the two ends of the interval, as a tornado chart needs. */
export function splitDrivers(cells: Cells, { table, solution }: Solved): Driver[] {
  const { variables, objective } = table.model;
  const amounts = new Map(variables.map(({ name }, index) => [name, solution.plan[index]]));
  return cells.slice(1).map(([row, quantity, low, high, narrowsBy]) => {
    const estimate = { low: Number(low), high: Number(high) };
    const half = ((amounts.get(String(row)) ?? 1) * (estimate.high - estimate.low)) / 2;
    const pinned = (total: Interval): Interval => ({
      low: total.low + half,
      high: total.high - half,
    });
    const ratio =
      objective.form === "intervals" && quantity === objective.numerator.name
        ? divide(pinned(solution.numerator), solution.denominator)
        : divide(solution.numerator, pinned(solution.denominator));
    const share = (ratio.low - solution.ratio.low) / Number(narrowsBy);
    return {
      row: String(row),
      quantity: String(quantity),
      estimate,
      narrowsBy: Number(narrowsBy),
      lowShare: Math.min(1, Math.max(0, share)),
    };
  });
}
