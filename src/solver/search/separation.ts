/** Chooses the next LP: a plane that has the known points on one side and a doubtful spot on the other. */
import type { Part, Point } from "../outcome/candidate";
import { bestMixing } from "./master-lp";
import type { Fractions } from "../outcome/objective-pieces";
import { blend, dot, dotSize, roundedDot, unit, ZERO, type Totals } from "../outcome/totals";

/** A point this close to a side, beside the size of its terms, is on it. */
export const ON_SIDE = 1e-13;

const FAVOUR = 1e-10;

export interface Question {
  readonly fractions: Fractions;
  /** The piece's sides and the caps. */
  readonly sides: readonly Totals[];
  /** With two fractions, only totals whose denominators are in this spot's proportion are asked about. */
  readonly queryPoint: Totals;
  /** The best totals so far. The plane tilts no further from their gradient than it must. */
  readonly guide: Totals;
  /** The score that the plane should prove, if the known points allow it. */
  readonly targetLevel: number;
  /** Break ties for plans and against rays. The plane is then not exact. */
  readonly favoursPlans?: boolean;
}

/** Totals with `(plane - level · norm) · totals >= 0` that meet the question score `level` or more. */
export interface Probe {
  readonly plane: Totals;
  readonly norm: Totals;
  /** The highest level, up to the hope, that the known points allow. */
  readonly level: number;
  /** The best mix of known points that meets the question, if it scores below the hope. */
  readonly mix: Part[] | null;
  /** True where the mix has a denominator of 0, and the score falls without end towards it. */
  readonly isUnbounded: boolean;
}

function linearise({ fractions, queryPoint, guide }: Question): {
  cost: Totals;
  norm: Totals;
  rows: Totals[];
} {
  const { first, second } = fractions;
  if (!first || !second)
    return { cost: first ?? second ?? ZERO, norm: unit(first ? 2 : 3), rows: [] };
  const [overFirst, overSecond] = [1 / queryPoint[2], 1 / queryPoint[3]];
  const proportion: Totals = [0, 0, overFirst, -overSecond];
  const tilt = (dot(second, guide) / guide[3] - dot(first, guide) / guide[2]) / 2;
  return {
    cost: blend(
      1,
      blend(overFirst, first, overSecond, second),
      Number.isFinite(tilt) ? tilt : 0,
      proportion,
    ),
    norm: [0, 0, overFirst / 2, overSecond / 2],
    rows: [proportion, blend(-1, proportion, 0, ZERO)],
  };
}

export function probe(points: readonly Point[], question: Question): Probe {
  const { cost, norm, rows: proportionRows } = linearise(question);
  const rows = [...proportionRows, ...question.sides];
  const scales = points.map(({ totals }) => 1 / (dot(norm, totals) || 1));
  const along = (weights: Totals, rounding: number): number[] =>
    points.map(({ totals, sizes }, k) => scales[k] * roundedDot(weights, totals, rounding, sizes));
  const { weights, multipliers, isUnbounded } = bestMixing({
    cost: along(cost, 0).map(
      (value, k) =>
        value -
        (question.favoursPlans && !points[k].isRay
          ? FAVOUR * scales[k] * dotSize(cost, points[k].sizes)
          : 0),
    ),
    norm: along(norm, 0),
    rows: rows.map((row) => along(row, ON_SIDE)),
    fallback: question.targetLevel,
  });
  const plane = rows.reduce((sum, row, i) => blend(1, sum, -multipliers[i], row), cost);
  let level = question.targetLevel;
  for (const { totals, sizes } of points) {
    if (dot(norm, totals) > 0)
      level = Math.min(level, roundedDot(plane, totals, 1e-14, sizes) / dot(norm, totals));
  }
  const mix = weights && points.map((point, k) => ({ point, weight: weights[k] * scales[k] }));
  return { plane, norm, level, mix, isUnbounded };
}
