// Units after a number and in a header. They are never converted, only compared.
import { fold } from "../../vocabulary/spelling";
import * as known from "../../vocabulary/words";
import { isPer, isUnit, singular, wordsOf } from "./text";

const FIGURE_AND_UNIT =
  /^(.*[\d\])]) ?([\p{L}°][\p{L}\p{M}²³°.]*(?: ?[ /] ?[\p{L}\p{M}²³.]+){0,2})$/u;
const FIGURE_AND_RATE = /^(.*\d) ?(\p{Sc}? ?\/ ?\p{L}+)$/u;
const ORDINAL = /^(st|nd|rd|th|x|max|or)$/;
const IN_BRACKETS = /[([（]([^()[\]（）]*)[)\]）]/g;
const SIGNS_OF_MONEY = new Map([
  ["€", "eur"],
  ["£", "gbp"],
  ["$", "usd"],
]);

/** "40 pcs" as its figure and its unit. Null for "5k" and "2 million", where the word is no unit. */
export function splitUnit(text: string): [figure: string, unit: string] | null {
  const [, figure, unit] = FIGURE_AND_UNIT.exec(text) ?? FIGURE_AND_RATE.exec(text) ?? [];
  if (!unit) return null;
  const [first] = wordsOf(unit);
  const isMillions = first === "m" && (unit.startsWith("M") || /\p{Sc}/u.test(figure));
  const isScaledMoney = /^[km]/.test(first) && known.CURRENCY_CODES.has(first.slice(1));
  if (isMillions || isScaledMoney || known.SCALES.has(first) || ORDINAL.test(first)) return null;
  return [figure, unit];
}

function timeUnitOf(word: string): "h" | "min" | undefined {
  return known.HOURS.has(word) ? "h" : known.MINUTES.has(word) ? "min" : undefined;
}

/** The unit of time that a label ends in, as "Sewing (min)" and "Oven hours" do, or "". */
export function timeUnitIn(label: string): string {
  const words = wordsOf(label);
  const isRate = label.includes("/") || words.some(isPer);
  return (!isRate && timeUnitOf(words.at(-1) ?? "")) || "";
}

/** What scales a label's figures, as in "Profit (thousands)" and "Budget ($000)", or "". */
export function scaleIn(label: string): string {
  const unit = unitInHeader(label);
  const isScale = (word: string): boolean =>
    word === "000" || (known.SCALES.has(word) && !known.PERCENT.has(word));
  // Only beside a currency is "m" a million.
  const scale = wordsOf(unit).find(isScale) ?? moneyKey(unit).split(" ").at(-2) ?? "";
  return scale.replace(/^(000|thousands?)$/, "k").replace(/^millions?$/, "m");
}

/** One spelling for "h", "hrs" and "hours per unit". */
export function unitKey(unit: string): string {
  const words = wordsOf(unit.split("/")[0]);
  const end = words.findIndex((word) => isPer(word) || word === "each");
  return words
    .slice(0, end < 0 ? undefined : end)
    .filter((word) => word !== "in")
    .map((word) => timeUnitOf(word) ?? singular(word).replace(/^(pcs|piece)$/, "pc"))
    .join(" ");
}

/** The currency in a text and any scale beside it, in one spelling: "k usd" for "k$". Else "". */
export function moneyKey(text: string): string {
  const spelled = fold(text).replace(/\p{Sc}/gu, (sign) => ` ${SIGNS_OF_MONEY.get(sign) ?? sign} `);
  const words = spelled
    .split(/[\s,'’()[\]/]+/)
    .flatMap((word) =>
      /^[kmt]/.test(word) && known.CURRENCY_CODES.has(word.slice(1))
        ? [word[0], word.slice(1)]
        : word,
    );
  const currency = words.find((word) => known.CURRENCY_CODES.has(word) || /^\p{Sc}$/u.test(word));
  const scale = words.find((word) => known.SCALES.has(word) || /^(m|000s?)$/.test(word));
  return currency ? [scale ?? [], currency].flat().join(" ") : "";
}

/** The unit that a header has in brackets, as typed, or "". */
export function unitInHeader(label: string): string {
  const isUnitText = (text: string): boolean =>
    /[%\p{Sc}]/u.test(text) ||
    wordsOf(text).some((word) => isUnit(word) || known.SCALES.has(word) || word === "000") ||
    moneyKey(text) !== "";
  const isNoEnd = (word: string): boolean => !known.ENDS.has(fold(word));
  const inside = [...label.matchAll(IN_BRACKETS)].map((match) => match[1]).find(isUnitText) ?? "";
  return inside.split(/,? +/).filter(isNoEnd).join(" ");
}

export function isSameUnit(one: string, other: string): boolean {
  const [a, b] = [one, other].map((unit) => moneyKey(unit) || unitKey(unit) || unit);
  return a === b;
}
