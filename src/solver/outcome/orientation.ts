/**
 * Turns every objective into a minimum over positive denominators, whose high end is the worst:
 *
 *   max p / q = −min (−p) / q,     p / q = (−p) / (−q),     −[a, b] = [−b, −a].
 *
 * `orientRatio` applies this, and `originalEnds` and `originalScore` undo it.
 */
import type { Sign } from "../feasible/denominator-sign";
import { isSameForm } from "../feasible/linear-form";
import { scaleLinear, type ScaledModel } from "../feasible/scaling";
import type { Interval } from "../model/interval";
import type { Goal, Model } from "../model/model";
import { linearsOf } from "../model/valuation";
import { piecesOf, type Ratio } from "./objective-pieces";

/** `signs` are those of the denominator's two ends. */
export function orientRatio(
  { objective, goal }: Model,
  scaled: ScaledModel,
  signs: readonly [Sign, Sign],
): Ratio {
  const [pLow, pHigh, qLow, qHigh] = linearsOf(objective);
  const goalSign = goal === "max" ? -1 : 1;
  const isEnds = objective.form === "ends";
  const inOrder = <End>(sign: number, ends: End[]): End[] => (sign > 0 ? ends : ends.reverse());
  const numerators = inOrder(
    isEnds ? goalSign : goalSign * signs[0],
    [pLow, pHigh].map((linear, end) => scaleLinear(linear, scaled, goalSign * signs[end])),
  );
  const denominators = inOrder(
    isEnds ? goalSign : signs[0],
    [qLow, qHigh].map((linear, end) => scaleLinear(linear, scaled, signs[end])),
  );
  return {
    forms: [...numerators, ...denominators],
    pieces: piecesOf(objective.form, isSameForm(denominators[0], denominators[1])),
  };
}

export function originalEnds(goal: Goal, { low, high }: Interval): Interval {
  return goal === "max" ? { low: -high, high: -low } : { low, high };
}

/** For a score, or a change in one. */
export function originalScore(goal: Goal, score: number): number {
  return goal === "max" ? -score : score;
}
