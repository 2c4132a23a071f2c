/** Substitutes a plan into the model as typed. Nothing here depends on an engine. */
import { allowedExcess } from "../../lp/rows";
import { FEASIBILITY, MOST_INTEGER_SIZE } from "../../lp/tolerances";
import { activity } from "../../lp/vectors";
import { unlessCancelled } from "../rounding";
import { ROUNDING } from "../tolerances";
import type { Requirement } from "./diagnosis";
import { divide, holdsZero, signCase, type Interval } from "./interval";
import type {
  Constraint,
  Goal,
  IntervalRatio,
  Linear,
  Model,
  Objective,
  Plan,
  Quantity,
  Valuation,
} from "./model";

export function total({ coefficients, constant }: Linear, plan: Plan): number {
  let sum = constant;
  let size = Math.abs(constant);
  for (let j = 0; j < plan.length; j++) {
    const term = coefficients[j] * plan[j];
    sum += term;
    size += Math.abs(term);
  }
  return unlessCancelled(sum, size, ROUNDING);
}

/** The denominator, which is 1 where the table has none. */
export function denominatorOf({ numerator, denominator }: IntervalRatio): Quantity {
  if (denominator) return denominator;
  const one = { coefficients: numerator.low.coefficients.map(() => 0), constant: 1 };
  return { name: "1", low: one, high: one };
}

/** The numerator's low and high, then the denominator's; in the first form, those of fL and fU. */
export function linearsOf(objective: Objective): [Linear, Linear, Linear, Linear] {
  if (objective.form === "ends") {
    const { low, high } = objective;
    return [low.numerator, high.numerator, low.denominator, high.denominator];
  }
  const denominator = denominatorOf(objective);
  return [objective.numerator.low, objective.numerator.high, denominator.low, denominator.high];
}

export function totalsAt(
  objective: Objective,
  plan: Plan,
): Pick<Valuation, "numerator" | "denominator"> {
  const [a, b, c, d] = linearsOf(objective).map((linear) => total(linear, plan));
  return { numerator: { low: a, high: b }, denominator: { low: c, high: d } };
}

/** Null where the plan has no ratio, because its denominator can be 0. */
export function valuate(objective: Objective, plan: Plan): Valuation | null {
  const { numerator, denominator } = totalsAt(objective, plan);
  const isEnds = objective.form === "ends";
  if (isEnds ? denominator.low === 0 || denominator.high === 0 : holdsZero(denominator))
    return null;
  const { low, high } = isEnds
    ? { low: numerator.low / denominator.low, high: numerator.high / denominator.high }
    : divide(numerator, denominator);
  if (!Number.isFinite(low) || !Number.isFinite(high)) return null;
  const label = isEnds ? "Form 1" : signCase(numerator.low, numerator.high, denominator.low);
  // Adding 0 turns -0 into 0.
  return { plan, numerator, denominator, ratio: { low: low + 0, high: high + 0 }, case: label };
}

export function scoreOf({ low, high }: Interval, goal: Goal, caution: number): number {
  const [worst, best] = goal === "max" ? [low, high] : [high, low];
  return caution * worst + (1 - caution) * best;
}

/** How far a plan may miss a constraint and still meet it. */
export function allowance({ variables }: Model, constraint: Constraint, plan: Plan): number {
  return allowedExcess(constraint, plan, (j) => variables[j].type !== "continuous");
}

/** The plan with each value that passes for an integer made one: 1e-9 times an M of 1e9 is not 0. */
export function withExactIntegers({ variables }: Model, plan: Plan): Plan {
  return plan.map((value, j) =>
    variables[j].type !== "continuous" && Math.abs(value - Math.round(value)) <= FEASIBILITY
      ? Math.round(value) + 0
      : value,
  );
}

/** Everything that the plan breaks, constraints first. */
export function breaches(model: Model, typedPlan: Plan): Requirement[] {
  const { constraints, variables } = model;
  const plan = withExactIntegers(model, typedPlan);
  const broken: Requirement[] = [];
  constraints.forEach((constraint, index) => {
    const excess = activity(constraint, plan) - constraint.limit;
    const { relation } = constraint;
    const missed = relation === "=" ? Math.abs(excess) : relation === "<=" ? excess : -excess;
    if (!Number.isFinite(excess) || (missed > 0 && missed > allowance(model, constraint, plan)))
      broken.push({ part: "constraint", index });
  });
  variables.forEach(({ min, max, type }, index) => {
    const value = plan[index];
    const size = Math.min(Math.abs(value), type === "continuous" ? Infinity : MOST_INTEGER_SIZE);
    const allowed = FEASIBILITY * size;
    if (value < min - allowed) broken.push({ part: "min", index });
    if (value > max + allowed) broken.push({ part: "max", index });
    if (type !== "continuous" && !Number.isInteger(value)) broken.push({ part: "integer", index });
  });
  return broken;
}
