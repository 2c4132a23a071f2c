// A reference to another workbook needs a part that describes it, which is not saved. Without that
// part, Excel would call the file damaged.
import { isReference } from "@borgar/fx";
import { isSign, tokensOf } from "../../../formula/syntax";
import type { FileName, FileSheet } from "../../file-book";

/** A sheet's name cannot hold a bracket, so one before the `!` encloses a workbook's. */
const WORKBOOK_PREFIX = /^(\[[^\]]*\][^[\]]*|'[^[]*\[.*')!/;

export function usesOtherBook(formula: string): boolean {
  if (!formula.includes("[")) return false;
  return tokensOf(formula).some((token, i, tokens) =>
    isReference(token)
      ? WORKBOOK_PREFIX.test(token.value)
      : // A prefix with no sheet, as in [1]!Rate, comes as loose tokens.
        token.value === "]" && isSign(tokens[i + 1], "!"),
  );
}

/** Such a formula leaves its saved value behind, and such a name becomes #REF!. */
export function withoutOtherBooks(
  sheets: readonly FileSheet[],
  names: readonly FileName[],
): { sheets: FileSheet[]; names: FileName[] } {
  return {
    sheets: sheets.map((sheet) => ({
      ...sheet,
      formulas: sheet.formulas.filter(({ formula }) => !usesOtherBook(formula)),
    })),
    names: names.map((name) =>
      usesOtherBook(name.formula) ? { ...name, formula: "#REF!" } : name,
    ),
  };
}
