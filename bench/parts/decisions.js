// RANGES, ALTERNATIVES and SIMULATE, in solves of the same model.
const { runJob } = require("../../src/analyses/run-job");
const { isKnown } = require("../../src/sentences/ranges");
const { MODELS, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { timeJob } = require("../timing");

/** @import { Engine } from "../../src/lp/engine" */

/** The models, each with the number of ALTERNATIVES to ask for. */
const PLAN_COUNTS = { "dense 200×100": 0, "50 binaries": 5, "12 binaries": 100 };
/** So many lines fill the pane's first screen. */
const FIRST_LINES = 5;

/**
 * One run of the pane's job, on an engine object that shares no solve.
 * @param {Engine} engine
 * @param {import("../../src/grid/cells").Grid} table
 */
function timeRanges(engine, table) {
  const start = performance.now();
  let firstMs = Infinity;
  /** @param {import("../../src/analyses/analysis").Progress} progress */
  const onProgress = ({ ranges = [] }) => {
    if (ranges.length >= FIRST_LINES) firstMs = Math.min(firstMs, performance.now() - start);
  };
  const lines = runJob(
    { name: "ranges:data", args: [table, null, null] },
    { engine: { ...engine }, onProgress },
  );
  const status = `${lines.filter(isKnown).length} of ${lines.length}`;
  return { ms: performance.now() - start, firstMs, status };
}

/** @param {Engine} engine */
function run(engine) {
  for (const [name, count] of Object.entries(PLAN_COUNTS)) {
    const table = tableOf(MODELS[name]);
    const solve = timeJob(engine, "solve", [table, null, null]);
    const ranges = timeRanges(engine, table);
    const timings = {
      SOLVE: solve,
      RANGES: ranges,
      "RANGES, first lines": { ms: ranges.firstMs, status: `${FIRST_LINES} lines` },
      ...(count === 0
        ? { SIMULATE: timeJob(engine, "simulate", [table, null, null, null]) }
        : {
            [`ALTERNATIVES, ${count}`]: timeJob(engine, "alternatives", [table, count, null, null]),
          }),
    };
    printHeader(name, "ms", "Solves", "Result");
    for (const [label, { ms, status }] of Object.entries(timings))
      printRow(label, figure(ms), figure(ms / solve.ms), status);
  }
}

module.exports = { run };
