import type { Interval, SignCase } from "./interval";

export type Goal = "max" | "min";
export type Relation = "<=" | ">=" | "=";
export type VariableType = "continuous" | "integer" | "binary";

/** One value per variable, in the model's order. */
export type Plan = readonly number[];

export interface Variable {
  readonly name: string;
  /** May be -Infinity. Below 0 only where all the variable's coefficients are certain. */
  readonly min: number;
  /** May be Infinity. A binary variable's bounds already lie within 0 and 1. */
  readonly max: number;
  readonly type: VariableType;
}

/** A sparse row. Where the table has intervals, this holds their strictest ends. */
export interface Constraint {
  readonly name: string;
  /** The variables with a coefficient other than 0, in rising order. */
  readonly indices: readonly number[];
  readonly values: readonly number[];
  readonly relation: Relation;
  readonly limit: number;
}

/** coefficients · plan + constant */
export interface Linear {
  readonly coefficients: readonly number[];
  readonly constant: number;
}

/** A total such as Profit, of which each coefficient is known as a low and a high. */
export interface Quantity {
  readonly name: string;
  readonly low: Linear;
  readonly high: Linear;
}

export interface Fraction {
  readonly numerator: Linear;
  readonly denominator: Linear;
}

/** The paper's second form (equation 9). */
export interface IntervalRatio {
  readonly form: "intervals";
  readonly numerator: Quantity;
  /** Null where the table has one quantity: the denominator is then 1. */
  readonly denominator: Quantity | null;
}

/** The paper's first form (equation 8): each end of the result is its own fraction. */
export interface EndFractions {
  readonly form: "ends";
  readonly low: Fraction;
  readonly high: Fraction;
}

export type Objective = IntervalRatio | EndFractions;

export interface Model {
  readonly goal: Goal;
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
  readonly objective: Objective;
}

export type { SignCase };
export type CaseLabel = SignCase | "Form 1";

/** A plan, substituted into the model as typed. */
export interface Valuation {
  readonly plan: Plan;
  readonly ratio: Interval;
  readonly case: CaseLabel;
  /** In the first form, `low` and `high` are the totals of fL and of fU, in either order of size. */
  readonly numerator: Interval;
  readonly denominator: Interval;
}

export interface Solution extends Valuation {
  readonly score: number;
  /** Null when proven optimal; else the relative gap that was proven when time ran out. */
  readonly gap: number | null;
}
