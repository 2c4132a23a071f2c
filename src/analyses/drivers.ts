/** Which of the typed estimates is worth pinning down. */
import { drivers, type Driver } from "../solver/analyses/drivers";
import { Failure } from "../grid/failure";
import type { Cells } from "../grid/cells";
import { effectOf } from "../reduce/estimates";
import { namesIn, quantityNamed } from "../statement/statement";
import { readCaution } from "./arguments";
import { withTable, type Context } from "./context";
import type { JobArguments } from "./job";

export interface Influence extends Driver {
  /** The variable's name, or the fixed row's. */
  readonly row: string;
}

export function influencesOf(
  [grid, goal, cautionCell]: JobArguments["drivers"],
  context: Context,
): Influence[] {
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
    return drivers(ingredients, context.solve(model, caution)).map((driver) => ({
      ...driver,
      row:
        driver.variable === null
          ? (layout.fixedLabel ?? "Fixed")
          : model.variables[driver.variable].name,
    }));
  });
}

export function driversCells(args: JobArguments["drivers"], context: Context): Cells {
  const rows = influencesOf(args, context).map(
    ({ row, quantity, estimate, lowRises, highFalls }) => [
      row,
      quantity,
      estimate.low,
      estimate.high,
      lowRises + highFalls,
    ],
  );
  return [["Row", "Quantity", "Low", "High", "Narrows by"], ...rows];
}
