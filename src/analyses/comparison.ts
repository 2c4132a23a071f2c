/** What a plan earns, and the user's own plans beside the best, for the pane and the Report. */
import { formatList, formatNumber } from "../grid/format";
import type { Solved } from "../sentences/description";
import { typeset } from "../sentences/objective";
import { isNear } from "../sentences/plan-difference";
import { formatScoreChange } from "../sentences/prices";
import type { Plan } from "../solver/model/model";
import { totalAt } from "../statement/extremes";
import { sizeOf } from "../statement/size";
import type { Statement } from "../statement/statement";
import { totalsOf, type PlanTotals } from "./totals";

export const EARNED_DIGITS = 4;

/** The totals that say more than the interval does, and the size where it is a sum of them. */
export function earnedBy(statement: Statement, totals: PlanTotals): PlanTotals["quantities"] {
  const { objective } = statement;
  if (objective.form === "ends") return [];
  const { text, denominator } = objective.expression;
  const named = totals.quantities.filter(({ name }) => name !== text);
  const size = sizeOf(statement)!;
  if (!denominator || size.numerator.terms.length < 2) return named;
  const total = totalAt(statement, size.numerator, totals.plan);
  return [...named, { name: typeset(size.text), low: total.low, high: total.high }];
}

/** The best plan, then each `Plan:` column. */
export function plansOf({ table: { statement }, solution, caution }: Solved): PlanTotals[] {
  return [{ name: "Best", plan: solution.plan }, ...(statement.plans ?? [])].map(({ name, plan }) =>
    totalsOf(statement, name, plan, caution),
  );
}

export function isSamePlan(a: Plan, b: Plan): boolean {
  return a.every((amount, j) => isNear(amount, b[j]));
}

export function comparisonText(solved: Solved, own: PlanTotals, locale: string): string {
  const { table, solution } = solved;
  const best = solution.gap === null ? "the best plan" : "the best plan found";
  const breaches = own.broken.map(({ name, by }) =>
    by === null ? name : `${name} by ${formatNumber(by, locale, EARNED_DIGITS)}`,
  );
  const subject =
    breaches.length > 0 ? `${own.name} breaks ${formatList(breaches, locale)}. It` : own.name;
  if (own.score === null) return `${subject} has no ratio, as it can divide by 0.`;
  if (isSamePlan(own.plan, solution.plan)) return `${subject} is ${best}.`;
  if (isNear(own.score, solution.score)) return `${subject} ties with ${best}.`;
  const isWorse = own.score < solution.score === (table.statement.goal === "max");
  const by = formatScoreChange(table, Math.abs(own.score - solution.score), locale);
  return `${subject} scores ${by} ${isWorse ? "worse" : "better"} than ${best}.`;
}
