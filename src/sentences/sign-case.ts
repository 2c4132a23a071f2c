import { DIVISIONS, type End, type Interval } from "../solver/model/interval";
import type { CaseLabel, Objective, Valuation } from "../solver/model/model";
import type { Solved } from "./description";
import { formatBetween, formatNumber } from "../grid/format";
import { formatRatioEnds, withShift } from "./objective";

export const TOTAL_DIGITS = 6;

/** The numerator, with an end that the case counts as 0 put at 0. */
export function numeratorOf({ numerator: { low, high }, case: label }: Valuation): Interval {
  if (label.endsWith("(i)")) return { low: Math.max(low, 0), high: Math.max(high, 0) };
  if (label.endsWith("(iii)")) return { low, high: Math.min(high, 0) };
  return { low, high };
}

/** A case in a few words, such as "Profit is 0 or more". */
export function caseMeaning(label: CaseLabel, objective: Objective): string {
  if (objective.form === "ends") return "each end is its own fraction";
  const sign = label.endsWith("(i)")
    ? "is 0 or more"
    : label.endsWith("(ii)")
      ? "may have either sign"
      : "is 0 or less";
  const below = label.startsWith("2") ? `, ${objective.denominator?.name} is negative` : "";
  return `${objective.numerator.name} ${sign}${below}`;
}

function signWords({ low, high }: Interval): string {
  if (low > 0) return "always positive";
  if (high < 0) return "always negative";
  if (low === 0) return "never negative";
  return high === 0 ? "never positive" : "could be negative or positive";
}

function totalSentence(name: string, total: Interval, locale: string): string {
  const sign = signWords(total);
  const verb = sign.startsWith("could") ? sign : `is ${sign}`;
  return `${name} is ${formatBetween(total, locale, TOTAL_DIGITS)}, so it ${verb}.`;
}

/** The signs at the plan, and the case that they make. */
export function signSentences({ objective, solution }: Solved, locale: string): string[] {
  if (objective.form === "ends") {
    return ["The table gives each end of the result as its own fraction, so no sign case applies."];
  }
  const { numerator, denominator } = objective;
  return [
    `With this plan, ${totalSentence(numerator.name, numeratorOf(solution), locale)}`,
    denominator
      ? totalSentence(denominator.name, solution.denominator, locale)
      : "The objective is not a ratio, so the denominator is 1.",
    `That is case ${solution.case}.`,
  ];
}

/** How each end of the result comes about. */
export function divisionSentences(solved: Solved, locale: string): string[] {
  const { table, objective, shift, solution } = solved;
  if (solved.pullsBothWays && objective.form === "intervals" && objective.denominator)
    return ["Each input has one value at a time, so the ends are not simply these totals divided."];
  const [low, high] = formatRatioEnds(table, solution.ratio, locale);
  const shown = { low, high };
  const numerator = numeratorOf(solution);
  const quotient = (top: number, bottom: number, end: End): string => {
    const division = `${formatNumber(top, locale)} / ${formatNumber(bottom, locale)}`;
    const operand = shift > 0 && top < 0 ? `(${division})` : division;
    return `${withShift(operand, shift, locale)} = ${shown[end]}`;
  };
  return (["low", "high"] as const).flatMap((end) => {
    if (objective.form === "ends" || solution.case === "Form 1") {
      const sum = quotient(numerator[end], solution.denominator[end], end);
      return `The ${end} end is ${end === "low" ? "fL" : "fU"}: ${sum}.`;
    }
    if (!objective.denominator) return [];
    const [top, bottom] = DIVISIONS[solution.case][end];
    const names = `${objective.numerator.name} ${top} over ${objective.denominator.name} ${bottom}`;
    const sum = quotient(numerator[top], solution.denominator[bottom], end);
    return `The ${end} end ${shift === 0 ? "is" : "comes from"} ${names}: ${sum}.`;
  });
}
