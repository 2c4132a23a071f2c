import type { SheetArea, SheetCell } from "../../sheet/grid/cells";

/** Excel on the web refuses a request or an answer of over 5 MB. */
export const CELLS_PER_REQUEST = 50_000;
export const POINTS_PER_PIXEL = 0.75;
export const PLACE = "rowIndex,columnIndex,rowCount,columnCount";

/** Without `delayForCellEdit`, a batch fails while the user is typing in a cell. */
export function run<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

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
