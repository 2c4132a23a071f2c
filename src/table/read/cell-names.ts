// The row labels and column headers by which SWEEP names the cells of a table.
import type { Cell, Position } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { ITEM_ROLES, readColumnLabel } from "../roles/roles";
import { PREFIXES } from "../vocabulary/words";
import type { Field } from "./layout/header";
import type { QuantityColumns } from "./layout/pair-ends";
import { fieldsOf } from "./layout/quantities";
import type { Side } from "./layout/sides";
import { fieldsOfFirstForm } from "./objective/first-form";
import { asInterval } from "./parse/parse-cell";
import { keyOf, listOf, plainCell, shorten, textOf, wordsOf } from "./parse/text";
import { estimated, type Structure } from "./structure";
import { cellOf } from "./values/cell-values";
import { setUpsOf } from "./values/rules";

/** A row or column, with its label as typed and then its standard names. */
interface Line {
  readonly index: number;
  readonly names: readonly string[];
  /** The columns of a whole estimate, where the line is a quantity's own name. */
  readonly whole?: readonly Field[];
}

/** The cells that one pair of labels names. */
export interface Spot {
  readonly cells: readonly Position[];
  /** Whether they are the ends of one estimate, which keeps its width. Otherwise each is set. */
  readonly isMoved?: boolean;
}

/** Stands for the row of a column's one limit, be that its own or the relation's. */
export const LIMIT = -1;

export function rowsOf({ view, header: { labels }, rows, limits, columns }: Structure): Line[] {
  const line = (index: number, label: string, standard: string): Line => ({
    index,
    names: [label || standard, standard],
  });
  const limitLines =
    limits.rows.length > 1
      ? limits.rows.map((row) => ({ index: row, names: [labels[row].label, labels[row].name] }))
      : [line(LIMIT, labels[limits.rows[0] ?? limits.relationRow]?.label, "Limit")];
  return [
    ...rows.items.map(({ row, label }) => ({ index: row, names: [label, labels[row].label] })),
    ...rows.tiers.map(({ row, name }) => {
      const from = asInterval(view.read(row, columns.byRole.tier!.column))?.low;
      return { index: row, names: [`${name} from ${from}`] };
    }),
    ...rows.fixed.map(({ row, name, label }) => ({ index: row, names: [name, label, "Fixed"] })),
    ...(limits.byColumn.size === 0 ? [] : limitLines),
  ];
}

export function sideAt({ limits }: Structure, row: number, column: number): Side | undefined {
  return limits.byColumn.get(column)?.find((side) => [LIMIT, side.row, side.highRow].includes(row));
}

function linesOfQuantity(quantity: QuantityColumns): Line[] {
  const { name, by, low, high, likely, spread } = quantity;
  const lines = fieldsOf(quantity).map((field): Line => {
    const { column: index, label } = field;
    // Several columns may be headed just "± %".
    if (field === spread)
      return { index, names: [label.includes(name) ? label : `${name} ${label}`, label] };
    const hasEnds = by === "words" || by === "position";
    const end = field === likely ? "likely" : hasEnds && (field === low ? "low" : "high");
    return { index, names: end ? [label, `${name} ${end}`] : [label] };
  });
  // A likely column may go by the quantity's own name, which then stays the name of that cell.
  if (low === high || name === "" || matching(lines, name).length > 0) return lines;
  return [...lines, { index: low.column, names: [name], whole: fieldsOf(quantity) }];
}

/** The columns in which a row has a value to vary. */
export function variedColumns(table: Structure, row: number | null): Line[] {
  const { limits, constraints, rows, groups } = table;
  const { objective } = table.choice;
  const named = (at: Field, ...more: string[]): Line => ({
    index: at.column,
    names: [at.label, readColumnLabel(at.label).name, ...more],
  });
  const ofLimits = constraints.flatMap(({ field, columns, sides }) =>
    [...new Set(sides.map(({ column }) => column))].map((index, i): Line => {
      const { label } = columns.low.column === index ? columns.low : columns.high;
      return { index, names: i === 0 ? [field.label, label] : [label] };
    }),
  );
  ofLimits.push(...groups.map((field) => named(field)));
  if (row === LIMIT || (row !== null && limits.rows.includes(row))) return ofLimits;
  const isTier = rows.tiers.some((tier) => tier.row === row);
  const isItem = row === null || rows.variables.includes(row);
  const roles = [
    ...(isItem ? (["min", "max", "batch"] as const) : []),
    ...(isTier || row === null ? (["tier"] as const) : []),
  ];
  const lines = [
    ...(objective.form === "ends" ? fieldsOfFirstForm(objective) : []).map((field) => named(field)),
    ...estimated(table)
      .filter((each) => !isTier || !setUpsOf(table).includes(each))
      .flatMap(linesOfQuantity),
    ...roles.flatMap((role) => {
      const field = table.columns.byRole[role];
      return field ? named(field, ITEM_ROLES[role].title) : [];
    }),
  ];
  return row === null ? [...lines, ...ofLimits] : lines;
}

/** The lines that a label names, by the closest kind of match that there is. */
function matching(lines: readonly Line[], label: string): Line[] {
  const key = wordsOf(label).join(" ");
  const tests = [
    ({ names }: Line) => names[0].toLowerCase() === label.toLowerCase(),
    ({ names }: Line) => names.some((name) => name.toLowerCase() === label.toLowerCase()),
    ({ names }: Line) =>
      key !== "" && !/[±%]/.test(names[0]) && names.some((name) => wordsOf(name).join(" ") === key),
  ];
  for (const test of tests) {
    const found = lines.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

function choose(lines: readonly Line[], label: string, what: string, scope = ""): Line {
  const found = matching(lines, label);
  if (found.length === 1) return found[0];
  const named = `"${shorten(label)}"`;
  if (found.length > 1)
    throw new Failure(
      "input",
      `More than one ${what} is called ${named}.`,
      "Give each its own name.",
    );
  const names = lines.map((line) => shorten(line.names[0]));
  // A long list of variables must not crowd out Fixed and Limit.
  const start = names.length > 12 ? `${names.slice(0, 8).join(", ")}, … ` : "";
  const accepted = start + listOf(start ? names.slice(-3) : names, "or");
  throw new Failure("input", `The table has no ${what} ${named}${scope}.`, `Use ${accepted}.`);
}

export function spotAt(table: Structure, index: number, { index: column, whole }: Line): Spot {
  const { view, constraints } = table;
  const row = index === LIMIT ? sideAt(table, LIMIT, column)!.row : index;
  if (whole) {
    // An empty likely value stays the middle.
    const hasLikely = whole.length > 2 && view.read(row, whole[1].column) !== null;
    const fields = hasLikely ? whole : [whole[0], whole.at(-1)!];
    return { cells: fields.map((field) => cellOf(field, row)), isMoved: true };
  }
  // The same limit under a quantity's other end must move with it.
  const owner = constraints.find(({ sides }) =>
    sides.some((side) => side.row === row && side.column === column),
  );
  const ends = owner ? [owner.columns.low.column, owner.columns.high.column] : [];
  const twins = ends.filter(
    (end) => sideAt(table, row, end) && !owner!.sides.some((side) => side.column === end),
  );
  return { cells: [column, ...twins].map((each) => ({ row, column: each })) };
}

export function findSpot(table: Structure, row: Cell, column: Cell): Spot {
  const { view, inputs } = table;
  const rows = rowsOf(table);
  const labels = [row, column].map((label) => textOf(plainCell(label)));
  // Either order will do, so that a formula outlives turning its table. The sheet's own comes first.
  if (view.across) labels.reverse();
  const hits = ([a, b]: string[]): number =>
    Math.sign(matching(rows, a).length) + Math.sign(matching(variedColumns(table, null), b).length);
  if (hits(labels) < 2 && hits([labels[1], labels[0]]) > hits(labels)) labels.reverse();
  const asInput = labels.findIndex((label) => PREFIXES.get(keyOf(label)) === "input");
  if (asInput >= 0 && inputs.length > 0 && hits(labels) < 2) {
    const lines = inputs.map(({ name, label, prices }, index) => ({
      index,
      names: prices ? [name] : [name, label.label],
    }));
    return {
      cells: inputs[choose(lines, labels[1 - asInput], "input").index].cells,
    };
  }
  const { index } = choose(rows, labels[0], view.rowWord);
  const scope = ` with a value for ${shorten(labels[0])}`;
  return spotAt(
    table,
    index,
    choose(variedColumns(table, index), labels[1], view.columnWord, scope),
  );
}
