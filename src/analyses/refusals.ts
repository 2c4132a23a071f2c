/** Words the refusals that only show once the model is being solved. */
import { Failure } from "../grid/failure";
import { formatNumber } from "../grid/format";
import { negativeDenominator } from "../reduce/limit-denominators";
import { limitLabel } from "../sentences/limits";
import type { Resources } from "../solver/feasible/lp-session";
import { itemAt } from "../statement/rules";
import type { Irreducible } from "../statement/statement";
import type { Table } from "../table/table";
import { located, withPlan } from "./failures";

export function needsMaxFailure(variable: number, table: Table): Failure {
  const item = itemAt(table.statement, variable);
  const { name } = table.statement.variables[item];
  const area = table.layout.variables[item].max ?? table.layout.variables[item].name;
  return new Failure(
    "input",
    `${name}${located(table, [area])} needs a Max: nothing in the table shows how large it can get, so no answer can be proven.`,
    `Give ${name} a Max, or add a limit that holds it back.`,
    [area],
  );
}

export function irreducibleFailure(
  { problem, fix, item, limit }: Irreducible,
  { layout }: Table,
): Failure {
  const source = item !== null ? layout.variables[item] : layout.constraints[limit ?? -1];
  return new Failure("input", problem, fix, source ? [source.name] : []);
}

/** Throws where a limit on a ratio or an average has a denominator that can be negative. */
export function checkLimitDenominators(table: Table, resources: Resources): void {
  const found = negativeDenominator(table.statement, resources);
  if (!found) return;
  const limit = table.statement.limits[found.limit];
  const area = table.layout.constraints[found.limit].name;
  const below = limit.average ? "sum of the variables" : "denominator";
  throw new Failure(
    "input",
    `The ${below} in ${limitLabel(limit)}${located(table, [area])} can be negative, which a limit does not allow: ${withPlan(table, found.plan)} it can be ${formatNumber(found.value)}.`,
    `Add a constraint that keeps the ${below} at 0 or more, or limit a total instead.`,
    [area],
  );
}
