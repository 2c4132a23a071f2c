/** The least score on a straight line between two totals, in closed form. */
import type { Fractions } from "./objective-pieces";
import { blend, roundedDot, type Totals } from "./totals";

export interface SegmentMinimum {
  readonly value: number;
  /** The minimum lies at weightA · a + weightB · b. */
  readonly weightA: number;
  readonly weightB: number;
  /** True where it is only approached, at an end whose denominator is 0. */
  readonly isLimit: boolean;
}

function numerator(weights: Totals | null, totals: Totals): number {
  return weights ? roundedDot(weights, totals, 1e-14) : 0;
}

/** NaN or infinite where a denominator in use is 0. */
export function scoreAt({ first, second }: Fractions, totals: Totals): number {
  return (
    (first ? numerator(first, totals) / totals[2] : 0) +
    (second ? numerator(second, totals) / totals[3] : 0)
  );
}

/** The score on coming to `end` from `other`. */
function limitAt({ first, second }: Fractions, end: Totals, other: Totals): number {
  let finite = 0;
  let pole = 0;
  for (const [weights, over] of [
    [first, 2],
    [second, 3],
  ] as const) {
    if (!weights) continue;
    if (end[over] > 0) {
      finite += numerator(weights, end) / end[over];
    } else {
      finite += numerator(weights, other) / other[over];
      const residue = numerator(weights, end) / other[over];
      pole = Math.abs(pole + residue) <= 1e-13 * Math.abs(residue) ? 0 : pole + residue;
    }
  }
  return pole === 0 ? finite : pole * Infinity;
}

/** Null where a denominator is 0 all along the segment. */
export function segmentMinimum(fractions: Fractions, a: Totals, b: Totals): SegmentMinimum | null {
  const { first, second } = fractions;
  if ((first && a[2] <= 0 && b[2] <= 0) || (second && a[3] <= 0 && b[3] <= 0)) return null;
  const atEnd = (end: Totals, other: Totals, weightA: number): SegmentMinimum => {
    const isLimit = (first !== null && end[2] <= 0) || (second !== null && end[3] <= 0);
    const value = isLimit ? limitAt(fractions, end, other) : scoreAt(fractions, end);
    return { value, weightA, weightB: 1 - weightA, isLimit };
  };
  const [atA, atB] = [atEnd(a, b, 1), atEnd(b, a, 0)];
  const atEnds = atB.value < atA.value || (atB.value === atA.value && atA.isLimit) ? atB : atA;
  if (!first || !second) return atEnds;

  // Each fraction's slope is a constant over its denominator squared, so the two slopes cancel
  // where the denominators stand in one particular proportion.
  const firstSlope = numerator(first, b) * a[2] - numerator(first, a) * b[2];
  const secondSlope = numerator(second, b) * a[3] - numerator(second, a) * b[3];
  const proportion = Math.sqrt(-firstSlope / secondSlope);
  const [offA, offB] = [a[2] - proportion * a[3], b[2] - proportion * b[3]];
  if (!(offA * offB < 0)) return atEnds;
  const [weightA, weightB] = [offB / (offB - offA), offA / (offA - offB)];
  const value = scoreAt(fractions, blend(weightA, a, weightB, b));
  return value < atEnds.value ? { value, weightA, weightB, isLimit: false } : atEnds;
}
