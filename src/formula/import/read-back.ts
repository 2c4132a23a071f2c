// Reads a table back, as a proof that it means what was traced.
import { Failure } from "../../grid/failure";
import { tryReading } from "../../table/read/read-table";
import type { Table } from "../../table/table";
import { expand } from "../../statement/inputs";
import {
  type Column,
  type Expression,
  isColumn,
  type Statement,
  type Sum,
} from "../../statement/statement";
import { original } from "../trace/forms";
import type { Share } from "../trace/inputs";
import { TraceFailure } from "../trace/refusals";
import type { Names, Outline } from "./outline";
import type { QuantityRatio, QuantitySum } from "./quantities";
import { layOut, type LiveTable } from "./table";

/** Numbers are written with 15 digits. */
const SAME = 1e-12;

const isSame = (a: number, b: number, size = Math.min(Math.abs(a), Math.abs(b))): boolean =>
  a === b || Math.abs(a - b) <= SAME * size;

/** A value, and the size of its terms, which is the scale of its rounding error. */
type Amount = readonly [value: number, size: number];

function total(terms: readonly (readonly [factor: number, of: Amount])[], constant = 0): Amount {
  return terms.reduce<Amount>(
    ([value, size], [factor, of]) => [value + factor * of[0], size + Math.abs(factor) * of[1]],
    [constant, Math.abs(constant)],
  );
}

function quotient(above: Amount, [below, size]: Amount = [1, 0]): Amount {
  const value = above[0] / below;
  return [value, (above[1] + Math.abs(value) * size) / Math.abs(below)];
}

/** No two items have amounts in a whole ratio, so a figure in the wrong place shows in a total. */
const amountOf = (item: number): Amount => [Math.sqrt(item + Math.PI), Math.sqrt(item + Math.PI)];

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

/** The objective and each limit's subject as they were read, at the made-up plan and the given inputs. */
function amountsRead(
  statement: Statement,
  objective: Expression,
  inputs: ReadonlyMap<string, number>,
): Amount[] {
  const ofColumn = ({ indices, low, fixed }: Column): Amount =>
    total(
      indices.map((item, k) => [low[k], amountOf(item)]),
      fixed.low,
    );
  const quantities = new Map(
    statement.quantities.map(({ name, low }) => [
      name,
      total(
        low.coefficients.map((figure, item) => [figure, amountOf(item)]),
        low.constant,
      ),
    ]),
  );
  const ofSum = ({ terms, constant }: Sum): Amount =>
    total(
      terms.map(({ factor, quantity, inputs: by = [] }) => [
        by.reduce((product, name) => product * inputs.get(name)!, factor),
        quantities.get(quantity) ?? [1, 1],
      ]),
      constant,
    );
  return [objective, ...statement.limits.map(({ subject }) => subject)].map((subject) => {
    if (isColumn(subject)) return ofColumn(subject);
    const { numerator, denominator } = expand(statement, subject);
    return quotient(ofSum(numerator), denominator ? ofSum(denominator) : undefined);
  });
}

/** The same as they were traced. */
function amountsTraced({ objective, totals }: Outline, inputs: readonly number[]): Amount[] {
  const ofShares = (shares: readonly Share[]): Amount =>
    total(
      shares.map(({ inputs: by, terms: { weights, constant } }) => [
        by.reduce((product, k) => product * inputs[k], 1),
        total(
          [...weights].map(([item, { value }]) => [value, amountOf(item)]),
          constant.value,
        ),
      ]),
    );
  const quantities = new Map(
    totals.flatMap((each) =>
      each.kind === "quantity" ? [[original(each.form), ofShares(each.shares)]] : [],
    ),
  );
  const ofSum = ({ summands, constant }: QuantitySum): Amount =>
    total(
      summands.map(({ weight, form }) => [weight.value, quantities.get(original(form))!]),
      constant,
    );
  const ofRatio = ({ above, below }: QuantityRatio): Amount =>
    quotient(ofSum(above), below ? ofSum(below) : undefined);
  const limited = totals.filter(({ limit }) => limit);
  return [
    ofRatio(objective),
    ...limited.map((each) => (each.kind === "ratio" ? ofRatio(each.ratio) : ofShares(each.shares))),
  ];
}

function agrees(statement: Statement, outline: Outline, names: Names): boolean {
  const { goal, objective, variables, limits, rules = [], portions = [] } = statement;
  const traced = outline.totals.flatMap(({ limit }) => limit ?? []);
  const hasSameFrame =
    goal === outline.goal &&
    rules.length + portions.length === 0 &&
    variables.length === outline.variables.length &&
    outline.variables.every(({ min, max, type }, j) => {
      const own = variables[j];
      const hasBounds =
        isSame(min?.value ?? -Infinity, own.min) && isSame(max?.value ?? Infinity, own.max);
      return own.name === names.variables[j] && own.type === type && hasBounds;
    }) &&
    limits.length === traced.length &&
    limits.every(
      ({ average, relation, limit }, i) =>
        !average && relation === traced[i].relation && isSame(limit.low, traced[i].value.value),
    );
  if (!hasSameFrame || objective.form !== "expression") return false;
  const inputs = new Map(
    statement.inputs?.map(({ name, low, high }) => [name, low + (high - low) / Math.E]),
  );
  const read = amountsRead(statement, objective.expression, inputs);
  const values = outline.inputs.map(({ value }, k) => inputs.get(names.inputs[k]) ?? value);
  return amountsTraced(outline, values).every(([value, size], i) =>
    isSame(value, read[i][0], size),
  );
}

/** The table, if it reads as the trace, and otherwise the reason. */
function readBack(outline: Outline, names: Names): LiveTable | string {
  const table = layOut(outline, names, () => undefined);
  const reading = readWithTotals(table);
  if (reading instanceof Failure) return reading.problem;
  return agrees(reading.statement, outline, names) ? table : "It reads as another model.";
}

/** Under the user's labels, unless a total's would change what the objective says. */
export function provenTable(outline: Outline): { names: Names; table: LiveTable } {
  const { labelled, plain } = outline;
  const own = readBack(outline, labelled);
  if (typeof own !== "string") return { names: labelled, table: own };
  const table = readBack(outline, plain);
  if (typeof table !== "string") return { names: plain, table };
  const fix =
    outline.inputs.length > 0
      ? "Leave an input out, or narrow its range."
      : "Leave this model to Solver.";
  throw new TraceFailure(`The model cannot be written as a table. ${own}`, fix);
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
