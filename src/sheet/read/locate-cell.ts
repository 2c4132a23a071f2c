// Finds the cell that SWEEP varies, by its row label and column header.
import type { Cell, Grid, Position } from "../grid/cells";
import { Failure } from "../failure";
import { fieldsOf } from "./layout/ratio-columns";
import type { ReadOptions } from "./read-table";
import { readStructure, type Structure } from "./layout/structure";
import { listOf, plainCell, shorten, textOf, wordsOf } from "./parse/text";

/** A row or column, with its label as typed and then its standard names. */
interface Line {
  readonly index: number;
  readonly names: readonly string[];
}

const LIMIT = -1;

function rowsOf({
  view,
  header,
  rows,
  names,
  constraints,
  relations,
  limitRow,
}: Structure): Line[] {
  const line = (index: number, row: number, standard: string): Line => ({
    index,
    names: [view.label(row, header.names) || standard, standard],
  });
  return [
    ...rows.variables.map((index, j) => ({ index, names: [names[j]] })),
    ...(rows.fixed === null ? [] : [line(rows.fixed, rows.fixed, "Fixed")]),
    ...(constraints.length === 0 ? [] : [line(LIMIT, limitRow ?? relations.row!, "Limit")]),
  ];
}

/** The columns in which a row has a value to vary. */
function columnsOf(table: Structure, row: number | null): Line[] {
  const { ratio, min, max } = table;
  const constraints = table.constraints.map(({ column, label }) => ({
    index: column,
    names: [label],
  }));
  if (row === LIMIT) return constraints;
  const standard = new Map<number, string>();
  for (const quantity of ratio.form === "intervals" ? [ratio.numerator, ratio.denominator] : []) {
    if (quantity?.by !== "words" && quantity?.by !== "position") continue;
    standard
      .set(quantity.low.column, `${quantity.name} low`)
      .set(quantity.high.column, `${quantity.name} high`);
  }
  if (min) standard.set(min.column, "Min");
  if (max) standard.set(max.column, "Max");
  const bounds = row !== null && row === table.rows.fixed ? [] : [min ?? [], max ?? []].flat();
  const others = [...fieldsOf(ratio), ...bounds].map(({ column, label }) => ({
    index: column,
    names: [label, standard.get(column) ?? label],
  }));
  return [...others, ...constraints];
}

/** The lines that a label names, by the closest kind of match that there is. */
function matching(lines: readonly Line[], label: string): Line[] {
  const key = wordsOf(label).join(" ");
  const tests = [
    ({ names }: Line) => names[0].toLowerCase() === label.toLowerCase(),
    ({ names }: Line) => key !== "" && names.some((name) => wordsOf(name).join(" ") === key),
  ];
  for (const test of tests) {
    const found = lines.filter(test);
    if (found.length > 0) return found;
  }
  return [];
}

function choose(lines: readonly Line[], label: string, what: string, scope = ""): number {
  const found = matching(lines, label);
  if (found.length === 1) return found[0].index;
  if (found.length > 1) {
    throw new Failure(
      "input",
      `More than one ${what} is called "${shorten(label)}".`,
      "Give each its own name.",
    );
  }
  const names = lines.map((line) => line.names[0]);
  // A long list of variables must not crowd out Fixed and Limit.
  const accepted =
    names.length > 12
      ? `${names
          .slice(0, 8)
          .map((name) => shorten(name))
          .join(", ")}, … ${listOf(names.slice(-3), "or")}`
      : listOf(names, "or");
  throw new Failure(
    "input",
    `The table has no ${what} "${shorten(label)}"${scope}.`,
    `Use ${accepted}.`,
  );
}

function findCell(table: Structure, row: Cell, column: Cell): [row: number, column: number] {
  const { view, relations, limitRow } = table;
  const rows = rowsOf(table);
  const labels = [row, column].map((label) => textOf(plainCell(label)));
  // Either order will do, so that a formula outlives turning its table. The sheet's own comes first.
  if (view.across) labels.reverse();
  const hits = ([a, b]: string[]): number =>
    Math.sign(matching(rows, a).length) + Math.sign(matching(columnsOf(table, null), b).length);
  if (hits(labels) < 2 && hits([labels[1], labels[0]]) > hits(labels)) labels.reverse();
  const index = choose(rows, labels[0], view.rowWord);
  const place = choose(
    columnsOf(table, index),
    labels[1],
    view.columnWord,
    ` with a value for ${shorten(labels[0])}`,
  );
  if (index !== LIMIT) return [index, place];
  return [relations.byColumn.get(place)!.limit === null ? limitRow! : relations.row!, place];
}

/** The failure for an unknown label lists those that are accepted. */
export function locateCell(grid: Grid, options: ReadOptions, row: Cell, column: Cell): Position {
  const table = readStructure(grid, options.address ?? null);
  const area = table.view.area(...findCell(table, row, column));
  return { row: area.row, column: area.column };
}

/**
 * Gives a function that makes the range with another value in the named cell. It keeps a relation
 * that shares the cell, and never lets a 0 be taken for an empty cell.
 */
export function varyCell(
  grid: Grid,
  options: ReadOptions,
  row: Cell,
  column: Cell,
): (value: Cell) => Grid {
  const table = readStructure(grid, options.address ?? null);
  const cell = findCell(table, row, column);
  const area = table.view.area(...cell);
  const relation =
    cell[0] === table.relations.row ? table.relations.byColumn.get(cell[1])!.relation : null;
  return (raw) => {
    const value = plainCell(raw);
    const cells = [...grid[area.row]];
    // Written with an exponent, no number can be taken for one with a thousands separator.
    const text = typeof value === "number" ? value.toExponential() : textOf(value) || "0";
    cells[area.column] = relation ? `${relation} ${text}` : value === 0 ? "0" : value;
    return grid.map((original, index) => (index === area.row ? cells : original));
  };
}

/** A number that SWEEP can vary, with the arguments that name it. */
export interface NamedCell {
  readonly row: string;
  readonly column: string;
  readonly value: number;
}

/** The inverse of `locateCell`. Null for a cell that SWEEP cannot vary, or that is not one number. */
export function labelsAt(grid: Grid, options: ReadOptions, position: Position): NamedCell | null {
  const table = readStructure(grid, options.address ?? null);
  const { view, relations, limitRow } = table;
  const [row, column] = view.across
    ? [position.column, position.row]
    : [position.row, position.column];
  const index = row === limitRow || row === relations.row ? LIMIT : row;
  const rowName = rowsOf(table).find((line) => line.index === index)?.names[0];
  const columnName = columnsOf(table, index).find((line) => line.index === column)?.names[0];
  if (rowName === undefined || columnName === undefined) return null;
  const value =
    row === relations.row ? relations.byColumn.get(column)!.limit : (view.read(row, column) ?? 0);
  if (typeof value !== "number") return null;
  const [first, second] = view.across ? [columnName, rowName] : [rowName, columnName];
  return { row: first, column: second, value };
}
