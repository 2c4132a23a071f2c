import { CURRENCY_CODES } from "../../vocabulary/words";

/** For text such as 1,200, which is 1200 in one country and 1.2 in the next. */
export const AMBIGUOUS = "ambiguous";
export type NumberReading = number | typeof AMBIGUOUS | null;

const CURRENCY = `(?:[a-z]{0,2}\\$|\\p{Sc}|${[...CURRENCY_CODES].join("|")})`;
const DRESSED = new RegExp(
  `^([+-]?) ?(${CURRENCY})? ?([+-]?) ?([\\d.,](?:[\\d.,'/ ]*\\d)?)\\.?(?:e([+-]?\\d+))? ?(%|${CURRENCY})?$`,
  "iu",
);
const PLAIN = /^-?\d+(\.\d+)?$/;
const FRACTION = /^(?:(\d+) )?(\d+) ?\/ ?(\d+)$/;
const DECIMAL = /^(\d*)(?:[.,](\d+))?$/;
const ONE_GROUP = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([ ',.])(?:\d{3}\2)*\d{3})(?:(?!\2)[.,](\d+))?$/;
/** Indian grouping, as in 12,34,567. */
const LAKHS = /^([1-9]\d{0,2}(,)(?:\d{2,3},)+\d{3})(?:\.(\d+))?$/;

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's ten digits together, from 0 to 9. */
function plainDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** Brings the digits of any script, minus signs, full-width forms and ½ to their plain forms. */
export function plainSigns(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize("NFKC")}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, "-")
    .replaceAll("\u2044", "/")
    .replace(/(?![0-9])\p{Nd}/gu, plainDigit)
    .replace(/[’\u066c]/g, "'")
    .replaceAll("\u066b", ".")
    .replaceAll("\u066a", "%")
    .replaceAll("  ", " ")
    .trim();
}

function readDigits(digits: string, exponent: number, dotMayGroup: boolean): NumberReading {
  const fraction = FRACTION.exec(digits);
  if (fraction) {
    const [whole, above, below] = fraction.slice(1).map((part) => Number(part ?? 0));
    return (whole + above / below) / 10 ** -exponent;
  }
  const separator = ONE_GROUP.exec(digits)?.[1];
  if (separator === "," || (separator === "." && dotMayGroup)) return AMBIGUOUS;
  const decimal = DECIMAL.exec(digits);
  if (decimal) return Number(`${decimal[1] || 0}.${decimal[2] ?? 0}e${exponent}`);
  const grouped = GROUPED.exec(digits) ?? LAKHS.exec(digits);
  return grouped && Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}e${exponent}`);
}

/**
 * Reads text that has been through `plainSigns`. A dot is a decimal point, unless `dotMayGroup`
 * says that decimal commas are in use nearby: then 1.200 is as doubtful as 1,200.
 */
export function readNumberText(text: string, dotMayGroup = false): NumberReading {
  const value = !dotMayGroup && PLAIN.test(text) ? Number(text) : readDressed(text, dotMayGroup);
  if (typeof value !== "number") return value;
  return Number.isFinite(value) ? value + 0 : null;
}

function readDressed(text: string, dotMayGroup: boolean): NumberReading {
  const isDebit = text.startsWith("(") && text.endsWith(")");
  const parts = DRESSED.exec(isDebit ? text.slice(1, -1).trim() : text);
  if (!parts) return null;
  const [, outerSign, prefix, innerSign, digits, power, suffix] = parts;
  const signs = outerSign + innerSign + (isDebit ? "-" : "");
  if (signs.length > 1 || (prefix && suffix === "%")) return null;
  // (3,5) is minus 3.5 to an accountant and an interval to a mathematician.
  if (isDebit && !prefix && !suffix && /^[\d.]+,\d+$/.test(digits)) return AMBIGUOUS;
  const exponent = Number(power ?? 0) - (suffix === "%" ? 2 : 0);
  const size = readDigits(digits, exponent, dotMayGroup || suffix === "€");
  return typeof size === "number" && signs === "-" ? -size : size;
}

/** 4 - 10% of 4 should be the 3.6 that its user would have typed. */
export function rounded(value: number): number {
  return Number(value.toPrecision(15));
}
