/**
 * Chooses the next LP: a plane with the known points on one side and the query point on the other.
 * With qL / qU held at the query point's, the score is one fraction, cost · z / norm · z, so the
 * best mix of known points is a small LP. Its multipliers u on the conditions (rows · z >= 0) give
 *
 *   plane = cost − u · rows,   with   plane · z >= level · (norm · z)   at every known point.
 */
import type { Part, Point } from "../outcome/candidate";
import type { Fractions } from "../outcome/objective-pieces";
import {
  blend,
  dot,
  dotSize,
  Q_HIGH,
  Q_LOW,
  roundedDot,
  unit,
  ZERO,
  type Totals,
} from "../outcome/totals";
import { NEAR_BEST, NOISE, ON_PLANE } from "../tolerances";
import { solveMaster } from "./master-lp";

export interface Query {
  readonly fractions: Fractions;
  /** The piece's sides and the caps. */
  readonly sides: readonly Totals[];
  /** With two fractions, only totals whose denominators are in this point's proportion are asked about. */
  readonly point: Totals;
  /** The share by which that proportion may differ. */
  readonly band?: number;
  /** The best totals so far. Of the planes that separate, one near their gradient is chosen. */
  readonly guide: Totals;
  /** The score that the plane should prove, if the known points allow it. */
  readonly targetLevel: number;
  /** Break ties for plans and against rays. The plane is then not exact. */
  readonly favoursPlans?: boolean;
}

/** Totals with `(plane - level · norm) · totals >= 0` that meet the query score `level` or more. */
export interface Separation {
  readonly plane: Totals;
  readonly norm: Totals;
  /** The highest level, up to the target, that the known points allow. */
  readonly level: number;
  /** The best mix of known points that meets the query, if it scores below the target. */
  readonly mix: Part[] | null;
  /** True where the mix has a denominator of 0, and the score falls without end towards it. */
  readonly isUnbounded: boolean;
}

function linearise({ fractions, point, band = 0, guide }: Query): {
  cost: Totals;
  norm: Totals;
  rows: Totals[];
} {
  const { first, second } = fractions;
  if (!first || !second)
    return { cost: first ?? second ?? ZERO, norm: unit(first ? 2 : 3), rows: [] };
  const [overFirst, overSecond] = [1 / point[Q_LOW], 1 / point[Q_HIGH]];
  const proportion: Totals = [0, 0, overFirst, -overSecond];
  // Adding a multiple of `proportion` changes nothing on the slice. This one gives the guide's gradient.
  const tilt = (dot(second, guide) / guide[Q_HIGH] - dot(first, guide) / guide[Q_LOW]) / 2;
  return {
    cost: blend(
      1,
      blend(overFirst, first, overSecond, second),
      Number.isFinite(tilt) ? tilt : 0,
      proportion,
    ),
    norm: [0, 0, overFirst / 2, overSecond / 2],
    rows: [1, -1].map((sign) => blend(sign, proportion, band, unit(Q_LOW, overFirst))),
  };
}

export function separate(points: readonly Point[], query: Query): Separation {
  const { cost, norm, rows: proportionRows } = linearise(query);
  const rows = [...proportionRows, ...query.sides];
  const scales = points.map(({ totals }) => 1 / (dot(norm, totals) || 1));
  const along = (weights: Totals, rounding: number): number[] =>
    points.map(({ totals, sizes }, k) => scales[k] * roundedDot(weights, totals, rounding, sizes));
  const { weights, multipliers, isUnbounded } = solveMaster({
    cost: along(cost, 0).map(
      (value, k) =>
        value -
        (query.favoursPlans && !points[k].isRay
          ? NEAR_BEST * scales[k] * dotSize(cost, points[k].sizes)
          : 0),
    ),
    norm: along(norm, 0),
    rows: rows.map((row) => along(row, ON_PLANE)),
    fallback: query.targetLevel,
  });
  const plane = rows.reduce((sum, row, i) => blend(1, sum, -multipliers[i], row), cost);
  let level = query.targetLevel;
  for (const { totals, sizes } of points) {
    if (dot(norm, totals) > 0)
      level = Math.min(level, roundedDot(plane, totals, NOISE, sizes) / dot(norm, totals));
  }
  const mix = weights && points.map((point, k) => ({ point, weight: weights[k] * scales[k] }));
  return { plane, norm, level, mix, isUnbounded };
}
