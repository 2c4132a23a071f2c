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

/** Equation 12. The divisor must not hold zero. */
export function divide(a: Interval, b: Interval): Interval {
  return hull(a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high);
}

export function compare(a: Interval, b: Interval): Order {
  if (a.low === b.low && a.high === b.high) return "=";
  if (a.low <= b.low && a.high <= b.high) return "<";
  if (a.low >= b.low && a.high >= b.high) return ">";
  return "incomparable";
}
