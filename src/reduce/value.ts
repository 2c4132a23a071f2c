/** A plan of the user's items, valued and checked from the statement alone. */
import type { Interval } from "../solver/model/interval";
import type { Plan, Valuation } from "../solver/model/model";
import { breaches, valuate } from "../solver/model/valuation";
import { boxAt, extremesOf } from "../statement/extremes";
import { amountsOf } from "../statement/rules";
import type { Statement } from "../statement/statement";
import { modelOf, type Origin } from "./draft";
import { lift, originsOf, relax } from "./relax";
import { restoreInterval, shiftedObjective } from "./shift";

/** The ratio is the user's; the case and the totals are the paper's. Null where it can divide by 0. */
export function valuationAt(statement: Statement, plan: Plan): Valuation | null {
  const amounts = amountsOf(statement, plan);
  const { objective, shift } = shiftedObjective(statement, amounts);
  const found = valuate(objective, amounts);
  if (!found) return null;
  // An input on both sides has one value at a time, which the two totals do not show.
  const exact =
    statement.objective.form === "expression" && statement.inputs?.length
      ? extremesOf(statement, statement.objective.expression, boxAt(statement, amounts))
      : restoreInterval(shift, found.ratio);
  return exact && { ...found, plan, ratio: { low: exact.low, high: exact.high } };
}

export function intervalAt(statement: Statement, plan: Plan): Interval | null {
  return valuationAt(statement, plan)?.ratio ?? null;
}

export function brokenBy(statement: Statement, plan: Plan): Origin[] {
  const draft = relax(statement);
  return originsOf(draft, breaches(modelOf(draft), lift(draft, plan)));
}
