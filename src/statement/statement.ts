/** A model as its user stated it, as plain data. `reduce` turns it into the solver's model. */
import type { Interval } from "../solver/model/interval";
import type {
  EndFractions,
  Goal,
  Linear,
  Plan,
  Quantity,
  Relation,
  Variable,
} from "../solver/model/model";

/** A column of figures: one for each item, and then one for each portion. */
export interface StatedQuantity extends Quantity {
  /** The most likely value of each estimate, where the table gives one. */
  readonly likely?: Linear;
  /** The header of its set-up figures, such as "Setup cost". Its own name if it has no others. */
  readonly onceLabel?: string;
}

/** The `quantity` of a term that is a product of inputs alone. */
export const NO_COLUMN = "";

export interface Term {
  /** The name of one of the statement's quantities or formulas. */
  readonly quantity: string;
  readonly factor: number;
  /** The inputs that also multiply it, each once, in the order of their names. */
  readonly inputs?: readonly string[];
}

/** Σ factor × quantity + constant. No two terms are alike, and no factor is 0. */
export interface Sum {
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** One sum, or one sum over another. */
export interface Expression {
  /** As typed, but with the quantities' own names, single spaces and the operators + - * /. */
  readonly text: string;
  readonly numerator: Sum;
  readonly denominator: Sum | null;
}

export interface SpelledObjective {
  readonly form: "expression";
  /** "ROI" in `ROI = (Revenue - Cost) / Cost`. */
  readonly name: string | null;
  readonly expression: Expression;
}

export type StatedObjective = SpelledObjective | EndFractions;

/** A constraint's own numbers, held sparsely. */
export interface Column {
  /** The items and portions with a figure other than 0 at either end, in rising order. */
  readonly indices: readonly number[];
  readonly low: readonly number[];
  /** The very same array as `low` where every coefficient is certain. */
  readonly high: readonly number[];
  /** The entry in the fixed row. */
  readonly fixed: Interval;
}

/** One side of a limit. A two-sided limit is two of these, with the same name and subject. */
export interface StatedLimit {
  readonly name: string;
  readonly subject: Column | Expression;
  /** Whether the subject is divided by the sum of all the variables. */
  readonly average: boolean;
  readonly relation: Relation;
  readonly limit: Interval;
}

/**
 * Figures of an item that do not count for each of its units. An item with tiers has all its
 * figures for units in them, from 0 upwards, and only zeros of its own.
 */
export type Portion =
  | { readonly kind: "set-up"; readonly item: number }
  | { readonly kind: "tier"; readonly item: number; readonly from: number };

/** An item is used when its amount is above 0. */
export type Rule =
  | { readonly kind: "batch"; readonly item: number; readonly least: number }
  | { readonly kind: "requires"; readonly item: number; readonly required: number }
  | {
      readonly kind: "group";
      /** Such as "Group North". The limit is on the number of its members that are used. */
      readonly name: string;
      readonly members: readonly number[];
      readonly relation: Relation;
      readonly limit: number;
    };

/** One uncertain number that many figures share. */
export interface Input extends Interval {
  readonly name: string;
  readonly likely: number | null;
}

/** A quantity that is worked out from others and from inputs: `Revenue = Home + Euro * Exports`. */
export interface Formula {
  readonly name: string;
  readonly sum: Sum;
}

export interface Statement {
  readonly goal: Goal;
  readonly variables: readonly Variable[];
  /** Those that the objective, a limit or a formula names, in the table's order, each under its own name. */
  readonly quantities: readonly StatedQuantity[];
  readonly objective: StatedObjective;
  readonly limits: readonly StatedLimit[];
  readonly portions?: readonly Portion[];
  readonly rules?: readonly Rule[];
  readonly inputs?: readonly Input[];
  readonly formulas?: readonly Formula[];
  /** The user's own plans, to compare with. They do not affect the solve. */
  readonly plans?: readonly { readonly name: string; readonly plan: Plan }[];
}

/** A statement that has no reduction to the paper's problem. */
export class Irreducible extends Error {
  constructor(
    readonly problem: string,
    readonly fix: string,
    /** The limit at fault, or null for the objective or an item. */
    readonly limit: number | null,
    readonly item: number | null = null,
  ) {
    super(`${problem} ${fix}`);
  }
}

export function itemNames({ variables }: Statement): string[] {
  return variables.map(({ name }) => name);
}

export function isColumn(subject: Column | Expression): subject is Column {
  return "indices" in subject;
}

/** The expression for one quantity, or for one over another. */
export function plainExpression(above: string, below: string | null = null): Expression {
  const sum = (quantity: string): Sum => ({ terms: [{ quantity, factor: 1 }], constant: 0 });
  return {
    text: below === null ? above : `${above} / ${below}`,
    numerator: sum(above),
    denominator: below === null ? null : sum(below),
  };
}

/** The names of the quantities and formulas in an expression, each once, the numerator's first. */
export function namesIn({ numerator, denominator }: Expression): string[] {
  const terms = [...numerator.terms, ...(denominator?.terms ?? [])];
  return [...new Set(terms.map(({ quantity }) => quantity))].filter((name) => name !== NO_COLUMN);
}

export function quantityNamed({ quantities }: Statement, name: string): StatedQuantity {
  const found = quantities.find((quantity) => quantity.name === name);
  if (!found) throw new Error(`The statement has no quantity called ${name}.`);
  return found;
}

export function isUncertain({ low, high }: Quantity): boolean {
  return (
    low.constant !== high.constant ||
    low.coefficients.some((value, j) => value !== high.coefficients[j])
  );
}
