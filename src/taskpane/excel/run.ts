// While a cell is being edited, Excel refuses a batch, or with `delayForCellEdit` holds it without
// a word. So a reading is first tried without the delay, which tells us that the user must act.
import type { WorkbookEvent } from "../workbook";
import { hasCode } from "./batches";

type Batch<Result> = (context: Excel.RequestContext) => Promise<Result>;

interface ChangeOptions {
  /** The sheets that the batch writes to, and null if it adds one. A refusal names a protected one. */
  readonly writes?: readonly (string | null)[];
  /** Removes what a run that failed has left behind. */
  readonly takeBack?: Batch<void>;
  /** False for a batch that must run only once, as one that inserts cells. It is not grouped. */
  readonly isRepeatable?: boolean;
}

export interface Runs {
  /** The batch may be run twice. */
  read<Result>(batch: Batch<Result>): Promise<Result>;
  /** One step to undo where Excel can group it. If not, the batch runs again after `takeBack`. */
  change(batch: Batch<void>, options?: ChangeOptions): Promise<void>;
}

async function touch(context: Excel.RequestContext): Promise<void> {
  await context.sync(context.workbook.worksheets.getCount());
}

/** Excel's own refusal says only that the operation cannot be performed. */
async function protectionOf(
  context: Excel.RequestContext,
  sheet: string | null,
): Promise<string | null> {
  const { workbook } = context;
  const { protection } = sheet === null ? workbook : workbook.worksheets.getItem(sheet);
  await context.sync(protection.load("protected"));
  if (!protection.protected) return null;
  return sheet === null
    ? "The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook first."
    : `The sheet “${sheet}” is protected, so the pane cannot write to it. Choose Review > Unprotect Sheet first.`;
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

  async function runGrouped(
    batch: Batch<void>,
    { takeBack, isRepeatable = true }: ChangeOptions,
  ): Promise<void> {
    const attempt = (options: Excel.RunOptions): Promise<void> =>
      Excel.run(options, batch).catch(async (error: unknown) => {
        if (takeBack) await read(takeBack);
        throw error;
      });
    await read(touch);
    if (!isRepeatable) return attempt({ delayForCellEdit: true });
    if (Office.context.requirements.isSetSupported("ExcelApi", "1.20")) {
      try {
        // Excel on the web refuses to group a run that may wait for a cell's edit.
        return await attempt({ mergeUndoGroup: true });
      } catch (error) {
        const codes = ["UndoNotSupported", "InvalidOperationInCellEditMode"] as const;
        if (!codes.some((code) => hasCode(error, code))) throw error;
      }
    }
    return attempt({ delayForCellEdit: true });
  }

  async function change(batch: Batch<void>, options: ChangeOptions = {}): Promise<void> {
    try {
      await runGrouped(batch, options);
    } catch (error) {
      for (const sheet of new Set(options.writes)) {
        const cause = await read((context) => protectionOf(context, sheet)).catch(() => null);
        if (cause) throw new Error(cause, { cause: error });
      }
      throw error;
    }
  }

  return { read, change };
}
