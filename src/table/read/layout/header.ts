// Find the header, the column of names and the titles.
import type { Position } from "../../../grid/cells";
import {
  isMarkedAsNote,
  type Label,
  readRowLabel,
  roleOfHeader,
  roleOfLabel,
  type RowRole,
} from "../../roles/roles";
import { GOAL_NOUNS, GOAL_PREFIXES, NAME_HEADERS, PARTS } from "../../vocabulary/words";
import { hasGoalVerb, isPartial, quantityWords, relationOfNoun } from "../parse/labels";
import { isUnit, keyOf, wordsOf } from "../parse/text";
import { isFigure, isKind, type View } from "./oriented-grid";

/** A row or a column, by the cell that names it. */
export interface Field extends Position {
  readonly label: string;
}

export type RowField = Field & Label<RowRole>;

export interface Header {
  /** The upper row of a two-row header, else null. */
  readonly upper: number | null;
  readonly lower: number;
  /** The column that holds the names of the rows. */
  readonly names: number;
  /** The rows that are not empty, titles and header aside. */
  readonly body: readonly number[];
  /** The label of each row of the range, read once. */
  readonly labels: readonly RowField[];
  /** The columns that are not empty, titles and names aside. */
  readonly fields: readonly number[];
  /** The rows (columns, when variables run across) that stand above the table on the sheet. */
  readonly titles: readonly number[];
}

/** Whether all of a row's words are units, as in "$, $, kg, hours". */
function isUnitRow(view: View, row: number): boolean {
  const { used, figures } = view.columns;
  return used.every((c) => figures[c] === 0 || wordsOf(view.label(row, c)).every(isUnit));
}

/** The row with the most words above or among figures. */
function findMainRow(view: View): number {
  const words = new Int32Array(view.rows.figures.length);
  for (const { row, column, mark } of view.marks) {
    if (mark.kind === "word" && view.columns.figures[column] > 0) words[row]++;
  }
  let main = -1;
  for (const row of view.rows.used) {
    if (words[row] > (main < 0 ? 0 : words[main]) && (main < 0 || !isUnitRow(view, row)))
      main = row;
  }
  if (main >= 0) return main;
  if (view.columns.figures.some((count) => count > 0)) {
    const problem = "The range has numbers but no header to name them.";
    const advice = `Include the header in the range: the goal, then a name for each column, such as Profit low.`;
    throw view.refusal("no-header", { problem, advice });
  }
  const problem = view.marks.length > 0 ? "The table has no numbers yet." : "The range is empty.";
  const advice =
    "Select a table with a header, a row for each variable, and its numbers filled in.";
  throw view.refusal("no-numbers", { problem, advice });
}

/** The columns in which a row alone does not say enough: it is empty there, or repeats itself. */
function gapsIn(view: View, row: number, columns: readonly number[]): number[] {
  const counts = new Map<string, number>();
  const keys = columns.map((column) => view.label(row, column).toLowerCase());
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return columns.filter((_, i) => keys[i] === "" || counts.get(keys[i])! > 1);
}

function completesFromBelow(view: View, main: number, row: number, columns: number[]): boolean {
  const worded = columns.filter((column) => isKind(view.read(row, column), "word"));
  if (worded.length === 0) return false;
  const constrained = new Set<number>();
  for (const { column, mark } of view.marks) if (mark.kind === "relation") constrained.add(column);
  // Years may name constraints. Figures anywhere else make the row a variable.
  if (columns.some((c) => isFigure(view.read(row, c)) && !constrained.has(c))) return false;
  const gaps = new Set(gapsIn(view, main, columns));
  return worded.some((column) => {
    const label = view.label(row, column);
    if (PARTS.has(keyOf(label))) return true;
    return gaps.has(column) && (view.columns.figures[column] > 0 || isPartial(label));
  });
}

function completesFromAbove(
  view: View,
  main: number,
  row: number,
  columns: number[],
  names: number,
): boolean {
  const worded = columns.filter(
    (column) => isKind(view.read(row, column), "word") && !hasGoalVerb(view.label(row, column)),
  );
  if (worded.length === 0) return false;
  // "Goal:" with "max" beside it is a title.
  const isGoal = (column: number): boolean => GOAL_NOUNS.has(keyOf(view.label(row, column)));
  if (worded.length === 1 && isGoal(worded[0]) && GOAL_PREFIXES.has(keyOf(view.label(row, names))))
    return false;
  const gaps = new Set(gapsIn(view, main, columns));
  return worded.some((column) => {
    const [above, below] = [view.label(row, column), view.label(main, column)];
    // Across an empty row, a lone Min or Max is a bound that happens to stand under a title.
    if (isPartial(below)) return row === main - 1 || gaps.has(column) || !roleOfHeader(below);
    if (row !== main - 1 || view.columns.figures[column] === 0) return false;
    return gaps.has(column) || isPartial(above) || quantityWords(above).join() === keyOf(above);
  });
}

/** A title may hold a date, but a line with more figures than that is a part of the table. */
function leadingTitles(
  lines: readonly number[],
  end: number,
  isTitle: (line: number) => boolean,
): number[] {
  const count = lines.findIndex((line) => line >= end || !isTitle(line));
  return lines.slice(0, count);
}

export function findHeader(view: View): Header {
  const main = findMainRow(view);
  const names = findNames(view, main);
  const columns = view.columns.used.filter((column) => column !== names);
  const index = view.rows.used.indexOf(main);
  const [before, after] = [view.rows.used[index - 1], view.rows.used[index + 1]];
  let [upper, lower]: [number | null, number] = [null, main];
  if (after !== undefined && completesFromBelow(view, main, after, columns)) {
    [upper, lower] = [main, after];
  } else if (before !== undefined && completesFromAbove(view, main, before, columns, names)) {
    upper = before;
  }

  const related = new Set<number>();
  for (const { row, column, mark } of view.marks) {
    if (mark.kind === "relation") related.add(view.across ? column : row);
  }
  const isTitle = (line: number): boolean => {
    const figures = (view.across ? view.columns : view.rows).figures[line];
    if (figures > 1 || related.has(line)) return false;
    const label = view.across ? view.label(lower, line) : view.label(line, names);
    const role = view.across
      ? roleOfHeader(label)
      : (roleOfLabel(label) ?? (figures > 0 ? relationOfNoun(label) : null));
    return (
      (role === null || isMarkedAsNote(label)) &&
      (figures === 0 || !view.across || quantityWords(label).length === 0)
    );
  };
  const titles = view.across
    ? leadingTitles(view.columns.used, names, isTitle)
    : leadingTitles(view.rows.used, upper ?? lower, isTitle);
  const fields = columns.slice(view.across ? titles.length : 0);
  const rows = view.rows.used.slice(view.across ? 0 : titles.length);
  const body = rows.filter((row) => row !== upper && row !== lower);
  const labels = Array.from(view.rows.figures, (_, row): RowField => {
    const label = view.label(row, names);
    const { role, isStated, name } = readRowLabel(label);
    return { row, column: names, label, role, isStated, name };
  });
  return { upper, lower, names, body, labels, fields, titles };
}

// What speaks for a column as the one with the names. Each of Fixed, Relation and Limit counts 1.
const GOAL_ABOVE_IT = 1.5;
const COMES_FIRST = 1.25;

/** The column that names the rows: the first, unless notes or categories stand before it. */
function findNames(view: View, header: number): number {
  const { figures, used } = view.columns;
  const dataRows = view.rows.used.filter((row) => row > header && view.rows.figures[row] > 0);
  const words = new Int32Array(figures.length);
  const roles = new Map<number, Set<string>>();
  for (const { row, column, mark } of view.marks) {
    if (row === header || (mark.kind !== "word" && mark.kind !== "relation")) continue;
    if (row > header && view.rows.figures[row] > 0) words[column]++;
    const label = mark.kind === "word" ? view.label(row, column) : "";
    const role = roleOfLabel(label);
    if (role && role !== "note")
      roles.set(column, (roles.get(column) ?? new Set<string>()).add(role));
  }

  const heading = (column: number): string => view.label(header, column);
  const isFilled = (column: number): boolean =>
    2 * (words[column] + figures[column]) >= Math.max(1, dataRows.length);
  const hasGoal = (column: number): boolean =>
    isFilled(column) &&
    [header - 1, header, header + 1].some(
      (row) =>
        row >= 0 &&
        view.rows.figures[row] <= view.rows.figures[header] &&
        hasGoalVerb(view.label(row, column)),
    );
  const worded = used.filter((column) => words[column] > 0 && isFilled(column));
  let first = used.find(isFilled) ?? used[0];
  if (roleOfHeader(heading(first)) === "note") {
    first = worded.find((column) => !roleOfHeader(heading(column))) ?? first;
  }
  const score = (column: number): number =>
    (roles.get(column)?.size ?? 0) +
    (hasGoal(column) ? GOAL_ABOVE_IT : 0) +
    (column === first && words[column] > 0 ? COMES_FIRST : 0);
  const names = [...worded, ...roles.keys()].reduce((a, b) => (score(b) > score(a) ? b : a), first);

  // Numbers serve as names only under a header that says so. Otherwise they are a quantity.
  const key = keyOf(heading(names));
  const isHeadedAsNames = key === "" || NAME_HEADERS.has(key) || GOAL_NOUNS.has(key);
  const holdsText = dataRows.some((row) => isKind(view.read(row, names), "word"));
  if (score(names) > 0 || holdsText || isHeadedAsNames) return names;
  const at = { row: header, column: names, label: heading(names) };
  const problem = `The variables have no names: the table begins with the numbers under ${view.subject(at)}.`;
  const advice = `Include the ${view.columnWord} of names in the range, with Maximize or Minimize as its header.`;
  throw view.refusal("no-names", { problem, advice, at });
}
