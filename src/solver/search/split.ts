/** Divides a region so that a mix of integer plans, which is no integer plan itself, is in neither part. */
import { NEARLY_INTEGER } from "../../lp/tolerances";
import { approachOf, hasRatio, mixedPlan, type Candidate, type Point } from "../outcome/candidate";
import type { OutcomeSet, Restriction } from "../outcome/outcome-set";
import { negated, P_HIGH, Q_HIGH, Q_LOW, roundedDot, unit, type Totals } from "../outcome/totals";
import { CLEARLY_APART } from "../tolerances";

/** An engine's tolerance can blur a split of the totals but not of a variable, so every fourth is that. */
const VARIABLE_SPLIT_EVERY = 4;

/** A weighted sum of integers is at most `limit`, or at least one more. */
function splitOnSum(indices: number[], values: number[], limit: number): Restriction[] {
  return [
    { rows: [{ indices, values, lower: -Infinity, upper: limit }] },
    { rows: [{ indices, values, lower: limit + 1, upper: Infinity }] },
  ];
}

/** Parts a plan with no ratio, such as making nothing, from all plans that move an integer off its bound. */
function splitOffPlan(
  { region }: OutcomeSet,
  leftOut: Point,
  others: readonly Point[],
): Restriction[] | null {
  const { lower, upper, integerColumns } = region.model;
  const indices = integerColumns.filter(
    (j) => leftOut.x[j] === lower[j] || leftOut.x[j] === upper[j],
  );
  const leaves = ({ x, isRay }: Point): boolean =>
    indices.some((j) => x[j] !== (isRay ? 0 : leftOut.x[j]));
  if (!others.some(leaves)) return null;
  const values = indices.map((j) => (leftOut.x[j] === lower[j] ? 1 : -1));
  return splitOnSum(
    indices,
    values,
    indices.reduce((sum, j, k) => sum + values[k] * leftOut.x[j], 0),
  );
}

function splitOnVariable({ region }: OutcomeSet, candidate: Candidate): Restriction[] | null {
  const plans = candidate.parts.map(({ point }) => point).filter(({ isRay }) => !isRay);
  if (plans.length === 0) return null;
  const x = mixedPlan(candidate);
  const faintRays = approachOf(candidate)
    .map(({ point }) => point)
    .filter(({ isRay }) => isRay);
  for (const j of region.model.integerColumns) {
    const values = plans.map((plan) => Math.round(plan.x[j]));
    const [least, most] = [Math.min(...values), Math.max(...values)];
    if (Math.abs(x[j] - Math.round(x[j])) > NEARLY_INTEGER)
      return splitOnSum([j], [1], Math.floor(x[j]));
    // A weight too small to show in an integer can still carry a large amount of something else.
    if (least < most)
      return splitOnSum([j], [1], Math.min(Math.max(Math.floor(x[j]), least), most - 1));
    if (candidate.finiteShare > 0) continue;
    // An integer cannot leave its value by the tiny step that this limit is approached with.
    const step = faintRays.find((ray) => ray.x[j] !== 0)?.x[j];
    if (step) return splitOnSum([j], [1], step > 0 ? most : most - 1);
  }
  return null;
}

/** Null where the candidate is an integer plan, or a limit that such plans approach. `depth` counts the splits so far. */
export function split(outcomes: OutcomeSet, candidate: Candidate, depth = 0): Restriction[] | null {
  const points = candidate.parts.map(({ point }) => point);
  const onVariable = points.length > 1 ? splitOnVariable(outcomes, candidate) : null;
  if (!onVariable) return null;
  const leftOut = points.find((point) => !point.isRay && !hasRatio(point));
  if (leftOut) return splitOffPlan(outcomes, leftOut, points) ?? onVariable;
  if ((depth + 1) % VARIABLE_SPLIT_EVERY === 0) return onVariable;
  // A split on the sign of pU, or on qL / qU, parts the plans however many variables can stand in for each other.
  const { totals } = candidate;
  const planes: Totals[] = [unit(P_HIGH), [0, 0, totals[Q_HIGH], -totals[Q_LOW]]];
  const parting = planes.find((plane) => {
    const heights = points.map((point) =>
      roundedDot(plane, point.totals, CLEARLY_APART, point.sizes),
    );
    return Math.min(...heights) < 0 && Math.max(...heights) > 0;
  });
  return parting && candidate.finiteShare > 0
    ? [parting, negated(parting)].map((side) => ({ sides: [side] }))
    : onVariable;
}
