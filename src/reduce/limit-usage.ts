/**
 * The way back from a row to the limit that it stands for (see limits.ts). A ratio S / D is
 * reported at the estimates that are worst for it, and its price is the row's price times the D
 * of those estimates.
 */
import { activity } from "../lp/vectors";
import type { Limit } from "../solver/analyses/limits";
import type { Plan } from "../solver/model/model";
import { total } from "../solver/model/valuation";
import { tidy } from "../solver/postsolve/clean-solution";
import { boxAt, extremesOf } from "../statement/extremes";
import { hasInputs } from "../statement/inputs";
import { amountsOf } from "../statement/rules";
import { isRatio, limitAt, strictEnd, strictLimit } from "./limits";
import {
  isColumn,
  quantityNamed,
  type Expression,
  type StatedLimit,
  type Statement,
  type Sum,
} from "../statement/statement";
import { addExactly, addSums, endOf, factorOf, sumAt } from "../statement/sums";

/** A limit at a plan, in its own terms. */
export interface LimitUsage {
  /** Null for a ratio or an average that has no finite value at this plan. */
  readonly used: number | null;
  readonly slack: number | null;
  /** The change in score for each unit that the limit rises. */
  readonly price: Limit["price"];
}

interface Totals {
  readonly above: number;
  readonly below: number;
}

/** S and D at the corner of the estimates where S − level × D is worst for the limit. */
function cornerAt(
  statement: Statement,
  limit: StatedLimit,
  [numerator, denominator]: readonly [Sum, Sum],
  plan: Plan,
  level: number,
): Totals {
  const net = addSums(numerator, denominator, -level);
  const valueOf = (name: string): number => {
    const slope = factorOf(net, name) || -factorOf(denominator, name);
    const { low, high } = quantityNamed(statement, name);
    return total(slope > 0 === (strictEnd(limit) === "high") ? high : low, plan);
  };
  return { above: sumAt(numerator, valueOf), below: sumAt(denominator, valueOf) };
}

/** Dinkelbach's iteration over the corners of the estimates, from the one with the largest D. */
function worstRatio(
  statement: Statement,
  limit: StatedLimit,
  sums: readonly [Sum, Sum],
  plan: Plan,
): number {
  const [numerator, denominator] = sums;
  const atLargest = (name: string): number =>
    total(quantityNamed(statement, name)[factorOf(denominator, name) > 0 ? "high" : "low"], plan);
  const worse = strictEnd(limit) === "high" ? 1 : -1;
  let worst = sumAt(numerator, atLargest) / sumAt(denominator, atLargest);
  while (Number.isFinite(worst)) {
    const { above, below } = cornerAt(statement, limit, sums, plan, worst);
    if (!(worse * (above / below - worst) > 0)) break;
    worst = above / below;
  }
  return worst;
}

function ratioSums(subject: StatedLimit["subject"]): readonly [Sum, Sum] | null {
  const expression: Expression | null = isColumn(subject) ? null : subject;
  return expression?.denominator ? [expression.numerator, expression.denominator] : null;
}

/** A column's or a sum's total at its strictest, with its fixed part. */
function strictTotal(statement: Statement, limit: StatedLimit, plan: Plan): number {
  const { subject } = limit;
  const end = strictEnd(limit);
  if (!isColumn(subject)) return total(endOf(statement, subject.numerator, end), plan);
  const used = activity({ indices: subject.indices, values: subject[end] }, plan);
  return addExactly(used, subject.fixed[end]);
}

function unitsOf(plan: Plan): number {
  return plan.reduce(addExactly, 0);
}

/** The limit with its inputs at the ends that are hardest on these amounts. */
function atHardest(statement: Statement, limit: StatedLimit, amounts: Plan): StatedLimit {
  if (isColumn(limit.subject) || !hasInputs(statement)) return limit;
  const box = boxAt(statement, amounts);
  const corner = extremesOf(statement, limit.subject, box)?.at[strictEnd(limit)];
  return limitAt(
    statement,
    limit,
    corner ?? new Map([...box].map(([name, { low }]) => [name, low])),
  );
}

/** The total, average or ratio that a plan reaches at the worst estimates; null if not finite. */
export function reachedBy(statement: Statement, typed: StatedLimit, plan: Plan): number | null {
  const amounts = amountsOf(statement, plan);
  const limit = atHardest(statement, typed, amounts);
  const sums = ratioSums(limit.subject);
  const reached = sums
    ? worstRatio(statement, limit, sums, amounts)
    : strictTotal(statement, limit, amounts) / (limit.average ? unitsOf(plan) : 1);
  return Number.isFinite(reached) ? tidy(reached) : null;
}

/** `row` is what the solver found for the limit's row at this plan. */
export function restoreLimit(
  statement: Statement,
  limit: StatedLimit,
  plan: Plan,
  row: Limit,
): LimitUsage {
  const bound = strictLimit(limit);
  const reached = reachedBy(statement, limit, plan);
  if (!isRatio(limit)) return { ...row, used: row.slack === 0 ? bound : reached };

  const amounts = amountsOf(statement, plan);
  const sums = ratioSums(atHardest(statement, limit, amounts).subject);
  const below = sums ? cornerAt(statement, limit, sums, amounts, bound).below : unitsOf(plan);
  const used = row.slack === 0 && below > 0 ? bound : reached;
  const side = limit.relation === ">=" ? -1 : 1;
  return {
    used,
    slack: used === null ? null : tidy(side * addExactly(bound, -used)),
    price: below === 0 ? 0 : typeof row.price === "number" ? tidy(row.price * below) : row.price,
  };
}
