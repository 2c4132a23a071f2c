import { divide, type Interval } from "../model/interval";
import type { IntervalRatio, Valuation } from "../model/model";

export interface Driver {
  /** Null for the constant. */
  readonly variable: number | null;
  readonly quantity: string;
  readonly estimate: Interval;
  readonly narrowsBy: number;
}

/** What knowing each coefficient to be its midpoint would take off the interval, largest first. */
export function drivers(objective: IntervalRatio, valuation: Valuation): Driver[] {
  const { plan, ratio } = valuation;
  const rounding = 1e-13 * Math.max(Math.abs(ratio.low), Math.abs(ratio.high));
  const found: Driver[] = [];
  for (const variable of [...plan.keys(), null]) {
    for (const part of ["numerator", "denominator"] as const) {
      const quantity = objective[part];
      if (!quantity) continue;
      const [low, high] = [quantity.low, quantity.high].map((linear) =>
        variable === null ? linear.constant : linear.coefficients[variable],
      );
      const half = ((variable === null ? 1 : plan[variable]) * (high - low)) / 2;
      const total = { low: valuation[part].low + half, high: valuation[part].high - half };
      const narrowed =
        part === "numerator"
          ? divide(total, valuation.denominator)
          : divide(valuation.numerator, total);
      const narrowsBy = narrowed.low - ratio.low + (ratio.high - narrowed.high);
      if (narrowsBy > rounding)
        found.push({ variable, quantity: quantity.name, estimate: { low, high }, narrowsBy });
    }
  }
  return found.sort((a, b) => b.narrowsBy - a.narrowsBy);
}
