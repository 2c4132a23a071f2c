/**
 * Iterative refinement. Where a plan's values span many orders of size, an engine's rounding in the
 * large ones shows in the rows of the small ones. So the error is magnified by k and solved for:
 *
 *   find d with  k (lower − A x) <= A d <= k (upper − A x),   and take  x + d / k.
 */
import type { LpSource, Program } from "./engine";
import { REFINED_SLACK } from "./tolerances";
import { activity, activitySize } from "./vectors";

/** A magnified bound beyond this cannot be reached, and would only trouble the engine. */
const FAR = 1e12;

/** How far refinement may move a point, in multiples of its largest error, in the order tried. */
export const REACHES = [4, 64, 4096];

/**
 * A point that meets the rows more closely, no further from x than `reach` times the largest error.
 * Null where there is none.
 */
export function refine(
  source: LpSource,
  program: Program,
  x: Float64Array,
  reach: number,
): Float64Array | null {
  // Each row keeps a little slack, so that dependent rows can agree.
  const rooms = program.rows.map((row) => {
    const [used, slack] = [activity(row, x), REFINED_SLACK * activitySize(row, x)];
    return { down: row.lower - used - slack, up: row.upper - used + slack };
  });
  const error = Math.max(0, ...rooms.map(({ down, up }) => Math.max(down, -up)));
  if (error === 0) return x;
  const zoom = 2 ** -Math.round(Math.log2(error));
  const magnified = (room: number): number =>
    Math.abs(room * zoom) > FAR ? room * Infinity : room * zoom;
  const lower = x.map((value, j) => Math.max(-reach, magnified(program.lower[j] - value)));
  const upper = x.map((value, j) => Math.min(reach, magnified(program.upper[j] - value)));
  // A cost keeps values on their bounds unless they are needed.
  const cost = lower.map((bound, j) => Number(bound === 0) - Number(upper[j] === 0));
  const rows = program.rows.map((row, i) => ({
    ...row,
    lower: magnified(rooms[i].down),
    upper: magnified(rooms[i].up),
  }));
  const lp = source.open({ lower, upper, rows });
  const outcome = lp.minimize(cost);
  source.close(lp);
  return outcome.status === "optimal" ? x.map((value, j) => value + outcome.x[j] / zoom) : null;
}
