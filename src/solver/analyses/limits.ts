/**
 * Slack and shadow prices. A price is the score's slope as one limit b_i rises:
 *
 *   min gradient · d   over the directions d that the binding rows allow once b_i is 1 higher.
 *
 * Unlike a dual value, this is unique at a degenerate corner too.
 */
import type { Program } from "../../lp/engine";
import { FEASIBILITY, LP_TOLERANCE } from "../../lp/tolerances";
import { activity, activitySize, dotProduct, dotSize } from "../../lp/vectors";
import { withRegion } from "../feasible/attempts";
import { minimumOf, type Cost, type Minimum } from "../feasible/costs";
import { denominatorSigns } from "../feasible/denominator-sign";
import type { FeasibleRegion } from "../feasible/feasible-region";
import { combine, nonNegative } from "../feasible/linear-form";
import type { Resources } from "../feasible/lp-session";
import { scalePlan, type Form } from "../feasible/scaling";
import type { Constraint, Model, Plan } from "../model/model";
import { allowance } from "../model/valuation";
import { toPoint } from "../outcome/candidate";
import { fractionsOf, gradientAt, scalarizationOf } from "../outcome/objective-pieces";
import { orientRatio, originalScore } from "../outcome/orientation";
import { roundedDot } from "../outcome/totals";
import { tidy } from "../postsolve/clean-solution";
import { unlessCancelled } from "../rounding";

export interface Usage {
  readonly used: number;
  readonly slack: number;
}

export interface Limit extends Usage {
  /** "infeasible" where no plan meets a higher limit; "unknown" where the plan is not optimal. */
  readonly price: number | "infeasible" | "unknown";
}

/** The size of the rise that the engine sees. Slopes do not depend on it. */
const RISE = 16;

/** Scaled values below this are judged against it, as an engine's error does not shrink with them. */
const SMALL_VALUE = 0.1;

function usageOf(model: Model, constraint: Constraint, plan: Plan): Usage {
  const { limit, relation } = constraint;
  const used = activity(constraint, plan);
  if (Math.abs(used - limit) <= allowance(model, constraint, plan))
    return { used: limit, slack: 0 };
  return { used: tidy(used), slack: tidy(relation === ">=" ? used - limit : limit - used) };
}

/** The directions in which x can move: only the rows and bounds that it touches restrict them. */
function tangentCone({ lower, upper, rows }: Program, x: Float64Array): Program {
  const touched = (value: number, size: number, bound: number, open: number): number =>
    Math.abs(value - bound) <= FEASIBILITY * Math.max(size, SMALL_VALUE) ? 0 : open;
  return {
    lower: lower.map((bound, j) => touched(x[j], Math.abs(x[j]), bound, -Infinity)),
    upper: upper.map((bound, j) => touched(x[j], Math.abs(x[j]), bound, Infinity)),
    rows: rows.map((row) => {
      const [value, size] = [activity(row, x), activitySize(row, x)];
      return {
        ...row,
        lower: touched(value, size, row.lower, -Infinity),
        upper: touched(value, size, row.upper, Infinity),
      };
    }),
  };
}

/** For each of the rows, the least slope of a linear form as the row's limit rises. */
function slopes(
  region: FeasibleRegion,
  gradient: Form,
  optimum: Float64Array,
  rows: readonly number[],
): number[] {
  // At an optimum inside an edge, rounding tilts the gradient and the LP below would be unbounded.
  // The end of the edge that it tilts towards has the same prices.
  const corner = region.lowest(gradient);
  const cone = tangentCone(region.model, corner && !corner.isRay ? corner.x : optimum);
  const lp = region.session.open(cone);
  const steepest = ({ cost, factor }: Cost): Minimum => {
    const outcome = lp.minimize(cost);
    if (outcome.status !== "optimal")
      return {
        extreme: null,
        bound: outcome.status === "infeasible" ? Infinity : -Infinity,
        finished: true,
      };
    const { x } = outcome;
    const change = unlessCancelled(dotProduct(cost, x), RISE + dotSize(cost, x), LP_TOLERANCE);
    return { extreme: { x, isRay: false }, bound: change / factor, finished: true };
  };
  return rows.map((index) => {
    const { lower, upper } = cone.rows[index];
    lp.setRowBounds(index, lower + RISE, upper + RISE);
    const { bound } = minimumOf({ ...gradient, constant: 0 }, cone, steepest);
    lp.setRowBounds(index, lower, upper);
    return bound / RISE;
  });
}

/** The prices of the given constraints, with the integers held where the plan has them. */
function prices(
  model: Model,
  region: FeasibleRegion,
  plan: Plan,
  caution: number,
  rows: readonly number[],
): number[] {
  const x = scalePlan(plan, region.model);
  const fixed = region.fixedAt(x);
  const ratio = orientRatio(model, region.model, denominatorSigns(fixed, model.objective));
  const { totals, sizes } = toPoint(ratio, { x, isRay: false });
  // On the border between two cases the score has a kink, and a rise may lead to either side.
  const touching = ratio.pieces.filter(({ sides }, i) =>
    sides.length === 0
      ? i === 0
      : sides.every((side) => roundedDot(side, totals, FEASIBILITY, sizes) >= 0),
  );
  const bySide = touching.map((piece) => {
    const borders = piece.sides.filter(
      (side) => roundedDot(side, totals, FEASIBILITY, sizes) === 0,
    );
    const part = fixed.within(borders.map((side) => nonNegative(combine(ratio.forms, side))));
    return slopes(
      part,
      combine(ratio.forms, gradientAt(fractionsOf(piece, scalarizationOf(caution)), totals)),
      x,
      rows,
    );
  });
  return rows.map(
    (index, k) => Math.min(...bySide.map((each) => each[k])) * region.model.rowFactors[index],
  );
}

/** Each constraint at an optimal plan. */
export function limits(model: Model, plan: Plan, caution: number, resources: Resources): Limit[] {
  const { constraints, variables, goal } = model;
  const usages = constraints.map((constraint) => usageOf(model, constraint, plan));
  const canMove = (j: number): boolean => variables[j].type === "continuous";
  const binding = [...constraints.keys()].filter(
    (i) => usages[i].slack === 0 && constraints[i].indices.some(canMove),
  );
  const found =
    binding.length === 0
      ? []
      : withRegion(model, resources, (region) => prices(model, region, plan, caution, binding));
  const slopeOf = new Map(binding.map((index, k) => [index, found[k]]));
  return usages.map((usage, index) => {
    const slope = slopeOf.get(index) ?? 0;
    if (Number.isFinite(slope)) return { ...usage, price: tidy(originalScore(goal, slope)) };
    return { ...usage, price: slope > 0 ? "infeasible" : "unknown" };
  });
}
