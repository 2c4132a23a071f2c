// Small tables of whole numbers with spelled objectives and limits, and their answers by trying
// every plan at every corner of the quantities. No code is shared with the solver or the reductions.
const fc = require("fast-check");

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const pick = (...values) => fc.noBias(fc.constantFrom(...values));

const OBJECTIVES = {
  "Revenue / Cost": { of: (r, c) => r / c, over: (r, c) => c },
  "(Revenue - Cost) / Cost": { of: (r, c) => (r - c) / c, over: (r, c) => c },
  "(Revenue - Cost) / Revenue": { of: (r, c) => (r - c) / r, over: (r) => r },
  "Revenue - 2 * Cost": { of: (r, c) => r - 2 * c, over: () => 1 },
};

const estimate = (least, most) =>
  fc.tuple(whole(least, most), pick(0, 1, 2, 5)).map(([low, width]) => [low, low + width]);
const figures = (least, most) =>
  fc.record({ Revenue: estimate(least, most), Cost: estimate(1, 8) });

/** `rows` ends with the fixed row. A budget limits Cost, and a markup is a floor on Revenue / Cost. */
const shops = fc.record({
  goal: pick("max", "max", "min"),
  objective: pick(...Object.keys(OBJECTIVES)),
  most: fc.tuple(whole(1, 4), whole(1, 3), whole(1, 2)),
  rows: fc.tuple(figures(1, 14), figures(1, 14), figures(1, 14), figures(1, 9)),
  hours: fc.tuple(estimate(1, 4), estimate(1, 4), estimate(1, 4)),
  hoursLimit: whole(6, 25),
  budget: pick(null, null, 20, 35, 50),
  markup: pick(null, null, null, 0.5, 1),
});

function tableOf({ goal, objective, most, rows, hours, hoursLimit, budget, markup }) {
  const quantities = ["Revenue", "Cost", "Hours"].flatMap((name) => [
    `${name} low`,
    `${name} high`,
  ]);
  const table = [
    [`${goal}imize ${objective}`, ...quantities, "Max", "Type", "Revenue / Cost"],
    ...most.map((max, j) => {
      return [
        `Item ${j + 1}`,
        ...rows[j].Revenue,
        ...rows[j].Cost,
        ...hours[j],
        max,
        "integer",
        null,
      ];
    }),
    ["Fixed", ...rows[3].Revenue, ...rows[3].Cost, null, null, null, null, null],
    ["Relation", null, null, null, budget && "<=", null, "<=", null, null, ">="],
    ["Limit", null, null, null, budget, null, hoursLimit, null, null, markup],
  ];
  return markup === null ? table.map((row) => row.slice(0, -1)) : table;
}

function moved(shop, row, quantity, by) {
  const figures = {
    ...shop.rows[row],
    [quantity]: shop.rows[row][quantity].map((end) => end + by),
  };
  return { ...shop, rows: shop.rows.with(row, figures) };
}

function plansWithin([most, ...rest]) {
  if (most === undefined) return [[]];
  const tails = plansWithin(rest);
  return Array.from({ length: most + 1 }, (_, x) => tails.map((tail) => [x, ...tail])).flat();
}

/** Every feasible plan with its interval and score, best first. Null where the table is refused. */
function rankedPlans(shop, caution) {
  const { of, over } = OBJECTIVES[shop.objective];
  const [plans, signs] = [[], new Set()];
  for (const plan of plansWithin(shop.most)) {
    if (plan.reduce((sum, x, j) => sum + x * shop.hours[j][1], 0) > shop.hoursLimit) continue;
    const [revenues, costs] = ["Revenue", "Cost"].map((name) =>
      [0, 1].map((end) => [...plan, 1].reduce((sum, x, j) => sum + x * shop.rows[j][name][end], 0)),
    );
    if (shop.budget !== null && costs[1] > shop.budget) continue;
    if (shop.markup !== null && costs[0] < 0) return null;
    const corners = revenues.flatMap((r) => costs.map((c) => [r, c]));
    if (shop.markup !== null && corners.some(([r, c]) => r < shop.markup * c)) continue;
    for (const [r, c] of corners) signs.add(Math.sign(over(r, c)));
    const values = corners.map(([r, c]) => of(r, c));
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const [worst, best] = shop.goal === "max" ? [low, high] : [high, low];
    plans.push({ plan, low, high, score: caution * worst + (1 - caution) * best });
  }
  if (signs.size !== 1 || signs.has(0)) return null;
  return plans.sort((a, b) => (shop.goal === "max" ? b.score - a.score : a.score - b.score));
}

module.exports = { moved, rankedPlans, shops, tableOf };
