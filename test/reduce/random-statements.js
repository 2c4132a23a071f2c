const fc = require("fast-check");
const { parseExpression } = require("../../src/statement/expression");

const NAMES = ["Revenue", "Labour", "Parts", "Km"];
const lexicon = {
  names: new Map(NAMES.map((name) => [name, name])),
  operators: new Map(),
  readNumber: Number,
};
const expressionOf = (text) => parseExpression(text, lexicon).expression;

/** Km is certain, so it may be shared in any way. */
const OBJECTIVES = [
  "Revenue - Labour",
  "Revenue / Labour",
  "(Revenue - Labour) / Labour",
  "100 * (Revenue - Labour - Parts) / Revenue",
  "(0.8 * Revenue - Labour - Parts) / (Labour + Parts)",
  "(Revenue - 3 * Labour + Km) / (2 * Labour + Km + 5)",
  "(Revenue + 2 * Km - Parts) / Km",
  "(Labour - Revenue) / (-2 * Labour)",
  "3 - (Parts - Revenue / 2) / (Labour + Km)",
  "50 / (Labour + Parts)",
];
/** A limit may share its quantities in any way. */
const SUBJECTS = [
  "Labour",
  "Revenue - 2 * Parts + 4",
  "Revenue / Labour",
  "(Revenue - Labour) / Revenue",
  "Labour / (Labour + Parts)",
  "(Revenue - Labour + Km) / (Labour + 2 * Parts)",
];

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const listOf = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const tenths = (min, max) => whole(10 * min, 10 * max).map((value) => value / 10);
const total = ({ coefficients, constant }, plan) =>
  plan.reduce((sum, amount, j) => sum + amount * coefficients[j], constant);

function quantity(name, count, least, most, width) {
  return listOf(count + 1, fc.tuple(tenths(least, most), width)).map((figures) => {
    const linear = (share) => {
      const values = figures.map(([low, extra]) => low + share * extra);
      return { coefficients: values.slice(0, count), constant: values[count] };
    };
    return { name, low: linear(0), high: linear(1) };
  });
}

function columnOf({ low, high }) {
  const fixed = { low: low.constant, high: high.constant };
  return {
    indices: [...low.coefficients.keys()],
    low: low.coefficients,
    high: high.coefficients,
    fixed,
  };
}

/** An expression's values at every corner of the quantities, by plain arithmetic on its text. */
function cornersOf(text, quantities, plan) {
  const value = new Function(...NAMES, `return ${text}`);
  return Array.from({ length: 2 ** NAMES.length }, (_, corner) =>
    value(...quantities.map((each, k) => total(corner & (1 << k) ? each.high : each.low, plan))),
  );
}

/** A limit's subject at every corner, in its own terms. */
function limitCorners({ subject, average }, quantities, plan) {
  const units = average ? plan.reduce((sum, amount) => sum + amount) : 1;
  const totals = subject.text
    ? cornersOf(subject.text, quantities, plan)
    : ["low", "high"].map((end) =>
        total({ coefficients: subject[end], constant: subject.fixed[end] }, plan),
      );
  return totals.map((value) => value / units);
}

/** Bounded statements whose limits are drawn tightly round a plan, so that they are feasible and bind. */
function statements(types) {
  const width = pick(0, 0.5, 1, 3);
  return whole(2, 3).chain((count) =>
    fc
      .record({
        goal: pick("max", "min"),
        objective: pick(...OBJECTIVES),
        types: listOf(count, pick(...types)),
        anchor: listOf(count, whole(2, 5)),
        quantities: fc.tuple(
          quantity("Revenue", count, 5, 30, width),
          quantity("Labour", count, 1, 12, width),
          quantity("Parts", count, 1, 9, width),
          quantity("Km", count, 1, 9, fc.constant(0)),
        ),
        limits: fc.array(
          fc.record({
            subject: fc.oneof(
              pick(...SUBJECTS).map(expressionOf),
              quantity("", count, -3, 9, width).map(columnOf),
            ),
            isAverage: fc.boolean(),
            relation: pick("<=", ">="),
            room: pick(0.0137, 0.0519, 0.173),
            width: pick(0, 0, 1),
          }),
          { minLength: 1, maxLength: 3 },
        ),
      })
      .map(({ goal, objective, types, anchor, quantities, limits }) => ({
        goal,
        variables: types.map((type, j) => ({ name: `x${j}`, min: j === 0 ? 1 : 0, max: 7, type })),
        quantities,
        objective: { form: "expression", name: null, expression: expressionOf(objective) },
        limits: limits.map(({ subject, isAverage, relation, room, width }, i) => {
          const average = isAverage && !subject.denominator;
          const corners = limitCorners({ subject, average }, quantities, anchor);
          const side = relation === "<=" ? 1 : -1;
          const worst = side * Math.max(...corners.map((value) => side * value));
          const strict = worst + side * room * (Math.abs(worst) + 0.1);
          const [low, high] = [strict, strict + side * width].sort((a, b) => a - b);
          return { name: `Rule ${i}`, subject, average, relation, limit: { low, high } };
        }),
      })),
  );
}

/** The statement as its user would type it. Each limit is an empty column, or has its own numbers. */
function tableOf({ goal, variables, quantities, objective, limits }) {
  const entries = ({ coefficients, constant }) => [...coefficients, constant];
  const span = (low, high) => (low === high ? low : `[${low}; ${high}]`);
  const empty = Array(variables.length + 1).fill(null);
  const distinct = [...new Map(limits.map((limit) => [limit.subject.text ?? limit.name, limit]))];
  const limitColumn = ([heading, { subject, average, relation, limit }]) => [
    heading.includes(" ") ? heading : `1 * ${heading}`,
    ...(subject.text
      ? empty
      : [
          ...subject.low.map((low, j) => span(low, subject.high[j])),
          span(subject.fixed.low, subject.fixed.high),
        ]),
    `${average ? "average " : ""}${relation}`,
    span(limit.low, limit.high),
  ];
  const columns = [
    [
      `${goal}imize Result = ${objective.expression.text}`,
      ...variables.map(({ name }) => name),
      "Fixed",
      "Relation",
      "Limit",
    ],
    ...quantities.flatMap((each) =>
      ["low", "high"].map((end) => [`${each.name} ${end}`, ...entries(each[end])]),
    ),
    ...distinct.map(limitColumn),
    ...["Min", "Max", "Type"].map((key) => [
      key,
      ...variables.map((each) => each[key.toLowerCase()]),
    ]),
  ];
  return columns[0].map((_, row) => columns.map((column) => column[row] ?? null));
}

module.exports = { cornersOf, expressionOf, limitCorners, pick, statements, tableOf };
