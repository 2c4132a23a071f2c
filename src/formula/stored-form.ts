// A file stores some formulas otherwise than they are typed: `IVLFP.SOLVE(J1#)` is
// `_xldudf_IVLFP_SOLVE(_xlfn.ANCHORARRAY(J1))`.
import {
  isFunction,
  isReference,
  isWhitespace,
  parseStructRef,
  stringifyStructRef,
  type Token,
} from "@borgar/fx";
import { type Argument, findCalls } from "./calls";
import { functionName, isSign, tokensOf, withoutPrefixes } from "./syntax";

/** The functions that came after Excel 2007, which a file marks with `_xlfn.`. */
const NEWER = new Set(
  `ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE
  BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE
  CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT
  CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP
  ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST
  FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS
  GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN
  ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS
  MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
  PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI
  PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SKEW.P SORTBY STDEV.P STDEV.S
  SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN
  TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE
  WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST ANCHORARRAY SINGLE`.split(/\s+/),
);
const NEWER_ON_SHEETS = new Set(["FILTER", "SORT"]);

/** The functions that take a function, each with that argument's place. -1 is the last. */
const FUNCTION_ARGUMENTS = new Map(
  Object.entries({
    BYCOL: 1,
    BYROW: 1,
    GROUPBY: 2,
    MAKEARRAY: 2,
    MAP: -1,
    PIVOTBY: 3,
    REDUCE: 2,
    SCAN: 2,
  }),
);
/** GROUPBY and PIVOTBY take several, as `HSTACK(SUM,MAX)`. */
const BARE_WORDS = /^[a-z][a-z\d.]*$|^[HV]STACK\([a-z\d.,\s]+\)$/i;
const PASSED_BY_NAME = /^_xleta\./i;

function storedName(typed: string): string {
  const name = functionName(typed);
  if (name.startsWith("IVLFP.")) return `_xldudf_${name.replace(".", "_")}`;
  if (NEWER_ON_SHEETS.has(name)) return `_xlfn._xlws.${name}`;
  return NEWER.has(name) ? `_xlfn.${name}` : typed;
}

/** Tells whether a word, at a place in the formula, is one that LET or LAMBDA has named. */
function parametersOf(formula: string): (word: string, at: number) => boolean {
  const parameters = findCalls(formula).flatMap(({ name, args, end }) => {
    const step = name === "LET" ? 2 : 1;
    const named = name === "LET" || name === "LAMBDA" ? args.slice(0, -1) : [];
    return named.flatMap((arg, i) =>
      // Within its own definition, a word still has its outer meaning.
      i % step === 0 ? [{ arg, from: args[i + step - 1].end, end }] : [],
    );
  });
  return (word, at) =>
    parameters.some(
      ({ arg, from, end }) =>
        arg.text.toLowerCase() === word.toLowerCase() &&
        ((at >= arg.start && at < arg.end) || (at >= from && at < end)),
    );
}

/** The arguments in which a bare word is a function passed by name, as in `BYROW(A1:C3,SUM)`. */
function functionArguments(formula: string): Argument[] {
  return findCalls(formula).flatMap(({ name, args }) => {
    const place = FUNCTION_ARGUMENTS.get(name);
    return (place === undefined ? undefined : args.at(place)) ?? [];
  });
}

/** `T[@Cost]` is `T[[#This Row],[Cost]]`. */
function storedTablePart(typed: string): string {
  const reference = typed.includes("[@") ? parseStructRef(typed) : undefined;
  return reference ? stringifyStructRef(reference, { thisRow: true }) : typed;
}

/** The index of the last token of the reference, call or bracket that starts at `first`. */
function endOfOperand(tokens: readonly Token[], first: number): number {
  let depth = 0;
  for (let i = first; i < tokens.length; i++) {
    depth += Number(isSign(tokens[i], "(")) - Number(isSign(tokens[i], ")"));
    const goesOn = isFunction(tokens[i]) || isWhitespace(tokens[i]) || isSign(tokens[i + 1], "#");
    if (depth <= 0 && !goesOn) return i;
  }
  return tokens.length - 1;
}

/** As a file stores the formula, without its `=`. `isDefined` tells a defined name from a function's. */
export function toStoredFormula(typed: string, isDefined?: (name: string) => boolean): string {
  const formula = typed.replace(/^=/, "");
  const [tokens, isParameter] = [tokensOf(formula), parametersOf(formula)];
  const passed = functionArguments(formula).filter(({ text }) => BARE_WORDS.test(text));
  let next = 0;
  const texts = tokens.map((token) => {
    const { type, value } = token;
    const at = (next += value.length) - value.length;
    const isWord = type === "range_named" || isFunction(token);
    if (isWord && isParameter(value, at)) return `_xlpm.${withoutPrefixes(value)}`;
    if (type === "structured") return storedTablePart(value);
    const isPassed =
      type === "range_named" && passed.some(({ start, end }) => at >= start && at < end);
    if (isPassed && !isDefined?.(value)) return `_xleta.${value.toUpperCase()}`;
    return isFunction(token) ? storedName(value) : value;
  });
  tokens.forEach((token, i) => {
    if (isSign(token, "#") && isReference(tokens[i - 1])) {
      texts[i - 1] = `_xlfn.ANCHORARRAY(${texts[i - 1]}`;
      texts[i] = texts[i].replace("#", ")");
    } else if (isSign(token, "@")) {
      texts[i] = "_xlfn.SINGLE(";
      texts[endOfOperand(tokens, i + 1)] += ")";
    }
  });
  return texts.join("");
}

/** As a user would type the formula, with its `=`. */
export function fromStoredFormula(stored: string): string {
  const tokens = tokensOf(stored.replace(/^=/, ""));
  const texts = tokens.map((token) => {
    if (isFunction(token)) return functionName(token.value);
    if (token.type !== "range_named") return token.value;
    return withoutPrefixes(token.value.replace(PASSED_BY_NAME, ""));
  });
  tokens.forEach((token, i) => {
    if (!isFunction(token) || !["ANCHORARRAY", "SINGLE"].includes(texts[i])) return;
    const close = endOfOperand(tokens, i);
    const isOneOperand = endOfOperand(tokens, i + 2) === close - 1;
    if (texts[i] === "SINGLE") {
      texts[i] = "@";
      if (isOneOperand) texts[i + 1] = texts[close] = "";
    } else if (isOneOperand) [texts[i], texts[i + 1], texts[close]] = ["", "", "#"];
  });
  return `=${texts.join("")}`;
}
