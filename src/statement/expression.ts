/**
 * Parses an objective or the heading of a limit, and brings it to one sum over another.
 *
 *   statement = [name "="] sum
 *   sum       = product {("+" | "-") product}
 *   product   = operand {("*" | "/") operand}
 *   operand   = ("+" | "-") operand | number [quantity | "(" sum ")"] | quantity | "(" sum ")"
 */
import { formatList } from "../grid/format";
import { NO_COLUMN, type Expression, type Sum } from "./statement";
import {
  addSums,
  constantSum,
  factorOf,
  isZero,
  keyOf,
  multiplyTerms,
  scaleSum,
  sumOf,
  sumText,
} from "./sums";
import { tokensOf, type Lexicon, type Token } from "./tokens";

export type FaultCause = "unknown-name" | "syntax" | "product" | "sum-of-ratios" | "constant";

export interface Fault {
  readonly cause: FaultCause;
  readonly problem: string;
  readonly fix: string;
}

export type Parsed = {
  /** What stands before an equals sign. */
  readonly name: string | null;
  /** The quantities that were recognised, in order, even where there is a fault. */
  readonly named: readonly string[];
  /** Each run of words that is no quantity, number or operator. */
  readonly unknown: readonly string[];
} & (
  | { readonly expression: Expression; readonly fault: null }
  | { readonly expression: null; readonly fault: Fault }
);

type Quotient = Omit<Expression, "text">;

/** Far beyond any objective, and well within the call stack. */
const MOST_TOKENS = 1000;
const MOST_QUOTED = 60;
const EXAMPLE = "as in (Revenue - Cost) / Cost";

/** `trouble` completes a sentence about the expression. */
class Unreadable extends Error {
  constructor(
    readonly kind: FaultCause,
    readonly trouble: string,
    readonly fix: string,
  ) {
    super(trouble);
  }
}

function syntax(trouble: string): Unreadable {
  return new Unreadable("syntax", trouble, `Join names and numbers with + - * and /, ${EXAMPLE}.`);
}

function whole(numerator: Sum): Quotient {
  return { numerator, denominator: null };
}

/** The k for which a = k × b, or null. */
function multipleOf(a: Sum, b: Sum): number | null {
  const [first] = b.terms;
  const k = factorOf(a, keyOf(first)) / first.factor;
  return isZero(addSums(a, b, -k)) ? k : null;
}

function add(a: Quotient, b: Quotient, sign: number): Quotient {
  const denominator = a.denominator ?? b.denominator;
  if (!denominator) return whole(addSums(a.numerator, b.numerator, sign));
  const [left, right] = [a, b].map((part) => {
    const { terms, constant } = part.numerator;
    if (!part.denominator && terms.length === 0) return scaleSum(denominator, constant);
    const k = part.denominator && multipleOf(denominator, part.denominator);
    if (k) return scaleSum(part.numerator, k);
    throw new Unreadable(
      "sum-of-ratios",
      part.denominator
        ? "is a sum of ratios, and only one ratio can be solved."
        : `adds a ratio to ${sumText(part.numerator)}, and only one ratio can be solved.`,
      `Write one sum over another, with brackets around each, ${EXAMPLE}.`,
    );
  });
  return { numerator: addSums(left, right, sign), denominator };
}

function multiplySums(a: Sum, b: Sum): Sum {
  if (a.terms.length === 0) return scaleSum(b, a.constant);
  const inputsOf = ({ terms }: Sum): string[] => terms.flatMap(({ inputs = [] }) => inputs);
  const twice = inputsOf(a).find((name) => inputsOf(b).includes(name));
  if (twice) {
    throw new Unreadable(
      "product",
      `multiplies ${twice} by itself, and an input may stand only once in a product.`,
      "Make the product an input of its own.",
    );
  }
  const hasNoColumn = ({ terms }: Sum): boolean => terms.every((t) => t.quantity === NO_COLUMN);
  if (hasNoColumn(b)) return multiplyTerms(a, b);
  if (hasNoColumn(a)) return multiplyTerms(b, a);
  throw new Unreadable(
    "product",
    `multiplies ${sumText(a)} by ${sumText(b)}, and a product of quantities is not linear.`,
    "Multiply a quantity only by a number. For a product in each row, such as price times yield, give it a column of its own.",
  );
}

function quotient(a: Quotient, above: Sum | null, below: Sum | null): Quotient {
  const one = constantSum(1);
  const numerator = multiplySums(a.numerator, above ?? one);
  const denominator = multiplySums(a.denominator ?? one, below ?? one);
  if (isZero(denominator)) throw syntax("divides by 0.");
  if (denominator.terms.length > 0) return { numerator, denominator };
  return whole(scaleSum(numerator, 1 / denominator.constant));
}

const multiply = (a: Quotient, b: Quotient): Quotient => quotient(a, b.numerator, b.denominator);
const divide = (a: Quotient, b: Quotient): Quotient => quotient(a, b.denominator, b.numerator);

function evaluate(tokens: readonly Token[], { inputs }: Lexicon): Quotient {
  let at = 0;
  const take = (...kinds: Token["kind"][]): Token | null =>
    kinds.includes(tokens[at]?.kind) ? tokens[at++] : null;
  const unexpected = (): Unreadable => {
    const [before, token] = [tokens[at - 1], tokens[at]];
    if (!token) return syntax(before ? `ends with ${before.text}.` : "is empty.");
    if (!before) return syntax(`starts with ${token.text}.`);
    return syntax(`has ${token.text} straight after ${before.text}.`);
  };

  function operand(): Quotient {
    const sign = take("+", "-");
    if (sign) return multiply(whole(constantSum(sign.kind === "-" ? -1 : 1)), operand());
    const token = take("number", "name", "(");
    if (!token) throw unexpected();
    if (token.kind === "name" && inputs?.has(token.text))
      return whole(sumOf({ quantity: NO_COLUMN, factor: 1, inputs: [token.text] }));
    if (token.kind === "name") return whole(sumOf({ quantity: token.text, factor: 1 }));
    if (token.kind === "number") {
      const number = whole(constantSum(token.value));
      if (tokens[at]?.kind !== "name" && tokens[at]?.kind !== "(") return number;
      if (tokens[at - 2]?.kind === "/") {
        throw new Unreadable(
          "syntax",
          `divides by ${token.text} and what follows it, which can be read in two ways.`,
          "Write the * and the brackets out: for a cost per 100 km, 100 * Cost / Km.",
        );
      }
      return multiply(number, operand());
    }
    const inner = sum();
    if (take(")")) return inner;
    if (at < tokens.length) throw unexpected();
    throw new Unreadable("syntax", "has a bracket that is never closed.", `Close it, ${EXAMPLE}.`);
  }

  function product(): Quotient {
    let value = operand();
    for (let sign; (sign = take("*", "/"));)
      value = (sign.kind === "*" ? multiply : divide)(value, operand());
    return value;
  }

  function sum(): Quotient {
    let value = product();
    for (let sign; (sign = take("+", "-"));)
      value = add(value, product(), sign.kind === "-" ? -1 : 1);
    return value;
  }

  if (tokens.length > MOST_TOKENS) throw syntax("is too long.");
  const value = sum();
  if (take(")"))
    throw new Unreadable(
      "syntax",
      "closes a bracket that was never opened.",
      `Open it, ${EXAMPLE}.`,
    );
  if (at < tokens.length) throw unexpected();
  return value;
}

function checkUsable({ numerator, denominator }: Quotient): void {
  const sums = denominator ? [numerator, denominator] : [numerator];
  const numbers = sums.flatMap((sum) => [sum.constant, ...sum.terms.map(({ factor }) => factor)]);
  if (!numbers.every(Number.isFinite)) throw syntax("has a number that is too large.");
  if (denominator ? multipleOf(numerator, denominator) === null : numerator.terms.length > 0)
    return;
  throw new Unreadable(
    "constant",
    "is the same for every plan.",
    `Use the names of the table's quantities, ${EXAMPLE}.`,
  );
}

function textOf(tokens: readonly Token[]): string {
  const endsOperand = (token?: Token): boolean =>
    ["name", "number", "unknown", ")"].includes(token?.kind ?? "");
  return tokens
    .map(({ kind, text }, k) => {
      const before = tokens[k - 1];
      const followsSign = ["+", "-"].includes(before?.kind) && !endsOperand(tokens[k - 2]);
      return !before || before.kind === "(" || kind === ")" || followsSign ? text : ` ${text}`;
    })
    .join("");
}

/** Never throws: text that is no expression has a `fault`, and may be only a description. */
export function parseExpression(typed: string, lexicon: Lexicon): Parsed {
  const all = tokensOf(typed, lexicon);
  const equals = all.findIndex(({ kind }) => kind === "=");
  const tokens = all.slice(equals + 1);
  const textsOf = (kind: Token["kind"]): string[] => [
    ...new Set(tokens.flatMap((token) => (token.kind === kind ? token.text : []))),
  ];
  const name = equals > 0 ? typed.split(/[=＝]/)[0].replace(/\s+/g, " ").trim() : null;
  const found = { name, named: textsOf("name"), unknown: textsOf("unknown") };
  const text = textOf(tokens);
  try {
    if (found.unknown.length > 0) {
      const words = formatList(found.unknown.map((word) => `"${word.slice(0, MOST_QUOTED)}"`));
      throw new Unreadable(
        "unknown-name",
        `names ${words}, which the table does not have.`,
        `Use the table's own names: ${formatList([...new Set(lexicon.names.values())])}.`,
      );
    }
    const value = evaluate(tokens, lexicon);
    checkUsable(value);
    return { ...found, expression: { text, ...value }, fault: null };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const quoted = text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED - 1)}…` : text;
    const fault = { cause: error.kind, problem: `"${quoted}" ${error.trouble}`, fix: error.fix };
    return { ...found, expression: null, fault };
  }
}
