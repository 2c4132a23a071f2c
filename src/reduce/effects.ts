/** One typed estimate, and what it does to the solver's model. */
import { isColumn } from "../statement/statement";
import { factorOf } from "../statement/sums";
import { multipliedOut } from "./limits";
import type { Reduced } from "./reduce";
import { restOf } from "./shift";

/** How far the model's figures for a variable move as a quantity's estimate for it rises by 1. */
export interface Effect {
  /** Both ends of the numerator's coefficient. */
  readonly numerator: number;
  readonly denominator: number;
  /** The coefficient in each row that moves. For the fixed row, the limit moves the other way. */
  readonly rows: readonly { readonly index: number; readonly factor: number }[];
}

export function effectOf({ statement, shift }: Reduced, quantity: string): Effect {
  const { objective, limits } = statement;
  const expression = objective.form === "ends" ? null : objective.expression;
  const rows = limits.flatMap((limit, index) => {
    if (isColumn(limit.subject)) return [];
    const factor = factorOf(multipliedOut(limit, limit.subject), quantity);
    return factor === 0 ? [] : [{ index, factor }];
  });
  return {
    numerator: factorOf(expression && restOf(expression, shift), quantity),
    denominator: factorOf(expression && expression.denominator, quantity),
    rows,
  };
}
