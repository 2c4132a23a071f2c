/** SOLVE and EVALUATE, which share their rows. */
import { evaluate } from "../solver/analyses/evaluate";
import type { Requirement } from "../solver/model/diagnosis";
import type { Plan, Solution, Valuation } from "../solver/model/model";
import type { Cells } from "../grid/cells";
import type { JobArguments } from "./job";
import { brokenLimitWords } from "../sentences/limits";
import { objectiveLabel } from "../sentences/objective";
import { restoreSolution, restoreValuation } from "../reduce/objective";
import type { Reduced } from "../reduce/reduce";
import type { Statement } from "../statement/statement";
import { readCaution, readPlan } from "./arguments";
import { withTable, type Context } from "./context";

type Column = Cells[number];

const MOST_BROKEN = 20;
const BOUND_WORDS = { min: "Min", max: "Max", integer: "Type" };

export function statusOf({ gap }: Solution): string {
  if (gap === null) return "Optimal";
  if (!Number.isFinite(gap)) return "Time limit: gap unknown";
  // Rounded up, so that the claim stays true.
  const step = 10 ** (Math.floor(Math.log10(Math.max(100 * gap, 1e-3))) - 1);
  const percent = Math.ceil((100 * gap) / step - 1e-9) * step;
  return `Time limit: within ${Number(percent.toPrecision(2))}%`;
}

function labels(table: Reduced): Column {
  const { objective, variables } = table.statement;
  const name = objectiveLabel(table);
  const ends = objective.form === "ends" ? ["Low", "High"] : [`${name} low`, `${name} high`];
  return [...ends, "Case", "Status", ...variables.map((variable) => variable.name)];
}

/** Low, high, case, status and the plan. */
export function planCells(valuation: Valuation, status: string): Column {
  return [valuation.ratio.low, valuation.ratio.high, valuation.case, status, ...valuation.plan];
}

function sideBySide(...columns: Column[]): Cells {
  return columns[0].map((_, row) => columns.map((column) => column[row] ?? ""));
}

export function solveCells(
  [grid, goal, cautionCell]: JobArguments["solve"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, (table) => {
    const solution = restoreSolution(table.shift, context.solve(table.model, caution));
    return sideBySide(labels(table), planCells(solution, statusOf(solution)));
  });
}

function breaksStatus(statement: Statement, plan: Plan, broken: readonly Requirement[]): string {
  const names = broken
    .slice(0, MOST_BROKEN)
    .map(({ part, index }) =>
      part === "constraint"
        ? brokenLimitWords(statement, statement.limits[index], plan)
        : `${statement.variables[index].name} ${BOUND_WORDS[part]}`,
    );
  const rest = broken.length > MOST_BROKEN ? ` and ${broken.length - MOST_BROKEN} more` : "";
  return `Breaks: ${[...new Set(names)].join(", ")}${rest}`;
}

export function evaluateCells(
  [grid, planGrid, goal]: JobArguments["evaluate"],
  context: Context,
): Cells {
  return withTable(grid, goal, context, (table) => {
    const { statement, model, shift } = table;
    const plan = readPlan(planGrid, model);
    const verdict = evaluate(model, plan, context.resources);
    const status =
      verdict.status === "breaks"
        ? breaksStatus(statement, plan, verdict.broken)
        : verdict.status === "dominated"
          ? "Dominated"
          : "Nondominated";
    const own = verdict.own
      ? planCells(restoreValuation(shift, verdict.own), status)
      : ["", "", "", status, ...plan];
    const better = verdict.status === "dominated" && verdict.better;
    return sideBySide(
      labels(table),
      own,
      better ? planCells(restoreValuation(shift, better), "Nondominated") : [],
    );
  });
}
