import { firstDoubt } from "../functions/doubts";
import { sharedRunner } from "../worker/browser-runner";
import { reasonOf } from "../worker/messages";
import { openExcelWorkbook } from "./excel/excel-workbook";
import { followOfficeTheme } from "./excel/theme";
import { mountPane } from "./mount";

const root = document.getElementById("root")!;

function say(text: string): void {
  root.querySelector("p")?.replaceChildren(text);
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") {
    return say("Microsoft's office.js could not be loaded. Check the connection, then reload.");
  }
  // The typings leave out `addin`, which office.js gives in a shared runtime.
  const { host, addin }: { host: Office.HostType; addin?: { visibilityMode?: string } | null } =
    await Office.onReady();
  if (host !== Office.HostType.Excel) {
    return say("This page is the task pane of an Excel add-in, and works only inside Excel.");
  }
  followOfficeTheme();
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.12")) {
    return say("This pane needs Excel 2021 or later, Microsoft 365, or Excel on the web.");
  }
  const playgroundUrl = new URL("./", location.href).href;
  const workbook = await openExcelWorkbook(playgroundUrl, addin?.visibilityMode === "Hidden");
  root.replaceChildren();
  mountPane(root, workbook, sharedRunner(), firstDoubt);
}

start().catch((error: unknown) =>
  say(`The pane could not start: ${reasonOf(error)} Save the workbook and open it again.`),
);
