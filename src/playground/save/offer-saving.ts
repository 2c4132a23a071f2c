import { reasonOf } from "../../worker/messages";
import type { Calls } from "../formulas/calls";
import { calculated } from "../grid/calculation";
import type { Spreadsheet } from "../grid/spreadsheet";
import { download } from "../page/download";
import { element } from "../page/elements";
import { focusGrid } from "../page/focus";
import { closeNotice, showNotice } from "../page/notices";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Makes Save as .xlsx work. It asks first if the file would lack anything. */
export function offerSaving(spreadsheet: Spreadsheet, calls: Calls): void {
  /** Counts clicks, so that only the latest saves, and none after Cancel. */
  let attempts = 0;

  function cancel(): void {
    attempts++;
    closeNotice("save");
    element("save").focus();
  }

  /** A file must not hold the results of earlier figures beside the present ones. */
  async function solved(isWanted: () => boolean): Promise<void> {
    await spreadsheet.book.endEditingAsync(true);
    let wasSolving: boolean;
    do {
      wasSolving = calls.running > 0;
      await calculated(spreadsheet);
    } while ((wasSolving || calls.running > 0) && isWanted());
  }

  /** `accepted` is the warning that the user has agreed to. Edits since may bring another. */
  async function save(accepted: string | null): Promise<void> {
    const attempt = ++attempts;
    const isWanted = (): boolean => attempt === attempts;
    const text = "Saving as soon as every formula has its result…";
    showNotice("save", { tone: "info", text, actions: { Cancel: cancel } });
    try {
      const { exportBook } = await import(/* webpackChunkName: "files" */ "./export-book");
      await solved(isWanted);
      if (!isWanted()) return;
      const { fileName, bytes, warning } = exportBook(spreadsheet);
      if (warning !== null && warning !== accepted) {
        const actions = { "Save anyway": () => void save(warning), Cancel: cancel };
        const notice = showNotice("save", { tone: "warning", text: warning, actions });
        return notice.querySelector("button")?.focus();
      }
      download(fileName, new Blob([bytes], { type: XLSX }));
      showNotice("save", { tone: "info", text: `Your browser is downloading ${fileName}.` });
      focusGrid(spreadsheet);
    } catch (error) {
      showNotice("save", { tone: "error", text: `Nothing was saved. ${reasonOf(error)}` });
    }
  }

  element("save").addEventListener("click", () => void save(null));
}
