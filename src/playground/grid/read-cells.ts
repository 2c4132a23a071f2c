import {
  ERROR_TYPE_SET,
  ErrorType,
  FormulaDataModel,
  type FWorksheet,
} from "@univerjs/preset-sheets-core";
import { BuildTextUtils, CellValueType, type ICellData, type Nullable } from "@univerjs/presets";
import type { Area, Cell, Position } from "../../grid/cells";
import type { Entry } from "../../taskpane/workbook";
import { unlessDate } from "./dates";
import { type Spreadsheet, toArea } from "./spreadsheet";

function toCell(data: Nullable<ICellData>): Cell {
  if (data?.p?.body) return BuildTextUtils.transform.getPlainText(data.p.body.dataStream);
  const value = data?.v ?? null;
  if (value === null || value === "") return value;
  if (data?.t === CellValueType.BOOLEAN) return value === true || value === 1 || value === "TRUE";
  if (data?.t === CellValueType.NUMBER) return Number(value);
  const isError = data?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? { code: String(value) } : value;
}

/** Reads cells as formulas see them. Univer's own getters round numbers or leave spills out. */
export function cellReader(
  { book, injector }: Spreadsheet,
  sheet: FWorksheet,
): (row: number, column: number) => Cell {
  const typed = sheet.getSheet().getCellMatrix();
  const spills = injector.get(FormulaDataModel).getArrayFormulaCellData();
  const spilled = spills[book.getId()]?.[sheet.getSheetId()];
  const styles = book.getWorkbook().getStyles();
  return (row, column) => {
    const data = typed.getValue(row, column);
    const own = toCell(data);
    if (typeof own === "number") return unlessDate(own, styles.getStyleByCell(data)?.n?.pattern);
    return own === null || own === "" ? (toCell(spilled?.[row]?.[column]) ?? own) : own;
  };
}

export function formulaAt(
  { book, injector }: Spreadsheet,
  sheet: FWorksheet,
  { row, column }: Position,
): string | null {
  const cell = sheet.getSheet().getCellRaw(row, column);
  if (cell?.f || !cell?.si) return cell?.f || null;
  // A cell that was filled from another holds only a link to that one's formula.
  const model = injector.get(FormulaDataModel);
  return model.getFormulaStringByCell(row, column, sheet.getSheetId(), book.getId()) ?? null;
}

export function entryAt(spreadsheet: Spreadsheet, sheet: FWorksheet, at: Position): Entry {
  const formula = formulaAt(spreadsheet, sheet, at);
  if (formula !== null) return { formula };
  const value = toCell(sheet.getSheet().getCellRaw(at.row, at.column)) ?? null;
  return value === "" ? null : value;
}

/** Every formula of the sheet, with the cells that it fills. */
export function formulasOf(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
): (Area & { readonly formula: string })[] {
  const ranges = spreadsheet.injector.get(FormulaDataModel).getArrayFormulaRange();
  const spills = ranges[spreadsheet.book.getId()]?.[sheet.getSheetId()];
  const found: (Area & { formula: string })[] = [];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      const formula = (cell?.f || cell?.si) && formulaAt(spreadsheet, sheet, { row, column });
      if (!formula) return;
      const spill = cell?.v === ErrorType.SPILL ? null : spills?.[row]?.[column];
      found.push({ ...(spill ? toArea(spill) : { row, column, rows: 1, columns: 1 }), formula });
    });
  return found;
}

export function usedArea(spreadsheet: Spreadsheet, sheet: FWorksheet): Area {
  const used = { startRow: Infinity, startColumn: Infinity, endRow: 0, endColumn: 0 };
  const include = (row: number, column: number): void => {
    used.startRow = Math.min(used.startRow, row);
    used.startColumn = Math.min(used.startColumn, column);
    used.endRow = Math.max(used.endRow, row);
    used.endColumn = Math.max(used.endColumn, column);
  };
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      if ((toCell(cell) ?? "") !== "") include(row, column);
    });
  for (const { row, column, rows, columns } of formulasOf(spreadsheet, sheet)) {
    include(row, column);
    include(row + rows - 1, column + columns - 1);
  }
  return used.startRow === Infinity ? { row: 0, column: 0, rows: 1, columns: 1 } : toArea(used);
}

/** The block around a cell, grown until only empty cells touch it, corners included. */
export function regionAround(
  isFilled: (row: number, column: number) => boolean,
  start: Position,
): Area {
  let [top, bottom, left, right] = [start.row, start.row, start.column, start.column];
  const anyBetween = (from: number, to: number, test: (index: number) => boolean): boolean => {
    for (let index = Math.max(0, from - 1); index <= to + 1; index++) if (test(index)) return true;
    return false;
  };
  const touchesRow = (row: number): boolean => anyBetween(left, right, (at) => isFilled(row, at));
  const touchesColumn = (column: number): boolean =>
    anyBetween(top, bottom, (at) => isFilled(at, column));

  for (let size = -1; size !== bottom - top + right - left;) {
    size = bottom - top + right - left;
    while (top > 0 && touchesRow(top - 1)) top--;
    while (touchesRow(bottom + 1)) bottom++;
    while (left > 0 && touchesColumn(left - 1)) left--;
    while (touchesColumn(right + 1)) right++;
  }
  return { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
}
