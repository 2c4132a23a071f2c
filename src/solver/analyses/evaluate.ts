/**
 * Definition 3.1 for a plan that the user brings. It is dominated just when
 *
 *   min low + high   with   low <= its low,   high <= its high
 *
 * is below its own sum, and the plan that reaches that minimum is nondominated.
 */
import type { Resources } from "../feasible/lp-session";
import { scalePlan } from "../feasible/scaling";
import { Unsolvable, type Requirement } from "../model/diagnosis";
import type { Model, Objective, Plan, Quantity, Valuation } from "../model/model";
import { breaches, totalsAt, valuate, withExactIntegers } from "../model/valuation";
import { toCandidate } from "../outcome/candidate";
import { endsAt, scalarizationOf } from "../outcome/objective-pieces";
import { mapBack } from "../postsolve/map-back";
import { withProblem, type Problem } from "../problem";
import { nondominatedOptimum, optimise } from "../search/optimise";
import { DISTINCT_GAIN, WITHIN_CAP } from "../tolerances";

export type Verdict =
  | {
      readonly status: "breaks";
      /** Null where the plan has no ratio. */
      readonly own: Valuation | null;
      readonly broken: readonly Requirement[];
    }
  | { readonly status: "nondominated"; readonly own: Valuation }
  | {
      readonly status: "dominated";
      readonly own: Valuation;
      /** Null where each better plan is itself beaten by another. */
      readonly better: Valuation | null;
    };

/** A negative amount, which only an infeasible plan has, swaps the ends of its coefficients. */
function objectiveFor(objective: Objective, plan: Plan): Objective {
  if (objective.form === "ends") return objective;
  const ordered = ({ name, low, high }: Quantity): Quantity => ({
    name,
    low: { ...low, coefficients: plan.map((x, j) => (x < 0 ? high : low).coefficients[j]) },
    high: { ...high, coefficients: plan.map((x, j) => (x < 0 ? low : high).coefficients[j]) },
  });
  const { numerator, denominator } = objective;
  return {
    ...objective,
    numerator: ordered(numerator),
    denominator: denominator && ordered(denominator),
  };
}

function challenge(problem: Problem, own: Valuation): Verdict {
  const { outcomes } = problem;
  const x = scalePlan(withExactIntegers(problem.model, own.plan), outcomes.region.model);
  const point = outcomes.add({ x, isRay: false });
  const { low, high } = endsAt(outcomes.ratio, point.totals);
  const scalarization = { ...scalarizationOf(0.5), lowCap: low, highCap: high };
  const { value, size } = toCandidate(outcomes.ratio, scalarization, [{ point, weight: 1 }]);
  const gain = outcomes.region.hasIntegers ? DISTINCT_GAIN.integer : DISTINCT_GAIN.continuous;
  let best = optimise(outcomes, scalarization);
  if (value - best.value <= (gain * (Math.abs(low) + Math.abs(high))) / 2 + WITHIN_CAP * size) {
    return { status: "nondominated", own };
  }
  for (const caution of [1, 0]) {
    if (best.finiteShare === 0)
      best = nondominatedOptimum(problem.outcomes, {
        ...scalarization,
        ...scalarizationOf(caution),
      });
  }
  return { status: "dominated", own, better: best.finiteShare > 0 ? mapBack(problem, best) : null };
}

export function evaluate(model: Model, plan: Plan, resources: Resources): Verdict {
  const own = valuate(objectiveFor(model.objective, plan), plan);
  const broken = breaches(model, plan);
  if (broken.length > 0) return { status: "breaks", own, broken };
  if (own) return withProblem(model, resources, (problem) => challenge(problem, own));
  const { denominator } = totalsAt(model.objective, plan);
  const zeroEnd = denominator.low === 0 ? "low" : "high";
  throw new Unsolvable(
    model.objective.form === "ends"
      ? {
          kind: "denominator-zero",
          witnesses: [{ plan, denominator: { low: 0, high: 0 } }],
          end: zeroEnd,
        }
      : { kind: "denominator-zero", witnesses: [{ plan, denominator }], end: null },
  );
}
