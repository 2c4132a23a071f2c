/**
 * The best mix of a few known points: minimise cost · w with norm · w = 1, each row · w >= 0 and
 * w >= 0. It has at most seven rows and runs between any two LPs. An engine would take longer to
 * load it, and its absolute tolerances are too coarse, so this tableau uses relative ones only.
 */

export interface MixingProblem {
  readonly cost: readonly number[];
  readonly norm: readonly number[];
  readonly rows: readonly (readonly number[])[];
  /** The cost of an imaginary point that meets every row, so that a mix always exists. */
  readonly fallback: number;
}

export interface Mixing {
  /** Null where the imaginary point is used. */
  readonly weights: number[] | null;
  /** True where the cost falls without end as `weights` is added. */
  readonly isUnbounded: boolean;
  /** One per row, with cost - multipliers · rows >= value · norm at every point. */
  readonly multipliers: number[];
}

const CANCELLATION = 1e-12;
const PIVOTS_BEFORE_BLAND = 30;
const MAX_PIVOTS = 300;

function subtractMultiple(target: Float64Array, factor: number, source: Float64Array): void {
  if (factor === 0) return;
  for (let c = 0; c < target.length; c++) {
    const value = target[c] - factor * source[c];
    target[c] = Math.abs(value) <= CANCELLATION * Math.abs(target[c]) ? 0 : value;
  }
}

export function bestMixing({ cost, norm, rows, fallback }: MixingProblem): Mixing {
  // Columns: the points, the imaginary point, a slack for each row, the right-hand side.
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

  const result = (entering: number | null): Mixing => {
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
  return result(null);
}
