// Ratios over structured integer models, beside a plain Dinkelbach loop on the same engine.
const { dotProduct } = require("../../src/lp/vectors");
const { linearsOf } = require("../../src/solver/model/valuation");
const { solve } = require("../../src/solver/solve");
const { INTEGER_MODELS } = require("../integer-models");
const { figure, printHeader, printRow } = require("../print");
const { leastMs, loadHighs, plainRun } = require("../timing");

/** @import { Model } from "../../src/solver/model/model" */

const SEEDS = [1, 2, 3];
/** The gap of `plainRun`. */
const GAP = 1e-6;

/**
 * The least worst case, Cost high / Output low: minimise Cost − ratio · Output until it stays put.
 * @param {Awaited<ReturnType<typeof loadHighs>>} highs
 * @param {Model} model
 */
function dinkelbach(highs, model) {
  const [, top, bottom] = linearsOf(model.objective);
  for (let ratio = 0; ;) {
    const cost = top.coefficients.map((value, j) => value - ratio * bottom.coefficients[j]);
    const x = plainRun(highs, model, cost);
    const [p, q] = [top, bottom].map((end) => dotProduct(end.coefficients, x) + end.constant);
    if (ratio > 0 && p / q > ratio * (1 - GAP)) return Math.min(ratio, p / q);
    ratio = p / q;
  }
}

/** @param {import("../../src/lp/engine").Engine} engine */
async function run(engine) {
  const highs = await loadHighs();
  const columns = ["Loop ms", "Caution 1 ms", "Ratio", "Caution 0.5 ms", "Ratio", "Same optimum"];
  printHeader(`${SEEDS.length} models of each`, ...columns);
  for (const [name, make] of Object.entries(INTEGER_MODELS)) {
    let [loop, worst, even, agreeing] = [0, 0, 0, 0];
    for (const model of SEEDS.map(make)) {
      let [theirs, ours] = [NaN, NaN];
      loop += leastMs(() => (theirs = dinkelbach(highs, model)));
      worst += leastMs(() => (ours = solve(model, 1, { engine, deadline: Infinity }).score));
      even += leastMs(() => solve(model, 0.5, { engine, deadline: Infinity }));
      if (Math.abs(ours - theirs) <= 10 * GAP * theirs) agreeing++;
    }
    printRow(name, ...[loop, worst, worst / loop, even, even / loop].map(figure), agreeing);
  }
}

module.exports = { dinkelbach, run };
