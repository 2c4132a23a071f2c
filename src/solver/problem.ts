/** A model that is ready for questions: scaled, with its denominator proven safe. */
import { EngineTrouble } from "../lp/engine";
import { withRegion } from "./feasible/attempts";
import { denominatorSigns } from "./feasible/denominator-sign";
import { NoPlan, type FeasibleRegion } from "./feasible/feasible-region";
import type { Resources } from "./feasible/lp-session";
import { unscale } from "./feasible/scaling";
import { Unsolvable } from "./model/diagnosis";
import type { Model } from "./model/model";
import { totalsAt, valuate } from "./model/valuation";
import { hasRatio, mixedPlan, toCandidate, type Candidate } from "./outcome/candidate";
import { scalarizationOf } from "./outcome/objective-pieces";
import { orientRatio } from "./outcome/orientation";
import { OutcomeSet } from "./outcome/outcome-set";
import { Q_HIGH } from "./outcome/totals";
import { optimise } from "./search/optimise";
import { findFirstPlan } from "./search/start";
import { DISTINCT_END, ROUNDING } from "./tolerances";

export interface Problem {
  readonly model: Model;
  readonly outcomes: OutcomeSet;
}

/** The candidate's plan; for a limit, a plan on the way to it, closer as `distance` falls. */
function planNear({ outcomes }: Problem, candidate: Candidate, distance: number): Float64Array {
  if (candidate.finiteShare > 0) return mixedPlan(candidate);
  const start = outcomes.points
    .filter(({ isRay, totals }) => !isRay && totals[Q_HIGH] > 0)
    .slice(0, 1);
  return mixedPlan({
    ...candidate,
    parts: [...candidate.parts, ...start.map((point) => ({ point, weight: distance }))],
  });
}

const WIDTH = { lowWeight: -1, highWeight: 1 };

/**
 * The slightest crossing that counts, measured on the known plan with the smallest ends. The least
 * fU − fL is often 0, and cannot be proven to a share of itself.
 */
function slightestCrossing({ points, ratio }: OutcomeSet): Candidate | null {
  const [smallest] = points
    .filter(hasRatio)
    .map((point) => toCandidate(ratio, WIDTH, [{ point, weight: 1 }]))
    .filter(({ size }) => size > 0)
    .sort((a, b) => a.size - b.size);
  return smallest ? { ...smallest, value: -DISTINCT_END.continuous * smallest.size } : null;
}

/** The first form is an interval only if fL <= fU at every plan, so the least fU − fL is sought. */
function checkEndsInOrder(problem: Problem): void {
  const { model, outcomes } = problem;
  const best = optimise(outcomes, WIDTH, () => slightestCrossing(outcomes));
  for (let distance = 1; distance > ROUNDING; distance /= 10) {
    const plan = unscale(planNear(problem, best, distance), outcomes.region.model);
    const ends = valuate(model.objective, plan)?.ratio;
    const crosses =
      ends &&
      ends.low - ends.high >
        DISTINCT_END.continuous * Math.max(Math.abs(ends.low), Math.abs(ends.high));
    if (crosses) throw new Unsolvable({ kind: "ends-cross", plan, ...ends });
  }
}

/** For a region in which no plan has a ratio: either there is none at all, or each has a denominator of 0. */
function refuseWithoutRatio(region: FeasibleRegion, { objective }: Model): never {
  const found = region.anyPlan();
  if (!found) throw new NoPlan();
  const plan = unscale(found.x, region.model);
  const { denominator } = totalsAt(objective, plan);
  if (valuate(objective, plan)) throw new EngineTrouble("An empty region was then found feasible.");
  throw new Unsolvable({ kind: "denominator-zero", witnesses: [{ plan, denominator }], end: null });
}

/**
 * Proves the denominator's sign, orients the ratio and finds a first plan, a good one for `caution`.
 * `inform` may fill the new outcome set with what is known from a similar model.
 */
export function prepare(
  model: Model,
  region: FeasibleRegion,
  caution = 0.5,
  inform?: (outcomes: OutcomeSet) => void,
): Problem {
  const signs = denominatorSigns(region, model.objective);
  const outcomes = new OutcomeSet(region, orientRatio(model, region.model, signs));
  inform?.(outcomes);
  if (!findFirstPlan(outcomes, scalarizationOf(caution))) refuseWithoutRatio(region, model);
  const problem = { model, outcomes };
  if (model.objective.form === "ends") checkEndsInOrder(problem);
  return problem;
}

/** Runs an analysis on the prepared model; again, from the start, if the numbers fail. */
export function withProblem<Result>(
  model: Model,
  resources: Resources,
  task: (problem: Problem) => Result,
): Result {
  return withRegion(model, resources, (region) => task(prepare(model, region)));
}
