/** ALTERNATIVES: the best plans that differ in their whole numbers. */
import { alternatives } from "../solver/analyses/alternatives";
import type { Diagnosis } from "../solver/model/diagnosis";
import { Failure } from "../grid/failure";
import type { Cells } from "../grid/cells";
import { checkResultSize } from "../grid/size-limits";
import { formatCount, formatList } from "../grid/format";
import type { Table } from "../table/table";
import { restoreSolution } from "../reduce/objective";
import { readCaution, readPlanCount } from "./arguments";
import { withTable, type Context } from "./context";
import type { NextBest } from "./decision-results";
import { failureOf } from "./failures";
import type { JobArguments } from "./job";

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
  const names = [...rising, ...falling].map((j) => table.model.variables[j].name);
  const cause = names.length > 0 ? `With no limit on ${formatList(names)}, each` : "Each";
  const problem = `No plan comes next after ${plans}. ${cause} of the others is beaten by yet another.`;
  return new Failure("not-attained", problem, `${failure.fix} Or ask for ${fewer}.`, failure.areas);
}

function nextBestOf(table: Table, count: number, caution: number, context: Context): NextBest {
  const { model, shift } = table;
  const best = context.solve(model, caution);
  if (best.gap !== null) {
    throw new Failure(
      "time-limit",
      `No plan could be proven best within the time limit of ${context.timeLimitSeconds} seconds, so none can be called next best.`,
      "SOLVE gives the best plan that was found. For a ranking, make the model smaller.",
    );
  }
  const task = { model, best, caution, count, onShare: context.onShare };
  const { plans, stop } = alternatives(task, context.resources);
  return {
    plans: plans.map((solution) => restoreSolution(shift, solution)),
    cutShort: stop && stopFailure(stop, plans.length, table, context).toData(),
  };
}

export function nextBest(
  [grid, countCell, goal, cautionCell]: JobArguments["nextBest"],
  context: Context,
): NextBest {
  const [count, caution] = [readPlanCount(countCell), readCaution(cautionCell)];
  return withTable(grid, goal, context, (table) => nextBestOf(table, count, caution, context));
}

export function alternativesCells(
  [grid, countCell, goal, cautionCell]: JobArguments["alternatives"],
  context: Context,
): Cells {
  const [count, caution] = [readPlanCount(countCell), readCaution(cautionCell)];
  return withTable(grid, goal, context, (table) => {
    const header = [...HEADER, ...table.model.variables.map(({ name }) => name)];
    checkResultSize(count + 1, header.length, "Ask for fewer plans.");
    const { plans, cutShort } = nextBestOf(table, count, caution, context);
    // A short list would say that there are no more.
    if (cutShort) throw Failure.fromData(cutShort);
    return [
      header,
      ...plans.map(({ ratio, case: label, score, plan }) => [
        ratio.low,
        ratio.high,
        label,
        score,
        ...plan,
      ]),
    ];
  });
}
