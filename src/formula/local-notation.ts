// Excel on the desktop gives a defined name's formula as its user would type it: with semicolons
// and decimal commas in much of Europe, and perhaps in R1C1 style, whose letters vary by language.
import { columnLetters } from "../grid/address";

/** Text, a quoted sheet name, an array constant, or the columns of a table. */
const VERBATIM = /("[^"]*"|'[^']*'|\{[^}]*\}|\[[^\]]*\])/;
const R1C1 = /([!:])[RZLFW](\d+)[CSK](\d+)(?![\w.(!])/g;
const DECIMAL_COMMA = /((?:^|[^\w$.:])\d+),(?=\d)/g;

/** `hasDecimalComma` settles `MAX(A1*1,5)`. Most other formulas show their notation themselves. */
export function inEnglishNotation(formula: string, hasDecimalComma = false): string {
  const pieces = formula.split(VERBATIM);
  const code = pieces.filter((_, i) => i % 2 === 0).join("");
  // Outside a call, a comma between two digits cannot part a list.
  const isLocal = hasDecimalComma || code.includes(";") || !/\w\(/.test(code);
  const translate = (piece: string): string =>
    (isLocal ? piece.replace(DECIMAL_COMMA, "$1.") : piece)
      .replaceAll(";", ",")
      .replace(R1C1, (_, before, row, column) => `${before}$${columnLetters(column - 1)}$${row}`);
  return pieces.map((piece, i) => (i % 2 === 0 ? translate(piece) : piece)).join("");
}
