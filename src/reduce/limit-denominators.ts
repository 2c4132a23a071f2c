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
import { expandSum, sumAtCorner } from "../statement/inputs";
import { isColumn, type StatedLimit, type Statement } from "../statement/statement";
import { endOf } from "../statement/sums";
import { hardestCorners } from "./directions";
import { modelOf, padded, rowOf } from "./draft";
import { relax } from "./relax";

export interface NegativeDenominator {
  readonly limit: number;
  readonly plan: Plan;
  readonly value: number;
}

/** Functions of the plan, of which the least is the least that the limit's denominator can be. */
function leastDenominators(statement: Statement, limit: StatedLimit, index: number): Linear[] {
  const { subject, average } = limit;
  if (average) return [{ coefficients: statement.variables.map(() => 1), constant: 0 }];
  if (isColumn(subject) || !subject.denominator) return [];
  const sum = expandSum(statement, subject.denominator);
  return hardestCorners(statement, sum, "low", index).map((corner) =>
    endOf(statement, sumAtCorner(sum, corner), "low"),
  );
}

function isPlainlySafe({ variables }: Statement, { coefficients, constant }: Linear): boolean {
  return (
    constant >= 0 &&
    coefficients.every((value, j) => value === 0 || (value > 0 && (variables[j]?.min ?? 0) >= 0))
  );
}

/** A plan at which some limit's denominator can be negative, or null. Most models need no LP. */
export function negativeDenominator(
  statement: Statement,
  resources: Resources,
): NegativeDenominator | null {
  const doubtful = new Map<number, Linear[]>();
  statement.limits.forEach((limit, index) => {
    const least = leastDenominators(statement, limit, index);
    if (!least.every((each) => isPlainlySafe(statement, each))) doubtful.set(index, least);
  });
  while (doubtful.size > 0) {
    const draft = relax(statement);
    // A row in doubt is emptied, not dropped, so that a diagnosis still counts in the model's order.
    const rows = draft.rows.map((row) =>
      row.origin?.part === "constraint" && doubtful.has(row.origin.index)
        ? rowOf([], "<=", 0)
        : row,
    );
    const model = modelOf({ ...draft, rows });
    const found = withRegion(model, resources, (region) =>
      [...doubtful].flatMap(([limit, forms]) =>
        forms
          .flatMap((form) => {
            const least = padded(form, model.variables.length);
            const witness = negativePlan(region, scaleLinear(least, region.model));
            const plan = witness && unscale(witness.x, region.model);
            return plan ? [{ limit, plan, value: total(least, plan) }] : [];
          })
          .slice(0, 1),
      ),
    );
    if (found.length === doubtful.size) return found[0];
    for (const index of doubtful.keys())
      if (!found.some(({ limit }) => limit === index)) doubtful.delete(index);
  }
  return null;
}
