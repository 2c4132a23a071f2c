// One SOLVE at each size, beside one plain run of HiGHS.
const { javascriptEngine } = require("../../src/lp/javascript-engine");
const { reduce } = require("../../src/reduce/reduce");
const { readTable } = require("../../src/table/read/read-table");
const { peakMegabytes } = require("../memory-process");
const { MODELS, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { loadHighs, plainMs, timeJob } = require("../timing");

const FALLBACK_SECONDS = 5;

/** @param {import("../timing").Timing} timing */
const timeOrStatus = ({ ms, status }) => (status === "Optimal" ? figure(ms) : status);

/** @param {import("../../src/lp/engine").Engine} engine */
async function run(engine) {
  const highs = await loadHighs();
  const columns = ["SOLVE ms", "HiGHS ms", "Ratio", "LPs", "MILPs", "Fallback ms", "Peak MB"];
  printHeader("Variables × constraints", ...columns);
  for (const [name, shape] of Object.entries(MODELS)) {
    const table = tableOf(shape);
    const ours = timeJob(engine, "solve", [table, null, null]);
    const plain = plainMs(highs, reduce(readTable(table).statement).model);
    printRow(
      name,
      timeOrStatus(ours),
      figure(plain),
      figure(ours.ms / plain),
      ours.lps,
      ours.milps,
      timeOrStatus(timeJob(javascriptEngine, "solve", [table, null, null], FALLBACK_SECONDS)),
      figure(peakMegabytes(name)),
    );
  }
}

module.exports = { run };
