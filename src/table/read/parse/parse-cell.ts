import type { Cell } from "../../../grid/cells";
import type { Interval } from "../../../solver/model/interval";
import type { Relation } from "../../../solver/model/model";
import { anyOf, fold, HAN } from "../../vocabulary/spelling";
import { INTERVAL_WORDS, LOOSE_RELATIONS, MEASURES, RELATIONS } from "../../vocabulary/words";
import { AMBIGUOUS, plainSigns, readNumberText, rounded } from "./numbers";
import { plainCell, remembered, shorten, textOf, tidy } from "./text";
import { splitUnit } from "./units";

export interface IntervalReading extends Interval {
  readonly kind: "interval";
  /** The unit typed after it. A number with a unit is an interval of one point. */
  readonly unit?: string;
}

export interface RelationReading {
  readonly kind: "relation";
  readonly relation: Relation | "between";
  /** What is limited, where the cell says so, as in "average <=". */
  readonly measure: "average" | "total" | null;
  /** The limit that shares the cell, as in "<= 30". */
  readonly limit: number | IntervalReading | Flaw | null;
}

/** What is meant as a figure but cannot be used as one. */
export interface Flaw {
  readonly kind: "ambiguous" | "reversed" | "error" | "other";
}

export interface Word {
  readonly kind: "word";
  /** "40 pcs" is a figure among figures, but a name among names. */
  readonly figure?: IntervalReading;
}

export type Mark = IntervalReading | RelationReading | Flaw | Word;

/** What a cell holds. Null is an empty cell. */
export type Reading = number | Mark | null;

const WORD: Mark = { kind: "word" };
const TWO_WAYS: Flaw = { kind: "ambiguous" };
const ERROR: Flaw = { kind: "error" };
const OTHER: Flaw = { kind: "other" };

const LONGEST_FIGURE = 80;
const ERROR_TEXT = /^#(n\/a|[a-z_/0]+[!?])$/i;
/** A lone dash is how the accounting format shows 0. */
const DASH = /^\p{Sc}? ?-{1,3} ?\p{Sc}?$/u;
/** The commonest text in large tables, passed over at a glance. */
const PLAIN_WORD = /^[a-z]\d+$/i;
const COMMON_TEXT = new Map<string, Mark>([
  ...["none", "continuous", "integer", "binary"].map((word) => [word, WORD] as const),
  ...(["<=", ">=", "="] as const).map(
    (relation) => [relation, { kind: "relation", relation, measure: null, limit: null }] as const,
  ),
]);
const BRACKETED = /^(?:\[(.*)\]|\((.*)\))$/;
const PLUS_MINUS = /^(.+?) ?(?:±|\+ ?\/? ?-) ?(.+)$/;
const LIST_SEPARATORS = [/;/g, /, /g, /,/g];
const [FROM, TO] = ["from", "to"].map((meaning) => {
  const words = [...INTERVAL_WORDS.keys()].filter((word) => INTERVAL_WORDS.get(word) === meaning);
  const space = meaning === "to" ? " " : "";
  return anyOf(words.map((word) => (HAN.test(word) ? word : `${space}${word} `)));
});
const INTERVAL_START = new RegExp(`^(?:${FROM})`);
const RANGE_SEPARATORS = [new RegExp(`\\.{2,3}|…|~|${TO}`, "g"), /-/g];
const MEASURE = new RegExp(`(^|[^a-z])(${anyOf(MEASURES.keys())})\\.?(?![a-z])`);
const RELATION_AND_LIMIT = /^'?([<>=≤≥≦≧⩽⩾ ]+|\p{L}[\p{L}' ]*)(?:[.:](?!\d))?(.*)$/u;

function interval(low: number, high: number): IntervalReading | Flaw {
  return low <= high ? { kind: "interval", low, high } : { kind: "reversed" };
}

function readSpread(
  middle: string,
  spread: string,
  commas: boolean,
): IntervalReading | Flaw | null {
  const [centre, size] = [middle, spread].map((text) => readNumberText(text, commas));
  if (centre === null || size === null) return null;
  // 4% ± 1% is 3% to 5%, or 3.96% to 4.04%.
  if (centre === AMBIGUOUS || size === AMBIGUOUS || middle.endsWith("%")) return TWO_WAYS;
  const radius = spread.endsWith("%") ? Math.abs(centre) * size : size;
  const [low, high] = [rounded(centre - radius), rounded(centre + radius)];
  return Number.isFinite(high - low) ? interval(low, high) : null;
}

function readEnds(first: string, last: string, commas: boolean): IntervalReading | Flaw | null {
  const dotMayGroup = commas || first.includes(",") || last.includes(",") || last.endsWith("€");
  const [low, high] = [first, last].map((text) => readNumberText(text, dotMayGroup));
  if (low === null || high === null) return null;
  if (low === AMBIGUOUS || high === AMBIGUOUS) return TWO_WAYS;
  if (!last.endsWith("%") || first.endsWith("%") || low === 0) return interval(low, high);
  // In 3–5% the sign is for both ends; in 0.01–5% it may or may not be.
  return low > high ? interval(rounded(low / 100), high) : TWO_WAYS;
}

function readInterval(text: string, commas: boolean): IntervalReading | Flaw | null {
  const brackets = BRACKETED.exec(text);
  const inside = (brackets?.[1] ?? brackets?.[2] ?? text).trim().replace(INTERVAL_START, "").trim();
  const spread = PLUS_MINUS.exec(inside);
  if (spread) return readSpread(spread[1], spread[2], commas);
  for (const separator of brackets ? [...LIST_SEPARATORS, ...RANGE_SEPARATORS] : RANGE_SEPARATORS) {
    const readings = [...inside.matchAll(separator)].flatMap(({ index, 0: found }) => {
      const [first, last] = [inside.slice(0, index), inside.slice(index + found.length)];
      return readEnds(first.trim(), last.trim(), commas) ?? [];
    });
    if (readings.length > 0) return readings.length === 1 ? readings[0] : TWO_WAYS;
  }
  return null;
}

function readFigure(text: string, commas: boolean): number | IntervalReading | Flaw | null {
  const number = readNumberText(text, commas);
  if (number === AMBIGUOUS) return TWO_WAYS;
  return number ?? (/\d/.test(text) ? readInterval(text, commas) : null);
}

function readWithUnit(text: string, commas: boolean): IntervalReading | null {
  const [digits, unit] = splitUnit(text) ?? [];
  const figure = digits ? asInterval(readFigure(fold(digits), commas)) : null;
  return figure && { kind: "interval", ...figure, unit };
}

function relationIn(text: string, commas: boolean, isLoose: boolean): RelationReading | null {
  const [, before = "", word = ""] = MEASURE.exec(text) ?? [];
  const parts = RELATION_AND_LIMIT.exec(word ? text.replace(MEASURE, before).trim() : text);
  if (!parts) return null;
  const key = parts[1].replaceAll(" ", "");
  const relation = RELATIONS.get(key) ?? (isLoose ? LOOSE_RELATIONS.get(key) : undefined);
  if (!relation) return null;
  const rest = parts[2].trim();
  const limit =
    rest === ""
      ? null
      : (readFigure(rest, commas) ?? (isLoose ? readWithUnit(rest, commas) : null));
  if (rest !== "" && limit === null) return null;
  return { kind: "relation", relation, measure: MEASURES.get(word) ?? null, limit };
}

/** Reads a cell where a relation is expected, so that "max", "between" and "<= 30 kg" count too. */
export function readRelation(text: string, commas: boolean): RelationReading | null {
  const plain = plainSigns(text);
  // Folding would make metres of the M in "<= 5 M".
  return /\d ?M$/.test(plain) ? null : relationIn(fold(plain), commas, true);
}

function readText(raw: string, commas: boolean): Reading {
  const common = COMMON_TEXT.get(raw);
  if (common) return common;
  if (PLAIN_WORD.test(raw)) return WORD;
  return commas ? parseText(raw, true) : parseWithPoints(raw);
}

const parseWithPoints = remembered((raw) => parseText(raw, false));

function parseText(raw: string, commas: boolean): Reading {
  const text = plainSigns(tidy(raw));
  if (text === "" || DASH.test(text)) return null;
  if (text.length > LONGEST_FIGURE) return WORD;
  if (ERROR_TEXT.test(text)) return ERROR;
  const folded = fold(text);
  const reading = relationIn(folded, commas, false) ?? readFigure(folded, commas);
  if (reading !== null) return reading;
  const figure = readWithUnit(text, commas);
  return figure ? { kind: "word", figure } : WORD;
}

/** `commas` says that the cells around this one use decimal commas. */
export function readCell(raw: unknown, commas = false): Reading {
  const cell = plainCell(raw);
  if (typeof cell === "number") return Number.isFinite(cell) ? cell + 0 : OTHER;
  if (typeof cell === "string") return readText(cell, commas);
  if (cell === null || cell === undefined) return null;
  return typeof cell === "boolean" ? OTHER : ERROR;
}

export function asInterval(reading: Reading): Interval | null {
  if (typeof reading === "number") return { low: reading, high: reading };
  return reading?.kind === "interval" ? { low: reading.low, high: reading.high } : null;
}

/** The number in a cell, also one stored as text. Null for anything else, an empty cell too. */
export function parseNumber(cell: Cell): number | null {
  const reading = readCell(cell);
  return typeof reading === "number" ? reading : null;
}

/** Why a cell is no figure: the end of a sentence that begins with its name, and the fix. */
export function whyNoFigure(cell: Cell, reading: Reading): [cause: string, fix: string] {
  const text = shorten(textOf(cell));
  switch (typeof reading === "object" && reading?.kind) {
    case "error":
      return [`is the error ${text}.`, "Correct that cell first."];
    case "reversed":
      return [`is "${text}", whose low end is above its high end.`, "Type the low end first."];
    case "ambiguous":
      return [
        `is the text "${text}", which can be read two ways.`,
        "Retype it as a plain number, such as 1200 or 1.2, or as an interval such as [3; 5].",
      ];
    case "interval":
      return [`is the interval "${text}", where one number is needed.`, "Type one number."];
    default:
      return [`is "${text}", which is not a number.`, "Type a number there."];
  }
}
