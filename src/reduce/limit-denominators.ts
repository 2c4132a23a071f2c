/**
 * Proves what a ratio limit's row takes for granted: that its denominator is never negative.
 * Where it is, multiplying by it would turn the limit round. A row that is still in doubt cannot
 * vouch for itself or for another, so the proof uses only the bounds and the rows that are sound.
 */
import { withRegion } from "../solver/feasible/attempts";
import { negativePlan } from "../solver/feasible/least-value";
import type { Resources } from "../solver/feasible/lp-session";
import { scaleLinear, unscale } from "../solver/feasible/scaling";
import type { Linear, Plan } from "../solver/model/model";
import { total } from "../solver/model/valuation";
import type { Reduced } from "./reduce";
import { isColumn, type StatedLimit, type Statement } from "../statement/statement";
import { endOf } from "../statement/sums";

export interface NegativeDenominator {
  readonly limit: number;
  readonly plan: Plan;
  readonly value: number;
}

/** The least that the limit's denominator can be, as a function of the plan. */
function leastDenominator(statement: Statement, { subject, average }: StatedLimit): Linear | null {
  if (average) return { coefficients: statement.variables.map(() => 1), constant: 0 };
  if (isColumn(subject) || !subject.denominator) return null;
  return endOf(statement, subject.denominator, "low");
}

function isPlainlySafe({ variables }: Statement, { coefficients, constant }: Linear): boolean {
  return (
    constant >= 0 &&
    coefficients.every((value, j) => value === 0 || (value > 0 && variables[j].min >= 0))
  );
}

/** A plan at which some limit's denominator can be negative, or null. Most models need no LP. */
export function negativeDenominator(
  { statement, model }: Reduced,
  resources: Resources,
): NegativeDenominator | null {
  const doubtful = new Map<number, Linear>();
  statement.limits.forEach((limit, index) => {
    const least = leastDenominator(statement, limit);
    if (least && !isPlainlySafe(statement, least)) doubtful.set(index, least);
  });
  while (doubtful.size > 0) {
    // A row in doubt is emptied, not dropped, so that a diagnosis still counts in the model's order.
    const constraints = model.constraints.map((row, index) =>
      doubtful.has(index) ? { ...row, indices: [], values: [], limit: 0 } : row,
    );
    const found = withRegion({ ...model, constraints }, resources, (region) =>
      [...doubtful].flatMap(([limit, least]) => {
        const witness = negativePlan(region, scaleLinear(least, region.model));
        const plan = witness && unscale(witness.x, region.model);
        return plan ? [{ limit, plan, value: total(least, plan) }] : [];
      }),
    );
    if (found.length === doubtful.size) return found[0];
    for (const index of doubtful.keys())
      if (!found.some(({ limit }) => limit === index)) doubtful.delete(index);
  }
  return null;
}
