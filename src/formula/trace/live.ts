// A live constant is a value that no changing cell affects, with the way to calculate it from the
// user's own cells. `live-text.ts` writes that as a formula.
import type { ErrorCell, SheetCell } from "../../grid/cells";
import { type Call, findCalls } from "../calls";

export interface ErrorValue extends ErrorCell {
  /** The first cell that shows this error. */
  readonly origin?: SheetCell;
}

/** Null is an empty cell or an omitted argument. */
export type Plain = number | string | boolean | null | ErrorValue;

export type Recipe =
  /** "frozen" does depend on cells, but its formula would be too long. */
  | { readonly op: "literal" | "frozen" }
  | { readonly op: "cell"; readonly cell: SheetCell }
  /** "text" is a function call; "infix" needs brackets beside an operator. */
  | { readonly op: "text" | "infix"; readonly text: string }
  | { readonly op: "scaled"; readonly factor: number; readonly of: Live<number> }
  | { readonly op: "+" | "*" | "/"; readonly a: Live<number>; readonly b: Live<number> };

export type Live<Value extends Plain = Plain> = Recipe & {
  readonly kind: "live";
  readonly value: Value;
  /** How many cells and numbers it is made of. */
  readonly size: number;
};

/** Excel allows 8,192 characters, and calls within calls 64 deep. The table adds a few of each. */
export const LONGEST_FORMULA = 8_000;
const DEEPEST_CALLS = 60;
/** No formula is made for a constant of more cells and numbers. */
export const LARGEST_RECIPE = 1_500;
/** A sum this small beside its parts is their rounding error, which Excel also takes for 0. */
const CANCELLED = 1e-15;

export function literal<Value extends Plain>(value: Value): Live<Value> {
  return { kind: "live", op: "literal", value, size: 1 };
}

export const ZERO = literal<number>(0);
export const ONE = literal<number>(1);
export const MINUS_ONE = literal<number>(-1);

export function inCell<Value extends Plain>(cell: SheetCell, value: Value): Live<Value> {
  return { kind: "live", op: "cell", value, size: 1, cell };
}

export function fitsInCell(text: string): boolean {
  if (text.length > LONGEST_FORMULA) return false;
  if (text.length < 3 * DEEPEST_CALLS || text.split("(").length <= DEEPEST_CALLS) return true;
  const depthOf = (call: Call | null): number =>
    call ? Number(call.name !== "") + depthOf(call.parent) : 0;
  return findCalls(text).every((call) => depthOf(call) <= DEEPEST_CALLS);
}

/** A value with its formula. Without one, or with one that no cell can hold, it is "frozen". */
export function written<Value extends Plain>(
  text: string | null,
  value: Value,
  op: "text" | "infix" = "text",
): Live<Value> {
  return text === null || !fitsInCell(text)
    ? { kind: "live", op: "frozen", value, size: Infinity }
    : { kind: "live", op, value, size: 1, text };
}

export function isError(value: Plain): value is ErrorValue {
  return typeof value === "object" && value !== null;
}

/** Whether it is 0 whatever the user types. */
export function isNothing(live: Live): boolean {
  return live.op === "literal" && live.value === 0;
}

function combine(
  op: "+" | "*" | "/",
  a: Live<number>,
  b: Live<number>,
  value: number,
): Live<number> {
  return { kind: "live", op, value, size: a.size + b.size, a, b };
}

export function operandsOf(live: Live): Live<number>[] {
  return live.op === "scaled" ? [live.of] : "a" in live ? [live.a, live.b] : [];
}

const factorOf = (live: Live<number>): number => (live.op === "scaled" ? live.factor : 1);
const baseOf = (live: Live<number>): Live<number> => (live.op === "scaled" ? live.of : live);

export function addNumbers(a: number, b: number): number {
  return Math.abs(a + b) <= CANCELLED * Math.abs(a) ? 0 : a + b;
}

export function scaled(factor: number, live: Live<number>): Live<number> {
  if (factor === 1) return live;
  if (factor === 0 || live.op === "literal") return literal(factor * live.value + 0);
  if (live.op === "scaled") return scaled(factor * live.factor, live.of);
  const value = factor * live.value + 0;
  return { kind: "live", op: "scaled", value, size: live.size, factor, of: live };
}

export function plus(a: Live<number>, b: Live<number>): Live<number> {
  if (isNothing(a)) return b;
  if (isNothing(b)) return a;
  const value = addNumbers(a.value, b.value);
  if (a.op === "literal" && b.op === "literal") return literal(value);
  // a + a is 2a, so a cost that is added in each of 500 periods stays one term.
  if (baseOf(a) === baseOf(b)) return scaled(addNumbers(factorOf(a), factorOf(b)), baseOf(a));
  return combine("+", a, b, value);
}

export function minus(a: Live<number>, b: Live<number>): Live<number> {
  return plus(a, scaled(-1, b));
}

export function times(a: Live<number>, b: Live<number>): Live<number> {
  if (a.op === "literal") return scaled(a.value, b);
  if (b.op === "literal") return scaled(b.value, a);
  const [x, y] = [baseOf(a), baseOf(b)];
  return scaled(factorOf(a) * factorOf(b), combine("*", x, y, x.value * y.value + 0));
}

/** `b` is not 0. */
export function over(a: Live<number>, b: Live<number>): Live<number> {
  if (isNothing(a)) return a;
  if (b.op !== "literal") return combine("/", a, b, a.value / b.value + 0);
  return a.op === "literal" ? literal(a.value / b.value) : scaled(1 / b.value, a);
}
