require("../scripts/load-typescript");
const { Failure } = require("../src/sheet/failure");
const { runJob } = require("../src/sheet/jobs/run-job");

const ENOUGH_MS = 2000;
const MOST_RUNS = 300;

/** The least time of a few runs, which is the one that other programs disturbed least. */
function leastMs(task) {
  const times = [];
  while (times.length < MOST_RUNS && times.reduce((a, b) => a + b, 0) < ENOUGH_MS) {
    const start = performance.now();
    task();
    times.push(performance.now() - start);
  }
  return Math.min(...times);
}

/** Times a job from cells to cells. Each run has its own engine object, so shares no solve. */
function timeJob(engine, name, args, timeLimitSeconds) {
  let [lps, milps, status] = [0, 0, ""];
  const open = (program, settings) => {
    const lp = engine.open(program, settings);
    const minimize = lp.minimize.bind(lp);
    return Object.assign(lp, { minimize: (cost) => (lps++, minimize(cost)) });
  };
  const minimizeWhole =
    engine.minimizeWhole && ((...task) => (milps++, engine.minimizeWhole(...task)));
  const ms = leastMs(() => {
    lps = milps = 0;
    try {
      const cells = runJob(
        { name, args },
        { engine: { ...engine, open, minimizeWhole }, timeLimitSeconds },
      );
      status = name === "solve" ? cells[3][1] : `${cells.length - 1} rows`;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      status = error.kind;
    }
  });
  return { ms, lps, milps, status };
}

/** One cold HiGHS run that maximises the low profit, with default options but our whole-number gap. */
function plainMs(highs, { variables, constraints, objective }) {
  const starts = [0];
  for (const { indices } of constraints) starts.push(starts.at(-1) + indices.length);
  const shape = { numCols: variables.length, numRows: constraints.length };
  const data = {
    ...shape,
    colCost: objective.numerator.low.coefficients.map((profit) => -profit),
    colLower: variables.map(({ min }) => min),
    colUpper: variables.map(({ max }) => max),
    rowLower: constraints.map(() => -Infinity),
    rowUpper: constraints.map(({ limit }) => limit),
    integrality: variables.map(({ type }) => Number(type !== "continuous")),
    matrix: {
      ...shape,
      format: "csr",
      starts,
      indices: constraints.flatMap(({ indices }) => indices),
      values: constraints.flatMap(({ values }) => values),
    },
  };
  return leastMs(() => {
    const model = highs.createModel();
    model.options.set({ output_flag: false, mip_rel_gap: 1e-6 });
    model.passModel(data);
    model.run();
    model.dispose();
  });
}

module.exports = { plainMs, timeJob };
