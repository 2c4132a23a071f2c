/** Runs the search that suits the region, and keeps what it has if time runs out. */
import { EngineTrouble, TimeUp } from "../../lp/engine";
import { Atlas } from "../outcome/outcome-set";
import { hasRatio, isBetter, mixedPlan, type Candidate } from "../outcome/candidate";
import { Incumbent } from "./incumbent";
import { leastPlan } from "../feasible/feasible-region";
import { AimedOutline } from "../outcome/outer-approximation";
import { capSides, fractionsOf, gradientAt, pieceAt, type Aim } from "../outcome/objective-pieces";
import { Search } from "./cutting-plane";
import { WholeSearch } from "./integer-search";

/** Time ran out with a plan in hand, and with this relative gap proven. */
export class Unproven extends TimeUp {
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

/** A first whole plan within this share of the score is what a model that runs out of time keeps. */
const FIRST_GAP = 0.005;

/**
 * Cuts that hold without whole numbers hold with them, and cost only LPs. The relaxed optimum's
 * gradient then points to a good whole plan.
 */
function startFromRelaxation(atlas: Atlas, aim: Aim): void {
  const { ratio } = atlas;
  const relaxed = new Atlas(atlas.region.relaxed(), ratio, atlas.outline);
  relaxed.points.push(...atlas.points);
  const isSafe = [2, 3].every(
    (index) => (leastPlan(relaxed.region, ratio.forms[index])?.value ?? 0) > 0,
  );
  const best = isSafe && new Search(relaxed, aim).run();
  relaxed.region.close();
  atlas.outline = relaxed.outline;
  if (!best || best.finiteShare === 0 || capSides(ratio, aim).length > 0) return;
  const gradient = gradientAt(fractionsOf(pieceAt(ratio, best.totals), aim), best.totals);
  atlas.explore(gradient, { cutoff: Infinity, relativeGap: FIRST_GAP, offset: best.size });
}

/** The whole-number search stops at a wider gap, so the continuous variables are solved once more. */
function polish(atlas: Atlas, aim: Aim, best: Candidate): Candidate {
  const { wholeColumns, lower } = atlas.region.model;
  if (best.finiteShare === 0 || wholeColumns.length === lower.length) return best;
  const x = mixedPlan(best);
  const fixed = new Atlas(atlas.region.fixedAt(x), atlas.ratio);
  if (!hasRatio(fixed.add({ x, isRay: false }))) return best;
  const polished = new Search(fixed, aim).run();
  fixed.region.close();
  return polished.finiteShare > 0 && isBetter(polished, best) ? polished : best;
}

function bestPlanInHand(atlas: Atlas, aim: Aim, found: Candidate | null): Candidate | null {
  const plans = new Incumbent(atlas, aim);
  if (found && found.finiteShare > 0) plans.best = found;
  for (const point of atlas.points.filter(hasRatio)) plans.consider([{ point, weight: 1 }]);
  return plans.best;
}

/** The global minimum of the aim. The atlas must hold a plan within its caps. */
export function optimise(atlas: Atlas, aim: Aim): Candidate {
  const { isWhole, work } = atlas.region;
  const onBound = (): void => {
    if (search.best) work.onGap?.(relativeGap(search.best, search.bound));
  };
  const search = isWhole
    ? new WholeSearch(atlas, aim, onBound)
    : new Search(atlas, aim, { onBound });
  try {
    if (isWhole) startFromRelaxation(atlas, aim);
    const best = search.run();
    if (!best) throw new EngineTrouble("The plans have vanished.");
    return isWhole ? polish(atlas, aim, best) : best;
  } catch (error) {
    const best = error instanceof TimeUp && bestPlanInHand(atlas, aim, search.best);
    if (!best) throw error;
    const outlineBound =
      new AimedOutline(atlas.outline, atlas.ratio, aim).lowest()?.value ?? -Infinity;
    throw new Unproven(best, relativeGap(best, Math.max(search.bound, outlineBound)));
  }
}
