/** A model that is ready for questions: scaled, with its denominator proven safe. */
import { EngineTrouble, TimeUp } from "../lp/engine";
import { OutcomeSet } from "./outcome/outcome-set";
import { mixedPlan, type Candidate } from "./outcome/candidate";
import { findConflict } from "./feasible/conflict";
import { denominatorSigns, NoPlan } from "./feasible/denominator-sign";
import { Unsolvable } from "./model/diagnosis";
import { optimise } from "./search/optimise";
import type { Model } from "./model/model";
import { orientRatio } from "./outcome/objective-pieces";
import { FeasibleRegion } from "./feasible/feasible-region";
import { badlyScaledRows, scaleModel, unscale } from "./feasible/scaling";
import { totalsAt, valuate } from "./model/valuation";
import { LpSession, type Resources } from "./feasible/lp-session";

export interface Problem {
  readonly model: Model;
  readonly outcomes: OutcomeSet;
}

/** Values well above the engines' tolerance of 1e-9; then larger still; then room for huge ones. */
export const ATTEMPTS = [
  { careful: false, typicalPower: 4, leastPower: -14 },
  { careful: true, typicalPower: 10, leastPower: 0 },
  { careful: true, typicalPower: -10, leastPower: -24 },
];

/** A plan close to a candidate that may be only approached. */
function planNear({ outcomes }: Problem, candidate: Candidate, distance: number): Float64Array {
  if (candidate.finiteShare > 0) return mixedPlan(candidate);
  const start = outcomes.points.filter(({ isRay, totals }) => !isRay && totals[3] > 0).slice(0, 1);
  return mixedPlan({
    ...candidate,
    parts: [...candidate.parts, ...start.map((point) => ({ point, weight: distance }))],
  });
}

function checkEndsInOrder(problem: Problem): void {
  const { model, outcomes } = problem;
  const best = optimise(outcomes, { lowWeight: -1, highWeight: 1 });
  for (let distance = 1; distance > 1e-12; distance /= 10) {
    const plan = unscale(planNear(problem, best, distance), outcomes.region.model);
    const ends = valuate(model.objective, plan)?.ratio;
    const crosses =
      ends && ends.low - ends.high > 1e-9 * Math.max(Math.abs(ends.low), Math.abs(ends.high));
    if (crosses) throw new Unsolvable({ kind: "ends-cross", plan, ...ends });
  }
}

function refuseWithoutRatio(region: FeasibleRegion, { objective }: Model): never {
  const found = region.anyPlan();
  if (!found) throw new NoPlan();
  const plan = unscale(found.x, region.model);
  const { denominator } = totalsAt(objective, plan);
  if (valuate(objective, plan)) throw new EngineTrouble("The plans come and go.");
  throw new Unsolvable({ kind: "denominator-zero", witnesses: [{ plan, denominator }], end: null });
}

/** `inform` may fill the new outcomes with what is known from a similar model. */
export function prepare(
  model: Model,
  region: FeasibleRegion,
  inform?: (outcomes: OutcomeSet) => void,
): Problem {
  const signs = denominatorSigns(region, model.objective);
  const outcomes = new OutcomeSet(region, orientRatio(model, region.model, signs));
  inform?.(outcomes);
  if (!outcomes.seed({ lowWeight: 0.5, highWeight: 0.5 })) refuseWithoutRatio(region, model);
  const problem = { model, outcomes };
  if (model.objective.form === "ends") checkEndsInOrder(problem);
  return problem;
}

/** Runs a task on a model's region, and again along another numerical path after trouble. */
export function withRegion<Result>(
  model: Model,
  resources: Resources,
  task: (region: FeasibleRegion) => Result,
): Result {
  for (const attempt of ATTEMPTS) {
    const session = new LpSession(resources, attempt.careful);
    try {
      return task(new FeasibleRegion(session, scaleModel(model, attempt)));
    } catch (error) {
      if (error instanceof TimeUp) throw new Unsolvable({ kind: "time-limit" });
      if (!(error instanceof EngineTrouble)) throw error;
      resources.onTrouble?.(error);
    } finally {
      session.closeAll();
    }
  }
  throw new Unsolvable({
    kind: "numerical",
    badlyScaled: badlyScaledRows(scaleModel(model, ATTEMPTS[0])),
  });
}

export function withProblem<Result>(
  model: Model,
  resources: Resources,
  task: (problem: Problem) => Result,
): Result {
  return withRegion(model, resources, (region) => {
    try {
      return task(prepare(model, region));
    } catch (error) {
      throw error instanceof NoPlan
        ? new Unsolvable(findConflict(region.session, model, region.model))
        : error;
    }
  });
}
