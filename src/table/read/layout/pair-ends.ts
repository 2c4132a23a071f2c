// Pairs columns such as "Profit low" and "Profit high" by their headers.
import type { Sum } from "../../../statement/statement";
import type { End } from "../../vocabulary/language";
import { anyOf, fold, HAN } from "../../vocabulary/spelling";
import { END_NOUNS, ENDS, LIKELY, LOOSE_ENDS, RESULTS, SPREADS } from "../../vocabulary/words";
import { hasWord, quantityWords } from "../parse/labels";
import { isUnit, keyOf, remembered, withoutBrackets, wordsOf } from "../parse/text";
import type { Candidate } from "./columns";

/** The columns of one quantity. A quantity in a single column has it as both ends. */
export interface QuantityColumns {
  /** "" where the headers are only "Low" and "High". */
  readonly name: string;
  readonly low: Candidate;
  readonly high: Candidate;
  readonly likely?: Candidate;
  /** The column ± or ± % that follows a single one. */
  readonly spread?: Candidate;
  /** How the ends were told apart. With "worst" and "best", only the numbers can tell. */
  readonly by: "single" | "words" | "numbers" | "position";
  /** Whether its figures count once for each item that is used. */
  readonly isOnce?: boolean;
  /** The set-up that adds to it. */
  readonly once?: QuantityColumns;
  /** What it is worked out from. Its own name in there means its own figures. */
  readonly formula?: Sum;
  /** Whether a formula names it. */
  readonly isPart?: boolean;
}

export function single(field: Candidate): QuantityColumns {
  return { name: field.label, low: field, high: field, by: "single" };
}

export function hasFigures({ name, formula }: QuantityColumns): boolean {
  return !formula || formula.terms.some(({ quantity }) => quantity === name);
}

/** One way to see a header as a name and an end. */
interface Split {
  readonly name: string;
  readonly end: End;
}

const OPPOSITE: Record<End, End> = { low: "high", high: "low", worst: "best", best: "worst" };
const SPELLINGS = [...ENDS, ...LOOSE_ENDS];
const ANY_SPELLING = anyOf(SPELLINGS.map(([spelling]) => spelling));
/** Spares most words the search through every language's spellings. */
const MAY_HOLD_AN_END = new RegExp(`^(${ANY_SPELLING})|(${ANY_SPELLING})$`);
const NOUN_AFTER = new RegExp(`^[ _-]?(${anyOf(END_NOUNS)})(?![a-z])`);
const LONGEST_HEADER = 200;

function without(label: string, start: number, end: number): string {
  const noun = NOUN_AFTER.exec(fold(label.slice(end)))?.[0] ?? "";
  return `${label.slice(0, start).replace(/\bat $/i, "")} ${label.slice(end + noun.length)}`
    .replace(/[([（][\s.]*[)\]）]/g, "")
    .replace(/([([])[\s,;]+|[\s,;]+([)\]])/g, "$1$2")
    .replace(/^[\s,.:;_^/–—-]+|[\s,.:;_^/–—-]+$/g, "")
    .replace(/[\s_]{2,}/g, " ");
}

/** Whole words come first, then words that are joined on, as in "ProfitLow" and "cL". */
const splitsOf = remembered((label): readonly Split[] => {
  const [whole, joined]: Split[][] = [[], []];
  for (const { 0: found, index } of label.slice(0, LONGEST_HEADER).matchAll(/[\p{L}\p{M}]+/gu)) {
    const [word, stop] = [fold(found), index + found.length];
    if (!MAY_HOLD_AN_END.test(word)) continue;
    for (const [spelling, end] of SPELLINGS) {
      if (word === spelling) whole.push({ name: without(label, index, stop), end });
      else if (word.endsWith(spelling)) {
        joined.push({ name: without(label, stop - spelling.length, stop), end });
      } else if (
        word.startsWith(spelling) &&
        (HAN.test(spelling) || (spelling.length > 2 && found === label))
      ) {
        joined.push({ name: without(label, index, index + spelling.length), end });
      }
    }
  }
  return [...whole, ...joined];
});

/** The end that a header surely names. "Time (min)" names none. */
export function statedEnd(label: string): End | null {
  const words = wordsOf(
    label.replace(/(\S ?)[([](?:in |per )?min\.?[)\]]|(?:\/|per) ?min\b/i, "$1"),
  );
  return words.map((word) => ENDS.get(word)).find(Boolean) ?? null;
}

const exactly = (name: string): string => wordsOf(name).join(" ");
export const withoutUnits = (name: string): string => exactly(withoutBrackets(name));

/** Gives every quantity, paired or single, in the order of their first columns. */
export function pairEnds(candidates: readonly Candidate[]): QuantityColumns[] {
  const splits = new Map(candidates.map((field) => [field, splitsOf(field.label)]));
  const quantities: QuantityColumns[] = [];
  const free = new Set(candidates);
  const pair = (first: Candidate, { name, end }: Split, second: Candidate): void => {
    const [low, high] = end === "low" || end === "worst" ? [first, second] : [second, first];
    quantities.push({ name, low, high, by: end === "low" || end === "high" ? "words" : "numbers" });
    free.delete(first);
    free.delete(second);
  };

  for (const stemOf of [exactly, withoutUnits]) {
    const waiting = new Map<string, [Candidate, Split]>();
    for (const field of free) {
      const keys = (split: Split, end: End): string => `${end} ${stemOf(split.name)}`;
      const partner = splits
        .get(field)!
        .map((split) => waiting.get(keys(split, OPPOSITE[split.end])))
        .find((found) => found && free.has(found[0]));
      if (partner) pair(...partner, field);
      else {
        for (const split of splits.get(field)!) {
          const [rival] = waiting.get(keys(split, split.end)) ?? [];
          if (!rival || !free.has(rival)) waiting.set(keys(split, split.end), [field, split]);
        }
      }
    }
  }
  // "Profit low", then just "high".
  candidates.forEach((field, i) => {
    const next = candidates[i + 1];
    if (!free.has(field) || !free.has(next)) return;
    const bare = splits.get(next)!.find(({ name }) => name === "");
    const split = bare && splits.get(field)!.find(({ end }) => end === OPPOSITE[bare.end]);
    if (split) pair(field, split, next);
  });

  for (const field of free) quantities.push(single(field));
  const start = ({ low, high }: QuantityColumns): number => Math.min(low.column, high.column);
  return quantities.sort((a, b) => start(a) - start(b));
}

/** Null where what is known of the two headers says that they are not a low and a high. */
function asEnds({ low }: QuantityColumns, { low: high }: QuantityColumns): QuantityColumns | null {
  const fits = ({ label }: Candidate, end: End): boolean =>
    (statedEnd(label) ?? end) === end &&
    !RESULTS.has(keyOf(label)) &&
    !hasWord(label, LIKELY) &&
    !hasWord(label, SPREADS);
  const isPair =
    fits(low, "low") &&
    fits(high, "high") &&
    high.content === "figures" &&
    low.label.toLowerCase() !== high.label.toLowerCase() &&
    !(/[+⁺]/.test(low.label) && /[-−⁻]/.test(high.label)) &&
    quantityWords(low.label).join() === quantityWords(high.label).join();
  const [lowWords, highWords] = [low, high].map(({ label }) => label.split(/[ _]|[-−⁻+⁺]$/));
  const name = lowWords
    .filter((word) => highWords.includes(word))
    .join(" ")
    .trim();
  return isPair ? { name, low, high, by: "position" } : null;
}

/** Four columns with unknown words are low, high, low, high. */
export function pairByPosition(quantities: readonly QuantityColumns[]): readonly QuantityColumns[] {
  const singles = quantities.filter(({ by, spread }) => by === "single" && !spread);
  if (singles.length === 4 && quantities.length === 4) {
    const [first, second] = [asEnds(singles[0], singles[1]), asEnds(singles[2], singles[3])];
    return first && second ? [first, second] : quantities;
  }
  // Beside a known pair, two columns make another only if their headers share a name.
  if (singles.length !== 2 || quantities.length !== 3 || !singles.includes(quantities[1]))
    return quantities;
  const pair = asEnds(singles[0], singles[1]);
  if (!pair?.name || wordsOf(pair.name).every((word) => isUnit(word) || ENDS.has(word)))
    return quantities;
  if (wordsOf(pair.low.label)[0] !== wordsOf(pair.high.label)[0]) return quantities;
  return singles.includes(quantities[0]) ? [pair, quantities[2]] : [quantities[0], pair];
}
