// Shared inputs, in solves of the same model with each input fixed at its midpoint.
const { cents, randomFrom, tableOf } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { timeJob } = require("../timing");

const CORNER = "Maximize ROI = (Revenue - Cost) / Cost";
/** In the product mixes, the limits start in this column. */
const FIRST_LIMIT = 6;

/**
 * A product mix whose Revenue and Cost are formulas on these columns and inputs.
 * @param {import("../models").Shape} shape
 * @param {{ columns: Record<string, number>, revenue: string, cost: string, inputs: string[] }} terms
 * @param {boolean} isFixed
 */
function tableWithInputs(shape, { columns, revenue, cost, inputs }, isFixed) {
  const random = randomFrom(shape.seed ?? 1);
  const [header, ...rows] = tableOf(shape);
  const names = Object.keys(columns);
  const fixedCost = `Cost = ${cost} + ${100 * shape.variables}`;
  const top = [CORNER, ...names, `Revenue = ${revenue}`, fixedCost, ...header.slice(FIRST_LIMIT)];
  const body = rows.map((row, j) => {
    const figures = names.map((name) =>
      j < shape.variables ? cents(columns[name] * random()) : null,
    );
    return [row[0], ...figures, null, null, ...row.slice(FIRST_LIMIT)];
  });
  const lines = inputs.map((name) =>
    top.map((_, k) => [`Input: ${name}`, isFixed ? 1 : "0.8..1.2"][k] ?? null),
  );
  return [top, ...body, ...lines];
}

const PRICES = Array.from({ length: 20 }, (_, k) => k + 1);
const ONE_WAY = {
  columns: { Sales: 60, ...Object.fromEntries(PRICES.map((k) => [`Use${k}`, 1])) },
  revenue: "Sales",
  cost: PRICES.map((k) => `Index${k} * Use${k}`).join(" + "),
  inputs: PRICES.map((k) => `Index${k}`),
};
const BOTH_WAYS = {
  columns: { Home: 30, Exports: 30, Japan: 30, Parts: 15, Chips: 15 },
  revenue: "Home + Euro * Exports + Yen * Japan",
  cost: "Euro * Parts + Yen * Chips",
  inputs: ["Euro", "Yen"],
};

/** @param {import("../../src/lp/engine").Engine} engine */
function run(engine) {
  /** @type {(label: string, shape: import("../models").Shape, terms: typeof ONE_WAY | typeof BOTH_WAYS, caution: number) => number} */
  const compare = (label, shape, terms, caution) => {
    const [fixed, open] = [true, false].map((isFixed) =>
      timeJob(engine, "solve", [tableWithInputs(shape, terms, isFixed), null, caution]),
    );
    printRow(label, figure(open.ms), figure(open.ms / fixed.ms), open.lps, open.status);
    return open.ms / fixed.ms;
  };
  printHeader("Inputs", "ms", "Solves", "LPs", "Result");
  compare("200×100, 20 one way", { variables: 200, constraints: 100 }, ONE_WAY, 0.5);
  const ratios = Array.from({ length: 10 }, (_, k) => {
    const [shape, caution] = [{ variables: 50, constraints: 20, seed: k + 1 }, k % 2 ? 0.8 : 0.5];
    return compare(`50×20, 2 both ways, at ${caution}`, shape, BOTH_WAYS, caution);
  }).sort((a, b) => a - b);
  printRow("median of those ten", "", figure((ratios[4] + ratios[5]) / 2), "", "");
}

module.exports = { run };
