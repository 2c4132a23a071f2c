// Stage 4c: give each limited column its relations, and say where the limit of each stands.
import type { Fix } from "../../../grid/fix";
import { refusalOf } from "../evidence";
import { isSpreadLabel, roleOfHeader } from "../parse/labels";
import { readRelation, type RelationReading } from "../parse/parse-cell";
import { listOf, shorten } from "../parse/text";
import { fold } from "../../vocabulary/spelling";
import { NO_MAX, NOT_APPLICABLE } from "../../vocabulary/words";
import type { Field } from "./column-labels";
import { leaveOut, setCell } from "./fixes";
import type { Header } from "./header";
import { limitsAverages } from "./limit-labels";
import type { LimitRow } from "./limit-rows";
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

function nameOf(view: View, { label, row, column }: Field): string {
  return shorten(label) || `The ${view.columnWord} of ${view.place(row, column)}`;
}

/** In a row without an empty cell, a 0 may be one. */
function hasEmptyCell(view: View, row: number, fields: readonly Field[]): boolean {
  return fields.some(({ column }) => (view.cell(row, column) ?? "") === "");
}

function holdsLimit(view: View, row: number, column: number, zeroCounts: boolean): boolean {
  const reading = view.read(row, column);
  if (reading === null) return zeroCounts && view.cell(row, column) === 0;
  if (typeof reading === "number") return true;
  const key = fold(view.label(row, column));
  if (NO_MAX.has(key) || NOT_APPLICABLE.has(key)) return false;
  // Text under a column of text is a remark.
  return view.columns.figures[column] > 0 || readRelation(key, view.scan.commas) !== null;
}

function noRelation(
  view: View,
  header: Header,
  limits: LimitRow,
  field: Field,
  relationRow: number | null,
): Error {
  const { column } = field;
  const label = view.label(limits.row, header.names);
  const relabel = (name: string, what: string): Fix =>
    setCell(view, `${shorten(label)} is a ${what}`, limits.row, header.names, name);
  const row = relationRow ?? limits.row;
  const fixes =
    relationRow !== null
      ? ["<=", ">="].map((sign) =>
          setCell(
            view,
            `${nameOf(view, field)} is ${sign === "<=" ? "at most" : "at least"} its limit`,
            row,
            column,
            sign,
          ),
        )
      : limits.highRow === null
        ? [relabel("At most", "maximum"), relabel("At least", "minimum")]
        : [];
  return refusalOf({
    problem: `${nameOf(view, field)} has a limit but no relation${view.at(row, column)}.`,
    advice:
      relationRow === null
        ? `Rename the ${view.rowWord} ${shorten(label)} to At most or At least, or add a ${view.rowWord} of <=, >= or = next to it.`
        : "Type <=, >= or = there.",
    areas: [view.area(row, column)],
    fixes,
  });
}

function checkNoFalseRelation(
  view: View,
  field: Field,
  row: number | null,
  hasLimit: boolean,
): void {
  const { column } = field;
  if (row === null || view.read(row, column) === null || view.columns.figures[column] === 0) return;
  throw view.refusal(
    `The relation of ${nameOf(view, field)}${view.at(row, column)} is "${shorten(view.label(row, column))}", which is not one.`,
    `Type <=, >=, = or between there.${hasLimit ? "" : " If it is not a constraint, empty that cell."}`,
    [row, column],
  );
}

/** Of "Capacity" and "Spare capacity", at most one is the limit. */
function checkOneOfEach(view: View, { names }: Header, field: Field, sides: readonly Side[]): void {
  const isAlike = (one: Side, other: Side): boolean =>
    one.relation === other.relation &&
    (one.measure === "average") === (other.measure === "average");
  const second = sides.find((side, i) => sides.slice(0, i).some((each) => isAlike(each, side)));
  if (!second) return;
  const rivals = sides.filter((side) => isAlike(side, second));
  const labelOf = ({ row }: Side): string =>
    shorten(view.label(row, names)) || view.place(row, names);
  throw refusalOf({
    problem: `${nameOf(view, field)} has more than one ${second.relation} limit: ${listOf(rivals.map(labelOf))}${view.at(second.row, field.column)}.`,
    advice: "Keep the one that applies, and empty the other or move it out of the range.",
    areas: rivals.map(({ row }) => view.area(row, field.column)),
    fixes: rivals
      .filter(({ relationRow }) => relationRow === null)
      .map(({ row }) => leaveOut(view, { label: view.label(row, names), row, column: names })),
  });
}

export function findSides(
  view: View,
  header: Header,
  relations: Relations,
  limitRows: readonly LimitRow[],
  fields: readonly Field[],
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
    if (!implies) throw noRelation(view, header, limits, field, relationRow);
    const measure = limitsAverages(view.label(row, header.names))
      ? "average"
      : (typed?.measure ?? null);
    return placed({ relation: implies, measure, limit: null }, column, limits, null);
  };

  const sidesOf = (field: Field): Side[] => {
    const { column } = field;
    const typed = relations.byColumn.get(column);
    if (!typed && (roleOfHeader(field.label) === "notes" || isSpreadLabel(field.label))) return [];
    const filled = limitRows.filter(
      ({ row, highRow }, i) =>
        holdsLimit(view, row, column, zeroCounts[i]) ||
        (highRow !== null && holdsLimit(view, highRow, column, false)),
    );
    if (!typed) {
      checkNoFalseRelation(view, field, relationRow, filled.length > 0);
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
      if (filled.length === 0)
        return [placed(typed, column, { row: relationRow!, highRow: null }, relationRow)];
      throw view.refusal(
        `The limit of ${nameOf(view, field)}${view.at(filled[0].row, column)} is given twice.`,
        "Keep either the one in the relation's cell or the one beside it.",
        [filled[0].row, column],
      );
    }
    if (typed.relation === "between" && filled.some(({ implies }) => implies))
      return filled.map((limits) => impliedSide(limits, field, typed));
    if (filled.length < 2) return [placed(typed, column, filled[0] ?? limitRows[0], relationRow)];
    const labels = filled.map((limits) => view.label(limits.row, header.names));
    throw refusalOf({
      problem: `${nameOf(view, field)} has one relation${view.at(relationRow!, column)}, but limits under ${listOf(labels)}.`,
      advice:
        "For both limits, change the relation to between. Else empty the one that does not apply.",
      areas: [view.area(relationRow!, column)],
      fixes: [
        setCell(view, `${nameOf(view, field)} lies between them`, relationRow!, column, "between"),
      ],
    });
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
  return { relationRow, rows, byColumn };
}
