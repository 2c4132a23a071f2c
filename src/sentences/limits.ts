/** A limit in the user's words. */
import type { Origin } from "../reduce/draft";
import type { Plan } from "../solver/model/model";
import { isRatio, strictLimit } from "../reduce/limits";
import { reachedBy } from "../reduce/limit-usage";
import type { Rule, StatedLimit, Statement } from "../statement/statement";
import { CELL_LOCALE, digitsToTellApart, formatList, formatNumber } from "../grid/format";

const BOUND_WORDS = { min: "Min", max: "Max", integer: "Type" };
export const RELATION_WORDS = { "<=": "at most", ">=": "at least", "=": "exactly" };

/** "Hours", or "Average Sugar". */
export function limitLabel({ name, average }: StatedLimit): string {
  return average && !/\b(average|avg|mean|share)\b/i.test(name) ? `Average ${name}` : name;
}

/** "at most 5" */
export function boundWords(limit: StatedLimit, locale?: string): string {
  return `${RELATION_WORDS[limit.relation]} ${formatNumber(strictLimit(limit), locale)}`;
}

/** "Desk Min if used", "Reports requires Platform" or "Group North" */
export function ruleLabel({ variables }: Statement, rule: Rule): string {
  if (rule.kind === "group") return rule.name;
  const { name } = variables[rule.item];
  return `${name} ${rule.kind === "batch" ? "Min if used" : `requires ${variables[rule.required].name}`}`;
}

/** The rule with its figure: "Desk's Min if used of 9". */
export function ruleWords(statement: Statement, rule: Rule, locale?: string): string {
  if (rule.kind === "requires") return ruleLabel(statement, rule);
  if (rule.kind === "group")
    return `${RELATION_WORDS[rule.relation]} ${formatNumber(rule.limit, locale)} used in ${rule.name}`;
  return `${statement.variables[rule.item].name}'s Min if used of ${formatNumber(rule.least, locale)}`;
}

/** "Hours"; with the figure where a plan does not show it at a glance: "Sugar (average 6.2)". */
export function brokenWords(statement: Statement, { part, index }: Origin, plan: Plan): string {
  if (part === "rule") return ruleLabel(statement, statement.rules![index]);
  if (part !== "constraint") return `${statement.variables[index].name} ${BOUND_WORDS[part]}`;
  const limit = statement.limits[index];
  const reached = isRatio(limit) ? reachedBy(statement, limit, plan) : null;
  if (reached === null) return limit.name;
  const digits = digitsToTellApart([reached, strictLimit(limit)]);
  const figure = formatNumber(reached, CELL_LOCALE, digits);
  return `${limit.name} (${limit.average ? "average" : "reaches"} ${figure})`;
}

/** A plan of nothing meets any limit on an average, which its user may not expect. */
export function valuelessSentence(statement: Statement, plan: Plan, locale: string): string | null {
  const valueless = statement.limits.filter(
    (limit) => isRatio(limit) && reachedBy(statement, limit, plan) === null,
  );
  const labels = [...new Set(valueless.map(limitLabel))];
  if (labels.length === 0) return null;
  const [divide, count] =
    labels.length > 1 ? ["divide", "their limits count"] : ["divides", "its limit counts"];
  return `With this plan ${formatList(labels, locale)} ${divide} by 0, so ${count} as met.`;
}
