/** A reading in one line: the objective, then the variables with their bounds, then the limits. */
function summaryOf({ statement: { goal, objective, variables, limits }, layout }) {
  const span = ({ low, high }) => (low === high ? low : `${low}..${high}`);
  const variable = ({ name, min, max, type }) =>
    [name, min !== 0 && `>=${min}`, max < Infinity && `<=${max}`, type !== "continuous" && type]
      .filter(Boolean)
      .join(" ");
  const limit = ({ name, subject, average, relation, limit }) =>
    `${average ? "avg " : ""}${subject.text ? `{${subject.text}}` : name} ${relation} ${span(limit)}`;
  return [
    `${goal} ${objective.expression?.text ?? "fL to fU"}`,
    variables.map(variable).join(", "),
    layout.fixedLabel && `fixed: ${layout.fixedLabel}`,
    limits.map(limit).join(", "),
  ]
    .filter(Boolean)
    .join("; ");
}

module.exports = { summaryOf };
