/** Starts a model's atlas with the cuts and points of a similar model that still hold. */
import { hasRatio, toPoint, type Point } from "../outcome/candidate";
import { isWithin } from "../model/compare-models";
import { combine } from "../feasible/linear-form";
import { contains, leastInBox } from "../feasible/feasible-region";
import type { Plan } from "../model/model";
import { clipOutline } from "../outcome/outer-approximation";
import type { Problem } from "../problem";
import { fractionsOf, gradientAt, pieceAt, type Aim } from "../outcome/objective-pieces";
import { scalePlan } from "../feasible/scaling";
import type { Totals } from "../outcome/totals";

export interface Solved {
  readonly problem: Problem;
  readonly plan: Plan;
}

/** Beyond these, carrying knowledge over costs more than it saves. */
const MOST_POINTS = 6;
const MOST_CUTS = 60;

function carryCuts(from: Problem, { model, atlas }: Problem): void {
  if (!isWithin(model, from.model)) return;
  const { outline, ratio } = from.atlas;
  const cuts = [...new Set(outline.flatMap((polytope) => polytope.cuts))];
  const changes = atlas.ratio.forms.map((form, i) => combine([form, ratio.forms[i]], [1, -1]));
  const isUnchanged = changes.every(
    ({ coefficients, constant }) => constant === 0 && coefficients.every((value) => value === 0),
  );
  // A cut still holds if the change in the totals can only add to it.
  const holds = (cut: Totals): boolean => leastInBox(atlas.region, combine(changes, cut)) >= 0;
  if (cuts.length > MOST_CUTS) return;
  atlas.outline = isUnchanged
    ? outline
    : cuts.filter(holds).reverse().reduce(clipOutline, atlas.outline);
}

export function carryOver(last: Solved, to: Problem, aim: Aim): void {
  carryCuts(last.problem, to);
  const { atlas } = to;
  const { ratio, region } = atlas;
  const { points, region: lastRegion } = last.problem.atlas;
  const remains = (point: Point): boolean => contains(region.model, point, lastRegion.model);
  const optimum = toPoint(ratio, { x: scalePlan(last.plan, region.model), isRay: false });
  for (const point of [...points.slice(-MOST_POINTS), optimum].filter(remains)) atlas.add(point);
  if (!region.isWhole && hasRatio(optimum) && !remains(optimum)) {
    atlas.explore(gradientAt(fractionsOf(pieceAt(ratio, optimum.totals), aim), optimum.totals));
  }
}
