import solver from "javascript-lp-solver";
import { provesInfeasible, provesOptimal, provesUnbounded } from "./certificates";
import { checkDeadline, EngineTrouble, type LpResult, type Settings } from "./engine";
import type { StandardForm } from "./standard-form";
import { dotProduct } from "./vectors";

type TableauModel = NonNullable<InstanceType<typeof solver.Tableau>["model"]>;

/** More pivots than this for each row and column mean a cycle. */
const PIVOTS_PER_LINE = 20;
/** The room that is added to each row for a while, to break ties. */
const NUDGE = 1e-6;

/**
 * The library's simplex tableau, driven directly. Its `Solve` rounds results, reports a cycle as
 * infeasible and a stall as optimal, and cannot be stopped; here each verdict needs a certificate.
 * Row 0 holds the costs and column 0 the values. Variables are numbered columns first, then slacks.
 */
export class CheckedTableau extends solver.Tableau {
  private readonly columnCount: number;
  private pivotsLeft = 0;

  constructor(
    private readonly form: StandardForm,
    precision: number,
    private readonly settings: Settings,
  ) {
    super(precision);
    const { rows } = form;
    const columnCount = (this.columnCount = form.columns.length);
    this.model = { checkForCycles: false } as TableauModel;
    this.initialize(columnCount + 1, rows.length + 1, [], {});
    for (let j = 0; j < columnCount; j++) {
      this.varIndexByCol[j + 1] = j;
      this.colByVarIndex[j] = j + 1;
      this.rowByVarIndex[j] = -1;
    }
    rows.forEach(({ indices, values, upper }, i) => {
      this.varIndexByRow[i + 1] = columnCount + i;
      this.rowByVarIndex[columnCount + i] = i + 1;
      this.colByVarIndex[columnCount + i] = -1;
      const start = (i + 1) * this.width;
      this.matrix[start] = upper;
      for (let k = 0; k < indices.length; k++) this.matrix[start + indices[k] + 1] = values[k];
    });
  }

  override pivot(row: number, column: number): void {
    if (this.pivotsLeft-- <= 0) throw new EngineTrouble("The simplex method is cycling.");
    checkDeadline(this.settings);
    super.pivot(row, column);
  }

  /** The outcome in the standard form's columns, or null where it has no certificate. */
  minimize(cost: Float64Array): LpResult | null {
    this.pivotsLeft = PIVOTS_PER_LINE * (this.width + this.height);
    try {
      // Uneven costs with nothing to gain turn the first phase into a dual simplex without ties.
      for (let c = 1; c < this.width; c++) this.matrix[c] = -1 - ((c * Math.SQRT2) % 1);
      this.phase1();
      if (!this.feasible) return this.checkedInfeasible();
      this.setCost(cost);
      this.bounded = true;
      this.nudgeValues();
      this.phase2();
      this.restoreValues();
      this.phase1();
      this.bounded = true;
      this.phase2();
    } catch (error) {
      if (error instanceof EngineTrouble) return null;
      throw error;
    }
    const y = this.columnValues(0, 1);
    if (!this.bounded) return this.checkedUnbounded(cost, y);
    const multipliers = this.multipliers(0, -1);
    const optimal =
      provesOptimal(this.form, cost, y, multipliers) ||
      provesOptimal(this.form, cost, y, this.refined(multipliers, cost));
    return optimal ? { status: "optimal", x: y } : null;
  }

  /** Uneven room in every row leaves no ties, and without ties the method cannot cycle. */
  private nudgeValues(): void {
    for (let r = 1; r < this.height; r++)
      this.matrix[r * this.width] += NUDGE * (1 + ((r * Math.SQRT2) % 1));
  }

  /** Works each row's value out afresh from the original limits. */
  private restoreValues(): void {
    const { matrix, width } = this;
    const limitOf = (variable: number): number =>
      this.form.rows[variable - this.columnCount]?.upper ?? 0;
    const limits = Float64Array.from({ length: width }, (_, c) =>
      c > 0 ? limitOf(this.varIndexByCol[c]) : 0,
    );
    for (let r = 1; r < this.height; r++) {
      matrix[r * width] =
        limitOf(this.varIndexByRow[r]) + dotProduct(limits, matrix.subarray(r * width));
    }
  }

  private setCost(cost: Float64Array): void {
    const { matrix, width } = this;
    matrix[0] = 0;
    for (let c = 1; c < width; c++) matrix[c] = -(cost[this.varIndexByCol[c]] ?? 0);
    for (let r = 1; r < this.height; r++) {
      const basicCost = cost[this.varIndexByRow[r]] ?? 0;
      if (basicCost === 0) continue;
      for (let c = 0; c < width; c++) matrix[c] += basicCost * matrix[r * width + c];
    }
  }

  /** The basic columns' entries in one column of the tableau. */
  private columnValues(column: number, sign: number): Float64Array {
    return Float64Array.from({ length: this.columnCount }, (_, j) => {
      const row = this.rowByVarIndex[j];
      return row > 0 ? Math.max(0, sign * this.matrix[row * this.width + column]) : 0;
    });
  }

  /** The multiples of the original rows that make up one row of the tableau. */
  private multipliers(row: number, sign: number): Float64Array {
    return Float64Array.from(this.form.rows, (_, i) => {
      const column = this.colByVarIndex[this.columnCount + i];
      if (column > 0) return Math.max(0, sign * this.matrix[row * this.width + column]);
      return this.rowByVarIndex[this.columnCount + i] === row ? 1 : 0;
    });
  }

  /** Nearly parallel rows cost the multipliers digits. Pricing what they leave of the cost wins those back. */
  private refined(multipliers: Float64Array, cost: Float64Array): Float64Array {
    const residual = cost.slice();
    this.form.rows.forEach(({ indices, values }, i) => {
      for (let k = 0; k < indices.length; k++) residual[indices[k]] += multipliers[i] * values[k];
    });
    this.setCost(residual);
    return multipliers.map((value, i) => {
      const column = this.colByVarIndex[this.columnCount + i];
      return column > 0 ? Math.max(0, value - this.matrix[column]) : 0;
    });
  }

  private checkedInfeasible(): LpResult | null {
    let worst = 1;
    for (let r = 2; r < this.height; r++) {
      if (this.matrix[r * this.width] < this.matrix[worst * this.width]) worst = r;
    }
    const proven = provesInfeasible(this.form, this.multipliers(worst, 1));
    return proven ? { status: "infeasible" } : null;
  }

  private checkedUnbounded(cost: Float64Array, y: Float64Array): LpResult | null {
    const entering = this.unboundedVarIndex ?? 0;
    const ray = this.columnValues(this.colByVarIndex[entering], -1);
    if (entering < this.columnCount) ray[entering] = 1;
    return provesUnbounded(this.form, cost, y, ray) ? { status: "unbounded" } : null;
  }
}
