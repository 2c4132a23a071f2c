/** A model as its user stated it, as plain data. `reduce` turns it into the solver's model. */
import type { Interval } from "../solver/model/interval";
import type {
  EndFractions,
  Goal,
  Linear,
  Quantity,
  Relation,
  Variable,
} from "../solver/model/model";

export interface StatedQuantity extends Quantity {
  /** The most likely value of each estimate, where the table gives one. */
  readonly likely?: Linear;
}

export interface Term {
  /** The name of one of the statement's quantities. */
  readonly quantity: string;
  readonly factor: number;
}

/** Σ factor × quantity + constant. No quantity stands twice, and no factor is 0. */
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
  /** The variables with a coefficient other than 0 at either end, in rising order. */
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

export interface Statement {
  readonly goal: Goal;
  readonly variables: readonly Variable[];
  /** Those that the objective or a limit names, in the table's order, each under its own name. */
  readonly quantities: readonly StatedQuantity[];
  readonly objective: StatedObjective;
  readonly limits: readonly StatedLimit[];
}

/** A statement that has no reduction to the paper's problem. */
export class Irreducible extends Error {
  constructor(
    readonly problem: string,
    readonly fix: string,
    /** The limit at fault, or null for the objective. */
    readonly limit: number | null,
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

/** The names of the quantities in an expression, each once, the numerator's first. */
export function namesIn({ numerator, denominator }: Expression): string[] {
  const terms = [...numerator.terms, ...(denominator?.terms ?? [])];
  return [...new Set(terms.map(({ quantity }) => quantity))];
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
