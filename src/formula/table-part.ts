import type { Area } from "../sheet/grid/cells";

/** A table made with Insert > Table. */
export interface TableShape extends Area {
  readonly hasHeaders: boolean;
  readonly hasTotals: boolean;
}

const ITEM = /\[((?:'.|[^\]'])*)\]/g;

/**
 * The cells that the text between a structured reference's outer brackets stands for, such as
 * `#All` or `[#Data],[First]:[Last]`. `thisRow` is the sheet's row that the formula is in.
 */
export function tablePart(
  table: TableShape,
  headers: readonly string[],
  inside: string,
  thisRow: number | null = null,
): Area | null {
  const items = inside.includes("[")
    ? [...inside.matchAll(ITEM)].map(([, item]) => item)
    : [inside.replace(/^@/, "")];
  if (inside.startsWith("@")) items.push("#this row");
  const parts = items.filter((item) => item.startsWith("#")).map((item) => item.toLowerCase());
  const columns = items.filter((item) => item !== "" && !item.startsWith("#"));

  const [top, bottom] = [Number(table.hasHeaders), table.rows - Number(table.hasTotals)];
  const own = (thisRow ?? NaN) - table.row;
  const spans: Record<string, number[]> = {
    "#all": [0, table.rows],
    "#headers": [0, top],
    "#data": [top, bottom],
    "#totals": [bottom, table.rows],
    "#this row": own >= top && own < bottom ? [own, own + 1] : [NaN],
  };
  const rowEdges = (parts.length > 0 ? parts : ["#data"]).flatMap((part) => spans[part] ?? NaN);
  const columnEdges = columns.flatMap((column) => {
    const wanted = column.replace(/'(.)/g, "$1").toLowerCase();
    const index = headers.findIndex((header) => header.toLowerCase() === wanted);
    return index < 0 ? NaN : [index, index + 1];
  });
  if (columns.length === 0) columnEdges.push(0, table.columns);

  const [row, column] = [Math.min(...rowEdges), Math.min(...columnEdges)];
  const area = {
    row: table.row + row,
    column: table.column + column,
    rows: Math.max(...rowEdges) - row,
    columns: Math.max(...columnEdges) - column,
  };
  return area.rows > 0 && area.columns > 0 ? area : null;
}
