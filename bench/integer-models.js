// Seeded models with the structure of real integer programs. Each minimises Cost / Output.
const { cents, randomFrom } = require("./models");

/** @import { Constraint, Model, Relation, Variable, VariableType } from "../src/solver/model/model" */

class Builder {
  /** @type {Variable[]} */
  variables = [];
  /** @type {Constraint[]} */
  constraints = [];
  /** Cost low and high, then Output low and high. @type {number[][]} */
  columns = [[], [], [], []];

  /** @param {number} seed */
  constructor(seed) {
    this.random = randomFrom(seed);
  }

  /**
   * @param {VariableType} type
   * @param {number} cost
   * @param {number} output
   */
  variable(type, cost, output) {
    const ends = [cost, output].flatMap((low) => [low, low * this.random(1, 1.3)]);
    ends.forEach((end, k) => this.columns[k].push(cents(end)));
    const [name, max] = [`x${this.variables.length + 1}`, type === "binary" ? 1 : Infinity];
    return this.variables.push({ name, type, min: 0, max }) - 1;
  }

  /**
   * @param {number[][]} terms Each a variable and its coefficient.
   * @param {Relation} relation
   * @param {number} limit
   */
  rule(terms, relation, limit) {
    const sorted = [...terms].sort(([a], [b]) => a - b);
    const [indices, values] = [0, 1].map((part) => sorted.map((term) => term[part]));
    const name = `r${this.constraints.length + 1}`;
    this.constraints.push({ name, indices, values, relation, limit });
  }

  /** @returns {Model} */
  model() {
    const [a, b, c, d] = this.columns.map((coefficients) => ({ coefficients, constant: 100 }));
    const numerator = { name: "Cost", low: a, high: b };
    const denominator = { name: "Output", low: c, high: d };
    const { variables, constraints } = this;
    const objective = { form: /** @type {const} */ ("intervals"), numerator, denominator };
    return { goal: "min", variables, constraints, objective };
  }
}

/**
 * @template Item
 * @param {number} count
 * @param {() => Item} make
 */
const listOf = (count, make) => Array.from({ length: count }, make);

/** 15 sites with capacities serve 40 customers. @param {number} seed */
function facilities(seed) {
  const builder = new Builder(seed);
  const { random } = builder;
  const place = () => ({ east: random(), north: random() });
  const customers = listOf(40, () => ({ ...place(), demand: Math.round(random(5, 35)) }));
  const sites = listOf(15, place).map(({ east, north }) => {
    const isOpen = builder.variable("binary", random(400, 900), random(0, 40));
    const flows = customers.map((customer) => {
      const distance = Math.hypot(customer.east - east, customer.north - north);
      return builder.variable("continuous", 10 * distance, random(2, 4) - distance);
    });
    builder.rule([...flows.map((j) => [j, 1]), [isOpen, -Math.round(random(100, 250))]], "<=", 0);
    return flows;
  });
  customers.forEach(({ demand }, k) =>
    builder.rule(
      sites.map((flows) => [flows[k], 1]),
      "=",
      demand,
    ),
  );
  return builder.model();
}

/** 4 products share a machine for 12 periods, with set-ups switched by an M of 1e6. @param {number} seed */
function lotSizing(seed) {
  const builder = new Builder(seed);
  const { random } = builder;
  const products = listOf(4, () => {
    /** @type {number[][]} */
    let stock = [];
    return listOf(12, () => {
      const made = builder.variable("continuous", random(2, 5), random(0.8, 1));
      const left = builder.variable("continuous", random(0.5, 1.5), 0);
      const isSetUp = builder.variable("binary", random(100, 300), 0);
      builder.rule(
        [
          [made, 1],
          [isSetUp, -1e6],
        ],
        "<=",
        0,
      );
      builder.rule([...stock, [made, 1], [left, -1]], "=", Math.round(random(10, 80)));
      stock = [[left, 1]];
      return made;
    });
  });
  products[0].forEach((_, period) =>
    builder.rule(
      products.map((made) => [made[period], 1]),
      "<=",
      350,
    ),
  );
  return builder.model();
}

/** 30 jobs go to 6 teams with limited hours. @param {number} seed */
function assignment(seed) {
  const builder = new Builder(seed);
  const { random } = builder;
  const teams = listOf(6, () => {
    const jobs = listOf(30, () => builder.variable("binary", random(10, 50), random(5, 15)));
    builder.rule(
      jobs.map((j) => [j, Math.round(random(5, 25))]),
      "<=",
      60,
    );
    return jobs;
  });
  teams[0].forEach((_, job) =>
    builder.rule(
      teams.map((jobs) => [jobs[job], 1]),
      "=",
      1,
    ),
  );
  return builder.model();
}

const INTEGER_MODELS = {
  "facilities 15×40": facilities,
  "lot sizing 4×12": lotSizing,
  "assignment 6×30": assignment,
};

module.exports = { INTEGER_MODELS };
