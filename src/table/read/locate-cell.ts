// Finds the cell that SWEEP varies, by its row label and column header.
import type { Cell, Grid, Position } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { readColumnLabel } from "../roles/roles";
import { fieldsOf } from "./layout/quantities";
import type { Side } from "./layout/sides";
import { fieldsOfFirstForm } from "./objective/first-form";
import { asInterval } from "./parse/parse-cell";
import { listOf, plainCell, shorten, textOf, wordsOf } from "./parse/text";
import { type ReadOptions, readStructure, type Structure, viewOf } from "./structure";

/** A row or column, with its label as typed and then its standard names. */
interface Line {
  readonly index: number;
  readonly names: readonly string[];
}

/** Stands for the row of a column's one limit, be that its own or the relation's. */
const LIMIT = -1;

function rowsOf({ header: { labels }, rows, limits }: Structure): Line[] {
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
    ...rows.fixed.map(({ row, name, label }) => ({ index: row, names: [name, label, "Fixed"] })),
    ...(limits.byColumn.size === 0 ? [] : limitLines),
  ];
}

function sideAt({ limits }: Structure, row: number, column: number): Side | undefined {
  return limits.byColumn.get(column)?.find((side) => [LIMIT, side.row, side.highRow].includes(row));
}

/** The columns in which a row has a value to vary. */
function variedColumns(table: Structure, row: number | null): Line[] {
  const { limits, constraints } = table;
  const [{ objective }, { min, max }] = [table.choice, table.columns.byRole];
  const ofLimits = constraints.flatMap(({ field, columns, sides }) =>
    [...new Set(sides.map(({ column }) => column))].map((index, i) => {
      const { label } = columns.low.column === index ? columns.low : columns.high;
      return { index, names: i === 0 ? [field.label, label] : [label] };
    }),
  );
  if (row === LIMIT || (row !== null && limits.rows.includes(row))) return ofLimits;
  const filled = constraints.flatMap(({ columns, expression }) => (expression ? [] : columns));
  const estimates = [...table.quantities, ...filled].flatMap((quantity) =>
    fieldsOf(quantity).map((field): Line => {
      const { name, by, low, likely, spread } = quantity;
      const { column: index, label } = field;
      // Several columns may be headed just "± %".
      if (field === spread)
        return { index, names: [label.includes(name) ? label : `${name} ${label}`, label] };
      const hasEnds = by === "words" || by === "position";
      const end = field === likely ? "likely" : hasEnds && (field === low ? "low" : "high");
      return { index, names: end ? [label, `${name} ${end}`] : [label] };
    }),
  );
  const bounds = table.rows.fixed.some((fixed) => fixed.row === row)
    ? []
    : [min ?? [], max ?? []].flat();
  const ofForm = objective.form === "ends" ? fieldsOfFirstForm(objective) : [];
  const lines = [
    ...ofForm.map(({ column, label }) => ({ index: column, names: [label] })),
    ...estimates,
    ...bounds.map((at) => ({
      index: at.column,
      names: [at.label, readColumnLabel(at.label).name, at === min ? "Min" : "Max"],
    })),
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

function choose(lines: readonly Line[], label: string, what: string, scope = ""): number {
  const found = matching(lines, label);
  if (found.length === 1) return found[0].index;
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

function findCell(table: Structure, row: Cell, column: Cell): [row: number, column: number] {
  const { view } = table;
  const rows = rowsOf(table);
  const labels = [row, column].map((label) => textOf(plainCell(label)));
  // Either order will do, so that a formula outlives turning its table. The sheet's own comes first.
  if (view.across) labels.reverse();
  const hits = ([a, b]: string[]): number =>
    Math.sign(matching(rows, a).length) + Math.sign(matching(variedColumns(table, null), b).length);
  if (hits(labels) < 2 && hits([labels[1], labels[0]]) > hits(labels)) labels.reverse();
  const index = choose(rows, labels[0], view.rowWord);
  const scope = ` with a value for ${shorten(labels[0])}`;
  const place = choose(variedColumns(table, index), labels[1], view.columnWord, scope);
  return [index === LIMIT ? sideAt(table, LIMIT, place)!.row : index, place];
}

/** The failure for an unknown label lists those that are accepted. */
export function locateCell(grid: Grid, options: ReadOptions, row: Cell, column: Cell): Position {
  const table = readStructure(viewOf(grid, options), options.goal);
  const area = table.view.area(...findCell(table, row, column));
  return { row: area.row, column: area.column };
}

/** The cell, and the same limit under the quantity's other end, which must move with it. */
function withTwin(table: Structure, [row, column]: [number, number]): [number, number][] {
  const owner = table.constraints.find(({ sides }) =>
    sides.some((side) => side.row === row && side.column === column),
  );
  const ends = owner ? [owner.columns.low.column, owner.columns.high.column] : [];
  const twins = ends.filter(
    (end) => sideAt(table, row, end) && !owner!.sides.some((side) => side.column === end),
  );
  return [column, ...twins].map((each) => [row, each]);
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
  const table = readStructure(viewOf(grid, options), options.goal);
  const cell = findCell(table, row, column);
  const areas = withTwin(table, cell).map((each) => table.view.area(...each));
  const side = sideAt(table, ...cell);
  const relation = side && side.limit !== null && `${side.measure ?? ""} ${side.relation}`.trim();
  return (raw) => {
    const value = plainCell(raw);
    // Written with an exponent, no number can be taken for one with a thousands separator.
    const text = typeof value === "number" ? value.toExponential() : textOf(value) || "0";
    const rows = [...grid];
    for (const area of areas) {
      const cells = [...rows[area.row]];
      cells[area.column] = relation ? `${relation} ${text}` : value === 0 ? "0" : value;
      rows[area.row] = cells;
    }
    return rows;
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
  const table = readStructure(viewOf(grid, options), options.goal);
  const { view, limits } = table;
  const [row, column] = view.across
    ? [position.column, position.row]
    : [position.row, position.column];
  const side = sideAt(table, row, column);
  const index = side && limits.rows.length <= 1 ? LIMIT : row;
  const rowName = rowsOf(table).find((line) => line.index === index)?.names[0];
  const columnName = variedColumns(table, index).find((line) => line.index === column)?.names[0];
  const figure = asInterval(side?.limit ?? view.read(row, column) ?? 0);
  if (rowName === undefined || columnName === undefined || !figure || figure.low < figure.high)
    return null;
  const [first, second] = view.across ? [columnName, rowName] : [rowName, columnName];
  return { row: first, column: second, value: figure.low };
}
