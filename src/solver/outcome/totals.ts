/**
 * The outcome space. The score depends on a plan x only through four totals,
 *
 *   z = (pL(x), pU(x), qL(x), qU(x)),
 *
 * and not on their common scale. So the search works in three dimensions, whatever the model's size.
 */
import { cancellingSum, unlessCancelled } from "../rounding";
import { NOISE } from "../tolerances";

/** Two numerators, then two positive denominators; or the weights of a linear function of those. */
export type Totals = readonly [number, number, number, number];

/** In the first form, the low ones make up fL and the high ones fU. */
export const P_LOW = 0;
export const P_HIGH = 1;
export const Q_LOW = 2;
export const Q_HIGH = 3;

export type Denominator = typeof Q_LOW | typeof Q_HIGH;
export const DENOMINATORS: readonly Denominator[] = [Q_LOW, Q_HIGH];

export function hasDenominators(totals: Totals): boolean {
  return totals[Q_LOW] > 0 && totals[Q_HIGH] > 0;
}

export function unit(index: number, size = 1): Totals {
  return [
    index === 0 ? size : 0,
    index === 1 ? size : 0,
    index === 2 ? size : 0,
    index === 3 ? size : 0,
  ];
}

export const ZERO: Totals = [0, 0, 0, 0];

export function negated([a, b, c, d]: Totals): Totals {
  return [0 - a, 0 - b, 0 - c, 0 - d];
}

export function dot(a: Totals, b: Totals): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
}

/** The sum of the sizes of the terms of `dot`. */
export function dotSize(a: Totals, b: Totals): number {
  return (
    Math.abs(a[0] * b[0]) + Math.abs(a[1] * b[1]) + Math.abs(a[2] * b[2]) + Math.abs(a[3] * b[3])
  );
}

/** `dot`, or 0 where it is below the given share of its terms. */
export function roundedDot(a: Totals, b: Totals, rounding: number, sizes: Totals = b): number {
  return unlessCancelled(dot(a, b), dotSize(a, sizes), rounding);
}

/** weightA · a + weightB · b. Terms that cancel give exactly 0, which keeps signs trustworthy. */
export function blend(weightA: number, a: Totals, weightB: number, b: Totals): Totals {
  return [
    cancellingSum(weightA * a[0], weightB * b[0], NOISE),
    cancellingSum(weightA * a[1], weightB * b[1], NOISE),
    cancellingSum(weightA * a[2], weightB * b[2], NOISE),
    cancellingSum(weightA * a[3], weightB * b[3], NOISE),
  ];
}
