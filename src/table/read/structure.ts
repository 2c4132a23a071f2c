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
import { assignRows } from "./layout/rows";
import { scanGrid } from "./layout/scan";
import { findSides, type Limits } from "./layout/sides";
import { besideFirstForm, type Choice, chooseObjective, unsettled } from "./objective/choose";
import {
  type ConstraintColumns,
  findConstraints,
  readHeading,
} from "./objective/constraint-columns";
import { fieldsOfFirstForm, findFirstForm, type FirstForm } from "./objective/first-form";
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

/** The quantities, and the constraints with numbers of their own. */
export function estimated({ quantities, constraints }: Structure): QuantityColumns[] {
  const own = constraints.flatMap(({ columns, expression }) => (expression ? [] : columns));
  return [...quantities, ...own].flatMap((each) => (each.once ? [each, each.once] : each));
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

/** The columns that have a limit. Their figures are counted, so no cell is looked at again. */
function limitedColumns(
  { view, header, rows, limits }: Pick<Setting, "view" | "header" | "rows" | "limits">,
  fields: readonly ColumnField[],
): Candidate[] {
  const others = [limits.rows, header.lower, header.upper ?? [], limits.relationRow ?? []].flat();
  others.push(...[...rows.notes, ...rows.inputs, ...rows.prices].map(({ row }) => row));
  return nameConstraints(view, fields).map(({ row, column, label, role, isStated }) => {
    let figures = view.columns.figures[column];
    for (const other of others) if (isFigure(view.read(other, column))) figures--;
    const isEmpty =
      figures === 0 && rows.variables.every((each) => view.read(each, column) === null);
    return {
      row,
      column,
      label,
      isStated: isStated && !role,
      content: isEmpty ? "empty" : "figures",
    };
  });
}

interface Gathered {
  readonly setting: Setting;
  readonly all: readonly QuantityColumns[];
  readonly loose: readonly QuantityColumns[];
  /** The texts about the goal, with any ratio that they name by its column spelled out. */
  readonly goals: readonly GoalText[];
}

/** Gathers the columns of figures into quantities, with their formulas, prices and set-ups. */
function gatherQuantities(
  base: Omit<Setting, "inputs">,
  fields: readonly ColumnField[],
  [free, limited]: readonly (readonly Candidate[])[],
  texts: readonly GoalText[],
): Gathered {
  const { view, rows, limits } = base;
  const written = formulaColumns([...free, ...limited]);
  const goals = texts.map((each) => withRatioSpelled(each, written));
  const headers = free.map(({ label }) => label);
  const aboutGoal = goals.filter((each) => each.from !== "title" || isAboutGoal(each, headers));
  const headings = limited.filter(({ label, content }) => content === "empty" && !isSymbol(label));
  const mentions = [...aboutGoal, ...written].map(({ text }) => text);
  mentions.push(...headings.map(({ label }) => label));
  // In a table without inputs, a formula that nothing names only heads a limit or a note.
  const hasInputs = rows.inputs.length + rows.prices.length > 0;
  const formulas = written.filter(
    ({ name, isRatio }) => (hasInputs && !isRatio) || isMentioned(name, mentions),
  );
  const isTyped = (field: Candidate): boolean => !formulas.some((each) => each.field === field);
  const quantities = findQuantities(view, free.filter(isTyped), limited.filter(isTyped), limits);
  quantities.push(...formulas.map(standIn));
  if (formulas.length > 0) quantities.sort((a, b) => a.low.column - b.low.column);
  const inputs = [...findInputs(view, rows, fields), ...findPrices(view, rows, fields, quantities)];
  const setting = { ...base, inputs };
  const computed = withFormulas(setting, quantities, formulas, mentions);
  const { all, loose } = withSetUps(setting, computed, mentions);
  return { setting, all: withParts(all), loose, goals };
}

/** Settles the objective, and with it which quantities are in use and what each limit is on. */
function settleUse(
  { setting, all, goals }: Gathered,
  firstForm: FirstForm | null,
): Pick<Structure, "choice" | "quantities" | "formulas" | "unused" | "constraints"> {
  const { view } = setting;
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
  const computed = quantities.filter(({ formula }) => formula);
  const inUse = new Set([...claimed, ...(spelled ? namesIn(spelled.expression) : [])]);
  for (const each of computed) if (isLimited(setting, each)) inUse.add(each.name);
  // A set's loop also visits what is added to it on the way.
  for (const name of inUse)
    for (const part of computed.filter((each) => each.name === name).flatMap(partsOf))
      inUse.add(part);
  const free = quantities.filter((each) => !isLimited(setting, each));
  const nameable = [...free, ...quantities].filter((each) => !headings.has(each));
  const named = [...inUse].flatMap((name) => nameable.find((each) => each.name === name) ?? []);
  return {
    choice,
    quantities: named.filter(hasFigures).sort((a, b) => a.low.column - b.low.column),
    formulas: named.filter(({ formula }) => formula),
    unused: free.filter((each) => !named.includes(each)),
    constraints: findConstraints(setting, quantities, spelled, headings, new Set(named)),
  };
}

export function readStructure(view: View, goal: Cell): Structure {
  const argument = readGoalArgument(view, goal);
  const header = findHeader(view);
  const [limits, fields] = findLimits(view, header);
  const rows = assignRows(view, header, fields, limits);
  const frame = { view, header, rows, limits };
  const hasLimit = ({ column }: Field): boolean => limits.byColumn.has(column);
  const unlimited = fields.filter((field) => !hasLimit(field));
  const { candidates, ...columns } = assignColumns(view, unlimited, rows);
  const errors = candidates.filter(({ label }) => label.startsWith("#") && label !== "#");
  checkNames(view, errors, view.columnWord);
  const groups = fields.filter((field) => isGroup(view, rows, field) && hasLimit(field));
  const totalled = fields.filter((field) => hasLimit(field) && !groups.includes(field));
  const limited = limitedColumns(frame, totalled);

  const texts = findGoalTexts(view, header);
  const found = findGoal(
    view,
    header,
    texts,
    candidates.map(({ label }) => label),
  );
  const own = found instanceof Refusal ? null : found;
  const corner: GoalText =
    own?.source.from === "corner"
      ? own.source
      : { from: "corner", text: "", row: header.upper ?? header.lower, column: header.names };
  const base = {
    ...frame,
    goal: own?.goal ?? argument?.goal ?? null,
    target: argument && splitGoal(argument.text)[1] ? argument : corner,
    lacking: (["min", "max"] as const).filter((bound) => !columns.byRole[bound]),
  };

  const firstForm = findFirstForm(view, candidates);
  const inFirstForm = firstForm ? fieldsOfFirstForm(firstForm) : [];
  const free = candidates.filter((field) => !inFirstForm.includes(field));
  const goals = argument ? [argument, ...texts] : texts;
  const gathered = gatherQuantities(base, fields, [free, limited], goals);
  const use = settleUse(gathered, firstForm);
  const byRole = { ...use.choice.bounds, ...columns.byRole };
  return {
    ...gathered.setting,
    ...use,
    statedGoal: argument ? { goal: argument.goal, source: argument } : found,
    fields,
    groups,
    loose: gathered.loose,
    columns: { ...columns, byRole, notes: [...columns.notes, ...use.choice.notes] },
  };
}
