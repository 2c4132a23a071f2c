// What is known of all the rows at once, for the signs that one of them is no variable.
import type { Linear } from "../../solver/model/model";
import { expandSum, hasInputs, sumAtCorner } from "../../statement/inputs";
import { amountCount } from "../../statement/rules";
import {
  isColumn,
  type StatedLimit,
  type StatedQuantity,
  type Statement,
  type Sum,
} from "../../statement/statement";
import { addSums, endOf, factorOf } from "../../statement/sums";
import type { FullReading } from "../read/full-reading";

export interface Facts extends FullReading {
  /** Every column in full, with its constant last. Null for a large table. */
  readonly dense: readonly number[][] | null;
  /** The quantities of which more makes the objective better, and worse. */
  readonly gains: readonly StatedQuantity[];
  readonly costs: readonly StatedQuantity[];
  readonly isInObjective: readonly boolean[];
  /** For each variable, whether some limit involves it, and in which way. */
  readonly isInvolved: Uint8Array;
  readonly canHelp: Uint8Array;
  readonly canHinder: Uint8Array;
  /** Whether one unit of it would take up half of some limit, as a whole plan does. */
  readonly nearsALimit: Uint8Array;
  /** The relations and the constants divide the rows into sections. */
  readonly sections: readonly number[];
}

/** Beyond these sizes, the search for a weighted total is slow and seldom conclusive. */
const MOST_ROWS_FOR_TOTALS = 40;
const MOST_COLUMNS_FOR_TOTALS = 200;

function denseColumns(
  { variables, limits, portions }: Statement,
  linears: Linear[],
): number[][] | null {
  if (
    portions ||
    variables.length > MOST_ROWS_FOR_TOTALS ||
    limits.length > MOST_COLUMNS_FOR_TOTALS
  )
    return null;
  const ofLimits = limits.flatMap(({ subject }) => {
    if (!isColumn(subject)) return [];
    const values = [...variables.map(() => 0), subject.fixed.low];
    subject.indices.forEach((j, k) => (values[j] = subject.low[k]));
    return [values];
  });
  return [...linears.map(({ coefficients, constant }) => [...coefficients, constant]), ...ofLimits];
}

/** A sum in columns alone, with each input at its middle. */
function plainSum(statement: Statement, sum: Sum): Sum {
  if (!hasInputs(statement)) return sum;
  const middles = (statement.inputs ?? []).map(
    ({ name, low, high }) => [name, (low + high) / 2] as const,
  );
  return sumAtCorner(expandSum(statement, sum), new Map(middles));
}

/** The quantities of which more is better, and worse. A ratio is taken to be above 0. */
function gainsAndCosts({ statement, choice }: FullReading): StatedQuantity[][] {
  const { goal, objective, quantities } = statement;
  if (objective.form === "ends") return [[], []];
  const { numerator, denominator } = objective.expression;
  const [above, below] = [numerator, denominator].map((sum) => sum && plainSum(statement, sum));
  const rise = (name: string): number =>
    name === choice.units ? 0 : Math.sign(factorOf(above, name) || -factorOf(below, name));
  return (goal === "max" ? [1, -1] : [-1, 1]).map((way) =>
    quantities.filter(({ name }) => rise(name) === way),
  );
}

/** What one unit of each variable takes up of a limit, at its strictest, and the room in it. */
function usageOf(
  statement: Statement,
  stated: StatedLimit,
): [readonly number[], readonly number[], number] {
  const { subject, average, relation, limit } = stated;
  const [end, bound] =
    relation === ">=" ? (["low", limit.high] as const) : (["high", limit.low] as const);
  const each = average ? bound : 0;
  if (isColumn(subject) && !average)
    return [subject.indices, subject[end], bound - subject.fixed[end]];
  const all = [...Array(amountCount(statement)).keys()];
  if (isColumn(subject))
    return [all, all.map((j) => (subject[end][subject.indices.indexOf(j)] ?? 0) - each), 0];
  const { numerator, denominator } = subject;
  const sum = denominator ? addSums(numerator, denominator, -bound) : numerator;
  const { coefficients, constant } = endOf(statement, plainSum(statement, sum), end);
  return [
    all,
    coefficients.map((value) => value - each),
    (average || denominator ? 0 : bound) - constant,
  ];
}

export function factsOf(table: FullReading): Facts {
  const { statement, rows, limits, declared } = table;
  const { objective, quantities } = statement;
  const linears =
    objective.form === "ends"
      ? [objective.low, objective.high].flatMap((end) => [end.numerator, end.denominator])
      : quantities.flatMap(({ name, low, high }) =>
          name === table.choice.units ? [] : [low, high],
        );
  const [isInvolved, canHelp, canHinder, nearsALimit] = [0, 1, 2, 3].map(
    () => new Uint8Array(amountCount(statement)),
  );
  for (const limit of statement.limits) {
    const [indices, values, room] = usageOf(statement, limit);
    const { relation, subject } = limit;
    if (isColumn(subject)) for (const j of subject.indices) isInvolved[j] = 1;
    indices.forEach((j, k) => {
      if (values[k] === 0) return;
      isInvolved[j] = 1;
      const helps = (relation === "<=") === values[k] < 0;
      if (relation === "=" || helps) canHelp[j] = 1;
      if (relation === "=" || !helps) canHinder[j] = 1;
      if (room > 0 && 2 * values[k] >= room) nearsALimit[j] = 1;
    });
  }
  const dividers = [limits.relationRow ?? limits.rows[0], rows.fixed[0]?.row];
  const sections = rows.variables.map((row) => dividers.filter((each) => each < row).length);
  const isInObjective = declared.map((_, j) => linears.some((each) => each.coefficients[j] !== 0));
  const dense = denseColumns(statement, linears);
  const [gains, costs] = gainsAndCosts(table);
  return {
    ...table,
    dense,
    gains,
    costs,
    isInObjective,
    isInvolved,
    canHelp,
    canHinder,
    nearsALimit,
    sections,
  };
}
