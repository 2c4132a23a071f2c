import loadHighs, { type Highs, type Model, type ModelData, type OptionValue } from "highs";
import { isPlainlyInfeasible, provesInfeasible } from "./certificates";
import { EditedProgram } from "./edited-program";
import {
  checkDeadline,
  EngineTrouble,
  TimeUp,
  type IntegerProgram,
  type Engine,
  type Lp,
  type LpResult,
  type Program,
  type Settings,
  type IntegerResult,
  type IntegerTask,
} from "./engine";
import {
  INTEGER_ABSOLUTE_GAP,
  LONG_STEP_TOLERANCE,
  LP_TOLERANCE,
  MILP_TOLERANCE,
} from "./tolerances";
import { times } from "./vectors";

const STATUS = {
  optimal: 7,
  infeasible: 8,
  unbounded: 10,
  cutOff: 11,
  timeLimit: 13,
  nodeLimit: 16,
};
const SIMPLEX = { dual: 1, primal: 4 };
const FEASIBLE_SOLUTION = 2;
/** An LP may pass its deadline by this much. */
const TIME_LIMIT_LAG_MS = 20;

const OPTIONS = { output_flag: false, small_matrix_value: 1e-12 };
const LP_OPTIONS = {
  ...OPTIONS,
  solver: "simplex",
  simplex_strategy: SIMPLEX.dual,
  // Devex pricing: steepest edge saves few pivots here, and its weights cost more than those.
  simplex_dual_edge_weight_strategy: 1,
  primal_feasibility_tolerance: LP_TOLERANCE,
  dual_feasibility_tolerance: LP_TOLERANCE,
  // Errors pile up in the factors over a run of warm starts.
  rebuild_refactor_solution_error_tolerance: 1e-12,
};

/** These look for better points, which is wasted where there are probably none. */
const NO_HEURISTICS = {
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
};

function modelData({ lower, upper, rows }: Program): ModelData {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (starts[i + 1] = starts[i] + row.indices.length));
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(indices.length);
  rows.forEach((row, i) => {
    indices.set(row.indices, starts[i]);
    values.set(row.values, starts[i]);
  });
  const shape = { numCols: lower.length, numRows: rows.length };
  return {
    ...shape,
    colCost: new Float64Array(lower.length),
    colLower: lower,
    colUpper: upper,
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix: { ...shape, format: "csr", starts, indices, values },
  };
}

function createModel(highs: Highs, data: ModelData, options: Record<string, OptionValue>): Model {
  const model = highs.createModel();
  try {
    model.options.set(options);
    model.passModel(data);
    return model;
  } catch (cause) {
    model.dispose();
    throw new EngineTrouble("HiGHS refused the model.", { cause });
  }
}

/** HiGHS holds its limit against the time of all the model's runs together. */
function limitTime(model: Model, { deadline }: Settings): void {
  const seconds = Math.max(0, deadline - performance.now()) / 1000;
  model.options.set("time_limit", model.getRunTime() + Math.min(seconds, 1e9));
}

function run(model: Model, settings: Settings): number {
  checkDeadline(settings);
  model.raw.run();
  return model.getModelStatus();
}

class HighsLp implements Lp {
  private readonly model: Model;
  private readonly program: EditedProgram;
  /** After a change of cost alone the last corner is still feasible, which suits primal simplex. */
  private atFeasibleCorner = false;
  // Setting an option is a slow call beside a small warm LP, so these are set only when they must be.
  private strategy = SIMPLEX.dual;
  private timeLimitedAt = -Infinity;

  constructor(
    highs: Highs,
    program: Program,
    private readonly settings: Settings,
  ) {
    this.program = new EditedProgram(program);
    this.model = createModel(highs, modelData(program), {
      ...LP_OPTIONS,
      presolve: settings.careful ? "on" : "off",
      simplex_scale_strategy: settings.careful ? 2 : 0,
    });
  }

  minimize(cost: Float64Array): LpResult {
    this.model.changeColsCost({ kind: "range", from: 0, to: cost.length - 1 }, cost);
    const outcome =
      this.attempt(this.atFeasibleCorner ? SIMPLEX.primal : SIMPLEX.dual) ??
      this.attemptCold(SIMPLEX.dual) ??
      this.attemptCold(SIMPLEX.primal);
    if (!outcome) throw new EngineTrouble("HiGHS ended without an answer.");
    this.atFeasibleCorner = outcome.status !== "infeasible";
    return outcome;
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.model.changeRowBounds(row, lower, upper);
    this.program.setRowBounds(row, lower, upper);
    this.atFeasibleCorner = false;
  }

  setCoefficient(row: number, column: number, value: number): void {
    this.model.changeCoefficient(row, column, value);
    this.program.setCoefficient(row, column, value);
    this.atFeasibleCorner = false;
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.model.changeColBounds(column, lower, upper);
    this.program.setColumnBounds(column, lower, upper);
    this.atFeasibleCorner = false;
  }

  dispose(): void {
    this.model.dispose();
  }

  private attemptCold(strategy: number): LpResult | null {
    this.model.clearSolver();
    return this.attempt(strategy);
  }

  /** Null where HiGHS gives no result that can be trusted. */
  private attempt(strategy: number): LpResult | null {
    let status = this.run(strategy);
    if (status === STATUS.unbounded) status = this.runWithLongSteps();
    if (status === STATUS.optimal)
      return { status: "optimal", x: this.model.getSolution().colValue };
    if (status === STATUS.unbounded) return { status: "unbounded" };
    return status === STATUS.infeasible && this.isProvenInfeasible()
      ? { status: "infeasible" }
      : null;
  }

  private run(strategy: number): number {
    if (strategy !== this.strategy) this.model.options.set("simplex_strategy", strategy);
    this.strategy = strategy;
    if (performance.now() - this.timeLimitedAt > TIME_LIMIT_LAG_MS) {
      limitTime(this.model, this.settings);
      this.timeLimitedAt = performance.now();
    }
    const status = run(this.model, this.settings);
    if (status === STATUS.timeLimit) throw new TimeUp();
    return status;
  }

  /**
   * HiGHS's primal ratio test adds its tolerance to each step, and finds no blocking row where the
   * step is so long that the tolerance is lost in rounding. A wider one finds the optimal basis,
   * from which the dual method finishes at the usual tolerance.
   */
  private runWithLongSteps(): number {
    const { options } = this.model;
    options.set("primal_feasibility_tolerance", LONG_STEP_TOLERANCE);
    try {
      if (this.run(SIMPLEX.primal) === STATUS.unbounded) return STATUS.unbounded;
    } finally {
      options.set("primal_feasibility_tolerance", LP_TOLERANCE);
    }
    return this.run(SIMPLEX.dual);
  }

  private isProvenInfeasible(): boolean {
    if (isPlainlyInfeasible(this.program)) return true;
    const ray = this.model.raw.getDualRay().value?.values;
    return ray !== undefined && provesInfeasible(this.program, times(ray, -1));
  }
}

function minimizeInteger(
  highs: Highs,
  program: IntegerProgram,
  task: IntegerTask,
  settings: Settings,
): IntegerResult {
  const integrality = new Int32Array(program.lower.length);
  for (const column of program.integerColumns) integrality[column] = 1;
  const model = createModel(
    highs,
    { ...modelData(program), colCost: task.cost, offset: task.offset, integrality },
    {
      ...OPTIONS,
      presolve: settings.careful ? "off" : "on",
      mip_feasibility_tolerance: MILP_TOLERANCE,
      mip_rel_gap: task.relativeGap,
      mip_abs_gap: INTEGER_ABSOLUTE_GAP / 2,
      ...(task.nodeLimit && { mip_max_nodes: task.nodeLimit }),
      ...(task.cutoff < Infinity && { objective_bound: task.cutoff }),
      ...(task.expectsNone && NO_HEURISTICS),
    },
  );
  try {
    limitTime(model, settings);
    const status = run(model, settings);
    const finished = [STATUS.optimal, STATUS.infeasible, STATUS.cutOff].includes(status);
    if (!finished && status !== STATUS.timeLimit && status !== STATUS.nodeLimit) {
      throw new EngineTrouble(`HiGHS status ${status}.`);
    }
    const found = model.info.get("primal_solution_status") === FEASIBLE_SOLUTION;
    const value = found ? model.getObjectiveValue() : Infinity;
    const x = value < task.cutoff ? model.getSolution().colValue : null;
    if (status === STATUS.optimal && !found) throw new EngineTrouble("HiGHS lost its point.");
    const gap = Math.max(task.relativeGap * Math.abs(value), INTEGER_ABSOLUTE_GAP / 2);
    const bound = !finished ? Number(model.info.get("mip_dual_bound")) : x ? value - gap : Infinity;
    return { x, finished, bound: Math.min(bound, task.cutoff) };
  } finally {
    model.dispose();
  }
}

export async function loadHighsEngine(wasmLocation?: string): Promise<Engine> {
  const highs = await loadHighs(wasmLocation ? { locateFile: () => wasmLocation } : {});
  return {
    name: "highs",
    open: (program, settings) => new HighsLp(highs, program, settings),
    minimizeInteger: (program, task, settings) => minimizeInteger(highs, program, task, settings),
  };
}
