/** Splits an expression into names, numbers and signs. A name may hold any of the three. */

export type Operator = "+" | "-" | "*" | "/";

/** The words that an expression may use. Letter case and spacing do not count. */
export interface Lexicon {
  /** Each spelling of a quantity, a formula or an input, with its own name. */
  readonly names: ReadonlyMap<string, string>;
  /** The own names that are inputs. */
  readonly inputs?: ReadonlySet<string>;
  /** Words for operators, such as "per". */
  readonly operators: ReadonlyMap<string, Operator>;
  /** Reads text such as "0,8" or "80%". Null where it is no clear number. */
  readonly readNumber: (text: string) => number | null;
}

export type Token =
  | { readonly kind: "name" | "unknown" | Operator | "(" | ")" | "="; readonly text: string }
  | { readonly kind: "number"; readonly text: string; readonly value: number };

type Sign = Operator | "(" | ")" | "=";

const SIGNS: Record<Sign, string> = {
  "+": "+",
  "-": "-−–—‐",
  "*": "*×·⋅∗",
  "/": "/÷∕⁄",
  "(": "([{",
  ")": ")]}",
  "=": "=",
};
const NUMBER = /^[.,]?\p{Nd}+(?:[.,'’]\p{Nd}+)*(?:e[+-]?\d+)?(?: ?%)?/u;
const QUOTED = /^["“„']([^"“”']+)["“”']/;
/** Letters and digits of the scripts that put spaces between their words. */
const WORD_PART = /^(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}_]/u;

const SIGN_OF = new Map(
  (Object.keys(SIGNS) as Sign[]).flatMap((sign) => [...SIGNS[sign]].map((each) => [each, sign])),
);

/** One character for one, so that a place in the folded text is that place in the text. */
function fold(text: string): string {
  return text.replace(
    /[^a-z0-9 ]/g,
    (character) => SIGN_OF.get(character) ?? character.toLowerCase()[0],
  );
}

function normalized(text: string): string {
  return text.normalize("NFKC").replace(/\s+/g, " ").trim();
}

/** Where a spelling that starts at `start` ends, or -1. A space beside a sign is optional. */
function endOfMatch(text: string, start: number, spelling: string): number {
  const isBesideSign = (within: string, at: number): boolean =>
    within[at] === " " && !(WORD_PART.test(within[at - 1]) && WORD_PART.test(within[at + 1] ?? ""));
  let at = start;
  for (let k = 0; k < spelling.length; k++) {
    if (isBesideSign(spelling, k)) continue;
    if (isBesideSign(text, at)) at++;
    if (text[at++] !== spelling[k]) return -1;
  }
  return WORD_PART.test(text[at - 1]) && WORD_PART.test(text[at] ?? "") ? -1 : at;
}

export function tokensOf(typed: string, lexicon: Lexicon): Token[] {
  const text = normalized(typed);
  const folded = fold(text);
  const words = [
    ...[...lexicon.names].map(([spelling, name]) => ({ spelling, kind: "name" as const, name })),
    ...[...lexicon.operators].map(([spelling, kind]) => ({ spelling, kind, name: kind })),
  ]
    .map((word) => ({ ...word, spelling: fold(normalized(word.spelling)) }))
    .filter(({ spelling }) => spelling !== "");

  /** The longest known word wins, so a column "Cost per Km" is not Cost over Km. */
  const tokenAt = (start: number): [token: Token, end: number] => {
    const rest = folded.slice(start);
    const quoted = QUOTED.exec(rest);
    const named = quoted && words.find(({ spelling }) => spelling === quoted[1].trim());
    if (named) return [{ kind: named.kind, text: named.name }, start + quoted[0].length];

    const digits = NUMBER.exec(rest)?.[0] ?? "";
    let [found, reach]: [Token | null, number] = [null, start + digits.length];
    for (const { spelling, kind, name } of words) {
      if (spelling[0] !== rest[0]) continue;
      const end = endOfMatch(folded, start, spelling);
      if (end > reach) [found, reach] = [{ kind, text: name }, end];
    }
    if (found) return [found, reach];
    const value = digits ? lexicon.readNumber(digits) : null;
    if (value !== null) return [{ kind: "number", text: digits, value }, reach];
    const sign = SIGN_OF.get(rest[0]);
    if (sign) return [{ kind: sign, text: sign }, start + 1];
    let end = Math.max(reach, start + 1);
    while (WORD_PART.test(text[end - 1]) && WORD_PART.test(text[end] ?? "")) end++;
    return [{ kind: "unknown", text: text.slice(start, end) }, end];
  };

  const tokens: Token[] = [];
  let unknownFrom = 0;
  for (let at = 0; at < text.length;) {
    if (text[at] === " ") at++;
    const [token, end] = tokenAt(at);
    if (token.kind !== "unknown") tokens.push(token);
    else if (tokens.at(-1)?.kind === "unknown")
      tokens[tokens.length - 1] = { kind: "unknown", text: text.slice(unknownFrom, end) };
    else [unknownFrom, tokens[tokens.length]] = [at, token];
    at = end;
  }
  return tokens;
}
