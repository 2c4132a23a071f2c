// Empty cells count as 0, and some versions of Excel deliver them so. This tells the two apart.
import type { Position } from "../../../grid/cells";
import type { Fix } from "../../../grid/fix";
import { edit } from "../../findings";
import type { View } from "../layout/oriented-grid";
import { hasFigures } from "../layout/pair-ends";
import { fieldsOf } from "../layout/quantities";
import { fieldsOfFirstForm } from "../objective/first-form";
import type { Structure } from "../structure";

/** Whether a 0 stands where only an empty cell can. */
function hasMisplacedZero(table: Structure): boolean {
  const { view, header, rows, limits, columns } = table;
  const { objective } = table.choice;
  const figured = [
    ...[...table.choice.quantities, ...table.loose]
      .flatMap((each) => [each, each.once ?? []].flat())
      .filter(hasFigures)
      .flatMap(fieldsOf),
    ...(objective.form === "ends" ? fieldsOfFirstForm(objective) : []),
  ].map(({ column }) => column);
  const all = Array.from(view.columns.figures.keys());
  const allBut = (columns: Iterable<number>): number[] => {
    const allowed = new Set(columns);
    return all.filter((column) => !allowed.has(column));
  };
  const bounds = (["min", "max", "batch", "tier"] as const).flatMap(
    (role) => columns.byRole[role]?.column ?? [],
  );
  const inVariable = allBut([
    ...figured,
    ...bounds,
    ...columns.plans.map(({ column }) => column),
    header.names,
  ]);
  const named = [...rows.valued, ...rows.notes.flatMap(({ row, label }) => (label ? row : []))];
  const misplaced = new Map(named.map((row) => [row, inVariable]));
  for (const { row } of rows.fixed) misplaced.set(row, allBut(figured));
  for (const { row } of [...rows.inputs, ...rows.prices]) misplaced.set(row, []);
  for (const row of limits.rows) misplaced.set(row, allBut(limits.byColumn.keys()));
  return view.rows.figures.some((_, row) =>
    (misplaced.get(row) ?? all).some((column) => view.cell(row, column) === 0),
  );
}

const looked = new WeakMap<View, boolean>();

export function blanksArriveAsZero(table: Structure): boolean {
  if (!looked.has(table.view)) looked.set(table.view, hasMisplacedZero(table));
  return looked.get(table.view)!;
}

/** "empty" or "0 or empty", to say so in a message. Null for a cell that is surely filled in. */
export function blankAt(
  table: Structure,
  { row, column }: Position,
): "empty" | "0 or empty" | null {
  const cell = table.view.cell(row, column);
  if (cell === 0) return blanksArriveAsZero(table) ? "0 or empty" : null;
  return cell === null || (typeof cell === "string" && cell.trim() === "") ? "empty" : null;
}

/** Where empty cells arrive as 0, only the text 0 is surely one. */
export function confirmZero(table: Structure, cells: readonly Position[]): Fix {
  const edits = cells.map((cell) => edit(cell, blanksArriveAsZero(table) ? "0" : 0));
  return { label: cells.length > 1 ? "They are 0" : "It is 0", edits };
}
