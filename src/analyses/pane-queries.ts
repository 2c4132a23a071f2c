import { occurringCases } from "../solver/analyses/cases";
import { hasCorners } from "../solver/corners/corner-model";
import { labelsAt } from "../table/read/locate-cell";
import { analysis } from "./analysis";
import { withModel } from "./with-model";

/** The cases that some feasible plan is in. None are sought where an input pulls both ways. */
export const cases = analysis({
  parameters: ["model", "goal"],
  run: (args, context) =>
    withModel(args, context, ({ model }) =>
      hasCorners(model) ? [] : occurringCases(model, context.resources),
    ),
});

/** How SWEEP names the cell at a position in the range, if it can vary it. */
export const labels = analysis({
  parameters: ["model", "goal", "row", "column"],
  run: ({ model, goal, row, column }, { address }) =>
    labelsAt(model, { goal, address }, { row: Number(row), column: Number(column) }),
});
