/** A model on its way down the chain of reductions, with the way back from each part of it. */
import type { Requirement } from "../solver/model/diagnosis";
import type { Constraint, Objective, Plan, Variable } from "../solver/model/model";
import type { Statement } from "../statement/statement";

export interface Row {
  readonly constraint: Constraint;
  /** What the user typed that this row enforces. Null where it only defines a helper. */
  readonly origin: Requirement | null;
}

/** A variable that a step adds. The user never sees it. */
export interface Helper extends Variable {
  /** Its one true value at a plan of the user's items, whatever slack the rows leave it. */
  readonly valueAt: (plan: Plan) => number;
}

export interface Draft {
  readonly statement: Statement;
  /** They follow the statement's items, in this order. */
  readonly helpers: readonly Helper[];
  readonly rows: readonly Row[];
  readonly objective: Objective;
  /** What the user's ratio exceeds the objective by: −1 for (Revenue − Cost) / Cost. */
  readonly shift: number;
}

export type Step = (draft: Draft) => Draft;
