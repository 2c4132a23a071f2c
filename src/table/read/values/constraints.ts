// Stage 10: the limits, one for each side of each constraint.
import type { Interval } from "../../../solver/model/interval";
import type { Relation } from "../../../solver/model/model";
import type { Failure } from "../../../grid/failure";
import type { ConstraintSource } from "../../table";
import type { StatedLimit } from "../../../statement/statement";
import { setCell } from "../layout/fixes";
import type { Side } from "../layout/sides";
import type { ConstraintColumns } from "../objective/constraint-columns";
import { asInterval } from "../parse/parse-cell";
import type { Structure } from "../structure";
import type { Blanks } from "./blanks";
import { intervalAt, noFigure, numberAt, refuseCell } from "./cell-values";
import { readColumns } from "./columns";
import { withSpread } from "./spreads";

/** A limit with the cells that it came from. */
export interface LimitRead {
  readonly limit: StatedLimit;
  readonly constraint: ConstraintColumns;
  readonly side: Side;
}

function readLimit(
  table: Structure,
  blanks: Blanks,
  { field: named, columns }: ConstraintColumns,
  side: Side,
): Interval {
  const { row, highRow, column, limit } = side;
  const field = named.column === column ? named : { ...named, column };
  if (limit !== null) {
    const interval = asInterval(limit);
    if (interval) return interval;
    throw noFigure(table, row, field, limit);
  }
  if (highRow === null) {
    const interval = intervalAt(table, row, field);
    return columns.spread ? withSpread(table, row, interval, columns.spread) : interval;
  }
  const [low, high] = [row, highRow].map((each) => numberAt(table, each, field));
  const empty = [row, highRow].find((each) => blanks.stateOf(each, column));
  if (empty !== undefined && low !== high) {
    const fixes = [
      setCell(table.view, "Use the same value at both ends", empty, column, low || high),
      blanks.confirmZero([[empty, column]]),
    ];
    throw refuseCell(
      table,
      empty,
      field,
      `is ${blanks.stateOf(empty, column)} at one end.`,
      "Type a certain limit at both ends.",
      fixes,
    );
  }
  if (low <= high) return { low, high };
  const edits = [table.view.edit(row, column, high), table.view.edit(highRow, column, low)];
  throw refuseCell(
    table,
    row,
    field,
    `has its low end above its high end: ${low} against ${high}.`,
    "Swap them.",
    [{ label: "Swap them", edits }],
  );
}

function oneSidedBetween(
  table: Structure,
  constraint: ConstraintColumns,
  side: Side,
  low: number,
): Failure {
  const { view } = table;
  const row = side.relationRow ?? side.row;
  const measure = side.measure ? `${side.measure} ` : "";
  const fixes = (["<=", ">="] as const).map((sign) =>
    setCell(
      view,
      `${sign === "<=" ? "At most" : "At least"} ${low}`,
      row,
      side.column,
      `${measure}${sign}${side.limit === null ? "" : ` ${low}`}`,
    ),
  );
  const cause = `is one number, but its relation "${view.label(row, side.column)}" does not say on which side of it to stay.`;
  return refuseCell(
    table,
    side.row,
    constraint.field,
    cause,
    "Type two, as in 120 to 150, or use <= or >=.",
    fixes,
  );
}

export function readLimits(table: Structure, blanks: Blanks): LimitRead[] {
  const columns = readColumns(table, blanks);
  const read: LimitRead[] = [];
  table.constraints.forEach((constraint, place) => {
    const name = constraint.field.label;
    const subject = constraint.expression ?? columns[place]!;
    constraint.sides.forEach((side) => {
      const average = side.measure === "average";
      const add = (relation: Relation, limit: Interval): number =>
        read.push({ limit: { name, subject, average, relation, limit }, constraint, side });
      const limit = readLimit(table, blanks, constraint, side);
      if (side.relation !== "between") return add(side.relation, limit);
      // "between" is two limits, each of them certain.
      const { low, high } = limit;
      if (low === high) throw oneSidedBetween(table, constraint, side, low);
      add(">=", { low, high: low });
      add("<=", { low: high, high });
    });
  });
  return read;
}

export function sourceOf(
  { view }: Structure,
  { constraint: { field }, side }: LimitRead,
): ConstraintSource {
  return { name: view.area(field.row, field.column), limit: view.area(side.row, side.column) };
}
