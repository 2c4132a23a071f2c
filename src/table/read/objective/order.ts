// Which quantity the rule puts above the line and which below, and the doubts about each.
import { refusalOf } from "../evidence";
import { strayFixes } from "../layout/fixes";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { hasWord, isBenefit, isSymbol, kindOf, relationOfNoun } from "../parse/labels";
import { shorten, wordsOf } from "../parse/text";
import * as known from "../../vocabulary/words";
import { alone, headerAreas, joined, type Setting, spell } from "./setting";
import { asBounds, isMinAndMax, isPlainColumn } from "./spare-columns";

export type Parts = readonly [top: QuantityColumns, bottom?: QuantityColumns];

export function partOf({ name }: QuantityColumns): "numerator" | "denominator" | undefined {
  const words = wordsOf(name);
  // "Num workers" is a count.
  return known.PARTS.get(
    words.find((word) => known.PARTS.has(word) && (word.length > 3 || words.length === 1)) ?? "",
  );
}

/** The order that the headers Numerator and Denominator give, if they are there. */
export function orderByHeaders(setting: Setting, [one, other]: Parts): Parts | null {
  const [first, second] = [partOf(one), other && partOf(other)];
  if (first === undefined && second === undefined) return null;
  if (other && first !== second)
    return first === "denominator" || second === "numerator" ? [other, one] : [one, other];
  if (!other && first === "numerator") return [one];
  const cause = `is there, but no ${first === "numerator" ? "denominator" : "numerator"}.`;
  throw refusalOf({
    problem: `${subjectOf(setting.view, one.low)} ${cause}`,
    advice: "Name one quantity Numerator and the other Denominator.",
    areas: headerAreas(setting, one),
    fixes: [],
  });
}

/** Nobody maximizes what a profit costs. */
export function isUpsideDown(
  { goal }: Setting,
  top: QuantityColumns,
  bottom: QuantityColumns,
): boolean {
  const [above, below] = [kindOf(top.name), kindOf(bottom.name)];
  // Hours over Price may be what a buyer wants most of.
  const isSpent = above === "cost" || (above === "effort" && !hasWord(bottom.name, known.PRICES));
  return goal === "max" && isSpent && isBenefit(below);
}

/** Doubts about which of two quantities is on top, where only their order says so. */
export function checkOrder(setting: Setting, top: QuantityColumns, bottom: QuantityColumns): void {
  const { goal, doubts, view } = setting;
  const [above, below] = [kindOf(top.name), kindOf(bottom.name)];
  const areAlike = above === below && (above === "cost" || above === "gross" || above === "net");
  const maximizesCost = goal === "max" && above === "cost";
  const isSpent = above === "effort" || hasWord(top.name, known.BUDGETS);
  const isEarned = isBenefit(above) && !hasWord(top.name, known.PRICES);
  const isAgainstGoal =
    goal === "max"
      ? below === "net" ||
        (isSpent && below !== "cost" && below !== "effort" && !isSymbol(bottom.name))
      : above !== "net" && (below === "cost" || (isEarned && !isBenefit(below)));
  if (!areAlike && !maximizesCost && !isAgainstGoal) return;
  // Solver's changing cells stand above the profits, under a name such as "Number built".
  const isPlan =
    goal === "max" &&
    isPlainColumn(top) &&
    [known.AMOUNTS, known.BOUND_NOUNS].some((words) => hasWord(top.name, words));
  const other = areAlike ? joined(top, "+", bottom) : joined(bottom, "/", top);
  doubts.weigh({
    evidence: "rule",
    against: maximizesCost || (below === "net" && isPlan) ? "plain" : "hint",
    problem: `By the order of its ${view.columnWord}s, the table ${goal === "max" ? "maximizes" : "minimizes"} ${shorten(top.name)} / ${shorten(bottom.name)}, but may mean ${shorten(other, 80)}.`,
    advice: "Spell the one that you mean in the corner, after the goal.",
    areas: headerAreas(setting, top, bottom),
    fixes: spell(setting, other, joined(top, "/", bottom)),
  });
}

/** Whether anything but its place says that a quantity is the denominator. */
function looksLikeDenominator(
  { view, rows }: Setting,
  top: QuantityColumns,
  bottom: QuantityColumns,
): boolean {
  const { name, low } = bottom;
  const kind = kindOf(name);
  if (
    (kind === "cost" && !hasWord(name, known.OVERHEAD_WORDS)) ||
    name.length <= 1 ||
    isSymbol(name) ||
    partOf(top) ||
    partOf(bottom)
  )
    return true;
  if (relationOfNoun(name)) return false;
  if (
    rows.fixed !== null &&
    columnsOf(bottom).some(({ column }) => view.read(rows.fixed!, column) !== null)
  )
    return true;
  // "Min sales" and "Max sales" may be bounds, unless the numerator's ends are called so too.
  if (!isPlainColumn(bottom)) return !isMinAndMax(bottom) || isMinAndMax(top);
  const isInterval = (row: number): boolean => {
    const reading = view.read(row, low.column);
    return (
      typeof reading === "object" && reading?.kind === "interval" && reading.low < reading.high
    );
  };
  return rows.variables.some(isInterval);
}

export function checkDenominator(
  setting: Setting,
  top: QuantityColumns,
  bottom: QuantityColumns,
): void {
  if (looksLikeDenominator(setting, top, bottom)) return;
  const { view, doubts, lacking } = setting;
  const otherwise = isPlainColumn(bottom)
    ? strayFixes(view, bottom.low, lacking)
    : asBounds(setting, bottom);
  doubts.hint({
    problem: `${subjectOf(view, bottom.low)} has no relation, so it is read as the denominator: ${shorten(top.name)} / ${shorten(bottom.name)}.`,
    advice:
      "If so, spell that in the corner. If it is a bound, call it Min or Max; if a constraint, give it a relation and a limit.",
    areas: headerAreas(setting, bottom),
    fixes: [...spell(setting, joined(top, "/", bottom)), ...otherwise],
  });
}

/** A budget under Cost leaves open whether Cost is still the denominator. */
export function checkLimitedPart(
  setting: Setting,
  only: QuantityColumns,
  limited: readonly QuantityColumns[],
): void {
  const { goal, limits, doubts, view } = setting;
  const kind = kindOf(only.name);
  const maximizesCost = goal === "max" && kind === "cost";
  const other = limited.find((each) =>
    maximizesCost
      ? isBenefit(kindOf(each.name))
      : goal === "max" && !isPlainColumn(each) && kindOf(each.name) === "cost",
  );
  if (!other && maximizesCost) {
    doubts.hint({
      problem: `The table maximizes ${subjectOf(view, only.low)}, which is its only quantity without a limit.`,
      advice: "If that is not meant, change the goal or spell the objective in the corner.",
      areas: headerAreas(setting, only),
      fixes: [
        ...spell(
          { ...setting, goal: "min", target: { ...setting.target, text: "" } },
          only.name,
        ).map((fix) => ({ ...fix, label: `Minimize ${shorten(only.name)}` })),
        ...spell(setting, alone(only)),
      ],
    });
  }
  if (!other) return;
  const ratio = maximizesCost ? joined(other, "/", only) : joined(only, "/", other);
  const isTwoConstraints = columnsOf(other).every(({ column }) => limits.byColumn.has(column));
  doubts.weigh({
    evidence: "rule",
    against: maximizesCost || !isTwoConstraints ? "plain" : "hint",
    problem: `${shorten(other.name)}${view.at(other.low.row, other.low.column)} has a limit, so the objective may be ${shorten(only.name)} alone or ${shorten(ratio, 80)}.`,
    advice: `${isTwoConstraints && !maximizesCost ? "The first is taken. " : ""}Spell the one that you mean in the corner, as in Maximize ${shorten(ratio, 80)}.`,
    areas: headerAreas(setting, other),
    fixes: spell(setting, ratio, alone(maximizesCost ? other : only)),
  });
}
