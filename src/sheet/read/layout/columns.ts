// Stage 6: give each column that is not a constraint its role.
import type { Field } from "./column-labels";
import { hasGoalVerb, namesAnEnd, quantityWords, roleOfHeader } from "../parse/labels";
import type { Rows } from "./rows";
import { keyOf, shorten } from "../parse/text";
import { isFigure, type View } from "./oriented-grid";
import {
  GROUP_HEADERS,
  PLACEHOLDERS,
  SWITCH_HEADERS,
  TYPES,
  YES_OR_NO,
} from "../vocabulary/english";

/** A column that may belong to the ratio. */
export interface Candidate extends Field {
  /** "doubtful" has no figure, but text that may be meant as one, such as "tbd" or "5 kg". */
  readonly content: "figures" | "doubtful" | "empty";
}

export interface Columns {
  readonly min: Field | null;
  readonly max: Field | null;
  readonly type: Field | null;
  readonly candidates: readonly Candidate[];
  readonly notes: readonly Field[];
}

const LIKE_A_FIGURE = /^\P{L}*\d|^(about|approx|around|ca|circa)\b/iu;
const ROLE_NAMES = { min: "Min", max: "Max", type: "Type" };

function contentOf(
  view: View,
  field: Field,
  rows: readonly number[],
): Candidate["content"] | "types" | "words" {
  if (
    rows.some(
      (row) => isFigure(view.read(row, field.column)) && !TYPES.has(view.label(row, field.column)),
    )
  ) {
    return "figures";
  }
  const texts = rows.map((row) => view.label(row, field.column).toLowerCase()).filter(Boolean);
  if (texts.length === 0) return "empty";
  const isType = (text: string): boolean => ["integer", "binary"].includes(TYPES.get(text) ?? "");
  // One "bin" or "whole" among other words is a note.
  const isPlainly = (text: string): boolean => text === "integer" || text === "binary";
  if (texts.some(isPlainly) || (texts.some(isType) && texts.every((text) => TYPES.has(text))))
    return "types";
  const isDoubtful = (text: string): boolean => PLACEHOLDERS.has(text) || LIKE_A_FIGURE.test(text);
  const isHeadedAsQuantity = namesAnEnd(field.label) || quantityWords(field.label).length > 0;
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

/** Refuses a column of text that is meant to restrict the variables, as passing it over would not. */
function checkNoBounds(view: View, field: Field, rows: readonly number[]): void {
  const { column, label } = field;
  const isSwitch = SWITCH_HEADERS.has(keyOf(label));
  const row = rows.find((row) => {
    const reading = view.read(row, column);
    if (typeof reading === "object" && reading?.kind === "relation") return reading.limit !== null;
    return isSwitch && YES_OR_NO.get(view.label(row, column).toLowerCase()) === "no";
  });
  if (row === undefined) return;
  throw view.refusal(
    `"${shorten(view.label(row, column))}" at ${view.place(row, column)} looks like a bound, but is not in a ${view.columnWord} called Min or Max.`,
    `Put bounds under Min and Max as numbers, with off to leave a variable out. Or call the ${view.columnWord} Notes.`,
    [row, column],
  );
}

export function assignColumns(
  view: View,
  fields: readonly Field[],
  rows: Rows,
  names: number,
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
      if (content !== "figures") checkNoBounds(view, field, rows.variables);
      const isHeading =
        field.label === "" || GROUP_HEADERS.has(keyOf(field.label)) || hasGoalVerb(field.label);
      if (content === "types") claim("type", field);
      else if (content === "words" || (content !== "figures" && isHeading)) {
        checkRepeatedNames(view, field, rows.variables, names);
        notes.push(field);
      } else candidates.push({ ...field, content });
    }
  }
  return { ...single, candidates, notes };
}
