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
import {
  NO_COLUMN,
  quantityNamed,
  type Expression,
  type Statement,
  type Sum,
  type Term,
} from "./statement";

export function constantSum(constant: number): Sum {
  return { terms: [], constant };
}

/** a + b, where 0.3 - 3 × 0.1 is 0. */
export function addExactly(a: number, b: number): number {
  return cancellingSum(a, b, ROUNDING);
}

/** The names that a term multiplies. */
export function factorsOf({ quantity, inputs = [] }: Term): string[] {
  return quantity === NO_COLUMN ? [...inputs] : [...inputs, quantity];
}

/** Equal for like terms. For a plain term it is the quantity's name. */
export function keyOf(term: Term): string {
  return term.inputs ? factorsOf(term).join("\n") : term.quantity;
}

export function factorOf(sum: Sum | null, key: string): number {
  return sum?.terms.find((term) => keyOf(term) === key)?.factor ?? 0;
}

export function sumOf({ quantity, factor, inputs = [] }: Term): Sum {
  if (inputs.length > 0) return { terms: [{ quantity, factor, inputs }], constant: 0 };
  if (quantity === NO_COLUMN) return constantSum(factor);
  return { terms: [{ quantity, factor }], constant: 0 };
}

/** a + factor × b */
export function addSums(a: Sum, b: Sum, factor = 1): Sum {
  const terms = new Map(a.terms.map((term) => [keyOf(term), term]));
  for (const term of b.terms) {
    const before = terms.get(keyOf(term))?.factor ?? 0;
    terms.set(keyOf(term), { ...term, factor: addExactly(before, factor * term.factor) });
  }
  return {
    terms: [...terms.values()].filter((term) => term.factor !== 0),
    constant: addExactly(a.constant, factor * b.constant),
  };
}

/** a × b, where b has no columns, and none of a's inputs. */
export function multiplyTerms(a: Sum, b: Sum): Sum {
  const own = [...a.terms, { quantity: NO_COLUMN, factor: a.constant }];
  return b.terms
    .flatMap((by) =>
      own.map(({ quantity, factor, inputs = [] }: Term) =>
        sumOf({ quantity, factor: factor * by.factor, inputs: [...inputs, ...by.inputs!].sort() }),
      ),
    )
    .reduce((all, product) => addSums(all, product), scaleSum(a, b.constant));
}

export function scaleSum(sum: Sum, factor: number): Sum {
  return addSums(constantSum(0), sum, factor);
}

export function isZero({ terms, constant }: Sum): boolean {
  return terms.length === 0 && constant === 0;
}

/** The sum, given one value for each quantity and input. */
export function sumAt({ terms, constant }: Sum, valueOf: (quantity: string) => number): number {
  const termAt = (term: Term): number =>
    factorsOf(term).reduce((product, name) => product * valueOf(name), term.factor);
  return terms.reduce((sum, term) => addExactly(sum, termAt(term)), constant);
}

/** The expression, given one value for each quantity. */
export function valueAt(expression: Expression, valueOf: (quantity: string) => number): number {
  const { numerator, denominator } = expression;
  return sumAt(numerator, valueOf) / (denominator ? sumAt(denominator, valueOf) : 1);
}

/** The least or the greatest that a sum of columns can be, as a function of the plan. */
export function endOf(statement: Statement, sum: Sum, end: "low" | "high"): Linear {
  const parts = sum.terms.map(({ quantity, factor }) => ({
    factor,
    linear: quantityNamed(statement, quantity)[factor > 0 === (end === "low") ? "low" : "high"],
  }));
  if (parts.length === 1 && parts[0].factor === 1 && sum.constant === 0) return parts[0].linear;
  const combined = (entry: (linear: Linear) => number, start: number): number =>
    parts.reduce((total, { factor, linear }) => addExactly(total, factor * entry(linear)), start);
  return {
    coefficients: [...statement.variables, ...(statement.portions ?? [])].map((_, j) =>
      combined((part) => part.coefficients[j], 0),
    ),
    constant: combined((part) => part.constant, sum.constant),
  };
}

/** "0.8 × Revenue − Cost" */
export function sumText({ terms, constant }: Sum): string {
  const parts = terms.map((term) => {
    const size = Math.abs(term.factor) === 1 ? [] : [formatNumber(Math.abs(term.factor))];
    return { factor: term.factor, text: [...size, ...factorsOf(term)].join(" × ") };
  });
  if (constant !== 0 || parts.length === 0)
    parts.push({ factor: constant, text: formatNumber(Math.abs(constant)) });
  return parts
    .map(({ factor, text }, k) => (factor < 0 ? (k ? " − " : "−") : k ? " + " : "") + text)
    .join("");
}

/** The sum's text, in brackets unless it is one name or one number: it can then stand anywhere. */
export function operandText(sum: Sum): string {
  const { terms, constant } = sum;
  const isName = terms.length === 1 && terms[0].factor === 1 && !terms[0].inputs && constant === 0;
  return isName || terms.length === 0 ? sumText(sum) : `(${sumText(sum)})`;
}
