import type { Interval } from "./interval";
import type { Plan } from "./model";

/** A constraint, or one of a variable's bounds or its type. `index` counts in the model's order. */
export interface Requirement {
  readonly part: "constraint" | "min" | "max" | "integer";
  readonly index: number;
}

export interface DenominatorWitness {
  readonly plan: Plan;
  readonly denominator: Interval;
}

/** How plans must move for the score to keep improving. */
export interface Escape {
  /** The variables that grow, and those that fall, without end. */
  readonly rising: readonly number[];
  readonly falling: readonly number[];
  /** Where there are none: the plan, with a denominator of 0, that is approached. */
  readonly towards: Plan | null;
}

/** Why a model has no answer, as data. The analyses put it into words. */
export type Diagnosis =
  | {
      readonly kind: "infeasible";
      readonly conflict: readonly Requirement[];
      /** False where a needless member may be left. */
      readonly minimal: boolean;
      /** True where the conflict exists only among integer plans. */
      readonly integerOnly: boolean;
    }
  | {
      readonly kind: "denominator-zero";
      /** One plan whose denominator holds 0, or two of opposite sign. */
      readonly witnesses: readonly DenominatorWitness[];
      /** In the first form, the end whose denominator it is. */
      readonly end: "low" | "high" | null;
    }
  | {
      readonly kind: "ends-cross";
      readonly plan: Plan;
      readonly low: number;
      readonly high: number;
    }
  | { readonly kind: "unbounded"; readonly escape: Escape }
  | { readonly kind: "not-attained"; readonly escape: Escape; readonly approached: Interval }
  | { readonly kind: "time-limit" }
  | { readonly kind: "numerical"; readonly badlyScaled: readonly number[] };

export class Unsolvable extends Error {
  constructor(readonly diagnosis: Diagnosis) {
    super(diagnosis.kind);
  }
}

/** The task's result, or why it has none. */
export function outcomeOf<Result>(task: () => Result): Result | Unsolvable {
  try {
    return task();
  } catch (error) {
    if (error instanceof Unsolvable) return error;
    throw error;
  }
}
