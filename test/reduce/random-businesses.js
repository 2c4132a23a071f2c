// Random models with rules and inputs, and what they mean, worked out without the product's code.
const fc = require("fast-check");

const pick = (...values) => fc.constantFrom(...values);
const whole = (min, max) => fc.integer({ min, max });
const maybe = (arbitrary, on = true) => (on ? fc.oneof(fc.constant(null), arbitrary) : pick(null));
const estimate = (min, max, widths = [0, 0, 1, 4]) =>
  fc.tuple(whole(min, max), pick(...widths)).map(([low, width]) => [low, low + width]);

const NAMES = ["Alder", "Birch", "Cedar"];
const COLUMNS = ["Home", "Exports", "Parts", "Hours"];
const OBJECTIVES = {
  "Maximize ROI = (Revenue - Cost) / Cost": (revenue, cost) => (revenue - cost) / cost,
  "Maximize Revenue / Cost": (revenue, cost) => revenue / cost,
  "Maximize Revenue - Cost": (revenue, cost) => revenue - cost,
  "Minimize Cost / Revenue": (revenue, cost) => cost / revenue,
};
/** What Revenue and Cost are: with no inputs, with inputs on one side, and with some on both. */
const FORMULAS = [
  ["Home + Exports", "Parts + 3 * Hours"],
  ["Home + Euro * Exports", "Parts + Wage * Hours"],
  ["Home + Euro * Exports", "Euro * Parts + Wage * Hours"],
  ["Home + Euro * Exports - Wage * Exports / 8", "Euro * Wage * Parts / 4 + 3 * Hours"],
];
const INPUTS = { Euro: [0.75, 1.5], Wage: [2, 4] };

const figures = fc.record({
  Home: estimate(0, 30),
  Exports: estimate(0, 30, [0, 0, 2]),
  Parts: estimate(1, 15),
  Hours: estimate(1, 3, [0]),
});

function businesses({ rules, formulas, types }) {
  const item = fc.record({
    type: pick(...types),
    max: whole(3, 6),
    tiers: fc.array(figures, { minLength: 1, maxLength: rules ? 3 : 1 }),
    setUp: maybe(fc.record({ Parts: estimate(1, 25), Hours: estimate(0, 3, [0]) }), rules),
    batch: maybe(whole(1, 4), rules),
    requires: maybe(whole(1, 2), rules),
    isGrouped: rules ? fc.boolean() : pick(false),
  });
  return fc
    .record({
      corner: pick(...Object.keys(OBJECTIVES)),
      formulas: pick(...formulas.map((index) => FORMULAS[index])),
      items: fc.array(item, { minLength: 2, maxLength: 3 }),
      fixed: fc.record({ Home: estimate(1, 9), Parts: estimate(10, 60) }),
      hours: whole(4, 30),
      budget: maybe(whole(130, 260)),
      group: pick(["<=", 1], ["<=", 2], [">=", 1], ["=", 1]),
    })
    .map((business) => ({ ...business, items: business.items.map(withSoundRules(business)) }));
}

const withSoundRules = (business) => (item, j, items) => {
  const others = (each, k) => each.requires && (k + each.requires) % items.length;
  const required = item.requires === null ? j : others(item, j);
  const isRequired = items.some((each, k) => k !== j && each.requires && others(each, k) === j);
  const needsSmallest = isRequired || (item.isGrouped && business.group[0] !== "<=");
  const isBinary = item.type === "binary";
  return {
    ...item,
    name: NAMES[j],
    max: isBinary ? 1 : item.max,
    tiers: isBinary ? item.tiers.slice(0, 1) : item.tiers,
    requires: required === j ? null : required,
    batch: isBinary
      ? null
      : (item.batch ?? (needsSmallest && item.type === "continuous" ? 1 : null)),
  };
};

const TIER_WIDTH = 2;
const inputsOf = ({ formulas }) =>
  Object.keys(INPUTS).filter((name) => formulas.join().includes(name));

function tableOf(business, max = (item) => item.max) {
  const { corner, formulas, items, fixed, hours, budget, group } = business;
  const cell = (ends) => (!ends ? null : ends[0] === ends[1] ? ends[0] : ends.join(".."));
  const rows = items.flatMap((item) =>
    item.tiers.map((tier, k) => ({
      [corner]: item.name,
      ...Object.fromEntries(COLUMNS.map((name) => [name, cell(tier[name])])),
      "Tier from": item.tiers.length > 1 ? k * TIER_WIDTH : null,
      ...(k === 0 && {
        "Setup parts": cell(item.setUp?.Parts),
        "Setup hours": cell(item.setUp?.Hours),
        "Min if used": item.batch,
        Requires: NAMES[item.requires],
        Group: item.isGrouped ? "North" : null,
        Max: max(item),
        Type: item.type,
      }),
    })),
  );
  const headers = [`Revenue = ${formulas[0]}`, `Cost = ${formulas[1]}`];
  rows.push(
    { [corner]: "Fixed", Home: cell(fixed.Home), Parts: cell(fixed.Parts) },
    {
      [corner]: "Limit",
      Hours: `<= ${hours}`,
      [headers[1]]: budget && `<= ${budget}`,
      Group: items.some(({ isGrouped }) => isGrouped) ? group.join(" ") : null,
    },
    ...inputsOf(business).map((name) => ({ [corner]: `Input: ${name}`, Home: cell(INPUTS[name]) })),
  );
  const typed = rows.flatMap((row) =>
    Object.keys(row).filter((key) => (row[key] ?? null) !== null),
  );
  const all = [...new Set([corner, ...COLUMNS, ...headers, ...typed])];
  return [all, ...rows.map((row) => all.map((header) => row[header] ?? null))];
}

const product = (lists) =>
  lists.reduce((all, list) => all.flatMap((head) => list.map((each) => [...head, each])), [[]]);

function totalsOf({ items, fixed }, plan, name) {
  return [0, 1].map((end) =>
    items.reduce((sum, { tiers, setUp }, j) => {
      const units = (k) =>
        Math.min(
          Math.max(plan[j] - k * TIER_WIDTH, 0),
          k < tiers.length - 1 ? TIER_WIDTH : Infinity,
        );
      const once = plan[j] > 0 ? (setUp?.[name]?.[end] ?? 0) : 0;
      return tiers.reduce((all, tier, k) => all + units(k) * tier[name][end], sum + once);
    }, fixed[name]?.[end] ?? 0),
  );
}

const compiled = new Map(
  FORMULAS.map((pair) => [
    pair.join(),
    new Function(...COLUMNS, ...Object.keys(INPUTS), `return [${pair}]`),
  ]),
);

/** The plan's interval over every corner, or null if it breaks a rule or a limit at any. */
function intervalOf(business, plan, slack = 1e-7) {
  const { corner, formulas, items, hours, budget, group } = business;
  const members = items.filter(({ isGrouped }) => isGrouped).length;
  const used = items.filter(({ isGrouped }, j) => isGrouped && plan[j] > 0).length;
  const keepsRules =
    (members === 0 ||
      { "<=": used <= group[1], ">=": used >= group[1], "=": used === group[1] }[group[0]]) &&
    items.every(
      ({ batch, requires }, j) =>
        plan[j] === 0 || (plan[j] >= (batch ?? 0) - slack && plan[requires] !== 0),
    );
  const totals = COLUMNS.map((name) => [...new Set(totalsOf(business, plan, name))]);
  if (!keepsRules || totals[3][0] > hours + slack) return null;
  const corners = product([...totals, ...Object.values(INPUTS)]).map((values) =>
    compiled.get(formulas.join())(...values),
  );
  if (budget && corners.some(([, cost]) => cost > budget * (1 + slack))) return null;
  const results = corners.map((pair) => OBJECTIVES[corner](...pair));
  return [Math.min(...results), Math.max(...results)];
}

/** Signed so that more is better. */
function scoreOf({ corner }, [low, high], caution) {
  return corner.startsWith("Max")
    ? caution * low + (1 - caution) * high
    : -caution * high - (1 - caution) * low;
}

/** Every plan in whole numbers, and in halves where an item may have fractions. */
function plansOf(business) {
  const amounts = business.items.map(({ type, max }) => {
    const steps = type === "continuous" ? 2 : 1;
    return Array.from({ length: max * steps + 1 }, (_, k) => k / steps);
  });
  return product(amounts)
    .map((plan) => ({ plan, interval: intervalOf(business, plan, 1e-12) }))
    .filter(({ interval }) => interval);
}

module.exports = { businesses, intervalOf, pick, plansOf, scoreOf, tableOf, INPUTS };
