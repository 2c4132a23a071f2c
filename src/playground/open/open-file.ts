import { type FWorksheet, IFunctionService } from "@univerjs/preset-sheets-core";
import { readFile } from "../../files/read-file";
import { checkFileSize } from "../../files/refusals";
import { listOf } from "../../table/read/parse/text";
import type { Workbook } from "../../taskpane/workbook";
import { calculated } from "../grid/calculation";
import { allNames, defineName, keepTable } from "../grid/names";
import type { Spreadsheet } from "../grid/spreadsheet";
import { replaceSheets } from "../grid/write-cells";
import { writeSheet } from "../grid/write-sheet";
import type { Notice } from "../page/notices";
import type { Origin } from "../save/origins";
import { MOST_LISTED } from "../save/wording";
import type { Destination } from "./book-translator";
import { changedResults } from "./changed-results";
import { spareExamples } from "./examples";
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

function destinationOf(spreadsheet: Spreadsheet, leaving: readonly FWorksheet[]): Destination {
  const { book, injector } = spreadsheet;
  const functions = injector.get(IFunctionService);
  const definedNames = allNames(spreadsheet).map(({ name }) => name);
  const freed = leaving.map((sheet) => sheet.getSheetName());
  const taken = book.getSheets().map((sheet) => sheet.getSheetName());
  return {
    sheetNames: taken.filter((name) => !freed.includes(name)),
    definedNames,
    hasFunction: (name) => functions.hasExecutor(name) || ["LET", "LAMBDA"].includes(name),
    acceptsName(name) {
      // The builder refuses a function's name, such as Price, though formulas tell the two apart.
      if (functions.hasExecutor(name.toUpperCase())) {
        return !definedNames.some((other) => other.toLowerCase() === name.toLowerCase());
      }
      try {
        return Boolean(book.newDefinedNameBuilder().setName(name).setRef("=0").build());
      } catch {
        return false;
      }
    },
  };
}

const FROZEN =
  "These formulas need a function or a workbook that the playground lacks, so they hold their " +
  "saved values and do not follow edits";
const CHANGED = "Check these formulas, whose results here differ from those saved in the file";

function summary(fileName: string, imported: ImportedBook, changed: readonly string[]): Notice {
  const { sheets, solving, frozen } = imported;
  const where =
    sheets.length === 1 ? `the new sheet “${sheets[0].name}”` : `${sheets.length} new sheets`;
  const warning = (text: string, cells: readonly string[]): string =>
    cells.length > 0 ? ` ${text}: ${listOf(cells, "and", MOST_LISTED)}.` : "";
  const warnings = warning(FROZEN, frozen) + warning(CHANGED, changed);
  const text = `${fileName} is on ${where}.${NEXT_STEPS[solving]}${warnings}`;
  return { tone: warnings ? "warning" : "info", text };
}

function addBook(spreadsheet: Spreadsheet, imported: ImportedBook, fileName: string): void {
  const origin: Origin = { fileName, dropped: imported.dropped };
  for (const content of imported.sheets) {
    const sheet = writeSheet(spreadsheet, content, { origin });
    for (const table of imported.tables) {
      if (table.sheet === content.name) keepTable(spreadsheet, sheet, table);
    }
  }
  for (const name of imported.names) defineName(spreadsheet, null, { ...name, hidden: false });
}

/** Adds the file's sheets after the user's own. A file that is refused adds nothing. */
export async function openFile(
  file: File,
  spreadsheet: Spreadsheet,
  workbook: Workbook,
): Promise<Notice> {
  checkFileSize(file.size);
  const book = readFile(new Uint8Array(await file.arrayBuffer()), file.name);
  const examples = spareExamples(spreadsheet);
  const imported = importBook(book, file.name, destinationOf(spreadsheet, examples));
  replaceSheets(spreadsheet, examples, () => addBook(spreadsheet, imported, file.name));
  await workbook.select(imported.first);

  const hasFormulas = book.sheets.some(({ formulas }) => formulas.length > 0);
  if (!hasFormulas) return summary(file.name, imported, []);
  await calculated(spreadsheet);
  const changed = book.sheets.flatMap((source, i) =>
    changedResults(spreadsheet, source, imported.sheets[i].name),
  );
  return summary(file.name, imported, changed);
}
