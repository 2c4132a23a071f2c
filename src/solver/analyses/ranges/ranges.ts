/** Global sensitivity ranges: how far each estimate can move while the best plan stays best. */
import { EngineTrouble, TimeUp } from "../../../lp/engine";
import { combine } from "../../feasible/linear-form";
import type { Resources } from "../../feasible/lp-session";
import { scaleLinear, unscale, type Form } from "../../feasible/scaling";
import { outcomeOf, Unsolvable } from "../../model/diagnosis";
import type { Model, Objective, Plan, Solution } from "../../model/model";
import { breaches, linearsOf } from "../../model/valuation";
import { withProblem, type Problem } from "../../problem";
import { solve, solveProblem } from "../../solve";
import { Sweep } from "../sweep";
import { release, withObjective } from "../variants";
import type { Field, Leeway, Scale } from "./field";
import { kinkLeaders, widthsOf } from "./kinks";
import { evidentLeeway, LeewaySearch, UNKNOWN } from "./leeway";
import { movedModel, movedObjective, type Movement } from "./movement";
import type { Contender } from "./race";

/** Rivals are tried against each later estimate, which costs more than it saves beyond this many. */
const MOST_RIVALS = 256;

export interface Estimate {
  readonly fall: Movement;
  readonly rise: Movement;
  readonly scale: Scale;
}

export interface Range {
  readonly fall: Leeway;
  readonly rise: Leeway;
}

export interface RangeTask {
  readonly model: Model;
  readonly best: Solution;
  readonly caution: number;
  /** In the order in which they should be found. */
  readonly estimates: readonly Estimate[];
  /** Told of each range once both its sides are done. */
  readonly onRange?: (range: Range, index: number) => void;
}

function plansMet({ outcomes: { points, region } }: Problem): Plan[] {
  return points.filter(({ isRay }) => !isRay).map(({ x }) => unscale(x, region.model));
}

/** Solves on the problem's own warm LP, or on the sweep's where the rows move too. */
function moveSolver(
  { model, best, caution }: RangeTask,
  problem: Problem,
  sweep: Sweep,
  resources: Resources,
): Field["solveMoved"] {
  const late = { outcome: new Unsolvable({ kind: "time-limit" }) };
  return (movement, by, span) => {
    if (performance.now() > resources.deadline) return late;
    if (movement.rows.length > 0)
      return { outcome: sweep.solve(movedModel(model, movement, by, span), by) };
    const objective = movedObjective(model.objective, movement, by);
    try {
      const moved = withObjective(problem, objective, best.plan, caution);
      return { outcome: solveProblem(moved, caution), met: () => plansMet(moved) };
    } catch (error) {
      if (error instanceof Unsolvable) return { outcome: error };
      if (error instanceof TimeUp) return late;
      if (!(error instanceof EngineTrouble)) throw error;
      release(problem);
      return { outcome: outcomeOf(() => solve({ ...model, objective }, caution, resources)) };
    }
  };
}

/** Null where the numbers fail, or time runs out. */
function unlessTroubled<Result>(problem: Problem, task: () => Result): Result | null {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof EngineTrouble || error instanceof TimeUp)) throw error;
    release(problem);
    return null;
  }
}

/** The questions that cost one LP, and are asked only where that gives a plan. */
function gradientSteps(
  { model, best }: RangeTask,
  problem: Problem,
): Pick<Field, "furthest" | "losses"> {
  const { region } = problem.outcomes;
  const lossOf = (objective: Objective, gradient: number[]): Form =>
    combine(
      linearsOf(objective).map((linear) => scaleLinear(linear, region.model, -1)),
      gradient,
    );
  let losses: ArrayLike<number> | undefined;
  return {
    furthest(movement, by, gradient) {
      if (region.hasIntegers || movement.rows.length > 0) return null;
      const loss = lossOf(movedObjective(model.objective, movement, by), gradient);
      const extreme = unlessTroubled(problem, () => region.lowest(loss));
      const plan = extreme && unscale(extreme.x, region.model);
      return plan && extreme.isRay ? plan.map((step, j) => best.plan[j] + step) : plan;
    },
    losses(gradient) {
      if (region.hasIntegers) return [];
      losses ??=
        unlessTroubled(problem, () => region.reducedCosts(lossOf(model.objective, gradient)))?.map(
          (loss, j) => loss / region.model.units[j],
        ) ?? [];
      return losses;
    },
  };
}

function kinkSolver({ best, caution }: RangeTask, problem: Problem): Field["kinkLeaders"] {
  const denominatorSign = Math.sign(best.denominator.low);
  const widths = widthsOf(problem);
  return (movement, span, line) =>
    unlessTroubled(problem, () =>
      kinkLeaders(problem, widths, { movement, span, ...line, caution, denominatorSign }),
    );
}

/** One range for each estimate. What was not proven in time is "unknown". */
export function ranges(task: RangeTask, resources: Resources): Range[] {
  const { model, best, caution, estimates, onRange } = task;
  if (best.gap !== null) return estimates.map(() => ({ fall: UNKNOWN, rise: UNKNOWN }));
  const sides = estimates.map(({ fall, rise }) => [fall, rise]);
  const found = sides.map((pair) => pair.map((side) => evidentLeeway(model, best, side)));
  const rangeAt = (k: number): Range => ({
    fall: found[k][0] ?? UNKNOWN,
    rise: found[k][1] ?? UNKNOWN,
  });

  const rivals: Contender[] = [];
  const onRival = (rival: Contender): void => {
    if (breaches(model, rival.plan).length > 0) return;
    rivals.unshift(rival);
    rivals.length = Math.min(rivals.length, MOST_RIVALS);
  };
  // The gaps of the moved models would mean nothing to a user.
  const quiet = { ...resources, onGap: undefined, isRepeated: true };
  const sweep = new Sweep(caution, quiet);
  const searchAll = (problem: Problem): void => {
    const field = {
      model,
      best,
      caution,
      rivals,
      onRival,
      solveMoved: moveSolver(task, problem, sweep, quiet),
      ...gradientSteps(task, problem),
      kinkLeaders: kinkSolver(task, problem),
    };
    for (const [k, { scale }] of estimates.entries()) {
      if (performance.now() > resources.deadline) return;
      sides[k].forEach((side, s) => (found[k][s] ??= new LeewaySearch(field, side, scale).run()));
      onRange?.(rangeAt(k), k);
    }
  };
  try {
    outcomeOf(() => withProblem(model, quiet, searchAll));
  } finally {
    sweep.close();
  }
  return estimates.map((_, k) => rangeAt(k));
}
