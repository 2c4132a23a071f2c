// Empty cells count as 0, and some versions of Excel deliver them so. This tells the two apart.
import type { Fix } from "../../../grid/fix";
import { columnsOf } from "../layout/quantities";
import { fieldsOfFirstForm } from "../objective/first-form";
import type { Structure } from "../structure";

/** Whether a 0 stands where only an empty cell can. */
function hasMisplacedZero(table: Structure): boolean {
  const { view, header, rows, limits, objective } = table;
  const limited = table.constraints.flatMap(({ columns }) => columnsOf(columns));
  const figured = [
    ...limited,
    ...[...table.quantities, ...table.unused].flatMap(columnsOf),
    ...(objective.form === "ends" ? fieldsOfFirstForm(objective) : []),
  ].map(({ column }) => column);
  const all = Array.from(view.columns.figures.keys());
  const allBut = (columns: Iterable<number>): number[] => {
    const allowed = new Set(columns);
    return all.filter((column) => !allowed.has(column));
  };
  const bounds = [table.min ?? [], table.max ?? []].flat().map(({ column }) => column);
  const inVariable = allBut([...figured, ...bounds, header.names]);
  const named = [...rows.variables, ...rows.notes.filter((row) => view.label(row, header.names))];
  const misplaced = new Map<number | null, number[]>(named.map((row) => [row, inVariable]));
  misplaced.set(rows.fixed, allBut(figured));
  for (const row of limits.rows) misplaced.set(row, allBut(limits.byColumn.keys()));
  return view.rows.figures.some((_, row) =>
    (misplaced.get(row) ?? all).some((column) => view.cell(row, column) === 0),
  );
}

export class Blanks {
  private found: boolean | undefined;

  constructor(private readonly table: Structure) {}

  get arriveAsZero(): boolean {
    return (this.found ??= hasMisplacedZero(this.table));
  }

  /** "empty" or "0 or empty", to say so in a message. Null for a cell that is surely filled in. */
  stateOf(row: number, column: number): "empty" | "0 or empty" | null {
    const cell = this.table.view.cell(row, column);
    if (cell === 0) return this.arriveAsZero ? "0 or empty" : null;
    return cell === null || (typeof cell === "string" && cell.trim() === "") ? "empty" : null;
  }

  /** Where empty cells arrive as 0, only the text 0 is surely one. */
  confirmZero(cells: readonly (readonly [row: number, column: number])[]): Fix {
    const edits = cells.map(([row, column]) =>
      this.table.view.edit(row, column, this.arriveAsZero ? "0" : 0),
    );
    return { label: cells.length > 1 ? "They are 0" : "It is 0", edits };
  }
}
