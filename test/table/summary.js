const span = (low, high) => (low === high ? low : `${low}..${high}`);

/** A reading in one line: the objective, then the variables with their bounds, then the limits. */
function summaryOf({ statement: { goal, objective, variables, limits }, layout }) {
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
