/** From a formula's range to the solver's model, and from a model with no answer to a `Failure`. */
import { Failure } from "../grid/failure";
import { reduce, type Reduced } from "../reduce/reduce";
import { solveOverCorners } from "../solver/corners/search";
import { Unsolvable } from "../solver/model/diagnosis";
import type { Solution } from "../solver/model/model";
import { NeedsMax } from "../solver/model/needs-max";
import { Irreducible, type Statement } from "../statement/statement";
import { readTable } from "../table/read/read-table";
import type { Table } from "../table/table";
import type { Arguments, Context } from "./analysis";
import { failureOf, withDoubts } from "./failures";
import { checkLimitDenominators, irreducibleFailure, needsMaxFailure } from "./refusals";

/** A bound on trial starts tight, which keeps the search quick, and is widened until it is proven. */
const REACHES = [2, 100, 10_000];

function worded(error: unknown, table: Table, context: Context): unknown {
  if (error instanceof NeedsMax) return needsMaxFailure(error.variable, table);
  if (error instanceof Irreducible) return irreducibleFailure(error, table);
  return error instanceof Unsolvable ? failureOf(error.diagnosis, table, context) : error;
}

export function withReduced<Result>(
  table: Table,
  context: Context,
  task: (reduced: Reduced) => Result,
): Result {
  const { resources } = context;
  const attempt = ([reach, ...wider]: readonly number[]): Result => {
    const reduced = reduce(table.statement, { resources, reach });
    try {
      try {
        return task(reduced);
      } catch (error) {
        if (!(error instanceof Unsolvable)) throw error;
        throw failureOf(reduced.diagnosis(error.diagnosis), table, context);
      }
    } catch (error) {
      if (error instanceof NeedsMax && wider.length > 0) return attempt(wider);
      throw error;
    }
  };
  try {
    checkLimitDenominators(table, resources);
    return attempt(REACHES);
  } catch (error) {
    throw worded(error, table, context);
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

/** SOLVE's plan. */
export function bestOf(reduced: Reduced, caution: number, context: Context): Solution {
  return reduced.solution(context.solve(reduced.model, caution), caution);
}

/** A solved table, for asking what would happen if it were changed. */
export interface Trial {
  readonly table: Table;
  readonly best: Solution;
  readonly caution: number;
  readonly context: Context;
}

/** The best plan of a changed statement, which no other job will want. Limits may be added last. */
export function bestIf(
  { layout }: Table,
  statement: Statement,
  caution: number,
  context: Context,
): Solution | Failure {
  const resources = { ...context.resources, onGap: undefined };
  const corner = { row: 0, column: 0, rows: 1, columns: 1 };
  const constraints = statement.limits.map(
    (_, index) => layout.constraints[index] ?? { name: corner, limit: corner },
  );
  // Spreading the layout would run its checks.
  const table = {
    statement,
    layout: Object.create(layout, { constraints: { value: constraints } }),
  };
  try {
    return withReduced(table, context, (reduced) => {
      const best = reduced.solution(solveOverCorners(reduced.model, caution, resources), caution);
      if (best.gap !== null) throw new Unsolvable({ kind: "time-limit" });
      return best;
    });
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
