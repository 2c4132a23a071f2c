/**
 * Problem 18 of the paper, with a weight on each end of the interval:
 *
 *   optimise  caution · worst(x) + (1 − caution) · best(x)   over the feasible plans x,
 *
 * where worst and best are the ends of [pL(x), pU(x)] / [qL(x), qU(x)].
 */
import { withRegion } from "./feasible/attempts";
import type { Resources } from "./feasible/lp-session";
import type { Model, Solution } from "./model/model";
import { scoreOf } from "./model/valuation";
import { scalarizationOf } from "./outcome/objective-pieces";
import { mapBack } from "./postsolve/map-back";
import { prepare, type Problem } from "./problem";
import { search } from "./search/optimise";

/** The global optimum. Throws `Unsolvable`. */
export function solve(model: Model, caution: number, resources: Resources): Solution {
  return withRegion(model, resources, (region) => {
    const problem = prepare(model, region, caution);
    return solveProblem(problem, caution);
  });
}

/** The optimum of a prepared problem, which keeps what the search learns for the next question. */
export function solveProblem(problem: Problem, caution: number): Solution {
  const { best, gap } = search(problem.outcomes, scalarizationOf(caution));
  const valuation = mapBack(problem, best);
  return { ...valuation, score: scoreOf(valuation.ratio, problem.model.goal, caution), gap };
}
