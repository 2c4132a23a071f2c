/** Theorem 3.1: the model as a table in the paper's first form. */
import type { Cells } from "../grid/cells";
import { Failure } from "../grid/failure";
import { checkResultSize } from "../grid/size-limits";
import { isRatio } from "../reduce/limits";
import { isPlain, type Reduced } from "../reduce/reduce";
import { restoreFraction } from "../reduce/shift";
import { signConditions } from "../solver/analyses/cases";
import { hasCorners } from "../solver/corners/corner-model";
import { Unsolvable } from "../solver/model/diagnosis";
import { DIVISIONS } from "../solver/model/interval";
import type { Constraint, EndFractions, Model } from "../solver/model/model";
import { denominatorOf } from "../solver/model/valuation";
import { isColumn } from "../statement/statement";
import { tryReading } from "../table/read/read-table";
import { columnLabel, itemLabel } from "../table/roles/plain-labels";
import { boundColumns, writeTable, type WrittenColumn } from "../table/write/write-table";
import { analysis, type Context } from "./analysis";
import { readCaution } from "./arguments";
import { withModel } from "./with-model";

type FirstForm = Model & { readonly objective: EndFractions };

/** The two sides of a limit share a name, which two columns of a table cannot. */
function withDistinctNames<Named extends { name: string }>(
  all: readonly Named[],
  others: readonly { name: string }[],
): Named[] {
  const reserved = new Set([...all, ...others].map(({ name }) => name.toLowerCase()));
  const taken = new Set<string>();
  return all.map((each) => {
    let { name } = each;
    const isTaken = (key: string): boolean =>
      taken.has(key) || (name !== each.name && reserved.has(key));
    for (let copy = 2; isTaken(name.toLowerCase()); copy++) name = `${each.name} ${copy}`;
    taken.add(name.toLowerCase());
    return { ...each, name };
  });
}

/** The limits as plain rows. One that no longer has the figures that were typed says so. */
function namedRows({ statement: { limits }, model }: Reduced): Constraint[] {
  const ratios = new Set(limits.filter(isRatio).map(({ name }) => name));
  return model.constraints.map((row, index) => {
    const isMultiplied = index < limits.length ? isRatio(limits[index]) : ratios.has(row.name);
    return isMultiplied ? { ...row, name: `${row.name} multiplied out` } : row;
  });
}

function firstForm(reduced: Reduced, caution: number, context: Context): FirstForm {
  const { model, shift } = reduced;
  const { objective } = model;
  const withRows = (added: readonly Constraint[]): Model => ({
    ...model,
    constraints: withDistinctNames([...namedRows(reduced), ...added], model.variables),
    variables: withDistinctNames(model.variables, []),
  });
  if (hasCorners(model)) {
    throw new Failure(
      "input",
      "CONVERT cannot write this model as two fractions, because an input pulls its result both ways.",
      "Use SOLVE on the model as it is, or give that input one value.",
    );
  }
  const solution = context.solve(model, caution);
  // Refuses what SOLVE would refuse.
  reduced.solution(solution, caution);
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

/** Min, Max and Type, each only where some variable needs it. */
function neededBounds(
  { variables, constraints }: Model,
  statesRoles: boolean,
): WrittenColumn<number>[] {
  // A row with no constraint and no Max would be taken for the constants under another name.
  const involved = new Set(constraints.flatMap(({ indices }) => indices));
  const { min, max, type } = boundColumns(variables);
  return [
    variables.some((each) => each.min !== 0) && min,
    variables.some((each, j) => statesRoles || each.max !== Infinity || !involved.has(j)) && max,
    variables.some((each) => each.type !== "continuous") && type,
  ].filter((column) => column !== false);
}

function tableOf(model: FirstForm, statesRoles: boolean): Cells {
  const { goal, variables, constraints, objective } = model;
  const bounds = neededBounds(model, statesRoles);
  checkResultSize(
    variables.length + (constraints.length > 0 ? 4 : 2),
    5 + constraints.length + bounds.length,
    "Use SOLVE on the model as it is; it needs no conversion.",
  );
  const fractions = (["low", "high"] as const).flatMap((end) =>
    (["numerator", "denominator"] as const).map((total) => ({
      header: `${end === "low" ? "fL" : "fU"} ${total}`,
      figures: objective[end][total].coefficients,
      fixed: objective[end][total].constant,
    })),
  );
  const limits = constraints.map(({ name, indices, values, relation, limit }) => {
    const figures = variables.map(() => 0);
    indices.forEach((j, k) => (figures[j] = values[k]));
    return { header: statesRoles ? columnLabel(name) : name, figures, relation, limit };
  });
  return writeTable(
    goal === "max" ? "Maximize" : "Minimize",
    variables.map(({ name }) => (statesRoles ? itemLabel(name) : name)),
    [...fractions, ...limits, ...bounds],
    limits.length > 0,
  ).map((row) => row.map((cell) => cell ?? ""));
}

/** With the bare names, unless the table would then be read as another model. */
function plainestTable(model: FirstForm): Cells {
  const bare = tableOf(model, false);
  const read = tryReading(bare);
  const isSame =
    !(read instanceof Failure) &&
    isPlain(read.statement) &&
    read.statement.variables.length === model.variables.length &&
    read.statement.limits.length === model.constraints.length &&
    read.statement.limits.every(({ subject, average }) => isColumn(subject) && !average);
  return isSame ? bare : tableOf(model, true);
}

export const convert = analysis({
  parameters: ["model", "goal", "caution"],
  run(args, context) {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced) =>
      plainestTable(firstForm(reduced, caution, context)),
    );
  },
  toCells: (cells) => cells,
});
