// Stage 5: give each row its role.
import { MAX_VARIABLES, tooLarge } from "../../../grid/size-limits";
import type { Header } from "./header";
import type { Field } from "./column-labels";
import { refusalOf } from "../evidence";
import { leaveOut } from "./fixes";
import type { Limits } from "./sides";
import {
  isMarkedAsNote,
  isOverhead,
  isTotalLabel,
  roleOfHeader,
  roleOfLabel,
} from "../parse/labels";
import { rounded } from "../parse/numbers";
import { keyOf, shorten } from "../parse/text";
import { isFigure, type View } from "./oriented-grid";
import { NOTE_HEADERS } from "../../vocabulary/words";

export interface Rows {
  readonly variables: readonly number[];
  readonly fixed: number | null;
  /** Headings and remarks, which hold no figure. */
  readonly notes: readonly number[];
}

/** For each row, its figures and its words, not counting names, titles and notes. */
function countEntries(
  view: View,
  header: Header,
  fields: readonly Field[],
  related: Limits["byColumn"],
): [figures: Int32Array, words: Int32Array] {
  const figures = view.rows.figures.slice();
  const words = new Int32Array(figures.length);
  const aside = [header.names, ...(view.across ? header.titles : [])];
  const takesEntries = new Uint8Array(view.columns.figures.length);
  for (const { column, label } of fields) {
    const role = related.has(column) ? "constraint" : roleOfHeader(label);
    if (role === "notes") aside.push(column);
    else if (role !== null || view.columns.figures[column] > 0) takesEntries[column] = 1;
  }
  for (const column of aside.filter((c) => view.columns.figures[c] > 0)) {
    for (const row of header.body) if (isFigure(view.read(row, column))) figures[row]--;
  }
  for (const { row, column, mark } of view.marks) {
    if (takesEntries[column] && !isFigure(mark)) words[row]++;
  }
  return [figures, words];
}

function isRemark(label: string): boolean {
  return NOTE_HEADERS.has(keyOf(label)) || /^units?$/.test(keyOf(label)) || label === "";
}

function twoFixedRows(
  view: View,
  header: Header,
  fields: readonly Field[],
  first: number,
  second: number,
): Error {
  const { names } = header;
  const [one, other] = [first, second].map((row) => shorten(view.label(row, names)));
  const cells = fields
    .filter(({ column }) => view.read(second, column) !== null && view.columns.figures[column] > 0)
    .map(({ column }) => ({
      column,
      values: [first, second].map((row) => view.read(row, column) ?? 0),
    }));
  const sums = cells.flatMap(({ column, values: [a, b] }) =>
    typeof a === "number" && typeof b === "number" ? view.edit(first, column, rounded(a + b)) : [],
  );
  const note = leaveOut(view, { label: view.label(second, names), row: second, column: names });
  return refusalOf({
    problem: `Two ${view.rowWord}s hold the constants: ${one} and ${other}${view.at(second, names)}.`,
    advice: `Add them up in one ${view.rowWord} called Fixed, or rename the one that is a variable.`,
    areas: [view.area(first, names), view.area(second, names)],
    fixes:
      sums.length === cells.length
        ? [{ label: `Add ${other} to ${one}`, edits: [...sums, ...note.edits] }]
        : [],
  });
}

export function assignRows(
  view: View,
  header: Header,
  fields: readonly Field[],
  limits: Limits,
): Rows {
  const { names } = header;
  const { relationRow } = limits;
  const taken = [relationRow ?? [], limits.rows].flat();
  const [figures, words] = countEntries(view, header, fields, limits.byColumn);
  const rows = header.body.filter((row) => !taken.includes(row));
  const lastFigures = rows.reduce((last, row) => (figures[row] > 0 ? row : last), -1);
  // Text that follows both the figures and the limits is a footnote.
  const footnotesFrom =
    Math.min(...taken) > lastFigures && taken.length > 0 ? Math.max(...taken) : Infinity;
  const hasBoundOrType = (row: number): boolean =>
    fields.some(({ column, label }) => {
      const role = limits.byColumn.has(column) ? null : roleOfHeader(label);
      return role !== null && role !== "notes" && view.read(row, column) !== null;
    });
  const [variables, notes, constants]: number[][] = [[], [], []];
  for (const row of rows) {
    const label = view.label(row, names);
    const isEmpty =
      figures[row] === 0 &&
      (words[row] === 0 || row < header.lower || row > footnotesFrom || isRemark(label));
    if (roleOfLabel(label) === "fixed" || (isOverhead(label) && !hasBoundOrType(row))) {
      constants.push(row);
    } else if (isEmpty || isMarkedAsNote(label)) {
      notes.push(row);
    } else if (isTotalLabel(label)) {
      throw refusalOf({
        problem: `${shorten(label)}${view.at(row, names)} looks like a ${view.rowWord} of totals, which would be counted as a variable.`,
        advice: "Move it out of the range. If it is a variable, give it another name.",
        areas: [view.area(row, names)],
        fixes: [leaveOut(view, { label, row, column: names })],
      });
    } else if (row < header.lower) {
      const column = fields.find((field) => isFigure(view.read(row, field.column)))!.column;
      throw view.refusal(
        `There are numbers before the header, at ${view.place(row, column)}.`,
        "Select only the table, from its header on.",
        [row, column],
      );
    } else {
      variables.push(row);
    }
  }
  const filled = constants.filter((row) => figures[row] + words[row] > 0);
  if (filled.length > 1) throw twoFixedRows(view, header, fields, filled[0], filled[1]);
  const fixed = filled[0] ?? constants[0] ?? null;
  notes.push(...constants.filter((row) => row !== fixed));
  if (variables.length > MAX_VARIABLES) {
    throw tooLarge("The model", variables.length, "variables", MAX_VARIABLES);
  }
  if (variables.length > 0) return { variables, fixed, notes };
  throw view.refusal(
    "The table has no variable with any numbers.",
    `Add a ${view.rowWord} for each thing to decide, with its name and its numbers.`,
    [notes.find((row) => row > header.lower) ?? header.lower, names],
  );
}
