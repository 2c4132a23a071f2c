// What a corner, a title or a heading says of the quantities. It may be a formula, or plain speech
// such as "the total profit per hour (2025)", which is first brought to one.
import { type Fault, parseExpression } from "../../../statement/expression";
import type { Expression } from "../../../statement/statement";
import { type Token, tokensOf } from "../../../statement/tokens";
import type { RatioKind } from "../../vocabulary/language";
import * as known from "../../vocabulary/words";
import { LONGEST_FORMULA, TOO_LONG } from "../layout/goal";
import type { QuantityColumns } from "../layout/pair-ends";
import { hasWord, kindOf, phrasesIn, quantityWords } from "../parse/labels";
import { keyOf, singular, wordsOf } from "../parse/text";
import { lexiconOf, type Match, matchWords, type Names } from "./names";

export interface Formula {
  readonly kind: "formula";
  readonly name: string | null;
  readonly expression: Expression;
  /** Whether words were left out that may have mattered. */
  readonly isDoubtful: boolean;
}

/** One thing, or one over another, in words that do not settle the objective. */
export interface Prose {
  readonly kind: "prose";
  readonly above: Phrase;
  readonly below: Phrase | null;
  readonly isDoubtful: boolean;
}

export type Interpretation = Formula | Prose | { readonly kind: "fault"; readonly fault: Fault };

/** A run of tokens between two signs. */
export interface Phrase extends Match {
  readonly text: string;
  /** The number before it, as in "100 km", or "". */
  readonly factor: string;
}

const YEAR = /^20[1-4]\d$/;
const X_FOR_TIMES = /(\d%?) x /g;
const REMARK_IN_BRACKETS = /([\p{L}\p{N})]) ?[([（]([^()[\]（）]*)[)\]）]/gu;
const REMARK_AFTER = /^(.+?)(?: [-–—] |[,;，；] ?(?!\d))([^-+*/()]+)$/;

function isSign(piece: Phrase | Token): piece is Token {
  return "kind" in piece;
}

function phraseOf(tokens: readonly Token[], names: Names, isDivisor: boolean): Phrase {
  const hasFactor =
    tokens[0].kind === "number" && (tokens.length === 1 || !YEAR.test(tokens[0].text));
  const rest = tokens.slice(hasFactor ? 1 : 0);
  const [factor, text] = [
    hasFactor ? tokens[0].text : "",
    rest.map((token) => token.text).join(" "),
  ];
  if (rest.length === 0) return { factor, text, quantities: [], isTight: true };
  const exact =
    rest.length === 1 && rest[0].kind === "name" && names.all.find(({ name }) => name === text);
  return {
    factor,
    text,
    ...(exact ? { quantities: [exact], isTight: true } : matchWords(text, names, isDivisor)),
  };
}

function piecesOf(tokens: readonly Token[], names: Names): (Phrase | Token)[] {
  const pieces: (Phrase | Token)[] = [];
  let run: Token[] = [];
  const endRun = (): void => {
    const before = pieces.at(-1);
    const isDivisor = before !== undefined && isSign(before) && before.kind === "/";
    if (run.length > 0) pieces.push(phraseOf(run, names, isDivisor));
    run = [];
  };
  for (const token of tokens) {
    if (token.kind === "name" || token.kind === "number" || token.kind === "unknown")
      run.push(token);
    else {
      endRun();
      pieces.push(token);
    }
  }
  endRun();
  // "per week" says what the figures cover, unless the table counts weeks.
  const [sign, last] = pieces.slice(-2);
  const isPeriod =
    last && !isSign(last) && last.quantities.length === 0 && known.PERIODS.has(keyOf(last.text));
  return isPeriod && isSign(sign) && sign.kind === "/" ? pieces.slice(0, -2) : pieces;
}

/** Whether words ask for more than the quantity that they name: "Profit low", "half of Revenue". */
function isStretched({ text, quantities, isTight, isGuess }: Phrase): boolean {
  if (isTight) return false;
  const { name } = quantities[0];
  const own = wordsOf(name);
  const changesIt = (word: string): boolean =>
    known.ADJUSTMENTS.has(word) || (known.NET.has(word) && kindOf(name) === "gross");
  return (
    isGuess === true ||
    /\d ?%|\^/.test(text.replace(name, "")) ||
    hasWord(text, known.ENDS) ||
    wordsOf(text).some((word) => !own.includes(word) && changesIt(word))
  );
}

function parsed(
  text: string,
  names: Names,
  name: string | null,
  isDoubtful = false,
): Interpretation {
  const { expression, fault } = parseExpression(text, lexiconOf(names));
  return expression ? { kind: "formula", name, expression, isDoubtful } : { kind: "fault", fault };
}

/** Reads a formula, or one thing over another. `dividers` are further words for "/". */
function read(
  text: string,
  names: Names,
  name: string | null,
  dividers: readonly string[],
): Interpretation | null {
  const pieces = piecesOf(tokensOf(text, lexiconOf(names, dividers)), names);
  const phrases = pieces.filter((piece): piece is Phrase => !isSign(piece));
  const signs = pieces
    .filter(isSign)
    .map(({ kind }) => kind)
    .join("");
  const isSimple =
    (signs === "" || signs === "/") &&
    phrases.length === signs.length + 1 &&
    phrases.every((each) => each.text !== "");
  // In "profit subject to Labour", the "to" divides nothing.
  const isProse =
    dividers.length > 0 &&
    !phrases[0]?.isTight &&
    phrases[1]?.quantities.some((each) => !names.free.has(each));
  if (isProse && wordsOf(phrases[0].text).length > 1) return null;
  const isKnown = ({ text, quantities, isTight }: Phrase): boolean =>
    text === "" || (quantities.length === 1 && (isTight || isSimple));
  const isOneName = isSimple && signs === "" && phrases[0].factor === "" && name === null;
  if (phrases.some((each) => each.text !== "") && phrases.every(isKnown) && !isOneName) {
    const [above, below] = phrases;
    // A cost per 100 km is 100 times the cost per km.
    const isPerMany =
      isSimple &&
      above.factor === "" &&
      below?.factor &&
      (!/[/÷]/.test(text) || /^10[0,.]+$/.test(below.factor));
    const canonical = isPerMany
      ? `${below.factor} * ${above.quantities[0].name} / ${below.quantities[0].name}`
      : pieces
          .map((piece) =>
            isSign(piece) ? piece.text : `${piece.factor} ${piece.quantities[0]?.name ?? ""}`,
          )
          .join(" ");
    return parsed(canonical, names, name, phrases.some(isStretched));
  }
  if (!isSimple) return null;
  return { kind: "prose", above: phrases[0], below: phrases[1] ?? null, isDoubtful: false };
}

function mentioned(text: string, names: Names): readonly QuantityColumns[] {
  return matchWords(text, names, false).quantities;
}

/** "ROI = …", and "ROI: …" or "ROI (…)" where ROI is no quantity. */
function splitName(text: string, names: Names): [name: string | null, formula: string] {
  const isNameOfQuantity = names.all.some(({ name }) => /[=＝]/.test(name) && text.includes(name));
  const [, before, sign, after] =
    (!isNameOfQuantity && /^([^=＝]+)([=＝])(.+)$/.exec(text)) ||
    /^([\p{L} ]+)([:(])(.+)$/u.exec(text) ||
    [];
  if (!sign) return [null, text];
  const name = before.trim();
  if (sign === "=" || sign === "＝") return [name, after];
  const isFormula = /[-−+/÷]| per /.test(after) && mentioned(after, names).length > 0;
  const endsWithOperator = wordsOf(name).some(
    (word) => known.OPERATORS.has(word) || known.LOOSE_DIVIDERS.has(word),
  );
  if (!isFormula || endsWithOperator || mentioned(name, names).length > 0) return [null, text];
  return [name, sign === "(" ? sign + after : after];
}

function withoutRemarks(text: string, names: Names): string {
  const isRemark = (inside: string): boolean =>
    mentioned(inside, names).length === 0 && !/[+−]| - /.test(inside);
  // Chinese puts "per hour" before the profit.
  const [, per, divisor, rest] = /^(每|单位)(.+?)的?(\p{sc=Han}{2})$/u.exec(text) ?? [];
  const isRatio = per === "每" || (per && matchWords(divisor, names, true).isTight);
  return (isRatio ? `${rest} / ${divisor}` : text)
    .replace(REMARK_IN_BRACKETS, (all, before: string, inside: string) =>
      isRemark(inside) ? before : all,
    )
    .replace(/ [-–—] 20[1-4]\d$/, "");
}

/** "Revenue-cost" is a difference, but "benefit-cost" is also the name of a ratio. */
function mayBeHyphen(formula: string, { expression }: Formula): boolean {
  const isDifference = expression.numerator.terms.length === 2;
  return (
    isDifference && /^\p{L}+-\p{L}+$/u.test(formula) && kindOf(formula.split("-")[0]) === "gain"
  );
}

export function interpret(typed: string, names: Names): Interpretation {
  if (typed.length > LONGEST_FORMULA) return { kind: "fault", fault: TOO_LONG };
  const [name, formula] = splitName(typed.replace(X_FOR_TIMES, "$1 * "), names);
  // Prose about inputs is not guessed at.
  const isInput = ({ kind, text }: Token): boolean => kind === "name" && names.inputs!.has(text);
  if (names.inputs?.size && tokensOf(formula, lexiconOf(names)).some(isInput))
    return parsed(formula, names, name);
  const asTyped = / [-–—] 20[1-4]\d$|^20[1-4]\d /.test(formula)
    ? null
    : read(formula, names, name, []);
  if (
    asTyped?.kind === "formula" &&
    !(hasWord(formula, known.RATIOS) && /\p{L}-\p{L}/u.test(formula))
  )
    return mayBeHyphen(formula, asTyped) ? { ...asTyped, isDoubtful: true } : asTyped;
  const text = withoutRemarks(formula, names);
  // "Benefit-cost ratio" and "long-term profit" have a hyphen, not a minus.
  const unhyphened = text.replace(/(\p{L})[-–](?=\p{L})/gu, "$1 ");
  const loose = read(hasWord(text, known.RATIOS) ? unhyphened : text, names, name, [
    ...known.LOOSE_DIVIDERS,
    ":",
  ]);
  if (loose?.kind === "formula" || (loose?.kind === "prose" && loose.below?.quantities.length))
    return loose;
  const strict =
    asTyped?.kind === "prose" && text === formula ? asTyped : read(unhyphened, names, name, []);
  if (strict) return strict;

  const [, head, remark] = REMARK_AFTER.exec(text) ?? [];
  const mayBeRemark =
    remark &&
    (/\d/.test(remark) || wordsOf(remark).length > 1 || !/[-–—]/.test(text.slice(head.length)));
  if (
    mayBeRemark &&
    mentioned(remark, names).every((each) => !names.free.has(each)) &&
    quantityWords(remark).length === 0
  ) {
    const found = interpret(head, names);
    const mayBeTerm = !/\d/.test(remark) && /[-–—]/.test(text.slice(head.length, head.length + 3));
    return found.kind === "fault" || !mayBeTerm ? found : { ...found, isDoubtful: true };
  }
  if (
    mentioned(formula, names).length > 0 ||
    parseExpression(formula, lexiconOf(names)).named.length > 0
  )
    return parsed(formula, names, name);
  return {
    kind: "prose",
    above: { text: formula, factor: "", quantities: [], isTight: false },
    below: null,
    isDoubtful: false,
  };
}

/** The kind of ratio that some words speak of, unless a quantity has that word in its name. */
export function ratioNamedIn(
  text: string,
  named: readonly { name: string }[],
): RatioKind | undefined {
  const own = named.flatMap(({ name }) => wordsOf(name).map(singular));
  const kinds = phrasesIn(text, known.RATIOS.keys())
    .filter((phrase) => !own.includes(singular(phrase)))
    .map((phrase) => known.RATIOS.get(phrase));
  return (["roi", "margin", "any", "perUnit"] as const).find((kind) => kinds.includes(kind));
}
