import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type Nullable } from "@univerjs/presets";
import { bottomOf, rightOf } from "../../grid/areas";
import type { Area, Cell } from "../../grid/cells";
import { cellReader } from "./read-cells";
import type { Spreadsheet } from "./spreadsheet";

/** `cellReader` gives a date as text. A file needs the number. */
function isNumber(cell: Nullable<ICellData>): cell is ICellData & { v: number } {
  return typeof cell?.v === "number" && (cell.t ?? CellValueType.NUMBER) === CellValueType.NUMBER;
}

/** A sheet's values from A1, as a file holds them. `spills` are the cells that its formulas fill. */
export function fileValuesOf(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
  spills: readonly Area[],
): Cell[][] {
  const read = cellReader(spreadsheet, sheet);
  const values: Cell[][] = [];
  const set = (row: number, column: number, value: Cell): void => {
    while (values.length <= row) values.push([]);
    // Univer ends the lines of an edited cell with a carriage return.
    values[row][column] = typeof value === "string" ? value.replace(/\r\n?/g, "\n") : value;
  };
  for (const area of spills) {
    for (let row = area.row; row < bottomOf(area); row++) {
      for (let at = area.column; at < rightOf(area); at++) set(row, at, read(row, at));
    }
  }
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      const value = isNumber(cell) ? cell.v : read(row, column);
      if (value !== null) set(row, column, value);
    });
  return values;
}
