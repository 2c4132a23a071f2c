// Which quantity some words mean. "hour" finds "Labour (h)", and "total profit" finds "Profit low".
import { parseExpression } from "../../../statement/expression";
import type { Lexicon, Operator } from "../../../statement/tokens";
import { anyOf } from "../../vocabulary/spelling";
import * as known from "../../vocabulary/words";
import type { QuantityColumns } from "../layout/pair-ends";
import { headOf, kindOf } from "../parse/labels";
import { plainSigns, readNumberText } from "../parse/numbers";
import { isUnit, remembered, shorten, singular, withoutBrackets, wordsOf } from "../parse/text";
import { unitInHeader } from "../parse/units";

/** The quantities that an expression may name. Of two with one name, the one without a limit. */
export interface Names {
  readonly all: readonly QuantityColumns[];
  /** Those without a limit. */
  readonly free: ReadonlySet<QuantityColumns>;
  readonly inputs?: ReadonlySet<string>;
}

export interface Match {
  /** In the order of the words. More than one means that the words do not settle it. */
  readonly quantities: readonly QuantityColumns[];
  /** Whether the words say nothing but the name. */
  readonly isTight: boolean;
  /** Whether the words and the name share a part, but each has more: "labour cost" and "Fuel cost". */
  readonly isGuess?: boolean;
}

const HOUR = "hour";
/** "Arbeitsstunden" */
const ENDS_IN_HOURS = new RegExp(`(${anyOf([...known.HOURS].filter((word) => word.length > 3))})$`);

function keyWords(words: readonly string[]): string[] {
  return words.map((word) => (known.HOURS.has(word) ? HOUR : singular(word)));
}

/** The words that set a name apart: its units count only if it has nothing else. */
const tellingWords = remembered((name): readonly string[] => {
  const words = headOf(name);
  const telling = words.filter((word) => !isUnit(word) && !known.FILLERS.has(word));
  return keyWords(telling.length > 0 ? telling : words);
});

/** Whether two names differ only in their units and fillers, as "cost" and "Unit cost ($)" do. */
export function isSameName(one: string, other: string): boolean {
  return tellingWords(one).join() === tellingWords(other).join();
}

function allWords(name: string): string[] {
  const words = [...headOf(name), ...wordsOf(unitInHeader(name).split(/\/|per /)[0])];
  return keyWords(words.some((word) => ENDS_IN_HOURS.test(word)) ? [...words, HOUR] : words);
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

/** Only a divisor may match a constraint by a part of its name, as "per hour" does "Oven hours". */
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
  const isIn = (word: string, { name }: QuantityColumns): boolean =>
    allWords(name).some(
      (each) => isSameWord(each, word) || (kindOf(word) !== null && each.endsWith(word)),
    );
  const open = names.all.filter((each) => isDivisor || names.free.has(each));
  const sharesMoney = (quantity: QuantityColumns): boolean =>
    words.some((word) => ![null, "effort"].includes(kindOf(word)) && isIn(word, quantity));
  const isMoney =
    isDivisor &&
    (/^\p{Sc}/u.test(text) ||
      words.some((word) => known.MONEY.has(word) || known.CURRENCY_CODES.has(word)));
  const tries = [
    () => inFull.filter((one) => !inFull.some((other) => isWithin(one, other))),
    () => (isMoney ? names.all.filter(({ name }) => kindOf(name) === "cost") : []),
    () =>
      open.filter(
        (each) => !isMoney && words.length > 0 && words.every((word) => isIn(word, each)),
      ),
  ];
  const sure = tries.reduce<QuantityColumns[]>((so, next) => (so.length > 0 ? so : next()), []);
  const found =
    sure.length > 0
      ? sure
      : [...names.free].filter((each) => each.name !== "" && sharesMoney(each));
  const first = ({ name }: QuantityColumns): number => Math.max(...tellingWords(name).map(placeOf));
  const quantities = preferFree(names, found).sort((a, b) => first(a) - first(b));
  const own = quantities.length === 1 ? keyWords(wordsOf(quantities[0].name)) : [];
  return {
    quantities,
    isGuess: sure.length === 0,
    isTight: own.length > 0 && words.every((word) => own.some((each) => isSameWord(each, word))),
  };
}

/** In an objective, 1,000 is a thousand: nobody writes a factor of 1 so. */
function readFactor(text: string): number | null {
  const value = readNumberText(plainSigns(text).replace(/^(10{0,2})[.,]000$/, "$1000"));
  return typeof value === "number" ? value : null;
}

export function lexiconOf({ all, inputs }: Names, dividers: Iterable<string> = []): Lexicon {
  const spellings = new Map<string, string>();
  const bare = all.map(({ name }) => withoutBrackets(name));
  all.forEach(({ name }, i) => {
    if (bare[i] !== name && bare.indexOf(bare[i]) === bare.lastIndexOf(bare[i]))
      spellings.set(bare[i], name);
  });
  for (const name of inputs ?? []) spellings.set(withoutBrackets(name), name);
  for (const name of [...all.map(({ name }) => name), ...(inputs ?? [])]) spellings.set(name, name);
  const operators = new Map<string, Operator>(known.SPELLED_OPERATORS);
  for (const word of dividers) operators.set(word, "/");
  return { names: spellings, inputs, operators, readNumber: readFactor };
}

/** A formula with each name that it may mean in place of its one unknown name, likeliest first. */
export function renamings(formula: string, names: Names): { label: string; text: string }[] {
  const { named, unknown } = parseExpression(formula, lexiconOf(names));
  if (unknown.length !== 1 || named.length === 0) return [];
  const [old] = unknown;
  const fit = (each: QuantityColumns): number =>
    2 * Number(kindOf(each.name) === kindOf(old)) + Number(names.free.has(each));
  const start = formula.search(/[=＝]/) + 1;
  const rename = ({ name }: QuantityColumns): { label: string; text: string } => ({
    label: `Use ${shorten(name)} for ${shorten(old)}`,
    text: formula.slice(0, start) + formula.slice(start).replaceAll(old, () => name),
  });
  const open = names.all.filter((each) => !named.includes(each.name) && fit(each) > 0);
  const renamed = open
    .sort((a, b) => fit(b) - fit(a))
    .slice(0, 3)
    .map(rename);
  return renamed.filter(({ text }) => parseExpression(text, lexiconOf(names)).expression);
}
