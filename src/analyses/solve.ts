import type { Cells } from "../grid/cells";
import { objectiveLabel } from "../sentences/objective";
import { statusOf } from "../sentences/result";
import type { Valuation } from "../solver/model/model";
import { itemNames, type Statement } from "../statement/statement";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { bestOf, withModel } from "./with-model";

type Column = Cells[number];

/** Low, high, case, status and the plan. */
export function planCells({ ratio, case: label, plan }: Valuation, status: string): Column {
  return [ratio.low, ratio.high, label, status, ...plan];
}

/** Columns of `planCells`, beside their labels. */
export function labelled(statement: Statement, ...columns: Column[]): Cells {
  const name = objectiveLabel({ statement });
  const ends =
    statement.objective.form === "ends" ? ["Low", "High"] : [`${name} low`, `${name} high`];
  return [...ends, "Case", "Status", ...itemNames(statement)].map((label, row) => [
    label,
    ...columns.map((column) => column[row] ?? ""),
  ]);
}

export const solve = analysis({
  parameters: ["model", "goal", "caution"],
  help: "The best plan for a table or a Solver model in a .xlsx, .csv or .tsv file",
  run(args, context) {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced) => ({
      statement: reduced.statement,
      best: bestOf(reduced, caution, context),
    }));
  },
  toCells: ({ statement, best }) => labelled(statement, planCells(best, statusOf(best))),
});
