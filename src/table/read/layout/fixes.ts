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
import { OVERHEAD_WORDS, PLAN_WORDS } from "../../vocabulary/words";
import { hasWord, kindOf, relationOfNoun, splitBound } from "../parse/labels";
import { keyOf, shorten } from "../parse/text";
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

/** For a column of numbers with no role: the roles that its header leaves open. */
export function strayFixes(field: Field, lacking: readonly ("min" | "max")[]): Fix[] {
  const { label } = field;
  const [relation, [said]] = [relationOfNoun(label), splitBound(keyOf(label))];
  // A bound counts units, so "Minimum spend" would become another rule than it says.
  if (said && kindOf(label) === "cost") return [leaveOut(field)];
  const fits = (bound: "min" | "max"): boolean =>
    said ? bound === said : relation === "unclear" || (bound === "min") === (relation === ">=");
  const bounds = lacking.filter(fits).map((bound) => makeBound(field, bound));
  const as = (what: string, role: ColumnRole): Fix[] => [
    stateColumn(`${shorten(label)} ${what}`, field, role),
  ];
  return [
    ...(hasWord(label, PLAN_WORDS) && !relation ? as("is a plan to compare", "plan") : []),
    ...(hasWord(label, OVERHEAD_WORDS) && !said ? as("counts once if used", "setUp") : []),
    ...bounds,
    ...(said === "min" ? as("applies only if used", "batch") : []),
    leaveOut(field),
  ];
}
