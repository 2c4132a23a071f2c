// Adds a row or a column in its proper place. It always goes within the range, so that every
// formula and defined name on the table grows by itself. Here the variables run down.
import type { Runner } from "../analyses/job";
import { cellArea, within } from "../grid/areas";
import type { Cell, Position } from "../grid/cells";
import type { Block, Entry } from "../grid/entries";
import { widthFor } from "../grid/sheet-content";
import type { Line } from "../table/review";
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
  /** In a column, one for each item. In a row, those that follow its label. */
  readonly amounts?: readonly Entry[];
  readonly limit?: { readonly relation: "<=" | ">="; readonly value: number | null };
}

type Placed = Line & Position;
type Typed = readonly [row: number, column: number, entry: Entry];

interface Upright {
  readonly rows: readonly Placed[];
  readonly columns: readonly Placed[];
  readonly size: Position;
  readonly cell: (at: Position) => Cell;
}

/** The lines to insert, and what to write once they are there. */
interface Change extends Partial<Position> {
  readonly cells: readonly Typed[];
}

const LEAST_WIDTH = 88;

const having = (lines: readonly Placed[], role: string): Placed[] =>
  lines.filter((line) => line.role === role);

/** After a row if that is within the range, or else after the items, or else before the last. */
function rowAfter({ rows, size }: Upright, last = rows.at(-1)!): number {
  const places = [last, ...having(rows, "item").slice(-1)].map(({ row }) => row + 1);
  return places.find((row) => row < size.row) ?? size.row - 1;
}

function addRow(table: Upright, { kind, label, amounts = [] }: Addition): Change {
  const { rows, columns, cell } = table;
  const items = kind === "item" ? having(rows, "item") : [];
  const row = rowAfter(table, items.at(-1));
  const cells = amounts.map((amount, k): Typed => [row, columns[k].column, amount]);
  cells.push([row, rows[0].column, label]);
  for (const { role, column } of items.length > 0 ? columns : []) {
    if (role === "max") cells.push([row, column, "none"]);
    if (role === "type") cells.push([row, column, cell({ row: items[0].row, column }) ?? null]);
  }
  return { row, cells };
}

function columnFor({ columns, size }: Upright, kind: Addition["kind"]): number {
  const isBefore = ({ role }: Line): boolean =>
    kind === "plan" || role === "figures" || (kind === "rule" && !/type|plan|note/.test(`${role}`));
  const preferred = (columns.filter(isBefore).at(-1) ?? columns[0]).column + 1;
  if (preferred < size.column) return preferred;
  // With no spare column it goes before the last quantity, whose ends stay side by side.
  const firsts = columns.filter(({ detail }) => !/^(high|likely|spread)/.test(detail));
  return (firsts.at(-1) ?? columns[0]).column;
}

function addColumn(table: Upright, { kind, label, amounts = [], limit }: Addition): Change {
  const { rows, columns } = table;
  const column = columnFor(table, kind);
  // An item's later tiers repeat its name.
  const firstRows = new Map<string, number>();
  for (const item of having(rows, "item")) {
    if (!firstRows.has(item.label)) firstRows.set(item.label, item.row);
  }
  const itemRows = [...firstRows.values()];
  const own: Typed[] = [
    [Math.min(...columns.map(({ row }) => row)), column, label],
    ...amounts.map((amount, j): Typed => [itemRows[j], column, amount]),
  ];
  if (kind === "rule") own.unshift([itemRows[0], column, null]);
  if (!limit) return { column, cells: own };

  const { relation, value } = limit;
  const [[relations], [limits], [stated]] = ["relation", "limit", relation].map((role) =>
    having(rows, role),
  );
  const limitRow = relations && limits ? limits : stated;
  if (relations && limits) own.push([relations.row, column, relation]);
  if (limitRow) return { column, cells: [...own, [limitRow.row, column, value]] };
  const row = rowAfter(table);
  const moved = own.map(([r, c, entry]): Typed => [r < row ? r : r + 1, c, entry]);
  const { title } = ROW_ROLES[relation];
  return { row, column, cells: [...moved, [row, rows[0].column, title], [row, column, value]] };
}

/** The edit for `useEdit`. Its first block is the cell to type in, which is no label that states a role. */
export async function addToTable(
  runner: Runner,
  { area, grid, goal, address }: ModelInput,
  addition: Addition,
): Promise<{ blocks: Block[]; inserts: Insert[] }> {
  if (!area) throw new Error("This model is not in cells, so nothing can be added to it.");
  const review = await runner.run({ name: "check:data", args: [grid, goal], address });
  const isAcross = review.variablesRun === "across";
  const turn = <Index>({
    row,
    column,
  }: {
    row?: Index;
    column?: Index;
  }): Record<keyof Position, Index> =>
    isAcross ? { row: column!, column: row! } : { row: row!, column: column! };
  const [rows, columns] = [review.rows, review.columns].map((lines) =>
    lines.map((line) => ({ ...line, ...turn(line.cell) })),
  );
  if (rows.length === 0 || columns.length === 0) throw new Error("Correct the table first.");
  const size = turn({ row: area.rows, column: area.columns });
  const cell = (at: Position): Cell => grid[turn(at).row][turn(at).column];
  const add = addition.kind === "item" || addition.kind === "input" ? addRow : addColumn;
  const change = add({ rows, columns, size, cell }, addition);

  const lines = turn<number | undefined>(change);
  return {
    blocks: change.cells.map(([row, column, entry]) => ({
      at: within(area, cellArea(turn({ row, column }))),
      entries: [[entry]],
    })),
    inserts: (["row", "column"] as const).flatMap((kind) => {
      const index = lines[kind];
      const width = kind === "column" ? widthFor([addition.label], LEAST_WIDTH) : undefined;
      return index === undefined
        ? []
        : { sheet: area.sheet, kind, index: area[kind] + index, width };
    }),
  };
}
