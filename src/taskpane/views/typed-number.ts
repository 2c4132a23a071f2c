/** Numbers that are typed into the pane's boxes. */
import { formatNumber } from "../../grid/format";
import type { Solved } from "../../sentences/description";
import { isPercent } from "../../sentences/objective";
import { rounded } from "../../table/read/parse/numbers";
import { readCell } from "../../table/read/parse/parse-cell";

/** A target within so many times the interval's size may be meant. */
const PLAUSIBLE = 3;

export function hasDecimalComma(locale: string): boolean {
  return formatNumber(0.5, locale).includes(",");
}

/** As a cell is read, with 1,200 settled by the user's own notation. Null if it is not one number. */
export function readTyped(text: string, locale: string): number | null {
  const commas = hasDecimalComma(locale);
  let reading = readCell(text, commas);
  if (typeof reading === "object" && reading?.kind === "ambiguous") {
    reading = readCell(commas ? text.replace(".", "").replace(",", ".") : text.replace(",", ""));
  }
  return typeof reading === "number" ? reading : null;
}

/** A number for a box, which `readTyped` gives back. 100 * 0.07 is 7, not 7.000000000000001. */
export function asTyped(value: number, locale: string): string {
  return `${rounded(value)}`.replace(".", hasDecimalComma(locale) ? "," : ".");
}

/** From a box that stands between ± and %, either of which may be typed too. NaN if no number. */
export function readSpread(text: string, locale: string): number {
  const bare = text.replace(/^\s*(±|\+\/?-)|[%％]\s*$/g, "").trim();
  return bare === "" ? 0 : (readTyped(bare, locale) ?? NaN) / 100;
}

/** What a typed target may mean: nothing, one result, or two that are a factor of 100 apart. */
export function readTarget(text: string, { table, solution }: Solved, locale: string): number[] {
  const typed = readTyped(text, locale);
  if (typed === null) return [];
  const { low, high } = solution.ratio;
  const isPlausible = (value: number): boolean =>
    value !== 0 && Math.abs(value) <= PLAUSIBLE * Math.max(Math.abs(low), Math.abs(high));
  const [hundredth, hundredfold] = [rounded(typed / 100), rounded(typed * 100)];
  if (/[%％]/.test(text)) {
    // A ratio such as 100 * Profit / Revenue is in per cent as it stands.
    const isWithin = (value: number): boolean => value >= low && value <= high;
    const isInDoubt = !isPercent(table) && !isWithin(typed) && isWithin(hundredfold);
    return isInDoubt ? [hundredfold, typed] : [typed];
  }
  if (isPercent(table)) return isPlausible(typed) ? [typed, hundredth] : [hundredth];
  const { objective } = table.statement;
  const isRatio = objective.form === "ends" || objective.expression.denominator !== null;
  return isRatio && !isPlausible(typed) && isPlausible(hundredth) ? [hundredth, typed] : [typed];
}
