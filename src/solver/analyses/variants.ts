/** Problems that differ a little from a prepared one, and start from what is known about it. */
import { FeasibleRegion } from "../feasible/feasible-region";
import { columnBounds, scaleNewRow } from "../feasible/scaling";
import type { Constraint, Objective, Plan, Variable } from "../model/model";
import { scalarizationOf } from "../outcome/objective-pieces";
import { prepare, type Problem } from "../problem";
import { carryOver } from "./carry-over";

/**
 * The same plans under another objective, on the same warm LP. The search starts from `plan`,
 * which must be feasible. Throws `Unsolvable` where the new denominator can be 0.
 */
export function withObjective(
  problem: Problem,
  objective: Objective,
  plan: Plan,
  caution: number,
): Problem {
  const model = { ...problem.model, objective };
  return prepare(model, problem.outcomes.region, caution, (outcomes) =>
    carryOver({ problem, plan }, { model, outcomes }, scalarizationOf(caution)),
  );
}

export interface Narrowing {
  /** Added to the model's own. */
  readonly constraints?: readonly Constraint[];
  /** In place of the model's own, with the same types and with bounds that are no wider. */
  readonly variables?: readonly Variable[];
}

/** The same objective on a part of the plans, perhaps empty. It keeps every cut and the known plans that remain. */
export function narrowed(
  { model, outcomes }: Problem,
  { constraints = [], variables = model.variables }: Narrowing,
): Problem {
  const narrow = { ...model, variables, constraints: [...model.constraints, ...constraints] };
  const { session, model: scaled } = outcomes.region;
  const region = new FeasibleRegion(session, {
    ...scaled,
    ...columnBounds(narrow, scaled.units),
    rows: [...scaled.rows, ...constraints.map((row) => scaleNewRow(row, scaled.units))],
  });
  return { model: narrow, outcomes: outcomes.narrowedTo(region) };
}

/** Frees the engine's memory before the analysis ends. The problem can still be asked again. */
export function release({ outcomes }: Problem): void {
  outcomes.region.close();
}
