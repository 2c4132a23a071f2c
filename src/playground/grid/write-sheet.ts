import { ERROR_TYPE_SET, ErrorType, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type ICellData,
  type IWorksheetData,
  VerticalAlign,
} from "@univerjs/presets";
import { type FileStyle, LOOKS_TYPED, stylesByCell } from "../../files/file-style";
import { layoutOf, type NewSheet } from "../../files/plain-sheet";
import { bottomOf, cellArea, rightOf } from "../../grid/areas";
import type { Area, Cell } from "../../grid/cells";
import { toStyleData } from "./cell-styles";
import { chartCell } from "./chart";
import { addDropDown } from "./drop-downs";
import { frozenMark } from "./frozen";
import { toLayoutData } from "./layout";
import { defineName, keepPrintArea } from "./names";
import { SPARE_COLUMNS, SPARE_ROWS, type Spreadsheet, toRange } from "./spreadsheet";

/** Text larger than this many points needs a taller row. */
const LARGEST_BODY_SIZE = 12;
/** At full size, a phone would show little more than a table's names. */
const PHONE = { query: "(max-width: 480px)", zoom: 0.75 };

export function toCellData(cell: Cell): ICellData | null {
  if (cell === null || cell === undefined || cell === "") return null;
  if (typeof cell === "number") return { v: cell, t: CellValueType.NUMBER };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (typeof cell === "object") {
    // An error that Univer does not know, such as #FIELD!, would pass for text.
    const isKnown = ERROR_TYPE_SET.has(cell.code as ErrorType) && cell.code !== ErrorType.CONNECT;
    return { v: isKnown ? cell.code : ErrorType.VALUE, t: CellValueType.STRING };
  }
  return { v: cell, t: LOOKS_TYPED.test(cell) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

function toSheetData({ book }: Spreadsheet, content: NewSheet): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let [rowCount, columnCount] = [0, 0];
  const reach = (area: Area): void => {
    rowCount = Math.max(rowCount, bottomOf(area));
    columnCount = Math.max(columnCount, rightOf(area));
  };
  const cellAt = (row: number, column: number): ICellData => {
    reach({ row, column, rows: 1, columns: 1 });
    return ((cellData[row] ??= {})[column] ??= {});
  };

  content.values.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const data = toCellData(cell);
      if (data) Object.assign(cellAt(row, column), data);
    }),
  );
  for (const { row, column, formula, spill } of content.formulas) {
    cellAt(row, column).f = formula;
    reach(spill);
  }
  for (const frozen of content.frozen ?? []) {
    const cell = cellAt(frozen.row, frozen.column);
    cell.custom = frozenMark(frozen, cell);
  }
  for (const chart of content.charts) {
    Object.assign(cellAt(chart.over.row, chart.over.column), chartCell(chart, content.values));
  }
  const merges = [...content.charts.map((chart) => chart.over), ...(content.merges ?? [])];
  merges.forEach(reach);
  reach(cellArea(content.activeCell));

  // Cells share their styles through the workbook, which keeps a large sheet small.
  const ids = new Map<FileStyle, ICellData["s"]>();
  const tallRows: Record<number, number> = {};
  stylesByCell(content.styles).forEach((styles, row) =>
    styles.forEach((style, column) => {
      if (!ids.has(style))
        ids.set(style, book.getWorkbook().getStyles().setValue(toStyleData(style)));
      cellAt(row, column).s = ids.get(style);
      const { fontSize = 0 } = style;
      if (fontSize > LARGEST_BODY_SIZE) tallRows[row] = Math.max(tallRows[row] ?? 0, 2 * fontSize);
    }),
  );
  const layout = layoutOf(content);
  const rowHeights = { ...tallRows, ...layout.rowHeights };
  return {
    ...toLayoutData({ ...layout, rowHeights }, content.columnWidths),
    cellData,
    defaultStyle: { vt: VerticalAlign.MIDDLE, pd: { l: 4, r: 4 } },
    zoomRatio: matchMedia(PHONE.query).matches ? PHONE.zoom : 1,
    mergeData: merges.map(toRange),
    rowCount: rowCount + SPARE_ROWS,
    columnCount: columnCount + SPARE_COLUMNS,
  };
}

/** Adds the sheet and shows it. `marks` go into its custom data, where Redo brings them back. */
export function writeSheet(
  spreadsheet: Spreadsheet,
  content: NewSheet,
  marks?: object,
): FWorksheet {
  const data = toSheetData(spreadsheet, content);
  data.custom = { ...data.custom, ...marks };
  const sheet = spreadsheet.book.insertSheet(content.name, { sheet: data });
  for (const dropDown of content.dropDowns) addDropDown(spreadsheet, sheet, dropDown);
  for (const name of content.names ?? []) defineName(spreadsheet, sheet, name);
  const printArea = layoutOf(content).print?.area;
  if (printArea) keepPrintArea(spreadsheet, sheet, printArea);
  sheet.getRange(content.activeCell.row, content.activeCell.column).activate();
  if (content.hidden) sheet.hideSheet();
  return sheet;
}
