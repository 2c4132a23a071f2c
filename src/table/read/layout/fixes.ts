// The fixes that several stages offer. They change labels where they can, and leave figures alone.
import type { Fix } from "../../../grid/fix";
import { leaveOut, setCell } from "../../findings";
import {
  COLUMN_ROLES,
  type ColumnRole,
  readColumnLabel,
  ROW_ROLES,
  type RowRole,
  statedLabel,
} from "../../roles/roles";
import { PLAN_WORDS } from "../../vocabulary/words";
import { hasWord, relationOfNoun } from "../parse/labels";
import { shorten } from "../parse/text";
import type { Field, RowField } from "./header";

/** A fix that states a row's role in its label, and keeps the user's words. */
export function stateRow(label: string, at: RowField, role: RowRole): Fix {
  return setCell(label, at, statedLabel(ROW_ROLES[role], at.name));
}

export function stateColumn(label: string, at: Field, role: ColumnRole): Fix {
  return setCell(label, at, statedLabel(COLUMN_ROLES[role], readColumnLabel(at.label).name));
}

export function makeBound(field: Field, bound: "min" | "max"): Fix {
  return stateColumn(`${shorten(field.label)} is a ${bound}imum`, field, bound);
}

/** For a column of numbers with no role: as a bound that the table still lacks, or as a note. */
export function strayFixes(field: Field, lacking: readonly ("min" | "max")[]): Fix[] {
  const relation = relationOfNoun(field.label);
  const fits = (bound: "min" | "max"): boolean =>
    relation === "unclear" || (bound === "min") === (relation === ">=");
  const bounds = lacking.filter(fits).map((bound) => makeBound(field, bound));
  const plan = stateColumn(`${shorten(field.label)} is a plan to compare`, field, "plan");
  return [
    ...(hasWord(field.label, PLAN_WORDS) && !relation ? [plan] : []),
    ...bounds,
    leaveOut(field),
  ];
}
