// While a cell is being edited, Excel refuses a batch, or with `delayForCellEdit` holds it without
// a word. So a reading is first tried without the delay, which tells us that the user must act.
import type { WorkbookEvent } from "../workbook";
import { hasCode } from "./batches";

type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

export interface Runs {
  /** The batch may be run twice. */
  read<Result>(batch: Batch<Result>): Promise<Result>;
  /** The batch is run once, as one step to undo where Excel has that. */
  change(batch: Batch<void>): Promise<void>;
}

async function touch(context: Excel.RequestContext): Promise<void> {
  await context.sync(context.workbook.worksheets.getCount());
}

export function excelRuns(tell: (event: WorkbookEvent) => void): Runs {
  let edit: Promise<void> | null = null;

  async function waitForEdit(): Promise<void> {
    tell("blocked");
    try {
      await Excel.run({ delayForCellEdit: true }, touch);
    } finally {
      edit = null;
      tell("unblocked");
    }
  }

  async function read<Result>(batch: Batch<Result>): Promise<Result> {
    try {
      return await Excel.run(batch);
    } catch (error) {
      if (!hasCode(error, "InvalidOperationInCellEditMode")) throw error;
      await (edit ??= waitForEdit());
      return read(batch);
    }
  }

  async function change(batch: Batch<void>): Promise<void> {
    await read(touch);
    const options: Excel.RunOptions = { delayForCellEdit: true };
    if (Office.context.requirements.isSetSupported("ExcelApi", "1.20")) {
      options.mergeUndoGroup = true;
    }
    return Excel.run(options, batch);
  }

  return { read, change };
}
