/** What the best plan earns, and each of the user's own plans. */
import { strictLimit } from "../reduce/limits";
import { reachedBy } from "../reduce/limit-usage";
import type { Origin } from "../reduce/draft";
import { brokenBy, intervalAt } from "../reduce/value";
import { brokenWords } from "../sentences/limits";
import { objectiveLabel } from "../sentences/objective";
import type { Interval } from "../solver/model/interval";
import type { Plan } from "../solver/model/model";
import { scoreOf } from "../solver/model/valuation";
import { totalAt } from "../statement/extremes";
import { namesIn, plainExpression, type Statement } from "../statement/statement";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { bestOf, withModel } from "./with-model";

export interface PlanTotals {
  readonly name: string;
  readonly plan: Plan;
  /** Both are null where the plan can divide by 0. */
  readonly ratio: Interval | null;
  readonly score: number | null;
  /** Each quantity that the objective names, in the order named. */
  readonly quantities: readonly (Interval & { readonly name: string })[];
  /** With how far it is missed, where that is a figure. */
  readonly broken: readonly { readonly name: string; readonly by: number | null }[];
}

function missedBy(statement: Statement, { part, index }: Origin, plan: Plan): number | null {
  if (part === "min" || part === "max")
    return Math.abs(plan[index] - statement.variables[index][part]);
  if (part !== "constraint") return null;
  const reached = reachedBy(statement, statement.limits[index], plan);
  return reached === null ? null : Math.abs(reached - strictLimit(statement.limits[index]));
}

export function totalsOf(
  statement: Statement,
  name: string,
  plan: Plan,
  caution: number,
): PlanTotals {
  const { objective, goal } = statement;
  const ratio = intervalAt(statement, plan);
  const names = objective.form === "ends" ? [] : namesIn(objective.expression);
  return {
    name,
    plan,
    ratio,
    score: ratio && scoreOf(ratio, goal, caution),
    quantities: names.map((each) => ({
      name: each,
      ...totalAt(statement, plainExpression(each).numerator, plan),
    })),
    broken: brokenBy(statement, plan).map((origin) => ({
      name: brokenWords(statement, origin, plan),
      by: missedBy(statement, origin, plan),
    })),
  };
}

export const totals = analysis({
  parameters: ["model", "goal", "caution"],
  help: "What the best plan earns, and each Plan column",
  run(args, context) {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced, table) => {
      const { statement } = table;
      const best = { name: "Best", plan: bestOf(reduced, caution, context).plan };
      return {
        objective: objectiveLabel(table),
        plans: [best, ...(statement.plans ?? [])].map(({ name, plan }) =>
          totalsOf(statement, name, plan, caution),
        ),
      };
    });
  },
  toCells: ({ objective, plans }) => [
    ["Plan", "Quantity", "Low", "High"],
    ...plans.flatMap(({ name, ratio, quantities }) => [
      [name, objective, ratio?.low ?? "", ratio?.high ?? ""],
      ...quantities.map((each) => [name, each.name, each.low, each.high]),
    ]),
  ],
});
