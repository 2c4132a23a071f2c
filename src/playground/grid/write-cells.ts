import { type FWorksheet, SetRangeValuesCommand } from "@univerjs/preset-sheets-core";
import { type ICellData, IUndoRedoService } from "@univerjs/presets";
import { areaOfBlock } from "../../taskpane/undoable";
import type { Block, Entry } from "../../taskpane/workbook";
import { makeRoom, type Spreadsheet, toRange } from "./spreadsheet";
import { toCellData } from "./write-sheet";

/** Univer merges new data into a cell's old, so what is to go must be named. The style stays. */
const CLEARED: ICellData = { v: null, t: null, f: null, si: null, p: null };

function toEntered(entry: Entry): ICellData {
  const isFormula = typeof entry === "object" && entry !== null && "formula" in entry;
  return { ...CLEARED, ...(isFormula ? { f: entry.formula } : toCellData(entry)) };
}

/** Makes the commands that `change` runs one step of the undo history. */
export function asOneStep<Result>({ book, injector }: Spreadsheet, change: () => Result): Result {
  const batch = injector.get(IUndoRedoService).__tempBatchingUndoRedo(book.getId());
  try {
    return change();
  } finally {
    batch.dispose();
  }
}

export function writeBlock(spreadsheet: Spreadsheet, sheet: FWorksheet, block: Block): void {
  const area = areaOfBlock(block);
  makeRoom(spreadsheet, sheet, area);
  const isWritten = spreadsheet.api.syncExecuteCommand(SetRangeValuesCommand.id, {
    unitId: spreadsheet.book.getId(),
    subUnitId: sheet.getSheetId(),
    range: toRange(area),
    value: block.entries.map((line) => line.map(toEntered)),
  });
  if (!isWritten) throw new Error("The cells could not be changed. Is their sheet protected?");
}
