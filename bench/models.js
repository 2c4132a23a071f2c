// Seeded product mixes and project choices, as the tables that a user would select.

/**
 * @typedef {object} Shape
 * @property {number} variables
 * @property {number} constraints
 * @property {number} [density] The share of the constraints' cells that are filled.
 * @property {boolean} [binary]
 * @property {number} [seed]
 */

/**
 * A linear congruential generator: the same numbers on every machine.
 * @param {number} seed
 */
function randomFrom(seed) {
  let state = seed;
  return (low = 0, high = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + ((high - low) * state) / 2 ** 32;
  };
}

/** @param {number} value */
const cents = (value) => Math.round(100 * value) / 100;

/**
 * Each limit allows about a third of the variables at their typical size, and the fixed cost is
 * large enough that the best plan uses up many of them.
 * @param {Shape} shape
 * @returns {(string | number | null)[][]}
 */
function tableOf({ variables, constraints, density = 1, binary = false, seed = 1 }) {
  const random = randomFrom(seed);
  const typical = binary ? 1 : 10;
  const limits = new Array(constraints).fill(0);
  const body = Array.from({ length: variables }, (_, j) => {
    const [profit, cost] = [random(-2, 12), random(2, 8)];
    const uses = limits.map((_, i) => {
      const use = random() < density || i === j % constraints ? cents(random(1, 10)) : null;
      limits[i] += ((use ?? 0) * typical) / 3;
      return use;
    });
    const ratio = [profit, profit + random(0, 8), cost, cost + random(0, 4)].map(cents);
    return [`x${j + 1}`, ...ratio, binary ? "binary" : "continuous", ...uses];
  });
  const fixed = variables * typical;
  /** @param {number} count */
  const empty = (count) => new Array(count).fill(null);
  return [
    [
      "Maximize",
      "Profit low",
      "Profit high",
      "Cost low",
      "Cost high",
      "Type",
      ...limits.map((_, i) => `r${i + 1}`),
    ],
    ...body,
    ["Fixed", -fixed / 4, 0, 2 * fixed, 3 * fixed, ...empty(constraints + 1)],
    ["Relation", ...empty(5), ...limits.map(() => "<=")],
    ["Limit", ...empty(5), ...limits.map(cents)],
  ];
}

/** @type {Record<string, Shape>} */
const MODELS = {
  "dense 10×5": { variables: 10, constraints: 5 },
  "dense 200×100": { variables: 200, constraints: 100 },
  "dense 1,000×300": { variables: 1000, constraints: 300 },
  "sparse 2,000×1,000": { variables: 2000, constraints: 1000, density: 0.003 },
  "dense 2,000×1,000": { variables: 2000, constraints: 1000 },
  "12 binaries": { variables: 12, constraints: 5, binary: true },
  "50 binaries": { variables: 50, constraints: 5, binary: true },
  "200 binaries": { variables: 200, constraints: 5, binary: true },
};

module.exports = { cents, MODELS, randomFrom, tableOf };
