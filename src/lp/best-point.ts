/** The best integer point so far. Whatever proposed it, it is rounded and checked here. */
import {
  EngineTrouble,
  type IntegerProgram,
  type IntegerTask,
  type LpSource,
  type Row,
} from "./engine";
import { allowedExcess, excess, isAmong, withIntegersFixed, type ColumnTest } from "./rows";
import { INTEGER_ABSOLUTE_GAP, LP_TOLERANCE } from "./tolerances";
import { dotProduct } from "./vectors";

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

  /** For a point whose integer columns are exact. */
  breaks(row: Row, x: Float64Array): boolean {
    const missed = excess(row, x);
    return missed > LP_TOLERANCE && missed > allowedExcess(row, x, this.isInteger);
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
    if (rows.some((row, i) => fixed.rows[i].indices.length === 0 && this.breaks(row, x)))
      return null;
    if (integerColumns.length === x.length) return x;
    const lp = this.source.open(fixed);
    try {
      const result = lp.minimize(this.task.cost);
      if (result.status === "unbounded") throw new EngineTrouble("A branch is unbounded.");
      return result.status === "optimal" ? this.rounded(result.x) : null;
    } finally {
      this.source.close(lp);
    }
  }
}
