import { digitsToTellApart, formatList, formatNumber } from "../grid/format";
import type { Plan, Variable } from "../solver/model/model";

const MOST_NAMED = 4;
/** Relative to the amounts. Plans are cleaned to far better than this. */
export const SAME_WITHIN = 1e-7;

export function isNear(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_WITHIN * Math.min(Math.abs(a), Math.abs(b));
}

/** "add Solar roof; drop Training and Web shop; Vans 4 → 5" */
export function planDifference(
  variables: readonly Variable[],
  from: Plan,
  to: Plan,
  locale: string,
): string {
  const [added, dropped, moved]: string[][] = [[], [], []];
  variables.forEach(({ name, type }, at) => {
    if (isNear(from[at], to[at])) return;
    if (type === "binary") (to[at] === 0 ? dropped : added).push(name);
    else {
      const digits = digitsToTellApart([from[at], to[at]]);
      const [before, after] = [from, to].map((plan) => formatNumber(plan[at], locale, digits));
      moved.push(`${name}\u00a0${before}\u00a0→\u00a0${after}`);
    }
  });
  const part = (verb: string, items: string[]): string[] =>
    items.length > 0 ? [verb + formatList(items, locale, MOST_NAMED)] : [];
  return [...part("add ", added), ...part("drop ", dropped), ...part("", moved)].join("; ");
}
