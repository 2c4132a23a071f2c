const fc = require("fast-check");
const { loadHighsEngine } = require("../../src/lp/highs-engine");
const { javascriptEngine } = require("../../src/lp/javascript-engine");
const { Failure } = require("../../src/grid/failure");
const { runJob } = require("../../src/analyses/run-job");
const { runsOf } = require("../runs");

const engines = { javascript: javascriptEngine };
const ENGINE_NAMES = ["highs", "javascript"];

beforeAll(async () => {
  engines.highs = await loadHighsEngine();
});

const resourcesOf = (name) => ({ engine: engines[name], deadline: performance.now() + 20_000 });

/** A job's result, or its failure. */
function outcomeOn(engine, name, args, address = null) {
  try {
    return runJob({ name, args, address }, { engine });
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

const run = (name, ...args) => outcomeOn(engines.highs, name, args);

function forAll(runs, arbitraries, check) {
  const numRuns = runsOf(runs);
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    { seed: 20120, numRuns, endOnFailure: true },
  );
}

function expectNear(actual, expected, tolerance = 1e-9) {
  const isNear = Math.abs(actual - expected) <= tolerance * Math.max(Math.abs(expected), 0.01);
  expect(isNear ? expected : actual).toBe(expected);
}

/** A model as the standard table. */
function tableOf({ goal, variables, constraints, objective: { numerator, denominator } }) {
  const linears = [numerator.low, numerator.high, denominator.low, denominator.high];
  const blanks = (count) => new Array(count).fill(null);
  const footer = [
    ["Relation", ...blanks(7), ...constraints.map(({ relation }) => relation)],
    ["Limit", ...blanks(7), ...constraints.map(({ limit }) => limit)],
  ];
  return [
    [
      `${goal}imize`,
      "Profit low",
      "Profit high",
      "Cost low",
      "Cost high",
      "Min",
      "Max",
      "Type",
      ...constraints.map(({ name }) => name),
    ],
    ...variables.map(({ name, min, max, type }, j) => [
      name,
      ...linears.map(({ coefficients }) => coefficients[j]),
      min,
      max === Infinity ? "none" : max,
      type,
      ...constraints.map(({ indices, values }) => values[indices.indexOf(j)] ?? 0),
    ]),
    ["Fixed", ...linears.map(({ constant }) => constant), ...blanks(3 + constraints.length)],
    ...(constraints.length > 0 ? footer : []),
  ];
}

/** A copy of a table with the cell in that row and column changed. */
function withCell(table, rowLabel, header, value) {
  return table.map((row) =>
    row[0] === rowLabel ? row.with(table[0].indexOf(header), value) : row,
  );
}

const CHAIRS = [
  ["Maximize", "Profit low", "Profit high", "Cost low", "Cost high", "Material", "Mix"],
  ["Chairs", 3, 5, 0.5, 2, 1, -1],
  ["Tables", 1, 4, 1, 2, 3, 2],
  ["Fixed", 7, 11, 4, 6, null, null],
  ["Relation", null, null, null, null, "<=", "<="],
  ["Limit", null, null, null, null, 30, 5],
];

module.exports = {
  CHAIRS,
  ENGINE_NAMES,
  engines,
  expectNear,
  forAll,
  outcomeOn,
  resourcesOf,
  run,
  tableOf,
  withCell,
};
