/**
 * The least score on a segment z(t) = (1 − t) a + t b, in closed form. A linear fraction's slope is
 * a constant over its denominator squared, so for a sum of two
 *
 *   score′(t) = s1 / qL(t)² + s2 / qU(t)²,
 *
 * which is 0 only where qL / qU = √(−s1 / s2). The minimum lies there or at an end.
 */
import { cancellingSum } from "../rounding";
import { NOISE, ON_PLANE } from "../tolerances";
import type { Fractions } from "./objective-pieces";
import { blend, Q_HIGH, Q_LOW, roundedDot, type Totals } from "./totals";

export interface SegmentMinimum {
  readonly value: number;
  /** The minimum lies at weightA · a + weightB · b. */
  readonly weightA: number;
  readonly weightB: number;
  /** True where it is only approached, at an end whose denominator is 0. */
  readonly isLimit: boolean;
}

function numerator(weights: Totals | null, totals: Totals): number {
  return weights ? roundedDot(weights, totals, NOISE) : 0;
}

/** NaN or infinite where a denominator in use is 0. */
export function scoreAt({ first, second }: Fractions, totals: Totals): number {
  return cancellingSum(
    first ? numerator(first, totals) / totals[Q_LOW] : 0,
    second ? numerator(second, totals) / totals[Q_HIGH] : 0,
    NOISE,
  );
}

/** The limit of the score on coming from `other` to `end`, where a denominator is 0. */
function limitAt({ first, second }: Fractions, end: Totals, other: Totals): number {
  let finite = 0;
  let pole = 0;
  for (const [weights, over] of [
    [first, Q_LOW],
    [second, Q_HIGH],
  ] as const) {
    if (!weights) continue;
    if (end[over] > 0) {
      finite += numerator(weights, end) / end[over];
    } else {
      finite += numerator(weights, other) / other[over];
      const residue = numerator(weights, end) / other[over];
      pole = Math.abs(pole + residue) <= ON_PLANE * Math.abs(residue) ? 0 : pole + residue;
    }
  }
  return pole === 0 ? finite : pole * Infinity;
}

/** Null where a denominator is 0 all along the segment. */
export function segmentMinimum(fractions: Fractions, a: Totals, b: Totals): SegmentMinimum | null {
  const { first, second } = fractions;
  if ((first && a[Q_LOW] <= 0 && b[Q_LOW] <= 0) || (second && a[Q_HIGH] <= 0 && b[Q_HIGH] <= 0))
    return null;
  const atEnd = (end: Totals, other: Totals, weightA: number): SegmentMinimum => {
    const isLimit = (first !== null && end[Q_LOW] <= 0) || (second !== null && end[Q_HIGH] <= 0);
    const value = isLimit ? limitAt(fractions, end, other) : scoreAt(fractions, end);
    return { value, weightA, weightB: 1 - weightA, isLimit };
  };
  const atA = atEnd(a, b, 1);
  const atB = atEnd(b, a, 0);
  const atEnds = atB.value < atA.value || (atB.value === atA.value && atA.isLimit) ? atB : atA;
  if (!first || !second) return atEnds;

  const firstSlope = numerator(first, b) * a[Q_LOW] - numerator(first, a) * b[Q_LOW];
  const secondSlope = numerator(second, b) * a[Q_HIGH] - numerator(second, a) * b[Q_HIGH];
  const proportion = Math.sqrt(-firstSlope / secondSlope);
  const offA = a[Q_LOW] - proportion * a[Q_HIGH];
  const offB = b[Q_LOW] - proportion * b[Q_HIGH];
  if (!(offA * offB < 0)) return atEnds;
  const [weightA, weightB] = [offB / (offB - offA), offA / (offA - offB)];
  const value = scoreAt(fractions, blend(weightA, a, weightB, b));
  return value < atEnds.value ? { value, weightA, weightB, isLimit: false } : atEnds;
}
