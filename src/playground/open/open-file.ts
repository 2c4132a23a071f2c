import { IFunctionService } from "@univerjs/preset-sheets-core";
import { readFile } from "../../files/read-file";
import { checkFileSize } from "../../files/refusals";
import { listOf } from "../../sheet/read/parse/text";
import type { Workbook } from "../../taskpane/workbook";
import { allNames, keepTable } from "../grid/names";
import type { Spreadsheet } from "../grid/spreadsheet";
import { writeSheet } from "../grid/write-sheet";
import type { Notice } from "../page/notices";
import { setOrigin } from "../save/origins";
import { MOST_LISTED } from "../save/wording";
import type { Destination } from "./book-translator";
import { importBook, type ImportedBook } from "./import-book";

const SELECT_IT = "select its cells and choose Solve this table in the pane.";
const NEXT_STEPS = {
  own: "",
  solver: " It has a Solver model, which the pane can import.",
  added: " A SOLVE formula was added for the model.",
  several: ` It has several tables that could be a model: to solve one, ${SELECT_IT}`,
  faulty: " Its table does not read as a model. Solve this table, in the pane, says why.",
  none: ` No model was recognised. If there is one, ${SELECT_IT}`,
};

function destinationOf(spreadsheet: Spreadsheet): Destination {
  const { book, injector } = spreadsheet;
  const functions = injector.get(IFunctionService);
  return {
    sheetNames: book.getSheets().map((sheet) => sheet.getSheetName()),
    definedNames: allNames(spreadsheet).map(({ name }) => name),
    hasFunction: (name) => functions.hasExecutor(name) || ["LET", "LAMBDA"].includes(name),
    acceptsName(name) {
      try {
        return Boolean(book.newDefinedNameBuilder().setName(name).setRef("=0").build());
      } catch {
        return false;
      }
    },
  };
}

function summary(fileName: string, { sheets, solving, frozen }: ImportedBook): Notice {
  const where =
    sheets.length === 1 ? `the new sheet “${sheets[0].name}”` : `${sheets.length} new sheets`;
  const opened = `${fileName} is on ${where}.${NEXT_STEPS[solving]}`;
  if (frozen.length === 0) return { tone: "info", text: opened };
  const warning =
    "These formulas need a function or a workbook that the playground lacks, so they hold " +
    `their saved values and do not follow edits: ${listOf(frozen, "and", MOST_LISTED)}.`;
  return { tone: "warning", text: `${opened} ${warning}` };
}

/** Adds the file's sheets after the user's own. A file that is refused adds nothing. */
export async function openFile(
  file: File,
  spreadsheet: Spreadsheet,
  workbook: Workbook,
): Promise<Notice> {
  checkFileSize(file.size);
  const book = readFile(new Uint8Array(await file.arrayBuffer()), file.name);
  const imported = importBook(book, file.name, destinationOf(spreadsheet));
  for (const content of imported.sheets) {
    const sheet = writeSheet(spreadsheet, content);
    setOrigin(sheet, { fileName: file.name, dropped: imported.dropped });
    for (const table of imported.tables) {
      if (table.sheet === content.name) keepTable(spreadsheet, sheet, table);
    }
  }
  for (const { name, formula } of imported.names) spreadsheet.book.insertDefinedName(name, formula);
  await workbook.select(imported.first);
  return summary(file.name, imported);
}
