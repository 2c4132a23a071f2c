// What the label of a row says about the limits in it.
import type { Relation } from "../../../solver/model/model";
import { readRowLabel, relationOf } from "../../roles/roles";
import type { End } from "../../vocabulary/language";
import * as known from "../../vocabulary/words";
import { isSymbol, phrasesIn, relationOfNoun, splitBound } from "../parse/labels";
import { readCell } from "../parse/parse-cell";
import { isPer, isUnit, keyOf, remembered, withoutBrackets, wordsOf } from "../parse/text";
import type { RowField } from "./header";

/** The relation of a row such as "At least" or "Available". Null where it is not about limits. */
export const impliedBy = remembered((label): Relation | "unclear" | null => {
  if (isSymbol(label)) return null;
  const { role, isStated } = readRowLabel(label);
  if (isStated && role !== "limit") return relationOf(role);
  const sign = /^(?:\p{L}+ ?)?\(?([<≤>≥])=?\)?$/u.exec(label)?.[1];
  if (sign) return "<≤".includes(sign) ? "<=" : ">=";
  if (role === "limit") return "unclear";
  const bare = withoutBrackets(label);
  const typed = /\d/.test(bare) ? null : readCell(bare);
  if (typeof typed === "object" && typed?.kind === "relation" && typed.limit === null)
    return typed.relation === "between" ? null : typed.relation;
  const noun = relationOfNoun(label);
  const [bound, rest] = splitBound(keyOf(bare));
  const isAboutLimits =
    noun !== null ||
    rest.every(
      (word) =>
        isPer(word) ||
        [known.BOUND_NOUNS, known.MEASURES, known.PERIODS].some((words) => words.has(word)),
    );
  return bound && isAboutLimits ? (bound === "min" ? ">=" : "<=") : noun;
});

/** Whether a row such as "Max average" limits averages. "Average capacity" limits totals. */
export function limitsAverages({ label, name, isStated }: RowField): boolean {
  // What follows a stated role is a name, as in "At most: Average week".
  if (isStated) return known.MEASURES.get(splitBound(keyOf(name))[1].join(" ")) === "average";
  const measures = phrasesIn(label, known.MEASURES.keys());
  return measures.some((each) => known.MEASURES.get(each) === "average") && !relationOfNoun(label);
}

/** "Limit low" or "Capacity (worst case)" as its end and its noun. */
export function endOfLimit(label: string): { end: End; noun: string } | null {
  if (isSymbol(label) || readRowLabel(label).isStated) return null;
  const endOf = (word: string): End | undefined =>
    known.ENDS.get(word) ?? (word.length > 1 ? known.LOOSE_ENDS.get(word) : undefined);
  const isNoun = (word: string): boolean =>
    known.LIMIT_LABELS.has(word) || known.LIMIT_NOUNS.has(word);
  const words = wordsOf(label);
  const [end, noun] = [words.map(endOf).find(Boolean), words.find(isNoun)];
  const saysNoMore = words.every(
    (word) => endOf(word) || isNoun(word) || known.END_NOUNS.has(word) || isUnit(word),
  );
  return end && noun && saysNoMore ? { end, noun } : null;
}
