// Stage 5: give each row its role.
import { MAX_VARIABLES, tooLarge } from "../../limits";
import type { Header } from "./header";
import type { Field } from "./column-labels";
import { isTotalLabel, roleOfHeader, roleOfLabel } from "../parse/labels";
import { keyOf, shorten } from "../parse/text";
import { isFigure, type View } from "./oriented-grid";
import { NOTE_HEADERS } from "../vocabulary/english";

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
  related: ReadonlySet<number>,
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

export function assignRows(
  view: View,
  header: Header,
  fields: readonly Field[],
  related: ReadonlySet<number>,
  taken: readonly (number | null)[],
): Rows {
  const { names } = header;
  const [figures, words] = countEntries(view, header, fields, related);
  const rows = header.body.filter((row) => !taken.includes(row));
  const lastFigures = rows.reduce((last, row) => (figures[row] > 0 ? row : last), -1);
  // Text that follows both the figures and the limits is a footnote.
  const footnotesFrom =
    taken[0] === null ? Infinity : Math.max(lastFigures, ...taken.map((row) => row ?? 0));
  const [variables, notes]: number[][] = [[], []];
  let fixed: number | null = null;
  for (const row of rows) {
    const label = view.label(row, names);
    const subject = (): string => `${shorten(label)}${view.at(row, names)}`;
    const isFootnote = row > footnotesFrom && taken[0]! > lastFigures;
    if (roleOfLabel(label) === "fixed") {
      if (fixed !== null) {
        throw view.refusal(
          `Two ${view.rowWord}s hold the constants: ${shorten(view.label(fixed, names))} and ${subject()}.`,
          `Add them up in one ${view.rowWord} called Fixed, or rename the one that is a variable.`,
          [fixed, names],
          [row, names],
        );
      }
      fixed = row;
    } else if (
      figures[row] === 0 &&
      (words[row] === 0 || row < header.lower || isFootnote || isRemark(label))
    ) {
      notes.push(row);
    } else if (isTotalLabel(label)) {
      throw view.refusal(
        `${subject()} looks like a ${view.rowWord} of totals, which would be counted as a variable.`,
        "Move it out of the range. If it is a variable, give it another name.",
        [row, names],
      );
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
