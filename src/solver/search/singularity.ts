/**
 * Where one fraction is 0 / 0, the score has a different limit from each direction, and cuts that
 * only creep towards such a spot never settle it. These cuts remove it, or pass right through it.
 */
import type { Part, Point } from "../outcome/candidate";
import { probe } from "./separation";
import type { Fractions } from "../outcome/objective-pieces";
import { blend, dot, unit, ZERO, type Totals } from "../outcome/totals";

export interface Singularity {
  readonly queryPoint: Totals;
  readonly fractions: Fractions;
  /** The piece's sides and the caps. */
  readonly sides: readonly Totals[];
}

export interface SingularityFinding {
  /** Holds at every known point. */
  readonly cut: Totals;
  /** The best way that known points offer to approach the spot, if they can. */
  readonly approach: {
    readonly towards: Part[];
    readonly from: Part[];
    readonly value: number;
  } | null;
}

/** `hope` is a score above the best so far, and `margin` is by how much. Null for any other kind of spot. */
export function examine(
  points: readonly Point[],
  { queryPoint, fractions, sides }: Singularity,
  targetLevel: number,
  margin: number,
): SingularityFinding | null {
  const { first, second } = fractions;
  if (!first || !second || queryPoint[2] > 0 === queryPoint[3] > 0) return null;
  const [vanishing, steady] = queryPoint[2] > 0 ? [3, 2] : [2, 3];
  const [top, steadyTop] = vanishing === 2 ? [first, second] : [second, first];
  // The slack in earlier cuts can leave the spot a hair away from 0 / 0.
  if (Math.abs(dot(top, queryPoint)) > 1e-8 * (Math.abs(targetLevel) + margin) * queryPoint[steady])
    return null;
  const alone = (over: number): Fractions =>
    over === 2 ? { first, second: null } : { first: null, second };

  const steadyValue = dot(steadyTop, queryPoint) / queryPoint[steady];
  const onlyThere = [...sides, unit(vanishing, -1), top, blend(-1, top, 0, ZERO)];
  const there = probe(points, {
    fractions: alone(steady),
    sides: onlyThere,
    queryPoint,
    guide: queryPoint,
    targetLevel: steadyValue + margin,
  });
  if (!there.mix || there.level - steadyValue > 1e-12 * Math.abs(steadyValue)) {
    const level = there.mix ? there.level : steadyValue + margin / 2;
    return { cut: blend(1, there.plane, -level, there.norm), approach: null };
  }
  const way = probe(points, {
    fractions: alone(vanishing),
    sides,
    queryPoint,
    guide: queryPoint,
    targetLevel: targetLevel - there.level,
  });
  const value = way.isUnbounded ? -Infinity : there.level + way.level;
  return {
    cut: blend(1, way.plane, -way.level, way.norm),
    approach: way.mix && { towards: there.mix, from: way.mix, value },
  };
}
