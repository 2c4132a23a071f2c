import { hasCrossedBounds } from "./certificates";
import { CheckedTableau } from "./checked-tableau";
import { EditedProgram } from "./edited-program";
import {
  checkDeadline,
  EngineTrouble,
  type Engine,
  type Lp,
  type LpResult,
  type Program,
  type Settings,
} from "./engine";
import { standardForm, type StandardForm } from "./standard-form";

/** What the library takes for zero, in the order tried. Each value leads it down another path. */
const PRECISIONS = [1e-9, 1e-7, 1e-11];
/** The tableau is dense, and the library may copy it: 2 × 8 bytes a cell. */
const MAX_TABLEAU_CELLS = 20_000_000;

class JavascriptLp implements Lp {
  private readonly program: EditedProgram;
  private form: StandardForm | null = null;
  private tableau: CheckedTableau | null = null;

  constructor(
    program: Program,
    private readonly settings: Settings,
  ) {
    this.program = new EditedProgram(program);
  }

  minimize(cost: Float64Array): LpResult {
    checkDeadline(this.settings);
    if (hasCrossedBounds(this.program)) return { status: "infeasible" };
    this.form ??= standardForm(this.program);
    const { origin, columns } = this.form;
    const standardCost = Float64Array.from(columns, ({ source, sign }) => sign * cost[source]);
    const outcome =
      this.tableau?.minimize(standardCost) ?? this.minimizeCold(this.form, standardCost);
    if (outcome.status !== "optimal") return outcome;
    const x = origin.slice();
    columns.forEach(({ source, sign }, k) => (x[source] += sign * outcome.x[k]));
    return { status: "optimal", x };
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.program.setRowBounds(row, lower, upper);
    this.dispose();
  }

  setCoefficient(row: number, column: number, value: number): void {
    this.program.setCoefficient(row, column, value);
    this.dispose();
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.program.setColumnBounds(column, lower, upper);
    this.dispose();
  }

  dispose(): void {
    this.form = null;
    this.tableau = null;
  }

  private minimizeCold(form: StandardForm, cost: Float64Array): LpResult {
    if (form.columns.length * form.rows.length > MAX_TABLEAU_CELLS) {
      throw new EngineTrouble("The model is too large for the JavaScript engine.");
    }
    for (const precision of PRECISIONS) {
      this.tableau = new CheckedTableau(form, precision, this.settings);
      const outcome = this.tableau.minimize(cost);
      if (outcome) return outcome;
    }
    throw new EngineTrouble("The JavaScript engine could not prove its answer.");
  }
}

export const javascriptEngine: Engine = {
  name: "javascript",
  open: (program, settings) => new JavascriptLp(program, settings),
};
