// The objective as it was settled, against what else it may be.
import type { Doubts } from "../findings";
import { strayFixes } from "../read/layout/fixes";
import { cellOfText, isAboutGoal } from "../read/layout/goal";
import type { Field } from "../read/layout/header";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { fieldsOf } from "../read/layout/quantities";
import { likelyObjectives } from "../read/objective/by-rule";
import { ratioNamedIn } from "../read/objective/interpret";
import { partOf } from "../read/objective/order";
import { alone, hasFixedSum, joined, quoted, type Setting, spell } from "../read/objective/setting";
import { asBounds, asEnds, isMinAndMax, isPlainColumn } from "../read/objective/spare-columns";
import { hasWord, isBenefit, isSymbol, kindOf, relationOfNoun } from "../read/parse/labels";
import { asInterval } from "../read/parse/parse-cell";
import { shorten } from "../read/parse/text";
import type { Structure } from "../read/structure";
import * as known from "../vocabulary/words";
import { disagreementOf } from "./agreement";

/** Which of two quantities is on top, where only their order says so. */
export function* orderOfRatio(table: Structure): Doubts {
  const { goal, view, choice } = table;
  if (!goal || choice.basis?.kind !== "rule") return;
  const [top, bottom] = choice.basis.ratio;
  if (!bottom || choice.basis.isOrderStated || disagreementOf(table, choice.basis)) return;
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
  const isAmounts = hasWord(top.name, known.AMOUNTS) || hasWord(top.name, known.BOUND_NOUNS);
  const isPlan = goal === "max" && isPlainColumn(top) && isAmounts;
  const other = areAlike ? joined(top, "+", bottom) : joined(bottom, "/", top);
  yield {
    problem: `By the order of its ${view.columnWord}s, the table ${goal === "max" ? "maximizes" : "minimizes"} ${shorten(top.name)} / ${shorten(bottom.name)}, but may mean ${shorten(other, 80)}.`,
    advice: "Spell the one that you mean in the corner, after the goal.",
    at: [top.low, bottom.low],
    fixes: [...asEnds(table, [top, bottom]), ...spell(table, other, joined(top, "/", bottom))],
    isPlain: maximizesCost || (below === "net" && isPlan),
  };
}

/** Whether anything but its place says that a quantity is the denominator. */
function looksLikeDenominator(
  { view, rows }: Setting,
  top: QuantityColumns,
  bottom: QuantityColumns,
): boolean {
  const { name, low } = bottom;
  const isCost = kindOf(name) === "cost" && !hasWord(name, known.OVERHEAD_WORDS);
  if (isCost || name.length <= 1 || isSymbol(name) || partOf(top) || partOf(bottom)) return true;
  if (relationOfNoun(name)) return false;
  const hasConstant = ({ column }: Field): boolean =>
    rows.fixed.some(({ row }) => view.read(row, column) !== null);
  if (fieldsOf(bottom).some(hasConstant)) return true;
  // "Min sales" and "Max sales" may be bounds, unless the numerator's ends are called so too.
  if (!isPlainColumn(bottom)) return !isMinAndMax(bottom) || isMinAndMax(top);
  const figures = rows.variables.map((row) => asInterval(view.read(row, low.column)));
  return figures.some((figure) => figure && figure.low < figure.high);
}

export function* denominatorByPlace(table: Structure): Doubts {
  const { view, lacking } = table;
  const { basis } = table.choice;
  if (basis?.kind !== "rule") return;
  const [[top, bottom], { prose }] = [basis.ratio, basis];
  const saysRatio =
    prose && (prose.below || ratioNamedIn(prose.above.text, prose.above.quantities));
  if (!bottom || saysRatio || looksLikeDenominator(table, top, bottom)) return;
  if (disagreementOf(table, basis) && !relationOfNoun(bottom.name)) return;
  const at = bottom.low;
  const problem = `${view.subject(at)} has no relation, so it is read as the denominator: ${shorten(top.name)} / ${shorten(bottom.name)}.`;
  const advice = `If so, spell that in the corner. If it is a bound, call it Min or Max; if a constraint, give it a relation and a limit.`;
  const others = isPlainColumn(bottom) ? strayFixes(at, lacking) : asBounds(table, bottom);
  yield { problem, advice, at, fixes: [...spell(table, joined(top, "/", bottom)), ...others] };
}

/** A budget under Cost leaves open whether Cost is still the denominator. */
export function* loneQuantity(table: Structure): Doubts {
  const { goal, limits, view, target } = table;
  const { basis } = table.choice;
  if (basis?.kind !== "rule" || basis.ratio[1] || basis.prose?.above.quantities.length) return;
  if (goal !== "max") return;
  const [only] = basis.ratio;
  const isCost = kindOf(only.name) === "cost";
  const other = basis.limited.find((each) =>
    isCost ? isBenefit(kindOf(each.name)) : !isPlainColumn(each) && kindOf(each.name) === "cost",
  );
  if (other) {
    const ratio = isCost ? joined(other, "/", only) : joined(only, "/", other);
    const isPlain = isCost || !fieldsOf(other).every(({ column }) => limits.byColumn.has(column));
    const problem = `${shorten(other.name)}${view.at(other.low)} has a limit, so the objective may be ${shorten(only.name)} alone or ${shorten(ratio, 80)}.`;
    const advice = `${isPlain ? "" : "The first is taken. "}Spell the one that you mean in the corner, as in Maximize ${shorten(ratio, 80)}.`;
    const fixes = spell(table, ratio, alone(isCost ? other : only));
    yield { problem, advice, at: other.low, fixes, isPlain };
  } else if (isCost) {
    const problem = `The table maximizes ${view.subject(only.low)}, which is its only quantity without a limit.`;
    const advice = "If that is not meant, change the goal or spell the objective in the corner.";
    const [turned] = spell({ ...table, goal: "min", target: { ...target, text: "" } }, only.name);
    const minimize = { ...turned, label: `Minimize ${shorten(only.name)}` };
    yield { problem, advice, at: only.low, fixes: [minimize, ...spell(table, alone(only))] };
  }
}

export function* formulaAgainstHeaders(table: Structure): Doubts {
  const { basis } = table.choice;
  if (basis?.kind !== "formula") return;
  const [top, bottom] = basis.named;
  if (!bottom || basis.expression.text !== joined(top, "/", bottom)) return;
  if (partOf(top) !== "denominator" && partOf(bottom) !== "numerator") return;
  const problem = `${quoted(table, basis.source)} does not match the headers Numerator and Denominator.`;
  const fixes = spell(table, joined(bottom, "/", top));
  yield { problem, advice: "Change one or the other.", at: cellOfText(basis.source), fixes };
}

/** A formula that left words out, or that only a title gives. */
export function* looseFormula(table: Structure): Doubts {
  const { basis, quantities } = table.choice;
  if (basis?.kind !== "formula") return;
  const { source, expression, names, named, unused } = basis;
  const headers = quantities.map(({ name }) => name);
  const isOnlyTitle =
    source.from === "title" &&
    !isAboutGoal(source, headers) &&
    (unused.length > 0 || named.some((each) => !names.free.has(each)));
  const isPerUnit =
    !expression.denominator &&
    !table.choice.units &&
    ratioNamedIn(source.text, named) === "perUnit" &&
    !hasFixedSum(table);
  if (!basis.isDoubtful && !isOnlyTitle && !isPerUnit) return;
  const problem = `${quoted(table, source)} is read as ${shorten(expression.text, 80)}.`;
  const advice = "If that is not the objective, spell it in the corner with the table's own names.";
  const others = isOnlyTitle ? likelyObjectives(table, [...names.free]) : [];
  const fixes = spell(table, named.length !== 1 ? expression.text : alone(named[0]), ...others);
  yield { problem, advice, at: cellOfText(source), fixes };
}
