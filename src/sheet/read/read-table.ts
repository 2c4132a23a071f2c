import type { Model } from "../../solver/model/model";
import type { Area, Cell, Grid } from "../grid/cells";
import type { Layout, Table } from "../table";
import { plainExpression, type Statement } from "../terms/statement";
import { readConstraints } from "./build/constraints";
import { findGoal, readGoalArgument } from "./layout/goal";
import type { Field } from "./layout/column-labels";
import { readObjective } from "./build/objective";
import { fieldsOf } from "./layout/ratio-columns";
import { readStructure, type Structure } from "./layout/structure";
import { checkRows } from "./build/doubts";
import { readVariables } from "./build/variables";

export interface ReadOptions {
  readonly goal?: Cell;
  /** The range's own address, such as `Plan!B2:H7`, for messages. */
  readonly address?: string | null;
}

/** A column from its header to its last value. */
function columnArea({ view, header, rows }: Structure, { column }: Field): Area {
  const first = Math.min(header.upper ?? header.lower, rows.fixed ?? Infinity);
  const last = Math.max(rows.variables.at(-1)!, rows.fixed ?? 0);
  return view.area(first, column, last - first + 1, 1);
}

function ratioAreas(table: Structure): Pick<Layout, "numerator" | "denominator"> {
  const { ratio } = table;
  const areas = (...fields: (Field | undefined)[]): Area[] =>
    [...new Set(fields)].flatMap((field) => (field ? [columnArea(table, field)] : []));
  return ratio.form === "ends"
    ? {
        numerator: areas(ratio.low.numerator, ratio.high.numerator),
        denominator: areas(ratio.low.denominator, ratio.high.denominator),
      }
    : {
        numerator: areas(ratio.numerator.low, ratio.numerator.high),
        denominator: areas(ratio.denominator?.low, ratio.denominator?.high),
      };
}

/** Each title, remark and column of notes, by its first text. */
function ignoredParts(table: Structure): Layout["ignored"] {
  const { view, header, rows, notes } = table;
  const firstText = (cells: [row: number, column: number][]): Layout["ignored"] => {
    const found = cells.find((cell) => view.label(...cell) !== "");
    return found ? [{ label: view.label(...found), area: view.area(...found) }] : [];
  };
  const ofRow = (row: number): Layout["ignored"] =>
    firstText(view.columns.used.map((column) => [row, column]));
  const ofColumn = (column: number): Layout["ignored"] =>
    firstText(view.rows.used.map((row) => [row, column]));
  const parts = [
    ...header.titles.flatMap(view.across ? ofColumn : ofRow),
    ...notes.flatMap((field) =>
      field.label
        ? [{ label: field.label, area: columnArea(table, field) }]
        : ofColumn(field.column),
    ),
    ...rows.notes.flatMap(ofRow),
  ];
  return [...new Map(parts.map((part) => [`${part.area.row} ${part.area.column}`, part])).values()];
}

/** Reads a range as a model, or throws a `Failure` that names the cell at fault and the fix. */
export function readTable(grid: Grid, options: ReadOptions = {}): Table {
  const argument = readGoalArgument(options.goal);
  const table = readStructure(grid, options.address ?? null);
  const { view, header, rows, min, max } = table;
  const { goal, goalFrom } = argument
    ? { goal: argument, goalFrom: "argument" as const }
    : findGoal(
        view,
        header,
        table.statements,
        fieldsOf(table.ratio).map(({ label }) => label),
      );

  const objective = readObjective(table);
  const read = readConstraints(table);
  const { variables, declared } = readVariables(table);
  const model: Model = { goal, variables, constraints: read.constraints, objective };
  checkRows(table, model, read, declared);

  const layout: Layout = {
    address: view.address,
    variablesRun: view.across ? "across" : "down",
    goalFrom,
    variables: rows.variables.map((row) => ({
      name: view.area(row, header.names),
      min: min && view.area(row, min.column),
      max: max && view.area(row, max.column),
    })),
    constraints: read.sources,
    ...ratioAreas(table),
    fixedLabel: rows.fixed === null ? null : view.label(rows.fixed, header.names),
    ignored: ignoredParts(table),
    unused: [],
    warnings: [],
  };
  const statement: Statement = {
    goal,
    variables,
    quantities:
      objective.form === "ends" ? [] : [objective.numerator, objective.denominator ?? []].flat(),
    objective:
      objective.form === "ends"
        ? objective
        : {
            form: "expression",
            name: null,
            expression: plainExpression(objective.numerator.name, objective.denominator?.name),
          },
    limits: model.constraints.map(({ name, indices, values, relation, limit }, i) => {
      const { constant } = read.sources[i];
      return {
        name,
        relation,
        average: false,
        subject: { indices, low: values, high: values, fixed: { low: constant, high: constant } },
        limit: { low: limit + constant, high: limit + constant },
      };
    }),
  };
  return { statement, model, shift: 0, layout };
}
