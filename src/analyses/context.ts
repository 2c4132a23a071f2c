import type { Fallback } from "../lp/load-engine";
import { Unsolvable } from "../solver/model/diagnosis";
import type { Model, Solution } from "../solver/model/model";
import type { Resources } from "../solver/feasible/lp-session";
import { Failure } from "../grid/failure";
import type { Cell, Grid } from "../grid/cells";
import { readTable } from "../table/read/read-table";
import type { Table } from "../table/table";
import { checkLimitDenominators, failureOf, withDoubts } from "./failures";
import type { Progress } from "./job";

/** What a job has to work with. */
export interface Context {
  /** The address of the model's range. */
  readonly address: string | null;
  readonly resources: Resources;
  readonly timeLimitSeconds: number;
  /** Why the backup engine runs, where that is known. */
  readonly fallback: Fallback | null;
  readonly onShare: (share: number, ranges?: Progress["ranges"]) => void;
  /** Shares its result with other jobs on the same model. */
  readonly solve: (model: Model, caution: number) => Solution;
}

/** Runs a task on a table's model, and words any reason that the model has no answer. */
export function worded<Result>(table: Table, context: Context, task: () => Result): Result {
  try {
    checkLimitDenominators(table, context.resources);
    return task();
  } catch (error) {
    throw error instanceof Unsolvable ? failureOf(error.diagnosis, table, context) : error;
  }
}

export function withTable<Result>(
  grid: Grid,
  goal: Cell,
  context: Context,
  task: (table: Table) => Result,
): Result {
  const table = readTable(grid, { goal, address: context.address });
  try {
    return worded(table, context, () => task(table));
  } catch (error) {
    throw error instanceof Failure ? withDoubts(error, table) : error;
  }
}
