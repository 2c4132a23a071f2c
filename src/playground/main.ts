import type { IWorkbookData } from "@univerjs/presets";
import { mountPane } from "../taskpane/mount";
import { sharedRunner } from "../worker/browser-runner";
import { reasonOf } from "../worker/messages";
import { loadCustomFunctions } from "./formulas/custom-functions";
import { registerFunctions } from "./formulas/register";
import { enableCharts } from "./grid/chart";
import { copySpilledCells } from "./grid/copy-spills";
import { keepFractionsAsTyped } from "./grid/dates";
import { flagOnlyStrictLists } from "./grid/drop-downs";
import { roundNumbersToFit } from "./grid/general-numbers";
import { hideTextAsExcelDoes } from "./grid/hidden-text";
import { keepHiddenNamesOutOfNameBox } from "./grid/names";
import { createSpreadsheet } from "./grid/spreadsheet";
import { ignoreStaleSuggestions } from "./grid/suggestions";
import { followFingers } from "./grid/touch";
import { isEdit, UniverWorkbook } from "./grid/univer-workbook";
import { startWithExamples, watchExamples } from "./open/examples";
import { offerFiles } from "./open/offer-files";
import { openLink } from "./open/open-link";
import { showCellMessages } from "./page/cell-message";
import { element } from "./page/elements";
import { focusGrid, manageFocus } from "./page/focus";
import { closeNotice, showNotice } from "./page/notices";
import { offerSides } from "./page/sides";
import { followTheme } from "./page/theme";
import { offerSaving } from "./save/offer-saving";
import { Autosave } from "./storage/autosave";
import { loadWork } from "./storage/saved-work";
import "./page/page.css";

/** Univer needs a sheet to start with. The examples take its place. */
const BLANK: Partial<IWorkbookData> = {
  id: "playground",
  name: "Playground",
  sheetOrder: ["blank"],
  sheets: { blank: { id: "blank", name: "Blank" } },
};

function offerFreshStart(autosave: Autosave): void {
  element("afresh").addEventListener("click", () => {
    const notice = showNotice("afresh", {
      tone: "warning",
      text: "Delete every sheet here and go back to the examples? This cannot be undone.",
      actions: {
        "Keep my work": () => {
          closeNotice("afresh");
          element("afresh").focus();
        },
        "Delete and start afresh": () => void autosave.startAfresh(),
      },
    });
    notice.querySelector("button")?.focus();
  });
}

async function start(): Promise<void> {
  const [functions, stored] = await Promise.all([loadCustomFunctions(), loadWork()]);
  const work = stored.state === "found" ? stored.work : null;

  roundNumbersToFit();
  flagOnlyStrictLists();
  const spreadsheet = createSpreadsheet(element("grid"), work?.workbook ?? BLANK);
  const { api, book } = spreadsheet;
  const calls = registerFunctions(spreadsheet, functions);
  const workbook = new UniverWorkbook(spreadsheet);
  enableCharts(spreadsheet);
  hideTextAsExcelDoes(spreadsheet);
  keepFractionsAsTyped(spreadsheet);
  copySpilledCells(spreadsheet);
  keepHiddenNamesOutOfNameBox(spreadsheet);
  followTheme((isDark) => api.toggleDarkMode(isDark));
  await spreadsheet.rendered;
  ignoreStaleSuggestions(spreadsheet);
  followFingers(spreadsheet, element("grid"));

  if (!work) startWithExamples(spreadsheet);
  else if (work.activeCell && book.getSheetByName(work.activeCell.sheet)) {
    await workbook.select({ ...work.activeCell, rows: 1, columns: 1 });
  }

  const autosave = new Autosave(stored, async () => ({
    workbook: book.save(),
    activeCell: (await workbook.selection()).active,
  }));
  api.addEvent(api.Event.CommandExecuted, (command) => {
    // Results of formulas are local changes. They are calculated again after a reload.
    if (isEdit(command) && !command.options?.onlyLocal) autosave.noteEdit();
  });
  watchExamples(spreadsheet);
  offerSides();
  offerFreshStart(autosave);
  offerFiles(spreadsheet, workbook);
  offerSaving(spreadsheet, calls);
  await openLink(spreadsheet, autosave);
  addEventListener("hashchange", () => void openLink(spreadsheet, autosave));

  mountPane(element("pane"), workbook, sharedRunner());
  showCellMessages(spreadsheet, workbook, calls);
  manageFocus(spreadsheet);
  // The grid is a canvas, so this is how a test or the console reads it.
  Object.assign(window, { playground: { workbook, calls, api } });
  element("loading").remove();
  focusGrid(spreadsheet);
}

start().catch((error: unknown) => {
  const loading = element("loading");
  loading.querySelector("progress")?.remove();
  loading
    .querySelector("p")
    ?.replaceChildren(
      `The playground could not start: ${reasonOf(error)} `,
      "Reload the page to try again. Your saved work has not been changed.",
    );
});
