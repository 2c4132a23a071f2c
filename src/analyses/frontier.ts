import { frontier } from "../solver/analyses/frontier";
import type { Cells } from "../grid/cells";
import type { JobArguments } from "./job";
import { readPointCount } from "./arguments";
import { withTable, type Context } from "./context";
import { checkResultSize } from "../grid/size-limits";
import { restoreValuation } from "../reduce/objective";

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
