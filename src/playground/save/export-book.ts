import type { FileName, FileTable } from "../../files/file-book";
import type { NameSizes } from "../../files/xlsx/write/sheet-of";
import { writeWorkbook } from "../../files/xlsx/write/workbook";
import { parseAddress } from "../../grid/address";
import { listOf } from "../../table/read/parse/text";
import { keptOn, namesToSave } from "../grid/names";
import type { Spreadsheet } from "../grid/spreadsheet";
import { exportSheet, type Losses } from "./export-sheet";
import { originOf } from "./origins";
import { tableToSave } from "./tables";
import { lossWarning, MOST_LISTED, suggestedName } from "./wording";

export interface ExportedBook {
  readonly fileName: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the file lacks, to be said before it is saved. */
  readonly warning: string | null;
}

const LOSS_SENTENCES: Record<keyof Losses, string> = {
  formulas: "Formulas that cannot be calculated here will be saved as values:",
  faulty: "Formulas that Excel would refuse will be saved as text:",
  rules: "Only drop-downs that fit in an .xlsx file are saved, so validation is left out in",
  richText: "Text with mixed formatting will be plain in",
  tables: "After your edits, these tables will be plain cells:",
};

function nameSizes(names: readonly FileName[]): NameSizes {
  const isOneCell = new Map<string, boolean>();
  for (const { name, formula } of names) {
    const [key, area] = [name.toLowerCase(), parseAddress(formula)];
    // Several sheets may each have a name of the same spelling.
    isOneCell.set(key, isOneCell.get(key) !== false && area?.rows === 1 && area.columns === 1);
  }
  return isOneCell;
}

/** The playground's every sheet as an .xlsx file. Throws a `Failure` if Excel cannot hold it. */
export function exportBook(spreadsheet: Spreadsheet): ExportedBook {
  const { book } = spreadsheet;
  const losses: Losses = { formulas: [], faulty: [], rules: [], richText: [], tables: [] };
  const names = namesToSave(spreadsheet);
  const sizes = nameSizes(names);
  const tables: FileTable[] = [];
  const sheets = book.getSheets().map((source) => {
    const sheet = exportSheet(spreadsheet, source, sizes, losses);
    for (const kept of keptOn(spreadsheet, source).tables) {
      const taken = [...names, ...tables].map(({ name }) => name);
      const table = tableToSave(kept, sheet, taken);
      if (table) tables.push(table);
      else losses.tables.push(kept.name);
    }
    return sheet;
  });

  const active = book.getActiveSheet();
  const origins = [active, ...book.getSheets()].flatMap((sheet) => originOf(sheet) ?? []);
  const own = (Object.keys(losses) as (keyof Losses)[])
    .filter((kind) => losses[kind].length > 0)
    .map((kind) => `${LOSS_SENTENCES[kind]} ${listOf(losses[kind], "and", MOST_LISTED)}.`);
  return {
    fileName: suggestedName(origins.map(({ fileName }) => fileName)),
    bytes: writeWorkbook({ sheets, names, tables, activeSheet: active.getSheetName() }),
    warning: lossWarning(origins, own),
  };
}
