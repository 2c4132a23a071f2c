/** A model whose interval is the hull of several ratios, one for each corner of its shared inputs. */
import { signCase, type Interval } from "../model/interval";
import type { IntervalRatio, Model, Plan, Valuation } from "../model/model";
import { valuate } from "../model/valuation";

/** Its `objective` is the first corner. */
export interface CornerModel extends Model {
  readonly corners: readonly IntervalRatio[];
  /** The gap is a share of the score plus this, which is the score that the user sees. */
  readonly shift: number;
}

export function hasCorners(model: Model): model is CornerModel {
  return "corners" in model;
}

function hull(intervals: readonly Interval[]): Interval {
  const [low, high] = [intervals.map((each) => each.low), intervals.map((each) => each.high)];
  return { low: Math.min(...low), high: Math.max(...high) };
}

/** Null where the plan has no ratio at some corner. */
export function valuateCorners({ corners }: CornerModel, plan: Plan): Valuation | null {
  const found = corners.flatMap((corner) => valuate(corner, plan) ?? []);
  if (found.length < corners.length) return null;
  const [ratio, numerator, denominator] = (["ratio", "numerator", "denominator"] as const).map(
    (total) => hull(found.map((each) => each[total])),
  );
  const label = signCase(numerator.low, numerator.high, denominator.low);
  return { plan, ratio, numerator, denominator, case: label };
}
