/** Runs the search that suits the region, and keeps what it has if time runs out. */
import { EngineTrouble, TimeUp } from "../../lp/engine";
import { hasRatio, isBetter, mixedPlan, type Candidate } from "../outcome/candidate";
import { endsAt, scalarizationOf, type Scalarization } from "../outcome/objective-pieces";
import { OutcomeSet } from "../outcome/outcome-set";
import { ScalarizedApproximation } from "../outcome/outer-approximation";
import { CuttingPlaneSearch, type SearchOptions } from "./cutting-plane";
import { Incumbent } from "./incumbent";
import { IntegerSearch } from "./integer-search";
import { cutByRelaxation } from "./start";

/** Time ran out with a plan in hand, and with this relative gap proven. */
class Unproven extends TimeUp {
  constructor(
    readonly best: Candidate,
    readonly gap: number,
  ) {
    super();
  }
}

function relativeGap({ value }: Candidate, bound: number): number {
  return bound >= value ? 0 : (value - bound) / Math.abs(value);
}

/** The integer search stops at a wider gap, so the continuous variables are solved again with the integers fixed. */
function polish(outcomes: OutcomeSet, scalarization: Scalarization, best: Candidate): Candidate {
  const { integerColumns, lower } = outcomes.region.model;
  if (best.finiteShare === 0 || integerColumns.length === lower.length) return best;
  const x = mixedPlan(best);
  const fixed = new OutcomeSet(outcomes.region.fixedAt(x), outcomes.ratio);
  if (!hasRatio(fixed.add({ x, isRay: false }))) return best;
  const polished = new CuttingPlaneSearch(fixed, scalarization).run();
  fixed.region.close();
  return polished.finiteShare > 0 && isBetter(polished, best) ? polished : best;
}

function bestPlanInHand(
  outcomes: OutcomeSet,
  scalarization: Scalarization,
  found: Candidate | null,
): Candidate | null {
  const plans = new Incumbent(outcomes, scalarization);
  if (found && found.finiteShare > 0) plans.best = found;
  for (const point of outcomes.points.filter(hasRatio)) plans.consider([{ point, weight: 1 }]);
  return plans.best;
}

/**
 * The global minimum of a scalarization; with a `rival`, any plan if none beats that.
 * The outcome set must hold a plan within its caps.
 */
export function optimise(
  outcomes: OutcomeSet,
  scalarization: Scalarization,
  rival?: SearchOptions["rival"],
): Candidate {
  const { hasIntegers, session } = outcomes.region;
  const onBound = (): void => {
    if (search.best) session.onGap?.(relativeGap(search.best, search.bound));
  };
  const search = hasIntegers
    ? new IntegerSearch(outcomes, scalarization, onBound, rival)
    : new CuttingPlaneSearch(outcomes, scalarization, { onBound, rival });
  try {
    if (hasIntegers) cutByRelaxation(outcomes, scalarization, rival);
    const best = search.run();
    if (!best) throw new EngineTrouble("A feasible region was then found empty.");
    const isWanted = best.value < (rival?.()?.value ?? Infinity);
    return hasIntegers && isWanted ? polish(outcomes, scalarization, best) : best;
  } catch (error) {
    const best = error instanceof TimeUp && bestPlanInHand(outcomes, scalarization, search.best);
    if (!best) throw error;
    const outerBound =
      new ScalarizedApproximation(outcomes.outer, outcomes.ratio, scalarization).lowest()?.value ??
      -Infinity;
    throw new Unproven(best, relativeGap(best, Math.max(search.bound, outerBound)));
  }
}

/** The minimum if it lies below `value`, and else any plan. */
export function optimiseBelow(
  outcomes: OutcomeSet,
  scalarization: Scalarization,
  value: number,
): Candidate {
  const known = bestPlanInHand(outcomes, scalarization, null);
  const rival = known && { ...known, value, size: Math.abs(value) || known.size };
  return optimise(outcomes, scalarization, () => rival);
}

/** Like `optimise`, but where one end has no weight, ties go to the better value of that end. */
export function nondominatedOptimum(outcomes: OutcomeSet, scalarization: Scalarization): Candidate {
  const best = optimise(outcomes, scalarization);
  if (best.finiteShare === 0 || (scalarization.lowWeight > 0 && scalarization.highWeight > 0))
    return best;
  const { low, high } = endsAt(outcomes.ratio, best.totals);
  // The tie-break must start from the plan just found, which may be a mix.
  outcomes.add({ x: mixedPlan(best), isRay: false });
  const tieBreak: Scalarization =
    scalarization.lowWeight > 0
      ? { ...scalarization, ...scalarizationOf(1), lowCap: low }
      : { ...scalarization, ...scalarizationOf(0), highCap: high };
  try {
    return optimise(outcomes, tieBreak);
  } catch (error) {
    throw error instanceof Unproven ? new Unproven(error.best, 0) : error;
  }
}

/** The optimum, with a null gap; or, where time runs out, the best plan so far and its proven gap. */
export function search(
  outcomes: OutcomeSet,
  scalarization: Scalarization,
): { best: Candidate; gap: number | null } {
  try {
    return { best: nondominatedOptimum(outcomes, scalarization), gap: null };
  } catch (error) {
    if (error instanceof Unproven) return error;
    throw error;
  }
}
