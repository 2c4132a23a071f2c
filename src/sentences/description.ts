import type { Interval } from "../solver/model/interval";
import type { Solution } from "../solver/model/model";
import type { FailureData } from "../grid/failure";
import type { ShiftedObjective } from "../reduce/shift";
import type { Table } from "../table/table";

export interface SizedPlan extends Pick<Solution, "plan" | "ratio" | "score"> {
  readonly size: Interval;
  /** The least size that it was asked to have. Null for SOLVE's plan. */
  readonly floor: number | null;
}

/** Its `objective` and `shift` are the paper's ratio, which the case and the totals belong to. */
export interface Solved extends ShiftedObjective {
  readonly failure: null;
  readonly table: Table;
  readonly caution: number;
  readonly solution: Solution;
  /** Whether an input pulls both ways, so that the ends are not the two totals divided. */
  readonly pullsBothWays: boolean;
  /** The best of the biggest plans, only where this one has under 80% of their size. */
  readonly biggest: SizedPlan | "unlimited" | null;
}

export interface Failed {
  readonly failure: FailureData;
  /** Null where the range could not be read. */
  readonly table: Table | null;
}

/** All that EXPLAIN and the task pane say about a model, as plain data. */
export type Description = Solved | Failed;
