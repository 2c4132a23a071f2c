// Find the row of relations.
import { roleOfHeader } from "../../roles/roles";
import { MEASURES, PREFIXES } from "../../vocabulary/words";
import { relationOfNoun, splitBound } from "../parse/labels";
import { readRelation, type RelationReading } from "../parse/parse-cell";
import { keyOf } from "../parse/text";
import type { Header, RowField } from "./header";
import type { View } from "./oriented-grid";

export interface Relations {
  readonly row: number | null;
  readonly byColumn: ReadonlyMap<number, RelationReading>;
}

/** "At least" and "Available" say their relation themselves. */
function impliesRelation(label: string): boolean {
  return (splitBound(keyOf(label))[0] ?? relationOfNoun(label)) !== null;
}

function mayHoldRelations({ role, isStated }: RowField): boolean {
  return !isStated || role === "relation" || role === "limit";
}

function relationAt(view: View, row: number, column: number): RelationReading | null {
  const reading = view.read(row, column);
  if (reading === null || typeof reading === "number") return null;
  if (reading.kind === "relation") return reading;
  const text = view.label(row, column);
  // "average" alone leaves its relations to the rows At least and At most.
  const measure = MEASURES.get(keyOf(text));
  if (measure) return { kind: "relation", relation: "between", measure, limit: null };
  return readRelation(text, view.scan.commas);
}

/** The rows that hold mostly relations in the spellings that can mean nothing else. */
function rowsOfRelations(view: View, { body, fields, labels }: Header): number[] {
  const [inBody, inFields] = [new Set(body), new Set(fields)];
  const counts = new Map<number, number>();
  const hasBare = new Set<number>();
  for (const { row, column, mark } of view.marks) {
    if (mark.kind !== "relation" || !inBody.has(row) || !inFields.has(column)) continue;
    // A note such as "<5 left" beside a variable is no relation.
    if (view.rows.figures[row] > 0 && view.columns.figures[column] === 0) continue;
    counts.set(row, (counts.get(row) ?? 0) + 1);
    if (mark.limit === null) hasBare.add(row);
  }
  return [...counts.keys()].filter(
    (row) =>
      counts.get(row)! >= view.rows.figures[row] &&
      mayHoldRelations(labels[row]) &&
      (hasBare.has(row) || !impliesRelation(labels[row].label)),
  );
}

function findRelationRow(view: View, header: Header): number | null {
  const { body, fields, labels } = header;
  const found = rowsOfRelations(view, header);
  if (found.length > 1) {
    const at = found.slice(0, 2).map((row) => labels[row]);
    const problem = `There are relations in two ${view.rowWord}s, at ${view.place(at[0])} and ${view.place(at[1])}.`;
    const advice = `Keep them in one ${view.rowWord}. For a lower and an upper limit, use the relation between with a limit such as 120 to 150.`;
    view.refuse("two-relation-rows", { problem, advice, at });
  }
  const holdsOnlyRelations = (row: number): boolean => {
    const filled = fields.filter(
      (column) => view.columns.figures[column] > 0 && view.read(row, column) !== null,
    );
    return filled.length > 0 && filled.every((column) => relationAt(view, row, column));
  };
  const isMeant = (row: number): boolean => {
    const { label, role } = labels[row];
    if (role === "relation" && view.rows.figures[row] === 0) return true;
    const mayBe =
      role === "relation" ||
      role === "limit" ||
      (view.rows.figures[row] === 0 && !impliesRelation(label));
    return mayBe && mayHoldRelations(labels[row]) && holdsOnlyRelations(row);
  };
  return found[0] ?? body.find(isMeant) ?? null;
}

export function findRelations(view: View, header: Header): Relations {
  const row = findRelationRow(view, header);
  const byColumn = new Map<number, RelationReading>();
  if (row === null) return { row, byColumn };
  for (const column of header.fields) {
    const isEmpty = view.columns.figures[column] === 0;
    const label =
      view.label(header.lower, column) || view.label(header.upper ?? header.lower, column);
    // "Source: Plant A" with a relation is a constraint, where "Note: Wood" is none.
    const isSetAside = PREFIXES.get(keyOf(/^[^:：]*(?=[:：])/.exec(label)?.[0] ?? "")) === "note";
    if (isSetAside || (isEmpty && roleOfHeader(label) === "note")) continue;
    const relation = relationAt(view, row, column);
    if (relation) byColumn.set(column, relation);
  }
  return { row, byColumn };
}
