import {
  DeleteRangeMoveLeftCommand,
  DeleteRangeMoveUpCommand,
  type FWorksheet,
  InsertRangeMoveDownCommand,
  InsertRangeMoveRightCommand,
} from "@univerjs/preset-sheets-core";
import type { ICellData } from "@univerjs/presets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../grid/address";
import type { Revision, Splice } from "../../grid/entries";
import { stylesByCell } from "../../files/file-style";
import { toStyleData } from "./cell-styles";
import { makeRoom, type Spreadsheet, toRange } from "./spreadsheet";
import { beginStep, writeBlock } from "./write-cells";

const INSERT = { rows: InsertRangeMoveDownCommand, columns: InsertRangeMoveRightCommand };
const DELETE = { rows: DeleteRangeMoveUpCommand, columns: DeleteRangeMoveLeftCommand };

/** The sheet must be the active one, as Univer shifts cells on no other. */
async function splice(spreadsheet: Spreadsheet, sheet: FWorksheet, change: Splice): Promise<void> {
  const { area, lines, isInsertion } = change;
  if (area.columns === SHEET_COLUMNS) {
    makeRoom(spreadsheet, sheet, { ...area, columns: 1 });
    sheet[isInsertion ? "insertRowsBefore" : "deleteRows"](area.row, area.rows);
  } else if (area.rows === SHEET_ROWS) {
    makeRoom(spreadsheet, sheet, { ...area, rows: 1 });
    sheet[isInsertion ? "insertColumnsBefore" : "deleteColumns"](area.column, area.columns);
  } else {
    makeRoom(spreadsheet, sheet, area);
    const [{ id }, range] = [(isInsertion ? INSERT : DELETE)[lines], toRange(area)];
    const isMoved = await spreadsheet.api.executeCommand(id, { range });
    if (!isMoved) throw new Error("The cells could not be moved. Are some of them merged?");
    if (isInsertion) sheet.getRange(range).clearFormat();
  }
}

function applyStyles(sheet: FWorksheet, styles: Revision["styles"]): void {
  const cells: Record<number, Record<number, ICellData>> = {};
  stylesByCell(styles).forEach((line, row) =>
    line.forEach((style, column) => ((cells[row] ??= {})[column] = { s: toStyleData(style) })),
  );
  if (styles.length > 0) sheet.getRange(0, 0).setValues(cells);
}

export async function revise(
  spreadsheet: Spreadsheet,
  sheetNamed: (name: string) => FWorksheet,
  { sheet: name, splices, blocks, styles, widths }: Revision,
): Promise<void> {
  const sheet = sheetNamed(name);
  const step = beginStep(spreadsheet);
  try {
    for (const each of splices) await splice(spreadsheet, sheet.activate(), each);
    for (const block of blocks) writeBlock(spreadsheet, sheetNamed(block.at.sheet), block);
    for (const { area } of styles) makeRoom(spreadsheet, sheet, area);
    applyStyles(sheet, styles);
    for (const { column, width } of widths) sheet.setColumnWidth(column, width);
  } finally {
    step.dispose();
  }
}
