// Suppliers with minimum orders, set-ups and three tiers, against the same model in plain columns.
const { cents, randomFrom } = require("../models");
const { figure, printHeader, printRow } = require("../print");
const { timeJob } = require("../timing");

const [SUPPLIERS, DEMAND, SEEDS] = [30, 1500, [1, 2, 3, 4, 5]];

/** @param {number} seed */
function suppliersOf(seed) {
  const random = randomFrom(seed);
  return Array.from({ length: SUPPLIERS }, (_, j) => {
    const [max, price] = [Math.round(random(100, 300)), random(8, 12)];
    const from = [0, 0.3, 0.7].map((share) => Math.round(share * max));
    return {
      name: `S${j + 1}`,
      max,
      least: Math.round(random(0.1, 0.4) * max),
      setUp: Math.round(random(50, 400)),
      tiers: from.map((start, k) => {
        const low = price * (1 - k * random(0.05, 0.08));
        const cost = [cents(low), cents(1.1 * low)];
        return { from: start, width: (from[k + 1] ?? max) - start, cost };
      }),
    };
  });
}

/** @typedef {Record<string, string | number>} Row */

/** @param {Row[]} rows */
function gridOf(rows) {
  const headers = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [headers, ...rows.map((row) => headers.map((header) => row[header] ?? null))];
}

const CORNER = "Minimize Cost";

/** @param {ReturnType<typeof suppliersOf>} suppliers */
function withRules(suppliers) {
  const rows = suppliers.flatMap(({ name, max, least, setUp, tiers }) =>
    tiers.map(({ from, cost }, k) => ({
      [CORNER]: name,
      "Cost low": cost[0],
      "Cost high": cost[1],
      Tonnes: 1,
      "Tier from": from,
      ...(k === 0 && { "Setup cost": setUp, "Min if used": least, Max: max }),
    })),
  );
  return gridOf([...rows, { [CORNER]: "Limit", Tonnes: `>= ${DEMAND}` }]);
}

/**
 * An amount and a binary for each tier. A binary opens its tier, and fills the one before.
 * @param {ReturnType<typeof suppliersOf>} suppliers
 */
function byHand(suppliers) {
  /** @type {Row} */
  const limits = { [CORNER]: "Limit", Tonnes: `>= ${DEMAND}` };
  const rows = suppliers.flatMap(({ name, least, setUp, tiers }) =>
    tiers.flatMap(({ width, cost }, k) => {
      const [open, full, batch] = [`${name}o${k}`, `${name}f${k}`, `${name}b`];
      Object.assign(limits, { [open]: "<= 0", [batch]: ">= 0" }, k < 2 && { [full]: ">= 0" });
      const once = k === 0 ? setUp : 0;
      /** @type {Row[]} */
      const pair = [
        {
          [CORNER]: `${name}x${k}`,
          "Cost low": cost[0],
          "Cost high": cost[1],
          Type: "continuous",
          Tonnes: 1,
          [open]: 1,
          [batch]: 1,
          ...(k < 2 && { [full]: 1 }),
        },
        {
          [CORNER]: `${name}y${k}`,
          "Cost low": once,
          "Cost high": once,
          Type: "binary",
          [open]: -width,
          ...(k === 0 ? { [batch]: -least } : { [`${name}f${k - 1}`]: -tiers[k - 1].width }),
        },
      ];
      return pair;
    }),
  );
  return gridOf([...rows, limits]);
}

/** @param {import("../../src/lp/engine").Engine} engine */
function run(engine) {
  printHeader(`${SUPPLIERS} suppliers`, "Rules, ms", "By hand, ms", "Ratio", "Result");
  for (const seed of SEEDS) {
    const [rules, hand] = [withRules, byHand].map((write) =>
      timeJob(engine, "solve", [write(suppliersOf(seed)), null, null]),
    );
    const result = [...new Set([rules.status, hand.status])].join(", ");
    printRow(`seed ${seed}`, figure(rules.ms), figure(hand.ms), figure(rules.ms / hand.ms), result);
  }
}

module.exports = { run };
