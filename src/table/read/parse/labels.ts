// What a label says, by the vocabulary alone.
import type { Goal } from "../../../solver/model/model";
import type { Kind } from "../../vocabulary/language";
import { anyOf, fold, HAN } from "../../vocabulary/spelling";
import * as known from "../../vocabulary/words";
import { isPer, isUnit, keyOf, remembered, singular, withoutBrackets, wordsOf } from "./text";

/** The names in large tables, such as x12, which say nothing. */
const SYMBOL = /^[a-z]\d+$/i;
const SPREAD_SIGN = /±|\+ ?\/? ?[-−]/;
/** In "Gesamtkosten" the last part counts. A shorter ending would match by chance. */
const SHORTEST_ENDING = 6;
const COMPOUND_ENDING = new RegExp(
  `(${anyOf([...known.QUANTITIES.keys()].filter((word) => word.length >= SHORTEST_ENDING || HAN.test(word)))})$`,
);
const BOUND_HEADER = new RegExp(`(?:^| )(${anyOf(known.BOUND_HEADERS.keys())})(?= |$)`);
const GOAL_VERB = new RegExp(`(${anyOf(known.GOAL_VERBS.keys())})`);

export function isSymbol(label: string): boolean {
  return SYMBOL.test(label);
}

/** The key of a label without a unit in brackets, such as "(per month)". */
export function keyWithoutUnits(label: string): string {
  const isAboutUnits = (word: string): boolean => isUnit(word) || known.PERIODS.has(word);
  const bracketed = /[([（]([^()[\]（）]*)[)\]）]/g;
  return keyOf(
    label.replace(bracketed, (all, inside: string) =>
      wordsOf(inside).every(isAboutUnits) ? "" : all,
    ),
  );
}

export function hasWord(label: string, words: { has(word: string): boolean }): boolean {
  return wordsOf(label).some((word) => words.has(word) || words.has(singular(word)));
}

/** The entries of a list that stand in a label, be they words or phrases. */
export function phrasesIn(label: string, phrases: Iterable<string>): string[] {
  const spaced = ` ${wordsOf(label).join(" ")} `;
  return [...phrases].filter((phrase) => spaced.includes(` ${phrase} `));
}

export function saysPercent(label: string): boolean {
  return /[%％]/.test(label) || phrasesIn(label, known.PERCENT).length > 0;
}

/** Whether a cell says that there is nothing in it, as "none" and "n/a" do. */
export function saysNone(key: string): boolean {
  return known.NO_MAX.has(key) || known.NOT_APPLICABLE.has(key);
}

export function isTotalLabel(label: string): boolean {
  if (isSymbol(label)) return false;
  return known.TOTAL_LABELS.has(keyWithoutUnits(label)) || /^sub-?total\b/i.test(label);
}

/** "Max allowed" as its bound and the other words. */
export function splitBound(key: string): [bound: "min" | "max" | null, rest: readonly string[]] {
  const phrase = BOUND_HEADER.exec(key)?.[1];
  // "Units (lb)" is no lower bound.
  if (!phrase || (phrase === "lb" && key !== "lb")) return [null, wordsOf(key)];
  return [known.BOUND_HEADERS.get(phrase)!, wordsOf(key.replace(BOUND_HEADER, " "))];
}

/** The relation that a label such as "Available" or "Hours required" implies. */
export function relationOfNoun(label: string): "<=" | ">=" | "unclear" | null {
  if (isSymbol(label)) return null;
  const key = keyOf(withoutBrackets(label));
  const words = wordsOf(key);
  const found =
    words.length > 3 ? [] : [key, ...words].flatMap((word) => known.LIMIT_NOUNS.get(word) ?? []);
  return found[0] ?? null;
}

export function namesAnEnd(label: string): boolean {
  return !isSymbol(label) && wordsOf(label).some((word) => known.ENDS.has(word));
}

export function isSpreadLabel(label: string): boolean {
  if (isSymbol(label)) return false;
  return SPREAD_SIGN.test(label) || phrasesIn(label, known.PLUS_OR_MINUS).length > 0;
}

/** Whether a label is just "Likely" or "Base case". */
export function isLikelyLabel(label: string): boolean {
  const words = wordsOf(label).filter((word) => !known.END_NOUNS.has(word) && !isUnit(word));
  return known.LIKELY.has(words.join(" ")) || known.LIKELY.has(keyOf(label));
}

/** Whether a label needs another to complete it, as "Low", "Upper bound" and "fL" do. */
export function isPartial(label: string): boolean {
  const words = wordsOf(label).filter((word) => !known.END_NOUNS.has(word));
  const [first, ...rest] = words;
  if (known.FRACTIONS.has(words.join(""))) return true;
  // "A" is more often a name than the French for "to".
  const isLooseEnd = known.LOOSE_ENDS.has(first) && label.toLowerCase() !== "a";
  return (known.ENDS.has(first) || isLooseEnd || known.PARTS.has(first)) && rest.every(isUnit);
}

function quantityWord(word: string): string[] {
  const found = [word, singular(word)].find((form) => known.QUANTITIES.has(form));
  return found ? [found] : (COMPOUND_ENDING.exec(word)?.slice(1) ?? []);
}

/** The words in a label that name a well-known quantity. */
export function quantityWords(label: string): string[] {
  return isSymbol(label) ? [] : wordsOf(label).flatMap(quantityWord);
}

/** A name up to its "per": the profit in "Profit per hour ($)". */
export function headOf(name: string): readonly string[] {
  const words = wordsOf(withoutBrackets(name).split("/")[0]);
  const per = words.findIndex(isPer);
  return per > 0 ? words.slice(0, per) : words;
}

/** Null where the name has no well-known word, or mixes a cost with a gain as "Cost saving" does. */
export const kindOf = remembered((name): Kind | null => {
  const kinds = headOf(name)
    .flatMap(quantityWord)
    .map((word) => known.QUANTITIES.get(word)!);
  if (kinds.includes("cost")) return kinds.some(isBenefit) ? null : "cost";
  return kinds.includes("net") ? "net" : (kinds.find(isBenefit) ?? kinds[0] ?? null);
});

export function isBenefit(kind: Kind | null): boolean {
  return kind === "net" || kind === "gross" || kind === "gain";
}

/** Whether a name is that of something spent or earned. */
export function isMoney(name: string): boolean {
  const kind = kindOf(name);
  return kind === "cost" || isBenefit(kind);
}

/** The verb may end a compound, as in "Gewinnmaximierung". */
export function goalOfVerb(word: string): Goal | null {
  return known.GOAL_VERBS.get(GOAL_VERB.exec(word)?.[1] ?? "") ?? null;
}

export function hasGoalVerb(text: string): boolean {
  return GOAL_VERB.test(fold(text));
}
