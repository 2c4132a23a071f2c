import type { Interval } from "../solver/model/interval";

/** Cells use one locale, so that a workbook's results are the same for all who open it. */
export const CELL_LOCALE = "en-US";

export type NumberStyle = "decimal" | "percent";

const RESULT_DIGITS = 3;
const AMOUNT_DIGITS = 6;
const MOST_DIGITS = 12;

const formatters = new Map<string, Intl.NumberFormat>();

function formatter(locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  const found = formatters.get(key) ?? new Intl.NumberFormat(locale, options);
  formatters.set(key, found);
  return found;
}

function isExtreme(value: number): boolean {
  return value !== 0 && (Math.abs(value) < 1e-7 || Math.abs(value) >= 1e15);
}

/** Whole digits are never rounded away. */
function digitsShown(value: number, digits: number, style?: NumberStyle): number {
  const size = Math.abs(style === "percent" ? 100 * value : value);
  return isExtreme(value) || size < 1 ? digits : Math.max(digits, Math.floor(Math.log10(size)) + 1);
}

/** The number that `formatNumber` shows. */
export function roundAsShown(value: number, digits: number, style?: NumberStyle): number {
  const options = {
    maximumSignificantDigits: digitsShown(value, digits, style),
    useGrouping: false,
  };
  return Number(formatter(CELL_LOCALE, options).format(value));
}

/** To so many significant digits, but never rounding whole digits away, nor a small number to 0. */
export function formatNumber(
  value: number,
  locale = CELL_LOCALE,
  digits = AMOUNT_DIGITS,
  style: NumberStyle = "decimal",
): string {
  return formatter(locale, {
    style,
    maximumSignificantDigits: digitsShown(value, digits, style),
    notation: isExtreme(value) ? "scientific" : "standard",
  })
    .format(value === 0 ? 0 : value)
    .replaceAll("-", "−");
}

/** The fewest digits, from `least`, at which numbers that differ also look different. */
export function digitsToTellApart(values: readonly number[], least = RESULT_DIGITS): number {
  const distinctAt = (digits: number): number =>
    new Set(values.map((value) => formatNumber(value, CELL_LOCALE, digits))).size;
  const distinct = distinctAt(MOST_DIGITS);
  let digits = least;
  while (digits < MOST_DIGITS && distinctAt(digits) < distinct) digits++;
  return digits;
}

/** Numbers for one column of a table: to the same decimal place, and told apart. */
export function formatColumn(values: readonly number[], locale = CELL_LOCALE): string[] {
  const size = Math.floor(Math.log10(Math.max(...values.map(Math.abs)) || 1));
  const digits = digitsToTellApart(values);
  if (Math.abs(size) > AMOUNT_DIGITS)
    return values.map((value) => formatNumber(value, locale, digits));
  let places = Math.max(0, RESULT_DIGITS - 1 - size);
  const distinctAt = (at: number): number => new Set(values.map((value) => value.toFixed(at))).size;
  while (distinctAt(places) < distinctAt(MOST_DIGITS)) places++;
  const format = formatter(locale, {
    minimumFractionDigits: places,
    maximumFractionDigits: places,
  });
  return values.map((value) =>
    format.format(Number(value.toFixed(places)) + 0).replaceAll("-", "−"),
  );
}

/** A ratio of 1 is often break-even, so an end near it is never rounded onto it. */
export function digitsForEnds({ low, high }: Interval, least?: number): number {
  return digitsToTellApart([low, high, 1], least);
}

export function formatEnds(
  { low, high }: Interval,
  locale = CELL_LOCALE,
  least = RESULT_DIGITS,
  style?: NumberStyle,
): [low: string, high: string] {
  const digits = digitsForEnds({ low, high }, least);
  return [formatNumber(low, locale, digits, style), formatNumber(high, locale, digits, style)];
}

/** "between 1.47 and 8.47", or just the number where the ends meet. */
export function formatBetween(
  interval: Interval,
  locale = CELL_LOCALE,
  least?: number,
  style?: NumberStyle,
): string {
  const [low, high] = formatEnds(interval, locale, least, style);
  return low === high ? low : `between ${low} and ${high}`;
}

/** "1.47 to 8.47", or just the number where the ends meet. */
export function formatSpan(
  interval: Interval,
  locale = CELL_LOCALE,
  least?: number,
  style?: NumberStyle,
): string {
  const [low, high] = formatEnds(interval, locale, least, style);
  return low === high ? low : `${low} to ${high}`;
}

export function formatPercent(share: number, locale = CELL_LOCALE): string {
  return formatter(locale, { style: "percent", maximumSignificantDigits: 4 }).format(share);
}

/** "1 variable", "2,000 variables" */
export function formatCount(count: number, noun: string, locale = CELL_LOCALE): string {
  return `${formatNumber(count, locale)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "A, B and C", or "A, B and 7 more" for a list of over `most` items. */
export function formatList(items: readonly string[], locale = CELL_LOCALE, most = 6): string {
  const shown =
    items.length <= most
      ? items
      : [...items.slice(0, most - 1), `${formatNumber(items.length - most + 1, locale)} more`];
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
