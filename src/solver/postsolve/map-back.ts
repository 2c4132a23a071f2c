/** From the search's best point in outcome space back to a plan in the user's units and signs. */
import { EngineTrouble } from "../../lp/engine";
import { unscale } from "../feasible/scaling";
import { Unsolvable, type Escape } from "../model/diagnosis";
import type { Model, Plan, Valuation } from "../model/model";
import { linearsOf } from "../model/valuation";
import { mixedPlan, toPoint, approachOf, type Candidate } from "../outcome/candidate";
import { endsAt, type Ratio } from "../outcome/objective-pieces";
import { originalEnds } from "../outcome/orientation";
import { P_HIGH, P_LOW, Q_HIGH, Q_LOW } from "../outcome/totals";
import type { Problem } from "../problem";
import { DRIFT, MOST_CANCELLED } from "../tolerances";
import { finishPlan } from "./clean-solution";

function escapeOf({ outcomes }: Problem, candidate: Candidate): Escape {
  const way = approachOf(candidate);
  const main = candidate.parts.filter((part) => !way.includes(part));
  const rays = main.filter(({ point }) => point.isRay);
  const columns = [...outcomes.region.model.lower.keys()];
  const step = (j: number): number =>
    rays.reduce((sum, { point, weight }) => sum + weight * point.x[j], 0);
  return {
    rising: columns.filter((j) => step(j) > 0),
    falling: columns.filter((j) => step(j) < 0),
    towards: rays.length > 0 ? null : unscale(main[0].point.x, outcomes.region.model),
  };
}

/** Throws where rounding in the mix has moved the plan off the interval that was proven. */
function checkedMix(ratio: Ratio, candidate: Candidate): Float64Array {
  const x = mixedPlan(candidate);
  const { totals, sizes } = toPoint(ratio, { x, isRay: false });
  const [proven, actual] = [endsAt(ratio, candidate.totals), endsAt(ratio, totals)];
  const allowed =
    (DRIFT.mixing * (sizes[P_LOW] + sizes[P_HIGH])) / Math.min(totals[Q_LOW], totals[Q_HIGH]);
  if (Math.abs(actual.low - proven.low) + Math.abs(actual.high - proven.high) <= allowed) return x;
  throw new EngineTrouble("The plan is not the one that was proven.");
}

/** Whether huge terms cancel in the score, as in 1e12 × (1 − y), and their rounding could hide the others. */
function isDrowned({ objective }: Model, { value, size }: Candidate, plan: Plan): boolean {
  if (!(size > MOST_CANCELLED * Math.abs(value))) return false;
  const sizes = linearsOf(objective)[0].coefficients.map(Math.abs);
  const least = Math.min(...sizes.filter(Boolean));
  return sizes.some((each, j) => Math.min(each, Math.abs(each * plan[j])) > MOST_CANCELLED * least);
}

/** The candidate's plan, cleaned and checked. Throws `Unsolvable` where no plan attains its score. */
export function mapBack(problem: Problem, candidate: Candidate): Valuation {
  const { model, outcomes } = problem;
  if (candidate.finiteShare > 0) {
    const valuation = finishPlan(model, outcomes.region, checkedMix(outcomes.ratio, candidate));
    if (!isDrowned(model, candidate, valuation.plan)) return valuation;
    throw new EngineTrouble("The score is lost in the rounding of its terms.");
  }
  const escape = escapeOf(problem, candidate);
  if (candidate.value === -Infinity) throw new Unsolvable({ kind: "unbounded", escape });
  const approached = originalEnds(model.goal, endsAt(outcomes.ratio, candidate.totals));
  throw new Unsolvable({ kind: "not-attained", escape, approached });
}
