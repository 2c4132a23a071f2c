/**
 * A candidate is a mix  Σ w_k · point_k,  w >= 0,  of known plans and rays. As the score ignores
 * scale, it stands for the plan  (Σ w_k · x_k) / (the sum of the plans' weights).  With no weight
 * on a plan, or with a denominator of 0, it is a limit: a score that plans only approach.
 */
import { measure, type Extreme } from "../feasible/linear-form";
import { APPROACH_WEIGHT, NOISE } from "../tolerances";
import { fractionsOf, pieceAt, type Scalarization, type Ratio } from "./objective-pieces";
import { scoreAt } from "./segment";
import { blend, dotSize, hasDenominators, Q_HIGH, Q_LOW, ZERO, type Totals } from "./totals";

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
  /** How much of the totals comes from plans and not from rays. 0 for a limit. */
  readonly finiteShare: number;
}

/** The weights within one mix differ by less than this factor. */
const APPROACH_SPREAD = 1e10;

export function toPoint({ forms }: Ratio, extreme: Extreme): Point {
  const [a, b, c, d] = forms.map((form) => measure(form, extreme));
  return {
    x: extreme.x,
    isRay: extreme.isRay,
    totals: [a.value, b.value, Math.max(0, c.value), Math.max(0, d.value)],
    sizes: [a.size, b.size, c.size, d.size],
  };
}

/** A plan with a ratio, as opposed to a ray or a plan whose denominator is 0. */
export function hasRatio({ isRay, totals }: Point): boolean {
  return !isRay && hasDenominators(totals);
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
      (first ? dotSize(first, sizes) / totals[Q_LOW] : 0) +
      (second ? dotSize(second, sizes) / totals[Q_HIGH] : 0),
    finiteShare: hasDenominators(totals) ? finiteShareOf(parts, sizes) : 0,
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
  const near = from.map(({ point, weight }) => ({ point, weight: weight * APPROACH_WEIGHT }));
  const candidate = toCandidate(ratio, scalarization, [...towards, ...near]);
  return { ...candidate, value, size: Math.abs(value), finiteShare: 0 };
}

/** The parts of a limit that have next to no weight, and only say from where it is approached. */
export function approachOf({ parts }: Candidate): Part[] {
  const heaviest = Math.max(...parts.map(({ weight }) => weight));
  return parts.filter(({ weight }) => weight <= APPROACH_SPREAD * APPROACH_WEIGHT * heaviest);
}

/** Scores closer than this to the candidate's count as equal to it. */
export function tolerance({ value, size }: Candidate, gap: number): number {
  return Number.isFinite(value) ? gap * Math.abs(value) + 10 * NOISE * size : 0;
}

/**
 * A plan wins a tie against a limit. But any plan far enough along a ray nearly ties with that
 * ray's limit, so the allowance for a tie shrinks with the plan's finite share.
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

/** The plan that a candidate which is no limit stands for, in scaled units. */
export function mixedPlan({ parts }: Candidate): Float64Array {
  const plans = parts.filter(({ point }) => !point.isRay);
  const planWeight = plans.reduce((sum, { weight }) => sum + weight, 0);
  const base = plans.reduce((a, b) => (b.weight > a.weight ? b : a)).point.x;
  // Adding differences keeps a value exact where all the plans agree on it.
  const x = base.slice();
  for (const { point, weight } of parts) {
    const share = weight / planWeight;
    for (let j = 0; j < x.length; j++)
      x[j] += share * (point.isRay ? point.x[j] : point.x[j] - base[j]);
  }
  return x;
}
