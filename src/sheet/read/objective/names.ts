// Which quantity some words mean. "hour" finds "Labour (h)", and "total profit" finds "Profit low".
import type { Lexicon, Operator } from "../../terms/tokens";
import type { QuantityColumns } from "../layout/pair-ends";
import { headOf, kindOf } from "../parse/labels";
import { plainSigns, readNumberText } from "../parse/numbers";
import { isUnit, singular, withoutBrackets, wordsOf } from "../parse/text";
import { unitInHeader } from "../parse/units";
import * as known from "../vocabulary/words";

/** The quantities that an expression may name. Of two with one name, the one without a limit. */
export interface Names {
  readonly all: readonly QuantityColumns[];
  /** Those without a limit. */
  readonly free: ReadonlySet<QuantityColumns>;
}

export interface Match {
  /** In the order of the words. More than one means that the words do not settle it. */
  readonly quantities: readonly QuantityColumns[];
  /** Whether the words say nothing but the name. */
  readonly isTight: boolean;
}

function keyWords(words: readonly string[]): string[] {
  return words.map((word) => (known.HOURS.has(word) ? "hour" : singular(word)));
}

/** The words that set a name apart: its units count only if it has nothing else. */
function tellingWords(name: string): string[] {
  const words = headOf(name);
  const telling = words.filter((word) => !isUnit(word) && !known.FILLERS.has(word));
  return keyWords(telling.length > 0 ? telling : words);
}

function allWords(name: string): string[] {
  return keyWords([...headOf(name), ...wordsOf(unitInHeader(name).split(/\/|per /)[0])]);
}

/** "Kosten" is in "Gesamtkosten", and "Stunde" in "Stunden". */
function isSameWord(one: string, other: string): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return (
    one === other ||
    (short.length >= 5 && long.length - short.length <= 2 && long.startsWith(short))
  );
}

function preferFree({ free }: Names, found: QuantityColumns[]): QuantityColumns[] {
  return found.some((each) => free.has(each)) ? found.filter((each) => free.has(each)) : found;
}

/** A divisor may be found by a part of a constraint's name. Elsewhere that would be too bold. */
export function matchWords(text: string, names: Names, isDivisor: boolean): Match {
  const typed = wordsOf(text);
  const isFiller = (word: string): boolean => known.FILLERS.has(word) || known.ALONE.has(word);
  const words = keyWords(typed.every(isFiller) ? typed : typed.filter((word) => !isFiller(word)));
  const placeOf = (word: string): number => words.findIndex((each) => isSameWord(each, word));
  const inFull = names.all.filter(({ name }) => {
    const telling = tellingWords(name);
    return telling.length > 0 && telling.every((word) => placeOf(word) >= 0);
  });
  const isWithin = (one: QuantityColumns, other: QuantityColumns): boolean => {
    const [own, wider] = [tellingWords(one.name), tellingWords(other.name)];
    return own.length < wider.length && own.every((word) => wider.includes(word));
  };
  const isInPart = (quantity: QuantityColumns): boolean => {
    if (!isDivisor && !names.free.has(quantity)) return false;
    const own = isDivisor ? allWords(quantity.name) : tellingWords(quantity.name);
    return (
      own.some((word) => !known.FILLERS.has(word) && placeOf(word) >= 0) ||
      words.some(
        (word) =>
          word.length > 3 && own.some((each) => each.endsWith(word) && kindOf(word) !== null),
      )
    );
  };
  const isMoney =
    isDivisor &&
    (/^\p{Sc}/u.test(text) ||
      words.some((word) => known.MONEY.has(word) || known.CURRENCY_CODES.has(word)));
  const tries = [
    () => inFull.filter((one) => !inFull.some((other) => isWithin(one, other))),
    () => (isMoney ? names.all.filter(({ name }) => kindOf(name) === "cost") : []),
    () => (isMoney ? [] : names.all.filter(isInPart)),
  ];
  const found = tries.reduce<QuantityColumns[]>((so, next) => (so.length > 0 ? so : next()), []);
  const first = ({ name }: QuantityColumns): number => Math.max(...tellingWords(name).map(placeOf));
  const quantities = preferFree(names, found).sort((a, b) => first(a) - first(b));
  const own = quantities.length === 1 ? keyWords(wordsOf(quantities[0].name)) : [];
  return {
    quantities,
    isTight: own.length > 0 && words.every((word) => own.some((each) => isSameWord(each, word))),
  };
}

/** In an objective, 1,000 is a thousand: nobody writes a factor of 1 so. */
export function readFactor(text: string): number | null {
  const value = readNumberText(plainSigns(text).replace(/^(10{0,2})[.,]000$/, "$1000"));
  return typeof value === "number" ? value : null;
}

export function lexiconOf({ all }: Names, dividers: Iterable<string> = []): Lexicon {
  const spellings = new Map<string, string>();
  const bare = all.map(({ name }) => withoutBrackets(name));
  all.forEach(({ name }, i) => {
    if (bare[i] !== name && bare.indexOf(bare[i]) === bare.lastIndexOf(bare[i]))
      spellings.set(bare[i], name);
  });
  for (const { name } of all) spellings.set(name, name);
  const operators = new Map<string, Operator>(known.SPELLED_OPERATORS);
  for (const word of dividers) operators.set(word, "/");
  return { names: spellings, operators, readNumber: readFactor };
}
