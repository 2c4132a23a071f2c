/** The first plan, and the cheap cuts that an integer search starts from. */
import { TimeUp } from "../../lp/engine";
import { hasRatio, type Candidate } from "../outcome/candidate";
import {
  fractionsOf,
  gradientAt,
  isLinear,
  pieceAt,
  type Scalarization,
} from "../outcome/objective-pieces";
import { OutcomeSet } from "../outcome/outcome-set";
import { DENOMINATORS } from "../outcome/totals";
import { GAP } from "../tolerances";
import { CuttingPlaneSearch } from "./cutting-plane";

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
): Candidate | null {
  const { ratio, region } = outcomes;
  if (isLinear(ratio) || DENOMINATORS.some((q) => region.relaxedLeast(ratio.forms[q]) <= 0))
    return null;
  const relaxed = new OutcomeSet(region.relaxed(), ratio, outcomes.outer);
  relaxed.points.push(...outcomes.points);
  const best = relaxed.seed(scalarization)
    ? new CuttingPlaneSearch(relaxed, scalarization).run()
    : null;
  relaxed.region.close();
  outcomes.outer = relaxed.outer;
  return best;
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
