// Seeded families on which floating point, or the engine, has given wrong answers.
const { randomFrom } = require("../../bench/models");

const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));

function diceFrom(seed) {
  const random = randomFrom(Math.imul(seed, 0x9e3779b1) >>> 0);
  const whole = (low, high) => Math.floor(random(low, high + 1));
  return { whole, pick: (...values) => values[whole(0, values.length - 1)] };
}

function rowOf(dense, relation, limit) {
  const indices = [...dense.keys()].filter((j) => dense[j]);
  return { name: "Rule", indices, values: indices.map((j) => dense[j]), relation, limit };
}

/** Equations on whole numbers of wide range, drawn through a `planted` plan. The cost is linear. */
function wideEquations(seed) {
  const { whole, pick } = diceFrom(seed);
  const [equations, unit, largest] = [pick(2, 2, 3), pick(1, 10), pick(9, 30)];
  const amounts = equations - pick(0, 2, 2);
  // With more whole numbers than this left free by the equations, a solve takes seconds.
  const wide = equations + (amounts === 1 ? 1 : pick(1, 2, 2));
  const core = wide + whole(1, 3);
  const variables = times(core + pick(0, 31, 31), (j) => {
    if (j >= wide) return { name: `x${j + 1}`, type: "binary", min: 0, max: 1 };
    const [type, min] = [j < amounts ? "continuous" : "integer", pick(0, 0, -whole(1, 9999))];
    return { name: `x${j + 1}`, type, min, max: whole(999, 9999) };
  });
  const planted = variables.map(({ min, max }) => whole(min, max));
  const constraints = times(equations + whole(1, 4), (i) => {
    const dense = times(core, () => pick(0, 1, 1, 1) * whole(-largest * unit, largest * unit));
    const side = i < equations ? 0 : pick(1, -1);
    const limit = dense.reduce((sum, value, j) => sum + value * planted[j], side * whole(0, 300));
    const values = dense.map((value) => value / unit);
    return rowOf(values, [">=", "=", "<="][side + 1], limit / unit);
  });
  const cost = {
    coefficients: variables.map((_, j) => (j < core ? whole(-20, 20) : j)),
    constant: 0,
  };
  const numerator = { name: "Cost", low: cost, high: cost };
  const objective = { form: "intervals", numerator, denominator: null };
  return { model: { goal: "min", variables, constraints, objective }, planted };
}

/** Items are { type, max, profit, cost }, then the fixed row. Each figure may get a spread. */
function modelOf({ pick }, goal, items, constraints, isRatio = pick(true, true, false)) {
  const quantity = (name, key) => {
    const spreads = items.map((item) => Math.abs(item[key]) * pick(0, 0, 0.01, 0.15));
    const [low, high] = [-1, 1].map((side) => {
      const ends = items.map((item, j) => Math.round(100 * (item[key] + side * spreads[j])) / 100);
      return { coefficients: ends.slice(0, -1), constant: ends.at(-1) };
    });
    return { name, low, high };
  };
  const variables = items.slice(0, -1).map(({ type = "continuous", max = Infinity }, j) => {
    return { name: `x${j + 1}`, type, min: 0, max: type === "binary" ? 1 : max };
  });
  const numerator = quantity("Profit", "profit");
  const denominator = isRatio ? quantity("Cost", "cost") : null;
  return { goal, variables, constraints, objective: { form: "intervals", numerator, denominator } };
}

/** A product mix in which some figures are certain, so that fU − fL of its first form reaches 0. */
function productMix(seed) {
  const dice = diceFrom(seed);
  const { whole, pick } = dice;
  const items = times(whole(2, 3), () => ({
    ...pick({}, { max: whole(5, 40) }, { type: "integer", max: whole(2, 6) }),
    profit: whole(-9, 30),
    cost: whole(1, 11),
  }));
  const uses = () => items.map(() => whole(1, 6));
  const rows = times(whole(1, 3), () => rowOf(uses(), "<=", whole(20, 90)));
  const fixed = { profit: pick(0, 0, whole(-20, 20)), cost: whole(5, 45) };
  return modelOf(dice, pick("max", "max", "min"), [...items, fixed], rows, true);
}

/** Overtime and a shortfall, each at a cost that is meant to forbid it. Some plans need one. */
function hugePenalties(seed) {
  const dice = diceFrom(seed);
  const { whole, pick } = dice;
  const [goal, sign] = pick(["max", -1], ["min", 1]);
  const penalty = () => ({ profit: sign * 10 ** pick(6, 9, 11, 12, 13, 15, 18), cost: 0 });
  const goods = times(whole(1, 2), () => ({
    ...pick({}, { max: whole(5, 40) }, { type: "integer", max: whole(2, 6) }),
    profit: whole(-20, 90) / 10,
    cost: whole(1, 6),
  }));
  const overtime = { ...pick({ type: "binary" }, { max: 1 }), ...penalty() };
  const shortfall = { max: pick(100, 1e6, Infinity), ...penalty() };
  const rows = [
    rowOf([...goods.map(() => whole(1, 6)), pick(0, -10, -1000), 0], "<=", whole(10, 90)),
    rowOf([...goods.map(() => whole(1, 4)), 0, 1], pick(">=", ">=", "="), whole(0, 20)),
  ];
  const fixed = { profit: pick(0, 10, 20), cost: whole(5, 12) };
  return modelOf(dice, goal, [...goods, overtime, shortfall, fixed], rows);
}

/** Each amount has a switch, and a switch may need some of another amount: y <= M x. */
function switchesOnAmounts(seed) {
  const dice = diceFrom(seed);
  const { whole, pick } = dice;
  const [count, bigM, size] = [whole(2, 3), 10 ** whole(7, 12), pick(1, 100, 1e4)];
  const items = times(count, () => [
    { profit: whole(-10, 40), cost: whole(1, 8) },
    { type: "binary", profit: -size * whole(0, 250), cost: size * whole(0, 30) },
  ]).flat();
  const link = (j, k) =>
    rowOf(
      items.map((_, i) => (i === j ? 1 : i === k ? -bigM : 0)),
      "<=",
      0,
    );
  const rows = times(count, (k) => [
    link(2 * k, 2 * k + 1),
    ...(k > 0 ? [link(2 * k + 1, 2 * whole(0, k - 1))] : []),
  ]).flat();
  const hours = items.map(({ type }) => (type ? 0 : whole(1, 5)));
  rows.push(rowOf(hours, "<=", size * whole(20, 70)));
  if (pick(true, false, false))
    rows.push(
      rowOf(
        [...items.keys()].map((j) => Number(j === 3)),
        ">=",
        1,
      ),
    );
  return modelOf(dice, "max", [...items, { profit: 0, cost: size * whole(5, 50) }], rows);
}

module.exports = { hugePenalties, productMix, switchesOnAmounts, wideEquations };
