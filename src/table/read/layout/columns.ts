// Stage 6: tell the bounds, the types and the notes from the columns that hold estimates.
import type { Doubts } from "../evidence";
import {
  hasGoalVerb,
  hasWord,
  isMoney,
  isSpreadLabel,
  namesAnEnd,
  roleOfHeader,
} from "../parse/labels";
import { readRelation } from "../parse/parse-cell";
import { keyOf, shorten, wordsOf } from "../parse/text";
import { unitKey } from "../parse/units";
import { fold } from "../../vocabulary/spelling";
import * as known from "../../vocabulary/words";
import type { Field } from "./column-labels";
import { leaveOut } from "./fixes";
import { isFigure, type View } from "./oriented-grid";
import type { Rows } from "./rows";

/** A column that may belong to a quantity. */
export interface Candidate extends Field {
  /**
   * "units" has only figures with a unit, as notes have too ("3 days"). "doubtful" has no figure,
   * but text that may be meant as one, such as "tbd". "spreads" has only cells such as "±10%".
   */
  readonly content: "figures" | "units" | "doubtful" | "spreads" | "empty";
}

export interface Columns {
  readonly min: Field | null;
  readonly max: Field | null;
  readonly type: Field | null;
  readonly candidates: readonly Candidate[];
  readonly notes: readonly Field[];
}

const BEGINS_WITH_DIGITS = /^\P{L}*\p{Nd}/u;
const ROLE_NAMES = { min: "Min", max: "Max", type: "Type" };

function isWhole(text: string): boolean {
  return (known.TYPES.get(text) ?? "continuous") !== "continuous";
}

function holdsTypes(header: string, texts: readonly string[]): boolean {
  // One "bin" or "whole" among other words is a note.
  const isPlainly = (text: string): boolean => text === "integer" || text === "binary";
  if (known.TYPE_HEADERS.has(keyOf(header))) return texts.some((text) => known.TYPES.has(text));
  return (
    texts.some(isPlainly) || (texts.some(isWhole) && texts.every((text) => known.TYPES.has(text)))
  );
}

function contentOf(
  view: View,
  { column, label }: Field,
  rows: readonly number[],
): Candidate["content"] | "types" | "words" {
  const units = new Set<string>();
  for (const row of rows) {
    const reading = view.read(row, column);
    if (typeof reading === "number") return "figures";
    if (!isFigure(reading) || known.TYPES.has(fold(view.label(row, column)))) continue;
    if (reading?.kind !== "interval" || reading.unit === undefined) return "figures";
    units.add(unitKey(reading.unit));
  }
  const texts = rows.map((row) => fold(view.label(row, column))).filter(Boolean);
  if (texts.length === 0) return "empty";
  if (holdsTypes(label, texts)) return "types";
  if (texts.every((text) => isSpreadLabel(text) && BEGINS_WITH_DIGITS.test(text))) return "spreads";
  const isDoubtful = (text: string): boolean =>
    known.PLACEHOLDERS.has(text) ||
    known.NOT_APPLICABLE.has(text) ||
    BEGINS_WITH_DIGITS.test(text) ||
    known.VAGUE.has(wordsOf(text)[0]);
  if (units.size === 1 && texts.every(isDoubtful)) return "units";
  const isHeadedAsQuantity = namesAnEnd(label) || isMoney(label);
  return isHeadedAsQuantity || texts.every(isDoubtful) ? "doubtful" : "words";
}

/** A second block of the table may repeat the names, and is read by position. */
function checkRepeatedNames(
  view: View,
  field: Field,
  rows: readonly number[],
  names: number,
): void {
  const [own, repeated] = [names, field.column].map((column) =>
    rows.map((row) => view.label(row, column).toLowerCase()),
  );
  const wrong = rows.find((_, i) => own[i] !== repeated[i]);
  const sorted = (labels: string[]): string => [...labels].sort().join("\n");
  if (wrong === undefined || repeated.includes("") || sorted(own) !== sorted(repeated)) return;
  throw view.refusal(
    `The variables are listed again in another order, at ${view.place(wrong, field.column)}.`,
    "List them in the same order throughout the table.",
    [wrong, field.column],
  );
}

/** Mostly "whole", answers under a word for a type, the letters I, C and B, or one unknown word under "Tipo". */
function mayHoldTypes(view: View, { column, label }: Field, rows: readonly number[]): boolean {
  const cells = rows.map((row) => fold(view.label(row, column))).filter(Boolean);
  const texts = [...new Set(cells)];
  if (2 * cells.filter(isWhole).length > cells.length) return true;
  if (hasWord(label, known.TYPES) && texts.some((text) => known.ANSWERS.has(text))) return true;
  if (known.TYPE_HEADERS.has(keyOf(label)) && texts.length === 1) return true;
  return texts.includes("i") && texts.every((text) => /^[icb]$/.test(text));
}

/** A column of text may be meant to restrict the variables, which passing it over would not do. */
function checkNoRules(view: View, field: Field, rows: readonly number[], doubts: Doubts): void {
  const { column, label } = field;
  const key = keyOf(label);
  const answerAt = (row: number): string | undefined =>
    known.ANSWERS.get(fold(view.label(row, column)));
  const isPlainBound = (row: number): boolean => {
    const reading = view.read(row, column);
    if (typeof reading === "object" && reading?.kind === "relation") return reading.limit !== null;
    return known.SWITCHES.has(key) && answerAt(row) === "no";
  };
  const isDuty = hasWord(label, known.DUTIES);
  const mayBeBound = (row: number): boolean =>
    (isDuty && answerAt(row) === "yes") ||
    known.DUTIES.has(keyOf(view.label(row, column))) ||
    (known.TYPE_QUESTIONS.has(keyOf(view.label(row, column))) &&
      wordsOf(view.label(row, column)).length > 1) ||
    Boolean(readRelation(view.label(row, column), false)?.limit);
  const plain = rows.find(isPlainBound);
  const row = plain ?? rows.find(mayBeBound);
  const fixes = [leaveOut(view, field)];
  if (row !== undefined) {
    doubts.weigh({
      evidence: "rule",
      against: plain === undefined ? "hint" : "plain",
      problem: `"${shorten(view.label(row, column))}"${label && ` under ${shorten(label)}`} at ${view.place(row, column)} looks like a bound, but is not in a ${view.columnWord} called Min or Max.`,
      advice: `Put bounds under Min and Max as numbers, with off to leave a variable out. Or call the ${view.columnWord} Notes.`,
      areas: [view.area(row, column)],
      fixes,
    });
  } else if (mayHoldTypes(view, field, rows)) {
    doubts.hint({
      problem: `${shorten(label)}${view.at(field.row, column)} is passed over as a note, so it makes no variable whole.`,
      advice: `To do that, call it Type and fill it with continuous, integer or binary.`,
      areas: [view.area(field.row, column)],
      fixes,
    });
  }
}

export function assignColumns(
  view: View,
  fields: readonly Field[],
  rows: Rows,
  names: number,
  doubts: Doubts,
): Columns {
  const filled = rows.fixed === null ? rows.variables : [...rows.variables, rows.fixed];
  const single: Record<keyof typeof ROLE_NAMES, Field | null> = {
    min: null,
    max: null,
    type: null,
  };
  const candidates: Candidate[] = [];
  const notes: Field[] = [];
  const claim = (role: keyof typeof ROLE_NAMES, field: Field): void => {
    const rival = single[role];
    if (rival) {
      const advice = role === "type" ? "" : ` For an end of a quantity, name it: Profit ${role}.`;
      throw view.refusal(
        `Two ${view.columnWord}s give the ${ROLE_NAMES[role]}: ${shorten(rival.label)}${view.at(rival.row, rival.column)} and ${shorten(field.label)}${view.at(field.row, field.column)}.`,
        `Keep one of them.${advice}`,
        [rival.row, rival.column],
        [field.row, field.column],
      );
    }
    single[role] = field;
  };

  for (const field of fields) {
    const role = roleOfHeader(field.label);
    if (role === "notes") notes.push(field);
    else if (role !== null) claim(role, field);
    else {
      const content = contentOf(view, field, filled);
      if (content !== "figures" && content !== "types")
        checkNoRules(view, field, rows.variables, doubts);
      const isHeading =
        field.label === "" ||
        known.GROUP_HEADERS.has(keyOf(field.label)) ||
        hasGoalVerb(field.label);
      if (content === "types") claim("type", field);
      else if (content === "words" || (content !== "figures" && isHeading)) {
        checkRepeatedNames(view, field, rows.variables, names);
        notes.push(field);
      } else candidates.push({ ...field, content });
    }
  }
  return { ...single, candidates, notes };
}
