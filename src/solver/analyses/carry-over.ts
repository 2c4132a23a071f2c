/** Starts a model's outcome set with the cuts and points of a similar model that still hold. */
import { contains } from "../feasible/feasible-region";
import { leastInBox } from "../feasible/least-value";
import { combine } from "../feasible/linear-form";
import { scalePlan } from "../feasible/scaling";
import { isWithin } from "../model/compare-models";
import type { Plan } from "../model/model";
import { hasRatio, toPoint, type Point } from "../outcome/candidate";
import { fractionsOf, gradientAt, pieceAt, type Scalarization } from "../outcome/objective-pieces";
import { clipApproximation } from "../outcome/outer-approximation";
import type { Totals } from "../outcome/totals";
import type { Problem } from "../problem";

export interface Solved {
  readonly problem: Problem;
  readonly plan: Plan;
}

/** Beyond these, carrying knowledge over costs more than it saves. */
const MOST_POINTS = 6;
const MOST_CUTS = 60;

function carryCuts(from: Problem, { model, outcomes }: Problem): void {
  if (!isWithin(model, from.model)) return;
  const { outer, ratio } = from.outcomes;
  const cuts = [...new Set(outer.flatMap((polytope) => polytope.cuts))];
  const changes = outcomes.ratio.forms.map((form, i) => combine([form, ratio.forms[i]], [1, -1]));
  const isUnchanged = changes.every(
    ({ coefficients, constant }) => constant === 0 && coefficients.every((value) => value === 0),
  );
  // A cut still holds if the change in the totals can only add to it.
  const holds = (cut: Totals): boolean => leastInBox(outcomes.region, combine(changes, cut)) >= 0;
  if (cuts.length > MOST_CUTS) return;
  outcomes.outer = isUnchanged
    ? outer
    : cuts.filter(holds).reverse().reduce(clipApproximation, outcomes.outer);
}

export function carryOver(last: Solved, to: Problem, scalarization: Scalarization): void {
  carryCuts(last.problem, to);
  const { outcomes } = to;
  const { ratio, region } = outcomes;
  const { points, region: lastRegion } = last.problem.outcomes;
  const remains = (point: Point): boolean => contains(region.model, point, lastRegion.model);
  const optimum = toPoint(ratio, { x: scalePlan(last.plan, region.model), isRay: false });
  for (const point of [...points.slice(-MOST_POINTS), optimum].filter(remains)) outcomes.add(point);
  if (!region.hasIntegers && hasRatio(optimum) && !remains(optimum)) {
    outcomes.explore(
      gradientAt(fractionsOf(pieceAt(ratio, optimum.totals), scalarization), optimum.totals),
    );
  }
}
