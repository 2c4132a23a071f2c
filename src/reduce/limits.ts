/**
 * Each limit's reduction to one plain row, and its inverse. With S the subject's numerator, D its
 * denominator (the sum of the variables for an average, else 1) and r the limit's strictest end,
 *
 *   S / D ≤ r for every value of the estimates   ⇔   high(S − r × D) ≤ 0,
 *
 * and likewise low(…) ≥ 0, as long as D is never negative. Raising r by ε is, to first order,
 * raising the row's limit by ε × D, which turns the row's price into the limit's. A limit with
 * inputs has such a row for each corner of them that can be the hardest.
 */
import { toSparse } from "../lp/vectors";
import type { Constraint, Linear } from "../solver/model/model";
import { expand, hasInputs, inputsIn, sumAtCorner, type Corner } from "../statement/inputs";
import { amountCount } from "../statement/rules";
import {
  Irreducible,
  isColumn,
  isUncertain,
  namesIn,
  quantityNamed,
  type Column,
  type Expression,
  type StatedLimit,
  type Statement,
  type Sum,
} from "../statement/statement";
import { addExactly, addSums, endOf } from "../statement/sums";
import { hardestCorners } from "./directions";
import type { Row, Step } from "./draft";

type Terms = Pick<Constraint, "indices" | "values"> & { readonly constant: number };

/** The end of the subject that is hardest on a plan. Uncertain variables are never negative. */
export function strictEnd({ relation }: StatedLimit): "low" | "high" {
  return relation === ">=" ? "low" : "high";
}

/** The end of the limit that is hardest on a plan. */
export function strictLimit({ relation, limit }: StatedLimit): number {
  return relation === ">=" ? limit.high : limit.low;
}

export function isRatio({ subject, average }: StatedLimit): boolean {
  return average || (!isColumn(subject) && subject.denominator !== null);
}

/** Whether any figure in the limit is an interval. */
export function isUncertainLimit(statement: Statement, { subject, limit }: StatedLimit): boolean {
  if (limit.low < limit.high) return true;
  if (!isColumn(subject)) {
    const expanded = expand(statement, subject);
    const inputs = [expanded.numerator, expanded.denominator].flatMap((sum) =>
      inputsIn(statement, sum),
    );
    return (
      inputs.some(({ low, high }) => low < high) ||
      namesIn(expanded).some((name) => isUncertain(quantityNamed(statement, name)))
    );
  }
  const { low, high, fixed } = subject;
  return fixed.low < fixed.high || (low !== high && low.some((value, k) => value < high[k]));
}

/** S − r × D for a ratio, else S. */
export function multipliedOut(limit: StatedLimit, { numerator, denominator }: Expression): Sum {
  return denominator ? addSums(numerator, denominator, -strictLimit(limit)) : numerator;
}

function columnRow(column: Column, end: "low" | "high"): Terms {
  const { indices, [end]: values, fixed } = column;
  if (column.low === column.high) return { indices, values, constant: fixed[end] };
  return {
    indices: indices.filter((_, k) => values[k] !== 0),
    values: values.filter((value) => value !== 0),
    constant: fixed[end],
  };
}

function sparseRow({ coefficients, constant }: Linear): Terms {
  return { ...toSparse(coefficients), constant };
}

function lessFromEachItem(statement: Statement, total: Terms, amount: number): Terms {
  const coefficients = new Array<number>(amountCount(statement)).fill(0);
  coefficients.fill(-amount, 0, statement.variables.length);
  total.indices.forEach((j, k) => (coefficients[j] = addExactly(total.values[k], coefficients[j])));
  return sparseRow({ coefficients, constant: total.constant });
}

/** The limit with its formulas written out, and its inputs put in. */
export function limitAt(statement: Statement, limit: StatedLimit, corner: Corner): StatedLimit {
  if (isColumn(limit.subject)) return limit;
  const { text, numerator, denominator } = expand(statement, limit.subject);
  const below = denominator && sumAtCorner(denominator, corner);
  return {
    ...limit,
    subject: { text, numerator: sumAtCorner(numerator, corner), denominator: below },
  };
}

function checkLimit(statement: Statement, limit: StatedLimit, index: number): void {
  const { name, subject, average, relation } = limit;
  if (average && !isColumn(subject) && subject.denominator) {
    throw new Irreducible(
      `${name} is a ratio already, so it has no average over the units.`,
      `Take the word for average out of its relation, and leave ${relation}.`,
      index,
    );
  }
  if (relation === "=" && isUncertainLimit(statement, limit)) {
    throw new Irreducible(
      `${name} is uncertain, and no plan can make it equal its limit for every value of the estimates.`,
      "Change the relation to <=, >= or between, or give each estimate in it one value.",
      index,
    );
  }
}

function reduceLimit(statement: Statement, limit: StatedLimit): Constraint {
  const { name, subject, relation } = limit;
  const [end, bound] = [strictEnd(limit), strictLimit(limit)];
  const total = isColumn(subject)
    ? columnRow(subject, end)
    : sparseRow(endOf(statement, multipliedOut(limit, subject), end));
  const { indices, values, constant } = limit.average
    ? lessFromEachItem(statement, total, bound)
    : total;
  return { name, indices, values, relation, limit: (isRatio(limit) ? 0 : bound) - constant };
}

function rowsFor(statement: Statement, limit: StatedLimit, index: number): Row[] {
  checkLimit(statement, limit, index);
  let cases = [limit];
  if (!isColumn(limit.subject) && hasInputs(statement)) {
    const sum = multipliedOut(limit, expand(statement, limit.subject));
    const corners = hardestCorners(statement, sum, strictEnd(limit), index);
    cases = corners.map((corner) => limitAt(statement, limit, corner));
  }
  const origin = { part: "constraint", index } as const;
  return cases.map((each) => ({ constraint: reduceLimit(statement, each), origin }));
}

/** One row for each limit, and then any more that they need. */
function allRows(statement: Statement): Row[] {
  const rows = statement.limits.map((limit, index) => rowsFor(statement, limit, index));
  return [...rows.map(([first]) => first), ...rows.flatMap((each) => each.slice(1))];
}

/** Over the statement's amounts. Throws `Irreducible`. */
export function limitRows(statement: Statement): Constraint[] {
  return allRows(statement).map(({ constraint }) => constraint);
}

export const withLimits: Step = (draft) => ({ ...draft, rows: allRows(draft.statement) });
