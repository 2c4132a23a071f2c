// Stage 9: refuse the rows that were read as variables but are likely to be something else.
import type { Model } from "../../../solver/model/model";
import type { Failure } from "../../failure";
import type { ConstraintsRead } from "./constraints";
import { refuseCell } from "./cell-values";
import { linearsOf } from "./objective";
import type { Structure } from "../layout/structure";
import { keyOf, shorten, wordsOf } from "../parse/text";
import * as known from "../vocabulary/english";

/** Fewer sums than this can agree by chance. */
const SUMS_THAT_SHOW_A_TOTAL = 3;

function refuseRow(
  { view, header, rows, names }: Structure,
  variable: number,
  problem: string,
  fix: string,
): Failure {
  const row = rows.variables[variable];
  const subject = `${shorten(names[variable])}${view.at(row, header.names)}`;
  return view.refusal(`${subject} ${problem}`, fix, [row, header.names]);
}

/** A row of constants has no bound or type, so one that has may be a variable called Fixed. */
function checkFixedRow(table: Structure): void {
  const { view, rows, constraints } = table;
  const row = rows.fixed;
  if (row === null) return;
  for (const field of [table.min, table.max, table.type]) {
    if (!field || view.read(row, field.column) === null) continue;
    const key = view.label(row, field.column).toLowerCase();
    const isFilledDown = known.NO_MAX.has(key) || known.TYPES.get(key) === "continuous";
    if (isFilledDown && constraints.every(({ column }) => view.read(row, column) === null))
      continue;
    const fix = `Empty that cell. If the ${view.rowWord} is a variable, give it another name.`;
    throw refuseCell(
      table,
      row,
      field,
      `is filled in, but that ${view.rowWord} holds the constants.`,
      fix,
    );
  }
}

/** Equation 18 needs every variable with an interval to be at least 0. */
function checkNegativeMins(
  table: Structure,
  { variables, objective }: Model,
  read: ConstraintsRead,
): void {
  const quantities =
    objective.form === "intervals" ? [objective.numerator, objective.denominator] : [];
  variables.forEach(({ min }, j) => {
    if (min >= 0) return;
    const quantity = quantities.find(
      (each) => each && each.low.coefficients[j] < each.high.coefficients[j],
    );
    const uncertain = quantity?.name ?? read.uncertainIn.get(j)?.label;
    if (uncertain === undefined) return;
    throw refuseCell(
      table,
      table.rows.variables[j],
      table.min!,
      `lets it go below 0, but its ${shorten(uncertain)} is an interval.`,
      "Make the Min 0 or more, make its numbers certain, or split it into one variable for each direction.",
    );
  });
}

/** Whether a variable's numbers are the sums of the others', with or without the constants. */
function isSumOfOthers(model: Model, variable: number): boolean {
  let sums = 0;
  const agrees = (values: readonly number[], own: number, constant = 0): boolean => {
    const others = values.reduce((sum, value) => sum + value, -own);
    if (own !== 0 && values.filter(Boolean).length > 2) sums++;
    return [others, others + constant].some((sum) => Math.abs(sum - own) <= 1e-9 * Math.abs(own));
  };
  const columns = new Map(
    linearsOf(model.objective).map((each) => [
      `${each.coefficients[variable]} ${each.coefficients[0]} ${each.coefficients[1]}`,
      each,
    ]),
  );
  return (
    [...columns.values()].every(({ coefficients, constant }) =>
      agrees(coefficients, coefficients[variable], constant),
    ) &&
    model.constraints.every(({ indices, values }) =>
      agrees(values, values[indices.indexOf(variable)] ?? 0),
    ) &&
    sums >= SUMS_THAT_SHOW_A_TOTAL
  );
}

function isLabelledAsLimitOrTotal(name: string): boolean {
  const key = keyOf(name);
  const isLimit = known.LIMIT_LABELS.has(wordsOf(name)[0]) || known.LOOSE_LIMIT_LABELS.has(key);
  return (
    (isLimit && key !== "stock") || wordsOf(name).some((word) => known.LOOSE_TOTAL_WORDS.has(word))
  );
}

/** "Chairs <= 20" with no coefficient would hold for every plan. */
function checkEmptyConstraints(
  { view, names, constraints: fields }: Structure,
  { constraints }: Model,
): void {
  const empty = fields.filter((_, i) => constraints[i].indices.length === 0);
  const variables = new Set(empty.length > 0 ? names.map((name) => name.toLowerCase()) : []);
  const field = empty.find(({ label }) => variables.has(label.toLowerCase()));
  if (!field) return;
  throw view.refusal(
    `The constraint ${shorten(field.label)}${view.at(field.row, field.column)} is named after a variable, but has no numbers.`,
    "Type 1 for that variable, or give its bound under Min or Max.",
    [field.row, field.column],
  );
}

export function checkRows(
  table: Structure,
  model: Model,
  read: ConstraintsRead,
  declared: readonly boolean[],
): void {
  checkFixedRow(table);
  checkEmptyConstraints(table, model);
  checkNegativeMins(table, model, read);
  const { view, rows, relations, names } = table;
  const ifVariable = "If it is a variable, give it a Max, or none as its Max.";
  const linears = linearsOf(model.objective);
  const isInRatio = (j: number): boolean =>
    linears.some(({ coefficients }) => coefficients[j] !== 0);
  // The relations and the constants divide the table into sections.
  const sideOf = (j: number): number =>
    [relations.row, rows.fixed].filter((row) => row !== null && row < rows.variables[j]).length;
  const busySides = new Set(
    names.flatMap((_, j) => (declared[j] || isInRatio(j) ? [sideOf(j)] : [])),
  );
  names.forEach((name, j) => {
    if (declared[j]) return;
    if (!read.involved[j]) {
      const problem = "is in no constraint and has no bound, so it may not be a variable.";
      const ifCutOff =
        relations.row === null ? " Check that the range includes the relations and limits." : "";
      throw refuseRow(
        table,
        j,
        problem,
        `If it holds the constants, call it Fixed. ${ifVariable}${ifCutOff}`,
      );
    }
    const isApart = busySides.size > 0 && !busySides.has(sideOf(j));
    if (!isInRatio(j) && (isApart || isLabelledAsLimitOrTotal(name))) {
      const problem = `has numbers only in the constraints, like a ${view.rowWord} of limits or totals.`;
      throw refuseRow(table, j, problem, `Move it out of the range. ${ifVariable}`);
    }
    if ((j === 0 || j === names.length - 1) && names.length > 2 && isSumOfOthers(model, j)) {
      const problem = `is the sum of the other ${view.rowWord}s, so it looks like a total.`;
      throw refuseRow(table, j, problem, `Move it out of the range. ${ifVariable}`);
    }
  });
}
