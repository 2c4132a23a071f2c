// Columns of numbers that have no limit and that no formula names: are they quantities at all?
import type { Fix } from "../../../grid/fix";
import { type Doubt, edit, leaveOut, setCell } from "../../findings";
import * as known from "../../vocabulary/words";
import { makeBound, strayFixes } from "../layout/fixes";
import type { Field } from "../layout/header";
import type { View } from "../layout/oriented-grid";
import { type QuantityColumns, statedEnd } from "../layout/pair-ends";
import {
  hasWord,
  headOf,
  isMoney,
  kindOf,
  quantityWords,
  relationOfNoun,
  splitBound,
} from "../parse/labels";
import { isPer, keyOf, listOf, shorten, withoutBrackets, wordsOf } from "../parse/text";
import type { Setting } from "./setting";

export interface Sorted {
  /** Those that may be in the objective. */
  readonly quantities: QuantityColumns[];
  readonly bounds: Partial<Record<"min" | "max", Field>>;
  readonly notes: Field[];
  /** Of the bounds, those that the header only suggests. */
  readonly guessed: Field[];
  /** Of the notes, those whose cells look like figures. */
  readonly likeFigures: QuantityColumns[];
}

/** Years, and the numbers that Excel keeps for dates from 1954 to 2119. */
const DATE_RANGES = [
  [1900, 2200],
  [20_000, 80_000],
];

export function isPlainColumn({ by, spread, formula }: QuantityColumns): boolean {
  return by === "single" && !spread && !formula;
}

function isIdentifier({ view, rows }: Setting, { label, column }: Field): boolean {
  const key = keyOf(label);
  if (known.IDENTIFIERS.has(key) || known.RANKS.has(key) || label.trim() === "#") return true;
  if (quantityWords(label).length > 0 || relationOfNoun(label)) return false;
  const values = rows.variables.map((row) => view.read(row, column));
  const head = headOf(label);
  const isWithin = ([least, most]: number[]): boolean =>
    values.every(
      (value) => value === null || (typeof value === "number" && value >= least && value <= most),
    );
  if (head.some((word) => known.DATES.has(word))) return DATE_RANGES.some(isWithin);
  // "Item no" and "Código de barras", but not "No of staff" or "Quality index".
  const [first, last] = [head[0], head.at(-1)!];
  const isCode = (word: string): boolean => known.IDENTIFIERS.has(word);
  return (
    values.every((value) => value === null || Number.isInteger(value)) &&
    (isCode(last) || (isCode(first) && first.length > 2 && !known.NAME_HEADERS.has(first)))
  );
}

interface SuggestedBound {
  readonly bound: "min" | "max" | "unclear";
  /** "Max sales" says so. "Max hours" has the word, but may count something else than units. */
  readonly by: "phrase" | "word" | "noun";
}

/** The bound that a header such as "Capacity" or "Max sales" suggests. */
function boundOf({ label }: Field, isOnlyEnd: boolean): SuggestedBound | null {
  const [said, rest] = splitBound(keyOf(statedEnd(label) ? label : withoutBrackets(label)));
  const isAmount = (word: string): boolean =>
    isPer(word) ||
    [known.AMOUNTS, known.BOUND_NOUNS, known.LIMIT_NOUNS, known.PERIODS].some((words) =>
      words.has(word),
    );
  if (said && rest.every(isAmount)) return { bound: said, by: "phrase" };
  if (said) {
    const isLoneEnd =
      statedEnd(label) !== null && isOnlyEnd && !isMoney(label) && !/\d/.test(label);
    return isLoneEnd ? { bound: said, by: "word" } : null;
  }
  const relation =
    kindOf(label) === null || rest.some((word) => known.AMOUNTS.has(word))
      ? relationOfNoun(label)
      : null;
  const isBudget = hasWord(label, known.BUDGETS);
  if (!relation || isBudget || (relation === ">=" && rest.length > 1)) return null;
  return {
    bound: relation === "unclear" ? relation : relation === "<=" ? "max" : "min",
    by: "noun",
  };
}

export function isMinAndMax({ by, low }: QuantityColumns): boolean {
  return by === "words" && splitBound(keyOf(low.label))[0] !== null;
}

/** "Min weight" and "Max weight", unless they are money, or another pair is worded the same way. */
export function mayBeBounds(
  { lacking }: Setting,
  pair: QuantityColumns,
  all: readonly QuantityColumns[],
): boolean {
  const isWorded = (each: QuantityColumns): boolean =>
    isMinAndMax(each) &&
    each.low.label.startsWith(each.name) === pair.low.label.startsWith(pair.name);
  if (lacking.length < 2 || !isMinAndMax(pair) || pair.likely || pair.low.isStated) return false;
  if (hasWord(pair.name, known.AMOUNTS) && !isMoney(pair.name)) return true;
  return (
    (!isMoney(pair.name) || hasWord(pair.name, known.AMOUNTS)) && all.filter(isWorded).length === 1
  );
}

/** The fix for two columns such as "Early cost" and "Late cost", where each row has them in order. */
export function asEnds({ view, rows }: Setting, quantities: readonly QuantityColumns[]): Fix[] {
  return quantities.flatMap((one, i) => {
    const other = quantities[i + 1];
    if (!other || !isPlainColumn(one) || !isPlainColumn(other)) return [];
    const [word] = quantityWords(one.name);
    const name = one.name.split(" ").find((each) => word && quantityWords(each)[0] === word);
    if (!name || quantityWords(other.name)[0] !== word) return [];
    const isAtMost = (a: Field, b: Field): boolean =>
      rows.valued.every(
        (row) => Number(view.read(row, a.column)) <= Number(view.read(row, b.column)),
      );
    const [low, high] = isAtMost(one.low, other.low) ? [one.low, other.low] : [other.low, one.low];
    const stem = name[0].toUpperCase() + name.slice(1);
    const edits = [edit(low, `${stem} low`), edit(high, `${stem} high`)];
    const label = `${listOf([low.label, high.label])} are a low and a high`;
    return isAtMost(low, high) ? { label, edits } : [];
  });
}

/** The fix for a pair such as "Min sales" and "Max sales", if the table has no bounds yet. */
export function asBounds({ lacking }: Setting, pair: QuantityColumns): Fix[] {
  if (!(isMinAndMax(pair) || (pair.by === "words" && pair.name === "")) || lacking.length < 2)
    return [];
  const edits = [makeBound(pair.low, "min"), makeBound(pair.high, "max")].flatMap(
    (fix) => fix.edits,
  );
  return [{ label: "They are bounds", edits }];
}

export function strayDoubt(
  { view, lacking }: Setting,
  { low: at }: QuantityColumns,
): Doubt & { fixes: Fix[] } {
  const problem = `${view.subject(at)} is a ${view.columnWord} of numbers that is neither part of the objective nor a constraint.`;
  if (!hasWord(at.label, known.SPREADS)) {
    const advice = `Give it a relation and a limit, call it Min, Max or Notes, or move it out of the range.`;
    return { problem, advice, at, fixes: strayFixes(at, lacking) };
  }
  const advice = `If it is the spread of the estimates before it, call it ± or ± %. Else call it Notes.`;
  const as = (what: string, to: string): Fix =>
    setCell(`${shorten(at.label)} is ± ${what}`, at, to);
  return { problem, advice, at, fixes: [as("a share", "± %"), as("an amount", "±"), leaveOut(at)] };
}

/** 2 for a column with figures, 1 for one whose header says that it should have some, else 0. */
function weightOf({ name, low, high, by, spread }: QuantityColumns): number {
  if (low.content === "figures" || high.content === "figures") return 2;
  if (low.content === "units" && (isMoney(name) || by !== "single" || spread)) return 2;
  if (low.content === "units") return 0;
  return low.content !== "empty" ||
    by !== "single" ||
    (isMoney(name) && wordsOf(withoutBrackets(name)).length === 1)
    ? 1
    : 0;
}

/** An empty column beside the objective's only quantity may be its denominator, not yet typed. */
function checkNotForgotten(view: View, at: Field, kept: readonly QuantityColumns[]): void {
  const isBeside = ({ column }: Field): boolean => Math.abs(column - at.column) === 1;
  if (!kept.some(({ low, high }) => isBeside(low) || isBeside(high))) return;
  const problem = `${view.subject(at)} has no numbers.`;
  const advice = "Fill it in if it is a part of the objective. If not, remove it or call it Notes.";
  view.refuse("empty-quantity", { problem, advice, at, fixes: [leaveOut(at)] });
}

/** `needed` is how many of them the objective may yet take: none where it is spelled. */
export function sortSpareColumns(
  setting: Setting,
  spare: readonly QuantityColumns[],
  needed: 0 | 2,
  all = spare,
): Sorted {
  const { view, lacking } = setting;
  const sorted: Sorted = { quantities: [], bounds: {}, notes: [], guessed: [], likeFigures: [] };
  // As the only column of numbers, Rank is what the table is about.
  const isOnlyOne = needed > 0 && spare.filter((each) => weightOf(each) === 2).length === 1;
  const countsNothing = (each: QuantityColumns): boolean =>
    isPlainColumn(each) &&
    !each.low.isStated &&
    isIdentifier(setting, each.low) &&
    !(isOnlyOne && known.RANKS.has(keyOf(each.name)));
  const counted = spare.filter((each) => !countsNothing(each));
  const filled = counted.filter((each) => weightOf(each) === 2);
  // Two ends without a partner may be a pair with a typing error, and so may "Km" and "Km max".
  const ends = counted.filter((each) => isPlainColumn(each) && statedEnd(each.name) !== null);
  const isOnlyEnd = (end: QuantityColumns): boolean =>
    ends.length === 1 &&
    (needed === 0 || filled.length > 1) &&
    !spare.some(({ name }) => keyOf(name) === splitBound(keyOf(end.name))[1].join(" "));
  const boundFor = (each: QuantityColumns): SuggestedBound | null =>
    isPlainColumn(each) && !each.low.isStated ? boundOf(each.low, isOnlyEnd(each)) : null;
  const others = filled.filter((each) => !boundFor(each));
  for (const quantity of spare) {
    const field = quantity.low;
    const isFilledIn = field.content === "figures" || field.content === "units";
    const suggested = isFilledIn && boundFor(quantity);
    // As the second of two columns, Capacity is the denominator by the rule.
    const isSecondByRule =
      needed > 0 &&
      others.length < 2 &&
      field.content === "figures" &&
      suggested &&
      suggested.by === "noun" &&
      filled.length <= 2;
    const isSpare = needed === 0 || others.length > 2;
    const isFirstBound = !sorted.bounds.min && !sorted.bounds.max;
    if (!counted.includes(quantity)) sorted.notes.push(field);
    else if (isSpare && isFirstBound && isFilledIn && mayBeBounds(setting, quantity, all)) {
      Object.assign(sorted.bounds, { min: field, max: quantity.high });
      sorted.guessed.push(field, quantity.high);
    } else if (
      suggested &&
      suggested.bound !== "unclear" &&
      !isSecondByRule &&
      lacking.includes(suggested.bound) &&
      !sorted.bounds[suggested.bound]
    ) {
      sorted.bounds[suggested.bound] = field;
      if (suggested.by !== "phrase") sorted.guessed.push(field);
    } else if (
      filled.includes(quantity) ||
      suggested ||
      (weightOf(quantity) === 1 && others.length < needed)
    ) {
      sorted.quantities.push(quantity);
    } else {
      sorted.notes.push(...new Set([field, quantity.high]));
      if (others.length < needed && field.content === "empty")
        checkNotForgotten(view, field, filled);
      const isLikeFigures =
        field.content === "units" ||
        (field.content === "doubtful" && statedEnd(field.label) !== null);
      if (isLikeFigures) sorted.likeFigures.push(quantity);
    }
  }
  return sorted;
}
