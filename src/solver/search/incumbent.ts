/**
 * The search's upper bound: the best mix of known points that meets the caps. Each new point is
 * tried alone and on its segment to every other; mixes of more come from the master LP.
 */
import {
  hasRatio,
  isApex,
  isBetter,
  limitCandidate,
  toCandidate,
  type Candidate,
  type Part,
  type Point,
} from "../outcome/candidate";
import {
  capSides,
  fractionsOf,
  isSum,
  pieceAt,
  type Scalarization,
  type Fractions,
} from "../outcome/objective-pieces";
import type { OutcomeSet } from "../outcome/outcome-set";
import { segmentMinimum } from "../outcome/segment";
import { dot, dotSize, P_HIGH, P_LOW, type Totals } from "../outcome/totals";
import { NEAR_BEST, WITHIN_CAP } from "../tolerances";

export class Incumbent {
  best: Candidate | null = null;
  readonly caps: readonly Totals[];
  private pointsSeen = 0;

  constructor(
    private readonly outcomes: OutcomeSet,
    private readonly scalarization: Scalarization,
    private readonly onCandidate?: (candidate: Candidate) => void,
  ) {
    this.caps = capSides(outcomes.ratio, scalarization);
  }

  takeInNewPoints(): void {
    const { points, ratio } = this.outcomes;
    const sums = ratio.pieces.map((piece) => fractionsOf(piece, this.scalarization)).filter(isSum);
    const firstNew = this.pointsSeen;
    this.pointsSeen = points.length;
    for (const point of points.slice(firstNew)) this.consider([{ point, weight: 1 }]);
    for (let k = firstNew; k < points.length; k++) {
      for (let other = 0; other < k; other++) {
        for (const fractions of sums) this.considerSegment(fractions, points[k], points[other]);
        if (this.best?.finiteShare === 0) this.considerBorders(points[k], points[other]);
      }
    }
  }

  /** Rays alone are no plan, unless they can start from a plan whose totals are all 0. */
  consider(mix: readonly Part[]): void {
    const { points, ratio } = this.outcomes;
    const apex =
      mix.every(({ point, weight }) => point.isRay || weight === 0) && points.find(isApex);
    const candidate = toCandidate(
      ratio,
      this.scalarization,
      apex ? [...mix, { point: apex, weight: 1 }] : mix,
    );
    if (candidate.value === -Infinity) this.considerPole(mix);
    else this.offer(candidate);
  }

  /** For a mix with a denominator of 0, towards which the score falls without end. */
  considerPole(towards: readonly Part[]): void {
    const from = this.outcomes.points
      .filter((point) => hasRatio(point) && this.meetsCaps([{ point, weight: 1 }]))
      .slice(0, 1);
    this.considerLimit(
      towards,
      from.map((point) => ({ point, weight: 1 })),
      -Infinity,
    );
  }

  /** For a score that is approached on the way from one mix to another. */
  considerLimit(towards: readonly Part[], from: readonly Part[], value: number): void {
    this.offer(limitCandidate(this.outcomes.ratio, this.scalarization, towards, from, value));
  }

  private considerSegment(fractions: Fractions, a: Point, b: Point): void {
    const minimum = segmentMinimum(fractions, a.totals, b.totals);
    const { value: toBeat, size } = this.best ?? { value: Infinity, size: 0 };
    if (!minimum || minimum.value > toBeat + NEAR_BEST * size) return;
    const { weightA, weightB, isLimit, value } = minimum;
    if (!isLimit) {
      if (weightA * weightB > 0)
        this.consider([
          { point: a, weight: weightA },
          { point: b, weight: weightB },
        ]);
      return;
    }
    const [towards, from] = (weightA > 0 ? [a, b] : [b, a]).map((point) => [{ point, weight: 1 }]);
    const { ratio } = this.outcomes;
    const limit = limitCandidate(ratio, this.scalarization, towards, from, value);
    const truth = segmentMinimum(
      fractionsOf(pieceAt(ratio, limit.totals), this.scalarization),
      a.totals,
      b.totals,
    );
    // The limit counts only if these fractions are the true ones where it is approached.
    if (truth?.isLimit && truth.weightA === weightA && truth.value === value) this.offer(limit);
  }

  /** Tries the mixes at which a numerator is 0: plans that attain a limit may begin where the case changes. */
  private considerBorders(a: Point, b: Point): void {
    for (const end of [P_LOW, P_HIGH]) {
      const [atA, atB] = [a.totals[end], b.totals[end]];
      if (atA * atB < 0)
        this.consider([
          { point: a, weight: atB / (atB - atA) },
          { point: b, weight: atA / (atA - atB) },
        ]);
    }
  }

  private meetsCaps(parts: readonly Part[]): boolean {
    return this.caps.every((cap) => {
      let [height, size] = [0, 0];
      for (const { point, weight } of parts) {
        height += weight * dot(cap, point.totals);
        size += weight * dotSize(cap, point.sizes);
      }
      return height >= -WITHIN_CAP * size;
    });
  }

  private offer(candidate: Candidate): void {
    if (!this.meetsCaps(candidate.parts)) return;
    this.onCandidate?.(candidate);
    if (isBetter(candidate, this.best)) this.best = candidate;
  }
}
