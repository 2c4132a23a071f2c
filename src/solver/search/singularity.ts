/**
 * A point at which one of two fractions is 0 / 0. The score has a different limit from each
 * direction there, so ordinary cuts only creep towards it. Instead the fractions are taken apart:
 *
 *   least limit = the steady fraction's least value where the other is 0 / 0
 *               + the vanishing fraction's least value anywhere.
 *
 * A cut on the first removes the point if no plan comes near it. Else a cut on the second, which
 * passes through the point, bounds every direction at once.
 */
import type { Part, Point } from "../outcome/candidate";
import type { Fractions } from "../outcome/objective-pieces";
import type { OutcomeSet } from "../outcome/outcome-set";
import { blend, dot, negated, Q_HIGH, Q_LOW, unit, type Totals } from "../outcome/totals";
import { NEAR_SINGULAR, ROUNDING } from "../tolerances";
import { separate, type Query } from "./separation";

export interface SingularityFinding {
  /** Holds at every known point. */
  readonly cut: Totals;
  /** The best way that known points offer to approach the point, if they can. */
  readonly approach: {
    readonly towards: Part[];
    readonly from: Part[];
    readonly value: number;
  } | null;
}

/**
 * For a point at which just one denominator is 0: an untried cut that would remove all such points,
 * at half the least proportion of the two that is known to occur. Null where that is 0.
 */
export function proportionCut({ points, cuts }: OutcomeSet, point: Totals): Totals | null {
  const [vanishing, steady] = point[Q_LOW] > 0 ? [Q_HIGH, Q_LOW] : [Q_LOW, Q_HIGH];
  const known = points.map(({ totals }) => totals).filter((totals) => totals[steady] > 0);
  const least = Math.min(...known.map((totals) => totals[vanishing] / totals[steady]));
  if (!(point[steady] > 0 && least > NEAR_SINGULAR)) return null;
  const cut = blend(1, unit(vanishing), -least / 2, unit(steady));
  return cuts.some((other) => `${other}` === `${cut}`) ? null : cut;
}

/** The query's target lies `margin` above the cutoff. Null where its point is no 0 / 0. */
export function examineSingularity(
  points: readonly Point[],
  { point, fractions, sides, targetLevel }: Query,
  margin: number,
): SingularityFinding | null {
  const { first, second } = fractions;
  if (!first || !second || point[Q_LOW] > 0 === point[Q_HIGH] > 0) return null;
  const [vanishing, steady] = point[Q_LOW] > 0 ? [Q_HIGH, Q_LOW] : [Q_LOW, Q_HIGH];
  const [top, steadyTop] = vanishing === Q_LOW ? [first, second] : [second, first];
  if (Math.abs(dot(top, point)) > NEAR_SINGULAR * (Math.abs(targetLevel) + margin) * point[steady])
    return null;
  const alone = (over: number): Fractions =>
    over === Q_LOW ? { first, second: null } : { first: null, second };

  const steadyValue = dot(steadyTop, point) / point[steady];
  const onlyThere = [...sides, unit(vanishing, -1), top, negated(top)];
  const there = separate(points, {
    fractions: alone(steady),
    sides: onlyThere,
    point,
    guide: point,
    targetLevel: steadyValue + margin,
  });
  if (!there.mix || there.level - steadyValue > ROUNDING * Math.abs(steadyValue)) {
    const level = there.mix ? there.level : steadyValue + margin / 2;
    return { cut: blend(1, there.plane, -level, there.norm), approach: null };
  }
  const way = separate(points, {
    fractions: alone(vanishing),
    sides,
    point,
    guide: point,
    targetLevel: targetLevel - there.level,
  });
  const value = way.isUnbounded ? -Infinity : there.level + way.level;
  return {
    cut: blend(1, way.plane, -way.level, way.norm),
    approach: way.mix && { towards: there.mix, from: way.mix, value },
  };
}
