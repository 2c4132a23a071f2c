/** A closed, bounded interval, with `low <= high`. */
export interface Interval {
  readonly low: number;
  readonly high: number;
}

/** The partial order of definition 2.6. */
export type Order = "<" | ">" | "=" | "incomparable";

function hull(...values: number[]): Interval {
  return { low: Math.min(...values), high: Math.max(...values) };
}

export function holdsZero(a: Interval): boolean {
  return a.low <= 0 && a.high >= 0;
}

export function add(a: Interval, b: Interval): Interval {
  return { low: a.low + b.low, high: a.high + b.high };
}

export function subtract(a: Interval, b: Interval): Interval {
  return { low: a.low - b.high, high: a.high - b.low };
}

export function multiply(a: Interval, b: Interval): Interval {
  return hull(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high);
}

export type SignCase = "1(i)" | "1(ii)" | "1(iii)" | "2(i)" | "2(ii)" | "2(iii)";
export type End = keyof Interval;

/** Which end of the numerator is divided by which end of the denominator. */
export type Division = readonly [numerator: End, denominator: End];

/** Theorem 3.1: equations 13 to 16, and their mirror images for a negative numerator. */
export const DIVISIONS: Record<SignCase, Record<End, Division>> = {
  "1(i)": { low: ["low", "high"], high: ["high", "low"] },
  "1(ii)": { low: ["low", "low"], high: ["high", "low"] },
  "1(iii)": { low: ["low", "low"], high: ["high", "high"] },
  "2(i)": { low: ["high", "high"], high: ["low", "low"] },
  "2(ii)": { low: ["high", "high"], high: ["low", "high"] },
  "2(iii)": { low: ["high", "low"], high: ["low", "high"] },
};

/** For the numerator's two ends, over a denominator of the given sign. */
export function signCase(low: number, high: number, denominator: number): SignCase {
  if (low >= 0) return denominator > 0 ? "1(i)" : "2(i)";
  if (high > 0) return denominator > 0 ? "1(ii)" : "2(ii)";
  return denominator > 0 ? "1(iii)" : "2(iii)";
}

/** Equation 12. The divisor must not hold zero. */
export function divide(a: Interval, b: Interval): Interval {
  const { low, high } = DIVISIONS[signCase(a.low, a.high, b.low)];
  return hull(a[low[0]] / b[low[1]], a[high[0]] / b[high[1]]);
}

export function compare(a: Interval, b: Interval): Order {
  if (a.low === b.low && a.high === b.high) return "=";
  if (a.low <= b.low && a.high <= b.high) return "<";
  if (a.low >= b.low && a.high >= b.high) return ">";
  return "incomparable";
}
