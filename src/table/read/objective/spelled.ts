// The objective where the argument, the corner or a title spells it.
import { namesIn } from "../../../statement/statement";
import type { Refusal } from "../../findings";
import { ALONE, AVERAGES, FILLERS, HOURS } from "../../vocabulary/words";
import { cellOfText, type GoalText, isAboutGoal, splitGoal } from "../layout/goal";
import type { QuantityColumns } from "../layout/pair-ends";
import { hasWord, kindOf, relationOfNoun } from "../parse/labels";
import { isUnit, listNames, shorten, wordsOf } from "../parse/text";
import { likelyObjectives } from "./by-rule";
import {
  type Formula,
  interpret,
  type Interpretation,
  type Phrase,
  type Prose,
  ratioNamedIn,
} from "./interpret";
import { type Names, renamings } from "./names";
import { isUpsideDown } from "./order";
import { isLimited, quoted, type Setting, spell } from "./setting";
import { asEnds, isPlainColumn, mayBeBounds } from "./spare-columns";

/** A text about the goal, with what it says of the quantities. */
export type Sourced<Kind = Interpretation> = Kind & { readonly source: GoalText };

export function namesOf(setting: Setting, quantities: readonly QuantityColumns[]): Names {
  const free = new Set(quantities.filter((each) => !isLimited(setting, each)));
  const byName = new Map<string, QuantityColumns>();
  for (const quantity of [...free, ...quantities]) {
    const key = quantity.name.toLowerCase();
    const isHeading =
      quantity.low.content === "empty" && !free.has(quantity) && isPlainColumn(quantity);
    if (key !== "" && !isHeading && !byName.has(key)) byName.set(key, quantity);
  }
  return {
    all: [...byName.values()],
    free,
    inputs: new Set(setting.inputs.map(({ name }) => name)),
  };
}

export function quantitiesIn({ expression }: Formula, { all }: Names): QuantityColumns[] {
  return namesIn(expression).map((name) => all.find((each) => each.name === name)!);
}

/** A title without a goal may be about anything: "Benefit-cost", "Hours per unit". */
function titleSpells(
  setting: Setting,
  text: string,
  meaning: Interpretation,
  names: Names,
): boolean {
  if (meaning.kind !== "formula" || /^\p{L}+-\p{L}+$/u.test(text)) return false;
  const [top, bottom] = quantitiesIn(meaning, names);
  if (!bottom || !names.free.has(top) || isUpsideDown(setting, top, bottom)) return false;
  return (
    names.free.has(bottom) ||
    !wordsOf(bottom.name).every((word) => FILLERS.has(word) || (isUnit(word) && !HOURS.has(word)))
  );
}

/** The first text that names a quantity, else the first that describes the objective. */
export function findObjectiveText(
  setting: Setting,
  texts: readonly GoalText[],
  quantities: readonly QuantityColumns[],
): Sourced | null {
  let names: Names | undefined;
  let description: Sourced | null = null;
  const headers = quantities.map(({ name }) => name);
  const hasGoal = (each: GoalText): boolean => each.from !== "title" || isAboutGoal(each, headers);
  for (const source of [...texts.filter(hasGoal), ...texts.filter((each) => !hasGoal(each))]) {
    const [, text] = splitGoal(source.text);
    if (text === "") continue;
    const found = interpret(text, (names ??= namesOf(setting, quantities)));
    const named =
      found.kind !== "prose" || [found.above, found.below].some((each) => each?.quantities.length);
    const isAboutIt =
      isAboutGoal(source, headers) ||
      (source.from === "title"
        ? titleSpells(setting, text, found, names)
        : found.kind === "formula" || (named && (/[/÷]/.test(text) || hasWord(text, ALONE))));
    if (!isAboutIt) continue;
    if (named || source.from === "argument") return { ...found, source };
    description ??= { ...found, source };
  }
  return description;
}

/** "average Points" is the points for each unit of all the items, unless a column is called so. */
export function asksForAverage(text: string, named: readonly QuantityColumns[]): boolean {
  const own = named.flatMap(({ name }) => wordsOf(name));
  return wordsOf(text.replace(/^.*[=＝]/, "")).some(
    (word) => AVERAGES.has(word) && !own.includes(word),
  );
}

/** The quantity that is the whole objective. Null where "Maximize profit" may mean Profit / Cost. */
export function namedAlone(
  setting: Setting,
  { source, above, below }: Sourced<Prose>,
  free: readonly QuantityColumns[],
): QuantityColumns | null {
  const { text, quantities, isTight } = above;
  if (below || quantities.length !== 1) return null;
  const [named] = quantities;
  // "Min weight" and "Max weight" are no denominator beside a quantity that the goal names.
  const others = free.filter(
    (each) =>
      each.low !== named.low &&
      !(mayBeBounds(setting, each, free) && !each.low.label.startsWith(each.name)),
  );
  const isWeighty = (each: QuantityColumns): boolean =>
    each.low.content === "figures" && (!isPlainColumn(each) || kindOf(each.name) !== null);
  const isAverage = asksForAverage(text, quantities);
  // "Minimize average cost" over Cost and Output is their ratio.
  const isRatio =
    !isLimited(setting, named) &&
    others.filter(({ low }) => low.content === "figures" && !relationOfNoun(low.label)).length ===
      1;
  if (isAverage) return isRatio ? null : named;
  if (ratioNamedIn(text, quantities)) return null;
  if (isLimited(setting, named) || named.isPart) return isTight ? named : null;
  const isSaid = source.from === "argument" || hasWord(text, ALONE);
  return isSaid || (others.length === 0 && isTight) || free.filter(isWeighty).length > 2
    ? named
    : null;
}

/** The side of a description that could mean more than one quantity. */
export function vaguePhrase({ above, below }: Prose): Phrase | null | undefined {
  return [above, below].find((each) => each && each.quantities.length > 1);
}

export function unreadableObjective(setting: Setting, found: Sourced, names: Names): Refusal {
  const { view } = setting;
  const { source } = found;
  const at = cellOfText(source);
  const renamed = found.kind === "fault" ? renamings(splitGoal(source.text)[1], names) : [];
  const fixes = [
    ...renamed.map(({ label, text }) => ({ ...spell(setting, text)[0], label })),
    ...(renamed.length > 0 ? [] : spell(setting, ...likelyObjectives(setting, [...names.free]))),
    ...asEnds(setting, [...names.free]),
  ];
  if (found.kind === "fault") {
    const problem = `The objective${at.length > 0 ? view.at(source) : ""} ${found.fault.problem}`;
    return view.refusal("objective-fault", { problem, advice: found.fault.fix, at, fixes });
  }
  const vague = found.kind === "prose" && vaguePhrase(found);
  const problem = vague
    ? `${quoted(setting, source)} does not say how "${shorten(vague.text)}" is made of ${listNames(vague.quantities)}.`
    : `${quoted(setting, source)} does not spell an objective with the table's names.`;
  const start = at.length > 0 ? "Spell it as" : 'Use "max" or "min", alone or before';
  const advice = `${start} a formula of ${listNames(names.all, 12)}.`;
  return view.refusal("objective-not-spelled", { problem, advice, at, fixes });
}
