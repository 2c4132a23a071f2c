const span = (low, high) => (low === high ? low : `${low}..${high}`);

function rulesOf({ variables, portions = [], rules = [], inputs = [], formulas = [] }) {
  const name = (j) => variables[j].name;
  const words = {
    "set-up": ({ item }) => `${name(item)} once`,
    tier: ({ item, from }) => `${name(item)} from ${from}`,
    batch: ({ item, least }) => `${name(item)} 0 or ${least}`,
    requires: ({ item, required }) => `${name(item)} requires ${name(required)}`,
    group: (rule) =>
      `${rule.name} (${rule.members.map(name).join(" ")}) ${rule.relation} ${rule.limit}`,
  };
  const term = ({ factor, inputs = [], quantity }) =>
    [factor !== 1 && factor, ...inputs, quantity].filter(Boolean).join(" * ");
  return [
    ...[...portions, ...rules].map((each) => words[each.kind](each)),
    ...inputs.map(
      ({ name, low, high, likely }) => `${name} ${span(low, high)}${likely ? ` (${likely})` : ""}`,
    ),
    ...formulas.map(
      ({ name, sum }) =>
        `${name} = ${[...sum.terms.map(term), sum.constant || []].flat().join(" + ")}`,
    ),
  ];
}

/** A reading in one line: the objective, the variables with their bounds, the limits, the rules. */
function summaryOf({ statement, layout }) {
  const { goal, objective, variables, limits } = statement;
  const variable = ({ name, min, max, type }) =>
    [name, min !== 0 && `>=${min}`, max < Infinity && `<=${max}`, type !== "continuous" && type]
      .filter(Boolean)
      .join(" ");
  const limit = ({ name, subject, average, relation, limit: { low, high } }) =>
    `${average ? "avg " : ""}${subject.text ? `{${subject.text}}` : name} ${relation} ${span(low, high)}`;
  return [
    `${goal} ${objective.expression?.text ?? "fL to fU"}`,
    variables.map(variable).join(", "),
    layout.fixedLabel && `fixed: ${layout.fixedLabel}`,
    limits.map(limit).join(", "),
    rulesOf(statement).join(", "),
  ]
    .filter(Boolean)
    .join("; ");
}

/** A line for each quantity and each constraint: its figures, then its constant if it has one. */
function figureLines({ statement: { quantities, limits }, layout }) {
  const fixed = (low, high) => (layout.fixedLabel ? [span(low, high)] : []);
  const ofQuantity = ({ name, low, high }) => [
    name,
    ...low.coefficients.map((value, j) => span(value, high.coefficients[j])),
    ...fixed(low.constant, high.constant),
  ];
  const ofLimit = ({ name, subject }) => [
    name,
    ...subject.low.map((value, k) => span(value, subject.high[k])),
    ...fixed(subject.fixed.low, subject.fixed.high),
  ];
  return [
    ...quantities.map(ofQuantity),
    ...limits.filter(({ subject }) => !subject.text).map(ofLimit),
  ].map(([name, ...figures]) => `${name}: ${figures.join(", ")}`);
}

module.exports = { figureLines, summaryOf };
