/**
 * A pointed cone of totals, {z in a tetrahedral cone : cut · z >= 0 for each cut}, kept as its
 * edges. Up to scale it is a polytope in three dimensions. Each new face is worked out from the
 * planes alone, so rounding cannot tangle which edge meets which.
 */
import { NOISE } from "../tolerances";
import { blend, roundedDot, type Totals } from "./totals";

export type Edge = readonly [Totals, Totals];

export interface Polytope {
  /** The tetrahedron that it was cut from. */
  readonly corners: readonly Totals[];
  readonly cuts: readonly Totals[];
  readonly edges: readonly Edge[];
}

function heightOf(cut: Totals, vertex: Totals): number {
  return roundedDot(cut, vertex, NOISE);
}

/** Where the plane meets the line between two vertices on its opposite sides. */
function crossing(a: Totals, heightA: number, b: Totals, heightB: number): Totals {
  const span = heightA - heightB;
  return blend(-heightB / span, a, heightA / span, b);
}

export function tetrahedron(corners: readonly Totals[]): Polytope {
  const edges = corners.flatMap((a, i) => corners.slice(0, i).map((b): Edge => [a, b]));
  return { corners, cuts: [], edges };
}

/** The polygon in which a plane meets a tetrahedron, in order around it. */
function section(corners: readonly Totals[], cut: Totals): Totals[] {
  const heights = corners.map((corner) => heightOf(cut, corner));
  const polygon = corners.filter((_, i) => heights[i] === 0);
  const below = [0, 1, 2, 3].filter((i) => heights[i] < 0);
  heights.forEach((height, i) => {
    if (height <= 0) return;
    for (const k of below) polygon.push(crossing(corners[i], height, corners[k], heights[k]));
    below.reverse();
  });
  return polygon;
}

function clipPolygon(polygon: readonly Totals[], cut: Totals): readonly Totals[] {
  const heights = polygon.map((vertex) => heightOf(cut, vertex));
  if (heights.every((height) => height >= 0)) return polygon;
  const kept: Totals[] = [];
  polygon.forEach((vertex, i) => {
    const next = (i + 1) % polygon.length;
    if (heights[i] >= 0) kept.push(vertex);
    if (Math.sign(heights[i]) * Math.sign(heights[next]) < 0)
      kept.push(crossing(vertex, heights[i], polygon[next], heights[next]));
  });
  return kept;
}

/** The part with `cut · totals >= 0`. Edges that the cut leaves alone keep their identity. */
export function clip(polytope: Polytope, cut: Totals): Polytope {
  const { corners, cuts } = polytope;
  const edges: Edge[] = [];
  let isCut = false;
  for (const edge of polytope.edges) {
    const a = edge[0];
    const b = edge[1];
    const heightA = heightOf(cut, a);
    const heightB = heightOf(cut, b);
    if (heightA >= 0 && heightB >= 0) {
      edges.push(edge);
      continue;
    }
    isCut = true;
    if (heightA > 0 || heightB > 0)
      edges.push([heightA > 0 ? a : b, crossing(a, heightA, b, heightB)]);
  }
  if (!isCut) return polytope;
  const face = cuts.reduce(clipPolygon, section(corners, cut));
  face.forEach((vertex, i) => edges.push([vertex, face[(i + 1) % face.length]]));
  return { corners, cuts: [...cuts, cut], edges };
}
