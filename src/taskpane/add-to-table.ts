// Adds a row or a column in its proper place. It always goes within the range, so that every
// formula and defined name on the table grows by itself. Here the variables run down.
import type { Runner } from "../analyses/job";
import type { Cell, Position, SheetArea } from "../grid/cells";
import type { Block, Entry } from "../grid/entries";
import { widthFor } from "../grid/sheet-content";
import type { Line, Review } from "../table/review";
import { ROW_ROLES } from "../table/roles/roles";
import type { ModelInput } from "./formula/read-input";
import type { Line as Insert } from "./undoable";

export interface Addition {
  /**
   * An item and an input are rows. Of the columns, a "limit" follows the figures, a "rule" the
   * bounds too, and a "plan" comes last.
   */
  readonly kind: "item" | "input" | "limit" | "rule" | "plan";
  readonly label: string;
  /** In a column, one for each row that is an item. In a row, those that follow its label. */
  readonly amounts?: readonly Entry[];
  readonly limit?: { readonly relation: "<=" | ">="; readonly value: number | null };
}

/** For `useEdit`. The first block is the cell to type in. */
export interface Added {
  readonly blocks: readonly Block[];
  readonly inserts: readonly Insert[];
}

interface Upright {
  readonly rows: readonly (Line & Position)[];
  readonly columns: readonly (Line & Position)[];
  readonly size: Position;
  readonly cell: (row: number, column: number) => Cell;
}

interface Change {
  readonly cells: readonly (readonly [row: number, column: number, entry: Entry])[];
  readonly row?: number;
  readonly column?: number;
}

const LEAST_WIDTH = 88;

const after = (indices: readonly number[]): number => Math.max(...indices) + 1;

function lastOf(lines: Upright["rows"], ...roles: string[]): Upright["rows"][number] | undefined {
  return lines.filter(({ role }) => roles.length === 0 || roles.includes(`${role}`)).at(-1);
}

/** The first of these places that lies within the range, or else the one before its last row. */
function rowWithin({ rows, size }: Upright, preferred: number): number {
  const afterItems = (lastOf(rows, "item") ?? rows.at(-1)!).row + 1;
  return [preferred, afterItems].find((row) => row < size.row) ?? size.row - 1;
}

function addRow(table: Upright, { kind, label, amounts = [] }: Addition): Change {
  const { rows, columns, cell } = table;
  const last = (kind === "item" ? lastOf(rows, "item") : undefined) ?? rows.at(-1)!;
  const row = rowWithin(table, last.row + 1);
  const cells: Change["cells"][number][] = [[row, last.column, label]];
  amounts.forEach((amount, k) => cells.push([row, columns[k].column, amount]));
  for (const { role, column } of kind === "item" ? columns : []) {
    if (role === "type") cells.push([row, column, cell(last.row, column) || null]);
    if (role === "max") cells.push([row, column, "none"]);
  }
  return { row, cells };
}

function columnFor({ columns, size }: Upright, kind: Addition["kind"]): number {
  const isBefore = ({ role }: Line): boolean =>
    kind === "plan" || role === "figures" || (kind === "rule" && !/type|plan|note/.test(`${role}`));
  const preferred = after([columns[0], ...columns.filter(isBefore)].map(({ column }) => column));
  if (preferred < size.column) return preferred;
  // With no spare column it goes before the last quantity, whose ends stay side by side.
  return columns.filter(({ detail }, k) => k === 0 || !/^(high|likely|spread)/.test(detail)).at(-1)!
    .column;
}

function addColumn(table: Upright, addition: Addition): Change {
  const { kind, label, amounts = [], limit } = addition;
  const { rows, columns } = table;
  const column = columnFor(table, kind);
  const header = Math.min(...columns.map(({ row }) => row));
  const items = rows.filter(({ role }) => role === "item");
  const own: Change["cells"] = [
    [header, column, label],
    ...amounts.map((amount, j) => [items[j].row, column, amount] as const),
  ];
  if (!limit) return { column, cells: own };

  const { relation, value } = limit;
  const [relations, limits, stated] = ["relation", "limit", relation].map((role) =>
    lastOf(rows, role),
  );
  if (relations && limits) {
    return {
      column,
      cells: [...own, [relations.row, column, relation], [limits.row, column, value]],
    };
  }
  if (stated) return { column, cells: [...own, [stated.row, column, value]] };
  const row = rowWithin(table, rows.at(-1)!.row + 1);
  const moved = own.map(([r, c, entry]) => [r < row ? r : r + 1, c, entry] as const);
  const title = ROW_ROLES[relation].title;
  return { row, column, cells: [...moved, [row, rows[0].column, title], [row, column, value]] };
}

export function additionTo(
  range: SheetArea,
  grid: ModelInput["grid"],
  review: Review,
  addition: Addition,
): Added {
  const isAcross = review.variablesRun === "across";
  const turn = ({ row, column }: Position): Position =>
    isAcross ? { row: column, column: row } : { row, column };
  const [rows, columns] = [review.rows, review.columns].map((lines) =>
    lines.map((line) => ({ ...line, ...turn(line.cell) })),
  );
  if (rows.length === 0 || columns.length === 0) throw new Error("Correct the table first.");
  const table: Upright = {
    rows,
    columns,
    size: turn({ row: range.rows, column: range.columns }),
    cell: (row, column) => (isAcross ? grid[column][row] : grid[row][column]),
  };
  const isRow = addition.kind === "item" || addition.kind === "input";
  const change = isRow ? addRow(table, addition) : addColumn(table, addition);

  const { sheet } = range;
  const inserts = (["row", "column"] as const).flatMap((upright): Insert | [] => {
    const [index, kind] = [
      change[upright],
      (upright === "row") === isAcross ? "column" : "row",
    ] as const;
    if (index === undefined) return [];
    const width = kind === "column" ? widthFor([addition.label], LEAST_WIDTH) : undefined;
    return { sheet, kind, index: range[kind] + index, width };
  });
  const blocks = change.cells.map(([row, column, entry]) => {
    const at = turn({ row, column });
    return {
      at: { sheet, row: range.row + at.row, column: range.column + at.column },
      entries: [[entry]],
    };
  });
  return { blocks, inserts };
}

export async function addToTable(
  runner: Runner,
  input: ModelInput,
  addition: Addition,
): Promise<Added> {
  const { area, grid, goal, address } = input;
  if (!area) throw new Error("This model is not in cells, so nothing can be added to it.");
  const review = await runner.run({ name: "check:data", args: [grid, goal], address });
  return additionTo(area, grid, review, addition);
}
