/**
 * Checks of an engine's results against the program's own numbers. For multipliers u on the rows,
 * every feasible x has
 *
 *   c · x >= min over the bounds of (c + uA) · x − u · b,
 *
 * where b_i is row i's upper bound if u_i > 0, and else its lower. This proves a point optimal if
 * it reaches the point's cost, and with c = 0 proves that there is none if it is above 0 (Farkas).
 */
import type { Box, Program, Row } from "./engine";
import { CONTRADICTION, DUALITY_GAP, LP_TOLERANCE, NEGLIGIBLE_MULTIPLIER } from "./tolerances";
import { activity, activitySize, dotProduct, dotSize } from "./vectors";

/** Reduced costs, then the sizes of their terms. A tree checks a certificate at every node. */
let scratch = new Float64Array(0);

export function hasCrossedBounds({ lower, upper }: Box): boolean {
  return lower.some((bound, j) => bound > upper[j]);
}

/** With `share` 1, whether y meets the rows' upper bounds; with 0, whether it can be added without end. */
function satisfies({ rows }: Program, y: Float64Array, share: 0 | 1): boolean {
  return rows.every(
    (row) => activity(row, y) - share * row.upper <= 10 * LP_TOLERANCE * (1 + activitySize(row, y)),
  );
}

/**
 * The bound above, and the size of its terms. A reduced cost counts as 0 below `negligibleCost`,
 * and below a share `rounding` of its terms.
 */
function provenBound(
  { lower, upper, rows }: Program,
  cost: Float64Array,
  multipliers: Float64Array,
  negligibleCost: number,
  rounding = LP_TOLERANCE,
): { bound: number; size: number } {
  if (scratch.length < 2 * cost.length) scratch = new Float64Array(2 * cost.length);
  const count = cost.length;
  for (let j = 0; j < count; j++) scratch[count + j] = Math.abs((scratch[j] = cost[j]));
  let bound = 0;
  let size = 0;
  for (let i = 0; i < rows.length; i++) {
    const u = multipliers[i];
    if (u === 0) continue;
    const { indices, values, lower: least, upper: most } = rows[i];
    for (let k = 0; k < indices.length; k++) {
      scratch[indices[k]] += u * values[k];
      scratch[count + indices[k]] += Math.abs(u * values[k]);
    }
    const term = u * (u > 0 ? most : least);
    bound -= term;
    size += Math.abs(term);
  }
  for (let j = 0; j < count; j++) {
    const reduced = scratch[j];
    if (Math.abs(reduced) <= negligibleCost + rounding * scratch[count + j]) continue;
    const term = reduced * (reduced > 0 ? lower[j] : upper[j]);
    bound += term;
    size += Math.abs(term);
  }
  return { bound, size };
}

/** For any program, and to the last few digits: whether no point is cheaper than x. */
export function provesLowest(
  program: Program,
  cost: Float64Array,
  x: Float64Array,
  multipliers: Float64Array,
): boolean {
  const { bound } = provenBound(program, cost, multipliers, LP_TOLERANCE / 10, DUALITY_GAP);
  return dotProduct(cost, x) - bound <= LP_TOLERANCE + DUALITY_GAP * dotSize(cost, x);
}

/** For a program in standard form. */
export function provesOptimal(
  program: Program,
  cost: Float64Array,
  y: Float64Array,
  multipliers: Float64Array,
): boolean {
  const { bound, size } = provenBound(program, cost, multipliers, 10 * LP_TOLERANCE);
  if (bound === -Infinity || !satisfies(program, y, 1)) return false;
  return dotProduct(cost, y) - bound <= LP_TOLERANCE * (1 + size + dotSize(cost, y));
}

export function provesInfeasible(program: Program, multipliers: Float64Array): boolean {
  const largest = multipliers.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
  const noCost = new Float64Array(program.lower.length);
  const real = multipliers.map((u) => (Math.abs(u) > NEGLIGIBLE_MULTIPLIER * largest ? u : 0));
  const { bound, size } = provenBound(program, noCost, real, 0);
  return bound > CONTRADICTION * size;
}

/** Whether one row, or one column's bounds, cannot hold even alone. */
export function isPlainlyInfeasible(program: Program): boolean {
  const isEmptyAndMissed = ({ values, lower, upper }: Row): boolean =>
    (lower > 0 || upper < 0) && Array.from(values).every((value) => value === 0);
  return hasCrossedBounds(program) || program.rows.some(isEmptyAndMissed);
}

/** For a program in standard form. */
export function provesUnbounded(
  program: Program,
  cost: Float64Array,
  y: Float64Array,
  ray: Float64Array,
): boolean {
  return satisfies(program, y, 1) && satisfies(program, ray, 0) && dotProduct(cost, ray) < 0;
}
