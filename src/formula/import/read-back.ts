// The user's labels may be words that mean something to the table's reader: Total, Min, Cost low.
// So the table is read back, and plainer names are tried until it reads as the trace.
import { Failure } from "../../grid/failure";
import { tryReading } from "../../table/read/read-table";
import type { Table } from "../../table/table";
import {
  type Column as ReadColumn,
  type Expression,
  isColumn,
  type Statement,
  type Sum,
} from "../../statement/statement";
import { original, type Terms } from "../trace/forms";
import { TraceFailure } from "../trace/refusals";
import { distinctNames } from "./labels";
import type { Names, Outline } from "./outline";
import { type QuantitySum, type QuantityRatio, whole } from "./quantities";
import { layOut, type LiveTable } from "./table";

/** Numbers are written with 15 digits. */
const SAME = 1e-12;
/** Up to this size, a table is also read as some versions of Excel deliver it, with 0 for empty. */
const MOST_CELLS_READ_TWICE = 20_000;

const isSame = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= SAME * Math.min(Math.abs(a), Math.abs(b));

/** The formulas show that a limit is on a total, so the table says so where the reader would ask. */
function readWithTotals({ grid }: LiveTable): Table | Failure {
  const reading = tryReading(grid);
  if (reading instanceof Failure) return reading;
  const totals = reading.layout.warnings
    .flatMap(({ fixes }) => fixes.flatMap(({ edits }) => edits))
    .filter(({ row, column, value }) => value === `total ${grid[row][column]}`);
  for (const { row, column, value } of totals) grid[row][column] = value;
  return totals.length > 0 ? tryReading(grid) : reading;
}

function isSameColumn(
  { indices, low, high, fixed }: ReadColumn,
  { weights, constant }: Terms,
): boolean {
  let count = 0;
  weights.forEach(({ value }) => (count += Number(value !== 0)));
  return (
    count === indices.length &&
    indices.every(
      (variable, k) => low[k] === high[k] && isSame(low[k], weights.get(variable)?.value ?? NaN),
    ) &&
    isSame(fixed.low, constant.value)
  );
}

function agrees(statement: Statement, outline: Outline, names: Names): boolean {
  const quantities = outline.columns.flatMap((column) =>
    column.kind === "quantity" ? column : [],
  );
  const readAs = new Map(
    quantities.map(({ form }, i) => [original(form), statement.quantities[i]?.name]),
  );

  // The reader may move a factor across the line, so both are worked out at made-up totals.
  const totals = new Map(statement.quantities.map(({ name }, i) => [name, Math.sqrt(i + 2)]));
  const spelled = (sum: QuantitySum | null): number =>
    sum?.summands.reduce(
      (all, { weight, form }) => all + weight.value * totals.get(readAs.get(original(form))!)!,
      sum.constant,
    ) ?? 1;
  const read = (sum: Sum | null): number =>
    sum?.terms.reduce(
      (all, { factor, quantity }) => all + factor * totals.get(quantity)!,
      sum.constant,
    ) ?? 1;
  const isSameRatio = (
    { numerator, denominator }: Expression,
    { above, below }: QuantityRatio,
  ): boolean => isSame(read(numerator) / read(denominator), spelled(above) / spelled(below));

  const limited = outline.columns.filter(({ limit }) => limit !== null);
  const { goal, objective, variables, limits } = statement;
  return (
    goal === outline.goal &&
    objective.form === "expression" &&
    isSameRatio(objective.expression, outline.objective) &&
    variables.length === outline.variables.length &&
    outline.variables.every(({ min, max, type }, j) => {
      const own = variables[j];
      const hasBounds =
        isSame(min?.value ?? -Infinity, own.min) && isSame(max?.value ?? Infinity, own.max);
      return own.name === names.variables[j] && own.type === type && hasBounds;
    }) &&
    statement.quantities.length === quantities.length &&
    quantities.every(({ terms }, i) => {
      const { low, high } = statement.quantities[i];
      const isMiddle = (j: number): boolean =>
        isSame((low.coefficients[j] + high.coefficients[j]) / 2, terms.weights.get(j)?.value ?? 0);
      return (
        variables.every((_, j) => isMiddle(j)) &&
        isSame((low.constant + high.constant) / 2, terms.constant.value)
      );
    }) &&
    limits.length === limited.length &&
    limited.every((column, i) => {
      const { subject, average, relation, limit } = limits[i];
      if (
        average ||
        relation !== column.limit!.relation ||
        !isSame(limit.low, column.limit!.value.value)
      )
        return false;
      if (column.kind === "constraint")
        return isColumn(subject) && isSameColumn(subject, column.terms);
      const own =
        column.kind === "ratio" ? column.ratio : { above: whole(column.form), below: null };
      return isColumn(subject)
        ? column.kind === "quantity" && isSameColumn(subject, column.terms)
        : isSameRatio(subject, own);
    })
  );
}

type Role = "variable" | "quantity" | "constraint";

/** Tries the name in a small, clean table, to see that the reader takes it for no keyword. */
function isHarmless(name: string, role: Role): boolean {
  const names = { variable: "A1", quantity: "Cell A3", constraint: "Cell A4" };
  names[role] = name;
  const { variable, quantity, constraint } = names;
  const table = tryReading([
    [`Maximize ${quantity}`, quantity, "± %", constraint, "Min", "Max"],
    [variable, 3, 0, 2, 0, "none"],
    ["A2", 4, 0, 5, 0, "none"],
    ["Fixed", 0, 0, null, null, null],
    ["Relation", null, null, "<=", null, null],
    ["Limit", null, null, 4, null, null],
  ]);
  if (table instanceof Failure) return false;
  const { goal, variables, limits } = table.statement;
  const isRead =
    variables.length === 2 &&
    variables[0].name === variable &&
    limits.length === 1 &&
    !limits[0].average;
  return isRead && goal === "max" && table.layout.warnings.length === 0;
}

/** The sets of names to try in turn: the user's labels first, and only addresses last. */
function* namings({ labelled, plain, columns }: Outline): Generator<Names> {
  yield labelled;
  const mended = (
    names: readonly string[],
    others: readonly string[],
    roleOf: (i: number) => Role,
  ): string[] =>
    distinctNames(
      names.map((name, i) => {
        const address = others[i].replace(/^Cell /, "");
        const choices = [name, `${name} in ${address}`];
        return [choices.find((each) => isHarmless(each, roleOf(i))) ?? others[i]];
      }),
    );
  const variables = mended(labelled.variables, plain.variables, () => "variable");
  const roleOf = (i: number): Role => (columns[i].kind === "quantity" ? "quantity" : "constraint");
  const own = { ...labelled, variables, columns: mended(labelled.columns, plain.columns, roleOf) };
  yield own;
  if (own.objective) yield { ...own, objective: null };
  const withPlain = (role: Role): string[] =>
    distinctNames(own.columns.map((name, i) => [roleOf(i) === role ? plain.columns[i] : name]));
  yield { ...own, columns: withPlain("constraint") };
  yield { ...own, columns: withPlain("quantity") };
  yield { ...plain, variables };
  yield plain;
}

/** The names with which the table reads as the trace, without a warning if any do. */
export function chooseNames(outline: Outline): { names: Names; table: LiveTable } {
  let doubted: { names: Names; table: LiveTable } | null = null;
  let cause = "It reads as another model.";
  for (const names of namings(outline)) {
    const table = layOut(outline, names, () => 0);
    const { grid } = table;
    const isSmall = grid.length * grid[0].length <= MOST_CELLS_READ_TWICE;
    const readings = [readWithTotals(table)];
    if (isSmall) readings.push(tryReading(grid.map((row) => row.map((cell) => cell ?? 0))));
    const failure = readings.find((reading) => reading instanceof Failure);
    if (failure) cause = failure.problem;
    const tables = readings as Table[];
    if (failure || !tables.every(({ statement }) => agrees(statement, outline, names))) continue;
    if (tables.every(({ layout }) => layout.warnings.length === 0)) return { names, table };
    doubted ??= { names, table };
  }
  if (doubted) return doubted;
  throw new TraceFailure(
    `The model cannot be written as a table. ${cause}`,
    "Leave this model to Solver.",
  );
}

/** Some models take no spread, such as one whose variables may go below 0. The reader says why. */
export function checkReads(table: LiveTable): LiveTable {
  const reading = readWithTotals(table);
  if (!(reading instanceof Failure)) return table;
  throw new TraceFailure(
    `With that spread, the table is refused. ${reading.problem}`,
    "Set that spread to 0.",
  );
}
