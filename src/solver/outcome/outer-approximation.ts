/**
 * For each piece, a polytope that is known to hold the totals of every plan; its least score is a
 * lower bound. At a fixed qL / qU the score is one linear fraction, least at a vertex of that
 * slice, so the least score of a polytope lies on one of its edges.
 */
import type { Program } from "../../lp/engine";
import { measure } from "../feasible/linear-form";
import { fractionsOf, type Scalarization, type Piece, type Ratio } from "./objective-pieces";
import { clip, tetrahedron, type Edge, type Polytope } from "./polytope";
import { segmentMinimum, type SegmentMinimum } from "./segment";
import {
  blend,
  DENOMINATORS,
  negated,
  P_HIGH,
  P_LOW,
  Q_HIGH,
  Q_LOW,
  unit,
  type Totals,
} from "./totals";

/** One polytope for each of the ratio's pieces. */
export type OuterApproximation = readonly Polytope[];

export function clipApproximation(outer: OuterApproximation, cut: Totals): OuterApproximation {
  return outer.map((polytope) => clip(polytope, cut));
}

/** Generators of a cone that holds every plan's totals, four numbers each: a corner of the bounds, and each step from it. */
function spanningTotals(ratio: Ratio, { lower, upper }: Program): number[] {
  const corner = lower.map((bound, j) =>
    bound > -Infinity ? bound : upper[j] < Infinity ? upper[j] : 0,
  );
  const [a, b, c, d] = ratio.forms.map((form) => form.coefficients);
  const spanning = ratio.forms.map((form) => measure(form, { x: corner, isRay: false }).value);
  for (let j = 0; j < corner.length; j++) {
    if (upper[j] > corner[j]) spanning.push(a[j], b[j], c[j], d[j]);
    if (lower[j] < corner[j]) spanning.push(-a[j], -b[j], -c[j], -d[j]);
  }
  return spanning;
}

/** The greatest t, if any, with `weights · totals >= t · qU` for all the generators. */
function leastQuotient(spanning: readonly number[], [a, b, c]: Totals): number | null {
  let [least, most] = [-Infinity, Infinity];
  for (let k = 0; k < spanning.length; k += 4) {
    const top = a * spanning[k] + b * spanning[k + 1] + c * spanning[k + 2];
    const bottom = spanning[k + 3];
    if (bottom > 0) most = Math.min(most, top / bottom);
    else if (bottom < 0) least = Math.max(least, top / bottom);
    else if (top < 0) return null;
  }
  return least <= most && most < Infinity ? most : null;
}

/** Each of these, over qU, may be bounded by the coefficients alone. */
const QUOTIENTS = [unit(Q_LOW), unit(P_LOW), unit(P_HIGH), [-1, 1, 0, 0] as const].flatMap(
  (top) => [top, negated(top)],
);

/** The approximation that follows from the coefficients and bounds, before any LP. */
export function firstApproximation(ratio: Ratio, program: Program): OuterApproximation {
  const spanning = spanningTotals(ratio, program);
  let outer: OuterApproximation = ratio.pieces.map(({ corners }) => tetrahedron(corners));
  for (const top of QUOTIENTS) {
    const least = leastQuotient(spanning, top);
    if (least !== null) outer = clipApproximation(outer, blend(1, top, -least, unit(Q_HIGH)));
  }
  return outer;
}

export interface LowPoint extends SegmentMinimum {
  readonly piece: Piece;
  readonly edge: Edge;
}

/** An outer approximation under one scalarization, with each edge's least score kept. */
export class ScalarizedApproximation {
  private readonly minima = new WeakMap<Edge, SegmentMinimum | null>();

  constructor(
    private outer: OuterApproximation,
    private readonly ratio: Ratio,
    private readonly scalarization: Scalarization,
  ) {}

  cut(cut: Totals): void {
    this.outer = clipApproximation(this.outer, cut);
  }

  /** For an edge that only rounding keeps below the best score. */
  dismissEdge(edge: Edge): void {
    this.minima.set(edge, null);
  }

  /** For a piece that is proven to hold nothing below the cutoff. */
  dismissPiece(piece: Piece): void {
    this.outer = this.outer.map((polytope, i) =>
      this.ratio.pieces[i] === piece ? { ...polytope, edges: [] } : polytope,
    );
  }

  /** Null where nothing scores below the cutoff. Pieces that do not are dropped, as cutoffs only fall. */
  lowest(cutoff = Infinity): LowPoint | null {
    let lowest: LowPoint | null = null;
    this.ratio.pieces.forEach((piece, i) => {
      const fractions = fractionsOf(piece, this.scalarization);
      const { edges } = this.outer[i];
      // A polytope in which a denominator is always 0 holds no plan with a ratio.
      if (DENOMINATORS.some((over) => edges.every(([a, b]) => a[over] <= 0 && b[over] <= 0)))
        return;
      let least = Infinity;
      for (const edge of edges) {
        let minimum = this.minima.get(edge);
        if (minimum === undefined) {
          minimum = segmentMinimum(fractions, edge[0], edge[1]);
          this.minima.set(edge, minimum);
        }
        if (!minimum) continue;
        least = Math.min(least, minimum.value);
        if (minimum.value < (lowest?.value ?? cutoff)) lowest = { ...minimum, piece, edge };
      }
      if (least >= cutoff) this.dismissPiece(piece);
    });
    return lowest;
  }
}
