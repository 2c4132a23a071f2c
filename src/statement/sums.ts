/**
 * Arithmetic on sums of quantities. A quantity has one value at a time, so like terms are
 * collected first; each quantity then stands once, and the sum's ends are exact:
 *
 *   low(Σ f·Q) = Σ f·(f > 0 ? Q.low : Q.high)      high(Σ f·Q) = Σ f·(f > 0 ? Q.high : Q.low)
 */
import type { Linear } from "../solver/model/model";
import { cancellingSum } from "../solver/rounding";
import { ROUNDING } from "../solver/tolerances";
import { formatNumber } from "../grid/format";
import { quantityNamed, type Expression, type Statement, type Sum } from "./statement";

export function constantSum(constant: number): Sum {
  return { terms: [], constant };
}

/** a + b, where 0.3 - 3 × 0.1 is 0. */
export function addExactly(a: number, b: number): number {
  return cancellingSum(a, b, ROUNDING);
}

export function factorOf(sum: Sum | null, quantity: string): number {
  return sum?.terms.find((term) => term.quantity === quantity)?.factor ?? 0;
}

/** a + factor × b */
export function addSums(a: Sum, b: Sum, factor = 1): Sum {
  const names = new Set([...a.terms, ...b.terms].map(({ quantity }) => quantity));
  const terms = [...names].map((quantity) => ({
    quantity,
    factor: addExactly(factorOf(a, quantity), factor * factorOf(b, quantity)),
  }));
  return {
    terms: terms.filter((term) => term.factor !== 0),
    constant: addExactly(a.constant, factor * b.constant),
  };
}

export function scaleSum(sum: Sum, factor: number): Sum {
  return addSums(constantSum(0), sum, factor);
}

export function isZero({ terms, constant }: Sum): boolean {
  return terms.length === 0 && constant === 0;
}

/** The sum, given one value for each quantity. */
export function sumAt({ terms, constant }: Sum, valueOf: (quantity: string) => number): number {
  return terms.reduce(
    (sum, term) => addExactly(sum, term.factor * valueOf(term.quantity)),
    constant,
  );
}

/** The expression, given one value for each quantity. */
export function valueAt(expression: Expression, valueOf: (quantity: string) => number): number {
  const { numerator, denominator } = expression;
  return sumAt(numerator, valueOf) / (denominator ? sumAt(denominator, valueOf) : 1);
}

/** The least or the greatest that a sum can be, as a function of the plan. */
export function endOf(statement: Statement, sum: Sum, end: "low" | "high"): Linear {
  const parts = sum.terms.map(({ quantity, factor }) => ({
    factor,
    linear: quantityNamed(statement, quantity)[factor > 0 === (end === "low") ? "low" : "high"],
  }));
  if (parts.length === 1 && parts[0].factor === 1 && sum.constant === 0) return parts[0].linear;
  const combined = (entry: (linear: Linear) => number, start: number): number =>
    parts.reduce((total, { factor, linear }) => addExactly(total, factor * entry(linear)), start);
  return {
    coefficients: statement.variables.map((_, j) => combined((part) => part.coefficients[j], 0)),
    constant: combined((part) => part.constant, sum.constant),
  };
}

/** "0.8 × Revenue − Cost" */
export function sumText({ terms, constant }: Sum): string {
  const parts = terms.map(({ quantity, factor }) => ({
    factor,
    text: Math.abs(factor) === 1 ? quantity : `${formatNumber(Math.abs(factor))} × ${quantity}`,
  }));
  if (constant !== 0 || parts.length === 0)
    parts.push({ factor: constant, text: formatNumber(Math.abs(constant)) });
  return parts
    .map(({ factor, text }, k) => (factor < 0 ? (k ? " − " : "−") : k ? " + " : "") + text)
    .join("");
}

/** The sum's text, in brackets unless it is one name or one number: it can then stand anywhere. */
export function operandText(sum: Sum): string {
  const { terms, constant } = sum;
  const isName = terms.length === 1 && terms[0].factor === 1 && constant === 0;
  return isName || terms.length === 0 ? sumText(sum) : `(${sumText(sum)})`;
}
