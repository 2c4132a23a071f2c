/** The best mix of the known points: the search's bound from above. */
import type { OutcomeSet } from "../outcome/outcome-set";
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
import { ON_SIDE } from "./separation";
import {
  capSides,
  fractionsOf,
  isSum,
  pieceAt,
  type Scalarization,
  type Fractions,
} from "../outcome/objective-pieces";
import { segmentMinimum } from "../outcome/segment";
import { dot, dotSize, type Totals } from "../outcome/totals";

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

  /** A mix towards which the score falls without end. Whole numbers may bar the way to it. */
  considerPole(towards: readonly Part[]): void {
    const from = this.outcomes.points.filter(hasRatio).slice(0, 1);
    this.considerLimit(
      towards,
      from.map((point) => ({ point, weight: 1 })),
      -Infinity,
    );
  }

  considerLimit(towards: readonly Part[], from: readonly Part[], value: number): void {
    this.offer(limitCandidate(this.outcomes.ratio, this.scalarization, towards, from, value));
  }

  private considerSegment(fractions: Fractions, a: Point, b: Point): void {
    const minimum = segmentMinimum(fractions, a.totals, b.totals);
    const { value: toBeat, size } = this.best ?? { value: Infinity, size: 0 };
    if (!minimum || minimum.value > toBeat + 1e-10 * size) return;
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
    if (truth?.isLimit && truth.weightA === weightA && truth.value === value) this.offer(limit);
  }

  /** A stretch of plans that tie with a limit may begin where the case changes. */
  private considerBorders(a: Point, b: Point): void {
    for (const end of [0, 1]) {
      const [atA, atB] = [a.totals[end], b.totals[end]];
      if (atA * atB < 0)
        this.consider([
          { point: a, weight: atB / (atB - atA) },
          { point: b, weight: atA / (atA - atB) },
        ]);
    }
  }

  private offer(candidate: Candidate): void {
    const isWithin = (cap: Totals): boolean => {
      const size = candidate.parts.reduce(
        (sum, { point, weight }) => sum + weight * dotSize(cap, point.sizes),
        0,
      );
      return dot(cap, candidate.totals) >= -100 * ON_SIDE * size;
    };
    if (!this.caps.every(isWithin)) return;
    this.onCandidate?.(candidate);
    if (isBetter(candidate, this.best)) this.best = candidate;
  }
}
