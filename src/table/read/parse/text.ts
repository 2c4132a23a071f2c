import type { Cell, ErrorCell } from "../../../grid/cells";
import { anyOf, fold, HAN } from "../../vocabulary/spelling";
import { CHINESE_WORDS, CURRENCY_CODES, HOURS, OPERATORS, UNITS } from "../../vocabulary/words";

const UNTIDY = /[^!-~ ]|^ | $| {2}/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const WORD = /[\p{L}\p{M}]+|\p{N}+/gu;
const CHINESE_WORD = new RegExp(`${anyOf(CHINESE_WORDS)}|[a-z]+`, "g");
const ONE_PLAIN_WORD = /^[a-z]+$/;
const MOST_REMEMBERED = 4096;
const LONGEST_REMEMBERED = 200;
const LONGEST_QUOTE = 36;

interface DataTypeCell {
  readonly basicType?: unknown;
  readonly basicValue?: unknown;
  readonly text?: unknown;
  readonly code?: unknown;
}

/** Unwraps Excel's data types, and turns what no cell can hold into an error cell. */
export function plainCell(cell: unknown): Cell {
  if (cell === null || cell === undefined) return null;
  if (typeof cell === "string" || typeof cell === "number" || typeof cell === "boolean")
    return cell;
  if (typeof cell === "bigint") return Number(cell);
  const { basicType, basicValue, text, code } = cell as DataTypeCell;
  if (typeof code === "string") return cell as ErrorCell;
  // A linked entity, such as a stock, has #VALUE! as its basic value and its name as text.
  if (basicType === "Error") return typeof text === "string" ? text : { code: String(basicValue) };
  if (basicValue !== undefined && typeof basicValue !== "object") return plainCell(basicValue);
  return { code: "#VALUE!" };
}

/** Text with single, ordinary spaces and none at its ends. */
export function tidy(text: string): string {
  return UNTIDY.test(text)
    ? text
        .normalize()
        .replace(INVISIBLE, "")
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
    : text;
}

/** The cell as its user sees it. */
export function textOf(cell: Cell): string {
  if (typeof cell === "string") return tidy(cell);
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  return typeof cell === "number" ? String(cell) : cell.code;
}

/** Many stages ask about the same label, and SWEEP reads its table again for every value. */
export function remembered<Result>(read: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result !== undefined) return result;
    result = read(text);
    if (results.size >= MOST_REMEMBERED) results.clear();
    if (text.length <= LONGEST_REMEMBERED) results.set(text, result);
    return result;
  };
}

/** Folded, as the vocabulary is. */
export const wordsOf = remembered((text): readonly string[] => {
  const folded = fold(text);
  return (HAN.test(folded) ? folded.replace(CHINESE_WORD, " $& ") : folded).match(WORD) ?? [];
});

/** A label as the vocabulary spells it: no capitals, punctuation or currency. */
export const keyOf = remembered((label): string => {
  const lower = label.toLowerCase();
  if (ONE_PLAIN_WORD.test(lower)) return lower;
  return wordsOf(label)
    .filter((word) => !CURRENCY_CODES.has(word))
    .join(" ");
});

export function isUnit(word: string): boolean {
  return UNITS.has(word) || HOURS.has(word) || CURRENCY_CODES.has(word);
}

/** "per", "pro" or "par". */
export function isPer(word: string): boolean {
  return OPERATORS.get(word) === "/";
}

/** A label without what it has in brackets. */
export function withoutBrackets(label: string): string {
  return label
    .replace(/[([（][^()[\]（）]*[)\]）]/g, " ")
    .replace(/ +/g, " ")
    .trim();
}

export function singular(word: string): string {
  return word.length > 3 && word.endsWith("s") ? word.slice(0, -1) : word;
}

/** By default, short enough not to push the cause out of a message's first 100 characters. */
export function shorten(text: string, most = LONGEST_QUOTE): string {
  if (text.length <= most) return text;
  return `${text
    .slice(0, most - 1)
    .replace(/[\ud800-\udbff]$/, "")
    .trimEnd()}…`;
}

/** "A, B and C", with a long list cut short. */
export function listOf(names: readonly string[], conjunction = "and", most = 12): string {
  const shown = names.slice(0, most).map((name) => shorten(name));
  if (names.length > most) shown.push(`${names.length - most} more`);
  const last = shown.pop() ?? "";
  return shown.length > 0 ? `${shown.join(", ")} ${conjunction} ${last}` : last;
}

export function listNames(
  named: readonly { name: string }[],
  most = 4,
  conjunction = "and",
): string {
  const names = named.map(({ name }) => name);
  return listOf(names, conjunction, most);
}
