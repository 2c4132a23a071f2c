// Stages 1 to 7: the role of every row and column, before any value is read.
import type { Grid } from "../../grid/cells";
import { MAX_CONSTRAINTS, tooLarge } from "../../limits";
import { assignColumns } from "./columns";
import { findStatements, type Statement } from "./goal";
import { findHeader, type Header } from "./header";
import { type Field, readHeadings } from "./column-labels";
import { roleOfHeader } from "../parse/labels";
import { isKind, orient, type View } from "./oriented-grid";
import { fieldsOf, findRatio, type RatioColumns } from "./ratio-columns";
import { checkUnrelated, findLimitRow, findRelations, type Relations } from "./relations";
import { assignRows, type Rows } from "./rows";
import { scanGrid } from "./scan";
import { shorten } from "../parse/text";

export interface Structure {
  readonly view: View;
  readonly header: Header;
  readonly statements: readonly Statement[];
  readonly rows: Rows;
  /** The name of each of `rows.variables`. */
  readonly names: readonly string[];
  readonly relations: Relations;
  readonly limitRow: number | null;
  readonly constraints: readonly Field[];
  readonly ratio: RatioColumns;
  readonly min: Field | null;
  readonly max: Field | null;
  readonly type: Field | null;
  readonly notes: readonly Field[];
}

/** Refuses a name that is an error or is used twice. */
function checkNames(view: View, labels: readonly Field[], what: string): void {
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

function nameVariables(view: View, rows: readonly number[], column: number): string[] {
  const labels = rows.map((row, i): Field => {
    // In a list numbered from 0, that 0 is a name and no empty cell.
    const isZeroth =
      i === 0 &&
      view.cell(row, column) === 0 &&
      rows.length > 1 &&
      view.cell(rows[1], column) === 1;
    const label = isZeroth ? "0" : view.label(row, column);
    if (label !== "") return { row, column, label };
    throw view.refusal(
      `A ${view.rowWord} of numbers has no name at ${view.place(row, column)}.`,
      "Type a name there: the variable's, or Fixed for the constants. Move totals out of the range.",
      [row, column],
    );
  });
  checkNames(view, labels, "variable");
  return labels.map(({ label }) => label);
}

function nameConstraints(view: View, fields: readonly Field[]): Field[] {
  if (fields.length > MAX_CONSTRAINTS)
    throw tooLarge("The model", fields.length, "constraints", MAX_CONSTRAINTS);
  const named = fields.map((field, i) =>
    field.label ? field : { ...field, label: `Constraint ${i + 1}` },
  );
  checkNames(view, named, "constraint");
  return named;
}

export function readStructure(grid: Grid, address: string | null): Structure {
  const view = orient(grid, scanGrid(grid), address);
  const header = findHeader(view);
  const statements = findStatements(view, header);

  const relations = findRelations(view, header);
  const related = new Set(relations.byColumn.keys());
  const fields = readHeadings(view, header, related);
  const constraints = nameConstraints(
    view,
    fields.filter(({ column }) => related.has(column)),
  );
  const others = fields.filter(({ column }) => !related.has(column));
  const limitRow = findLimitRow(view, header, relations, fields);
  for (const field of others) {
    if (roleOfHeader(field.label) !== "notes") checkUnrelated(view, field, relations.row, limitRow);
  }

  const rows = assignRows(view, header, fields, related, [relations.row, limitRow]);
  const names = nameVariables(view, rows.variables, header.names);
  const { candidates, notes, min, max, type } = assignColumns(view, others, rows, header.names);
  const ratio = findRatio(view, candidates, statements);
  const inRatio = fieldsOf(ratio);
  checkNames(
    view,
    inRatio.filter(({ label }) => label.startsWith("#")),
    view.columnWord,
  );
  const idle = candidates.filter((field) => !inRatio.includes(field));
  return {
    view,
    header,
    statements,
    rows,
    names,
    relations,
    limitRow,
    constraints,
    ratio,
    min,
    max,
    type,
    notes: [...notes, ...idle],
  };
}
