import type { Interval } from "../../../solver/model/interval";
import type { Failure } from "../../../grid/failure";
import type { Fix } from "../../../grid/fix";
import { refusalOf } from "../evidence";
import type { Field } from "../layout/column-labels";
import type { Structure } from "../structure";
import { fold } from "../../vocabulary/spelling";
import { NOT_APPLICABLE } from "../../vocabulary/words";
import { shorten } from "../parse/text";
import { asInterval, type Reading, whyNoFigure } from "../parse/parse-cell";

export const ZERO: Interval = { low: 0, high: 0 };

/** A cell by its user's names: "Cost low for Tables (Plan!D3)". */
export function cellName({ view, header, limits }: Structure, row: number, field: Field): string {
  const [column, at] = [shorten(field.label), view.at(row, field.column)];
  if (limits.rows.includes(row) || row === limits.relationRow) return `The limit of ${column}${at}`;
  return `${column} for ${shorten(view.label(row, header.names) || "0")}${at}`;
}

export function refuseCell(
  table: Structure,
  row: number,
  field: Field,
  cause: string,
  advice: string,
  fixes: readonly Fix[] = [],
): Failure {
  const problem = `${cellName(table, row, field)} ${cause}`;
  return refusalOf({ problem, advice, areas: [table.view.area(row, field.column)], fixes });
}

export function noFigure(table: Structure, row: number, field: Field, reading: Reading): Failure {
  return refuseCell(table, row, field, ...whyNoFigure(table.view.cell(row, field.column), reading));
}

/** In a constraint, n/a is 0. In the objective it may as well mean that the figure is unknown. */
export function intervalAt(
  table: Structure,
  row: number,
  field: Field,
  isConstraint = false,
): Interval {
  const { view } = table;
  const reading = view.read(row, field.column);
  const interval = reading === null ? ZERO : asInterval(reading);
  if (interval) return interval;
  if (isConstraint && NOT_APPLICABLE.has(fold(view.label(row, field.column)))) return ZERO;
  throw noFigure(table, row, field, reading);
}

export function numberAt(
  table: Structure,
  row: number,
  field: Field,
  isConstraint = false,
): number {
  const reading = table.view.read(row, field.column) ?? 0;
  if (typeof reading === "number") return reading;
  const { low, high } = intervalAt(table, row, field, isConstraint);
  if (low === high) return low;
  throw noFigure(table, row, field, reading);
}

/** The variables' rows, then the row of constants if there is one. */
export function valueRows({ rows }: Structure): readonly number[] {
  return rows.fixed === null ? rows.variables : [...rows.variables, rows.fixed];
}
