// What a label says, by the vocabulary alone.
import { isUnit, keyOf, singular, wordsOf } from "./text";
import * as known from "../vocabulary/english";

/** The key of a label without a unit in brackets, such as "(per month)". */
function keyWithoutUnits(label: string): string {
  const bracketed = /[([]([^()[\]]*)[)\]]/g;
  return keyOf(
    label.replace(bracketed, (all, inside: string) => (wordsOf(inside).every(isUnit) ? "" : all)),
  );
}

/** A quick test that most names fail: whether a label has the first word of any of the phrases. */
function firstWordsOf(...lists: ReadonlySet<string>[]): RegExp {
  const words = lists.flatMap((phrases) => [...phrases].map((phrase) => phrase.split(" ")[0]));
  return new RegExp([...new Set(words)].join("|"), "i");
}

const MAY_HAVE_ROLE = firstWordsOf(known.FIXED_LABELS, known.RELATION_LABELS, known.LIMIT_LABELS);
const MAY_BE_TOTAL = firstWordsOf(known.TOTAL_LABELS);

export function isTotalLabel(label: string): boolean {
  if (!MAY_BE_TOTAL.test(label)) return false;
  return known.TOTAL_LABELS.has(keyWithoutUnits(label)) || /^sub-?total\b/i.test(label);
}

export function roleOfLabel(label: string): "fixed" | "relation" | "limit" | null {
  if (!MAY_HAVE_ROLE.test(label)) return null;
  const key = keyWithoutUnits(label);
  if (known.FIXED_LABELS.has(key)) return "fixed";
  if (known.RELATION_LABELS.has(key)) return "relation";
  return known.LIMIT_LABELS.has(key) ? "limit" : null;
}

const BOUND_HEADER = new RegExp(`\\b(${[...known.BOUND_HEADERS.keys()].join("|")})\\b`);

function boundOfHeader(key: string): "min" | "max" | null {
  const phrase = BOUND_HEADER.exec(key)?.[0];
  if (!phrase) return null;
  const rest = wordsOf(key.replace(phrase, ""));
  // "Max hours" is an end of a quantity, and "Units (lb)" is no bound either.
  const isBound = rest.every((word) => known.BOUND_NOUNS.has(word));
  return isBound && (phrase !== "lb" || key === "lb") ? known.BOUND_HEADERS.get(phrase)! : null;
}

export function roleOfHeader(header: string): "min" | "max" | "type" | "notes" | null {
  const key = keyWithoutUnits(header);
  if (known.TYPE_HEADERS.has(key) || known.YES_NO_TYPE_HEADERS.has(key)) return "type";
  return known.NOTE_HEADERS.has(key) ? "notes" : boundOfHeader(key);
}

export function namesAnEnd(label: string): boolean {
  return wordsOf(label).some((word) => known.ENDS.has(word));
}

/** Whether a label needs another to complete it, as "Low", "Upper bound" and "fL" do. */
export function isPartial(label: string): boolean {
  const words = wordsOf(label).filter((word) => !known.END_NOUNS.has(word));
  const [first, ...rest] = words;
  if (known.FRACTIONS.has(words.join(""))) return true;
  const isEndOrPart =
    known.ENDS.has(first) || known.LOOSE_ENDS.has(first) || known.PARTS.has(first);
  return isEndOrPart && rest.every(isUnit);
}

/** The words in a label that name a well-known quantity. */
export function quantityWords(label: string): string[] {
  return wordsOf(label)
    .map(singular)
    .filter((word) => known.QUANTITIES.has(word));
}

export function hasGoalVerb(text: string): boolean {
  return wordsOf(text).some((word) => known.GOAL_VERB.test(word));
}
