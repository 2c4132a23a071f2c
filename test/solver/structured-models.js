// Models with the structure that real ones have. A rule may hold only while a yes/no variable has
// one value: the model writes that with a big M, and the reference tries each value without one.
const { randomFrom } = require("../../bench/models");
const { outcomeOf } = require("../../src/solver/model/diagnosis");
const { solve } = require("../../src/solver/solve");

const sum = (values) => values.reduce((a, b) => a + b, 0);
const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));

class Draft {
  goal = "min";
  variables = [];
  rules = [];

  constructor(seed) {
    this.random = randomFrom(seed);
    this.isRatio = this.pick(true, true, false);
    this.spread = this.pick(0, 0.1, 0.4);
  }

  integer(low, high) {
    return Math.floor(this.random(low, high + 1));
  }

  pick(...values) {
    return values[this.integer(0, values.length - 1)];
  }

  /** `top` and `bottom` are its low coefficients in the numerator and the denominator. */
  variable(top, bottom, { type = "continuous", max = type === "binary" ? 1 : Infinity } = {}) {
    const interval = (low) => [
      low,
      low + Math.round(100 * this.random(0, this.spread * Math.abs(low))) / 100,
    ];
    return this.variables.push({ type, max, top: interval(top), bottom: interval(bottom) }) - 1;
  }

  /** As workbooks have it, a switch is sometimes an integer that only a constraint keeps below 2. */
  toggle(top, bottom = 0) {
    const isBinary = this.pick(true, true, true, false);
    const j = this.variable(top, bottom, { type: isBinary ? "binary" : "integer" });
    this.variables[j].isToggle = true;
    if (!isBinary) this.rule([[j, 1]], "<=", 1);
    return j;
  }

  /** `when` is a toggle and the value at which the rule applies. */
  rule(terms, relation, limit, when = null) {
    this.rules.push({ terms, relation, limit, when });
  }
}

const ones = (columns) => columns.map((j) => [j, 1]);

const FAMILIES = {
  "fixed charges"(d, size = d.integer(2, 3)) {
    const toggles = times(size, () => d.toggle(10 * d.integer(4, 40)));
    const amounts = toggles.map((toggle) => {
      const [type, bulk] = d.pick(["integer", 1], ["continuous", 1], ["continuous", 10]);
      const max = d.pick(Infinity, Infinity, 12);
      const j = d.variable(bulk * d.integer(12, 30), bulk, { type, max });
      d.rule([[j, 1]], "<=", 0, [toggle, 0]);
      return { j, bulk };
    });
    for (const power of [1, 2]) {
      const terms = amounts.map(({ j, bulk }) => [j, bulk ** power * d.integer(1, 9)]);
      d.rule(terms, ">=", d.integer(5, 60));
    }
    if (d.pick(true, false)) d.rule(ones(toggles), "<=", size - 1);
  },

  "either-or"(d, size = 3) {
    const hours = times(size, () => d.integer(10, 90) / 10);
    const starts = hours.map(() => d.variable(d.integer(0, 5), d.pick(0, 0, 1)));
    const end = d.variable(d.integer(0, 6), 0);
    starts.forEach((start, a) => {
      const before = (other) => [
        [start, 1],
        [other, -1],
      ];
      d.rule(before(end), "<=", -hours[a]);
      if (d.pick(true, false)) d.rule([[start, 1]], "<=", d.pick(0, ...hours, sum(hours)));
      for (let b = 0; b < a; b++) {
        const isFirst = d.toggle(d.pick(0, 0, 3));
        d.rule(before(starts[b]), "<=", -hours[a], [isFirst, 1]);
        d.rule(before(starts[b]), ">=", hours[b], [isFirst, 0]);
      }
    });
  },

  "minimum batches"(d, size = d.integer(3, 4)) {
    d.goal = "max";
    const amounts = times(size, () => {
      const type = d.pick("continuous", "continuous", "integer");
      const j = d.variable(d.integer(-2, 14), d.integer(2, 9), { type });
      const isMade = d.toggle(-d.pick(0, 20, 90), d.pick(0, 15));
      d.rule([[j, 1]], "<=", 0, [isMade, 0]);
      d.rule(
        [
          [j, 1],
          [isMade, -d.integer(5, 40)],
        ],
        ">=",
        0,
      );
      return j;
    });
    for (const relation of ["<=", d.pick("<=", ">=")]) {
      const terms = amounts.map((j) => [j, d.integer(10, 60) / 10]);
      d.rule(terms, relation, d.integer(50, 250));
    }
  },

  "facility location"(d, size = 3) {
    const demands = times(size + 1, () => d.integer(5, 60));
    const relation = d.pick("=", ">=");
    const routes = times(size, () => {
      const isOpen = d.toggle(d.integer(50, 400), d.integer(0, 30));
      const flows = demands.map(() => d.variable(d.integer(0, 12), d.integer(0, 2)));
      d.rule(ones(flows), "<=", 0, [isOpen, 0]);
      if (d.pick(true, false)) d.rule(ones(flows), "<=", d.integer(40, 150));
      return flows;
    });
    demands.forEach((demand, k) => d.rule(ones(routes.map((flows) => flows[k])), relation, demand));
  },

  "lot sizing"(d, size = 4) {
    let stock = [];
    for (let period = 0; period < size; period++) {
      const made = d.variable(d.integer(0, 6), d.pick(0, 1));
      const left = d.variable(d.integer(1, 3), 0);
      d.rule([[made, 1]], "<=", 0, [d.toggle(d.integer(30, 200), d.integer(0, 9)), 0]);
      d.rule([...stock, [made, 1], [left, -1]], "=", d.pick(0, 0.25, 20, 35, 80));
      stock = [[left, 1]];
    }
  },

  "mixed magnitudes"(d, size = 4) {
    d.goal = "max";
    const figure = (power) => d.integer(11, 99) * 10 ** power;
    const projects = times(size, () => d.pick(0, 3, 6)).map((power) => ({
      j: d.toggle(figure(power), figure(power)),
      price: figure(power),
    }));
    const trims = projects.slice(0, 2).map(({ j: toggle }) => {
      const power = d.pick(-4, -1, 2);
      const j = d.variable(figure(power), figure(power), { max: d.pick(Infinity, 0.05, 3000) });
      d.rule([[j, 1]], "<=", 0, [toggle, 0]);
      return { j, price: figure(power) };
    });
    // Some projects use the budget up exactly, or miss it by 1.
    const budget = sum(projects.map(({ price }) => d.pick(0, price))) + d.pick(0, -1, 40);
    d.rule(
      [...projects, ...trims].map(({ j, price }) => [j, price]),
      "<=",
      Math.max(budget, 10),
    );
  },
};

function draftOf(family, seed, size) {
  const draft = new Draft(seed);
  FAMILIES[family](draft, size);
  return draft;
}

function modelOf({ goal, variables, isRatio }, rules, valueOf = () => undefined) {
  const quantity = (name, part, constants) => {
    const [low, high] = constants.map((constant, end) => ({
      coefficients: variables.map((variable) => variable[part][end]),
      constant,
    }));
    return { name, low, high };
  };
  return {
    goal,
    variables: variables.map(({ type, max }, j) => ({
      name: `x${j + 1}`,
      min: valueOf(j) ?? 0,
      max: valueOf(j) ?? max,
      type: valueOf(j) === undefined ? type : "continuous",
    })),
    constraints: rules.map(({ terms, relation, limit }, i) => {
      const sorted = terms.toSorted(([a], [b]) => a - b);
      const [indices, values] = [0, 1].map((part) => sorted.map((term) => term[part]));
      return { name: `Rule ${i + 1}`, indices, values, relation, limit };
    }),
    objective: {
      form: "intervals",
      numerator: quantity("Net", "top", [0, 0]),
      denominator: isRatio ? quantity("Load", "bottom", [100, 120]) : null,
    },
  };
}

const widening = ({ relation }, bigM) => (relation === "<=" ? bigM : -bigM);

/** The model as a user would type it. */
function withBigM(draft, bigM) {
  const rules = draft.rules.map((rule) => {
    if (!rule.when) return rule;
    const [[toggle, value], room] = [rule.when, widening(rule, bigM)];
    const terms = [...rule.terms, [toggle, value ? room : -room]];
    return { ...rule, terms, limit: rule.limit + value * room };
  });
  return modelOf(draft, rules);
}

/** The best score over every setting of the toggles, each solved with no M as a coefficient. */
function bestSetting(draft, bigM, caution, resources) {
  const toggles = [...draft.variables.keys()].filter((j) => draft.variables[j].isToggle);
  const scores = times(2 ** toggles.length, (bits) => {
    const valueOf = (j) => (toggles.includes(j) ? (bits >> toggles.indexOf(j)) & 1 : undefined);
    const rules = draft.rules.map((rule) => {
      const used = sum(rule.terms.map(([j, value]) => value * (valueOf(j) ?? 0)));
      const room = rule.when && valueOf(rule.when[0]) !== rule.when[1] ? widening(rule, bigM) : 0;
      const terms = rule.terms.filter(([j]) => !toggles.includes(j));
      return { ...rule, terms, limit: rule.limit - used + room };
    });
    const { score, diagnosis } = outcomeOf(() =>
      solve(modelOf(draft, rules, valueOf), caution, resources),
    );
    if (diagnosis && diagnosis.kind !== "infeasible")
      throw new Error(`Reference: ${diagnosis.kind}`);
    return diagnosis ? [] : [score];
  }).flat();
  return scores.length > 0 ? Math[draft.goal](...scores) : null;
}

/** The least worst-case cost of a lot-sizing draft, by Wagner and Whitin's dynamic program. */
function cheapestLots({ variables, rules }) {
  const demands = rules.filter(({ relation }) => relation === "=").map(({ limit }) => limit);
  const [making, holding, setUp] = [0, 1, 2].map(
    (k) => (period) => variables[3 * period + k].top[1],
  );
  const cheapest = [0, ...demands.map(() => Infinity)];
  demands.forEach((_, first) => {
    let [lot, unitCost, amount] = [0, making(first), 0];
    for (let last = first; last < demands.length; unitCost += holding(last++)) {
      lot += unitCost * demands[last];
      amount += demands[last];
      const cost = cheapest[first] + lot + (amount > 0 ? setUp(first) : 0);
      cheapest[last + 1] = Math.min(cheapest[last + 1], cost);
    }
  });
  return cheapest.at(-1);
}

/** The rules that a plan breaks, judged without M. */
function brokenRules({ rules }, plan) {
  return rules.filter(({ terms, relation, limit, when }) => {
    if (when && plan[when[0]] !== when[1]) return false;
    const parts = terms.map(([j, value]) => value * plan[j]);
    const [over, allowed] = [sum(parts) - limit, 1e-9 * sum(parts.map(Math.abs))];
    return (relation !== ">=" && over > allowed) || (relation !== "<=" && over < -allowed);
  });
}

module.exports = { bestSetting, brokenRules, cheapestLots, draftOf, FAMILIES, withBigM };
