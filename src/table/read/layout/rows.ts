// Give each row its role.
import { MAX_VARIABLES, tooLarge } from "../../../grid/size-limits";
import { leaveOut, setCell } from "../../findings";
import { endOfPrices, isItemColumn, isOverhead, relationOf } from "../../roles/roles";
import { NOTE_HEADERS, TOTAL_WORDS } from "../../vocabulary/words";
import { hasWord, isMoney, isTotalLabel } from "../parse/labels";
import { keyOf, shorten } from "../parse/text";
import type { ColumnField } from "./column-labels";
import { stateRow } from "./fixes";
import type { Header, RowField } from "./header";
import { nameVariables } from "./line-names";
import { isFigure, type View } from "./oriented-grid";
import type { Limits } from "./sides";

export interface Rows {
  readonly variables: readonly number[];
  /** The name of each of `variables`. */
  readonly items: readonly RowField[];
  /** The rows that go on with an item, each with the row in which that begins. */
  readonly tiers: readonly (RowField & { readonly first: number })[];
  readonly inputs: readonly RowField[];
  readonly prices: readonly RowField[];
  /** The rows of constants, which add up. */
  readonly fixed: readonly RowField[];
  /** The variables' rows, then the later tiers, then the constants. */
  readonly valued: readonly number[];
  /** Headings and remarks, which hold no figure. */
  readonly notes: readonly RowField[];
}

/** For each row, its figures and its words, not counting names, titles and notes. */
function countEntries(
  view: View,
  header: Header,
  fields: readonly ColumnField[],
  related: Limits["byColumn"],
): [figures: Int32Array, words: Int32Array] {
  const figures = view.rows.figures.slice();
  const words = new Int32Array(figures.length);
  const aside = [header.names, ...(view.across ? header.titles : [])];
  const takesEntries = new Uint8Array(view.columns.figures.length);
  for (const { column, role: own } of fields) {
    const role = related.has(column) ? "constraint" : own;
    if (role === "note") aside.push(column);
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

/** Rows of constants add up, but one that repeats a label or speaks of a total may count twice. */
function checkFixedRows(view: View, fixed: readonly RowField[]): void {
  for (const at of fixed.length > 1 ? fixed : []) {
    const twin = fixed.find(({ label }) => keyOf(label) === keyOf(at.label))!;
    if (at.isStated || (twin === at && at.role && !hasWord(at.label, TOTAL_WORDS))) continue;
    const other = twin === at ? fixed.find((each) => each !== at)! : twin;
    const problem = `Two ${view.rowWord}s hold the constants: ${shorten(other.name)} and ${view.subject(at)}.`;
    const advice = `To add them up, begin each label with "Fixed:". If one is a variable, begin it with "Item:".`;
    const add = setCell(
      `Add ${shorten(at.label)} to ${shorten(other.name)}`,
      at,
      `Fixed: ${at.label}`,
    );
    const fixes = [add, stateRow(`${shorten(at.label)} is a variable`, at, "item"), leaveOut(at)];
    view.refuse("two-fixed-rows", { problem, advice, at: [at, other], fixes });
  }
}

/** The rows with their lists of numbers, which the loops over cells go by. */
export function rowsWith(rows: Omit<Rows, "variables" | "valued">): Rows {
  const variables = rows.items.map(({ row }) => row);
  return {
    ...rows,
    variables,
    valued: [...variables, ...[...rows.tiers, ...rows.fixed].map(({ row }) => row)],
  };
}

/** The rows that repeat a name. One with a Tier from and no name goes on with the row before it. */
function laterTiers(view: View, items: readonly RowField[], column: number): Rows["tiers"] {
  const firsts = new Map<string, RowField>();
  let previous: RowField | undefined;
  return items.flatMap((at) => {
    const key = at.name.toLowerCase();
    const goesOn = key === "" && view.read(at.row, column) !== null;
    const first = (previous = (goesOn ? previous : firsts.get(key)) ?? at);
    if (key !== "") firsts.set(key, first);
    return first === at ? [] : { ...at, name: first.name, first: first.row };
  });
}

export function assignRows(
  view: View,
  header: Header,
  fields: readonly ColumnField[],
  limits: Limits,
): Rows {
  const taken = [limits.relationRow ?? [], limits.rows].flat();
  const [figures, words] = countEntries(view, header, fields, limits.byColumn);
  const rows = header.body.filter((row) => !taken.includes(row));
  const lastFigures = rows.reduce((last, row) => (figures[row] > 0 ? row : last), -1);
  // Text that follows both the figures and the limits is a footnote.
  const footnotesFrom =
    Math.min(...taken) > lastFigures && taken.length > 0 ? Math.max(...taken) : Infinity;
  const bounds = fields.filter(
    ({ column, role }) => isItemColumn(role) && !limits.byColumn.has(column),
  );
  const isBounded = (row: number): boolean =>
    bounds.some(({ column }) => view.read(row, column) !== null);
  // "Rates" under Cost is a fixed cost, and no price of anything.
  const isAllMoney = (row: number): boolean =>
    fields.every(({ column, label }) => isMoney(label) || view.read(row, column) === null);
  const [items, notes, constants, inputs, prices]: RowField[][] = [[], [], [], [], []];
  for (const row of rows) {
    const at = header.labels[row];
    const { label, role } = at;
    const isEmpty =
      figures[row] === 0 &&
      (words[row] === 0 || row < header.lower || row > footnotesFrom || isRemark(label));
    const isPrices =
      role === "prices" ||
      (!view.across && endOfPrices(at) !== null && !isBounded(row) && !isAllMoney(row));
    if (role === "item") items.push(at);
    else if (role === "input") inputs.push(at);
    else if (isPrices && !isEmpty) prices.push(at);
    else if (role === "fixed" || (isOverhead(label) && !isBounded(row))) constants.push(at);
    else if (isEmpty || role === "note" || relationOf(role)) notes.push(at);
    else if (isTotalLabel(label)) {
      const problem = `${view.subject(at)} looks like a ${view.rowWord} of totals, which would be counted as a variable.`;
      const advice = `Move it out of the range. If it is a variable, call it "Item: ${shorten(label)}".`;
      view.refuse("row-of-totals", { problem, advice, at, fixes: [leaveOut(at)] });
    } else if (row < header.lower) {
      const { column } = fields.find((field) => isFigure(view.read(row, field.column)))!;
      const problem = `There are numbers before the header, at ${view.place({ row, column })}.`;
      const advice = "Select only the table, from its header on.";
      view.refuse("numbers-before-header", { problem, advice, at: { row, column } });
    } else items.push(at);
  }
  const filled = constants.filter(({ row }) => figures[row] + words[row] > 0);
  checkFixedRows(view, filled);
  const fixed = filled.length > 0 ? filled : constants.slice(0, 1);
  notes.push(...constants.filter((each) => !fixed.includes(each)));
  if (items.length > MAX_VARIABLES)
    throw tooLarge("The model", items.length, "variables", MAX_VARIABLES);
  if (items.length === 0) {
    const problem = "The table has no variable with any numbers.";
    const advice = `Add a ${view.rowWord} for each thing to decide, with its name and its numbers.`;
    const at = notes.find(({ row }) => row > header.lower) ?? header.labels[header.lower];
    throw view.refusal("no-variables", { problem, advice, at });
  }
  const tier = bounds.find(({ role }) => role === "tier");
  const tiers = tier ? laterTiers(view, items, tier.column) : [];
  const later = new Set(tiers.map(({ row }) => row));
  const named = nameVariables(
    view,
    items.filter(({ row }) => !later.has(row)),
  );
  return rowsWith({ items: named, tiers, inputs, prices, fixed, notes });
}
