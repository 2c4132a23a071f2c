import type { Solution } from "../solver/model/model";
import type { FailureData } from "../grid/failure";
import type { Table } from "../table/table";

export interface Solved {
  readonly failure: null;
  readonly table: Table;
  readonly caution: number;
  /** The ratio and the score are the user's; the case and the totals are those of `table.model`. */
  readonly solution: Solution;
  /** As SOLVE shows it: "Optimal" or "Time limit: within 0.4%". */
  readonly status: string;
}

export interface Failed {
  readonly failure: FailureData;
  /** Null where the range could not be read. */
  readonly table: Table | null;
}

/** All that EXPLAIN and the task pane say about a model, as plain data. */
export type Description = Solved | Failed;
