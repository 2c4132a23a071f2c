// The limits, one for each side of each constraint.
import type { Fix } from "../../../grid/fix";
import type { Interval } from "../../../solver/model/interval";
import type { StatedLimit } from "../../../statement/statement";
import { type Doubt, edit, setCell } from "../../findings";
import type { Field } from "../layout/header";
import { relationCell, type Side } from "../layout/sides";
import type { ConstraintColumns } from "../objective/constraint-columns";
import { asInterval } from "../parse/parse-cell";
import type { Structure } from "../structure";
import { blankAt, confirmZero } from "./blanks";
import { aboutCell, cellOf, intervalAt, numberAt, refuseFigure } from "./cell-values";
import { readColumns } from "./columns";
import { type Portioned, SAME_AT_BOTH } from "./estimates";
import { withSpread } from "./spreads";

/** A limit with the cells that it came from. */
export interface LimitRead {
  readonly limit: StatedLimit;
  readonly constraint: ConstraintColumns;
  readonly side: Side;
}

function readLimit(table: Structure, field: Field, side: Side, spread?: Field): Interval {
  const { row, highRow, column, limit } = side;
  const at = { row, column, label: field.label };
  if (limit !== null) return asInterval(limit) ?? refuseFigure(table, at, limit);
  if (highRow === null) {
    const interval = intervalAt(table, row, at);
    return spread ? withSpread(table, cellOf(spread, row), interval) : interval;
  }
  const ends = [at, cellOf(at, highRow)];
  const [low, high] = ends.map((end) => numberAt(table, end.row, at));
  const empty = ends.find((end) => blankAt(table, end));
  if (empty && low !== high) {
    const cause = `is ${blankAt(table, empty)} at one end.`;
    const doubt = aboutCell(table, empty, cause, "Type a certain limit at both ends.");
    const fixes = [setCell(SAME_AT_BOTH, empty, low || high), confirmZero(table, [empty])];
    table.view.refuse("limit-end-empty", { ...doubt, fixes });
  } else if (low > high) {
    const cause = `has its low end above its high end: ${low} against ${high}.`;
    const fixes = [{ label: "Swap them", edits: [edit(ends[0], high), edit(ends[1], low)] }];
    table.view.refuse("ends-reversed", { ...aboutCell(table, at, cause, "Swap them."), fixes });
  }
  return { low, high };
}

function oneSidedBetween(table: Structure, field: Field, side: Side, limit: number): Doubt {
  const at = relationCell(side);
  const type = (words: string, sign: string): Fix => {
    const text = `${side.measure ?? ""} ${sign} ${side.limit === null ? "" : limit}`;
    return setCell(`${words} ${limit}`, at, text.trim());
  };
  const cause = `is one number, but its relation "${table.view.label(at.row, at.column)}" does not say on which side of it to stay.`;
  const advice = "Type two, as in 120 to 150, or use <= or >=.";
  const fixes = [type("At most", "<="), type("At least", ">=")];
  return { ...aboutCell(table, cellOf(field, side.row), cause, advice), fixes };
}

/** The relation and the limit of a side. "between" gives two, each of them certain. */
export function sidesOf(
  table: Structure,
  field: Field,
  side: Side,
  spread?: Field,
): [StatedLimit["relation"], Interval][] {
  const limit = readLimit(table, field, side, spread);
  if (side.relation !== "between") return [[side.relation, limit]];
  const { low, high } = limit;
  if (low === high)
    table.view.refuse("between-one-number", oneSidedBetween(table, field, side, low));
  return [
    [">=", { low, high: low }],
    ["<=", { low: high, high }],
  ];
}

export function readLimits(table: Portioned): LimitRead[] {
  const columns = readColumns(table);
  const read: LimitRead[] = [];
  table.constraints.forEach((constraint, place) => {
    const { field, expression, sides } = constraint;
    const [name, subject] = [field.label, expression ?? columns[place]!];
    for (const side of sides) {
      const average = side.measure === "average";
      for (const [relation, limit] of sidesOf(table, field, side, constraint.columns.spread))
        read.push({ limit: { name, subject, average, relation, limit }, constraint, side });
    }
  });
  return read;
}
