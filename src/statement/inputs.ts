/** Sums with named formulas and inputs in them, and the plain sums that they come to. */
import {
  Irreducible,
  NO_COLUMN,
  type Expression,
  type Input,
  type Statement,
  type Sum,
} from "./statement";
import { addSums, constantSum, factorsOf, multiplyTerms, sumOf } from "./sums";

/** One value for each of some inputs or columns, by name. */
export type Corner = ReadonlyMap<string, number>;

export function hasInputs({ inputs = [], formulas = [] }: Statement): boolean {
  return inputs.length + formulas.length > 0;
}

/** The sum in columns and inputs alone. Within a formula, its own name means a column of that name. */
export function expandSum(statement: Statement, sum: Sum, within: readonly string[] = []): Sum {
  const { formulas = [], quantities } = statement;
  if (formulas.length === 0) return sum;
  return sum.terms.reduce((all, term) => {
    const name = term.quantity;
    const formula = formulas.find((each) => each.name === name);
    const isColumn = within.at(-1) === name && quantities.some((each) => each.name === name);
    if (!formula || isColumn) return addSums(all, sumOf(term));
    if (within.includes(name)) {
      throw new Irreducible(
        `The formula for ${name} depends on itself: ${[...within, name].join(" uses ")}.`,
        "Write it in columns and inputs, or in formulas that do not use it.",
        null,
      );
    }
    const inner = expandSum(statement, formula.sum, [...within, name]);
    const twice = inputsIn(statement, inner).find((input) => term.inputs?.includes(input.name));
    if (twice) {
      throw new Irreducible(
        `${twice.name} multiplies ${name}, whose formula has ${twice.name} in it already.`,
        "An input may stand only once in a product. Make the product an input of its own.",
        null,
      );
    }
    return addSums(all, multiplyTerms(inner, sumOf({ ...term, quantity: NO_COLUMN })));
  }, constantSum(sum.constant));
}

export function expand(statement: Statement, expression: Expression): Expression {
  const { text, numerator, denominator } = expression;
  return {
    text,
    numerator: expandSum(statement, numerator),
    denominator: denominator && expandSum(statement, denominator),
  };
}

/** The inputs of an expanded sum, in the table's order. */
export function inputsIn({ inputs = [] }: Statement, sum: Sum | null): Input[] {
  return inputs.filter(({ name }) => sum?.terms.some((term) => term.inputs?.includes(name)));
}

/** An expanded sum with the corner's inputs put in. Those that the corner lacks stay. */
export function sumAtCorner(sum: Sum, corner: Corner): Sum {
  return sum.terms.reduce((all, { quantity, factor, inputs = [] }) => {
    const known = inputs.reduce((product, name) => product * (corner.get(name) ?? 1), factor);
    const open = inputs.filter((name) => !corner.has(name));
    return addSums(all, sumOf({ quantity, factor: known, inputs: open }));
  }, constantSum(sum.constant));
}

/** How an expanded sum changes as one of its inputs or columns rises by 1. */
export function slopeOf(sum: Sum, name: string): Sum {
  return sum.terms
    .filter((term) => factorsOf(term).includes(name))
    .reduce((all, { quantity, factor, inputs = [] }) => {
      const others = inputs.filter((each) => each !== name);
      const column = quantity === name ? NO_COLUMN : quantity;
      return addSums(all, sumOf({ quantity: column, factor, inputs: others }));
    }, constantSum(0));
}

/** Every way to set each input to an end, each together with `settled`. */
export function cornersOf(inputs: readonly Input[], settled: Corner = new Map()): Corner[] {
  return inputs.reduce(
    (corners, { name, low, high }) =>
      corners.flatMap((corner) =>
        [...new Set([low, high])].map((end): Corner => new Map([...corner, [name, end]])),
      ),
    [settled],
  );
}
