// The page also runs the functions while the pane is closed. Until the pane is first shown it asks
// Excel for no events, and whenever it is closed it passes none on, so that nothing is read or
// solved for a pane that nobody sees.
import type { Workbook, WorkbookEvent } from "../workbook";
import { excelRuns, type Runs } from "./run";

/** The manifest's name for the command on the cell menu. */
const SOLVE_TABLE_COMMAND = "solveTable";

interface Source {
  readonly event: WorkbookEvent;
  readonly of: (sheets: Excel.WorksheetCollection) => { add(handler: () => Promise<void>): void };
}

function sources(): Source[] {
  const all: Source[] = [
    { event: "cells", of: (sheets) => sheets.onChanged },
    { event: "cells", of: (sheets) => sheets.onCalculated },
    { event: "selection", of: (sheets) => sheets.onSelectionChanged },
    { event: "selection", of: (sheets) => sheets.onActivated },
    { event: "cells", of: (sheets) => sheets.onAdded },
    { event: "cells", of: (sheets) => sheets.onDeleted },
  ];
  if (Office.context.requirements.isSetSupported("ExcelApi", "1.17")) {
    all.push({ event: "cells", of: (sheets) => sheets.onNameChanged });
  }
  return all;
}

export class ExcelEvents {
  readonly runs: Runs = excelRuns((event) => this.tell(event));
  /** Resolves when the pane is first shown. */
  readonly shown: Promise<void>;
  private readonly listeners = new Set<(event: WorkbookEvent) => void>();
  private unregistered = sources();
  private isCommandDue = false;
  private markShown = (): void => {};

  constructor(private isHidden: boolean) {
    this.shown = new Promise((resolve) => (this.markShown = resolve));
    if (!isHidden) this.markShown();

    // A pane that the user can point at is open, whatever Excel has said.
    addEventListener("focus", () => this.visit());
    document.documentElement.addEventListener("pointerenter", () => this.visit());
    Office.addin
      .onVisibilityModeChanged(({ visibilityMode }) => {
        if (visibilityMode === "Hidden") this.isHidden = true;
        else this.visit();
      })
      .catch(() => this.visit());
    if (Office.context.requirements.isSetSupported("SharedRuntime", "1.1")) {
      Office.actions.associate(SOLVE_TABLE_COMMAND, (command: Office.AddinCommands.Event) => {
        void this.solveTable().finally(() => command.completed());
      });
    }
  }

  readonly subscribe: Workbook["subscribe"] = (listener) => {
    this.listeners.add(listener);
    void this.register();
    if (this.isCommandDue) listener("solve-table");
    this.isCommandDue = false;
    return () => void this.listeners.delete(listener);
  };

  private tell(event: WorkbookEvent): void {
    const isNews = event === "cells" || event === "selection";
    if (!(isNews && this.isHidden)) this.listeners.forEach((listener) => listener(event));
  }

  private visit(): void {
    const wasHidden = this.isHidden;
    this.isHidden = false;
    this.markShown();
    if (wasHidden) this.tell("cells");
    if (this.listeners.size > 0) void this.register();
  }

  /** Asks for each event by itself, as one that Excel refuses must not take the others with it. */
  private async register(): Promise<void> {
    const due = this.unregistered.splice(0);
    if (due.length === 0) return;
    await Promise.all(
      due.map((source) =>
        this.runs
          .read(async ({ workbook }) => {
            source.of(workbook.worksheets).add(async () => this.tell(source.event));
          })
          .catch(() => this.unregistered.push(source)),
      ),
    );
    this.tell(this.unregistered.length > 0 ? "unwatched" : "watched");
    // Nothing has told of the edits until now.
    this.tell("cells");
  }

  private async solveTable(): Promise<void> {
    // The formula is of use even if the pane will not open.
    await Office.addin.showAsTaskpane().catch(() => undefined);
    this.isCommandDue = this.listeners.size === 0;
    this.tell("solve-table");
    this.visit();
  }
}
