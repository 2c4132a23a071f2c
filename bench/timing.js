const { Failure } = require("../src/grid/failure");
const { runJob } = require("../src/analyses/run-job");
const { linearsOf } = require("../src/solver/model/valuation");

/** @import { Engine } from "../src/lp/engine" */
/** @import { JobArguments, JobName } from "../src/analyses/job" */
/** @typedef {{ ms: number, lps: number, milps: number, status: string }} Timing */

// Its types describe the ES module, whose default export is what `require` gives.
const loadHighs = /** @type {typeof import("highs").default} */ (
  /** @type {unknown} */ (require("highs"))
);

const ENOUGH_MS = 2000;
const MOST_RUNS = 300;

/**
 * The least time of a few runs, which is the one that other programs disturbed least.
 * @param {() => unknown} task
 */
function leastMs(task) {
  /** @type {number[]} */
  const times = [];
  while (times.length < MOST_RUNS && times.reduce((a, b) => a + b, 0) < ENOUGH_MS) {
    const start = performance.now();
    task();
    times.push(performance.now() - start);
  }
  return Math.min(...times);
}

/**
 * Times a job from cells to cells. Each run has its own engine object, so shares no solve.
 * @template {JobName} Name
 * @param {Engine} engine
 * @param {Name} name
 * @param {JobArguments<Name>} args
 * @param {number} [timeLimitSeconds]
 * @returns {Timing}
 */
function timeJob(engine, name, args, timeLimitSeconds) {
  let [lps, milps, status] = [0, 0, ""];
  /** @type {Engine["open"]} */
  const open = (program, settings) => {
    const lp = engine.open(program, settings);
    const minimize = lp.minimize.bind(lp);
    lp.minimize = (...task) => (lps++, minimize(...task));
    return lp;
  };
  const counted = { ...engine, open };
  const { minimizeInteger } = engine;
  if (minimizeInteger) counted.minimizeInteger = (...task) => (milps++, minimizeInteger(...task));
  const ms = leastMs(() => {
    lps = milps = 0;
    try {
      const cells = runJob({ name, args }, { engine: { ...counted }, timeLimitSeconds });
      if (Array.isArray(cells))
        status = name === "solve" ? `${Object.values(cells[3])[1]}` : `${cells.length - 1} rows`;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      status = error.kind;
    }
  });
  return { ms, lps, milps, status };
}

/**
 * One cold HiGHS run, with default options but a gap of 1e-6. Gives the cheapest point.
 * @param {Awaited<ReturnType<typeof loadHighs>>} highs
 * @param {import("../src/solver/model/model").Model} model
 * @param {number[]} cost
 */
function plainRun(highs, { variables, constraints }, cost) {
  const starts = [0];
  for (const { indices } of constraints) starts.push(starts[starts.length - 1] + indices.length);
  const shape = { numCols: variables.length, numRows: constraints.length };
  /** @type {import("highs").ModelData} */
  const data = {
    ...shape,
    colCost: cost,
    colLower: variables.map(({ min }) => min),
    colUpper: variables.map(({ max }) => max),
    rowLower: constraints.map(({ relation, limit }) => (relation === "<=" ? -Infinity : limit)),
    rowUpper: constraints.map(({ relation, limit }) => (relation === ">=" ? Infinity : limit)),
    integrality: variables.map(({ type }) => (type === "continuous" ? 0 : 1)),
    matrix: {
      ...shape,
      format: "csr",
      starts,
      indices: constraints.flatMap(({ indices }) => indices),
      values: constraints.flatMap(({ values }) => values),
    },
  };
  const model = highs.createModel();
  model.options.set({ output_flag: false, mip_rel_gap: 1e-6 });
  model.passModel(data);
  model.run();
  const x = model.getSolution().colValue;
  model.dispose();
  return x;
}

/**
 * Times `plainRun` on the low profit.
 * @param {Awaited<ReturnType<typeof loadHighs>>} highs
 * @param {import("../src/solver/model/model").Model} model
 */
function plainMs(highs, model) {
  const cost = linearsOf(model.objective)[0].coefficients.map((profit) => -profit);
  return leastMs(() => plainRun(highs, model, cost));
}

module.exports = { leastMs, loadHighs, plainMs, plainRun, timeJob };
