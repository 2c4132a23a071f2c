/** Theorem 3.1: the model as a table in the paper's first form. */
import { signConditions } from "../../solver/analyses/cases";
import { Unsolvable } from "../../solver/model/diagnosis";
import type { Constraint, EndFractions, Model, Variable } from "../../solver/model/model";
import { denominatorOf } from "../../solver/model/valuation";
import type { Cells } from "../grid/cells";
import type { JobArguments } from "./job";
import { DIVISIONS } from "../sentences/sign-case";
import { readCaution } from "./arguments";
import { withTable, type Context } from "./context";
import { checkResultSize } from "../limits";

type Column = Cells[number];
type FirstForm = Model & { readonly objective: EndFractions };

function unusedName(wanted: string, { constraints, variables }: Model): string {
  const taken = new Set([...constraints, ...variables].map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${wanted} ${copy}`;
  return name;
}

function firstForm(model: Model, caution: number, context: Context): FirstForm {
  const { objective } = model;
  const solution = context.solve(model, caution);
  if (objective.form === "ends") return { ...model, objective };
  // The case of a plan that is not proven best may be the wrong one.
  if (solution.gap !== null || solution.case === "Form 1")
    throw new Unsolvable({ kind: "time-limit" });
  const divisions = DIVISIONS[solution.case];
  const [low, high] = [divisions.low, divisions.high].map(([top, bottom]) => ({
    numerator: objective.numerator[top],
    denominator: denominatorOf(objective)[bottom],
  }));
  // Over a denominator of 1, every case has the same fractions.
  const conditions = objective.denominator
    ? signConditions(model, objective, solution.case, context.resources)
    : [];
  const added = conditions.map(({ end, ...row }) => ({
    ...row,
    name: unusedName(`Sign of ${objective.numerator.name} ${end}`, model),
  }));
  return {
    ...model,
    objective: { form: "ends", low, high },
    constraints: [...model.constraints, ...added],
  };
}

function constraintColumn(
  { name, indices, values, relation, limit }: Constraint,
  count: number,
): Column {
  const coefficients = new Array<number>(count).fill(0);
  indices.forEach((j, k) => (coefficients[j] = values[k]));
  return [name, ...coefficients, "", relation, limit];
}

/** Min, Max and Type, each only where some variable needs it. */
function boundColumns({ variables, constraints }: Model): Column[] {
  // A row with no constraint and no Max would be taken for the constants under another name.
  const involved = new Set(constraints.flatMap(({ indices }) => indices));
  // An empty or zero Max would not survive a version of Excel that delivers empty cells as 0.
  const maxCell = ({ max }: Variable): number | string =>
    max === Infinity ? "none" : max || "off";
  const columns: [isNeeded: (variable: Variable, j: number) => boolean, column: Column][] = [
    [
      ({ min }) => min !== 0,
      ["Min", ...variables.map(({ min }) => (min === -Infinity ? "none" : min))],
    ],
    [({ max }, j) => max !== Infinity || !involved.has(j), ["Max", ...variables.map(maxCell)]],
    [({ type }) => type !== "continuous", ["Type", ...variables.map(({ type }) => type)]],
  ];
  return columns.flatMap(([isNeeded, column]) => (variables.some(isNeeded) ? [column] : []));
}

function tableOf(model: FirstForm): Cells {
  const { goal, variables, constraints, objective } = model;
  const names = variables.map(({ name }) => name);
  const labels = [
    goal === "max" ? "Maximize" : "Minimize",
    ...names,
    "Fixed",
    ...(constraints.length > 0 ? ["Relation", "Limit"] : []),
  ];
  const ratioColumns = (["low", "high"] as const).flatMap((end) =>
    (["numerator", "denominator"] as const).map((part) => {
      const { coefficients, constant } = objective[end][part];
      return [`${end === "low" ? "fL" : "fU"} ${part}`, ...coefficients, constant];
    }),
  );
  const bounds = boundColumns(model);
  checkResultSize(
    labels.length,
    5 + constraints.length + bounds.length,
    "Use SOLVE on the model as it is; it needs no conversion.",
  );
  const columns = [
    labels,
    ...ratioColumns,
    ...constraints.map((row) => constraintColumn(row, names.length)),
    ...bounds,
  ];
  return labels.map((_, row) => columns.map((column) => column[row] ?? ""));
}

export function convertCells(
  [grid, goal, cautionCell]: JobArguments["convert"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, ({ model }) => tableOf(firstForm(model, caution, context)));
}
