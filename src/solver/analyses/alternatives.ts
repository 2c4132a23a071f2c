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
 *
 * Such rows pile up and slow every later solve, so after a few, parts differ in their bounds alone.
 * That makes more parts, but one is solved only if its relaxation could give the next plan.
 */
import { TimeUp } from "../../lp/engine";
import type { Resources } from "../feasible/lp-session";
import { outcomeOf, Unsolvable, type Diagnosis } from "../model/diagnosis";
import type { Model, Plan, Solution, Variable } from "../model/model";
import { scoreOf } from "../model/valuation";
import { scalarizationOf } from "../outcome/objective-pieces";
import { withProblem, type Problem } from "../problem";
import { findFirstPlan, relaxedBound } from "../search/start";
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
  /** Its best plan, or the diagnosis that its best score is only approached. Null until it is solved. */
  readonly outcome: Solution | Unsolvable | null;
  /** The score, then the midpoint, signed so that lower is better; or a bound on them. */
  readonly rank: readonly [number, number];
}

/** Scores this close, beside their size, are tied. A plan then goes before a mere limit. */
const TIE = 1e-12;
const MOST_ADDED_ROWS = 4;

export function partsWithout(
  plan: Plan,
  { variables }: Model,
  among: readonly number[] = [...variables.keys()],
  mayAddRow = true,
): Narrowing[] {
  const free = [...among].filter((j) => {
    const { type, min, max } = variables[j];
    return type !== "continuous" && Math.ceil(min) < Math.floor(max);
  });
  const isLowest = (j: number): boolean => plan[j] - 1 < variables[j].min;
  const isHighest = (j: number): boolean => plan[j] + 1 > variables[j].max;
  const indices = free.filter((j) => mayAddRow && (isLowest(j) || isHighest(j)));
  const values = indices.map((j) => (isLowest(j) ? 1 : -1));
  const limit = indices.reduce((sum, j, k) => sum + values[k] * plan[j], 1);
  const row = { name: "Another plan", indices, values, relation: ">=", limit } as const;
  const parts: Narrowing[] = indices.length > 0 ? [{ constraints: [row] }] : [];

  const held = variables.slice();
  const hold = (j: number): Variable => (held[j] = { ...held[j], min: plan[j], max: plan[j] });
  indices.forEach(hold);
  for (const j of free.filter((j) => !indices.includes(j))) {
    const sides = [!isLowest(j) && { max: plan[j] - 1 }, !isHighest(j) && { min: plan[j] + 1 }];
    for (const bound of sides.filter(Boolean))
      parts.push({ variables: held.map((each, k) => (k === j ? { ...each, ...bound } : each)) });
    hold(j);
  }
  return parts;
}

function boundedPart(problem: Problem, caution: number): Part | null {
  const bound = relaxedBound(problem.outcomes, scalarizationOf(caution));
  release(problem);
  return bound < Infinity ? { problem, outcome: null, rank: [bound, -Infinity] } : null;
}

function solvedPart(problem: Problem, caution: number): Part | null {
  const hasPlan = findFirstPlan(problem.outcomes, scalarizationOf(caution));
  const outcome = hasPlan && outcomeOf(() => solveProblem(problem, caution));
  release(problem);
  if (!outcome) return null;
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
  return Math.abs(a[0] - b[0]) > TIE * Math.min(Math.abs(a[0]), Math.abs(b[0]))
    ? a[0] < b[0]
    : a[1] < b[1];
}

/** Adds to `plans`, which holds the best plan. Throws `Unsolvable` where the next has no place. */
function listPlans(root: Problem, plans: Solution[], task: AlternativesTask): void {
  const { caution, count, onShare } = task;
  const open = new Set<Part>();
  const keep = (part: Part | null): unknown => part && open.add(part);
  const split = (parent: Problem, { plan }: Solution): void => {
    const mayAddRow =
      parent.model.constraints.length < root.model.constraints.length + MOST_ADDED_ROWS;
    for (const narrowing of partsWithout(plan, parent.model, task.among, mayAddRow))
      keep(boundedPart(narrowed(parent, narrowing), caution));
  };
  split(root, plans[0]);
  while (open.size > 0) {
    onShare?.(plans.length / count);
    const next = [...open].reduce((ahead, part) => (isAhead(part, ahead) ? part : ahead));
    open.delete(next);
    if (next.outcome instanceof Unsolvable) throw next.outcome;
    if (!next.outcome) keep(solvedPart(next.problem, caution));
    else if (plans.push(next.outcome) < count) split(next.problem, next.outcome);
    else return;
  }
}

/** `best` must be proven. It comes first, whatever ties with it. */
export function alternatives(task: AlternativesTask, resources: Resources): Alternatives {
  const { model, best, count } = task;
  let plans = [best];
  if (count === 1 || partsWithout(best.plan, model, task.among).length === 0)
    return { plans, stop: null };
  const quiet = { ...resources, onGap: undefined, isRepeated: true };
  const outcome = outcomeOf(() =>
    withProblem(model, quiet, (root) => listPlans(root, (plans = [best]), task)),
  );
  return { plans, stop: outcome instanceof Unsolvable ? outcome.diagnosis : null };
}
