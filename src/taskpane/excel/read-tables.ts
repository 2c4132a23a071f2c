import type { NamedTable } from "../workbook";
import { inBatches } from "./batches";
import { areaOf, PLACE } from "./ranges";

/** The tables must have `showHeaders` and `showTotals` loaded. */
async function locate(
  context: Excel.RequestContext,
  tables: readonly Excel.Table[],
): Promise<NamedTable[]> {
  const places = await inBatches(context, tables, (table) => ({
    table,
    sheet: table.worksheet.load("name"),
    range: table.getRange().load(PLACE),
  }));
  return places.map(({ table, sheet, range }) => ({
    ...areaOf(sheet.name, range),
    hasHeaders: table.showHeaders,
    hasTotals: table.showTotals,
  }));
}

export async function findTable(
  context: Excel.RequestContext,
  name: string,
): Promise<NamedTable | null> {
  const table = context.workbook.tables.getItemOrNullObject(name);
  await context.sync(table.load(["showHeaders", "showTotals"]));
  return table.isNullObject ? null : (await locate(context, [table]))[0];
}

export async function readTables(
  context: Excel.RequestContext,
  sheet: string,
): Promise<NamedTable[]> {
  const { tables } = context.workbook.worksheets.getItem(sheet);
  await context.sync(tables.load("items/showHeaders,items/showTotals"));
  return locate(context, tables.items);
}
