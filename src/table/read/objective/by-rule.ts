// Where no objective is spelled, the quantities without a limit must make one total or one ratio.
import { edit } from "../../findings";
import type { RatioKind } from "../../vocabulary/language";
import * as known from "../../vocabulary/words";
import { makeBound } from "../layout/fixes";
import { type QuantityColumns, statedEnd } from "../layout/pair-ends";
import { hasWord, isBenefit, kindOf, quantityWords, splitBound } from "../parse/labels";
import { keyOf, listNames, shorten, wordsOf } from "../parse/text";
import { ratioNamedIn } from "./interpret";
import { alone, joined, type Setting, spell } from "./setting";
import { asBounds, asEnds, isPlainColumn, strayDoubt } from "./spare-columns";

export function checkDistinct({ view }: Setting, quantities: readonly QuantityColumns[]): void {
  const keys = quantities.map(({ name }) => name.toLowerCase());
  const second = quantities.find((_, i) => keys[i] !== "" && keys.indexOf(keys[i]) < i);
  if (!second) return;
  const advice = "Give each quantity one name, with one low and one high.";
  const problem = `${view.subject(second.low)} uses the name ${shorten(second.name)} a second time.`;
  throw view.refusal("quantity-twice", { problem, advice, at: second.low });
}

export function checkNoLoneEnd(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const { view, lacking } = setting;
  const lone = quantities.find((each) => isPlainColumn(each) && statedEnd(each.name) !== null);
  if (!lone) return;
  const [bound] = splitBound(keyOf(lone.name));
  const problem = `${view.subject(lone.low)} is one end of an interval, but no ${view.columnWord} has the other end.`;
  const advice = `Give both ends one name, as in Cost low and Cost high. For a bound on the variables, call it Min or Max.`;
  const fixes = bound && lacking.includes(bound) ? [makeBound(lone.low, bound)] : [];
  throw view.refusal("lone-end", { problem, advice, at: lone.low, fixes });
}

function isNoQuantity(quantity: QuantityColumns): boolean {
  const { name } = quantity;
  const key = keyOf(name);
  const isOnlySpread =
    wordsOf(key).every((word) => known.SPREADS.has(word)) && !/^(var|variance)$/.test(key);
  const isBound = known.LIMIT_NOUNS.get(key) === "unclear";
  return (
    isPlainColumn(quantity) &&
    (key === "" ? !/\p{Sc}/u.test(name) : known.RESULTS.has(key) || isOnlySpread || isBound)
  );
}

/** What ROI and margin are, given what is earned and what it costs. */
export function namedRatio(
  ratio: RatioKind | undefined,
  top: QuantityColumns,
  cost: string,
): string[] {
  const isGross = kindOf(top.name) !== "net";
  const profit = isGross ? `(${top.name} - ${cost})` : top.name;
  if (ratio === "roi") return [`ROI = ${profit} / ${cost}`];
  return ratio === "margin"
    ? [`Margin = ${profit} / ${isGross ? top.name : `(${top.name} + ${cost})`}`]
    : [];
}

/** The objectives that some quantities most likely make. */
export function likelyObjectives(
  { goal, target }: Setting,
  quantities: readonly QuantityColumns[],
): string[] {
  const ofKind = (test: (kind: ReturnType<typeof kindOf>) => boolean): QuantityColumns[] =>
    quantities.filter(({ name }) => test(kindOf(name)));
  const [[net], [gross], [benefit], costs] = [
    ofKind((kind) => kind === "net"),
    ofKind((kind) => kind === "gross"),
    ofKind(isBenefit),
    ofKind((kind) => kind === "cost"),
  ];
  const sum = costs.map(({ name }) => name).join(" + ");
  const cost = costs.length > 1 ? `(${sum})` : sum;
  const top = net ?? benefit;
  if (goal === "min" && costs.length > 1) return [sum];
  if (goal !== "min" && top && cost)
    return [
      ...namedRatio(ratioNamedIn(target.text, quantities), top, cost),
      `${top.name} / ${cost}`,
      gross && !net ? `${gross.name} - ${cost}` : alone(top),
    ];
  const [first, second] = quantities.filter(({ name }) => name !== "");
  return first ? [...(second ? [joined(first, "/", second)] : []), alone(first)] : [];
}

function checkCount(setting: Setting, quantities: readonly QuantityColumns[]): void {
  if (quantities.length <= 2) return;
  const worth = (each: QuantityColumns): number =>
    (isPlainColumn(each) ? 0 : 2) + Math.sign(quantityWords(each.name).length);
  const third = [...quantities].sort((a, b) => worth(b) - worth(a))[2];
  const { view } = setting;
  if (worth(third) === 0) throw view.refusal("stray-column", strayDoubt(setting, third));
  const problem = `The table does not say how to combine ${listNames(quantities)}${view.at(third.low)}.`;
  const advice = `Spell the objective in the corner, as in Maximize (Revenue - Cost) / Cost. If a ${view.columnWord} is a constraint, give it a relation and a limit.`;
  const objectives = likelyObjectives(setting, quantities);
  const fixes = [
    ...asBounds(setting, third),
    ...asEnds(setting, quantities),
    ...spell(setting, ...objectives),
  ];
  throw view.refusal("three-quantities", { problem, advice, at: third.low, fixes });
}

/** "Profit" and "Profit spread" are not a ratio, and nor are two ends in an unknown language. */
function checkTwoQuantities(
  setting: Setting,
  first: QuantityColumns,
  second: QuantityColumns,
): void {
  const { view } = setting;
  const [a, b] = [wordsOf(first.name), wordsOf(second.name)];
  const differences = [
    ...a.filter((word) => !b.includes(word)),
    ...b.filter((word) => !a.includes(word)),
  ];
  const looksLikeEnds = (): boolean =>
    a.length > 1 &&
    quantityWords(differences.join(" ")).length === 0 &&
    view.rows.used.every((row) => {
      const [low, high] = [first, second].map((each) => view.read(row, each.low.column));
      return typeof low !== "number" || (typeof high === "number" && low <= high);
    });
  const isOneQuantity =
    (first.name === "") !== (second.name === "") ||
    (differences.length > 0 &&
      differences.every((word) => known.LIKELY.has(word) || known.SPREADS.has(word))) ||
    (isPlainColumn(first) &&
      isPlainColumn(second) &&
      a[0] === b[0] &&
      (quantityWords(a[0] ?? "").length > 0 || looksLikeEnds()));
  if (!isOneQuantity) return;
  const edits = [edit(first.low, `${first.name} low`), edit(second.low, `${first.name} high`)];
  const canBeEnds = isPlainColumn(first) && isPlainColumn(second) && first.name !== "";
  throw view.refusal("denominator-or-end", {
    problem: `${view.subject(second.low)} could be the denominator, or more about ${shorten(first.name || first.low.label)}.`,
    advice: `Name ends as in Profit low and Profit high, a spread ± or ± %, and bounds Min and Max. For a ratio, spell it in the corner: Maximize Profit / Cost.`,
    at: second.low,
    fixes: [
      ...asBounds(setting, second),
      ...(hasWord(second.name, known.SPREADS)
        ? strayDoubt(setting, second).fixes
        : canBeEnds
          ? [{ label: "They are a low and a high", edits }]
          : []),
      ...(first.name && second.name ? spell(setting, joined(first, "/", second)) : []),
    ],
  });
}

/** Refuses the quantities without a limit unless they make one ratio, or one total. */
export function checkQuantities(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const foreign = quantities.find(isNoQuantity);
  if (foreign && quantities.length > 1) {
    const stray = strayDoubt(setting, foreign);
    const [first, second, third] = quantities;
    const asRatio =
      !third && foreign === second && first.name ? spell(setting, joined(first, "/", second)) : [];
    throw setting.view.refusal("stray-column", { ...stray, fixes: [...stray.fixes, ...asRatio] });
  }
  checkNoLoneEnd(setting, quantities);
  checkCount(setting, quantities);
  if (quantities.length === 2) checkTwoQuantities(setting, quantities[0], quantities[1]);
}
