/**
 * The k best plans that differ in their integer variables, by Lawler's partitioning.
 *
 * Once a part's best plan v is listed, the rest of the part is split without a big M. With L and U
 * the integer variables that v holds at their lower and upper bounds, one new part has
 *
 *   Σ_L (x_j − lower_j) + Σ_U (upper_j − x_j) ≥ 1.
 *
 * The others keep L and U as in v, agree with v on the first few remaining integer variables, and
 * lie below or above it in the next. With binaries alone that is one solve for each plan.
 */
import { TimeUp } from "../../lp/engine";
import type { Resources } from "../feasible/lp-session";
import { outcomeOf, Unsolvable, type Diagnosis } from "../model/diagnosis";
import type { Model, Plan, Solution, Variable } from "../model/model";
import { scoreOf } from "../model/valuation";
import { withProblem, type Problem } from "../problem";
import { solveProblem } from "../solve";
import { narrowed, release, type Narrowing } from "./variants";

export interface Alternatives {
  readonly plans: readonly Solution[];
  /** Why the next plan could not be given, where one may exist. */
  readonly stop: Diagnosis | null;
}

export interface AlternativesTask {
  readonly model: Model;
  readonly best: Solution;
  readonly caution: number;
  readonly count: number;
  /** The whole-number variables in which plans must differ. By default, all. */
  readonly among?: readonly number[];
  readonly onShare?: (share: number) => void;
}

interface Part {
  readonly problem: Problem;
  /** Its best plan, or the diagnosis that its best score is only approached. */
  readonly outcome: Solution | Unsolvable;
  /** The score, then the midpoint, signed so that lower is better. */
  readonly rank: readonly [number, number];
}

/** Scores this close, beside their size, are tied. A plan then goes before a mere limit. */
const TIE = 1e-12;

export function partsWithout(
  plan: Plan,
  { variables }: Model,
  among: readonly number[] = [...variables.keys()],
): Narrowing[] {
  const free = [...among].filter((j) => {
    const { type, min, max } = variables[j];
    return type !== "continuous" && Math.ceil(min) < Math.floor(max);
  });
  const isLowest = (j: number): boolean => plan[j] - 1 < variables[j].min;
  const isHighest = (j: number): boolean => plan[j] + 1 > variables[j].max;
  const indices = free.filter((j) => isLowest(j) || isHighest(j));
  const values = indices.map((j) => (isLowest(j) ? 1 : -1));
  const limit = indices.reduce((sum, j, k) => sum + values[k] * plan[j], 1);
  const row = { name: "Another plan", indices, values, relation: ">=", limit } as const;
  const parts: Narrowing[] = indices.length > 0 ? [{ constraints: [row] }] : [];

  const held = variables.slice();
  const hold = (j: number): Variable => (held[j] = { ...held[j], min: plan[j], max: plan[j] });
  indices.forEach(hold);
  for (const j of free.filter((j) => !isLowest(j) && !isHighest(j))) {
    for (const bound of [{ max: plan[j] - 1 }, { min: plan[j] + 1 }])
      parts.push({ variables: held.map((each, k) => (k === j ? { ...each, ...bound } : each)) });
    hold(j);
  }
  return parts;
}

function solvePart(parent: Problem, narrowing: Narrowing, caution: number): Part | null {
  const problem = narrowed(parent, narrowing, caution);
  if (!problem) return null;
  const outcome = outcomeOf(() => solveProblem(problem, caution));
  release(problem);
  const { goal } = problem.model;
  const rankOf = (ratio: Solution["ratio"]): Part["rank"] => {
    const sign = goal === "max" ? -1 : 1;
    return [sign * scoreOf(ratio, goal, caution), sign * scoreOf(ratio, goal, 0.5)];
  };
  if (!(outcome instanceof Unsolvable)) {
    if (outcome.gap !== null) throw new TimeUp();
    return { problem, outcome, rank: rankOf(outcome.ratio) };
  }
  if (outcome.diagnosis.kind !== "not-attained") throw outcome;
  return { problem, outcome, rank: [rankOf(outcome.diagnosis.approached)[0], Infinity] };
}

function isAhead({ rank: a }: Part, { rank: b }: Part): boolean {
  return Math.abs(a[0] - b[0]) > TIE * Math.abs(b[0]) ? a[0] < b[0] : a[1] < b[1];
}

/** Adds to `plans`, which holds the best plan. Throws `Unsolvable` where the next has no place. */
function listPlans(root: Problem, plans: Solution[], task: AlternativesTask): void {
  const { caution, count, onShare } = task;
  const open = new Set<Part>();
  let parent = root;
  while (plans.length < count) {
    onShare?.(plans.length / count);
    for (const narrowing of partsWithout(plans[plans.length - 1].plan, parent.model, task.among)) {
      const part = solvePart(parent, narrowing, caution);
      if (part) open.add(part);
    }
    if (open.size === 0) return;
    const next = [...open].reduce((ahead, part) => (isAhead(part, ahead) ? part : ahead));
    if (next.outcome instanceof Unsolvable) throw next.outcome;
    open.delete(next);
    plans.push(next.outcome);
    parent = next.problem;
  }
}

/** `best` must be proven. It comes first, whatever ties with it. */
export function alternatives(task: AlternativesTask, resources: Resources): Alternatives {
  const { model, best, count } = task;
  let plans = [best];
  if (count === 1 || partsWithout(best.plan, model, task.among).length === 0)
    return { plans, stop: null };
  const quiet = { ...resources, onGap: undefined };
  const outcome = outcomeOf(() =>
    withProblem(model, quiet, (root) => listPlans(root, (plans = [best]), task)),
  );
  return { plans, stop: outcome instanceof Unsolvable ? outcome.diagnosis : null };
}
