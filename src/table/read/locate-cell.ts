// Finds the cells that SWEEP varies, by a row label and a column header.
import type { Cell, Grid, Position } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import type { Interval } from "../../solver/model/interval";
import { addExactly } from "../../statement/sums";
import { estimated } from "../checks/figures";
import { ITEM_ROLES, readColumnLabel } from "../roles/roles";
import { PREFIXES } from "../vocabulary/words";
import type { Field } from "./layout/header";
import type { QuantityColumns } from "./layout/pair-ends";
import { fieldsOf } from "./layout/quantities";
import type { Side } from "./layout/sides";
import { fieldsOfFirstForm } from "./objective/first-form";
import { rounded } from "./parse/numbers";
import { asInterval, readCell } from "./parse/parse-cell";
import { keyOf, listOf, plainCell, shorten, textOf, wordsOf } from "./parse/text";
import { type ReadOptions, readStructure, type Structure, viewOf } from "./structure";
import { cellOf } from "./values/cell-values";
import { setUpsOf } from "./values/rules";

/** A row or column, with its label as typed and then its standard names. */
interface Line {
  readonly index: number;
  readonly names: readonly string[];
  /** The columns of a whole estimate, where the line is a quantity's own name. */
  readonly whole?: readonly Field[];
}

/** The cells that one pair of labels names. An input is set to a value, and the others are moved. */
interface Spot {
  readonly cells: readonly Position[];
  readonly isInput?: boolean;
}

/** Stands for the row of a column's one limit, be that its own or the relation's. */
const LIMIT = -1;

function rowsOf({ view, header: { labels }, rows, limits, columns }: Structure): Line[] {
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

function sideAt({ limits }: Structure, row: number, column: number): Side | undefined {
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
function variedColumns(table: Structure, row: number | null): Line[] {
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

function spotAt(table: Structure, index: number, { index: column, whole }: Line): Spot {
  const { view, constraints } = table;
  const row = index === LIMIT ? sideAt(table, LIMIT, column)!.row : index;
  // An empty likely value stays the middle.
  if (whole)
    return {
      cells: whole
        .filter(
          (field, k) => k !== 1 || whole.length === 2 || view.read(row, field.column) !== null,
        )
        .map((field) => cellOf(field, row)),
    };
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

function findSpot(table: Structure, row: Cell, column: Cell): Spot {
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
      isInput: true,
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

function figuresIn(table: Structure, { cells }: Spot): (Interval | null)[] {
  return cells.map(({ row, column }) =>
    asInterval(sideAt(table, row, column)?.limit ?? table.view.read(row, column) ?? 0),
  );
}

/** The least and the most in a spot. Null where a cell holds no figure. */
function estimateIn(table: Structure, spot: Spot): Interval | null {
  const figures = figuresIn(table, spot);
  if (figures.length === 0 || !figures.every((each) => each !== null)) return null;
  return {
    low: Math.min(...figures.map(({ low }) => low)),
    high: Math.max(...figures.map(({ high }) => high)),
  };
}

const middleOf = ({ low, high }: Interval): number =>
  low === high ? low : rounded((low + high) / 2);

/**
 * Gives a function that makes the range with another value in the named cells. An interval moves
 * whole, with the value as its midpoint. A relation that shares a cell stays, and a 0 is never left
 * to be taken for an empty cell. The failure for an unknown label lists those that are accepted.
 */
export function varyCell(
  grid: Grid,
  options: ReadOptions,
  row: Cell,
  column: Cell,
): (value: Cell) => Grid {
  const table = readStructure(viewOf(grid, options), options.goal);
  const spot = findSpot(table, row, column);
  const [figures, estimate] = [figuresIn(table, spot), estimateIn(table, spot)];
  const isMoved = !spot.isInput && estimate !== null && estimate.low < estimate.high;
  // Written with an exponent, no number can be taken for one with a thousands separator.
  const asText = (value: Cell): string =>
    typeof value === "number" ? value.toExponential() : textOf(value) || "0";
  const valueFor = (value: Cell, k: number): Cell => {
    const typed = asInterval(readCell(value) ?? 0);
    if (
      typed &&
      typed.low < typed.high &&
      figures.length > 1 &&
      !sideAt(table, spot.cells[0].row, spot.cells[0].column)
    )
      return k === 0 ? typed.low : k === figures.length - 1 ? typed.high : middleOf(typed);
    if (!isMoved || !typed || typed.low < typed.high) return value;
    const [low, high] = [figures[k]!.low, figures[k]!.high].map((end) =>
      rounded(addExactly(typed.low, addExactly(end, -middleOf(estimate)))),
    );
    return low === high ? low : `[${asText(low)}; ${asText(high)}]`;
  };
  return (raw) => {
    const rows = [...grid];
    spot.cells.forEach((cell, k) => {
      const [area, side] = [table.view.cellArea(cell), sideAt(table, cell.row, cell.column)];
      const relation =
        side && side.limit !== null && `${side.measure ?? ""} ${side.relation}`.trim();
      const value = valueFor(plainCell(raw), k);
      const cells = [...rows[area.row]];
      cells[area.column] = relation ? `${relation} ${asText(value)}` : value === 0 ? "0" : value;
      rows[area.row] = cells;
    });
    return rows;
  };
}

/** A number that SWEEP can vary, with the arguments that name it. */
export interface NamedCell {
  readonly row: string;
  readonly column: string;
  readonly value: number;
}

/** The whole estimate that a cell is a part of, with its midpoint as the value. */
export interface NamedEstimate extends NamedCell {
  readonly estimate: Interval;
  /** Just that cell, where it is one of several. */
  readonly alone: NamedCell | null;
}

/** How SWEEP names what stands at a position. Null where it cannot vary it. */
export function labelsAt(
  grid: Grid,
  options: ReadOptions,
  position: Position,
): NamedEstimate | null {
  const table = readStructure(viewOf(grid, options), options.goal);
  const { view, limits } = table;
  // Turning a position twice gives it back.
  const { row, column } = view.cellArea(position);
  const named = (rowName: string, columnName: string, spot: Spot): NamedEstimate | null => {
    const estimate = estimateIn(table, spot);
    const [first, second] =
      view.across && !spot.isInput ? [columnName, rowName] : [rowName, columnName];
    return (
      estimate && { row: first, column: second, value: middleOf(estimate), estimate, alone: null }
    );
  };
  const input = table.inputs.find(({ label, cells, prices }) =>
    prices ? cells.some((cell) => cell.row === row && cell.column === column) : label.row === row,
  );
  if (input) return named(input.name, "Input", { cells: input.cells, isInput: true });
  const index = sideAt(table, row, column) && limits.rows.length <= 1 ? LIMIT : row;
  const rowName = rowsOf(table).find((line) => line.index === index)?.names[0];
  const lines = rowName === undefined ? [] : variedColumns(table, index);
  const isLimitRow = limits.rows.includes(row) || index === LIMIT;
  if (isLimitRow && !sideAt(table, row, column)) return null;
  const [own, whole] = [
    lines.find((line) => !line.whole && line.index === column),
    lines.find((line) => line.whole?.some((field) => field.column === column)),
  ].map((line) => (line ? named(rowName!, line.names[0], spotAt(table, index, line)) : null));
  if (!whole) return own;
  return { ...whole, alone: own && { row: own.row, column: own.column, value: own.value } };
}
