/** The best plans that differ in their whole numbers, or in which items with rules they use. */
import { Failure, type FailureData } from "../grid/failure";
import { formatCount, formatList } from "../grid/format";
import { checkResultSize } from "../grid/size-limits";
import type { Reduced, StatedDiagnosis } from "../reduce/reduce";
import { alternatives as rankPlans, type AlternativesTask } from "../solver/analyses/alternatives";
import { cornerAlternatives } from "../solver/corners/analyses";
import { hasCorners } from "../solver/corners/corner-model";
import type { Solution } from "../solver/model/model";
import { NeedsMax } from "../solver/model/needs-max";
import { itemNames } from "../statement/statement";
import type { Table } from "../table/table";
import { analysis, type Context } from "./analysis";
import { readCaution, readCount } from "./arguments";
import { failureOf } from "./failures";
import { withModel } from "./with-model";

export interface Alternatives {
  readonly items: readonly string[];
  /** Best first, starting with SOLVE's plan. Each place in the order is proven. */
  readonly plans: readonly Solution[];
  /** Why the list stops short although more plans may exist. Null where it is complete. */
  readonly cutShort: FailureData | null;
}

const HEADER = ["Low", "High", "Case", "Score"];

function stopFailure(
  stop: StatedDiagnosis,
  found: number,
  table: Table,
  context: Context,
): Failure {
  const plans = found === 1 ? "the best plan" : `the best ${formatCount(found, "plan")}`;
  const fewer = formatCount(found, "plan");
  if (stop.kind === "time-limit") {
    const problem = `Only ${plans} could be proven within the time limit of ${context.timeLimitSeconds} seconds.`;
    return new Failure("time-limit", problem, `Ask for ${fewer}, or make the model smaller.`);
  }
  const failure = failureOf(stop, table, context);
  if (stop.kind !== "not-attained") return failure;
  const { rising, falling } = stop.escape;
  const names = [...rising, ...falling].map((j) => table.statement.variables[j].name);
  const cause = names.length > 0 ? `With no limit on ${formatList(names)}, each` : "Each";
  const problem = `No plan comes next after ${plans}. ${cause} of the others is beaten by yet another.`;
  return new Failure("not-attained", problem, `${failure.fix} Or ask for ${fewer}.`, failure.areas);
}

/** No more plans lie within a bound on trial, but some may lie beyond it. */
function openEnded(reduced: Reduced, found: number): Failure | null {
  try {
    reduced.checkTrialBounds(null, [0]);
    return null;
  } catch (error) {
    if (!(error instanceof NeedsMax)) throw error;
    const { name } = reduced.statement.variables[error.variable];
    const plans = formatCount(found, "plan");
    const problem = `Only ${plans} could be proven, as nothing shows how large ${name} can get.`;
    return new Failure("input", problem, `Give ${name} a Max, or ask for ${plans}.`);
  }
}

/** An item counted as used at an amount of 0 makes no other plan, so more are sought in its place. */
function rankChoices(
  reduced: Reduced,
  task: AlternativesTask,
  context: Context,
): ReturnType<typeof rankPlans> {
  const { model } = reduced;
  for (let count = task.count; ; count *= 2) {
    const found = hasCorners(model)
      ? cornerAlternatives({ ...task, model, count }, context.resources)
      : rankPlans({ ...task, count }, context.resources);
    const isReal = ({ plan }: Solution, k: number): boolean =>
      k === 0 || reduced.idleItems(plan).length === 0;
    const plans = found.plans.filter(isReal).slice(0, task.count);
    if (plans.length === task.count) return { plans, stop: null };
    if (found.plans.length < count) return { plans, stop: found.stop };
  }
}

export const alternatives = analysis({
  parameters: ["model", "count", "goal", "caution"],
  help: "The next-best plans in whole numbers [--count 5]",
  run(args, context): Alternatives {
    const [count, caution] = [readCount(args.count, "plans", 5), readCaution(args.caution)];
    return withModel(args, context, (reduced, table) => {
      const { model } = reduced;
      const items = itemNames(table.statement);
      if (context.isForCells)
        checkResultSize(count + 1, HEADER.length + items.length, "Ask for fewer plans.");
      const best = context.solve(model, caution);
      if (best.gap !== null) {
        throw new Failure(
          "time-limit",
          `No plan could be proven best within the time limit of ${context.timeLimitSeconds} seconds, so none can be called next best.`,
          "SOLVE gives the best plan that was found. For a ranking, make the model smaller.",
        );
      }
      const first = { ...best, plan: reduced.lift(reduced.solution(best, caution).plan) };
      const task = {
        model,
        best: first,
        caution,
        count,
        among: reduced.choices,
        onShare: context.onShare,
      };
      const { plans, stop } = rankChoices(reduced, task, context);
      const failure = stop
        ? stopFailure(reduced.diagnosis(stop), plans.length, table, context)
        : plans.length < count
          ? openEnded(reduced, plans.length)
          : null;
      // In cells, a short list would say that there are no more.
      if (failure && context.isForCells) throw failure;
      const cutShort = failure && failure.toData();
      return { items, plans: plans.map((each) => reduced.solution(each, caution)), cutShort };
    });
  },
  toCells: ({ items, plans }) => [
    [...HEADER, ...items],
    ...plans.map((each) => [each.ratio.low, each.ratio.high, each.case, each.score, ...each.plan]),
  ],
});
