import type { SheetArea, SheetCell } from "../../grid/cells";

export const POINTS_PER_PIXEL = 0.75;
export const PLACE = "rowIndex,columnIndex,rowCount,columnCount";

export function rangeAt(
  context: Excel.RequestContext,
  { sheet, row, column, rows = 1, columns = 1 }: SheetCell & Partial<SheetArea>,
): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

/** The range must have its `PLACE` loaded. */
export function areaOf(sheet: string, range: Excel.Range): SheetArea {
  const { rowIndex, columnIndex, rowCount, columnCount } = range;
  return { sheet, row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

export async function loadArea(sheet: string, range: Excel.Range): Promise<SheetArea> {
  await range.context.sync(range.load(PLACE));
  return areaOf(sheet, range);
}
