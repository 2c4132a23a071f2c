/** The best plans that differ in their whole numbers. */
import { Failure, type FailureData } from "../grid/failure";
import { formatCount, formatList } from "../grid/format";
import { checkResultSize } from "../grid/size-limits";
import { alternatives as rankPlans } from "../solver/analyses/alternatives";
import type { Diagnosis } from "../solver/model/diagnosis";
import type { Solution } from "../solver/model/model";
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

function stopFailure(stop: Diagnosis, found: number, table: Table, context: Context): Failure {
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
      const task = { model, best, caution, count, onShare: context.onShare };
      const { plans, stop } = rankPlans(task, context.resources);
      const failure = stop && stopFailure(reduced.diagnosis(stop), plans.length, table, context);
      // In cells, a short list would say that there are no more.
      if (failure && context.isForCells) throw failure;
      const cutShort = failure && failure.toData();
      return { items, plans: plans.map((each) => reduced.solution(each)), cutShort };
    });
  },
  toCells: ({ items, plans }) => [
    [...HEADER, ...items],
    ...plans.map((each) => [each.ratio.low, each.ratio.high, each.case, each.score, ...each.plan]),
  ],
});
