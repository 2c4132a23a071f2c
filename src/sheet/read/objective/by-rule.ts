// The objective where none is spelled: the first quantity without a limit, over the second.
import { type Doubt, refusalOf } from "../evidence";
import { makeBound, strayFixes } from "../layout/fixes";
import { type QuantityColumns, statedEnd } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import {
  hasWord,
  isBenefit,
  isSymbol,
  kindOf,
  quantityWords,
  relationOfNoun,
  splitBound,
} from "../parse/labels";
import { keyOf, listOf, shorten, wordsOf } from "../parse/text";
import * as known from "../vocabulary/words";
import { alone, headerAreas, joined, type Setting, spell } from "./setting";
import { asBounds, isMinAndMax, isPlainColumn, strayDoubt } from "./spare-columns";

export type Parts = readonly [top: QuantityColumns, bottom?: QuantityColumns];

function refuse(
  setting: Setting,
  quantity: QuantityColumns,
  cause: string,
  advice: string,
  fixes: Doubt["fixes"] = [],
): Error {
  const problem = `${subjectOf(setting.view, quantity.low)} ${cause}`;
  return refusalOf({ problem, advice, areas: headerAreas(setting, quantity), fixes });
}

export function checkDistinct(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const keys = quantities.map(({ name }) => name.toLowerCase());
  const second = quantities.find((_, i) => keys[i] !== "" && keys.indexOf(keys[i]) < i);
  if (!second) return;
  const advice = "Give each quantity one name, with one low and one high.";
  throw refuse(setting, second, `uses the name ${shorten(second.name)} a second time.`, advice);
}

export function checkNoLoneEnd(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const { view, lacking } = setting;
  const lone = quantities.find((each) => isPlainColumn(each) && statedEnd(each.name) !== null);
  if (!lone) return;
  const [bound] = splitBound(keyOf(lone.name));
  throw refuse(
    setting,
    lone,
    `is one end of an interval, but no ${view.columnWord} has the other end.`,
    "Give both ends one name, as in Cost low and Cost high. For a bound on the variables, call it Min or Max.",
    bound && lacking.includes(bound) ? [makeBound(view, lone.low, bound)] : [],
  );
}

function isNoQuantity(quantity: QuantityColumns): boolean {
  const { name } = quantity;
  const key = keyOf(name);
  const isOnlySpread =
    wordsOf(key).every((word) => known.SPREADS.has(word)) && !/^(var|variance)$/.test(key);
  const isBound = relationOfNoun(name) === "unclear" || known.STOCKS.has(key);
  return (
    isPlainColumn(quantity) &&
    (key === "" ? !/\p{Sc}/u.test(name) : known.RESULTS.has(key) || isOnlySpread || isBound)
  );
}

/** The objectives that some quantities most likely make. */
export function likelyObjectives(
  { goal }: Setting,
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
    return [`${top.name} / ${cost}`, gross && !net ? `${gross.name} - ${cost}` : alone(top)];
  const [first, second] = quantities.filter(({ name }) => name !== "");
  return first ? [...(second ? [joined(first, "/", second)] : []), alone(first)] : [];
}

function checkCount(setting: Setting, quantities: readonly QuantityColumns[]): void {
  if (quantities.length <= 2) return;
  const worth = (each: QuantityColumns): number =>
    (isPlainColumn(each) ? 0 : 2) + Math.sign(quantityWords(each.name).length);
  const third = [...quantities].sort((a, b) => worth(b) - worth(a))[2];
  const stray = strayDoubt(setting, third);
  if (worth(third) === 0) throw refusalOf(stray);
  const { view } = setting;

  throw refusalOf({
    problem: `The table does not say how to combine ${listOf(
      quantities.map(({ name }) => name),
      "and",
      4,
    )}${view.at(third.low.row, third.low.column)}.`,
    advice: `Spell the objective in the corner, as in Maximize (Revenue - Cost) / Cost. If a ${view.columnWord} is a constraint, give it a relation and a limit.`,
    areas: stray.areas,
    fixes: [
      ...asBounds(setting, third),
      ...spell(setting, ...likelyObjectives(setting, quantities)),
    ],
  });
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
  const asEnds = [
    view.edit(first.low.row, first.low.column, `${first.name} low`),
    view.edit(second.low.row, second.low.column, `${first.name} high`),
  ];
  const canBeEnds = isPlainColumn(first) && isPlainColumn(second) && first.name !== "";
  throw refuse(
    setting,
    second,
    `could be the denominator, or more about ${shorten(first.name || first.low.label)}.`,
    "Name ends as in Profit low and Profit high, a spread ± or ± %, and bounds Min and Max. For a ratio, spell it in the corner: Maximize Profit / Cost.",
    [
      ...asBounds(setting, second),
      ...(hasWord(second.name, known.SPREADS)
        ? strayDoubt(setting, second).fixes
        : canBeEnds
          ? [{ label: "They are a low and a high", edits: asEnds }]
          : []),
      ...(first.name && second.name ? spell(setting, joined(first, "/", second)) : []),
    ],
  );
}

/** Refuses the quantities without a limit unless they make one ratio, or one total. */
export function checkQuantities(setting: Setting, quantities: readonly QuantityColumns[]): void {
  const foreign = quantities.find(isNoQuantity);
  if (foreign && quantities.length > 1) throw refusalOf(strayDoubt(setting, foreign));
  checkNoLoneEnd(setting, quantities);
  checkCount(setting, quantities);
  if (quantities.length === 2) checkTwoQuantities(setting, quantities[0], quantities[1]);
}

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
  throw refuse(setting, one, cause, "Name one quantity Numerator and the other Denominator.");
}

/** Nobody maximizes what a profit costs. */
export function isUpsideDown(
  { goal }: Setting,
  top: QuantityColumns,
  bottom: QuantityColumns,
): boolean {
  const [above, below] = [kindOf(top.name), kindOf(bottom.name)];
  return goal === "max" && (above === "cost" || above === "effort") && isBenefit(below);
}

/** Doubts about which of two quantities is on top, where only their order says so. */
export function checkOrder(setting: Setting, top: QuantityColumns, bottom: QuantityColumns): void {
  const { goal, doubts, view } = setting;
  const [above, below] = [kindOf(top.name), kindOf(bottom.name)];
  const areAlike = above === below && (above === "cost" || above === "gross" || above === "net");
  const maximizesCost = goal === "max" && above === "cost";
  const isAgainstGoal = goal === "max" ? below === "net" : below === "cost" && above !== "net";
  if (!areAlike && !maximizesCost && !isAgainstGoal) return;
  // Solver's changing cells stand above the profits, under a name such as "Number built".
  const isPlan =
    goal === "max" &&
    isPlainColumn(top) &&
    [known.AMOUNTS, known.BOUND_NOUNS].some((words) => hasWord(top.name, words));
  const other = areAlike ? joined(top, "+", bottom) : joined(bottom, "/", top);
  doubts.weigh({
    evidence: "rule",
    against: maximizesCost || (isAgainstGoal && isPlan) ? "plain" : "hint",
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
