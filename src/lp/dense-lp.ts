/**
 * An LP for runs of many short solves: the nodes of a tree, or the costs that RANGES tries. Each takes
 * a pivot or two, which is far cheaper here than one call of an engine. No result is taken on trust.
 * Each needs a certificate in the program's own numbers, and without one the engine is asked.
 */
import { changeProgram } from "./change-program";
import { EditedProgram } from "./edited-program";
import {
  checkDeadline,
  type Changing,
  type Lp,
  type LpResult,
  type LpSource,
  type Program,
} from "./engine";
import { Tableau, type DenseProgram } from "./tableau";
import { dotProduct } from "./vectors";

/** With more cells than this, an engine's sparse methods are quicker at each kind of change. */
const MOST_CELLS = { bounds: 5000, costs: 50_000 };
/** An engine's branch and cut takes about as long as a pass over this many cells. */
const ENGINE_CELLS = 3e6;
/** What a node costs besides its cells. */
const NODE_CELLS = 500;
/** A solve that fails wastes about as much time as this many that succeed save. */
const FAILURE_COST = 10;
/** The optimal corners that are kept, as the same few costs return with small changes. */
const MOST_CORNERS = 48;

function cellsOf({ lower, rows }: Program): number {
  return lower.length * (rows.length + 1);
}

export function suitsDenseLp(program: Program, changing: Changing): boolean {
  return cellsOf(program) <= MOST_CELLS[changing];
}

export class DenseLp implements Lp {
  private readonly dense: DenseProgram;
  private readonly program: EditedProgram;
  private tableau: Tableau | null = null;
  /** The latest in use comes last. */
  private corners: Tableau[] = [];
  /** Once failures have used this up, the engine alone is asked. */
  private credit = 3 * FAILURE_COST;
  /** The engine's LP, and the program as it last saw it. */
  private backup: { readonly lp: Lp; readonly held: Program } | null = null;

  constructor(
    program: Program,
    private readonly source: LpSource,
  ) {
    const { rows } = (this.program = new EditedProgram(program));
    const columns = Array.from(program.lower, () => new Float64Array(rows.length));
    rows.forEach(({ indices, values }, i) => {
      for (let k = 0; k < indices.length; k++) columns[indices[k]][i] = values[k];
    });
    const [lower, upper] = (["lower", "upper"] as const).map((side) =>
      Float64Array.from([...program[side], ...rows.map((row) => row[side])]),
    );
    this.dense = { program: this.program, columns, lower, upper };
  }

  /** How many nodes of a tree cost as much as one run of an engine's branch and cut. */
  get nodesPerEngineRun(): number {
    return Math.ceil(ENGINE_CELLS / (NODE_CELLS + cellsOf(this.program)));
  }

  minimize(cost: Float64Array): LpResult {
    checkDeadline(this.source);
    if (this.corners.length > 0) this.tableau = new Tableau(this.dense, this.nearestCorner(cost));
    let result = this.tableau?.minimize(cost);
    // Rounding piles up in a tableau, so a fresh one may do better.
    if (!result && this.credit > 0)
      result = (this.tableau = new Tableau(this.dense)).minimize(cost);
    this.credit += result ? 1 : -FAILURE_COST;
    if (result?.status === "optimal" && this.tableau) this.corners.push(this.tableau);
    if (this.corners.length > MOST_CORNERS) this.corners.shift();
    if (result) return result;
    [this.tableau, this.corners] = [null, []];
    return this.engineLp().minimize(cost);
  }

  reducedCosts(): Float64Array | null {
    return this.tableau?.reducedCosts() ?? null;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.program.setRowBounds(row, lower, upper);
    this.setBounds(this.dense.columns.length + row, lower, upper);
  }

  setCoefficient(row: number, column: number, value: number): void {
    this.program.setCoefficient(row, column, value);
    this.dense.columns[column][row] = value;
    [this.tableau, this.corners] = [null, []];
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.program.setColumnBounds(column, lower, upper);
    this.setBounds(column, lower, upper);
  }

  dispose(): void {
    if (this.backup) this.source.close(this.backup.lp);
  }

  private nearestCorner(cost: Float64Array): Tableau {
    const costs = this.corners.map(({ values }) => dotProduct(cost, values));
    const [nearest] = this.corners.splice(costs.lastIndexOf(Math.min(...costs)), 1);
    this.corners.push(nearest);
    return nearest;
  }

  private setBounds(variable: number, lower: number, upper: number): void {
    this.dense.lower[variable] = lower;
    this.dense.upper[variable] = upper;
    if (this.corners.length > 0) this.corners = [];
    if (this.tableau) this.tableau.isFeasible = false;
  }

  private engineLp(): Lp {
    const held = new EditedProgram(this.program);
    if (this.backup) changeProgram(this.backup.lp, this.backup.held, held);
    this.backup = { lp: this.backup?.lp ?? this.source.open(held), held };
    return this.backup.lp;
  }
}
