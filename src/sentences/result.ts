import type { Goal, Plan, Solution } from "../solver/model/model";
import { linearsOf } from "../solver/model/valuation";
import { brokenBy } from "../reduce/value";
import { amountsOf, hasRules, itemAt } from "../statement/rules";
import type { Statement } from "../statement/statement";
import type { Solved } from "./description";
import {
  digitsForEnds,
  digitsToTellApart,
  formatBetween,
  formatCount,
  formatList,
  formatNumber,
  formatPercent,
  roundAsShown,
} from "../grid/format";
import { formatRatio, objectiveLabel, ratioStyle, typeset } from "./objective";

const MOST_NAMED = 5;
const BIGGEST_NAMED = 3;
const PLAN_DIGITS = 5;
const SCORE_DIGITS = 4;
/** A small change of scale, far beyond a constraint's tolerance; and a large one, for whole numbers. */
const SCALES = { up: [1.0001, 2], down: [0.9999, 0.5] };

export function worstEnd(goal: Goal): "low" | "high" {
  return goal === "max" ? "low" : "high";
}

export function bestEnd(goal: Goal): "low" | "high" {
  return goal === "max" ? "high" : "low";
}

/** As SOLVE shows it: "Optimal" or "Time limit: within 0.4%". */
export function statusOf({ gap }: Solution): string {
  if (gap === null) return "Optimal";
  if (!Number.isFinite(gap)) return "Time limit: gap unknown";
  // Rounded up, so that the claim stays true.
  const step = 10 ** (Math.floor(Math.log10(Math.max(100 * gap, 1e-3))) - 1);
  const percent = Math.ceil((100 * gap) / step - 1e-9) * step;
  return `Time limit: within ${Number(percent.toPrecision(2))}%`;
}

/** A variable's value. One that is not whole never looks whole. */
export function formatAmount(value: number, locale: string): string {
  return formatNumber(value, locale, digitsToTellApart([value, Math.round(value)], PLAN_DIGITS));
}

/** "Make" suits only goods, counted by a plural name, that are made at a cost for a profit. */
function isProductMix({ table, objective }: Solved, plan: Plan): boolean {
  const { goal, variables } = table.statement;
  return (
    goal === "max" &&
    objective.form === "intervals" &&
    /profit|margin|contribution/i.test(objective.numerator.name) &&
    /cost/i.test(objective.denominator?.name ?? "") &&
    variables.every(({ name }) => /^[\p{L} -]{2,}[^su ]s$/iu.test(name)) &&
    plan.every((value) => value >= 0 && value !== 1)
  );
}

/** The used items that add most to the objective's numerator, as amounts in other units cannot say. */
function biggestItems({ table: { statement }, objective }: Solved, plan: Plan): number[] {
  const [low, high] = linearsOf(objective);
  const weights = plan.map(() => 0);
  amountsOf(statement, plan).forEach((amount, j) => {
    weights[itemAt(statement, j)] += Math.abs(
      amount * (low.coefficients[j] + high.coefficients[j]),
    );
  });
  const used = [...plan.keys()].filter((j) => plan[j] !== 0);
  return used.sort((a, b) => weights[b] - weights[a] || plan[b] - plan[a]).slice(0, BIGGEST_NAMED);
}

/** What to do, in one sentence however many variables there are. */
export function planSentence(solved: Solved, locale: string, plan = solved.solution.plan): string {
  const { variables } = solved.table.statement;
  const all = variables.map(({ name }, index) => ({ name, value: plan[index] }));
  const used = all.filter(({ value }) => value !== 0);
  const isChoice = variables.every(({ type }) => type === "binary");
  if (used.length > MOST_NAMED) {
    const biggest = biggestItems(solved, plan).map((j) =>
      isChoice ? all[j].name : `${all[j].name} to ${formatAmount(plan[j], locale)}`,
    );
    const others = formatCount(
      used.length - biggest.length,
      isChoice ? "smaller option" : "smaller item",
      locale,
    );
    return isChoice
      ? `Choose ${formatList([...biggest, others], locale)}.`
      : `Set ${formatList(biggest, locale)}, and use ${others} too.`;
  }
  if (isChoice) {
    const chosen = formatList(
      used.map(({ name }) => name),
      locale,
    );
    return chosen
      ? `Choose ${used.length < all.length ? "only " : ""}${chosen}.`
      : "Choose none of the options.";
  }
  const namesAll = all.length - used.length <= 1;
  if (isProductMix(solved, plan)) {
    if (used.length === 0) return "Make nothing.";
    const named = namesAll ? [...used, ...all.filter(({ value }) => value === 0)] : used;
    const parts = named.map(
      ({ name, value }) => `${value === 0 ? "no" : formatAmount(value, locale)} ${name}`,
    );
    return `Make ${formatList(parts, locale)}${namesAll ? "" : ", and nothing else"}.`;
  }
  if (used.length === 0 && !namesAll) return "Leave every variable at 0.";
  const parts = (namesAll ? all : used).map(
    ({ name, value }) => `${name} to ${formatAmount(value, locale)}`,
  );
  return `Set ${formatList(parts, locale)}${namesAll ? "" : ", and leave the rest at 0"}.`;
}

export function outcomeSentence({ table, solution }: Solved, locale: string): string {
  const between = formatBetween(solution.ratio, locale, undefined, ratioStyle(table));
  return `${typeset(objectiveLabel(table))} will be ${between}.`;
}

/** The ways in which a multiple of the plan was found that meets every requirement. */
function scalingRoom(statement: Statement, plan: Plan): ("up" | "down")[] {
  const holds = (factor: number): boolean =>
    brokenBy(
      statement,
      plan.map((value) => value * factor),
    ).length === 0;
  return (["up", "down"] as const).filter((way) => SCALES[way].some(holds));
}

/** Without fixed amounts a ratio cannot tell a plan from its double, so its size means little. */
export function scaleSentence({ table, objective, solution }: Solved): string | null {
  if (objective.form === "ends" || !objective.denominator || hasRules(table.statement)) return null;
  const hasFixed = [objective.numerator, objective.denominator].some(
    ({ low, high }) => low.constant !== 0 || high.constant !== 0,
  );
  const ways = hasFixed ? [] : scalingRoom(table.statement, solution.plan);
  if (ways.length === 0) return null;
  return `With no fixed amounts only the mix counts: this plan scaled ${ways.join(" or ")} gives the same result.`;
}

/** What the caution makes of the interval's two ends. */
export function scoreMeaning(goal: Goal, caution: number, locale: string): string {
  if (caution === 0.5) return "the midpoint of the interval";
  if (caution === 1) return `the worst case (the ${worstEnd(goal)} end)`;
  if (caution === 0) return `the best case (the ${bestEnd(goal)} end)`;
  const [worst, best] = [caution, 1 - caution].map((share) => formatPercent(share, locale));
  return `${worst} of the worst case plus ${best} of the best case`;
}

/** The score with a digit more than the interval, unless that would put it outside the ends as shown. */
export function scoreAsShown({ table, solution }: Solved, locale: string): string {
  const { score, ratio } = solution;
  const endDigits = digitsForEnds(ratio);
  const digits = Math.max(SCORE_DIGITS, endDigits);
  const [low, high] = [ratio.low, ratio.high].map((end) =>
    roundAsShown(end, endDigits, ratioStyle(table)),
  );
  const shown = roundAsShown(score, digits, ratioStyle(table));
  return formatRatio(table, score, locale, shown >= low && shown <= high ? digits : endDigits);
}

/** In what sense the plan is best, and whether that is proven. */
export function proofSentences(solved: Solved, locale: string): string[] {
  const { table, caution, solution } = solved;
  const { goal, variables } = table.statement;
  const score = `Plans are scored by ${scoreMeaning(goal, caution, locale)}.`;
  if (solution.gap !== null) {
    const proven = statusOf(solution).replace(/^Time limit: /, "");
    const reach = Number.isFinite(solution.gap)
      ? `This one scores ${proven} of the best possible.`
      : "How much better is not known.";
    return [score, `Time ran out, so a better plan may exist. ${reach}`];
  }
  const rules = hasRules(table.statement)
    ? " and the rules"
    : variables.some(({ type }) => type !== "continuous")
      ? " and the whole-number rules"
      : "";
  const plans = `plan that meets the constraints${rules}`;
  const better = goal === "max" ? "higher" : "lower";
  const value = scoreAsShown(solved, locale);
  return [score, `This one scores ${value}, and no ${plans} scores ${better}.`];
}
