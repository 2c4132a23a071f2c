import type { Interval } from "../../../solver/model/interval";
import { type Doubt, edit } from "../../findings";
import { fold } from "../../vocabulary/spelling";
import { NOT_APPLICABLE } from "../../vocabulary/words";
import type { Field } from "../layout/header";
import { intervalInDate } from "../parse/dates";
import { asInterval, type Reading, whyNoFigure } from "../parse/parse-cell";
import { shorten } from "../parse/text";
import type { Structure } from "../structure";

export const ZERO: Interval = { low: 0, high: 0 };
/** Stands for a cell that was refused, so that no comparison finds a second fault in it. */
export const UNREAD: Interval = { low: NaN, high: NaN };

/** A column's cell in another row. It keeps the column's label, to be named by. */
export const cellOf = ({ column, label }: Field, row: number): Field => ({ row, column, label });

export const rowName = ({ header }: Structure, row: number): string =>
  shorten(header.labels[row].name || "0");

/** A cell by its user's names: "Cost low for Tables (Plan!D3)". */
export function cellName(table: Structure, cell: Field): string {
  const { view, limits } = table;
  const isLimit = limits.rows.includes(cell.row) || cell.row === limits.relationRow;
  if (isLimit) return `The limit of ${view.subject(cell)}`;
  return `${shorten(cell.label)} for ${rowName(table, cell.row)}${view.at(cell)}`;
}

/** `cause` continues a sentence that begins with the cell's name. */
export function aboutCell(table: Structure, at: Field, cause: string, advice: string): Doubt {
  return { problem: `${cellName(table, at)} ${cause}`, advice, at };
}

export function aboutDates(table: Structure, cells: readonly Field[]): Doubt {
  const { view } = table;
  const [at] = cells;
  const cause = `is ${view.label(at.row, at.column)}, which may be a date that Excel made of 3-5 or 1/2.`;
  const edits = cells.map((cell) => edit(cell, intervalInDate(view.cell(cell.row, cell.column))!));
  const label = `It is ${edits[0].value}${cells.length > 1 ? ", and so on" : ""}`;
  const doubt = aboutCell(table, at, cause, "If so, retype it as 3..5 or 0.5.");
  return { ...doubt, at: cells, fixes: [{ label, edits }] };
}

export function refuseFigure(table: Structure, at: Field, reading: Reading): Interval {
  const cell = table.view.cell(at.row, at.column);
  if (intervalInDate(cell)) table.view.refuse("date", aboutDates(table, [at]));
  else table.view.refuse("not-a-figure", aboutCell(table, at, ...whyNoFigure(cell, reading)));
  return UNREAD;
}

/** In a constraint, n/a is 0. In the objective it may as well mean that the figure is unknown. */
export function intervalAt(
  table: Structure,
  row: number,
  field: Field,
  isLimited = false,
): Interval {
  const { view } = table;
  const reading = view.read(row, field.column);
  const interval = reading === null ? ZERO : asInterval(reading);
  if (interval) return interval;
  if (isLimited && NOT_APPLICABLE.has(fold(view.label(row, field.column)))) return ZERO;
  return refuseFigure(table, cellOf(field, row), reading);
}

export function numberAt(table: Structure, row: number, field: Field, isLimited = false): number {
  const reading = table.view.read(row, field.column) ?? 0;
  if (typeof reading === "number") return reading;
  const { low, high } = intervalAt(table, row, field, isLimited);
  return low < high ? refuseFigure(table, cellOf(field, row), reading).low : low;
}
