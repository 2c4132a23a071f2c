/** FRONTIER, EVALUATE and ALTERNATIVES for a model with corners, each shaped like its namesake. */
import { TimeUp } from "../../lp/engine";
import { partsWithout, type Alternatives, type AlternativesTask } from "../analyses/alternatives";
import { evaluate, type Verdict } from "../analyses/evaluate";
import type { Resources } from "../feasible/lp-session";
import { outcomeOf, Unsolvable } from "../model/diagnosis";
import type { Plan, Solution, Valuation } from "../model/model";
import { breaches } from "../model/valuation";
import { valuateCorners, type CornerModel } from "./corner-model";
import type { Point } from "./corner-problem";
import {
  boldestAbove,
  marginAt,
  nondominated,
  optimumOf,
  solveOverCorners,
  withCornerProblem,
} from "./search";

const isAhead = (a: Point, b: Point, end: "worst" | "best"): boolean =>
  a[end] > b[end] + 2 * marginAt(b);

export function cornerFrontier(
  model: CornerModel,
  count: number,
  resources: Resources,
  onShare?: (share: number) => void,
): Valuation[] {
  return withCornerProblem(model, resources, (problem) => {
    const [safest, boldest = safest] = [1, 0].slice(0, count).map((caution) => {
      const { point, gap } = optimumOf(problem, caution);
      if (gap !== null) throw new TimeUp();
      return point;
    });
    const points = [safest];
    for (let step = 1; step < count; step++) {
      onShare?.(step / count);
      const level = safest.worst + ((boldest.worst - safest.worst) * step) / (count - 1);
      const [bold] = step < count - 1 ? boldestAbove(problem, level) : [];
      const point = bold ? nondominated(problem, bold) : boldest;
      const last = points.at(-1)!;
      if (isAhead(last, point, "worst") && isAhead(point, last, "best")) points.push(point);
    }
    return points.map(({ plan }) => valuateCorners(model, plan)!);
  });
}

export function cornerVerdict(model: CornerModel, plan: Plan, resources: Resources): Verdict {
  const [own, broken] = [valuateCorners(model, plan), breaches(model, plan)];
  if (broken.length > 0) return { status: "breaks", own, broken };
  return withCornerProblem(model, resources, (problem) => {
    const start = problem.pointAt(plan);
    // Its denominator is 0 at every corner, which the first will tell.
    if (!own || !start) return evaluate(model, plan, resources);
    const other = nondominated(problem, start);
    return isAhead(other, start, "worst") || isAhead(other, start, "best")
      ? { status: "dominated", own, better: valuateCorners(model, other.plan) }
      : { status: "nondominated", own };
  });
}

export function cornerAlternatives(
  task: AlternativesTask & { readonly model: CornerModel },
  resources: Resources,
): Alternatives {
  const { caution, count, among, onShare } = task;
  const sign = task.model.goal === "max" ? -1 : 1;
  const plans = [task.best];
  const open: { model: CornerModel; best: Solution }[] = [];
  for (let last: typeof task | (typeof open)[0] | undefined = task; plans.length < count;) {
    onShare?.(plans.length / count);
    const parent = last.model;
    for (const narrowing of partsWithout(last.best.plan, parent, among)) {
      const constraints = [...parent.constraints, ...(narrowing.constraints ?? [])];
      const model = { ...parent, ...narrowing, constraints };
      const best = outcomeOf(() => solveOverCorners(model, caution, resources));
      if (best instanceof Unsolvable) {
        const { kind } = best.diagnosis;
        if (kind !== "infeasible" && kind !== "denominator-zero")
          return { plans, stop: best.diagnosis };
      } else if (best.gap !== null) return { plans, stop: { kind: "time-limit" } };
      else open.push({ model, best });
    }
    last = open.sort((a, b) => sign * (a.best.score - b.best.score)).shift();
    if (!last) break;
    plans.push(last.best);
  }
  return { plans, stop: null };
}
