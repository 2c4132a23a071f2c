// Every role that a label can give its row or column. Where two fit, the earlier one holds.
import { isSymbol, keyWithoutUnits } from "../read/parse/labels";
import { keyOf, remembered, withoutBrackets, wordsOf } from "../read/parse/text";
import {
  END_NOUNS,
  ENDS,
  FIXED_LABELS,
  INTERVAL_WORDS,
  LIKELY,
  LIMIT_LABELS,
  LOOSE_ENDS,
  NOTE_HEADERS,
  OVERHEADS,
  PREFIXES,
  PRICE_ROWS,
  RELATION_LABELS,
} from "../vocabulary/words";
import { BATCH, MAX, MIN } from "./bounds";
import { SET_UP, TIER } from "./portions";
import { REQUIRES } from "./requires";
import type { Role } from "./role";
import { TYPE } from "./type";

function role(
  title: string,
  help: string,
  prefix: string | null,
  words?: ReadonlySet<string>,
): Role {
  const isNamedBy = (key: string): boolean => words?.has(key) ?? false;
  return {
    title,
    help,
    isNamedBy,
    isStatedBy: prefix ? (key) => PREFIXES.get(key) === prefix : isNamedBy,
  };
}

const NOTE = role("Note", "Not used, whatever it holds.", null, NOTE_HEADERS);

export const ROW_ROLES = {
  item: role("Item", "An amount to decide.", "item"),
  fixed: role("Fixed", "Amounts that no plan changes.", "fixed", FIXED_LABELS),
  "<=": role("At most", "The most that each total may be.", "<="),
  ">=": role("At least", "The least that each total may be.", ">="),
  "=": role("Exactly", "What each total must be.", "="),
  input: role("Input", "One uncertain number that formulas share, such as a wage.", "input"),
  prices: role("Unit cost", "The price of each thing that the items use.", "prices"),
  relation: role("Relation", "<=, >= or = for each limit.", null, RELATION_LABELS),
  limit: role("Limit", "The limits that go with the relations.", null, LIMIT_LABELS),
  note: { ...NOTE, isNamedBy: () => false },
};

export const ITEM_ROLES = {
  type: TYPE,
  batch: BATCH,
  min: MIN,
  max: MAX,
  requires: REQUIRES,
  tier: TIER,
};

export const COLUMN_ROLES = {
  figures: role("Per unit", "Figures for one unit of each item.", "figures"),
  ...ITEM_ROLES,
  setUp: SET_UP,
  group: {
    ...role("Group", "With a limit under it: how many items of each group may be used.", "group"),
    isNamedBy: (key: string) => PREFIXES.get(key) === "group",
  },
  plan: role("Plan", "Amounts of your own, to compare with the best.", "plan"),
  note: NOTE,
};

export type RowRole = keyof typeof ROW_ROLES;
export type ItemColumn = keyof typeof ITEM_ROLES;
export type ColumnRole = keyof typeof COLUMN_ROLES;

/** A label as read. A stated role is never doubted. */
export interface Label<Id> {
  readonly role: Id | null;
  readonly isStated: boolean;
  /** The label without the prefix that states its role. */
  readonly name: string;
}

function labelReader<Id extends string>(roles: Record<Id, Role>): (label: string) => Label<Id> {
  const entries = Object.entries(roles) as [Id, Role][];
  const read = remembered((label): Label<Id> => {
    const colon = label.search(/[:：]/);
    const prefix = colon > 0 ? keyOf(label.slice(0, colon)) : "";
    const stated =
      prefix && entries.find(([, each]) => (each.isStatedBy ?? each.isNamedBy)?.(prefix, prefix));
    const name = stated ? label.slice(colon + 1).trim() || label.slice(0, colon) : label;
    if (stated) return { role: stated[0], isStated: true, name };
    const key = keyWithoutUnits(label);
    const named = entries.find(([, each]) => each.isNamedBy?.(key, label));
    return { role: named?.[0] ?? null, isStated: false, name };
  });
  return (label) =>
    label === "" || isSymbol(label) ? { role: null, isStated: false, name: label } : read(label);
}

export const readRowLabel = labelReader<RowRole>(ROW_ROLES);
export const readColumnLabel = labelReader<ColumnRole>(COLUMN_ROLES);
export const roleOfLabel = (label: string): RowRole | null => readRowLabel(label).role;
export const roleOfHeader = (label: string): ColumnRole | null => readColumnLabel(label).role;

export const isItemColumn = (id: ColumnRole | null): id is ItemColumn =>
  id !== null && id in ITEM_ROLES;
export const isMarkedAsNote = (label: string): boolean => roleOfLabel(label) === "note";

/** The relation that a row's role gives to the limits in it. */
export function relationOf(id: RowRole | null): "<=" | ">=" | "=" | null {
  return id === "<=" || id === ">=" || id === "=" ? id : null;
}

/** Whether a whole label is a relation in words, as "At most" is. */
export const isRelationLabel = (label: string): boolean =>
  relationOf(roleOfLabel(`${label}:`)) !== null;

/** "Overhead" names the constants, unless its row has a bound or a type. */
export function isOverhead(label: string): boolean {
  if (isSymbol(label)) return false;
  const key = keyOf(withoutBrackets(label));
  return OVERHEADS.has(key) || (FIXED_LABELS.has(key) && roleOfLabel(label) === null);
}

/** The end that a row of prices gives: "" for "Price" and "low" for "Price low". Null for another row. */
export function endOfPrices({ role, name }: Label<RowRole>): string | null {
  if (isSymbol(name) || (role && role !== "prices")) return null;
  const words = wordsOf(keyOf(withoutBrackets(name))).filter((word) => !END_NOUNS.has(word));
  const endOf = (word: string): string | undefined =>
    ENDS.get(word) ??
    (LIKELY.has(word) ? "likely" : INTERVAL_WORDS.has(word) ? LOOSE_ENDS.get(word) : undefined);
  const isPrices = role || PRICE_ROWS.has(words.filter((word) => !endOf(word)).join(" "));
  return isPrices ? (words.map(endOf).find(Boolean) ?? "") : null;
}

/** The label that states a role and keeps the user's words: "Max: Demand". */
export function statedLabel({ title, isNamedBy, write }: Role, name: string): string {
  if (write) return write(name);
  if (name === "") return title === NOTE.title ? `${title}:` : title;
  return keyOf(name) === keyOf(title) && isNamedBy?.(keyOf(name), name)
    ? name
    : `${title}: ${name}`;
}
