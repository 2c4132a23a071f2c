/**
 * One estimate of variable j, moving in one direction. After a move by δ ≥ 0,
 *
 *   total k  =  total k + δ · rates[k] · x_j        for the four totals pL, pU, qL, qU
 *   row i    =  row i   + δ · factor_i · x_j        for each limit that the estimate stands in
 *
 * with x_j = 1 for an estimate of the fixed row.
 */
import { activity, entriesOf } from "../../../lp/vectors";
import type { Interval } from "../../model/interval";
import type { Constraint, Linear, Model, Objective, Plan, Solution } from "../../model/model";
import { allowance, linearsOf } from "../../model/valuation";

export interface MovingRow {
  readonly index: number;
  readonly factor: number;
}

export interface Movement {
  /** Null for the fixed row. */
  readonly variable: number | null;
  /** In the order of `linearsOf`. */
  readonly rates: readonly number[];
  readonly rows: readonly MovingRow[];
  /** Where a move can spoil the model in a way that a solve does not see: whether it has. */
  readonly isRefused?: (by: number) => boolean;
}

export function amountIn(plan: Plan, { variable }: Movement): number {
  return variable === null ? 1 : plan[variable];
}

export function movedObjective(objective: Objective, movement: Movement, by: number): Objective {
  const { variable, rates } = movement;
  const [a, b, c, d] = linearsOf(objective).map((linear, k): Linear => {
    const step = rates[k] * by;
    if (step === 0) return linear;
    if (variable === null) return { ...linear, constant: linear.constant + step };
    const coefficients = linear.coefficients.slice();
    coefficients[variable] += step;
    return { ...linear, coefficients };
  });
  if (objective.form === "ends") {
    const [low, high] = [
      { numerator: a, denominator: c },
      { numerator: b, denominator: d },
    ];
    return { form: "ends", low, high };
  }
  const { numerator, denominator } = objective;
  return {
    form: "intervals",
    numerator: { ...numerator, low: a, high: b },
    denominator: denominator && { ...denominator, low: c, high: d },
  };
}

function movedRow(row: Constraint, variable: number | null, step: number): Constraint {
  if (variable === null) return { ...row, limit: row.limit - step };
  const entries = entriesOf(row);
  entries.set(variable, (entries.get(variable) ?? 0) + step);
  const kept = [...entries].filter(([, value]) => value !== 0).sort(([i], [j]) => i - j);
  return { ...row, indices: kept.map(([j]) => j), values: kept.map(([, value]) => value) };
}

/** The sides of a relation: 1 where activity must stay below the limit, −1 where above. */
function sidesOf({ relation }: Constraint): number[] {
  return relation === "=" ? [1, -1] : [relation === "<=" ? 1 : -1];
}

/** Whether the move loosens a row (1) or tightens it (−1) for every plan; else 0. */
function easingOf(model: Model, { variable }: Movement, { index, factor }: MovingRow): number {
  const sides = sidesOf(model.constraints[index]);
  const isSigned = variable !== null && model.variables[variable].min < 0;
  return isSigned || sides.length > 1 ? 0 : -Math.sign(sides[0] * factor);
}

/** With a `span` of moves, each row stands where it admits the most plans within that span. */
export function movedModel(model: Model, movement: Movement, by: number, span?: Interval): Model {
  const constraints = model.constraints.slice();
  for (const row of movement.rows) {
    const easing = easingOf(model, movement, row);
    const step = row.factor * (span && easing ? span[easing > 0 ? "high" : "low"] : by);
    constraints[row.index] = movedRow(constraints[row.index], movement.variable, step);
  }
  return { ...model, constraints, objective: movedObjective(model.objective, movement, by) };
}

/** The moves, `from` to `to`, after which a plan meets the moving rows. Empty if from > to. */
export function feasibleMoves(
  model: Model,
  plan: Plan,
  movement: Movement,
): { from: number; to: number } {
  let [from, to] = [0, Infinity];
  for (const { index, factor } of movement.rows) {
    const row = model.constraints[index];
    const room = row.limit - activity(row, plan);
    const isBinding = Math.abs(room) <= allowance(model, row, plan);
    for (const side of sidesOf(row)) {
      const slack = isBinding ? 0 : side * room;
      const rate = side * factor * amountIn(plan, movement);
      if (rate > 0) to = Math.min(to, slack / rate);
      else if (slack < 0) from = Math.max(from, rate < 0 ? slack / rate : Infinity);
    }
  }
  return { from, to };
}

/**
 * Whether the move may give a ratio to a plan that is left out for a denominator of 0. Such a plan
 * can lead after the slightest move, and fall behind after a large one.
 */
export function mayRevivePlans(model: Model, best: Solution, movement: Movement): boolean {
  const { variable, rates } = movement;
  const sign = Math.sign(best.denominator.low);
  return linearsOf(model.objective).some(({ coefficients, constant }, k) => {
    if (k < 2 || rates[k] === 0) return false;
    const isOneSigned =
      sign * constant >= 0 &&
      coefficients.every((q, j) => q === 0 || (sign * q > 0 && model.variables[j].min >= 0));
    return !isOneSigned || (constant === 0 && (variable === null || coefficients[variable] === 0));
  });
}

/**
 * Whether the move leaves the best plan alone, and plainly only helps (1) or only hinders (−1) any
 * plan that could rival it. A larger denominator draws a score towards 0, which hinders a score
 * beyond 0.
 */
function onlyPushes(way: 1 | -1, model: Model, best: Solution, movement: Movement): boolean {
  const { variable, rates, rows } = movement;
  if (model.objective.form === "ends" || variable === null) return false;
  if (best.plan[variable] !== 0 || model.variables[variable].min < 0) return false;
  const goal = model.goal === "max" ? 1 : -1;
  const sign = Math.sign(best.denominator.low);
  const [numerator, , denominator] = rates;
  const isDenominatorWithIt =
    way * sign * denominator < 0 &&
    goal * best.score >= 0 &&
    !mayRevivePlans(model, best, movement);
  return (
    way * goal * sign * numerator >= 0 &&
    (denominator === 0 || isDenominatorWithIt) &&
    rows.every((row) => easingOf(model, movement, row) === way)
  );
}

/** Whether the best plan plainly stays best, however far the move goes. */
export function isHarmless(model: Model, best: Solution, movement: Movement): boolean {
  return !movement.isRefused && onlyPushes(-1, model, best, movement);
}

/**
 * Whether a plan that has overtaken is sure to stay ahead as the move goes on. That is so if the
 * best plan's score stands still and each other's moves one way, or if each score is one fraction:
 * the sign of (p + aδx)(q* + bδx*) − (p* + aδx*)(q + bδx) is then linear in δ.
 */
export function leadsLast(model: Model, best: Solution, movement: Movement): boolean {
  if (movement.rows.length > 0) return onlyPushes(1, model, best, movement);
  if (model.objective.form === "ends" || mayRevivePlans(model, best, movement)) return false;
  const [numerator, , denominator] = movement.rates;
  if (amountIn(best.plan, movement) === 0 && numerator * denominator === 0) return true;
  const [, , low, high] = linearsOf(model.objective);
  return (
    low.constant === high.constant && low.coefficients.every((q, j) => q === high.coefficients[j])
  );
}
