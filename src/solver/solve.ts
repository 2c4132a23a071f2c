import { EngineTrouble } from "../lp/engine";
import { mixedPlan, toPoint, wayOf, type Candidate } from "./outcome/candidate";
import { Unsolvable, type Escape } from "./model/diagnosis";
import { finishPlan } from "./postsolve/clean-solution";
import type { Model, Solution, Valuation } from "./model/model";
import { optimise, Unproven } from "./search/optimise";
import { withProblem, type Problem } from "./problem";
import { endsAt, type Scalarization, type Ratio } from "./outcome/objective-pieces";
import { unscale } from "./feasible/scaling";
import { scoreOf } from "./model/valuation";
import type { Resources } from "./feasible/lp-session";

function escapeOf({ outcomes }: Problem, candidate: Candidate): Escape {
  const way = wayOf(candidate);
  const main = candidate.parts.filter((part) => !way.includes(part));
  const rays = main.filter(({ point }) => point.isRay);
  const columns = [...outcomes.region.model.lower.keys()];
  const step = (j: number): number =>
    rays.reduce((sum, { point, weight }) => sum + weight * point.x[j], 0);
  return {
    rising: columns.filter((j) => step(j) > 0),
    falling: columns.filter((j) => step(j) < 0),
    towards: rays.length > 0 ? null : unscale(main[0].point.x, outcomes.region.model),
  };
}

/** Throws where rounding in the mix has moved the plan off the interval that was proven. */
function checkedMix(ratio: Ratio, candidate: Candidate): Float64Array {
  const x = mixedPlan(candidate);
  const { totals, sizes } = toPoint(ratio, { x, isRay: false });
  const [proven, actual] = [endsAt(ratio, candidate.totals), endsAt(ratio, totals)];
  const allowed = (1e-10 * (sizes[0] + sizes[1])) / Math.min(totals[2], totals[3]);
  if (Math.abs(actual.low - proven.low) + Math.abs(actual.high - proven.high) <= allowed) return x;
  throw new EngineTrouble("The plan is not the one that was proven.");
}

/** The candidate's plan, cleaned and checked; or why it has none. */
export function planOf(problem: Problem, candidate: Candidate): Valuation {
  const { model, outcomes } = problem;
  if (candidate.finiteShare > 0)
    return finishPlan(model, outcomes.region, checkedMix(outcomes.ratio, candidate));
  const escape = escapeOf(problem, candidate);
  if (candidate.value === -Infinity) throw new Unsolvable({ kind: "unbounded", escape });
  const { low, high } = endsAt(outcomes.ratio, candidate.totals);
  const approached = model.goal === "max" ? { low: -high, high: -low } : { low, high };
  throw new Unsolvable({ kind: "not-attained", escape, approached });
}

export function scalarizationOf(caution: number): Scalarization {
  return { lowWeight: 1 - caution, highWeight: caution };
}

/** The best plan for an aim. Where the aim ignores one end, ties go to the better value of that end. */
export function nondominatedOptimum(problem: Problem, scalarization: Scalarization): Candidate {
  const { outcomes } = problem;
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

export function solveProblem(problem: Problem, caution: number): Solution {
  const solution = (candidate: Candidate, gap: number | null): Solution => {
    const valuation = planOf(problem, candidate);
    return { ...valuation, score: scoreOf(valuation.ratio, problem.model.goal, caution), gap };
  };
  try {
    return solution(nondominatedOptimum(problem, scalarizationOf(caution)), null);
  } catch (error) {
    if (error instanceof Unproven) return solution(error.best, error.gap);
    throw error;
  }
}

/** The global optimum of problem 18, with `caution` on the worst end. Throws `Unsolvable`. */
export function solve(model: Model, caution: number, resources: Resources): Solution {
  return withProblem(model, resources, (problem) => solveProblem(problem, caution));
}
