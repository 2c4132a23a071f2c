/** Turns the search's answer into the plan that a person would write down, and checks it. */
import { EngineTrouble } from "../../lp/engine";
import { REACHES, refine } from "../../lp/refine";
import { FEASIBILITY, LAST_PLACES, NEARLY_INTEGER } from "../../lp/tolerances";
import { activity, activitySize } from "../../lp/vectors";
import type { FeasibleRegion } from "../feasible/feasible-region";
import { unscale, type ScaledModel } from "../feasible/scaling";
import type { Interval } from "../model/interval";
import type { Model, Plan, Valuation } from "../model/model";
import { breaches, linearsOf, valuate } from "../model/valuation";
import { DRIFT, DUST, NOISE, TIDY } from "../tolerances";

/** 29.999999999999996 becomes 30; 8.333333333333334 keeps all its digits. */
export function tidy(value: number): number {
  if (Number.isInteger(value) && Math.abs(value) < 1e9) return value + 0;
  const short = Number(value.toPrecision(9));
  return Math.abs(short - value) <= TIDY * Math.abs(value) ? short + 0 : value;
}

function isClose(a: Interval, b: Interval, tolerance: number): boolean {
  const allowed = tolerance * Math.max(Math.abs(a.low), Math.abs(a.high));
  return Math.abs(a.low - b.low) <= allowed && Math.abs(a.high - b.high) <= allowed;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestCommonDivisor(b, a % b);
}

/** The least and greatest factor by which the plan can be multiplied within the model. */
function allowedFactors({ constraints, variables }: Model, plan: Plan): Interval {
  let [low, high] = [0, Infinity];
  const keepBelow = (value: number, limit: number): void => {
    if (value > 0) high = Math.min(high, limit / value);
    if (value < 0) low = Math.max(low, limit / value);
  };
  for (const constraint of constraints) {
    const used = activity(constraint, plan);
    if (Math.abs(used) <= FEASIBILITY * activitySize(constraint, plan)) continue;
    if (constraint.relation !== ">=") keepBelow(used, constraint.limit);
    if (constraint.relation !== "<=") keepBelow(-used, -constraint.limit);
  }
  variables.forEach(({ min, max }, j) => {
    keepBelow(plan[j], max);
    keepBelow(-plan[j], -min);
  });
  return { low, high };
}

/** Where every multiple ties: the largest allowed, else the one whose denominator's far end is ±1. */
function preferredMultiple(model: Model, valuation: Valuation): Plan {
  const { plan, ratio, denominator } = valuation;
  const times = (factor: number): Plan => plan.map((value) => tidy(value * factor));
  const linears = linearsOf(model.objective);
  const isHomogeneous = linears.every(({ constant }) => constant === 0);
  const atZero = isHomogeneous
    ? null
    : valuate(
        model.objective,
        plan.map(() => 0),
      );
  const ties =
    isHomogeneous ||
    (atZero && isClose(atZero.ratio, ratio, NOISE) && tiesHalfway(model, valuation));
  if (!ties || plan.every((value) => value === 0)) return plan;

  const { low, high } = allowedFactors(model, plan);
  const farEnd = Math.max(Math.abs(denominator.low), Math.abs(denominator.high));
  const factor = high < Infinity ? high : Math.max(low, isHomogeneous ? 1 / farEnd : 1);
  const steps = plan
    .filter((_, j) => model.variables[j].type !== "continuous")
    .reduce(greatestCommonDivisor, 0);
  if (steps === 0) return times(factor);
  const count =
    high < Infinity
      ? Math.floor(factor * steps + NEARLY_INTEGER)
      : Math.ceil(factor * steps - NEARLY_INTEGER);
  return times(Math.max(1, count) / steps);
}

function tiesHalfway({ objective }: Model, { plan, ratio }: Valuation): boolean {
  const halfway = valuate(
    objective,
    plan.map((value) => value / 2),
  );
  return halfway !== null && isClose(halfway.ratio, ratio, NOISE);
}

function checked(model: Model, plan: Plan): Valuation | null {
  return breaches(model, plan).length === 0 ? valuate(model.objective, plan) : null;
}

/** Beside a value of 1e7, 8.599999999627 becomes 8.6: it is a difference of such values. */
function withoutCancellation(plan: Plan): Plan {
  const noise = LAST_PLACES * plan.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return plan.map((value) => {
    if (noise <= TIDY * Math.abs(value) || Number.isInteger(value)) return value;
    const short = Number(value.toPrecision(6));
    return Math.abs(short - value) <= Math.min(noise, FEASIBILITY * Math.abs(value))
      ? short
      : value;
  });
}

function cleaned(model: Model, scaled: ScaledModel, x: Float64Array, dust: number): Plan {
  const swept = x.map((value) => (Math.abs(value) < dust ? 0 : value));
  return unscale(swept, scaled).map((value, j) => {
    const { min, max, type } = model.variables[j];
    if (type !== "continuous") return Math.round(value) + 0;
    return Math.min(Math.max(value === min || value === max ? value : tidy(value), min), max);
  });
}

/** Throws where no version of the plan passes substitution with the ratio that the search found. */
export function finishPlan(model: Model, region: FeasibleRegion, x: Float64Array): Valuation {
  const raw = valuate(model.objective, unscale(x, region.model));
  const passing = (point: Float64Array | null): Valuation | null => {
    if (!point || !raw) return null;
    for (const dust of DUST) {
      const plan = cleaned(model, region.model, point, dust);
      const valuation = checked(model, withoutCancellation(plan)) ?? checked(model, plan);
      if (valuation && isClose(valuation.ratio, raw.ratio, DRIFT.cleaning)) return valuation;
    }
    return null;
  };
  let valuation = passing(x);
  for (const reach of REACHES)
    valuation ??= passing(refine(region.session, region.fixedAt(x).model, x, reach));
  if (!valuation) throw new EngineTrouble("The plan fails substitution.");
  const multiple = preferredMultiple(model, valuation);
  return (multiple !== valuation.plan && checked(model, multiple)) || valuation;
}
