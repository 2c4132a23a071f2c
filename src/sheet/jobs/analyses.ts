/** FRONTIER and DRIVERS as cells. */
import { drivers } from "../../solver/analyses/drivers";
import { frontier } from "../../solver/analyses/frontier";
import type { Cells } from "../grid/cells";
import { Failure } from "../failure";
import type { JobArguments } from "./job";
import { readCaution, readPointCount } from "./arguments";
import { withTable, type Context } from "./context";
import { checkResultSize } from "../limits";
import { effectOf } from "../terms/estimates";
import { restoreValuation } from "../terms/objective";
import { namesIn, quantityNamed } from "../terms/statement";

export function frontierCells(
  [grid, points, goal]: JobArguments["frontier"],
  context: Context,
): Cells {
  const count = readPointCount(points);
  return withTable(grid, goal, context, ({ model, shift }) => {
    const header = ["Low", "High", "Case", ...model.variables.map(({ name }) => name)];
    checkResultSize(count + 1, header.length, "Ask for fewer points.");
    const plans = frontier(model, count, context.resources, context.onShare).map((found) =>
      restoreValuation(shift, found),
    );
    return [
      header,
      ...plans.map(({ ratio, case: label, plan }) => [ratio.low, ratio.high, label, ...plan]),
    ];
  });
}

export function driversCells(
  [grid, goal, cautionCell]: JobArguments["drivers"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, (table) => {
    const { statement, model, layout } = table;
    if (statement.objective.form === "ends") {
      throw new Failure(
        "input",
        "DRIVERS needs coefficients with a low and a high, but this table is in the first form (fL and fU).",
        "Use a table with columns such as Profit low, Profit high, Cost low and Cost high.",
      );
    }
    const ingredients = namesIn(statement.objective.expression).map((name) => {
      const { numerator, denominator } = effectOf(table, name);
      return { quantity: quantityNamed(statement, name), numerator, denominator };
    });
    const rows = drivers(ingredients, context.solve(model, caution)).map(
      ({ variable, quantity, estimate, narrowsBy }) => {
        const row =
          variable === null ? (layout.fixedLabel ?? "Fixed") : model.variables[variable].name;
        return [row, quantity, estimate.low, estimate.high, narrowsBy];
      },
    );
    return [["Row", "Quantity", "Low", "High", "Narrows by"], ...rows];
  });
}
