/** A limit in the user's words. */
import { strictLimit } from "../terms/limit-rows";
import type { StatedLimit } from "../terms/statement";
import { formatNumber } from "./format";

const RELATION_WORDS = { "<=": "at most", ">=": "at least", "=": "exactly" };

/** "Hours", or "Average Sugar". */
export function limitLabel({ name, average }: StatedLimit): string {
  return average && !/\b(average|avg|mean|share)\b/i.test(name) ? `Average ${name}` : name;
}

/** "at most 5" */
export function boundWords(limit: StatedLimit, locale?: string): string {
  return `${RELATION_WORDS[limit.relation]} ${formatNumber(strictLimit(limit), locale)}`;
}
