// The one way into a formula's text, as typed or as a file stores it.
import { type AstExpression, isFunction, parse, type Token, tokenize } from "@borgar/fx";

export type Node = AstExpression;

const STORAGE_PREFIXES = /^(?:_xl(?:fn|ws|udf|pm)\.)+/i;
const ADD_IN_PREFIX = /^_XLDUDF_IVLFP[_.]/;

/** A name of LET or of a function without the prefixes that a file gives it. */
export function withoutPrefixes(stored: string): string {
  return stored.replace(STORAGE_PREFIXES, "");
}

/** In upper case, as a user types it: `IVLFP.SOLVE`, `LET`. */
export function functionName(stored: string): string {
  return withoutPrefixes(stored).toUpperCase().replace(ADD_IN_PREFIX, "IVLFP.");
}

/** Joined, the tokens give the formula back. Any text has tokens, however broken. */
export function tokensOf(formula: string): Token[] {
  return tokenize(formula);
}

export function isSign(token: Token | undefined, sign: string): boolean {
  return token?.type === "operator" && token.value === sign;
}

/** The syntax tree, with functions under their plain names. Null if the text is no formula. */
export function parseFormula(formula: string | readonly Token[]): Node | null {
  const tokens = typeof formula === "string" ? tokensOf(formula) : formula;
  const plain: Token[] = [];
  for (const token of tokens) {
    // A deleted cell leaves Plan!#REF! behind, and a deleted sheet #REF!A1.
    if (token.type === "error" && isSign(plain.at(-1), "!")) plain.length -= 2;
    if (plain.at(-1)?.type === "error" && /^(range|error)/.test(token.type)) continue;
    plain.push(isFunction(token) ? { ...token, value: functionName(token.value) } : token);
  }
  try {
    return parse(plain);
  } catch {
    return null;
  }
}

/** Text as a formula spells it. */
export function quoteText(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
