/** All that can be told of a table without solving it, as plain data. A refused table has one too. */
import type { Area, Grid } from "../grid/cells";
import type { CellEdit, Fix } from "../grid/fix";
import type { Goal } from "../solver/model/model";
import { namesIn } from "../statement/statement";
import { warningsOf } from "./checks/policy";
import { asConstants } from "./checks/rows";
import { type Finding, Refusal, setCell } from "./findings";
import { stateColumn, stateRow } from "./read/layout/fixes";
import { splitGoal } from "./read/layout/goal";
import { fieldsOf } from "./read/layout/quantities";
import { fieldsOfFirstForm } from "./read/objective/first-form";
import { isLimited } from "./read/objective/setting";
import { finishReading } from "./read/read-table";
import { unusedParts } from "./read/source-areas";
import { type ReadOptions, readStructure, type Structure, viewOf } from "./read/structure";
import { setUpsOf } from "./read/values/rules";
import type { Role } from "./roles/role";
import {
  COLUMN_ROLES,
  type ColumnRole,
  type ItemColumn,
  ROW_ROLES,
  type RowRole,
} from "./roles/roles";

export interface RoleChoice {
  /** A key of `ROW_ROLES` or `COLUMN_ROLES`. */
  readonly role: string;
  readonly title: string;
  readonly help: string;
  /** They state the role in the label, and keep the user's words. */
  readonly edits: readonly CellEdit[];
}

/** A row or a column of the table. */
export interface Line {
  /** Without a prefix that states its role. It may be "". */
  readonly label: string;
  /** The cell of its label, and all of its cells. */
  readonly cell: Area;
  readonly area: Area;
  /** That of one of the choices. Null where it has none yet, which a refusal then says. */
  readonly role: string | null;
  readonly isStated: boolean;
  /** What more there is to say, such as "low end of Cost, in the objective, limited", or "". */
  readonly detail: string;
  readonly choices: readonly RoleChoice[];
}

export interface ReviewedObjective {
  /** Where it is spelled. Null where the `goal` argument spells it. */
  readonly cell: Area | null;
  /** Whether the `goal` argument says which way to go. */
  readonly hasArgument: boolean;
  readonly goal: Goal | null;
  /** Without the goal: as it was read, or else as typed. Null for the first form. */
  readonly text: string | null;
  /** The names that it may use. */
  readonly names: readonly string[];
}

export interface Review {
  /** Refusals first. */
  readonly findings: readonly Finding[];
  readonly variablesRun: "down" | "across";
  /** Items, constants and limits: the sheet's rows where variables run down, else its columns. */
  readonly rows: readonly Line[];
  readonly columns: readonly Line[];
  /** Null where the table is refused before its rows and columns can be told. */
  readonly objective: ReviewedObjective | null;
  /** Every filled cell that is neither read nor refused lies in one of these. */
  readonly unused: readonly { readonly label: string; readonly area: Area }[];
}

/** The fix that spells an objective, where it has its effect. */
export function objectiveFix(objective: ReviewedObjective, goal: Goal, text: string): Fix {
  const { cell, hasArgument } = objective;
  const spelled = `${goal === "max" ? "Maximize" : "Minimize"} ${text}`.trim();
  if (!cell) return { label: spelled, edits: [], goal: spelled };
  const isTurned = hasArgument && goal !== objective.goal;
  return { ...setCell(spelled, cell, spelled), ...(isTurned && { goal }) };
}

function choicesOf<Id extends string>(
  { view }: Structure,
  roles: Record<Id, Role>,
  isOffered: (id: Id) => boolean,
  fixFor: (id: Id) => Fix,
): RoleChoice[] {
  return (Object.keys(roles) as Id[]).filter(isOffered).map((role) => {
    const { title, help } = roles[role];
    return { role, title, help, edits: view.turned(fixFor(role)).edits };
  });
}

function rowLines(table: Structure): Line[] {
  const { view, header, rows, limits } = table;
  const roles = new Map<number, RowRole>();
  for (const [role, fields] of [
    ["item", rows.items],
    ["item", rows.tiers],
    ["input", rows.inputs],
    ["prices", rows.prices],
    ["fixed", rows.fixed],
    ["note", rows.notes],
  ] as const)
    for (const { row } of fields) roles.set(row, role);
  if (limits.relationRow !== null) roles.set(limits.relationRow, "relation");
  for (const row of limits.rows) roles.set(row, "limit");
  for (const { row, relationRow, highRow } of [...limits.byColumn.values()].flat()) {
    const implied = limits.implied.get(row);
    if (implied && relationRow === null && highRow === null) roles.set(row, implied);
  }
  return header.body.map((row) => {
    const at = header.labels[row];
    const role = roles.get(row) ?? null;
    const isOffered = (id: RowRole): boolean =>
      id === role ||
      ((id === "limit" ? limits.relationRow !== null : id !== "relation") &&
        (!["item", "input"].includes(id) || at.name !== ""));
    const choices = choicesOf(table, ROW_ROLES, isOffered, (id) =>
      id === "fixed" ? asConstants(table, at) : stateRow("", at, id),
    );
    const area = view.area(row, 0, 1, view.columns.figures.length);
    return {
      label: at.name,
      cell: view.cellArea(at),
      area,
      role,
      isStated: at.isStated,
      detail: rows.tiers.some((tier) => tier.row === row) ? "a later tier" : "",
      choices,
    };
  });
}

/** What each column of figures is to its quantity, and what that is used for. */
function detailsOf(table: Structure): Map<number, string> {
  const { objective, quantities } = table.choice;
  const inObjective = objective.form === "ends" ? [] : namesIn(objective.expression);
  const details = new Map<number, string>();
  for (const quantity of quantities) {
    for (const { column } of quantity.once ? fieldsOf(quantity.once) : [])
      details.set(column, `adds to ${quantity.name}`);
    const { name, low, high, likely } = quantity;
    const uses = [
      quantity.formula ? "worked out by a formula" : [],
      quantity.isPart ? "in a formula" : [],
      inObjective.includes(name) ? "in the objective" : [],
      isLimited(table, quantity) ? "limited" : [],
      table.unused.includes(quantity) && objective.form !== "ends" && objective.expression.text
        ? "not used"
        : [],
    ];
    for (const field of fieldsOf(quantity)) {
      const end =
        field === low
          ? "low end"
          : field === high
            ? "high end"
            : field === likely
              ? "likely value"
              : "spread";
      const part = field === low && low === high ? [] : `${end} of ${name}`;
      details.set(field.column, [part, ...uses].flat().join(", "));
    }
  }
  for (const { column } of objective.form === "ends" ? fieldsOfFirstForm(objective) : [])
    details.set(column, "in the objective");
  return details;
}

function columnLines(table: Structure): Line[] {
  const { view, fields, columns, limits } = table;
  const details = detailsOf(table);
  const roles = new Map<number, ColumnRole>(
    [...details.keys()].map((column) => [column, "figures"]),
  );
  for (const { column } of columns.notes) roles.set(column, "note");
  for (const { column } of [...setUpsOf(table), ...table.loose].flatMap(fieldsOf))
    roles.set(column, "setUp");
  for (const { column, role, isStated } of fields)
    if (role === "group" && isStated) roles.set(column, role);
  for (const { column } of table.groups) roles.set(column, "group");
  for (const { column } of columns.plans) roles.set(column, "plan");
  for (const [role, { column }] of Object.entries(columns.byRole))
    roles.set(column, role as ItemColumn);
  return fields.map((at) => {
    const role = roles.get(at.column) ?? null;
    const isOffered = (id: ColumnRole): boolean => {
      if (id === role || id === "note" || id === "group") return true;
      return id === "figures" || id === "setUp" ? at.name !== "" : !limits.byColumn.has(at.column);
    };
    const choices = choicesOf(table, COLUMN_ROLES, isOffered, (id) => stateColumn("", at, id));
    const area = view.area(0, at.column, view.rows.figures.length, 1);
    const detail = details.get(at.column) ?? "";
    return {
      label: at.name,
      cell: view.cellArea(at),
      area,
      role,
      isStated: at.isStated,
      detail,
      choices,
    };
  });
}

function objectiveOf({
  view,
  choice,
  statedGoal,
  target,
  loose,
  inputs,
}: Structure): ReviewedObjective {
  const stated = statedGoal instanceof Refusal ? null : statedGoal;
  const { objective, quantities } = choice;
  const read = objective.form === "ends" ? null : objective;
  const typed = splitGoal(target.text || view.label(target.row, target.column))[1];
  // "Maximize Profit" beside a column Cost would be read as Profit / Cost.
  const isAlone = / alone$/.test(typed) && typed.startsWith(read?.expression.text ?? "");
  const text = read && (read.name ? `${read.name} = ` : "") + read.expression.text;
  return {
    cell: target.from === "argument" ? null : view.cellArea(target),
    hasArgument: stated?.source.from === "argument",
    goal: stated?.goal ?? null,
    text: isAlone || text === "" ? (target.text ? typed : "") : text,
    names: [
      ...quantities.filter(({ name, low }) => name && low.content !== "empty"),
      ...loose,
      ...inputs,
    ].map(({ name }) => name),
  };
}

/** A fault that follows from another points at the same cell. */
function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const [refused, texts] = [new Set<string>(), new Set<string>()];
  return findings.filter(({ severity, areas, text }) => {
    const places = areas.map(({ row, column }) => `${row} ${column}`);
    const isNew = !refused.has(places[0]) && !texts.has(text);
    if (severity === "refusal") for (const place of places) refused.add(place);
    texts.add(text);
    return isNew;
  });
}

/** Throws only where the range is none, or too large. */
export function reviewTable(grid: Grid, options: ReadOptions = {}): Review {
  const view = viewOf(grid, options);
  const refusals = (view.refusals = []);
  const variablesRun = view.across ? "across" : "down";
  const structure = view.attempt(() => readStructure(view, options.goal));
  if (!structure)
    return {
      findings: withoutEchoes(refusals),
      variablesRun,
      rows: [],
      columns: [],
      objective: null,
      unused: [],
    };
  const { table, isWhole } = finishReading(structure);
  return {
    findings: withoutEchoes([...refusals, ...warningsOf(table, isWhole)]),
    variablesRun,
    rows: rowLines(table),
    columns: columnLines(table),
    objective: objectiveOf(table),
    unused: unusedParts(table),
  };
}
