/**
 * Iterative refinement. Where a plan's values span many orders of size, an engine's rounding in the
 * large ones shows in the rows of the small ones. So the error is magnified by k and solved for:
 *
 *   find d with  k (lower − A x) <= A d <= k (upper − A x),   and take  x + d / k.
 */
import { activity, activitySize } from "../../lp/vectors";
import type { FeasibleRegion } from "../feasible/feasible-region";
import { ON_PLANE } from "../tolerances";

/** A magnified bound beyond this cannot be reached, and would only trouble the engine. */
const FAR = 1e12;

/** A point that meets the rows more closely, no further from x than `reach` times the largest error. */
export function refine(
  { session, model }: FeasibleRegion,
  x: Float64Array,
  reach: number,
): Float64Array | null {
  // Each row keeps a little slack, so that dependent rows can agree.
  const rooms = model.rows.map((row) => {
    const [used, slack] = [activity(row, x), ON_PLANE * activitySize(row, x)];
    return { down: row.lower - used - slack, up: row.upper - used + slack };
  });
  const error = Math.max(0, ...rooms.map(({ down, up }) => Math.max(down, -up)));
  if (error === 0) return null;
  const zoom = 2 ** -Math.round(Math.log2(error));
  const lower = x.map((value, j) => Math.max(-reach, (model.lower[j] - value) * zoom));
  const upper = x.map((value, j) => Math.min(reach, (model.upper[j] - value) * zoom));
  // A cost keeps values on their bounds unless they are needed.
  const cost = lower.map((bound, j) => Number(bound === 0) - Number(upper[j] === 0));
  const rows = model.rows.map((row, i) => ({
    ...row,
    lower: rooms[i].down * zoom < -FAR ? -Infinity : rooms[i].down * zoom,
    upper: rooms[i].up * zoom > FAR ? Infinity : rooms[i].up * zoom,
  }));
  const lp = session.open({ lower, upper, rows });
  const outcome = lp.minimize(cost);
  session.close(lp);
  return outcome.status === "optimal" ? x.map((value, j) => value + outcome.x[j] / zoom) : null;
}
