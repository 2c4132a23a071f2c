import { formatBetween, formatPercent } from "../grid/format";
import { totalAt } from "../statement/extremes";
import { sizeOf } from "../statement/size";
import type { Solved } from "./description";
import { objectiveLabel, ratioStyle, typeset } from "./objective";

const SIZE_DIGITS = 4;

/** What the best ratio gives up, where its plan is much smaller than the biggest. */
export function sizeSentences({ table, solution, biggest }: Solved, locale: string): string[] {
  const size = sizeOf(table.statement);
  if (!biggest || !size) return [];
  const own = totalAt(table.statement, size.numerator, solution.plan);
  const name = typeset(size.text);
  // Size is the low end, so a plan with the higher best case falls short by its risk.
  const isRisky = biggest !== "unlimited" && own.high > biggest.size.high;
  const small = `This plan has the best ratio, but it is ${isRisky ? "risky" : "small"}: ${name} is ${formatBetween(own, locale, SIZE_DIGITS)}`;
  if (biggest === "unlimited") return [`${small}.`, `Bigger plans have no limit on ${name}.`];
  const share = Math.floor((100 * own.low) / biggest.size.low) / 100;
  const ratio = formatBetween(biggest.ratio, locale, undefined, ratioStyle(table));
  return [
    `${small}${share > 0 ? `, which at its low end is ${formatPercent(share, locale)} of the most to be had` : ""}.`,
    `With the ${isRisky ? "plan that is sure of most" : "biggest plan"}, ${name} is ${formatBetween(biggest.size, locale, SIZE_DIGITS)}, and ${typeset(objectiveLabel(table))} is ${ratio}.`,
  ];
}
