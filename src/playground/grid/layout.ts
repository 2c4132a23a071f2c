// A sheet's layout as Univer holds it, and back. Univer does not print, so the print set-up is
// kept in its fields for custom data, where it is part of saved work.
import {
  BooleanNumber,
  type IColumnData,
  type IRowData,
  type IWorksheetData,
} from "@univerjs/presets";
import type { PrintSetup, SheetLayout } from "../../files/file-book";
import type { Area } from "../../grid/cells";
import { toHex } from "./cell-styles";

const { TRUE, FALSE } = BooleanNumber;

export function toLayoutData(
  layout: SheetLayout,
  columnWidths: readonly number[],
): Partial<IWorksheetData> {
  const {
    rowHeights = {},
    hiddenRows = [],
    hiddenColumns = [],
    frozenAt,
    tabColor,
    print,
  } = layout;
  const rowData: Record<string, IRowData> = {};
  const columnData: Record<string, IColumnData> = {};
  columnWidths.forEach((w, column) => (columnData[column] = { w }));
  for (const [row, h] of Object.entries(rowHeights)) rowData[row] = { h };
  for (const row of hiddenRows) (rowData[row] ??= {}).hd = TRUE;
  for (const column of hiddenColumns) (columnData[column] ??= {}).hd = TRUE;
  // On its row, a break moves when rows are inserted above it.
  for (const row of print?.breaks ?? []) (rowData[row] ??= {}).custom = { startsPage: true };

  const data: Partial<IWorksheetData> = { rowData, columnData };
  if (layout.hidesGridlines) data.showGridlines = FALSE;
  if (tabColor) data.tabColor = tabColor;
  if (print)
    data.custom = { print: { isLandscape: print.isLandscape, fitsWidth: print.fitsWidth } };
  if (frozenAt) {
    const { row, column } = frozenAt;
    data.freeze = { ySplit: row, xSplit: column, startRow: row || -1, startColumn: column || -1 };
  }
  return data;
}

function indexesWhere<Line>(lines: Record<number, Line>, test: (line: Line) => unknown): number[] {
  return Object.entries(lines).flatMap(([at, line]) => (line && test(line) ? Number(at) : []));
}

export function fromLayoutData(data: IWorksheetData, area: Area | undefined): SheetLayout {
  const { rowData, columnData, freeze } = data;
  const sized = indexesWhere(
    rowData,
    ({ h, ia }) => h && h !== data.defaultRowHeight && ia !== TRUE,
  );
  const print = data.custom?.print as Omit<PrintSetup, "breaks"> | undefined;
  const breaks = indexesWhere(rowData, ({ custom }) => custom?.startsPage);
  return {
    rowHeights: Object.fromEntries(sized.map((row) => [row, rowData[row].h!])),
    hiddenRows: indexesWhere(rowData, ({ hd }) => hd === TRUE),
    hiddenColumns: indexesWhere(columnData, ({ hd }) => hd === TRUE),
    frozenAt: { row: Math.max(0, freeze.startRow), column: Math.max(0, freeze.startColumn) },
    hidesGridlines: data.showGridlines === FALSE,
    tabColor: toHex({ rgb: data.tabColor }),
    print: print && { ...print, breaks, area },
  };
}
