import { quoteSheet } from "../../sheet/grid/address";

/** How the things that a file's formulas refer to are known here. Null: not at all. */
export interface Translation {
  sheet(name: string): string | null;
  /** For any word that is no function or sheet, such as a defined name. */
  word(word: string): string | null;
  /** The address of `Table1[#All]`, given "Table1" and "[#All]". */
  tablePart(table: string, part: string): string | null;
  hasFunction(name: string): boolean;
}

const WORD = String.raw`[\p{L}\p{N}_\\][\p{L}\p{N}_.]*`;
const TOKEN = new RegExp(
  [
    String.raw`"(?:[^"]|"")*"`,
    String.raw`#(?:[A-Z]+[!?]|DIV/0!|N/A)`,
    String.raw`(?:'(?<quoted>(?:[^']|'')+)'|(?<sheet>${WORD}(?::${WORD})?))!`,
    String.raw`(?<called>${WORD})\(`,
    String.raw`(?<table>${WORD})?(?<part>\[(?:[^[\]]|\[[^[\]]*\])*\])`,
    String.raw`\$?[A-Z]{1,3}\$?\d+(?![\p{L}\p{N}_.])`,
    String.raw`(?<word>${WORD})`,
  ].join("|"),
  "giu",
);
const SPILL_REFERENCE =
  /"(?:[^"]|"")*"|(?:_xlfn\.)?ANCHORARRAY\(((?:'(?:[^']|'')+'!)?[^()'"]+)\)/gi;
const STORAGE_PREFIXES = /^(?:_xlfn\.|_xlws\.|_xlpm\.)+/i;
const ADD_IN_PREFIX = /^_xldudf_IVLFP[_.]/i;

function translateToken(
  token: string,
  { quoted, sheet, called, table, part, word }: Record<string, string | undefined>,
  translation: Translation,
): string | null {
  const sheetName = quoted?.replaceAll("''", "'") ?? sheet;
  if (sheetName) {
    const renamed = translation.sheet(sheetName);
    return renamed && `${quoteSheet(renamed)}!`;
  }
  if (called) {
    const name = called.replace(STORAGE_PREFIXES, "").replace(ADD_IN_PREFIX, "IVLFP.");
    return translation.hasFunction(name.toUpperCase()) ? `${name.toUpperCase()}(` : null;
  }
  // Without a table's name, brackets point into another workbook.
  if (part) return table ? translation.tablePart(table, part) : null;
  return word ? translation.word(word.replace(STORAGE_PREFIXES, "")) : token;
}

/** A formula as a file stores it, in the playground's terms. Null if it cannot work here. */
export function translateFormula(stored: string, translation: Translation): string | null {
  let isWorkable = true;
  const formula = stored
    .replace(/^=/, "")
    .replace(SPILL_REFERENCE, (text, anchor?: string) => (anchor ? `${anchor}#` : text))
    .replace(TOKEN, (token: string, ...rest: unknown[]) => {
      const groups = rest.at(-1) as Record<string, string | undefined>;
      const translated = translateToken(token, groups, translation);
      isWorkable &&= translated !== null;
      return translated ?? token;
    });
  return isWorkable ? `=${formula}` : null;
}
