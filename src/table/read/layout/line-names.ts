// The names of the variables and of the constraints, each of which must be its own.
import { MAX_CONSTRAINTS, tooLarge } from "../../../grid/size-limits";
import { setCell } from "../../findings";
import { shorten } from "../parse/text";
import type { ColumnField } from "./column-labels";
import type { Field, RowField } from "./header";
import { isKind, type View } from "./oriented-grid";

/** Refuses a name that is an error or is used twice. */
export function checkNames(view: View, labels: readonly Field[], what: string): void {
  const seen = new Map<string, Field>();
  for (const field of labels) {
    const { row, column, label } = field;
    const first = seen.get(label.toLowerCase());
    seen.set(label.toLowerCase(), field);
    if (label.startsWith("#") && isKind(view.read(row, column), "error")) {
      const problem = `The name of a ${what}, at ${view.place(field)}, is the error ${label}.`;
      view.refuse("name-is-error", { problem, advice: "Correct that cell first.", at: field });
    } else if (first && label !== "") {
      const places = `${view.at(first)}${view.at(field)}`.replace(") (", " and ");
      const problem = `Two ${what}s are called ${shorten(label)}${places}.`;
      const asTiers =
        what === "variable" ? ` For tiers, add a ${view.columnWord} called Tier from.` : "";
      const advice = `Give each its own name, or remove the one that is a copy.${asTiers}`;
      view.refuse("name-twice", { problem, advice, at: [first, field] });
    }
  }
}

export function nameVariables(view: View, labels: readonly RowField[]): RowField[] {
  const named = labels.map((at, i) => {
    if (at.label !== "") return at.isStated ? { ...at, label: at.name } : at;
    // In a list numbered from 0, that 0 is a name and no empty cell.
    const numbers = labels.slice(0, 2).map(({ row, column }) => view.cell(row, column));
    if (i === 0 && numbers[0] === 0 && numbers[1] === 1) return { ...at, label: "0" };
    view.refuse("unnamed-row", {
      problem: `A ${view.rowWord} of numbers has no name at ${view.place(at)}.`,
      advice: `Type a name there: the variable's, or Fixed for the constants. Move totals out of the range.`,
      at,
      fixes: [setCell("It holds the constants", at, "Fixed"), setCell("Leave it out", at, "Note:")],
    });
    return at;
  });
  checkNames(view, named, "variable");
  return named;
}

export function nameConstraints(view: View, fields: readonly ColumnField[]): ColumnField[] {
  if (fields.length > MAX_CONSTRAINTS)
    throw tooLarge("The model", fields.length, "constraints", MAX_CONSTRAINTS);
  const named = fields.map((field, i) =>
    field.label ? field : { ...field, label: `Constraint ${i + 1}` },
  );
  checkNames(view, named, "constraint");
  return named;
}
