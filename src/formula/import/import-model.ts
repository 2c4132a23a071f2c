// From a set-up on a sheet of formulas to an ordinary table that follows those formulas' inputs.
import type { SheetCell } from "../../grid/cells";
import { formatList } from "../../grid/format";
import type { Book } from "../book";
import { presentValue } from "../trace/check";
import { cellAddress } from "../trace/live-text";
import { TraceFailure } from "../trace/refusals";
import { type Formulas, formulasOf } from "./formulas";
import { type Names, type Outline, outlineOf } from "./outline";
import { checkReads, provenTable } from "./read-back";
import { readSolverSetUp, type SetUp, SOLVER_PRECISION } from "./set-up";
import { layOut, type LiveTable } from "./table";
import { type TracedLimit, type TracedModel, traceModel } from "./traced-model";
import { type Candidate, candidatesOf, spreadChecks } from "./uncertainty";

/** The plan that is in the changing cells now. */
export interface PresentPlan {
  readonly plan: readonly number[];
  /** Null where its denominator is 0. */
  readonly value: number | null;
  /** The names of the limits that it breaks. */
  readonly broken: readonly string[];
}

export interface Import {
  readonly setUp: SetUp;
  /** Solver's own on that sheet. */
  readonly solver: SetUp | null;
  readonly table: LiveTable;
  readonly formulas: Formulas;
  /** The table's corner, such as "Maximize ROI = (Revenue - Cost) / Cost". */
  readonly objective: string;
  /** Those of the objective that can take a spread. */
  readonly quantities: readonly string[];
  readonly variables: readonly { readonly name: string; readonly cell: SheetCell }[];
  /** The number of columns that have a limit. */
  readonly constraints: number;
  readonly present: PresentPlan;
  /** What the user should know about the answer. `formulas` has those on where the table is not live. */
  readonly notes: readonly string[];
  /** The cells that could be inputs. */
  candidates(): Candidate[];
  /** Where the spreads of these quantities mislead, at a plan. */
  spreadChecks(quantities: readonly string[], plan: readonly number[]): string[];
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

function presentPlan(model: TracedModel, outline: Outline, names: Names): PresentPlan {
  const plan = model.variables.map(({ cell }) => {
    const value = model.tracer.shown(cell);
    return typeof value === "number" ? value : 0;
  });
  const broken = [
    ...outline.totals.flatMap(({ limit }, i) =>
      limit && isBroken(limit.traced) ? names.totals[i] : [],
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

function notesOn(setUp: SetUp, { types, tracer }: TracedModel, outline: Outline): string[] {
  const { idle, inputs, totals } = outline;
  const unused = inputs.flatMap(({ cell, isUsed }) => (isUsed ? [] : cellAddress(cell)));
  const empty = totals.flatMap(({ limit }) =>
    limit?.value.op === "cell" && tracer.shown(limit.value.cell) === null
      ? cellAddress(limit.value.cell)
      : [],
  );
  const notes = [
    setUp.objective.trim() === "" &&
      "There is no objective cell, so any plan that meets the limits is best.",
    setUp.goal === "value" &&
      `Reaching ${setUp.target} is a limit in the table, so any plan that meets it is best.`,
    idle.length > 0 &&
      `No changing cell affects the limit on ${formatList(idle)}, so it is left out.`,
    empty.length > 0 && `The limit in ${formatList(empty)} is empty, and counts as 0.`,
    unused.length > 0 && `The model does not depend on ${formatList(unused)}, so that is no input.`,
    setUp.ignoreIntegers &&
      types.some((type) => type !== "continuous") &&
      "The set-up says to ignore integer constraints, so amounts may be fractions.",
  ];
  return [...notes.filter((note) => note !== false), ...tracer.cautions];
}

/** Throws a `Failure` that names the cell or the part of the set-up at fault. */
export function importModel(book: Book, setUp: SetUp): Import {
  const model = traceModel(book, setUp);
  const outline = outlineOf(model, setUp);
  const { names, table: certain } = provenTable(outline);
  const spreads = certain.columns.filter(({ kind }) => kind === "spread");
  const quantities = spreads.map(({ name }) => name);
  const spreadOf = (quantity: string): number | undefined =>
    Object.hasOwn(setUp.spreads, quantity) ? setUp.spreads[quantity] : setUp.spread;
  const given = quantities.filter((quantity) => spreadOf(quantity) !== undefined);
  const wrong = given.find((quantity) => !(spreadOf(quantity)! >= 0 && spreadOf(quantity)! <= 1));
  if (wrong)
    throw new TraceFailure(
      `The spread of ${wrong} is not between 0% and 100%.`,
      "Give one such as 10%.",
    );
  const table = given.length > 0 ? checkReads(layOut(outline, names, spreadOf)) : certain;
  const present = presentPlan(model, outline, names);
  let formulas: Formulas | undefined;
  return {
    setUp,
    solver: readSolverSetUp(book, setUp.sheet),
    table,
    // The command needs none.
    get formulas() {
      return (formulas ??= formulasOf(table, model.tracer.assumptions));
    },
    objective: String(table.grid[0][0]),
    quantities,
    variables: model.variables.map(({ cell }, j) => ({ name: names.variables[j], cell })),
    constraints: outline.totals.filter(({ limit }) => limit).length,
    present,
    notes: notesOn(setUp, model, outline),
    candidates: () => candidatesOf(model, present.plan),
    spreadChecks(wanted, plan) {
      const own = spreads.flatMap(({ name, total }) =>
        total?.kind === "quantity" && wanted.includes(name)
          ? { name, terms: total.shares[0].terms }
          : [],
      );
      return spreadChecks(model, own, plan);
    },
  };
}
