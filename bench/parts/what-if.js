// The what-if functions, in solves of the same model.
const { ROWS_ABOVE_PLAN } = require("../../src/grid/result-shape");
const { runJob } = require("../../src/analyses/run-job");
const { MODELS, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { timeJob } = require("../timing");

const SWEEP_VALUES = 50;
const PRICE_COLUMN = 5;

/**
 * The label of the row with the largest figure in a column.
 * @param {import("../../src/grid/cells").Cells} rows
 * @param {number} column
 */
const largest = (rows, column) => rows.sort((a, b) => Number(b[column]) - Number(a[column]))[0][0];

/** @param {import("../../src/lp/engine").Engine} engine */
function run(engine) {
  const table = tableOf(MODELS["dense 200×100"]);
  /** @param {"solve" | "limits"} name */
  const solved = (name) => runJob({ name, args: [table, null, null] }, { engine });
  // The cells that matter most, so that the plan changes from value to value.
  const constraint = largest(solved("limits").slice(1), PRICE_COLUMN);
  const variable = largest(solved("solve").slice(ROWS_ABOVE_PLAN), 1);

  /** @type {(row: string | number, column: string | number, from: number, to: number) => import("../timing").Timing} */
  const sweep = (row, column, from, to) => {
    const value = Number(table.find(([label]) => label === row)?.[table[0].indexOf(column)]);
    const step = (to - from) / (SWEEP_VALUES - 1);
    const values = Array.from({ length: SWEEP_VALUES }, (_, k) => [value * (from + k * step)]);
    return timeJob(engine, "sweep", [table, row, column, values, null, null]);
  };
  const timings = {
    SOLVE: timeJob(engine, "solve", [table, null, null]),
    "SWEEP of a limit": sweep("Limit", constraint, 0.5, 1.5),
    "SWEEP of a profit": sweep(variable, "Profit low", 0, 1),
    "SWEEP of a coefficient": sweep(variable, constraint, 0.5, 1.5),
    FRONTIER: timeJob(engine, "frontier", [table, 11, null]),
    LIMITS: timeJob(engine, "limits", [table, null, null]),
  };
  printHeader("Dense 200×100", "ms", "Solves", "LPs", "Result");
  for (const [label, { ms, lps, status }] of Object.entries(timings)) {
    printRow(label, figure(ms), figure(ms / timings.SOLVE.ms), lps, status);
  }
}

module.exports = { run };
