/** FRONTIER, LIMITS and DRIVERS as cells. */
import { drivers } from "../../solver/analyses/drivers";
import { frontier } from "../../solver/analyses/frontier";
import { limits } from "../../solver/analyses/limits";
import type { Cells } from "../grid/cells";
import { Failure } from "../failure";
import type { JobArguments } from "./job";
import { readCaution, readPointCount } from "./arguments";
import { withTable, type Context } from "./context";
import { withConstant } from "./failures";
import { checkResultSize } from "../limits";

/** A solve may have used up the time limit, and its plan still deserves its prices. */
const PRICING_GRACE_MS = 2000;

export function frontierCells(
  [grid, points, goal]: JobArguments["frontier"],
  context: Context,
): Cells {
  const count = readPointCount(points);
  return withTable(grid, goal, context, ({ model }) => {
    const header = ["Low", "High", "Case", ...model.variables.map(({ name }) => name)];
    checkResultSize(count + 1, header.length, "Ask for fewer points.");
    const plans = frontier(model, count, context.resources, context.onShare);
    return [
      header,
      ...plans.map(({ ratio, case: label, plan }) => [ratio.low, ratio.high, label, ...plan]),
    ];
  });
}

export function limitsCells(
  [grid, goal, cautionCell]: JobArguments["limits"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, ({ model, layout }) => {
    const { plan } = context.solve(model, caution);
    const deadline = Math.max(context.resources.deadline, performance.now() + PRICING_GRACE_MS);
    const rows = limits(model, plan, caution, { ...context.resources, deadline }).map(
      ({ used, slack, price }, index) => {
        const { name, relation, limit } = model.constraints[index];
        const asTyped = (value: number): number => withConstant(value, layout.constraints[index]);
        return [name, asTyped(used), relation, asTyped(limit), slack, price];
      },
    );
    return [["Constraint", "Used", "Relation", "Limit", "Slack", "Shadow price"], ...rows];
  });
}

export function driversCells(
  [grid, goal, cautionCell]: JobArguments["drivers"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, ({ model, layout }) => {
    if (model.objective.form === "ends") {
      throw new Failure(
        "input",
        "DRIVERS needs coefficients with a low and a high, but this table is in the first form (fL and fU).",
        "Use a table with columns such as Profit low, Profit high, Cost low and Cost high.",
      );
    }
    const rows = drivers(model.objective, context.solve(model, caution)).map(
      ({ variable, quantity, estimate, narrowsBy }) => {
        const row =
          variable === null ? (layout.fixedLabel ?? "Fixed") : model.variables[variable].name;
        return [row, quantity, estimate.low, estimate.high, narrowsBy];
      },
    );
    return [["Row", "Quantity", "Low", "High", "Narrows by"], ...rows];
  });
}
