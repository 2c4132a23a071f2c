/** A model on its way down the chain of reductions, with the way back from each part of it. */
import type { CornerModel } from "../solver/corners/corner-model";
import type { Resources } from "../solver/feasible/lp-session";
import type { Requirement } from "../solver/model/diagnosis";
import type {
  Constraint,
  IntervalRatio,
  Linear,
  Model,
  Objective,
  Plan,
  Relation,
  Variable,
} from "../solver/model/model";
import type { Statement } from "../statement/statement";

/** Something that the user typed: a limit, a rule, or an item's bound or type. */
export type Origin = Requirement | { readonly part: "rule"; readonly index: number };

export interface Row {
  readonly constraint: Constraint;
  /** Null where the row only defines a helper, or follows from other rows. */
  readonly origin: Origin | null;
  /** The bound on an item that the row builds in: one that the limits imply, or one on trial. */
  readonly bound?: { readonly item: number; readonly most: number; readonly isTrial: boolean };
}

/** A variable that a step adds. The user never sees it. */
export interface Helper extends Variable {
  /** Its one true value at the statement's amounts, whatever slack the rows leave it. */
  readonly valueAt: (amounts: Plan) => number;
}

/** An amount that is 0 unless its flag is 1: the `width` units of an item that lie beyond `from`. */
export interface Switch {
  readonly amount: number;
  readonly flag: number;
  readonly item: number;
  readonly from: number;
  readonly width: number;
}

export interface Draft {
  readonly statement: Statement;
  /** They follow the statement's items, in this order. */
  readonly helpers: readonly Helper[];
  /** The first are the statement's limits, one for one. */
  readonly rows: readonly Row[];
  /** For each item with a rule on its use, the variable that is 1 if it is used. */
  readonly flags: ReadonlyMap<number, number>;
  /** Those that still lack their rows. */
  readonly switches: readonly Switch[];
  /** The items whose Max the rows imply. An engine is quicker if it is not told again. */
  readonly capped?: ReadonlySet<number>;
  /** One, or one for each corner of the inputs that pull both ways. */
  readonly objectives: readonly Objective[];
  /** What the user's ratio exceeds the objective by: −1 for (Revenue − Cost) / Cost. */
  readonly shift: number;
}

export interface Means {
  /** Without these no LP is run, and only what plain signs and bounds show is used. */
  readonly resources?: Resources;
  /** An item that nothing bounds is tried up to this many times its natural size. */
  readonly reach?: number;
}

export type Step = (draft: Draft, means: Means) => Draft;

/** With a 0 for each variable that was added after the form was made. */
export function padded(linear: Linear, count: number): Linear {
  const missing = count - linear.coefficients.length;
  if (missing === 0) return linear;
  return { ...linear, coefficients: [...linear.coefficients, ...new Array(missing).fill(0)] };
}

function paddedObjective(objective: Objective, count: number): Objective {
  const pad = <Key extends string, Pair extends Record<Key, Linear>>(
    pair: Pair,
    a: Key,
    b: Key,
  ): Pair => ({
    ...pair,
    [a]: padded(pair[a], count),
    [b]: padded(pair[b], count),
  });
  if (objective.form === "ends") {
    const [low, high] = [objective.low, objective.high].map((end) =>
      pad(end, "numerator", "denominator"),
    );
    return { form: "ends", low, high };
  }
  const { form, numerator, denominator } = objective;
  return {
    form,
    numerator: pad(numerator, "low", "high"),
    denominator: denominator && pad(denominator, "low", "high"),
  };
}

export function modelOf(draft: Draft): Model | CornerModel {
  const helpers = draft.helpers.map(({ name, min, max, type }) => ({ name, min, max, type }));
  const items = draft.statement.variables.map((item, j) =>
    draft.capped?.has(j) ? { ...item, max: Infinity } : item,
  );
  const variables = [...items, ...helpers];
  const corners = draft.objectives.map((each) => paddedObjective(each, variables.length));
  const constraints = draft.rows.map(({ constraint }) => constraint);
  const model = { goal: draft.statement.goal, variables, constraints, objective: corners[0] };
  if (corners.length === 1) return model;
  return { ...model, corners: corners as IntervalRatio[], shift: draft.shift };
}

/** Σ factor × variable, against a limit. A variable may stand in several terms. */
export function rowOf(
  terms: readonly (readonly [variable: number, factor: number])[],
  relation: Relation,
  limit: number,
  origin: Origin | null = null,
): Row {
  const factors = new Map<number, number>();
  for (const [j, factor] of terms) factors.set(j, (factors.get(j) ?? 0) + factor);
  const indices = [...factors.keys()].filter((j) => factors.get(j) !== 0).sort((a, b) => a - b);
  const values = indices.map((j) => factors.get(j)!);
  return { constraint: { name: "Rule", indices, values, relation, limit }, origin };
}

export function flagOf(name: string, isOn: (amounts: Plan) => boolean): Helper {
  return { name, min: 0, max: 1, type: "binary", valueAt: (amounts) => Number(isOn(amounts)) };
}

/** The least that a form can be within the bounds of the statement's items and portions. */
export function leastWithinBounds({ variables }: Statement, linear: Linear): number {
  return linear.coefficients.reduce((least, value, j) => {
    const { min, max } = variables[j] ?? { min: 0, max: Infinity };
    return value === 0 ? least : least + value * (value > 0 ? min : max);
  }, linear.constant);
}
