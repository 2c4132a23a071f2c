// TOTALS and SCALE, in solves of the same model.
const { MODELS, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { timeJob } = require("../timing");

/** @param {import("../../src/lp/engine").Engine} engine */
function run(engine) {
  // With a tenth of the fixed cost, the best ratio gives up size, and SCALE has all its rows.
  const table = tableOf(MODELS["dense 200×100"]).map((row) =>
    row[0] === "Fixed" ? row.map((cell) => (typeof cell === "number" ? cell / 10 : cell)) : row,
  );
  const timings = {
    SOLVE: timeJob(engine, "solve", [table, null, null]),
    TOTALS: timeJob(engine, "totals", [table, null, null]),
    "SCALE, five points": timeJob(engine, "scale", [table, 5, null, null]),
  };
  printHeader("dense 200×100", "ms", "Solves", "Result");
  for (const [label, { ms, status }] of Object.entries(timings))
    printRow(label, figure(ms), figure(ms / timings.SOLVE.ms), status);
}

module.exports = { run };
