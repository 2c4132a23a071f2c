import { plainSheet, withSolve } from "../../files/plain-sheet";
import { freeSheetName } from "../../files/sheet-names";
import { usedArea } from "../../grid/areas";
import { decodeShareLink } from "../../grid/share-link";
import { reasonOf } from "../../worker/messages";
import type { Spreadsheet } from "../grid/spreadsheet";
import { writeSheet } from "../grid/write-sheet";
import { showNotice } from "../page/notices";
import { showSide } from "../page/sides";
import type { Autosave } from "../storage/autosave";

/** Puts the model in the page's address, if there is one, on a new sheet. */
export async function openLink(spreadsheet: Spreadsheet, autosave: Autosave): Promise<void> {
  const fragment = location.hash;
  try {
    const model = await decodeShareLink(fragment);
    if (!model) return;
    const { grid, goal, caution } = model;
    const taken = spreadsheet.book.getSheets().map((sheet) => sheet.getSheetName());
    const name = freeSheetName("Shared model", taken);
    writeSheet(spreadsheet, withSolve(plainSheet(name, grid), usedArea(grid), goal, caution));
    showSide("pane");
    showNotice("link", { tone: "info", text: `The link's model is on the new sheet “${name}”.` });
  } catch (error) {
    showNotice("link", { tone: "error", text: reasonOf(error) });
    return;
  }

  // Once the sheet is saved, a reload must not add it again. Until then, the link is its only copy.
  void autosave.save().then((isSaved) => {
    if (isSaved && location.hash === fragment) {
      history.replaceState(null, "", location.pathname + location.search);
    }
  });
}
