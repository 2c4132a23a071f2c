import { ERROR_TYPE_SET, ErrorType, type FWorksheet } from "@univerjs/preset-sheets-core";
import {
  BooleanNumber,
  BorderStyleTypes,
  CellValueType,
  DataValidationRenderMode,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  VerticalAlign,
} from "@univerjs/presets";
import type { Area, Cell, Grid } from "../../sheet/grid/cells";
import type { CellStyle, SheetContent } from "../../sheet/templates/sheet-content";
import { chartCell } from "./chart";
import { SPARE_COLUMNS, SPARE_ROWS, type Spreadsheet, toRange } from "./spreadsheet";

/** A sheet to add. Its values may be any cells, as files and links have them. */
export interface NewSheet extends Omit<SheetContent, "values"> {
  readonly values: Grid;
  readonly merges?: readonly Area[];
  readonly hidden?: boolean;
}

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

/** Text that would turn into something else if its cell were edited and entered again. */
const LOOKS_TYPED = /^(=.|[#']|[-+$€£\s]*[\d.,][\d.,/:%\se+-]*$|(true|false)$)/i;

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

function toStyleData(style: CellStyle, isLastRow: boolean): IStyleData {
  const data: IStyleData = {};
  if (style.bold !== undefined) data.bl = style.bold ? BooleanNumber.TRUE : BooleanNumber.FALSE;
  if (style.fontSize) data.fs = style.fontSize;
  if (style.color) data.cl = { rgb: style.color };
  if (style.fill) data.bg = { rgb: style.fill };
  if (style.align) data.ht = ALIGNMENTS[style.align];
  if (style.numberFormat) data.n = { pattern: style.numberFormat };
  if (style.lineBelow && isLastRow) {
    data.bd = { b: { s: BorderStyleTypes.THIN, cl: { rgb: style.lineBelow } } };
  }
  return data;
}

/** Cells share their styles through the workbook, which keeps a large sheet small. */
function applyStyles(
  { book }: Spreadsheet,
  styles: NewSheet["styles"],
  cellAt: (row: number, column: number) => ICellData,
): void {
  const shared = book.getWorkbook().getStyles();
  for (const { area, style } of styles) {
    const { startRow, startColumn, endRow, endColumn } = toRange(area);
    const combined = new Map<ICellData["s"], ICellData["s"]>();
    for (let row = startRow; row <= endRow; row++) {
      if (row === endRow) combined.clear();
      const added = toStyleData(style, row === endRow);
      if (Object.keys(added).length === 0) continue;
      for (let column = startColumn; column <= endColumn; column++) {
        const cell = cellAt(row, column);
        if (!combined.has(cell.s)) {
          combined.set(cell.s, shared.setValue({ ...shared.get(cell.s), ...added }));
        }
        cell.s = combined.get(cell.s);
      }
    }
  }
}

function toSheetData(spreadsheet: Spreadsheet, content: NewSheet): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let [rowCount, columnCount] = [0, 0];
  const reach = ({ row, column, rows, columns }: Area): void => {
    rowCount = Math.max(rowCount, row + rows);
    columnCount = Math.max(columnCount, column + columns);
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
  for (const chart of content.charts) {
    Object.assign(cellAt(chart.over.row, chart.over.column), chartCell(chart, content.values));
  }
  const merges = [...content.charts.map((chart) => chart.over), ...(content.merges ?? [])];
  merges.forEach(reach);
  applyStyles(spreadsheet, content.styles, cellAt);

  const rowData: IWorksheetData["rowData"] = {};
  for (const { area, style } of content.styles) {
    if (style.fontSize && style.fontSize > 12) rowData[area.row] = { h: style.fontSize * 2 };
  }
  return {
    cellData,
    rowData,
    defaultStyle: { vt: VerticalAlign.MIDDLE, pd: { l: 4, r: 4 } },
    columnData: Object.fromEntries(content.columnWidths.map((w, column) => [column, { w }])),
    mergeData: merges.map(toRange),
    rowCount: rowCount + SPARE_ROWS,
    columnCount: columnCount + SPARE_COLUMNS,
  };
}

/** Adds the sheet and shows it. */
export function writeSheet(spreadsheet: Spreadsheet, content: NewSheet): FWorksheet {
  const { api, book } = spreadsheet;
  const data = toSheetData(spreadsheet, content);
  const sheet = book.insertSheet(content.name, { sheet: data });
  for (const { area, choices } of content.dropDowns) {
    const rule = api
      .newDataValidation()
      .requireValueInList([...choices])
      // The table's reader also takes other spellings, such as "at most".
      .setAllowInvalid(true)
      .setOptions({ renderMode: DataValidationRenderMode.ARROW })
      .build();
    sheet.getRange(toRange(area)).setDataValidation(rule);
  }
  sheet.getRange(content.activeCell.row, content.activeCell.column).activate();
  if (content.hidden) sheet.hideSheet();
  return sheet;
}
