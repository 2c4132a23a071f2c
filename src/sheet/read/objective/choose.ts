// Stage 8: settle the objective. What the user spelled comes first, and the rule fills in the rest.
import { namesIn, plainExpression, type SpelledObjective } from "../../terms/statement";
import { refusalOf } from "../evidence";
import { type Saying, splitGoal } from "../layout/goal";
import { pairByPosition, type QuantityColumns } from "../layout/pair-ends";
import { subjectOf } from "../layout/quantities";
import { hasWord, isBenefit, kindOf, quantityWords } from "../parse/labels";
import { isUnit, listOf, shorten, wordsOf } from "../parse/text";
import { ALONE, FILLERS, HOURS } from "../vocabulary/words";
import { checkAgreement, ratioNamedIn } from "./agreement";
import * as rule from "./by-rule";
import { type Described, interpret, type Meaning, type Spelled } from "./interpret";
import type { Names } from "./names";
import {
  alone,
  headerAreas,
  isLimited,
  joined,
  quoted,
  sayingAreas,
  type Setting,
  spell,
} from "./setting";
import { isPlainColumn, type Sorted, sortSpareColumns, strayDoubt } from "./spare-columns";

export interface Choice extends Omit<Sorted, "quantities"> {
  readonly objective: SpelledObjective;
  /** All of the table's, with or without a limit. */
  readonly quantities: readonly QuantityColumns[];
}

interface Said<Kind extends Meaning = Meaning> {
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

function quantitiesIn(
  { expression }: Pick<Spelled, "expression">,
  { all }: Names,
): QuantityColumns[] {
  return namesIn(expression).map((name) => all.find((each) => each.name === name)!);
}

/** A title without a goal may be about anything: "Cost / benefit study", "Hours per unit". */
function titleSpells(setting: Setting, meaning: Meaning, names: Names): boolean {
  if (meaning.kind !== "spelled") return false;
  const [top, bottom] = quantitiesIn(meaning, names);
  if (!bottom || !names.free.has(top) || rule.isUpsideDown(setting, top, bottom)) return false;
  return (
    names.free.has(bottom) ||
    !wordsOf(bottom.name).every((word) => FILLERS.has(word) || (isUnit(word) && !HOURS.has(word)))
  );
}

/** The first saying that names a quantity, else the first that describes the objective. */
function findSaid(
  setting: Setting,
  sayings: readonly Saying[],
  quantities: readonly QuantityColumns[],
): Said | null {
  let names: Names | undefined;
  let description: Said | null = null;
  const hasGoal = ({ from, text }: Saying): boolean =>
    from !== "title" || splitGoal(text)[0] !== "";
  for (const saying of [...sayings.filter(hasGoal), ...sayings.filter((each) => !hasGoal(each))]) {
    const [word, text] = splitGoal(saying.text);
    if (text === "") continue;
    const meaning = interpret(text, (names ??= namesOf(setting, quantities)));
    const named =
      meaning.kind !== "described" ||
      [meaning.above, meaning.below].some((part) => part?.quantities.length);
    const isAboutIt =
      word !== "" ||
      (saying.from === "title"
        ? titleSpells(setting, meaning, names)
        : meaning.kind === "spelled" || (named && /[/÷]/.test(text)));
    if (!isAboutIt) continue;
    if (named || saying.from === "argument") return { saying, meaning };
    description ??= { saying, meaning };
  }
  return description;
}

/** The one quantity that some words name, where they cannot be a short way to name a ratio. */
function namedAlone(
  setting: Setting,
  { saying, meaning }: Said<Described>,
  free: readonly QuantityColumns[],
): QuantityColumns | null {
  const { text, quantities, isTight } = meaning.above;
  if (meaning.below || quantities.length !== 1 || (ratioNamedIn(text) && !isTight)) return null;
  const [named] = quantities;
  if (isLimited(setting, named)) return isTight ? named : null;
  const isWeighty = ({ name, low, ...rest }: QuantityColumns): boolean =>
    low.content === "figures" && (!isPlainColumn({ name, low, ...rest }) || kindOf(name) !== null);
  const isOnlyOne = free.length === 1 && isTight;
  return saying.from === "argument" ||
    hasWord(text, ALONE) ||
    isOnlyOne ||
    free.filter(isWeighty).length > 2
    ? named
    : null;
}

function refuseFault(setting: Setting, { saying, meaning }: Said, names: Names): Error {
  const objectives = rule.likelyObjectives(setting, [...names.free]);
  const own = listOf(names.all.map(({ name }) => name));
  const at = saying.from === "argument" ? "" : setting.view.at(saying.row, saying.column);
  return refusalOf({
    problem:
      meaning.kind === "fault"
        ? `The objective${at} ${meaning.fault.problem}`
        : `${quoted(setting, saying)} does not spell an objective with the table's names.`,
    advice:
      meaning.kind === "fault"
        ? meaning.fault.fix
        : `Use "max" or "min", alone or before a formula of ${own}.`,
    areas: sayingAreas(setting, saying),
    fixes: spell(setting, ...objectives),
  });
}

function asSpelled(
  setting: Setting,
  { saying, meaning }: Said<Spelled>,
  quantities: readonly QuantityColumns[],
  claimed: ReadonlySet<string>,
): Choice {
  const { doubts, view } = setting;
  const names = namesOf(setting, quantities);
  const named = quantitiesIn(meaning, names);
  const spare = [...names.free].filter((each) => !named.includes(each) && !claimed.has(each.name));
  const { quantities: unused, ...sorted } = sortSpareColumns(setting, spare, 0);
  rule.checkDistinct(setting, [...named.filter((each) => names.free.has(each)), ...unused]);
  const isEndOfNamed = ({ name }: QuantityColumns): boolean =>
    named.some((each) => wordsOf(name).includes(wordsOf(each.name)[0]));
  rule.checkNoLoneEnd(setting, unused.filter(isEndOfNamed));
  for (const quantity of unused.filter(isPlainColumn)) {
    const stray = strayDoubt(setting, quantity);
    doubts.hint({
      ...stray,
      problem: `${subjectOf(view, quantity.low)} is passed over: it is not in the objective and has no limit.`,
    });
  }
  const [top, bottom] = named;
  const { name, expression, dropped } = meaning;
  const isPlainRatio = bottom && expression.text === joined(top, "/", bottom);
  if (isPlainRatio && (rule.partOf(top) === "denominator" || rule.partOf(bottom) === "numerator")) {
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
    splitGoal(saying.text)[0] === "" &&
    (unused.length > 0 || named.some((each) => !names.free.has(each)));
  if (dropped || isOnlyTitle) {
    doubts.hint({
      problem: `${quoted(setting, saying)} is read as ${shorten(expression.text, 80)}.`,
      advice: "If that is not the objective, spell it in the corner with the table's own names.",
      areas: sayingAreas(setting, saying),
      fixes: spell(
        setting,
        named.length > 1 ? expression.text : alone(top),
        ...(isOnlyTitle ? rule.likelyObjectives(setting, [...names.free]) : []),
      ),
    });
  }
  return {
    objective: { form: "expression", name, expression },
    quantities: quantities.filter((each) => !spare.includes(each) || unused.includes(each)),
    ...sorted,
  };
}

/** Four headers in unknown words may as well be two scenarios as two quantities. */
function checkPositions(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const { view, doubts } = setting;
  const pairs = quantities.filter(
    ({ by, name }) => by === "position" && name.length !== 1 && quantityWords(name).length === 0,
  );
  if (pairs.length === 0) return;
  const edits = pairs.flatMap(({ name, low, high }) =>
    [low, high].map((end) =>
      view.edit(end.row, end.column, `${name || low.label} ${end === low ? "low" : "high"}`),
    ),
  );
  doubts.hint({
    problem: `By their order, ${pairs.map(({ low, high }) => `${shorten(low.label)} and ${shorten(high.label)}`).join(", then ")} are read as a low and a high${view.at(pairs[0].low.row, pairs[0].low.column)}.`,
    advice: "Put low or high in each header to be sure.",
    areas: headerAreas(setting, ...pairs),
    fixes: [{ label: "They are low and high", edits }],
  });
}

/** The order that words give, as in "return per Cost" or "benefit-cost ratio". */
function orderByWords(
  setting: Setting,
  { above, below }: Described,
  [one, other]: Required<rule.Parts>,
): rule.Parts | null {
  const [top, second] = above.quantities;
  if (below?.quantities.length === 1 && [one, other].includes(below.quantities[0]))
    return below.quantities[0] === one ? [other, one] : [one, other];
  const isRatio = below ? !second : second && ratioNamedIn(above.text);
  const order: rule.Parts = top === one ? [one, other] : [other, one];
  return isRatio && [one, other].includes(top) && !rule.isUpsideDown(setting, order[0], order[1]!)
    ? order
    : null;
}

function partsByRule(
  setting: Setting,
  free: readonly QuantityColumns[],
  said: Said<Described> | null,
  limited: readonly QuantityColumns[],
): rule.Parts {
  const [first, second] = free;
  const typed: rule.Parts = second ? [first, second] : [first];
  const stated =
    rule.orderByHeaders(setting, typed) ??
    (said && second ? orderByWords(setting, said.meaning, [first, second]) : null);
  const parts =
    stated ??
    (second && rule.isUpsideDown(setting, first, second) ? ([second, first] as const) : typed);
  const [top, bottom] = parts;
  const doubted = setting.doubts.warnings.length;
  if (said) checkAgreement(setting, said.saying, said.meaning, parts, limited);
  const isSettled = setting.doubts.warnings.length > doubted;
  const saysRatio = said && (said.meaning.below || ratioNamedIn(said.meaning.above.text));
  if (bottom && !stated && !isSettled) rule.checkOrder(setting, top, bottom);
  if (bottom && !saysRatio) rule.checkDenominator(setting, top, bottom);
  if (!bottom && !said?.meaning.above.quantities.length)
    rule.checkLimitedPart(setting, top, limited);
  return parts;
}

/** `claimed` has the quantities that limits name. */
export function chooseObjective(
  setting: Setting,
  sayings: readonly Saying[],
  all: readonly QuantityColumns[],
  claimed: ReadonlySet<string>,
): Choice {
  const { view } = setting;
  const limited = all.filter((each) => isLimited(setting, each));
  const spare = all.filter((each) => !isLimited(setting, each));
  const settle = (
    quantities: readonly QuantityColumns[],
    free: readonly QuantityColumns[],
  ): Choice | Said<Described> | Said | null => {
    const said = findSaid(setting, sayings, quantities);
    if (!said) return null;
    const { saying, meaning } = said;
    if (meaning.kind === "spelled")
      return asSpelled(setting, { saying, meaning }, quantities, claimed);
    const only = meaning.kind === "described" && namedAlone(setting, { saying, meaning }, free);
    if (!only) return said;
    const spelled: Spelled = {
      kind: "spelled",
      name: null,
      expression: plainExpression(only.name),
      dropped: meaning.dropped,
    };
    return asSpelled(setting, { saying, meaning: spelled }, quantities, claimed);
  };
  const byPosition = pairByPosition(spare);
  // Words that name one of four such columns only in part, as "profit" does, may name a pair.
  const first = settle(all, byPosition);
  if (first && "objective" in first) return first;

  const { quantities: kept, ...sorted } = sortSpareColumns(setting, byPosition, 2);
  const free = pairByPosition(kept);
  rule.checkDistinct(setting, free);
  checkPositions(setting, free);
  const isChanged = free.length !== spare.length;
  const second = isChanged ? settle([...free, ...limited], free) : first;
  if (second && "objective" in second)
    return {
      ...second,
      notes: [...sorted.notes, ...second.notes],
      bounds: { ...second.bounds, ...sorted.bounds },
    };
  if (second && (second.meaning.kind !== "described" || second.saying.from === "argument"))
    throw refuseFault(setting, second, namesOf(setting, [...free, ...limited]));
  if (free.length === 0) {
    throw refusalOf({
      problem: "The table has no quantity to maximize or minimize.",
      advice: `Spell the objective in the corner, or add ${view.columnWord}s without a relation, such as Profit low, Profit high, Cost low and Cost high.`,
      areas: [],
      fixes: spell(
        setting,
        ...rule.likelyObjectives(
          setting,
          limited.filter(({ name }) => kindOf(name) === "cost" || isBenefit(kindOf(name))),
        ),
      ),
    });
  }
  rule.checkQuantities(setting, free);
  const standIns = free.length === 2 ? ["Numerator", "Denominator"] : ["Objective"];
  const named = free.map((each, i) => (each.name ? each : { ...each, name: standIns[i] }));
  const [top, bottom] = partsByRule(setting, named, second as Said<Described> | null, limited);
  const objective: SpelledObjective = {
    form: "expression",
    name: null,
    expression: plainExpression(top.name, bottom?.name),
  };
  return { objective, quantities: [...named, ...limited], ...sorted };
}
