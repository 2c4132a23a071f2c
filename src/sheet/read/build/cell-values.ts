import type { Interval } from "../../../solver/model/interval";
import type { Failure } from "../../failure";
import type { Field } from "../layout/column-labels";
import type { Structure } from "../layout/structure";
import { shorten } from "../parse/text";
import { asInterval, type Reading, whyNoFigure } from "../parse/parse-cell";

export const ZERO: Interval = { low: 0, high: 0 };

/** A cell by its user's names: "Cost low for Tables (Plan!D3)". */
export function cellName(
  { view, header, relations, limitRow }: Structure,
  row: number,
  field: Field,
): string {
  const [column, at] = [shorten(field.label), view.at(row, field.column)];
  if (row === limitRow || row === relations.row) return `The limit of ${column}${at}`;
  return `${column} for ${shorten(view.label(row, header.names) || "0")}${at}`;
}

export function refuseCell(
  table: Structure,
  row: number,
  field: Field,
  cause: string,
  fix: string,
): Failure {
  return table.view.refusal(`${cellName(table, row, field)} ${cause}`, fix, [row, field.column]);
}

export function noFigure(table: Structure, row: number, field: Field, reading: Reading): Failure {
  return refuseCell(table, row, field, ...whyNoFigure(table.view.cell(row, field.column), reading));
}

export function numberAt(table: Structure, row: number, field: Field): number {
  const reading = table.view.read(row, field.column) ?? 0;
  if (typeof reading === "number") return reading;
  throw noFigure(table, row, field, reading);
}

export function intervalAt(table: Structure, row: number, field: Field): Interval {
  const reading = table.view.read(row, field.column);
  const interval = reading === null ? ZERO : asInterval(reading);
  if (interval) return interval;
  throw noFigure(table, row, field, reading);
}
