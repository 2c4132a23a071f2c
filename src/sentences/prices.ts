/** What a limit or a bound does to the score, for the pane and the Report alike. */
import { formatNumber, formatPercent } from "../grid/format";
import type { LimitUsage } from "../reduce/limit-usage";
import { hasRules } from "../statement/rules";
import type { Table } from "../table/table";
import type { Solved } from "./description";
import { ruleWords } from "./limits";
import { isPercent } from "./objective";
import { scoreMeaning } from "./result";

type Priced = Pick<LimitUsage, "price"> & { readonly limit: number };
type LimitLine = Priced & LimitUsage & { readonly kind: string; readonly relation: string };
type BoundLine = Priced & { readonly variable: number };

/** Of the limit's size. Plans are cleaned to far better than this. */
const AT_THE_LIMIT = 1e-9;
/** Past this share of the score, a price that holds for small changes says little about 1% more. */
const LARGEST_GAIN_QUOTED = 0.1;
const LARGE_TOTAL = 10_000;

/** A difference of two results. Between percentages it is in points, as "2%" would be read as a share. */
export function formatScoreChange(table: Table, change: number, locale: string): string {
  return isPercent(table)
    ? `${formatNumber(100 * change, locale, 3)} points`
    : formatNumber(change, locale, 3);
}

export function isBinding({ used, limit, slack }: LimitLine): boolean {
  if (used === null || slack === null) return false;
  return Math.abs(slack) <= AT_THE_LIMIT * Math.max(Math.abs(used), Math.abs(limit));
}

/** What a limit 1% further from 0 is worth, which compares across limits in different units. */
export function worth({ limit, price }: Priced): number {
  return typeof price === "number" ? Math.abs(price * limit) / 100 : 0;
}

/** What is held as it is while the prices are found, or null. */
function heldChoices({ table: { statement } }: Solved): string | null {
  if (hasRules(statement)) return "rules";
  return statement.variables.some(({ type }) => type !== "continuous") ? "whole numbers" : null;
}

function unpriced(held: string): string {
  return `With ${held} it has no price per unit, but a looser limit may allow a better plan.`;
}

/**
 * The rise for which a price is quoted. One unit is too much of an average or a share, and too
 * little of a large total, so those go by a power of ten that is at most 5% of the limit.
 */
function quotedRise(limit: number, isTotal: boolean): number {
  if (isTotal && Math.abs(limit) < LARGE_TOTAL) return 1;
  return 10 ** Math.floor(Math.log10((Math.abs(limit) || 1) / 20));
}

function priceSentence(line: Priced, isTotal: boolean, solved: Solved, locale: string): string {
  const { limit, price } = line;
  const { table, solution } = solved;
  if (price === "unknown") return "The price is not known, as the plan is not proven best.";
  const held = heldChoices(solved);
  if (held && (price === 0 || price === "infeasible")) return unpriced(held);
  if (price === "infeasible") return "No plan would meet a higher limit.";
  if (price === 0) return "A slightly higher limit would not change the score.";
  const step = quotedRise(limit, isTotal);
  const effect = price > 0 === (table.statement.goal === "max") ? "improves" : "worsens";
  const each = step === 1 ? "Each extra unit" : `Each ${formatNumber(step, locale)} more`;
  const perStep = `${each} ${effect} the score by ${formatScoreChange(table, Math.abs(price * step), locale)}.`;
  const share = Number((worth(line) / Math.abs(solution.score)).toPrecision(2));
  if (limit <= 0 || !(share < LARGEST_GAIN_QUOTED) || isPercent(table)) return perStep;
  const [more, gain] = [0.01, share].map((part) => formatPercent(part, locale));
  return `${perStep} At that rate, ${more} more ${effect} it by ${gain}.`;
}

export function limitRemark(line: LimitLine, solved: Solved, locale: string): string {
  const { kind, relation, slack } = line;
  if (slack === null) return "With nothing to divide by, this plan has no such figure.";
  if (isBinding(line)) return priceSentence(line, kind === "total", solved, locale);
  const room = formatNumber(Math.abs(slack), locale, 5);
  return `${room} ${relation === "<=" ? "to spare" : "above the limit"}.`;
}

export function boundRemark(line: BoundLine, solved: Solved, locale: string): string {
  const isWhole = solved.table.statement.variables[line.variable].type !== "continuous";
  return isWhole ? unpriced("whole numbers") : priceSentence(line, true, solved, locale);
}

/** The rules that bind or may, greatest gain first, each with what dropping it would gain. */
export function bindingRules(
  lines: readonly { readonly gain: number | null }[],
  { table }: Solved,
  locale: string,
): { name: string; remark: string }[] {
  const { statement } = table;
  return lines
    .map(({ gain }, index) => ({ gain, rule: statement.rules![index] }))
    .filter(({ gain }) => gain !== 0)
    .sort((a, b) => (b.gain ?? 0) - (a.gain ?? 0))
    .map(({ gain, rule }) => ({
      name: ruleWords(statement, rule, locale).replace(
        /^(at|exactly) /,
        (word) => word[0].toUpperCase() + word.slice(1),
      ),
      remark:
        gain === null
          ? "What dropping it would gain is not known."
          : `Dropping it would improve the score by ${formatScoreChange(table, gain, locale)}.`,
    }));
}

/** How far the remarks on these lines can be trusted. */
export function priceNotes(lines: readonly Priced[], solved: Solved, locale: string): string {
  const meaning = scoreMeaning(solved.table.statement.goal, solved.caution, locale);
  const held = heldChoices(solved);
  return [
    lines.some(({ price }) => typeof price === "number" && price !== 0) &&
      `The score is ${meaning}. Prices hold for small changes.`,
    held && `With ${held}, a looser limit may allow a better plan even where there is room left.`,
  ]
    .filter(Boolean)
    .join(" ");
}
