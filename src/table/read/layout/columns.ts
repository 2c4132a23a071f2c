// Tell the bounds, the types and the notes from the columns that hold estimates.
import { isItemColumn, ITEM_ROLES, type ItemColumn } from "../../roles/roles";
import { fold } from "../../vocabulary/spelling";
import * as known from "../../vocabulary/words";
import { hasGoalVerb, isMoney, isSpreadLabel, namesAnEnd } from "../parse/labels";
import { keyOf, wordsOf } from "../parse/text";
import { unitKey } from "../parse/units";
import type { ColumnField } from "./column-labels";
import type { Field } from "./header";
import { isFigure, isKind, type View } from "./oriented-grid";
import type { Rows } from "./rows";

/** A column that may belong to a quantity. */
export interface Candidate extends Field {
  /** Whether its header says that it holds figures for each unit. */
  readonly isStated: boolean;
  /**
   * "units" has only figures with a unit, as notes have too ("3 days"). "doubtful" has no figure,
   * but text that may be meant as one, such as "tbd". "spreads" has only cells such as "±10%".
   */
  readonly content: "figures" | "units" | "doubtful" | "spreads" | "empty";
}

export interface Columns {
  readonly byRole: Partial<Record<ItemColumn, Field>>;
  readonly candidates: readonly Candidate[];
  readonly plans: readonly ColumnField[];
  readonly notes: readonly Field[];
  /** Those with neither a role nor a figure, whatever became of them. */
  readonly texts: readonly Field[];
}

const BEGINS_WITH_DIGITS = /^\P{L}*\p{Nd}/u;

export function isWholeType(text: string): boolean {
  return (known.TYPES.get(text) ?? "continuous") !== "continuous";
}

function holdsTypes(header: string, texts: readonly string[]): boolean {
  // One "bin" or "whole" among other words is a note.
  const isPlainly = (text: string): boolean => text === "integer" || text === "binary";
  if (known.TYPE_HEADERS.has(keyOf(header))) return texts.some((text) => known.TYPES.has(text));
  return (
    texts.some(isPlainly) ||
    (texts.some(isWholeType) && texts.every((text) => known.TYPES.has(text)))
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
function checkRepeatedNames(view: View, { column }: Field, items: readonly Field[]): void {
  const own = items.map(({ label }) => label.toLowerCase());
  const repeated = items.map(({ row }) => view.label(row, column).toLowerCase());
  const wrong = items.find((_, i) => own[i] !== repeated[i]);
  const sorted = (labels: string[]): string => [...labels].sort().join("\n");
  if (!wrong || repeated.includes("") || sorted(own) !== sorted(repeated)) return;
  const at = { row: wrong.row, column };
  const problem = `The variables are listed again in another order, at ${view.place(at)}.`;
  const advice = "List them in the same order throughout the table.";
  view.refuse("names-reordered", { problem, advice, at });
}

/** A column Group with a limit counts the items of each group, unless it holds one figure throughout. */
export function isGroup(view: View, rows: Rows, { role, isStated, column }: ColumnField): boolean {
  if (role !== "group") return false;
  const cells = [...new Set(rows.variables.map((row) => view.read(row, column) ?? []).flat())];
  const areNumbered =
    cells.length > 1 && cells.every((cell) => Number.isInteger(cell) && Number(cell) > 0);
  return isStated || areNumbered || cells.some((cell) => isKind(cell, "word"));
}

export function assignColumns(view: View, fields: readonly ColumnField[], rows: Rows): Columns {
  const byRole: Columns["byRole"] = {};
  const candidates: Candidate[] = [];
  const [plans, notes, texts]: ColumnField[][] = [[], [], []];
  const claim = (role: ItemColumn, field: Field): void => {
    const first = (byRole[role] ??= field);
    if (first === field) return;
    const problem = `Two ${view.columnWord}s give the ${ITEM_ROLES[role].title}: ${view.subject(first)} and ${view.subject(field)}.`;
    const asEnd =
      role === "min" || role === "max" ? ` For an end of a quantity, name it: Profit ${role}.` : "";
    view.refuse("role-twice", { problem, advice: `Keep one of them.${asEnd}`, at: [first, field] });
  };
  for (const field of fields) {
    const { role, label } = field;
    if (role === "note") notes.push(field);
    else if (role === "group" && field.isStated) notes.push(field);
    else if (role === "plan") plans.push(field);
    else if (isItemColumn(role)) claim(role, field);
    else if (field.isStated) candidates.push({ ...field, content: "figures" });
    else {
      const content = contentOf(view, field, rows.valued);
      if (content !== "figures" && content !== "types") texts.push(field);
      const isHeading = label === "" || known.GROUP_HEADERS.has(keyOf(label)) || hasGoalVerb(label);
      if (content === "types") claim("type", field);
      else if (content === "words" || (content !== "figures" && isHeading)) {
        checkRepeatedNames(view, field, rows.items);
        notes.push(field);
      } else candidates.push({ ...field, content });
    }
  }
  return { byRole, candidates, plans, notes, texts };
}
