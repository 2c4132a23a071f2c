/** Mixes of known plans and rays, and which of two is the better answer. */
import { measure, type Extreme } from "../feasible/linear-form";
import { fractionsOf, pieceAt, type Scalarization, type Ratio } from "./objective-pieces";
import { scoreAt } from "./segment";
import { blend, dotSize, ZERO, type Totals } from "./totals";

export interface Point extends Extreme {
  readonly totals: Totals;
  /** For each total, the sum of its terms' sizes. */
  readonly sizes: Totals;
}

export interface Part {
  readonly point: Point;
  readonly weight: number;
}

export interface Candidate {
  readonly parts: readonly Part[];
  readonly totals: Totals;
  readonly value: number;
  /** The size that the score would have if none of its terms cancelled. */
  readonly size: number;
  /** How much of the totals comes from plans and not from rays. 0 where it is only approached. */
  readonly finiteShare: number;
}

/** Relative gaps that the search closes, with room to spare below the promised 1e-9 and 1e-6. */
export const GAP = { continuous: 1e-10, whole: 1e-7 };
const NOISE = 1e-14;

export function toPoint({ forms }: Ratio, extreme: Extreme): Point {
  const [a, b, c, d] = forms.map((form) => measure(form, extreme));
  return {
    x: extreme.x,
    isRay: extreme.isRay,
    totals: [a.value, b.value, Math.max(0, c.value), Math.max(0, d.value)],
    sizes: [a.size, b.size, c.size, d.size],
  };
}

/** A plan with a ratio, as opposed to a ray or a plan that is left out. */
export function hasRatio({ isRay, totals }: Point): boolean {
  return !isRay && totals[2] > 0 && totals[3] > 0;
}

/** A plan whose totals are all 0, so that every multiple of a ray from it has the same ratio. */
export function isApex({ isRay, totals }: Point): boolean {
  return !isRay && totals.every((value) => value === 0);
}

function sumOf(parts: readonly Part[], of: (point: Point) => Totals): Totals {
  return parts.reduce((sum, { point, weight }) => blend(1, sum, weight, of(point)), ZERO);
}

function finiteShareOf(parts: readonly Part[], sizes: Totals): number {
  const plans = parts.filter(({ point }) => !point.isRay);
  if (plans.some(({ point }) => isApex(point))) return 1;
  return Math.max(...sumOf(plans, (point) => point.sizes).map((size, i) => size / sizes[i] || 0));
}

export function toCandidate(
  ratio: Ratio,
  scalarization: Scalarization,
  mix: readonly Part[],
): Candidate {
  const parts = mix.filter(({ weight }) => weight > 0);
  const totals = sumOf(parts, (point) => point.totals);
  const sizes = sumOf(parts, (point) => point.sizes);
  const fractions = fractionsOf(pieceAt(ratio, totals), scalarization);
  const { first, second } = fractions;
  return {
    parts,
    totals,
    value: scoreAt(fractions, totals),
    size:
      (first ? dotSize(first, sizes) / totals[2] : 0) +
      (second ? dotSize(second, sizes) / totals[3] : 0),
    finiteShare: totals[2] > 0 && totals[3] > 0 ? finiteShareOf(parts, sizes) : 0,
  };
}

/** What is approached on the way from `from` to `towards`, where a denominator is 0. */
export function limitCandidate(
  ratio: Ratio,
  scalarization: Scalarization,
  towards: readonly Part[],
  from: readonly Part[],
  value: number,
): Candidate {
  const near = from.map(({ point, weight }) => ({ point, weight: weight * 1e-30 }));
  const candidate = toCandidate(ratio, scalarization, [...towards, ...near]);
  return { ...candidate, value, size: Math.abs(value), finiteShare: 0 };
}

/** The parts of a limit that only show from where it is approached. */
export function wayOf({ parts }: Candidate): Part[] {
  const heaviest = Math.max(...parts.map(({ weight }) => weight));
  return parts.filter(({ weight }) => weight <= 1e-20 * heaviest);
}

/** Scores closer than this to the candidate's count as equal to it. */
export function tolerance({ value, size }: Candidate, gap: number): number {
  return Number.isFinite(value) ? gap * Math.abs(value) + 10 * NOISE * size : 0;
}

/**
 * A real plan wins a tie against one that is only approached. The tie must be closer the more of
 * it is ray, or any plan far enough along the ray would pass for the optimum.
 */
export function isBetter(challenger: Candidate, holder: Candidate | null): boolean {
  if (Number.isNaN(challenger.value) || challenger.value === Infinity) return false;
  if (!holder) return true;
  if (challenger.value === -Infinity || holder.value === -Infinity)
    return challenger.value < holder.value;
  const noise = NOISE * Math.min(challenger.size, holder.size);
  const lead = holder.value - challenger.value;
  const credit = ({ finiteShare }: Candidate): number => 100 * noise * finiteShare - noise;
  if (challenger.finiteShare > 0 && holder.finiteShare === 0) return lead >= -credit(challenger);
  if (challenger.finiteShare === 0 && holder.finiteShare > 0) return lead > credit(holder);
  return lead > noise;
}

/** The plan that a candidate with a finite share stands for, in scaled units. */
export function mixedPlan({ parts }: Candidate): Float64Array {
  const plans = parts.filter(({ point }) => !point.isRay);
  const planWeight = plans.reduce((sum, { weight }) => sum + weight, 0);
  const base = plans.reduce((a, b) => (b.weight > a.weight ? b : a)).point.x;
  // Adding differences leaves exact whatever all the plans agree on.
  const x = base.slice();
  for (const { point, weight } of parts) {
    const share = weight / planWeight;
    for (let j = 0; j < x.length; j++)
      x[j] += share * (point.isRay ? point.x[j] : point.x[j] - base[j]);
  }
  return x;
}
