/** Theorem 3.1: the model as a table in the paper's first form. */
import { signConditions } from "../solver/analyses/cases";
import { Unsolvable } from "../solver/model/diagnosis";
import type { Constraint, EndFractions, Model, Variable } from "../solver/model/model";
import { denominatorOf } from "../solver/model/valuation";
import type { Cells } from "../grid/cells";
import type { JobArguments } from "./job";
import { DIVISIONS } from "../sentences/sign-case";
import { isRatio } from "../reduce/limit-rows";
import { restoreFraction } from "../reduce/objective";
import type { Reduced } from "../reduce/reduce";
import { readCaution } from "./arguments";
import { withTable, type Context } from "./context";
import { checkResultSize } from "../grid/size-limits";

type Column = Cells[number];
type FirstForm = Model & { readonly objective: EndFractions };

/** The two sides of a limit share a name, which two columns of a table cannot. */
function withDistinctNames(rows: readonly Constraint[], { variables }: Model): Constraint[] {
  const lowerCase = ({ name }: { name: string }): string => name.toLowerCase();
  const reserved = new Set([...rows, ...variables].map(lowerCase));
  const taken = new Set<string>();
  return rows.map((row) => {
    let { name } = row;
    const isTaken = (key: string): boolean =>
      taken.has(key) || (name !== row.name && reserved.has(key));
    for (let copy = 2; isTaken(name.toLowerCase()); copy++) name = `${row.name} ${copy}`;
    taken.add(name.toLowerCase());
    return { ...row, name };
  });
}

/** The limits as plain rows. One that no longer has the figures that were typed says so. */
function limitRows({ statement, model }: Reduced): Constraint[] {
  return model.constraints.map((row, index) =>
    isRatio(statement.limits[index]) ? { ...row, name: `${row.name} multiplied out` } : row,
  );
}

function firstForm(table: Reduced, caution: number, context: Context): FirstForm {
  const { model, shift } = table;
  const { objective } = model;
  const withRows = (added: readonly Constraint[]): Model => ({
    ...model,
    constraints: withDistinctNames([...limitRows(table), ...added], model),
  });
  const solution = context.solve(model, caution);
  if (objective.form === "ends") return { ...withRows([]), objective };
  // The case of a plan that is not proven best may be the wrong one.
  if (solution.gap !== null || solution.case === "Form 1")
    throw new Unsolvable({ kind: "time-limit" });
  const divisions = DIVISIONS[solution.case];
  const [low, high] = [divisions.low, divisions.high].map(([top, bottom]) =>
    restoreFraction(shift, {
      numerator: objective.numerator[top],
      denominator: denominatorOf(objective)[bottom],
    }),
  );
  // Over a denominator of 1, every case has the same fractions.
  const conditions = objective.denominator
    ? signConditions(model, objective, solution.case, context.resources)
    : [];
  const added = conditions.map(({ end, ...row }) => ({
    ...row,
    name: `Sign of ${objective.numerator.name} ${end}`,
  }));
  return { ...withRows(added), objective: { form: "ends", low, high } };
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
  return withTable(grid, goal, context, (table) => tableOf(firstForm(table, caution, context)));
}
