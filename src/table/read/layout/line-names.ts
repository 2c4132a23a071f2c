// The names of the variables and of the constraints, each of which must be its own.
import { MAX_CONSTRAINTS, tooLarge } from "../../../grid/size-limits";
import { refusalOf } from "../evidence";
import { shorten } from "../parse/text";
import type { Field } from "./column-labels";
import { setCell } from "./fixes";
import { isKind, type View } from "./oriented-grid";

/** Refuses a name that is an error or is used twice. */
export function checkNames(view: View, labels: readonly Field[], what: string): void {
  const seen = new Map<string, Field>();
  for (const field of labels) {
    const { row, column, label } = field;
    if (label.startsWith("#") && isKind(view.read(row, column), "error")) {
      const problem = `The name of a ${what}, at ${view.place(row, column)}, is the error ${label}.`;
      throw view.refusal(problem, "Correct that cell first.", [row, column]);
    }
    const key = label.toLowerCase();
    const first = seen.get(key);
    if (first) {
      throw view.refusal(
        `Two ${what}s are called ${shorten(label)}${view.at(first.row, first.column)}${view.at(row, column)}.`.replace(
          ") (",
          " and ",
        ),
        "Give each its own name, or remove the one that is a copy.",
        [first.row, first.column],
        [row, column],
      );
    }
    seen.set(key, field);
  }
}

export function nameVariables(view: View, rows: readonly number[], column: number): string[] {
  const labels = rows.map((row, i): Field => {
    // In a list numbered from 0, that 0 is a name and no empty cell.
    const isZeroth =
      i === 0 &&
      view.cell(row, column) === 0 &&
      rows.length > 1 &&
      view.cell(rows[1], column) === 1;
    const label = isZeroth ? "0" : view.label(row, column);
    if (label !== "") return { row, column, label };
    throw refusalOf({
      problem: `A ${view.rowWord} of numbers has no name at ${view.place(row, column)}.`,
      advice:
        "Type a name there: the variable's, or Fixed for the constants. Move totals out of the range.",
      areas: [view.area(row, column)],
      fixes: [
        setCell(view, "It holds the constants", row, column, "Fixed"),
        setCell(view, "Leave it out", row, column, "Note:"),
      ],
    });
  });
  checkNames(view, labels, "variable");
  return labels.map(({ label }) => label);
}

export function nameConstraints(view: View, fields: readonly Field[]): Field[] {
  if (fields.length > MAX_CONSTRAINTS)
    throw tooLarge("The model", fields.length, "constraints", MAX_CONSTRAINTS);
  const named = fields.map((field, i) =>
    field.label ? field : { ...field, label: `Constraint ${i + 1}` },
  );
  checkNames(view, named, "constraint");
  return named;
}
