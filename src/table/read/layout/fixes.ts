// The fixes that several stages offer. They change labels where they can, and leave figures alone.
import type { Fix } from "../../../grid/fix";
import { relationOfNoun, roleOfHeader } from "../parse/labels";
import { shorten } from "../parse/text";
import type { Field } from "./column-labels";
import type { View } from "./oriented-grid";

export function setCell(
  view: View,
  label: string,
  row: number,
  column: number,
  value: string | number,
): Fix {
  return { label, edits: [view.edit(row, column, value)] };
}

/** Marks a row or a column as a note, by the cell that names it. */
export function leaveOut(view: View, { label, row, column }: Field): Fix {
  return setCell(view, `Leave ${shorten(label)} out`, row, column, `Note: ${label}`);
}

export function makeBound(view: View, { label, row, column }: Field, bound: "min" | "max"): Fix {
  const word = bound === "min" ? "Min" : "Max";
  const kept = `${word} ${label}`;
  const name = roleOfHeader(kept) === bound ? kept : word;
  // In a header of two rows, the upper cell is a part of the name.
  const isJoined = row > 0 && view.label(row, column) !== label;
  const edits = [
    view.edit(row, column, name),
    ...(isJoined ? [view.edit(row - 1, column, "")] : []),
  ];
  return { label: `${shorten(label)} is a ${bound}imum`, edits };
}

/** For a column of numbers with no role: as a bound that the table still lacks, or as a note. */
export function strayFixes(view: View, field: Field, lacking: readonly ("min" | "max")[]): Fix[] {
  const relation = relationOfNoun(field.label);
  const fits = (bound: "min" | "max"): boolean =>
    relation === "unclear" || (bound === "min") === (relation === ">=");
  return [
    ...lacking.filter(fits).map((bound) => makeBound(view, field, bound)),
    leaveOut(view, field),
  ];
}
