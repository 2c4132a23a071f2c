// Stage 4: find the relations, which make columns constraints, and the limits beside them.
import type { Header } from "./header";
import type { Field } from "./column-labels";
import { roleOfHeader, roleOfLabel } from "../parse/labels";
import { keyOf, listOf, shorten } from "../parse/text";
import { readRelation, type RelationReading } from "../parse/parse-cell";
import { isFigure, type View } from "./oriented-grid";
import { LOOSE_LIMIT_LABELS, LOOSE_RELATIONS } from "../vocabulary/english";

export interface Relations {
  readonly row: number | null;
  readonly byColumn: ReadonlyMap<number, RelationReading>;
}

function findRelationRow(view: View, { body, fields, names }: Header): number | null {
  const [inBody, inFields] = [new Set(body), new Set(fields)];
  const counts = new Map<number, number>();
  for (const { row, column, mark } of view.marks) {
    if (mark.kind !== "relation" || !inBody.has(row) || !inFields.has(column)) continue;
    // A note such as "<5 left" beside a variable is no relation.
    if (view.rows.figures[row] > 0 && view.columns.figures[column] === 0) continue;
    counts.set(row, (counts.get(row) ?? 0) + 1);
  }
  const found = [...counts.keys()].filter((row) => counts.get(row)! >= view.rows.figures[row]);
  if (found.length > 1) {
    throw view.refusal(
      `There are relations in two ${view.rowWord}s, at ${view.place(found[0], names)} and ${view.place(found[1], names)}.`,
      `Keep them in one ${view.rowWord}. For a lower and an upper limit, repeat the constraint under another name.`,
      [found[0], names],
      [found[1], names],
    );
  }
  const isLabelled = (row: number): boolean =>
    view.rows.figures[row] === 0 && roleOfLabel(view.label(row, names)) === "relation";
  return found[0] ?? body.find(isLabelled) ?? null;
}

export function findRelations(view: View, header: Header): Relations {
  const row = findRelationRow(view, header);
  const byColumn = new Map<number, RelationReading>();
  if (row === null) return { row, byColumn };
  for (const column of header.fields) {
    const reading = view.read(row, column);
    if (reading === null || typeof reading === "number") continue;
    const isEmpty = view.columns.figures[column] === 0;
    if (isEmpty && roleOfHeader(view.label(header.lower, column)) === "notes") continue;
    const relation =
      reading.kind === "relation"
        ? reading
        : readRelation(view.label(row, column), view.scan.commas, LOOSE_RELATIONS);
    if (relation) byColumn.set(column, relation);
  }
  return { row, byColumn };
}

/** How well a row would do as the limits: by its label, and by holding nothing else. */
function fitAsLimits(
  view: View,
  header: Header,
  row: number,
  constraints: readonly Field[],
  others: readonly Field[],
): number {
  const label = view.label(row, header.names);
  const role = roleOfLabel(label);
  if (role === "fixed") return 0;
  const isClear = others.every(({ column, label: heading }) => {
    const reading = view.read(row, column);
    if (reading === null) return true;
    const kind = roleOfHeader(heading);
    return kind === "notes" || (kind === null && !isFigure(reading));
  });
  if (role === "limit") return isClear ? 5 : 4;
  if (LOOSE_LIMIT_LABELS.has(keyOf(label))) return isClear ? 3 : 1;
  const hasTypedZeros =
    constraints.every(({ column }) => view.cell(row, column) === 0) &&
    others.every(({ column }) => view.cell(row, column) !== 0);
  const hasLimits = constraints.some(({ column }) => isFigure(view.read(row, column)));
  return isClear && (hasLimits || hasTypedZeros) ? 2 : 0;
}

/** Null where every relation has its limit in its own cell. */
export function findLimitRow(
  view: View,
  header: Header,
  relations: Relations,
  fields: readonly Field[],
): number | null {
  const { body, names } = header;
  const constraints = fields.filter(({ column }) => relations.byColumn.has(column));
  const others = fields.filter(({ column }) => !relations.byColumn.has(column));
  const isLabelled = (row: number): boolean =>
    row !== relations.row && roleOfLabel(view.label(row, names)) === "limit";
  const fit = (row: number): number => fitAsLimits(view, header, row, constraints, others);
  const lacking = constraints.filter(
    ({ column }) => relations.byColumn.get(column)!.limit === null,
  );
  if (relations.row === null || lacking.length === 0) {
    // Without any relation, a row called Limit still shows which columns lack one.
    const fits = (row: number): boolean => constraints.length === 0 || fit(row) === 5;
    return body.find((row) => isLabelled(row) && fits(row)) ?? null;
  }

  const index = body.indexOf(relations.row);
  const beside = [body[index + 1], body[index - 1]].filter((row) => row !== undefined);
  // A row of nothing but zeros counts as empty, so it is not in the body.
  const next = relations.row + 1;
  if (next < view.rows.figures.length && !view.rows.used.includes(next)) beside.push(next);
  const isSettled = beside.some((row) => fit(row) === 5);
  const rows = new Set([...beside, ...(isSettled ? [] : body.filter(isLabelled))]);
  const [best, second] = [...rows]
    .map((row) => ({ row, fit: fit(row) }))
    .sort((a, b) => b.fit - a.fit);
  const at = view.at(relations.row, lacking[0].column);
  if (!best?.fit) {
    const named = listOf(
      lacking.map(({ label }) => label || "a constraint"),
      "and",
      2,
    );
    throw view.refusal(
      `There is no limit beside the relation of ${named}${at}.`,
      `Extend the range to include the limits, or add a ${view.rowWord} called Limit next to the relations.`,
      [relations.row, lacking[0].column],
    );
  }
  if (second?.fit !== best.fit) return best.row;
  const [one, other] = [second.row, best.row].map(
    (row) => shorten(view.label(row, names)) || view.place(row, names),
  );
  throw view.refusal(
    `Either ${one} or ${other} could hold the limits for the relations${at}.`,
    `Call the ${view.rowWord} that holds them Limit, and no other.`,
    [second.row, names],
    [best.row, names],
  );
}

/** Refuses a column that has half of what a constraint needs. */
export function checkUnrelated(
  view: View,
  field: Field,
  relationRow: number | null,
  limitRow: number | null,
): void {
  const { column } = field;
  const name = shorten(field.label) || `The ${view.columnWord} of ${view.place(field.row, column)}`;
  const fix = "Type <=, >= or = there.";
  const relation = relationRow === null ? null : view.read(relationRow, column);
  const hasLimit = limitRow !== null && isFigure(view.read(limitRow, column));
  if (relationRow !== null && relation !== null && view.columns.figures[column] > 0) {
    throw view.refusal(
      `The relation of ${name}${view.at(relationRow, column)} is "${shorten(view.label(relationRow, column))}", which is not one.`,
      hasLimit ? fix : `${fix} If it is not a constraint, empty that cell.`,
      [relationRow, column],
    );
  }
  if (!hasLimit) return;
  const row = relationRow ?? limitRow;
  throw view.refusal(
    `${name} has a limit but no relation${view.at(row, column)}.`,
    relationRow === null ? `Add a ${view.rowWord} of <=, >= or = next to the limits.` : fix,
    [row, column],
  );
}
