// Which quantity is the numerator: the first, unless a header, the corner or a title says otherwise.
import type { QuantityColumns } from "./pair-ends";
import type { Statement } from "./goal";
import { isUnit, listOf, shorten, singular, wordsOf } from "../parse/text";
import type { View } from "./oriented-grid";
import { DIVIDING_WORDS, GOAL_NOUN, GOAL_VERB, PARTS } from "../vocabulary/english";

type Order = "as typed" | "swapped";

const OTHER_OPERATOR = /[-−–+*×]|\b(?:minus|less|plus|times)\b/i;

const isDivider = (word: string): boolean => DIVIDING_WORDS.has(word);

/** The words that set a name apart: its units count only if it has nothing else. */
function nameWords(name: string): string[] {
  const words = wordsOf(name).filter((word) => !isDivider(word));
  const telling = words.filter((word) => !isUnit(word));
  return (telling.length > 0 ? telling : words).map(singular);
}

function mentions(words: readonly string[], name: string): number {
  return nameWords(name).filter((word) => words.includes(word)).length;
}

function hasGoal(text: string): boolean {
  return wordsOf(text).some((word) => GOAL_VERB.test(word) || GOAL_NOUN.test(word));
}

/** A title speaks of the ratio only with a goal: "Cost / benefit study" does not. */
function aboutTheRatio(statements: readonly Statement[]): Statement[] {
  return statements.filter(({ from, text }) => from === "corner" || hasGoal(text));
}

export function isNamedIn(statements: readonly Statement[], name: string): boolean {
  const words = nameWords(name);
  return aboutTheRatio(statements).some(
    ({ text }) => words.length > 0 && mentions(wordsOf(text).map(singular), name) === words.length,
  );
}

/** Each way to cut a text into what is above the line and what is below. */
function cutsOf(text: string): [above: string[], below: string[]][] {
  const divider = new RegExp(`[/÷⁄∕]|\\b(${[...DIVIDING_WORDS].join("|")})\\b|:`, "gi");
  text = text.replace(/(goal|objective|ize|ise|max|min) ?:/gi, "$1 ");
  return [...text.slice(0, 400).matchAll(divider)].map(({ index, 0: found }) => [
    wordsOf(text.slice(0, index)).map(singular),
    wordsOf(text.slice(index + found.length)).map(singular),
  ]);
}

/** The order in which a text names both quantities around a dividing line, if it does. */
function spelledOrder(text: string, first: string, second: string): Order | null {
  const cuts = cutsOf(text);
  const fit = (top: string, bottom: string): number =>
    Math.max(0, ...cuts.map(([above, below]) => mentions(above, top) * mentions(below, bottom)));
  const lead = fit(first, second) - fit(second, first);
  return lead === 0 ? null : lead > 0 ? "as typed" : "swapped";
}

/** Whether a text that names just one quantity puts it on the other side, as "Minimize cost" can. */
function contradicts(text: string, top: string, bottom: string): boolean {
  const [above, below] = cutsOf(text).at(-1) ?? [wordsOf(text).map(singular), []];
  const all = [...above, ...below];
  if (mentions(all, top) > 0 === mentions(all, bottom) > 0) return false;
  return mentions(above, bottom) > 0 || (mentions(below, top) > 0 && mentions(above, top) === 0);
}

/** Whether a text adds, subtracts or multiplies the two, as in "Profit - Cost". */
function combinesOtherwise(text: string, first: string, second: string): boolean {
  // "Benefit-cost ratio" has a hyphen, not a minus.
  const formula = /ratio/i.test(text) ? text.replace(/(\p{L})[-–](?=\p{L})/gu, "$1 ") : text;
  const marked = [first, second].reduce(
    (rest, name) => rest.replace(name, wordsOf(name).join(" ")),
    formula,
  );
  return marked.split(/[/÷]/).some((side) => {
    const terms = side.split(OTHER_OPERATOR).map((term) => wordsOf(term).map(singular));
    const leads = terms.map((term) => Math.sign(mentions(term, first) - mentions(term, second)));
    return leads.some((lead, i) => lead * leads[i + 1] < 0 && !terms[i + 1].some(isDivider));
  });
}

function partOf({ name }: QuantityColumns): "numerator" | "denominator" | undefined {
  const words = wordsOf(name);
  // "Num workers" is a count.
  return PARTS.get(
    words.find((word) => PARTS.has(word) && (word.length > 3 || words.length === 1)) ?? "",
  );
}

function orderByHeaders(view: View, quantities: readonly QuantityColumns[]): Order | null {
  const [first, second] = quantities.map(partOf);
  if (first === undefined && second === undefined) return null;
  if (first !== second && (quantities.length === 2 || first === "numerator")) {
    return first === "denominator" || second === "numerator" ? "swapped" : "as typed";
  }
  const { row, column, label } = quantities[0].low;
  throw view.refusal(
    `The table has ${shorten(label)}${view.at(row, column)} but no ${first === "numerator" ? "denominator" : "numerator"}.`,
    "Name one quantity Numerator and the other Denominator.",
    [row, column],
  );
}

function orderByStatement(
  view: View,
  statement: Statement,
  names: readonly string[],
  byHeaders: Order | null,
): Order | null {
  const { text, row, column } = statement;
  if (names.length === 2 && combinesOtherwise(text, names[0], names[1])) {
    throw view.refusal(
      `"${shorten(text)}"${view.at(row, column)} is not one quantity divided by another.`,
      `Work out the sum or difference in ${view.columnWord}s of its own, and name only those here.`,
      [row, column],
    );
  }
  const spelled = names.length === 2 ? spelledOrder(text, names[0], names[1]) : null;
  if (spelled && spelled === (byHeaders ?? spelled)) return spelled;
  const words = wordsOf(text).map(singular);
  const isRelevant = hasGoal(text) || names.some((name) => mentions(words, name) > 0);
  const hasSlash = /[/÷]/.test(
    names.reduce((rest, name) => rest.replace(name, ""), text).replace(/\([^()]*\)/g, ""),
  );
  // Headers such as cL or Numerator leave the corner free to describe the ratio in its own words.
  const areSymbols =
    names.length === 2 && names.every((name) => name.length <= 1 || PARTS.has(name.toLowerCase()));
  const isMisspelled = statement.from === "corner" && hasSlash && isRelevant && !areSymbols;
  const isContrary =
    names.length === 2 && !byHeaders && hasGoal(text) && contradicts(text, names[0], names[1]);
  if (!spelled && !isMisspelled && !isContrary) return null;
  const example =
    names.length === 2
      ? `${shorten(names[0])} / ${shorten(names[1])} or ${shorten(names[1])} / ${shorten(names[0])}`
      : "";
  throw view.refusal(
    `"${shorten(text)}"${view.at(row, column)} does not match the ${view.columnWord}s of the ratio: ${listOf(names)}.`,
    example
      ? `Spell the ratio in the corner with those names, after the goal: ${example}.`
      : `Add the denominator as a ${view.columnWord} without a relation, or leave it out of the corner.`,
    [row, column],
  );
}

/** The numerator, then the denominator if there is one, each with a name. */
export function orderQuantities(
  view: View,
  quantities: readonly QuantityColumns[],
  statements: readonly Statement[],
): QuantityColumns[] {
  const names = quantities.map(({ name }) => name);
  const byHeaders = orderByHeaders(view, quantities);
  let order: Order | null = null;
  for (const statement of aboutTheRatio(statements)) {
    order ??= orderByStatement(view, statement, names, byHeaders);
  }
  const ordered = (order ?? byHeaders) === "swapped" ? [...quantities].reverse() : quantities;
  const standIns = quantities.length === 2 ? ["Numerator", "Denominator"] : ["Objective"];
  return ordered.map((quantity, i) => ({ ...quantity, name: quantity.name || standIns[i] }));
}
