// The fixes that several stages offer. They change labels where they can, and leave figures alone.
import type { Fix } from "../../../grid/fix";
import { edit, leaveOut } from "../../findings";
import { ITEM_ROLES, roleOfHeader } from "../../roles/roles";
import { relationOfNoun } from "../parse/labels";
import { shorten } from "../parse/text";
import type { Field } from "./header";
import type { View } from "./oriented-grid";

export function makeBound(view: View, field: Field, bound: "min" | "max"): Fix {
  const { label, row, column } = field;
  const word = ITEM_ROLES[bound].title;
  const kept = `${word} ${label}`;
  const name = roleOfHeader(kept) === bound ? kept : word;
  // In a header of two rows, the upper cell is a part of the name.
  const isJoined = row > 0 && view.label(row, column) !== label;
  const edits = [edit(field, name), ...(isJoined ? [edit({ row: row - 1, column }, "")] : [])];
  return { label: `${shorten(label)} is a ${bound}imum`, edits };
}

/** For a column of numbers with no role: as a bound that the table still lacks, or as a note. */
export function strayFixes(view: View, field: Field, lacking: readonly ("min" | "max")[]): Fix[] {
  const relation = relationOfNoun(field.label);
  const fits = (bound: "min" | "max"): boolean =>
    relation === "unclear" || (bound === "min") === (relation === ">=");
  return [...lacking.filter(fits).map((bound) => makeBound(view, field, bound)), leaveOut(field)];
}
