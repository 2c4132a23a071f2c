/** A polytope that is known to hold the totals of every plan. Its least score is a lower bound. */
import { clip, tetrahedron, type Edge, type Polytope } from "./polytope";
import type { Program } from "../../lp/engine";
import { measure } from "../feasible/linear-form";
import { fractionsOf, type Scalarization, type Piece, type Ratio } from "./objective-pieces";
import { segmentMinimum, type SegmentMinimum } from "./segment";
import { blend, unit, ZERO, type Totals } from "./totals";

/** One polytope for each of the ratio's pieces. */
export type OuterApproximation = readonly Polytope[];

export function clipApproximation(outer: OuterApproximation, cut: Totals): OuterApproximation {
  return outer.map((polytope) => clip(polytope, cut));
}

/** Totals that span those of every plan, four numbers each: a corner of the bounds, and each step from it. */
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

/** The greatest number with `weights · totals >= number × the last total` everywhere, if any. */
function leastQuotient(spanning: readonly number[], [a, b, c]: Totals): number | null {
  let [least, most] = [-Infinity, Infinity];
  for (let k = 0; k < spanning.length; k += 4) {
    const [top, bottom] = [
      a * spanning[k] + b * spanning[k + 1] + c * spanning[k + 2],
      spanning[k + 3],
    ];
    if (bottom > 0) most = Math.min(most, top / bottom);
    else if (bottom < 0) least = Math.max(least, top / bottom);
    else if (top < 0) return null;
  }
  return least <= most && most < Infinity ? most : null;
}

/** Each of these, over the last total, may be bounded by the coefficients alone. */
const QUOTIENTS = [unit(2), unit(0), unit(1), [-1, 1, 0, 0] as const].flatMap((top) => [
  top,
  blend(-1, top, 0, ZERO),
]);

/** The outline that follows from the coefficients and bounds, before any LP. */
export function firstApproximation(ratio: Ratio, program: Program): OuterApproximation {
  const spanning = spanningTotals(ratio, program);
  let outer: OuterApproximation = ratio.pieces.map(({ corners }) => tetrahedron(corners));
  for (const top of QUOTIENTS) {
    const least = leastQuotient(spanning, top);
    if (least !== null) outer = clipApproximation(outer, blend(1, top, -least, unit(3)));
  }
  return outer;
}

export interface LowPoint extends SegmentMinimum {
  readonly piece: Piece;
  readonly edge: Edge;
}

/** The outline as one aim sees it. At any fixed ratio of the two denominators the score is linear, so it is least on an edge. */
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

  dismissPiece(piece: Piece): void {
    this.outer = this.outer.map((polytope, i) =>
      this.ratio.pieces[i] === piece ? { ...polytope, edges: [] } : polytope,
    );
  }

  lowest(): LowPoint | null {
    let lowest: LowPoint | null = null;
    this.ratio.pieces.forEach((piece, i) => {
      const fractions = fractionsOf(piece, this.scalarization);
      const { edges } = this.outer[i];
      // Every plan has both denominators above 0.
      if ([2, 3].some((over) => edges.every(([a, b]) => a[over] <= 0 && b[over] <= 0))) return;
      for (const edge of edges) {
        let minimum = this.minima.get(edge);
        if (minimum === undefined) {
          minimum = segmentMinimum(fractions, edge[0], edge[1]);
          this.minima.set(edge, minimum);
        }
        if (minimum && minimum.value < (lowest?.value ?? Infinity))
          lowest = { ...minimum, piece, edge };
      }
    });
    return lowest;
  }
}
