/**
 * What knowing one estimate would take off a plan's interval. An estimate [l, h] that enters the
 * numerator or the denominator as factor × amount × [l, h] draws each end of that total in by
 *
 *   |factor| × amount × (h − l) / 2
 *
 * when it is fixed at its midpoint. The ratio is then divided out again.
 */
import { divide, type Interval } from "../model/interval";
import type { Quantity, Valuation } from "../model/model";

/** A quantity, and its factor in each total. An uncertain one is in only one of the two. */
export interface Ingredient {
  readonly quantity: Quantity;
  readonly numerator: number;
  readonly denominator: number;
}

export interface Driver {
  /** Null for the constant. */
  readonly variable: number | null;
  readonly quantity: string;
  readonly estimate: Interval;
  /** How far each end of the interval would move inward. */
  readonly lowRises: number;
  readonly highFalls: number;
}

/** A narrowing this small beside the ratio is the division's rounding. */
const NO_EFFECT = 1e-13;

/** The estimates that have an effect, largest first. */
export function drivers(ingredients: readonly Ingredient[], valuation: Valuation): Driver[] {
  const { plan, ratio } = valuation;
  const rounding = NO_EFFECT * Math.max(Math.abs(ratio.low), Math.abs(ratio.high));
  const found: Driver[] = [];
  for (const variable of [...plan.keys(), null]) {
    for (const { quantity, ...factors } of ingredients) {
      const [low, high] = [quantity.low, quantity.high].map((linear) =>
        variable === null ? linear.constant : linear.coefficients[variable],
      );
      const half = ((variable === null ? 1 : plan[variable]) * (high - low)) / 2;
      const drawnIn = (part: "numerator" | "denominator"): Interval => ({
        low: valuation[part].low + Math.abs(factors[part]) * half,
        high: valuation[part].high - Math.abs(factors[part]) * half,
      });
      const narrowed = divide(drawnIn("numerator"), drawnIn("denominator"));
      const [lowRises, highFalls] = [narrowed.low - ratio.low, ratio.high - narrowed.high];
      if (lowRises + highFalls > rounding)
        found.push({
          variable,
          quantity: quantity.name,
          estimate: { low, high },
          lowRises,
          highFalls,
        });
    }
  }
  return found.sort((a, b) => b.lowRises + b.highFalls - (a.lowRises + a.highFalls));
}
