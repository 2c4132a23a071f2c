// Gives every row and column its role.
import type { Cell, Grid } from "../../grid/cells";
import { type Expression, namesIn } from "../../statement/statement";
import { Refusal } from "../findings";
import { type ColumnField, readHeadings } from "./layout/column-labels";
import { assignColumns, type Candidate, type Columns, isGroup } from "./layout/columns";
import {
  findGoal,
  findGoalTexts,
  type GoalText,
  isAboutGoal,
  readGoalArgument,
  splitGoal,
  type StatedGoal,
} from "./layout/goal";
import { type Field, findHeader, type Header } from "./layout/header";
import { findInputs, findPrices } from "./layout/inputs";
import { findLimitRows } from "./layout/limit-rows";
import { checkNames, nameConstraints } from "./layout/line-names";
import { orient } from "./layout/orient";
import { isFigure, type View } from "./layout/oriented-grid";
import { hasFigures, type QuantityColumns } from "./layout/pair-ends";
import { findQuantities } from "./layout/quantities";
import { findRelations } from "./layout/relations";
import { assignRows, type Rows } from "./layout/rows";
import { scanGrid } from "./layout/scan";
import { findSides, type Limits } from "./layout/sides";
import { besideFirstForm, type Choice, chooseObjective, unsettled } from "./objective/choose";
import {
  type ConstraintColumns,
  findConstraints,
  readHeading,
} from "./objective/constraint-columns";
import { fieldsOfFirstForm, findFirstForm } from "./objective/first-form";
import {
  formulaColumns,
  isMentioned,
  partsOf,
  standIn,
  withFormulas,
  withParts,
  withRatioSpelled,
} from "./objective/formulas";
import type { Names } from "./objective/names";
import { withSetUps } from "./objective/set-ups";
import { isLimited, type Setting } from "./objective/setting";
import { namesOf } from "./objective/spelled";
import { isSymbol } from "./parse/labels";

export interface ReadOptions {
  readonly goal?: Cell;
  /** The range's own address, such as `Plan!B2:H7`, for messages. */
  readonly address?: string | null;
}

export interface Structure extends Setting {
  /** A refusal where nothing states it. Cells can be found without it, so it is not yet thrown. */
  readonly statedGoal: StatedGoal | Refusal;
  readonly fields: readonly ColumnField[];
  readonly choice: Choice;
  /** Those with figures that the objective, a limit or a formula names, in the table's order. */
  readonly quantities: readonly QuantityColumns[];
  readonly formulas: readonly QuantityColumns[];
  readonly unused: readonly QuantityColumns[];
  /** The set-ups with nothing to add to. */
  readonly loose: readonly QuantityColumns[];
  readonly groups: readonly ColumnField[];
  readonly constraints: readonly ConstraintColumns[];
  readonly columns: Omit<Columns, "candidates">;
}

export function viewOf(grid: Grid, { address }: ReadOptions): View {
  return orient(grid, scanGrid(grid), address ?? null);
}

function findLimits(view: View, header: Header): [limits: Limits, fields: ColumnField[]] {
  const relations = findRelations(view, header);
  const fields = readHeadings(view, header, new Set(relations.byColumn.keys()));
  const limitRows = findLimitRows(view, header, relations, fields);
  const limits = findSides(view, header, relations, limitRows, fields);
  // How two rows of headers join depends on which columns are constraints.
  const isSettled = header.upper === null || limits.byColumn.size === relations.byColumn.size;
  return [limits, isSettled ? fields : readHeadings(view, header, new Set(limits.byColumn.keys()))];
}

/** By its count of figures, so that the cells of a large table are not looked at again. */
function asCandidate(
  view: View,
  rows: Rows,
  others: readonly number[],
  field: ColumnField,
): Candidate {
  const { row, column, label } = field;
  let figures = view.columns.figures[column];
  for (const other of others) if (isFigure(view.read(other, column))) figures--;
  const isEmpty = figures === 0 && rows.variables.every((each) => view.read(each, column) === null);
  return {
    row,
    column,
    label,
    isStated: field.isStated && !field.role,
    content: isEmpty ? "empty" : "figures",
  };
}

export function readStructure(view: View, goal: Cell): Structure {
  const argument = readGoalArgument(view, goal);
  const header = findHeader(view);
  const [limits, fields] = findLimits(view, header);
  const rows = assignRows(view, header, fields, limits);
  const hasLimit = ({ column }: Field): boolean => limits.byColumn.has(column);
  const unlimited = fields.filter((field) => !hasLimit(field));
  const { candidates, ...columns } = assignColumns(view, unlimited, rows);
  const errors = candidates.filter(({ label }) => label.startsWith("#") && label !== "#");
  checkNames(view, errors, view.columnWord);
  const others = [limits.rows, header.lower, header.upper ?? [], limits.relationRow ?? []].flat();
  others.push(...[...rows.notes, ...rows.inputs, ...rows.prices].map(({ row }) => row));
  const groups = fields.filter((field) => hasLimit(field) && isGroup(view, rows, field));
  const limited = nameConstraints(
    view,
    fields.filter((field) => hasLimit(field) && !groups.includes(field)),
  ).map((field) => asCandidate(view, rows, others, field));

  const texts = findGoalTexts(view, header);
  const headers = candidates.map(({ label }) => label);
  const found = findGoal(view, header, texts, headers);
  const own = found instanceof Refusal ? null : found;
  const corner: GoalText =
    own?.source.from === "corner"
      ? own.source
      : { from: "corner", text: "", row: header.upper ?? header.lower, column: header.names };
  const firstForm = findFirstForm(view, candidates);
  const inFirstForm = firstForm ? fieldsOfFirstForm(firstForm) : [];
  const written = firstForm ? [] : formulaColumns([...candidates, ...limited]);
  const goals = [...(argument ? [argument] : []), ...texts].map((each) =>
    withRatioSpelled(each, written),
  );
  const mentions = [
    ...goals
      .filter((each) => each.from !== "title" || isAboutGoal(each, headers))
      .map(({ text }) => text),
    ...limited
      .filter(({ label, content }) => content === "empty" && !isSymbol(label))
      .map(({ label }) => label),
    ...written.map(({ text }) => text),
  ];
  // In a table without inputs, a formula that nothing names only heads a limit or a note.
  const hasInputs = rows.inputs.length + rows.prices.length > 0;
  const formulas = written.filter(
    ({ name, isRatio }) => (hasInputs && !isRatio) || isMentioned(name, mentions),
  );
  const isRest = (field: Candidate): boolean =>
    !inFirstForm.includes(field) && !formulas.some((each) => each.field === field);
  const typed = [
    ...findQuantities(view, candidates.filter(isRest), limited.filter(isRest), limits),
    ...formulas.map(standIn),
  ];
  const setting: Setting = {
    view,
    header,
    rows,
    limits,
    goal: own?.goal ?? argument?.goal ?? null,
    target: argument && splitGoal(argument.text)[1] ? argument : corner,
    inputs: [...findInputs(view, rows, fields), ...findPrices(view, rows, fields, typed)],
    lacking: (["min", "max"] as const).filter((bound) => !columns.byRole[bound]),
  };
  if (formulas.length > 0) typed.sort((a, b) => a.low.column - b.low.column);
  const { all: merged, loose } = withSetUps(
    setting,
    withFormulas(setting, typed, formulas, mentions),
    mentions,
  );
  const all = withParts(merged);
  let knownNames: Names | undefined;
  const namesOfAll = (): Names => (knownNames ??= namesOf(setting, all));
  const headings = new Map<QuantityColumns, Expression>();
  for (const quantity of firstForm ? [] : all) {
    const expression = isLimited(setting, quantity) && readHeading(view, quantity, namesOfAll);
    if (expression) headings.set(quantity, expression);
  }
  const claimed = new Set([...headings.values()].flatMap(namesIn));
  const choice = firstForm
    ? besideFirstForm(setting, firstForm, all)
    : (view.attempt(() => chooseObjective(setting, goals, all, claimed)) ??
      unsettled(setting, all));

  const { objective, quantities } = choice;
  const spelled = objective.form === "ends" ? null : objective;
  const inUse = new Set([...claimed, ...(spelled ? namesIn(spelled.expression) : [])]);
  for (const each of quantities) if (each.formula && isLimited(setting, each)) inUse.add(each.name);
  // A set's loop also visits what is added to it on the way.
  const byName = new Map(
    quantities.filter(({ formula }) => formula).map((each) => [each.name, partsOf(each)]),
  );
  for (const name of inUse) for (const part of byName.get(name) ?? []) inUse.add(part);
  const free = quantities.filter((each) => !isLimited(setting, each));
  const named = [...inUse].flatMap(
    (name) =>
      [...free, ...quantities].find((each) => each.name === name && !headings.has(each)) ?? [],
  );
  return {
    ...setting,
    statedGoal: argument ? { goal: argument.goal, source: argument } : found,
    fields,
    choice,
    constraints: findConstraints(setting, quantities, spelled, headings, new Set(named)),
    quantities: named.filter(hasFigures).sort((a, b) => a.low.column - b.low.column),
    formulas: named.filter(({ formula }) => formula),
    loose,
    groups,
    unused: free.filter((each) => !named.includes(each)),
    columns: {
      ...columns,
      byRole: { ...choice.bounds, ...columns.byRole },
      notes: [...columns.notes, ...choice.notes],
    },
  };
}
