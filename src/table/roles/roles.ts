// Every role that a label can give its row or column. Where two fit, the earlier one holds.
import { isSymbol, keyWithoutUnits } from "../read/parse/labels";
import { keyOf, withoutBrackets } from "../read/parse/text";
import {
  FIXED_LABELS,
  LIMIT_LABELS,
  NOTE_HEADERS,
  OVERHEADS,
  RELATION_LABELS,
} from "../vocabulary/words";
import { MAX, MIN } from "./bounds";
import type { Role } from "./role";
import { TYPE } from "./type";

const listed = (title: string, words: ReadonlySet<string>): Role => ({
  title,
  isNamedBy: (key) => words.has(key),
});

const NOTE: Role = {
  title: "Notes",
  isNamedBy: (key, label) => NOTE_HEADERS.has(key) || isMarkedAsNote(label),
};

export const ROW_ROLES = {
  fixed: listed("Fixed", FIXED_LABELS),
  relation: listed("Relation", RELATION_LABELS),
  limit: listed("Limit", LIMIT_LABELS),
};
export const ITEM_ROLES = { type: TYPE, min: MIN, max: MAX };
export const COLUMN_ROLES = { note: NOTE, ...ITEM_ROLES };

export type RowRole = keyof typeof ROW_ROLES;
export type ItemColumn = keyof typeof ITEM_ROLES;
export type ColumnRole = keyof typeof COLUMN_ROLES;

function roleIn<Id extends string>(roles: Record<Id, Role>, label: string): Id | null {
  if (isSymbol(label)) return null;
  const key = keyWithoutUnits(label);
  return (Object.keys(roles) as Id[]).find((id) => roles[id].isNamedBy(key, label)) ?? null;
}

export const roleOfLabel = (label: string): RowRole | null => roleIn(ROW_ROLES, label);
export const roleOfHeader = (label: string): ColumnRole | null => roleIn(COLUMN_ROLES, label);

/** "Note: last year" marks a row or a column to be passed over, numbers and all. */
export function isMarkedAsNote(label: string): boolean {
  const colon = label.search(/[:：]/);
  return colon > 0 && NOTE_HEADERS.has(keyOf(label.slice(0, colon)));
}

/** "Overhead" names the constants, unless its row has a bound or a type. */
export function isOverhead(label: string): boolean {
  if (isSymbol(label)) return false;
  const key = keyOf(withoutBrackets(label));
  return OVERHEADS.has(key) || (FIXED_LABELS.has(key) && roleOfLabel(label) === null);
}
