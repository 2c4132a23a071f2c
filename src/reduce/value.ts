/** A plan of the user's items, valued and checked from the statement alone. */
import type { Requirement } from "../solver/model/diagnosis";
import type { Interval } from "../solver/model/interval";
import type { Plan } from "../solver/model/model";
import { breaches, valuate } from "../solver/model/valuation";
import type { Statement } from "../statement/statement";
import { reduce } from "./reduce";

/** Null where the plan's denominator can be 0. */
export function intervalAt(statement: Statement, plan: Plan): Interval | null {
  const reduced = reduce(statement);
  const found = valuate(reduced.model.objective, reduced.lift(plan));
  return found && reduced.valuation(found).ratio;
}

export function brokenBy(statement: Statement, plan: Plan): Requirement[] {
  const reduced = reduce(statement);
  return reduced.origins(breaches(reduced.model, reduced.lift(plan)));
}
