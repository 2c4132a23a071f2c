// The sheets that a newcomer starts with. Until it is edited, each gives way to an opened file.
import { type FWorksheet, SetWorksheetRowAutoHeightMutation } from "@univerjs/preset-sheets-core";
import { IUndoRedoService } from "@univerjs/presets";
import { exampleSheet, PAPER_EXAMPLES } from "../../templates/examples";
import { allNames } from "../grid/names";
import { formulasOf } from "../grid/read-cells";
import type { Spreadsheet } from "../grid/spreadsheet";
import { isEdit } from "../grid/univer-workbook";
import { replaceSheets } from "../grid/write-cells";
import { writeSheet } from "../grid/write-sheet";

/** The mark is part of saved work. */
const isUntouched = (sheet: FWorksheet): boolean => sheet.getCustomMetadata()?.isUntouched === true;

/** In place of the sheets that are there, for good. */
export function startWithExamples(spreadsheet: Spreadsheet): void {
  const { book, injector } = spreadsheet;
  replaceSheets(spreadsheet, book.getSheets(), () => {
    for (const example of PAPER_EXAMPLES) {
      writeSheet(spreadsheet, exampleSheet(example), { isUntouched: true });
    }
  });
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
}

export function watchExamples({ api, book }: Spreadsheet): void {
  api.addEvent(api.Event.CommandExecuted, (command) => {
    // The grid fits the heights of rows by itself, a moment after a sheet is added.
    const isByGrid =
      command.options?.onlyLocal || command.id === SetWorksheetRowAutoHeightMutation.id;
    if (!isEdit(command) || isByGrid) return;
    // A copy of an example is inserted with its mark.
    const { subUnitId, sheet: added } = command.params as {
      subUnitId?: string;
      sheet?: { id: string };
    };
    const sheet = book.getSheetBySheetId(subUnitId ?? added?.id ?? "");
    if (!sheet || !isUntouched(sheet)) return;
    sheet.setCustomMetadata({ ...sheet.getCustomMetadata(), isUntouched: false });
  });
}

/** Those that the user has neither edited nor referred to. */
export function spareExamples(spreadsheet: Spreadsheet): FWorksheet[] {
  const sheets = spreadsheet.book.getSheets();
  if (!sheets.some(isUntouched)) return [];
  const references = [
    ...sheets.flatMap((sheet) => formulasOf(spreadsheet, sheet).map(({ formula }) => formula)),
    ...sheets.flatMap((sheet) => sheet.getDataValidations().map(({ rule }) => rule.formula1)),
    ...allNames(spreadsheet).map(({ formulaOrRefString }) => formulaOrRefString),
  ]
    .join()
    .toLowerCase();
  return sheets.filter(
    (sheet) => isUntouched(sheet) && !references.includes(sheet.getSheetName().toLowerCase()),
  );
}
