// Gather the columns of each quantity: its ends, its likely value and its spread.
import { leaveOut } from "../../findings";
import { END_NOUNS, INTERVAL_WORDS, LIKELY } from "../../vocabulary/words";
import { hasWord, isLikelyLabel, isSpreadLabel, isSymbol, namesAnEnd } from "../parse/labels";
import { readCell } from "../parse/parse-cell";
import { shorten, wordsOf } from "../parse/text";
import type { Candidate } from "./columns";
import type { Field } from "./header";
import { isFigure, type View } from "./oriented-grid";
import { pairEnds, type QuantityColumns, single, withoutUnits } from "./pair-ends";
import type { Limits } from "./sides";

export function fieldsOf({ low, likely, high, spread }: QuantityColumns): Candidate[] {
  return low === high && !spread
    ? [low]
    : [...new Set([low, likely ?? [], high, spread ?? []].flat())];
}

function checkHeader(view: View, at: Candidate): void {
  const { label, content } = at;
  if (content !== "figures") return;
  if (label === "" || isFigure(readCell(label))) {
    const problem = `A ${view.columnWord} of numbers has no header at ${view.place(at)}${label && `, only ${shorten(label)}`}.`;
    const advice = "Type its name there, such as Profit low, or move it out of the range.";
    const fixes = [{ ...leaveOut(at), label: `Leave the ${view.columnWord} out` }];
    view.refuse("unnamed-column", { problem, advice, at, fixes });
  } else if (/[<>≤≥]/.test(label.replace(/<\/?\w+>/g, ""))) {
    const problem = `${view.subject(at)} has its relation in its header.`;
    const advice = `Put the relation and the limit in a ${view.rowWord} of their own, after the variables.`;
    view.refuse("relation-in-header", { problem, advice, at });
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
      const problem = `${view.subject(spread)} holds a spread, but does not follow a single ${view.columnWord} of estimates.`;
      const advice = `Put it straight after the ${view.columnWord} that it is the spread of. A low and a high need none.`;
      view.refuse("stray-spread", { problem, advice, at: spread, fixes: [leaveOut(spread)] });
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
