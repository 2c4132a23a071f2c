/** The first plan, and the cheap cuts that an integer search starts from. */
import { TimeUp } from "../../lp/engine";
import { leastInBox } from "../feasible/least-value";
import type { Form } from "../feasible/scaling";
import { combine } from "../feasible/linear-form";
import { hasRatio, tolerance, type Candidate } from "../outcome/candidate";
import {
  fractionsOf,
  gradientAt,
  isLinear,
  pieceAt,
  type Scalarization,
} from "../outcome/objective-pieces";
import { OutcomeSet } from "../outcome/outcome-set";
import { DENOMINATORS, Q_LOW } from "../outcome/totals";
import { GAP } from "../tolerances";
import { CuttingPlaneSearch, type SearchOptions } from "./cutting-plane";

/** A first integer plan within this share of the score is what a model that runs out of time keeps. */
const FIRST_GAP = 0.005;

/**
 * Searches the relaxation, whose cuts hold for integer plans too and cost only LPs. Gives its
 * optimum; null where it has no plan, where a denominator reaches 0 in it, or for a linear score,
 * whose one integer program needs no help.
 */
export function cutByRelaxation(
  outcomes: OutcomeSet,
  scalarization: Scalarization,
  rival?: SearchOptions["rival"],
): Candidate | null {
  const { ratio, region } = outcomes;
  const reachesZero = (form: Form): boolean =>
    leastInBox(region, form) <= 0 && region.relaxedLeast(form) <= 0;
  if (isLinear(ratio) || DENOMINATORS.some((q) => reachesZero(ratio.forms[q]))) return null;
  const relaxed = new OutcomeSet(region.relaxed(), ratio, outcomes.outer);
  relaxed.points.push(...outcomes.points);
  const best = relaxed.seed(scalarization)
    ? new CuttingPlaneSearch(relaxed, scalarization, { rival }).run()
    : null;
  relaxed.region.close();
  outcomes.outer = relaxed.outer;
  return best;
}

/** A score that no plan beats, from LPs alone. Infinite where even the relaxation has no plan. */
export function relaxedBound(outcomes: OutcomeSet, scalarization: Scalarization): number {
  const { ratio, region } = outcomes;
  const { lowWeight, highWeight } = scalarization;
  const least = region.relaxedLeast(combine(ratio.forms, [lowWeight, highWeight, 0, 0]));
  if (least === Infinity || isLinear(ratio)) return least / (ratio.forms[Q_LOW].constant || 1);
  const best = cutByRelaxation(outcomes, scalarization);
  return best ? best.value - tolerance(best, GAP.integer) : -Infinity;
}

/** One integer program: on a linear score itself, or else on the gradient at the relaxed optimum. */
function aimAtOptimum(outcomes: OutcomeSet, scalarization: Scalarization): void {
  const { ratio } = outcomes;
  if (isLinear(ratio)) {
    const { lowWeight, highWeight } = scalarization;
    outcomes.explore([lowWeight, highWeight, 0, 0], {
      cutoff: Infinity,
      relativeGap: GAP.integer / 2,
    });
    return;
  }
  const best = cutByRelaxation(outcomes, scalarization);
  if (!best || best.finiteShare === 0) return;
  const gradient = gradientAt(fractionsOf(pieceAt(ratio, best.totals), scalarization), best.totals);
  outcomes.explore(gradient, { cutoff: Infinity, relativeGap: FIRST_GAP, offset: best.size });
}

/** Makes sure that a plan with a ratio is known, and a good one. False where there is none. */
export function findFirstPlan(outcomes: OutcomeSet, scalarization: Scalarization): boolean {
  const isFound = (): boolean => outcomes.points.some(hasRatio);
  try {
    if (outcomes.region.hasIntegers && !isFound()) aimAtOptimum(outcomes, scalarization);
    return outcomes.seed(scalarization);
  } catch (error) {
    if (error instanceof TimeUp && isFound()) return true;
    throw error;
  }
}
