import type { Selection, Workbook } from "../workbook";
import { ExcelEvents } from "./events";
import { loadArea, rangeAt } from "./ranges";
import { isEmpty, readEntries, readFormats, readValues } from "./read-cells";
import { findFormulas, findSpill } from "./read-formulas";
import { readNames } from "./read-names";
import { findTable, readTables } from "./read-tables";
import { revise } from "./revise";
import { readSelection } from "./selection";
import { writeBlocks } from "./write-cells";
import { addSheet } from "./write-sheet";

/** Excel as a `Workbook`. It needs ExcelApi 1.12, and resolves when the pane is first shown. */
export async function openExcelWorkbook(
  playgroundUrl: string,
  isHidden: boolean,
): Promise<Workbook> {
  const { runs, shown, subscribe } = new ExcelEvents(isHidden);
  const { read, change } = runs;
  let lastSelection: Selection | null = null;
  await shown;

  return {
    playgroundUrl,
    subscribe,

    locale: () =>
      read(async (context) => {
        const culture = context.application.cultureInfo.load("name");
        await context.sync();
        return culture.name;
      }),

    isCalculationManual: () =>
      read(async (context) => {
        const application = await context.sync(context.application.load("calculationMode"));
        return application.calculationMode === "Manual";
      }),

    sheetNames: () =>
      read(async (context) => {
        const sheets = context.workbook.worksheets.load("items/name");
        await context.sync();
        return sheets.items.map(({ name }) => name);
      }),

    selection: () =>
      read(async (context) => (lastSelection = await readSelection(context, lastSelection))),

    regionAround: (cell) =>
      read((context) => loadArea(cell.sheet, rangeAt(context, cell).getSurroundingRegion())),

    usedArea: (sheet) =>
      read(({ workbook }) =>
        loadArea(sheet, workbook.worksheets.getItem(sheet).getUsedRange(true)),
      ),

    values: (area) => read((context) => readValues(context, area)),
    entries: (area) => read((context) => readEntries(context, area)),
    numberFormats: (area) => read((context) => readFormats(context, area)),
    isEmpty: (area) => read((context) => isEmpty(context, area)),
    hasHiddenRows: (area) =>
      read(async (context) => {
        // It is null where only some are.
        const { rowHidden } = await context.sync(rangeAt(context, area).load("rowHidden"));
        return rowHidden !== false;
      }),
    formulas: (sheet, pattern) => read((context) => findFormulas(context, sheet, pattern)),
    spill: (anchor) => read((context) => findSpill(context, anchor)),
    names: (sheet) => read((context) => readNames(context, sheet)),

    table: (name) => read((context) => findTable(context, name)),
    tablesOn: (sheet) => read((context) => readTables(context, sheet)),

    addSheet: (content) => addSheet(runs, content),
    write: (blocks) =>
      change((context) => writeBlocks(context, blocks), {
        writes: blocks.map(({ at }) => at.sheet),
      }),
    revise: (revision) => revise(runs, revision),

    select: (area) =>
      read(async (context) => {
        context.workbook.worksheets.getItem(area.sheet).activate();
        rangeAt(context, area).select();
      }),
  };
}
