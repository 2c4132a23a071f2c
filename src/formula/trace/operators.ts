// Excel's operators on constants, linear forms and ratios. Whatever has no such result is a Fault.
//
//   N/D + M/D = (N + M)/D     N/D + c = (N + cD)/D     (N/D) / (M/D) = N/M     N/D × D = N
import { quoteText } from "../syntax";
import { onOneBinary } from "./binaries";
import { type Form, formOf, isSameForm, type Summand, type Ratio, termsOf } from "./forms";
import {
  type ErrorValue,
  isError,
  isNothing,
  literal,
  type Live,
  MINUS_ONE,
  ONE,
  over,
  type Plain,
  plus,
  times,
  written,
  ZERO,
} from "./live";
import { numberText, operandText } from "./live-text";
import { callText, derived, Fault, type Scalar } from "./values";

export type Numeric = Live<number> | Form | Ratio;

const NUMBER_TEXT = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i;
/** Such as 1,5 or $20 or 3/4/2026. What number Excel makes of it depends on the user's region. */
const REGIONAL_FIGURE = /^[\s\p{Sc}(+-]*\d[\d\s\p{Sc}.,:/%)-]*$/u;
/** Such as 1-Feb-2026, März 26 or 9 PM, in English, German, French, Spanish or Portuguese. */
const DATE_IN_WORDS =
  /^(?=.*\d)[\d\s.,:/-]*(?:(?:jan|ene|f[eé][bv]|m[aä][riy]|mrz|a[pvb]r|ju[nli]|au[g]|ao[uû]|ago|se[pt]|o[cku]t|nov|d[eéi][cz])\p{L}*|[ap]m)[\d\s.,:/-]*(?:[ap]m)?$/iu;
/** Excel compares numbers to 15 digits. */
const EQUAL = 1e-15;

export function hasError(scalar: Scalar): scalar is Live<ErrorValue> {
  return scalar.kind === "live" && isError(scalar.value);
}

export function numberIn(text: string): number | null {
  const [, digits, percent] = NUMBER_TEXT.exec(text) ?? [];
  return digits === undefined ? null : Number(digits) / (percent ? 100 : 1);
}

/** Whether Excel would make a number of the text in some region. */
export function looksLikeNumber(text: string): boolean {
  return numberIn(text) !== null || REGIONAL_FIGURE.test(text) || DATE_IN_WORDS.test(text);
}

/** For text that Excel will take as a number if it can. Null where it cannot in any region. */
export function numberFromText(text: string): number | null {
  const number = numberIn(text);
  if (number === null && looksLikeNumber(text)) {
    throw new Fault("not followed", `takes the text ${quoteText(text)} as a number`);
  }
  return number;
}

const blanks = new WeakMap<Live, Live<number>>();

/** As arithmetic takes it: an empty cell is 0, TRUE is 1, and "5" is 5. */
export function numeric(scalar: Scalar): Numeric | Live<ErrorValue> {
  if (scalar.kind === "form" && scalar.isTruth) return formOf([{ weight: ONE, form: scalar }]);
  if (scalar.kind !== "live") return scalar;
  const { value } = scalar;
  if (typeof value === "number" || isError(value)) return scalar as Live<number>;
  if (typeof value === "boolean") return derived("IF", [scalar, ONE, ZERO], Number(value));
  if (value === null) {
    if (!blanks.has(scalar)) blanks.set(scalar, { ...scalar, value: 0 });
    return blanks.get(scalar)!;
  }
  const number = numberFromText(value);
  const origin = scalar.op === "cell" ? scalar.cell : undefined;
  const text = callText("VALUE", [operandText(scalar)]);
  return number === null ? written(text, { code: "#VALUE!", origin }) : written(text, number);
}

function ratioOf(numerator: Form, denominator: Form): Ratio {
  return { kind: "ratio", numerator, denominator, cell: null };
}

export function asForm(value: Live<number> | Form): Form {
  return value.kind === "form" ? value : formOf([], value);
}

function weighted(weight: Live<number>, value: Numeric): Numeric {
  if (value.kind === "live") return times(weight, value);
  if (value.kind === "form") return isNothing(weight) ? ZERO : formOf([{ weight, form: value }]);
  return ratioOf(formOf([{ weight, form: value.numerator }]), value.denominator);
}

/** A form whose changing cells cancel, such as `B3 - B3`, is a constant after all. */
function simplest(value: Numeric): Numeric {
  if (value.kind !== "form") return value;
  const { weights, constant } = termsOf(value);
  return weights.size === 0 ? constant : value;
}

export function sum(scalars: Iterable<Scalar>): Scalar {
  const summands: Summand[] = [];
  const ratios: Ratio[] = [];
  let constant = ZERO;
  for (const scalar of scalars) {
    const value = numeric(scalar);
    if (hasError(value)) return value;
    if (value.kind === "live") constant = plus(constant, value);
    else if (value.kind === "form") summands.push({ weight: ONE, form: value });
    else ratios.push(value);
  }
  const linear = summands.length === 0 ? constant : formOf(summands, constant);
  if (ratios.length === 0) return linear;

  const [{ denominator }] = ratios;
  const rest = simplest(linear);
  if (rest.kind !== "live") throw new Fault("not linear", "adds changing cells to a ratio of them");
  if (!ratios.every((ratio) => isSameForm(ratio.denominator, denominator))) {
    throw new Fault("not linear", "adds ratios that have different denominators");
  }
  const above = ratios.map(({ numerator }) => ({ weight: ONE, form: numerator }));
  return ratioOf(formOf([...above, { weight: rest, form: denominator }]), denominator);
}

function product(a: Numeric, b: Numeric): Numeric | null {
  if (a.kind === "live") return weighted(a, b);
  if (b.kind === "live") return weighted(b, a);
  for (const [x, y] of [
    [a, b],
    [b, a],
  ]) {
    if (x.kind !== "ratio" || !isSameForm(x.denominator, y.kind === "form" ? y : y.numerator))
      continue;
    return y.kind === "form" ? x.numerator : ratioOf(x.numerator, y.denominator);
  }
  return null;
}

export function multiply(left: Scalar, right: Scalar): Scalar {
  const [a, b] = [numeric(left), numeric(right)];
  if (hasError(a)) return a;
  if (hasError(b)) return b;
  const result = product(a, b) ?? product(simplest(a), simplest(b));
  if (!result) throw new Fault("not linear", "multiplies changing cells by each other");
  return result;
}

export function divide(left: Scalar, right: Scalar): Scalar {
  const [a, given] = [numeric(left), numeric(right)];
  if (hasError(a)) return a;
  if (hasError(given)) return given;
  const b = simplest(given);
  if (b.kind === "live") {
    const text = operandText(b);
    if (b.value === 0) return written(text && `1/${text}`, { code: "#DIV/0!" }, "infix");
    return a.kind === "live" ? over(a, b) : weighted(over(ONE, b), a);
  }
  const inverse = b.kind === "form" ? ratioOf(asForm(ONE), b) : ratioOf(b.denominator, b.numerator);
  if (b.kind === "form" && a.kind !== "ratio") return ratioOf(asForm(a), b);
  const result = product(a, inverse);
  if (!result) throw new Fault("not linear", "divides by changing cells more than once");
  return result;
}

export function subtract(left: Scalar, right: Scalar): Scalar {
  return sum([left, multiply(MINUS_ONE, right)]);
}

export function finite(value: number): number | ErrorValue {
  return Number.isFinite(value) ? value + 0 : { code: "#NUM!" };
}

function infix(operator: string, a: Live, b: Live, value: Plain): Live {
  if (a.op === "literal" && b.op === "literal") return literal(value);
  const [left, right] = [operandText(a), operandText(b)];
  return written(left && right && `${left}${operator}${right}`, value, "infix");
}

export function power(left: Scalar, right: Scalar): Scalar {
  const [a, b] = [numeric(left), numeric(right)];
  if (hasError(a)) return a;
  if (hasError(b)) return b;
  if (b.kind === "live" && b.op === "literal" && Math.abs(b.value) === 1) {
    return b.value === 1 ? a : divide(ONE, a);
  }
  if (a.kind === "live" && b.kind === "live") return infix("^", a, b, finite(a.value ** b.value));
  throw new Fault("not linear", "has a power of changing cells");
}

export function textIn(value: Exclude<Plain, ErrorValue>): string {
  if (typeof value === "number") return numberText(value);
  return typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "");
}

/** Excel's order: numbers, then text in any letter case, then FALSE and TRUE. */
export function order(a: Exclude<Plain, ErrorValue>, b: Exclude<Plain, ErrorValue>): number {
  const blankAs = (other: Plain): number | string | boolean =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [x, y] = [a ?? blankAs(b), b ?? blankAs(a)];
  const rank = (value: Plain): number => ["number", "string", "boolean"].indexOf(typeof value);
  if (typeof x !== typeof y) return rank(x) - rank(y);
  if (typeof x === "string") {
    return x === y ? 0 : x.localeCompare(y as string, "en", { sensitivity: "accent" });
  }
  const difference = Number(x) - Number(y);
  return Math.abs(difference) <= EQUAL * Math.abs(Number(x)) ? 0 : difference;
}

export const COMPARISONS: Readonly<Record<string, (order: number) => boolean>> = {
  "=": (order) => order === 0,
  "<>": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

const ARITHMETIC: Readonly<Record<string, (a: Scalar, b: Scalar) => Scalar>> = {
  "+": (a, b) => sum([a, b]),
  "-": subtract,
  "*": multiply,
  "/": divide,
  "^": power,
};

/** Any operator between two values. */
export function operate(operator: string, a: Scalar, b: Scalar): Scalar {
  if (operator in ARITHMETIC) return ARITHMETIC[operator](a, b);
  if (a.kind !== "live" || b.kind !== "live") {
    if (operator === "&") throw new Fault("not linear", "makes text of changing cells");
    return onOneBinary([a, b], ([x, y]) => operate(operator, x, y));
  }
  if (isError(a.value)) return a;
  if (isError(b.value)) return b;
  const value =
    operator === "&"
      ? textIn(a.value) + textIn(b.value)
      : COMPARISONS[operator](order(a.value, b.value));
  return infix(operator, a, b, value);
}
