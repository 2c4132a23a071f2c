// Stage 7: gather the columns of each quantity: its ends, its likely value and its spread.
import { refusalOf } from "../evidence";
import { hasWord, isLikelyLabel, isSpreadLabel, isSymbol, namesAnEnd } from "../parse/labels";
import { readCell } from "../parse/parse-cell";
import { shorten, wordsOf } from "../parse/text";
import { END_NOUNS, INTERVAL_WORDS, LIKELY } from "../../vocabulary/words";
import type { Field } from "./column-labels";
import type { Candidate } from "./columns";
import { leaveOut } from "./fixes";
import { isFigure, type View } from "./oriented-grid";
import { pairEnds, type QuantityColumns, withoutUnits } from "./pair-ends";
import type { Limits } from "./sides";

export function columnsOf({ low, likely, high, spread }: QuantityColumns): Candidate[] {
  return low === high && !spread
    ? [low]
    : [...new Set([low, likely ?? [], high, spread ?? []].flat())];
}

/** "Profit (B1)", to begin a message. */
export function subjectOf(view: View, { label, row, column }: Field): string {
  return `${shorten(label)}${view.at(row, column)}`;
}

function checkHeader(view: View, field: Candidate): void {
  const { row, column, label, content } = field;
  if (content !== "figures") return;
  if (label === "" || isFigure(readCell(label))) {
    throw refusalOf({
      problem: `A ${view.columnWord} of numbers has no header at ${view.place(row, column)}${label && `, only ${shorten(label)}`}.`,
      advice: "Type its name there, such as Profit low, or move it out of the range.",
      areas: [view.area(row, column)],
      fixes: [{ ...leaveOut(view, field), label: `Leave the ${view.columnWord} out` }],
    });
  }
  if (/[<>≤≥]/.test(label.replace(/<\/?\w+>/g, ""))) {
    throw view.refusal(
      `${subjectOf(view, field)} has its relation in its header.`,
      `Put the relation and the limit in a ${view.rowWord} of their own, after the variables.`,
      [row, column],
    );
  }
}

/** The words of a header besides those for its place in an estimate. */
function stemOf(label: string): string {
  const isPlace = (word: string): boolean =>
    LIKELY.has(word) || END_NOUNS.has(word) || word === "most";
  return wordsOf(withoutUnits(label))
    .filter((word) => !isPlace(word))
    .join(" ");
}

/** "Profit likely" or "Profit" anywhere, or just "Likely" between the two ends or after them. */
export function isLikelyOf(field: Candidate, { name, low, high }: QuantityColumns): boolean {
  const isBetween = (field.column - low.column) * (field.column - high.column) < 0;
  if (isLikelyLabel(field.label))
    return isBetween || field.column === Math.max(low.column, high.column) + 1;
  if (name !== "" && field.label.toLowerCase() === name.toLowerCase()) return true;
  return stemOf(field.label) === stemOf(name) && (isBetween || hasWord(field.label, LIKELY));
}

function withLikely(
  quantities: readonly QuantityColumns[],
  isLimited: (field: Field) => boolean,
): QuantityColumns[] {
  const singles = new Set(quantities.filter(({ by, low }) => by === "single" && !isLimited(low)));
  const taken = new Set<QuantityColumns>();
  const completed = quantities.map((quantity) => {
    const found =
      quantity.by !== "single" && [...singles].find(({ low }) => isLikelyOf(low, quantity));
    if (!found) return quantity;
    singles.delete(found);
    taken.add(found);
    return { ...quantity, likely: found.low };
  });
  return completed.filter((quantity) => !taken.has(quantity));
}

function withSpreads(
  view: View,
  quantities: QuantityColumns[],
  spreads: readonly Candidate[],
  before: ReadonlyMap<Field, Field>,
): QuantityColumns[] {
  for (const spread of spreads) {
    // "Profit ±" belongs to Profit wherever it stands.
    const named = quantities.findIndex(
      ({ name }) => name !== "" && withoutUnits(name) === withoutUnits(spread.label),
    );
    const i = named >= 0 ? named : quantities.findIndex(({ low }) => low === before.get(spread));
    if (quantities[i]?.by === "single" && !quantities[i].spread)
      quantities[i] = { ...quantities[i], spread };
    else if (spread.content !== "empty") {
      throw refusalOf({
        problem: `${subjectOf(view, spread)} holds a spread, but does not follow a single ${view.columnWord} of estimates.`,
        advice: `Put it straight after the ${view.columnWord} that it is the spread of. A low and a high need none.`,
        areas: [view.area(spread.row, spread.column)],
        fixes: [leaveOut(view, spread)],
      });
    }
  }
  return quantities;
}

/** "Small trucks" and "Large trucks" are two constraints, not the ends of one. */
function isSurelyAnEnd(label: string): boolean {
  const last = wordsOf(label).at(-1) ?? "";
  return (
    namesAnEnd(label) ||
    /[a-z](Low|High)$/.test(label) ||
    (last.length > 1 && INTERVAL_WORDS.has(last))
  );
}

/** Every column of numbers is a quantity or a part of one, whether or not it has a limit. */
export function findQuantities(
  view: View,
  free: readonly Candidate[],
  limited: readonly Candidate[],
  limits: Limits,
): QuantityColumns[] {
  for (const field of free) checkHeader(view, field);
  const all = [...free, ...limited].sort((a, b) => a.column - b.column);
  const isLimited = ({ column }: Field): boolean => limits.byColumn.has(column);
  const spreads = free.filter(
    ({ label, content }) => isSpreadLabel(label) || content === "spreads",
  );

  const mayBeEnd = (field: Candidate): boolean =>
    isLimited(field)
      ? !isSymbol(field.label) && field.content !== "empty"
      : !spreads.includes(field);
  const isSure = ({ low, high, by }: QuantityColumns): boolean =>
    by === "single" ||
    !(isLimited(low) || isLimited(high)) ||
    [low, high].every(({ label }) => isSurelyAnEnd(label));
  const single = (field: Candidate): QuantityColumns => ({
    name: field.label,
    low: field,
    high: field,
    by: "single",
  });
  const paired = pairEnds(all.filter(mayBeEnd)).flatMap((each) =>
    isSure(each) ? each : [single(each.low), single(each.high)],
  );
  const quantities = [
    ...withLikely(paired, isLimited),
    ...limited.filter((field) => !mayBeEnd(field)).map(single),
  ].sort((a, b) => Math.min(a.low.column, a.high.column) - Math.min(b.low.column, b.high.column));
  const before = new Map(spreads.map((spread) => [spread, all[all.indexOf(spread) - 1]]));
  return withSpreads(view, quantities, spreads, before);
}
