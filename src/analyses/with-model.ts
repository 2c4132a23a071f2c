/** From a formula's range to the solver's model, and from a model with no answer to a `Failure`. */
import { Failure } from "../grid/failure";
import { reduce, type Reduced } from "../reduce/reduce";
import { Unsolvable } from "../solver/model/diagnosis";
import { readTable } from "../table/read/read-table";
import type { Table } from "../table/table";
import type { Arguments, Context } from "./analysis";
import { checkLimitDenominators, failureOf, withDoubts } from "./failures";

export function withReduced<Result>(
  table: Table,
  context: Context,
  task: (reduced: Reduced) => Result,
): Result {
  const reduced = reduce(table.statement);
  try {
    checkLimitDenominators(reduced, table, context.resources);
    return task(reduced);
  } catch (error) {
    if (!(error instanceof Unsolvable)) throw error;
    throw failureOf(reduced.diagnosis(error.diagnosis), table, context);
  }
}

export function withModel<Result>(
  { model, goal }: Arguments<"model" | "goal">,
  context: Context,
  task: (reduced: Reduced, table: Table) => Result,
): Result {
  const table = readTable(model, { goal, address: context.address });
  try {
    return withReduced(table, context, (reduced) => task(reduced, table));
  } catch (error) {
    throw error instanceof Failure ? withDoubts(error, table) : error;
  }
}
