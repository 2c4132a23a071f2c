import { type FWorksheet, SetRangeValuesCommand } from "@univerjs/preset-sheets-core";
import {
  generateRandomId,
  type ICellData,
  type IDisposable,
  type IUndoRedoItem,
  IUndoRedoService,
} from "@univerjs/presets";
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

/** The private method that adds a command to a step. */
interface Batching {
  _tryBatchingElements(step: IUndoRedoItem, next: IUndoRedoItem): void;
}

/** Until it is disposed of, all commands are one step of the undo history. */
export function beginStep({ book, injector }: Spreadsheet): IDisposable {
  const history = injector.get(IUndoRedoService);
  // Univer would undo the first command first, which is wrong after an inserted row.
  (history as unknown as Batching)._tryBatchingElements = (step, next) => {
    step.redoMutations.push(...next.redoMutations);
    step.undoMutations.unshift(...next.undoMutations);
  };
  return history.__tempBatchingUndoRedo(book.getId());
}

export function asOneStep<Result>(spreadsheet: Spreadsheet, change: () => Result): Result {
  const step = beginStep(spreadsheet);
  try {
    return change();
  } finally {
    step.dispose();
  }
}

/** Deletes the sheets `old` and lets `add` add others, as one step of the undo history. */
export function replaceSheets(
  spreadsheet: Spreadsheet,
  old: readonly FWorksheet[],
  add: () => void,
): void {
  const { book } = spreadsheet;
  asOneStep(spreadsheet, () => {
    // Univer never deletes its last sheet, and a new sheet may need an old one's name.
    const spare = book.insertSheet(generateRandomId());
    try {
      for (const sheet of old) book.deleteSheet(sheet);
      add();
    } finally {
      book.deleteSheet(spare);
    }
  });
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
