// The objective where the argument, the corner or a title spells it.
import { namesIn, type SpelledObjective } from "../../../statement/statement";
import { refusalOf } from "../evidence";
import { leaveOut } from "../layout/fixes";
import { isAboutGoal, type Saying, splitGoal } from "../layout/goal";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { hasWord, kindOf, relationOfNoun } from "../parse/labels";
import { isUnit, listOf, shorten, wordsOf } from "../parse/text";
import { ALONE, AMOUNTS, FILLERS, HOURS } from "../../vocabulary/words";
import { ratioNamedIn } from "./agreement";
import { checkDistinct, checkNoLoneEnd, likelyObjectives } from "./by-rule";
import { isUpsideDown, partOf } from "./order";
import { type Described, interpret, type Meaning, type Spelled } from "./interpret";
import type { Names } from "./names";
import {
  alone,
  hasFixedSum,
  isLimited,
  joined,
  quoted,
  sayingAreas,
  type Setting,
  spell,
} from "./setting";
import {
  asBounds,
  isMinAndMax,
  isPlainColumn,
  type Sorted,
  sortSpareColumns,
  strayDoubt,
} from "./spare-columns";

export interface Choice extends Omit<Sorted, "quantities"> {
  readonly objective: SpelledObjective;
  /** All of the table's, with or without a limit. */
  readonly quantities: readonly QuantityColumns[];
}

export interface Said<Kind extends Meaning = Meaning> {
  readonly saying: Saying;
  readonly meaning: Kind;
}

export function namesOf(setting: Setting, quantities: readonly QuantityColumns[]): Names {
  const free = new Set(quantities.filter((each) => !isLimited(setting, each)));
  const byName = new Map<string, QuantityColumns>();
  for (const quantity of [...free, ...quantities]) {
    const key = quantity.name.toLowerCase();
    const isHeading =
      quantity.low.content === "empty" && !free.has(quantity) && isPlainColumn(quantity);
    if (key !== "" && !isHeading && !byName.has(key)) byName.set(key, quantity);
  }
  return { all: [...byName.values()], free };
}

const headersOf = (quantities: readonly QuantityColumns[]): string[] =>
  quantities.map(({ name }) => name);

function quantitiesIn(
  { expression }: Pick<Spelled, "expression">,
  { all }: Names,
): QuantityColumns[] {
  return namesIn(expression).map((name) => all.find((each) => each.name === name)!);
}

/** A title without a goal may be about anything: "Benefit-cost", "Hours per unit". */
function titleSpells(setting: Setting, text: string, meaning: Meaning, names: Names): boolean {
  if (meaning.kind !== "spelled" || /^\p{L}+-\p{L}+$/u.test(text)) return false;
  const [top, bottom] = quantitiesIn(meaning, names);
  if (!bottom || !names.free.has(top) || isUpsideDown(setting, top, bottom)) return false;
  return (
    names.free.has(bottom) ||
    !wordsOf(bottom.name).every((word) => FILLERS.has(word) || (isUnit(word) && !HOURS.has(word)))
  );
}

/** The first saying that names a quantity, else the first that describes the objective. */
export function findSaid(
  setting: Setting,
  sayings: readonly Saying[],
  quantities: readonly QuantityColumns[],
): Said | null {
  let names: Names | undefined;
  let description: Said | null = null;
  const hasGoal = (saying: Saying): boolean =>
    saying.from !== "title" || isAboutGoal(saying, headersOf(quantities));
  for (const saying of [...sayings.filter(hasGoal), ...sayings.filter((each) => !hasGoal(each))]) {
    const [, text] = splitGoal(saying.text);
    if (text === "") continue;
    const meaning = interpret(text, (names ??= namesOf(setting, quantities)));
    const named =
      meaning.kind !== "described" ||
      [meaning.above, meaning.below].some((part) => part?.quantities.length);
    const isAboutIt =
      isAboutGoal(saying, headersOf(quantities)) ||
      (saying.from === "title"
        ? titleSpells(setting, text, meaning, names)
        : meaning.kind === "spelled" || (named && (/[/÷]/.test(text) || hasWord(text, ALONE))));
    if (!isAboutIt) continue;
    if (named || saying.from === "argument") return { saying, meaning };
    description ??= { saying, meaning };
  }
  return description;
}

/** The quantity that is the whole objective. Null where "Maximize profit" may mean Profit / Cost. */
export function namedAlone(
  setting: Setting,
  { saying, meaning }: Said<Described>,
  free: readonly QuantityColumns[],
): QuantityColumns | null {
  const { text, quantities, isTight } = meaning.above;
  if (meaning.below || quantities.length !== 1 || ratioNamedIn(meaning.above)) return null;
  const [named] = quantities;
  if (isLimited(setting, named)) return isTight ? named : null;
  const isWeighty = (each: QuantityColumns): boolean =>
    each.low.content === "figures" && (!isPlainColumn(each) || kindOf(each.name) !== null);
  const isOnlyOne = free.length === 1 && isTight;
  return saying.from === "argument" ||
    hasWord(text, ALONE) ||
    isOnlyOne ||
    free.filter(isWeighty).length > 2
    ? named
    : null;
}

export function refuseFault(setting: Setting, { saying, meaning }: Said, names: Names): Error {
  const objectives = likelyObjectives(setting, [...names.free]);
  const own = listOf(names.all.map(({ name }) => name));
  const vague =
    meaning.kind === "described" &&
    [meaning.above, meaning.below].find((part) => part && part.quantities.length > 1);
  const cause = vague
    ? `does not say how "${shorten(vague.text)}" is made of ${listOf(
        vague.quantities.map(({ name }) => name),
        "and",
        4,
      )}`
    : "does not spell an objective with the table's names";
  const at = saying.from === "argument" ? "" : setting.view.at(saying.row, saying.column);
  return refusalOf({
    problem:
      meaning.kind === "fault"
        ? `The objective${at} ${meaning.fault.problem}`
        : `${quoted(setting, saying)} ${cause}.`,
    advice:
      meaning.kind === "fault"
        ? meaning.fault.fix
        : saying.from === "argument"
          ? `Use "max" or "min", alone or before a formula of ${own}.`
          : `Spell it as a formula of ${own}.`,
    areas: sayingAreas(setting, saying),
    fixes: spell(setting, ...objectives),
  });
}

/** A pair may be there for another objective. Anything else may be a forgotten limit or bound. */
function checkPassedOver(setting: Setting, quantity: QuantityColumns): void {
  const { view, doubts } = setting;
  const { name } = quantity;
  const mayBeBounds =
    (isMinAndMax(quantity) && (kindOf(name) === null || hasWord(name, AMOUNTS))) ||
    relationOfNoun(name) !== null;
  if (!isPlainColumn(quantity) && !mayBeBounds) return;
  const stray = strayDoubt(setting, quantity);
  const edits = columnsOf(quantity).flatMap((field) => leaveOut(view, field).edits);
  doubts.hint({
    ...stray,
    problem: `${subjectOf(view, quantity.low)} is passed over: it is not in the objective and has no limit.`,
    fixes: isPlainColumn(quantity)
      ? stray.fixes
      : [...asBounds(setting, quantity), { label: `Leave ${shorten(name)} out`, edits }],
  });
}

export function asSpelled(
  setting: Setting,
  { saying, meaning }: Said<Spelled>,
  quantities: readonly QuantityColumns[],
  claimed: ReadonlySet<string>,
): Choice {
  const { doubts } = setting;
  const names = namesOf(setting, quantities);
  const named = quantitiesIn(meaning, names);
  const spare = [...names.free].filter((each) => !named.includes(each) && !claimed.has(each.name));
  const { quantities: unused, ...sorted } = sortSpareColumns(setting, spare, 0);
  checkDistinct(setting, [...named.filter((each) => names.free.has(each)), ...unused]);
  const isEndOfNamed = ({ name }: QuantityColumns): boolean =>
    named.some((each) => wordsOf(name).includes(wordsOf(each.name)[0]));
  checkNoLoneEnd(setting, unused.filter(isEndOfNamed));
  for (const quantity of unused) checkPassedOver(setting, quantity);
  const [top, bottom] = named;
  const { name, expression, isDoubtful } = meaning;
  const isPlainRatio = bottom && expression.text === joined(top, "/", bottom);
  if (isPlainRatio && (partOf(top) === "denominator" || partOf(bottom) === "numerator")) {
    const problem = `${quoted(setting, saying)} does not match the headers Numerator and Denominator.`;
    const fixes = spell(setting, joined(bottom, "/", top));
    throw refusalOf({
      problem,
      advice: "Change one or the other.",
      areas: sayingAreas(setting, saying),
      fixes,
    });
  }
  const isOnlyTitle =
    saying.from === "title" &&
    !isAboutGoal(saying, headersOf(quantities)) &&
    (unused.length > 0 || named.some((each) => !names.free.has(each)));
  const asksForAverage =
    !expression.denominator &&
    ratioNamedIn({ text: saying.text, quantities: named }) === "perUnit" &&
    !hasFixedSum(setting);
  if (isDoubtful || isOnlyTitle || asksForAverage) {
    doubts.hint({
      problem: `${quoted(setting, saying)} is read as ${shorten(expression.text, 80)}.`,
      advice: "If that is not the objective, spell it in the corner with the table's own names.",
      areas: sayingAreas(setting, saying),
      fixes: spell(
        setting,
        named.length > 1 ? expression.text : alone(top),
        ...(isOnlyTitle ? likelyObjectives(setting, [...names.free]) : []),
      ),
    });
  }
  return {
    objective: { form: "expression", name, expression },
    quantities: quantities.filter((each) => !spare.includes(each) || unused.includes(each)),
    ...sorted,
  };
}
