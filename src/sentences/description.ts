import type { Solution } from "../solver/model/model";
import type { FailureData } from "../grid/failure";
import type { ShiftedObjective } from "../reduce/shift";
import type { Table } from "../table/table";

/** Its `objective` and `shift` are the paper's ratio, which the case and the totals belong to. */
export interface Solved extends ShiftedObjective {
  readonly failure: null;
  readonly table: Table;
  readonly caution: number;
  readonly solution: Solution;
}

export interface Failed {
  readonly failure: FailureData;
  /** Null where the range could not be read. */
  readonly table: Table | null;
}

/** All that EXPLAIN and the task pane say about a model, as plain data. */
export type Description = Solved | Failed;
