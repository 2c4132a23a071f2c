/**
 * The best mix w of the known points:
 *
 *   min cost · w   with   norm · w = 1,   rows · w >= 0,   w >= 0.
 *
 * It has at most seven rows and runs between any two LPs. An engine would take longer to load it,
 * and its absolute tolerances are too coarse, so this dense simplex uses relative ones only.
 */
import { cancellingSum } from "../rounding";
import { ROUNDING } from "../tolerances";

export interface MasterProblem {
  readonly cost: readonly number[];
  readonly norm: readonly number[];
  readonly rows: readonly (readonly number[])[];
  /** The cost of an artificial point that meets every row, so that a mix always exists. */
  readonly fallback: number;
}

export interface MasterSolution {
  /** Null where the artificial point is used. */
  readonly weights: number[] | null;
  /** True where the cost falls without end as `weights` is added. */
  readonly isUnbounded: boolean;
  /** One per row, with cost - multipliers · rows >= value · norm at every point. */
  readonly multipliers: number[];
}

const PIVOTS_BEFORE_BLAND = 30;
const MAX_PIVOTS = 300;

function subtractMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  if (factor === 0) return;
  for (let c = 0; c < target.length; c++)
    target[c] = cancellingSum(target[c], -factor * source[c], ROUNDING);
}

export function solveMaster({ cost, norm, rows, fallback }: MasterProblem): MasterSolution {
  // Columns: the points, the artificial point, a slack for each row, the right-hand side.
  const count = cost.length;
  const last = count + 1 + rows.length;
  const line = (entries: readonly number[], sign: number, unitColumn: number): Float64Array => {
    const values = new Float64Array(last + 1);
    entries.forEach((entry, c) => (values[c] = sign * entry));
    values[unitColumn] = 1;
    return values;
  };
  const tableau = [line(norm, 1, count), ...rows.map((row, i) => line(row, -1, count + 1 + i))];
  tableau[0][last] = 1;
  const basis = tableau.map((_, r) => count + r);
  const reduced = line(cost, 1, count);
  reduced[count] = fallback;
  subtractMultiple(reduced, fallback, tableau[0]);

  const result = (entering: number | null): MasterSolution => {
    const values = new Array<number>(last).fill(0);
    if (entering !== null) values[entering] = 1;
    basis.forEach(
      (column, r) =>
        (values[column] = Math.max(
          0,
          entering === null ? tableau[r][last] : -tableau[r][entering],
        )),
    );
    return {
      weights: values[count] > 0.5 ? null : values.slice(0, count),
      isUnbounded: entering !== null,
      multipliers: rows.map((_, i) => Math.max(0, reduced[count + 1 + i])),
    };
  };

  for (let pivots = 0; pivots < MAX_PIVOTS; pivots++) {
    let entering = -1;
    for (let c = 0; c < last; c++) {
      const isSteeper =
        entering < 0 || (pivots < PIVOTS_BEFORE_BLAND && reduced[c] < reduced[entering]);
      if (reduced[c] < 0 && isSteeper) entering = c;
    }
    if (entering < 0) break;
    let leaving = -1;
    let step = Infinity;
    tableau.forEach((row, r) => {
      if (row[entering] <= 0) return;
      const room = Math.max(0, row[last]) / row[entering];
      if (room < step || (room === step && basis[r] < basis[leaving])) [leaving, step] = [r, room];
    });
    if (leaving < 0) return result(entering);
    const pivotRow = tableau[leaving];
    const pivot = pivotRow[entering];
    for (let c = 0; c <= last; c++) pivotRow[c] /= pivot;
    for (const row of [...tableau, reduced])
      if (row !== pivotRow) subtractMultiple(row, row[entering], pivotRow);
    basis[leaving] = entering;
  }
  // Past the last pivot the mix is feasible and the plane is still tested, so nothing is lost but time.
  return result(null);
}
