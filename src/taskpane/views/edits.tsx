/** The changes that the answer and failure views make to cells, and the bar that undoes them. */
import type { VNode } from "preact";
import { firstCell, isSameCell } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import type { ModelFormula } from "../find-subject";
import { MENTIONS_IVLFP, withSetting, type Setting } from "../formula/model-call";
import type { ModelInput } from "../formula/read-input";
import type { Tracker } from "../tracker";
import { canUndo, labelsOf, type Line, undo, writeUndoably, type Written } from "../undoable";
import type { Block, Workbook } from "../workbook";
import { usePane } from "./context";
import { Icon } from "./parts";
import { useWork } from "./use-work";

export interface Edit {
  /** What the bar says once it is made. */
  readonly done: string;
  readonly blocks: readonly Block[];
  /** Inserted in order before the blocks are written. The first block is then selected. */
  readonly inserts?: readonly Line[];
}

interface Made {
  readonly done: string;
  /** The sheet of the formula that it was made for. */
  readonly sheet: string;
  /** `after` ends with the table's labels, so that it cannot be undone once the cells have moved. */
  readonly written: Written;
}

/** Each may have to be read again after any edit. */
const MOST_KEPT = 10;

/** Oldest first. They outlive the view that made them, which a fix or a click replaces. */
const histories = new WeakMap<Workbook, Made[]>();

const historyOf = (workbook: Workbook): Made[] => histories.get(workbook) ?? [];

/** A button acts on what the user saw, so it must not act once the table has moved on. */
export function checkIsCurrent({ state: { subject } }: Tracker, input: ModelInput): void {
  if (subject?.kind !== "model" || subject.input !== input) {
    throw new Error("The model has just changed. Wait for the new answer, then try again.");
  }
}

/** The formula with another goal or caution. */
export async function settingBlock(
  workbook: Workbook,
  at: SheetCell,
  setting: Setting,
  value: number | string,
): Promise<Block> {
  // Rows may have moved since the formula was read, and its cell may now hold something else.
  const formulas = await workbook.formulas(at.sheet, MENTIONS_IVLFP);
  const current = formulas.find((formula) => isSameCell(formula, at));
  if (!current) throw new Error("The formula has moved. Select it and try again.");
  return { at, entries: [[{ formula: withSetting(current.formula, setting, value) }]] };
}

/** Gives a function that makes an edit, if the model is still as `input` has it. */
export function useEdit(
  { at }: ModelFormula,
  input: ModelInput,
): (prepare: () => Promise<Edit>) => void {
  const { workbook, tracker, act } = usePane();
  return (prepare) =>
    act(async () => {
      await tracker.reread();
      checkIsCurrent(tracker, input);
      const { done, blocks, inserts = [] } = await prepare();
      const written = await writeUndoably(workbook, blocks, inserts);
      // The formula may have moved from under the selection.
      if (inserts.length > 0) await workbook.select(firstCell(blocks[0].at));
      const after = [...written.after, ...(input.area ? await labelsOf(workbook, input.area) : [])];
      const made = { done, sheet: at.sheet, written: { ...written, after } };
      histories.set(workbook, [...historyOf(workbook), made].slice(-MOST_KEPT));
      await tracker.reread();
    });
}

async function lastStanding(workbook: Workbook, sheet: string): Promise<Made | null> {
  for (const made of [...historyOf(workbook)].reverse()) {
    if (made.sheet === sheet && (await canUndo(workbook, made.written))) return made;
  }
  return null;
}

/**
 * The last edit for a formula on this sheet that still stands. Undoing it, here or in the
 * spreadsheet, uncovers the one before.
 */
export function UndoBar({ sheet }: { sheet: string }): VNode | null {
  const { workbook, tracker, act } = usePane();
  const { outcome } = useWork(tracker.state.contents, () => lastStanding(workbook, sheet));
  const last = outcome?.state === "done" ? outcome.value : null;
  if (!last || !historyOf(workbook).includes(last)) return null;

  function forget(isGone: (made: Made) => boolean): Promise<void> {
    histories.set(
      workbook,
      historyOf(workbook).filter((made) => !isGone(made)),
    );
    return tracker.reread();
  }
  const takeBack = async (): Promise<void> => {
    // The cells may have changed since the bar was drawn.
    if (await canUndo(workbook, last.written)) await undo(workbook, last.written);
    await forget((made) => made === last);
  };
  const show = (): Promise<void> => workbook.select(firstCell(last.written.after[0].at));
  return (
    <div class="undo-bar">
      <p role="status">{last.done}</p>
      <button class="link" onClick={() => act(show)}>
        Show
      </button>
      <button class="link" onClick={() => act(takeBack)}>
        Undo
      </button>
      <button
        class="quiet square"
        aria-label="Keep the change"
        title="Keep the change"
        onClick={() => void forget((made) => made.sheet === sheet)}
      >
        <Icon name="close" />
      </button>
    </div>
  );
}
