/** The best integer point so far. Whatever proposed it, it is rounded and checked here. */
import {
  EngineTrouble,
  type Box,
  type IntegerProgram,
  type IntegerTask,
  type LpSource,
  type Program,
  type Row,
} from "./engine";
import { REACHES, refine } from "./refine";
import { allowedExcess, excess, isAmong, withIntegersFixed, type ColumnTest } from "./rows";
import { INTEGER_ABSOLUTE_GAP, LP_TOLERANCE, TRACE } from "./tolerances";
import { dotProduct } from "./vectors";

const MOST_REFINEMENTS = 4;

/** Whether a row has a bound other than 0, and smaller than `size`. */
function hasLimit({ lower, upper }: Row, size: number): boolean {
  return (lower !== 0 && Math.abs(lower) < size) || (upper !== 0 && Math.abs(upper) < size);
}

function clamped(x: Float64Array, { lower, upper }: Box): Float64Array {
  return x.map((value, j) => Math.min(Math.max(value, lower[j]), upper[j]));
}

export class BestPoint {
  x: Float64Array | null = null;
  /** The value of x; without one, the task's cutoff. */
  value: number;
  readonly isInteger: ColumnTest;

  constructor(
    private readonly program: IntegerProgram,
    readonly task: IntegerTask,
    private readonly source: LpSource,
  ) {
    this.value = task.cutoff;
    this.isInteger = isAmong(program.integerColumns, program.lower.length);
  }

  /** What a finished search has proven that no point lies below, but for the absolute gap. */
  get provenBound(): number {
    return this.x ? this.value - this.task.relativeGap * Math.abs(this.value) : this.value;
  }

  /** A node whose bound reaches this holds nothing that is wanted. */
  get ceiling(): number {
    return this.x ? Math.min(this.provenBound, this.value - INTEGER_ABSOLUTE_GAP) : this.value;
  }

  valueOf(x: Float64Array): number {
    return dotProduct(this.task.cost, x) + this.task.offset;
  }

  rounded(x: Float64Array): Float64Array {
    const rounded = x.slice();
    for (const j of this.program.integerColumns) rounded[j] = Math.round(x[j]) + 0;
    return rounded;
  }

  /** For a point whose integer columns are exact. An `excused` amount is an engine's error. */
  breaks(row: Row, x: Float64Array, excused = LP_TOLERANCE): boolean {
    const missed = excess(row, x);
    return missed > excused && missed > allowedExcess(row, x, this.isInteger);
  }

  /** Keeps the best point that has x's rounded integers, if there is one and it is better. */
  offer(x: Float64Array): void {
    const point = this.completed(this.rounded(x));
    if (!point || this.valueOf(point) >= this.value) return;
    this.x = point;
    this.value = this.valueOf(point);
  }

  private completed(x: Float64Array): Float64Array | null {
    const { rows, integerColumns } = this.program;
    const fixed = withIntegersFixed(this.program, integerColumns, x);
    if (rows.some((row, i) => fixed.rows[i].indices.length === 0 && this.breaks(row, x, 0)))
      return null;
    if (integerColumns.length === x.length) return x;
    const lp = this.source.open(fixed);
    try {
      const result = lp.minimize(this.task.cost);
      if (result.status === "unbounded") throw new EngineTrouble("A branch is unbounded.");
      return result.status === "optimal" ? this.refined(fixed, this.rounded(result.x)) : null;
    } finally {
      this.source.close(lp);
    }
  }

  /**
   * With y fixed at 1, y <= M x asks for an x of 1 / M, which an engine takes for 0. Refinement
   * finds that amount, or proves that the other rows allow none.
   */
  private refined(fixed: Program, point: Float64Array): Float64Array | null {
    const { program, source } = this;
    const hasTrace = fixed.rows.some((row) => hasLimit(row, TRACE));
    // Any other miss is the engine's noise, which is cleaned from the final plan.
    const watched = program.rows.filter(
      (row, i) => hasTrace || (fixed.rows[i] !== row && hasLimit(fixed.rows[i], Infinity)),
    );
    let x: Float64Array | null = point;
    for (let round = 0; x && round < MOST_REFINEMENTS; round++) {
      const from: Float64Array = clamped(x, fixed);
      if (!watched.some((row) => this.breaks(row, from, 0))) return from;
      x = null;
      for (const reach of REACHES) x ??= refine(source, fixed, from, reach);
      if (!x && !refine(source, fixed, from, Infinity)) return null;
    }
    throw new EngineTrouble("A point cannot be made to meet its rows.");
  }
}
