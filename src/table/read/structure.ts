// Stages 1 to 9: the role of every row and column, before any value is read.
import { Failure } from "../../grid/failure";
import type { Cell, Grid } from "../../grid/cells";
import { type Expression, namesIn, type SpelledObjective } from "../../statement/statement";
import { Doubts, refusalOf } from "./evidence";
import { type Field, readHeadings } from "./layout/column-labels";
import { assignColumns, type Candidate } from "./layout/columns";
import {
  findGoal,
  findSayings,
  readGoalArgument,
  type Saying,
  splitGoal,
  type StatedGoal,
} from "./layout/goal";
import { findHeader, type Header } from "./layout/header";
import { findLimitRows } from "./layout/limit-rows";
import { checkNames, nameConstraints, nameVariables } from "./layout/line-names";
import { orient } from "./layout/orient";
import { isFigure, type View } from "./layout/oriented-grid";
import type { QuantityColumns } from "./layout/pair-ends";
import { findQuantities } from "./layout/quantities";
import { findRelations } from "./layout/relations";
import { assignRows, type Rows } from "./layout/rows";
import { scanGrid } from "./layout/scan";
import { findSides, type Limits } from "./layout/sides";
import { chooseObjective } from "./objective/choose";
import { type Choice, namesOf } from "./objective/spelled";
import {
  type ConstraintColumns,
  findConstraints,
  readHeading,
} from "./objective/constraint-columns";
import { fieldsOfFirstForm, findFirstForm, type FirstForm } from "./objective/first-form";
import type { Names } from "./objective/names";
import { isLimited, type Setting } from "./objective/setting";
import { sortSpareColumns, strayDoubt } from "./objective/spare-columns";

export interface ReadOptions {
  readonly goal?: Cell;
  /** The range's own address, such as `Plan!B2:H7`, for messages. */
  readonly address?: string | null;
}

export interface Structure extends Omit<Setting, "goal" | "lacking"> {
  /** A failure where nothing states it. Cells can be found without it, so it is not yet thrown. */
  readonly goal: StatedGoal | Failure;
  /** The name of each of `rows.variables`. */
  readonly names: readonly string[];
  readonly objective: SpelledObjective | FirstForm;
  /** Those that the objective or a limit names, in the table's order. */
  readonly quantities: readonly QuantityColumns[];
  readonly unused: readonly QuantityColumns[];
  readonly constraints: readonly ConstraintColumns[];
  readonly min: Field | null;
  readonly max: Field | null;
  readonly type: Field | null;
  readonly notes: readonly Field[];
}

function readLimits(view: View, header: Header): [limits: Limits, fields: Field[]] {
  const relations = findRelations(view, header);
  const fields = readHeadings(view, header, new Set(relations.byColumn.keys()));
  const limitRows = findLimitRows(view, header, relations, fields);
  const limits = findSides(view, header, relations, limitRows, fields);
  // How two rows of headers join depends on which columns are constraints.
  const isSettled = header.upper === null || limits.byColumn.size === relations.byColumn.size;
  return [limits, isSettled ? fields : readHeadings(view, header, new Set(limits.byColumn.keys()))];
}

/** By its count of figures, so that the cells of a large table are not looked at again. */
function asCandidate(view: View, rows: Rows, others: readonly number[], field: Field): Candidate {
  const { row, column, label } = field;
  let figures = view.columns.figures[column];
  for (const other of others) if (isFigure(view.read(other, column))) figures--;
  const isEmpty = figures === 0 && rows.variables.every((each) => view.read(each, column) === null);
  return { row, column, label, content: isEmpty ? "empty" : "figures" };
}

function besideFirstForm(
  setting: Setting,
  quantities: readonly QuantityColumns[],
): Omit<Choice, "objective"> {
  const spare = quantities.filter((each) => !isLimited(setting, each));
  const { quantities: strays, ...sorted } = sortSpareColumns(setting, spare, 0);
  if (strays.length > 0) throw refusalOf(strayDoubt(setting, strays[0]));
  return { quantities: quantities.filter((each) => isLimited(setting, each)), ...sorted };
}

export function readStructure(grid: Grid, options: ReadOptions): Structure {
  const argument = readGoalArgument(options.goal);
  const doubts = new Doubts();
  const view = orient(grid, scanGrid(grid), options.address ?? null);
  const header = findHeader(view);
  const [limits, fields] = readLimits(view, header);
  const rows = assignRows(view, header, fields, limits);
  const names = nameVariables(view, rows.variables, header.names);
  const hasLimit = ({ column }: Field): boolean => limits.byColumn.has(column);
  const columns = assignColumns(
    view,
    fields.filter((field) => !hasLimit(field)),
    rows,
    header.names,
    doubts,
  );
  checkNames(
    view,
    columns.candidates.filter(({ label }) => label.startsWith("#") && label !== "#"),
    view.columnWord,
  );
  const otherRows = [
    ...limits.rows,
    ...rows.notes,
    header.lower,
    header.upper ?? [],
    limits.relationRow ?? [],
  ].flat();
  const limited = nameConstraints(view, fields.filter(hasLimit)).map((field) =>
    asCandidate(view, rows, otherRows, field),
  );

  const sayings = findSayings(view, header);
  const ownGoal = findGoal(
    view,
    header,
    sayings,
    columns.candidates.map(({ label }) => label),
  );
  const cornerRow = header.upper ?? header.lower;
  const corner: Saying =
    !(ownGoal instanceof Failure) && ownGoal.saying.from === "corner"
      ? ownGoal.saying
      : { from: "corner", text: "", row: cornerRow, column: header.names };
  const setting: Setting = {
    view,
    header,
    rows,
    limits,
    doubts,
    goal: ownGoal instanceof Failure ? (argument?.goal ?? null) : ownGoal.goal,
    target: argument && splitGoal(argument.text)[1] ? argument : corner,
    lacking: (["min", "max"] as const).filter((bound) => !columns[bound]),
  };

  const firstForm = findFirstForm(view, columns.candidates);
  const inFirstForm = firstForm ? fieldsOfFirstForm(firstForm) : [];
  const all = findQuantities(
    view,
    columns.candidates.filter((field) => !inFirstForm.includes(field)),
    limited,
    limits,
  );
  let knownNames: Names | undefined;
  const namesOfAll = (): Names => (knownNames ??= namesOf(setting, all));
  const headings = new Map<QuantityColumns, Expression>();
  for (const quantity of firstForm ? [] : all) {
    const expression = isLimited(setting, quantity) && readHeading(setting, quantity, namesOfAll);
    if (expression) headings.set(quantity, expression);
  }
  const claimed = new Set([...headings.values()].flatMap(namesIn));
  const { objective, quantities, bounds, notes } = firstForm
    ? { objective: firstForm, ...besideFirstForm(setting, all) }
    : chooseObjective(setting, argument ? [argument, ...sayings] : sayings, all, claimed);

  const spelled = objective.form === "ends" ? null : objective;
  const inUse = new Set([...claimed, ...(spelled ? namesIn(spelled.expression) : [])]);
  const free = quantities.filter((each) => !isLimited(setting, each));
  const named = [...inUse].map((name) =>
    [...free, ...quantities].find((each) => each.name === name && !headings.has(each))!,
  );
  const constraints = findConstraints(setting, quantities, spelled, headings, new Set(named));
  return {
    ...setting,
    goal: argument ? { goal: argument.goal, saying: argument } : ownGoal,
    names,
    objective,
    quantities: named.sort((a, b) => a.low.column - b.low.column),
    unused: free.filter((each) => !named.includes(each)),
    constraints,
    min: columns.min ?? bounds.min ?? null,
    max: columns.max ?? bounds.max ?? null,
    type: columns.type,
    notes: [...columns.notes, ...notes],
  };
}
