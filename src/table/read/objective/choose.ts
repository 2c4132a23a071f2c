// Settles the objective. What the user spelled comes first, and the rule fills in the rest.
import { plainExpression, type SpelledObjective } from "../../../statement/statement";
import { constantSum } from "../../../statement/sums";
import { type GoalText, splitGoal } from "../layout/goal";
import { pairByPosition, type QuantityColumns } from "../layout/pair-ends";
import { isMoney } from "../parse/labels";
import { keyOf, wordsOf } from "../parse/text";
import { checkDistinct, checkNoLoneEnd, checkQuantities, likelyObjectives } from "./by-rule";
import type { FirstForm } from "./first-form";
import type { Formula, Prose } from "./interpret";
import type { Names } from "./names";
import { isUpsideDown, orderByHeaders, orderByWords, type Ratio } from "./order";
import { isLimited, type Setting, spell } from "./setting";
import { type Sorted, sortSpareColumns, strayDoubt } from "./spare-columns";
import {
  asksForAverage,
  findObjectiveText,
  namedAlone,
  namesOf,
  quantitiesIn,
  type Sourced,
  unreadableObjective,
  vaguePhrase,
} from "./spelled";

export interface ByFormula extends Sourced<Formula> {
  readonly names: Names;
  readonly named: readonly QuantityColumns[];
  /** The quantities without a limit that no formula names. */
  readonly unused: readonly QuantityColumns[];
}

export interface ByRule {
  readonly kind: "rule";
  readonly prose: Sourced<Prose> | null;
  readonly ratio: Ratio;
  /** Whether the headers or the goal's words say which is on top. */
  readonly isOrderStated: boolean;
  readonly limited: readonly QuantityColumns[];
}

export interface Choice extends Sorted {
  readonly objective: SpelledObjective | FirstForm;
  /** What the objective rests on, for the checks. Null for the first form, or if refused. */
  readonly basis: ByFormula | ByRule | null;
  /** The name of a quantity without a column, which is 1 for each unit of every item. */
  readonly units?: string;
}

function byFormula(
  setting: Setting,
  formula: Sourced<Formula>,
  all: readonly QuantityColumns[],
  claimed: ReadonlySet<string>,
): Choice {
  const names = namesOf(setting, all);
  const named = quantitiesIn(formula, names);
  const spare = [...names.free].filter(
    (each) => !named.includes(each) && !claimed.has(each.name) && !each.isPart,
  );
  const sorted = sortSpareColumns(setting, spare, 0, all);
  const unused = sorted.quantities;
  checkDistinct(setting, [...named.filter((each) => names.free.has(each)), ...unused]);
  const isEndOfNamed = ({ name }: QuantityColumns): boolean =>
    named.some((each) => wordsOf(name).includes(wordsOf(each.name)[0]));
  checkNoLoneEnd(setting, unused.filter(isEndOfNamed));
  const { name, expression, source } = formula;
  const isAverage = !expression.denominator && asksForAverage(splitGoal(source.text)[1], named);
  const units = ["Units", "All units", "Units in all"].find((word) =>
    all.every((each) => keyOf(each.name) !== keyOf(word)),
  );
  const text = expression.numerator.terms.length > 1 ? `(${expression.text})` : expression.text;
  const average = {
    ...expression,
    text: `${text} / ${units}`,
    denominator: plainExpression(units!).numerator,
  };
  return {
    ...sorted,
    ...(isAverage && { units }),
    objective: isAverage
      ? { form: "expression", name: name ?? `Average ${text}`, expression: average }
      : { form: "expression", name, expression },
    quantities: all.filter((each) => !spare.includes(each) || unused.includes(each)),
    basis: { ...formula, names, named, unused },
  };
}

function byRule(
  setting: Setting,
  free: readonly QuantityColumns[],
  prose: Sourced<Prose> | null,
  limited: readonly QuantityColumns[],
): Pick<Choice, "objective" | "basis" | "quantities"> {
  if (free.length === 0) {
    const problem = "The table has no quantity to maximize or minimize.";
    const advice = `Spell the objective in the corner, or add ${setting.view.columnWord}s without a relation, such as Profit low, Profit high, Cost low and Cost high.`;
    const money = limited.filter(({ name }) => isMoney(name));
    const fixes = spell(setting, ...likelyObjectives(setting, money));
    throw setting.view.refusal("no-quantity", { problem, advice, fixes });
  }
  checkQuantities(setting, free);
  const standIns = free.length === 2 ? ["Numerator", "Denominator"] : ["Objective"];
  const named = free.map((each, i) => (each.name ? each : { ...each, name: standIns[i] }));
  const [first, second] = named;
  const typed: Ratio = [first, second];
  const stated = orderByHeaders(setting, typed) ?? (prose && orderByWords(setting, prose, typed));
  const ratio =
    stated ?? (second && isUpsideDown(setting, first, second) ? [second, first] : typed);
  const expression = plainExpression(ratio[0].name, ratio[1]?.name);
  return {
    objective: { form: "expression", name: null, expression },
    basis: { kind: "rule", prose, ratio, isOrderStated: stated !== null, limited },
    quantities: [...named, ...limited],
  };
}

/** `claimed` has the quantities that limits name. */
export function chooseObjective(
  setting: Setting,
  texts: readonly GoalText[],
  all: readonly QuantityColumns[],
  claimed: ReadonlySet<string>,
): Choice {
  const isPart = ({ name, isPart }: QuantityColumns): boolean =>
    isPart ?? (setting.inputs.length > 0 && claimed.has(name));
  const isSpare = (each: QuantityColumns): boolean => !isLimited(setting, each) && !isPart(each);
  const [spare, limited] = [all.filter(isSpare), all.filter((each) => !isSpare(each))];
  const find = (among: typeof all, free: typeof all): Sourced | null => {
    const found = findObjectiveText(setting, texts, among);
    const only = found?.kind === "prose" && namedAlone(setting, found, free);
    if (!only) return found;
    const { source } = found;
    const isDoubtful = found.isDoubtful && source.from !== "title";
    return {
      kind: "formula",
      name: null,
      expression: plainExpression(only.name),
      isDoubtful,
      source,
    };
  };
  const byPosition = pairByPosition(spare);
  // A spelled objective is tried first, against all the columns as they are headed.
  const first = find(all, byPosition);
  if (first?.kind === "formula") return byFormula(setting, first, all, claimed);

  const sorted = sortSpareColumns(setting, byPosition, 2, all);
  const free = pairByPosition(sorted.quantities);
  checkDistinct(setting, free);
  const kept = [...free, ...limited];
  const found = free.length === spare.length ? first : find(kept, free);
  if (found?.kind === "formula") {
    const choice = byFormula(setting, found, kept, claimed);
    return {
      ...choice,
      bounds: { ...choice.bounds, ...sorted.bounds },
      notes: [...sorted.notes, ...choice.notes],
      guessed: [...sorted.guessed, ...choice.guessed],
      likeFigures: [...sorted.likeFigures, ...choice.likeFigures],
    };
  }
  const isVague = found?.kind === "prose" && free.length > 2 && vaguePhrase(found);
  if (found?.kind === "fault" || (found && (found.source.from === "argument" || isVague)))
    throw unreadableObjective(setting, found, namesOf(setting, kept));
  return { ...sorted, ...byRule(setting, free, found, limited) };
}

export function besideFirstForm(
  setting: Setting,
  objective: FirstForm,
  all: readonly QuantityColumns[],
): Choice {
  const spare = all.filter((each) => !isLimited(setting, each));
  const sorted = sortSpareColumns(setting, spare, 0);
  for (const stray of sorted.quantities)
    setting.view.refuse("stray-column", strayDoubt(setting, stray));
  const quantities = all.filter((each) => isLimited(setting, each));
  return { ...sorted, objective, basis: null, quantities };
}

/** Stands in where the objective is refused, so that the rest of the table can still be told. */
export function unsettled(setting: Setting, all: readonly QuantityColumns[]): Choice {
  const sorted = sortSpareColumns(
    setting,
    all.filter((each) => !isLimited(setting, each)),
    0,
  );
  const quantities = all.filter(
    (each) => isLimited(setting, each) || sorted.quantities.includes(each),
  );
  const expression = { text: "", numerator: constantSum(0), denominator: null };
  return {
    ...sorted,
    quantities,
    objective: { form: "expression", name: null, expression },
    basis: null,
  };
}
