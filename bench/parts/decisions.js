// RANGES, ALTERNATIVES and SIMULATE, in solves of the same model.
const { runJob } = require("../../src/analyses/run-job");
const { isKnown } = require("../../src/sentences/ranges");
const { MODELS, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { timeJob } = require("../timing");

/** @import { Engine } from "../../src/lp/engine" */

const [MIX, CHOICE] = /** @type {const} */ (["dense 200×100", "50 binaries"]);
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
  /** @param {import("../../src/analyses/job").Progress} progress */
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
  for (const name of [MIX, CHOICE]) {
    const table = tableOf(MODELS[name]);
    const solve = timeJob(engine, "solve", [table, null, null]);
    const ranges = timeRanges(engine, table);
    const timings = {
      SOLVE: solve,
      RANGES: ranges,
      "RANGES, first lines": { ms: ranges.firstMs, status: `${FIRST_LINES} lines` },
      ...(name === MIX
        ? { SIMULATE: timeJob(engine, "simulate", [table, null, null, null]) }
        : { "ALTERNATIVES, five": timeJob(engine, "alternatives", [table, 5, null, null]) }),
    };
    printHeader(name, "ms", "Solves", "Result");
    for (const [label, { ms, status }] of Object.entries(timings))
      printRow(label, figure(ms), figure(ms / solve.ms), status);
  }
}

module.exports = { run };
