/** A limit in the user's words. */
import type { Plan } from "../../solver/model/model";
import { isRatio, strictLimit } from "../terms/limit-rows";
import { reachedBy } from "../terms/limit-usage";
import type { StatedLimit, Statement } from "../terms/statement";
import { CELL_LOCALE, digitsToTellApart, formatNumber } from "./format";

const RELATION_WORDS = { "<=": "at most", ">=": "at least", "=": "exactly" };

/** "Hours", or "Average Sugar". */
export function limitLabel({ name, average }: StatedLimit): string {
  return average && !/\b(average|avg|mean|share)\b/i.test(name) ? `Average ${name}` : name;
}

/** "at most 5" */
export function boundWords(limit: StatedLimit, locale?: string): string {
  return `${RELATION_WORDS[limit.relation]} ${formatNumber(strictLimit(limit), locale)}`;
}

/** "Hours"; with the figure where a plan does not show it at a glance: "Sugar (average 6.2)". */
export function brokenLimitWords(statement: Statement, limit: StatedLimit, plan: Plan): string {
  const reached = isRatio(limit) ? reachedBy(statement, limit, plan) : null;
  if (reached === null) return limit.name;
  const digits = digitsToTellApart([reached, strictLimit(limit)]);
  const figure = formatNumber(reached, CELL_LOCALE, digits);
  return `${limit.name} (${limit.average ? "average" : "reaches"} ${figure})`;
}
