// Give each limited column its relations, and say where the limit of each stands.
import type { Position } from "../../../grid/cells";
import type { Fix } from "../../../grid/fix";
import { type Doubt, leaveOut, setCell } from "../../findings";
import { relationOf, type RowRole } from "../../roles/roles";
import { fold } from "../../vocabulary/spelling";
import { isSpreadLabel, saysNone } from "../parse/labels";
import { readRelation, type RelationReading } from "../parse/parse-cell";
import { listOf, shorten } from "../parse/text";
import type { ColumnField } from "./column-labels";
import { stateRow } from "./fixes";
import type { Field, Header, RowField } from "./header";
import { limitsAverages } from "./limit-labels";
import { hasEmptyCell, type LimitRow } from "./limit-rows";
import { isFigure, type View } from "./oriented-grid";
import type { Relations } from "./relations";

/** A relation with the place of its limit. `limit` is set where the two share a cell. */
export interface Side extends RelationReading {
  readonly column: number;
  readonly row: number;
  /** Where the limit's high end stands, if in a row of its own. */
  readonly highRow: number | null;
  /** Null where a row's label implies the relation. */
  readonly relationRow: number | null;
}

export interface Limits {
  readonly relationRow: number | null;
  /** The rows of limits, which hold no variable. */
  readonly rows: readonly number[];
  /** The relation that a row's label implies, by row. */
  readonly implied: ReadonlyMap<number, LimitRow["implies"]>;
  readonly byColumn: ReadonlyMap<number, readonly Side[]>;
}

/** Field by field: a spread costs more here than all else that is done for a constraint. */
function placed(
  { relation, measure, limit }: Omit<RelationReading, "kind">,
  column: number,
  { row, highRow }: Pick<Side, "row" | "highRow">,
  relationRow: number | null,
): Side {
  return { kind: "relation", relation, measure, limit, column, row, highRow, relationRow };
}

/** The cells of a side: its limit, the limit's high end and its relation, each once. */
export function cellsOfSide({ row, highRow, relationRow, column }: Side): Position[] {
  return [...new Set([row, highRow ?? row, relationRow ?? row])].map((row) => ({ row, column }));
}

export function relationCell({ row, relationRow, column }: Side): Position {
  return { row: relationRow ?? row, column };
}

function nameOf(view: View, field: Field): string {
  return shorten(field.label) || `The ${view.columnWord} of ${view.place(field)}`;
}

function holdsLimit(view: View, row: number, column: number, zeroCounts: boolean): boolean {
  const reading = view.read(row, column);
  if (reading === null) return zeroCounts && view.cell(row, column) === 0;
  if (typeof reading === "number") return true;
  const key = fold(view.label(row, column));
  if (saysNone(key)) return false;
  // Text under a column of text is a remark.
  return view.columns.figures[column] > 0 || readRelation(key, view.scan.commas) !== null;
}

/** Where the table has no row of relations, the label of the limits can stand in for one. */
function noRelation(view: View, name: string, at: Position, limits: RowField | null): Doubt {
  const problem = `${name} has a limit but no relation${view.at(at)}.`;
  if (!limits) {
    const type = (words: string, sign: string): Fix =>
      setCell(`${name} is ${words} its limit`, at, sign);
    const fixes = [type("at most", "<="), type("at least", ">=")];
    return { problem, advice: "Type <=, >= or = there.", at, fixes };
  }
  const label = shorten(limits.label);
  const advice = `Rename the ${view.rowWord} ${label} to At most or At least, or add a ${view.rowWord} of <=, >= or = next to it.`;
  const as = (what: string, role: RowRole): Fix => stateRow(`${label} is a ${what}`, limits, role);
  const fixes = [as("maximum", "<="), as("minimum", ">=")];
  return { problem, advice, at, fixes };
}

function checkNoFalseRelation(view: View, field: Field, row: number, hasLimit: boolean): void {
  const { column } = field;
  if (view.read(row, column) === null || view.columns.figures[column] === 0) return;
  const problem = `The relation of ${nameOf(view, field)}${view.at({ row, column })} is "${shorten(view.label(row, column))}", which is not one.`;
  const advice = `Type <=, >=, = or between there.${hasLimit ? "" : " If it is not a constraint, empty that cell."}`;
  view.refuse("unknown-relation", { problem, advice, at: { row, column } });
}

/** Of "Capacity" and "Spare capacity", at most one is the limit. */
function checkOneOfEach(
  view: View,
  { labels }: Header,
  field: Field,
  sides: readonly Side[],
): void {
  const isAlike = (one: Side, other: Side): boolean =>
    one.relation === other.relation &&
    (one.measure === "average") === (other.measure === "average");
  const second = sides.find((side, i) => sides.slice(0, i).some((each) => isAlike(each, side)));
  if (!second) return;
  const rivals = sides.filter((side) => isAlike(side, second));
  const names = rivals.map(({ row }) => shorten(labels[row].label) || view.place(labels[row]));
  const problem = `${nameOf(view, field)} has more than one ${second.relation} limit: ${listOf(names)}${view.at(second)}.`;
  const advice = "Keep the one that applies, and empty the other or move it out of the range.";
  const fixes = rivals.flatMap((side) =>
    side.relationRow === null ? leaveOut(labels[side.row]) : [],
  );
  view.refuse("rival-limits", { problem, advice, at: rivals, fixes });
}

export function findSides(
  view: View,
  header: Header,
  relations: Relations,
  limitRows: readonly LimitRow[],
  fields: readonly ColumnField[],
): Limits {
  const relationRow = relations.row;
  const hasOwnRow = limitRows.some(({ implies }) => !implies);
  const zeroCounts = limitRows.map(
    ({ row, implies }) => implies !== null && hasEmptyCell(view, row, fields),
  );

  const impliedSide = (limits: LimitRow, field: Field, typed?: RelationReading): Side => {
    const { row, implies } = limits;
    const { column } = field;
    const own = isFigure(view.read(row, column))
      ? null
      : readRelation(view.label(row, column), view.scan.commas);
    if (own && own.limit !== null) return placed(own, column, { row, highRow: null }, row);
    const named = header.labels[row];
    if (!implies) {
      const at = { row: relationRow ?? row, column };
      const doubt = noRelation(view, nameOf(view, field), at, relationRow === null ? named : null);
      const hasFix = relationRow !== null || limits.highRow === null;
      view.refuse("no-relation", hasFix ? doubt : { ...doubt, fixes: [] });
    }
    const measure = limitsAverages(named) ? "average" : (typed?.measure ?? null);
    return placed({ relation: implies ?? "<=", measure, limit: null }, column, limits, null);
  };

  const sidesOf = (field: ColumnField): Side[] => {
    const { column } = field;
    const typed = relations.byColumn.get(column);
    if (!typed && (field.role === "note" || isSpreadLabel(field.label))) return [];
    const filled = limitRows.filter(
      ({ row, highRow }, i) =>
        holdsLimit(view, row, column, zeroCounts[i] && (!field.role || field.role === "group")) ||
        (highRow !== null && holdsLimit(view, highRow, column, false)),
    );
    if (!typed) {
      if (relationRow !== null) checkNoFalseRelation(view, field, relationRow, filled.length > 0);
      return filled.map((limits) => impliedSide(limits, field));
    }
    // Beside the row that goes with the relations, "At least" adds a limit of its own.
    const further =
      hasOwnRow || typed.limit !== null ? filled.filter(({ implies }) => implies) : [];
    if (further.length === 0) return typedSides(field, typed, filled);
    const own = filled.filter((limits) => !further.includes(limits));
    return [
      ...typedSides(field, typed, own),
      ...further.map((limits) => impliedSide(limits, field, typed)),
    ];
  };

  const typedSides = (
    field: Field,
    typed: RelationReading,
    filled: readonly LimitRow[],
  ): Side[] => {
    const { column } = field;
    if (typed.limit !== null) {
      if (filled.length > 0) {
        const at = { row: filled[0].row, column };
        const problem = `The limit of ${nameOf(view, field)}${view.at(at)} is given twice.`;
        const advice = "Keep either the one in the relation's cell or the one beside it.";
        view.refuse("limit-twice", { problem, advice, at });
      }
      return [placed(typed, column, { row: relationRow!, highRow: null }, relationRow)];
    }
    if (typed.relation === "between" && filled.some(({ implies }) => implies))
      return filled.map((limits) => impliedSide(limits, field, typed));
    if (filled.length > 1) {
      const [name, at] = [nameOf(view, field), { row: relationRow!, column }];
      const labels = filled.map(({ row }) => header.labels[row].label);
      const problem = `${name} has one relation${view.at(at)}, but limits under ${listOf(labels)}.`;
      const advice = `For both limits, change the relation to between. Else empty the one that does not apply.`;
      const fixes = [setCell(`${name} lies between them`, at, "between")];
      view.refuse("one-relation-two-limits", { problem, advice, at, fixes });
    }
    const stated = filled.length === 1 && header.labels[filled[0].row];
    if (stated && (relationOf(stated.role) ?? typed.relation) !== typed.relation) {
      const at = { row: relationRow!, column };
      const problem = `${nameOf(view, field)} has the relation ${typed.relation}${view.at(at)}, but its limit stands under ${shorten(stated.label)}.`;
      const fixes = [stateRow("Go by the relations", stated, "limit")];
      view.refuse("relation-against-label", {
        problem,
        advice: "Change one or the other.",
        at,
        fixes,
      });
    }
    return [placed(typed, column, filled[0] ?? limitRows[0], relationRow)];
  };

  const byColumn = new Map<number, Side[]>();
  for (const field of fields) {
    const sides = sidesOf(field);
    if (sides.length > 1) {
      checkOneOfEach(view, header, field, sides);
      sides.sort((a, b) => Number(b.relation === ">=") - Number(a.relation === ">="));
    }
    if (sides.length > 0) byColumn.set(field.column, sides);
  }
  const rows = limitRows.flatMap(({ row, highRow }) => (highRow === null ? row : [row, highRow]));
  const implied = new Map(limitRows.map(({ row, implies }) => [row, implies]));
  return { relationRow, rows, implied, byColumn };
}
