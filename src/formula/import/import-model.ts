// From a set-up on a sheet of formulas to an ordinary table that follows those formulas' inputs.
import { formatAddress } from "../../grid/address";
import type { Grid, SheetCell } from "../../grid/cells";
import { formatList } from "../../grid/format";
import type { SheetContent } from "../../grid/sheet-content";
import type { Book } from "../book";
import { presentValue } from "../trace/check";
import { TraceFailure } from "../trace/refusals";
import { fingerprintOf, formulasOf } from "./formulas";
import { importedSheet } from "./imported-sheet";
import { type Names, type Outline, outlineOf } from "./outline";
import { checkReads, chooseNames } from "./read-back";
import { recordText, setUpFingerprint } from "./record";
import { readSolverSetUp, type SetUp, SOLVER_PRECISION } from "./set-up";
import { layOut, type LiveTable } from "./table";
import { type TracedLimit, type TracedModel, traceModel } from "./traced-model";

export interface ImportedVariable {
  readonly name: string;
  readonly cell: SheetCell;
}

/** The plan that is in the changing cells now. */
export interface PresentPlan {
  readonly plan: readonly number[];
  /** Null where its denominator is 0. */
  readonly value: number | null;
  /** The names of the limits that it breaks. */
  readonly broken: readonly string[];
}

export interface Import {
  readonly content: SheetContent;
  /** The table's values now, and where it will stand. */
  readonly grid: Grid;
  readonly address: string;
  /** The table's corner, such as "Maximize ROI = (Revenue - Cost) / Cost". */
  readonly objective: string;
  /** Those of the objective, which can take a spread. */
  readonly quantities: readonly string[];
  readonly variables: readonly ImportedVariable[];
  /** The number of columns that have a limit. */
  readonly constraints: number;
  readonly present: PresentPlan;
  /** What the user should know: the options that apply, and where the table is not live. */
  readonly notes: readonly string[];
  /** Those of the notes that concern the answer itself. */
  readonly optionNotes: readonly string[];
  /** Changes when the table no longer follows the original, and not when an input changes. */
  readonly fingerprint: string;
}

function isBeyond(excess: number, size: number): boolean {
  return excess > SOLVER_PRECISION * Math.max(1, size);
}

function isBroken({ left, relation, right }: TracedLimit): boolean {
  const [a, b] = [presentValue(left), presentValue(right)];
  if (!a || !b) return false;
  const [excess, size] = [Number(a.value) - Number(b.value), a.magnitude + b.magnitude];
  return (
    (relation !== ">=" && isBeyond(excess, size)) || (relation !== "<=" && isBeyond(-excess, size))
  );
}

function presentPlan(
  model: TracedModel,
  outline: Outline,
  names: Names,
  { grid, places }: LiveTable,
): PresentPlan {
  const plan = model.variables.map(({ cell }) => {
    const value = model.tracer.shown(cell);
    return typeof value === "number" ? value : 0;
  });
  const broken = [
    ...outline.columns.flatMap(({ limit }, i) =>
      limit && isBroken(limit.traced) ? `${grid[0][places[i]]}` : [],
    ),
    ...outline.variables.flatMap(({ min, max, type }, j) => {
      const [value, name] = [plan[j], names.variables[j]];
      if (min && isBeyond(min.value - value, Math.abs(value))) return `Min of ${name}`;
      if (max && isBeyond(value - max.value, Math.abs(value))) return `Max of ${name}`;
      return type !== "continuous" && isBeyond(Math.abs(value - Math.round(value)), 1)
        ? `Type of ${name}`
        : [];
    }),
  ];
  const value = presentValue(model.objective)?.value;
  return { plan, value: Number.isFinite(value) ? Number(value) : null, broken };
}

function notesOn(
  { goal, target, objective, ignoreIntegers }: SetUp,
  { types, tracer }: TracedModel,
  { idle }: Outline,
): string[] {
  const isRelaxed = ignoreIntegers && types.some((type) => type !== "continuous");
  return [
    ...(objective.trim() === ""
      ? ["There is no objective cell, so any plan that meets the limits is best."]
      : []),
    ...(goal === "value"
      ? [`Reaching ${target} is a limit in the table, so any plan that meets it is best.`]
      : []),
    ...(idle.length > 0
      ? [`No changing cell affects the limit on ${formatList(idle)}, so it is left out.`]
      : []),
    ...(isRelaxed
      ? ["The set-up says to ignore integer constraints, so amounts may be fractions."]
      : []),
    ...tracer.cautions,
  ];
}

/** `name` is for the new sheet. Throws a `Failure` that names the cell or the part at fault. */
export function importModel(book: Book, setUp: SetUp, name: string): Import {
  const model = traceModel(book, setUp);
  const outline = outlineOf(model, setUp);
  const { names, table: certain } = chooseNames(outline);
  const quantities = names.columns.filter((_, i) => {
    const column = outline.columns[i];
    return column.kind === "quantity" && column.hasSpread;
  });
  const spreadOf = (quantity: string): number =>
    Object.hasOwn(setUp.spreads, quantity) ? setUp.spreads[quantity] : (setUp.spread ?? 0);
  const wrong = quantities.find(
    (quantity) => !(spreadOf(quantity) >= 0 && spreadOf(quantity) <= 1),
  );
  if (wrong)
    throw new TraceFailure(
      `The spread of ${wrong} is not between 0% and 100%.`,
      "Give one such as 10%.",
    );
  const table = quantities.some(spreadOf) ? checkReads(layOut(outline, names, spreadOf)) : certain;

  const { assumptions } = model.tracer;
  const formulas = formulasOf(table, assumptions);
  const optionNotes = notesOn(setUp, model, outline);
  const notes = [...optionNotes, ...formulas.notes];
  const fingerprint = fingerprintOf(table, formulas, assumptions, setUp.sheet);
  const record = recordText({
    setUp,
    fingerprint,
    solver: setUpFingerprint(readSolverSetUp(book, setUp.sheet)),
  });
  const { grid } = table;
  return {
    content: importedSheet(
      name,
      table,
      { ...formulas, notes },
      { first: model.variables[0].cell, record },
    ),
    grid,
    address: formatAddress({
      sheet: name,
      row: 0,
      column: 0,
      rows: grid.length,
      columns: grid[0].length,
    }),
    objective: String(grid[0][0]),
    quantities,
    variables: model.variables.map(({ cell }, j) => ({ name: names.variables[j], cell })),
    constraints: outline.columns.filter(({ limit }) => limit).length,
    present: presentPlan(model, outline, names, table),
    notes,
    optionNotes,
    fingerprint,
  };
}
