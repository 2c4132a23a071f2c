import { isFunction, isRange, parseA1Ref, type Token } from "@borgar/fx";
import { fromStoredFormula } from "../../formula/stored-form";
import { isSign, tokensOf } from "../../formula/syntax";
import { quoteSheet } from "../../grid/address";

/** How the things that a file's formulas refer to are known here. Null: not at all. */
export interface Translation {
  sheet(name: string): string | null;
  /** For a defined name or any other word, with the sheet that is written before it, if any. */
  word(word: string, sheet: string | null): string | null;
  /** The address of a reference such as `Table1[#All]`. */
  tablePart(reference: string): string | null;
  hasFunction(name: string): boolean;
}

function translateToken(token: Token, translation: Translation): string | null {
  const { type, value } = token;
  if (isFunction(token)) return translation.hasFunction(value) ? value : null;
  if (type === "structured") return translation.tablePart(value);
  if (!isRange(token) && type !== "range_named") return type === "unknown" ? null : value;
  // Two scopes are another workbook and its sheet.
  const [sheet = null, second] = parseA1Ref(value)?.context ?? [];
  const renamed = sheet && translation.sheet(sheet);
  if (second !== undefined || (sheet && !renamed)) return null;
  const own = value.slice(value.lastIndexOf("!") + 1);
  if (type === "range_named") return translation.word(own, sheet);
  return renamed ? `${quoteSheet(renamed)}!${own}` : own;
}

/** A formula as a file stores it, in the playground's terms. Null if it cannot work here. */
export function translateFormula(stored: string, translation: Translation): string | null {
  const tokens = tokensOf(fromStoredFormula(stored));
  const texts = tokens.map((token, i) => {
    // Plan!#REF! is #REF!, whatever has become of its sheet.
    const isBeforeError = (at: number): boolean =>
      isSign(tokens[at], "!") && tokens[at + 1]?.type === "error";
    return isBeforeError(i) || isBeforeError(i + 1) ? "" : translateToken(token, translation);
  });
  return texts.includes(null) ? null : texts.join("");
}
