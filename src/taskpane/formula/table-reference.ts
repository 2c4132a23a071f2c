import { tablePart } from "../../formula/table-part";
import type { SheetArea } from "../../sheet/grid/cells";
import type { Contents } from "../workbook";

const REFERENCE = /^([^[\]!]+)(?:\[(.*)\])?$/s;

/** The cells of `Plan`, `Plan[#All]` or `Plan[[#Headers],[#Data],[First]:[Last]]`. */
export async function tableArea(workbook: Contents, text: string): Promise<SheetArea | null> {
  const [, name, inside = ""] = REFERENCE.exec(text) ?? [];
  const table = name ? await workbook.table(name) : null;
  if (!table) return null;
  const [headers] = table.hasHeaders ? await workbook.values({ ...table, rows: 1 }) : [[]];
  const area = tablePart(table, headers.map(String), inside);
  return area && { ...area, sheet: table.sheet };
}
