import type { Model } from "../solver/model/model";
import { reduceLimit } from "./limit-rows";
import { reduceObjective } from "./objective";
import type { Statement } from "../statement/statement";

/** A statement beside the solver's model of it. */
export interface Reduced {
  readonly statement: Statement;
  /** Its constraints are the statement's limits, one for one. */
  readonly model: Model;
  /** What the user's ratio exceeds the model's by: −1 for (Revenue − Cost) / Cost. */
  readonly shift: number;
}

/** Throws `Irreducible`. The model shares the statement's arrays wherever it can. */
export function reduce(statement: Statement): Reduced {
  const { goal, variables, limits } = statement;
  const { objective, shift } = reduceObjective(statement);
  const constraints = limits.map((limit, index) => reduceLimit(statement, limit, index));
  return { statement, model: { goal, variables, constraints, objective }, shift };
}
