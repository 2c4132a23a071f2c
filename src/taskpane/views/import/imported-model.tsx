/** What the pane adds for a table that was imported from the user's own formulas. */
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Solved } from "../../../sentences/description";
import { reasonOf } from "../../../worker/messages";
import { importedFrom, importStatus, planEntries, type ImportStatus } from "../../formula/imports";
import type { ModelInput } from "../../formula/read-input";
import {
  blocksOf,
  canRestore,
  comparisonSentences,
  isBestPlan,
  putPlan,
  restorePlan,
} from "../../sheet-plan";
import { areaOfBlock } from "../../undoable";
import type { Block, Contents } from "../../workbook";
import { usePane, type Answer } from "../context";
import { checkIsCurrent } from "../edits";
import { Notice } from "../parts";
import { useWork, type Work } from "../use-work";
import { pause } from "./pause";

type Current = Extract<ImportStatus, { kind: "current" }>;

/** One trace of a sheet serves every view, until the next edit. */
const statuses = new WeakMap<Contents, Map<string, Promise<ImportStatus | null>>>();

function statusOf(contents: Contents, sheet: string): Promise<ImportStatus | null> {
  if (!statuses.has(contents)) statuses.set(contents, new Map());
  const bySheet = statuses.get(contents)!;
  if (!bySheet.has(sheet)) bySheet.set(sheet, importStatus(contents, sheet));
  return bySheet.get(sheet)!;
}

function useStatus({ area }: ModelInput): Work<unknown, ImportStatus | null> {
  const sheet = area?.sheet;
  const { contents } = usePane().tracker.state;
  const key = useMemo(() => ({ contents, sheet }), [contents, sheet]);
  return useWork(key, async (_, { signal }) => {
    if (sheet === undefined || (await importedFrom(contents, sheet)) === null) return null;
    await pause(signal);
    return statusOf(contents, sheet);
  });
}

export function ImportNotes({ notes }: { notes: readonly string[] }): VNode | null {
  if (notes.length === 0) return null;
  return (
    <Notice tone="info">
      {notes.map((note) => (
        <p>{note}</p>
      ))}
    </Notice>
  );
}

/** Stands above the answer or the failure, as either is then about a model that is no more. */
export function ImportWarning({ input }: { input: ModelInput }): VNode | null {
  const { tracker, openImport } = usePane();
  const { outcome } = useStatus(input);
  if (outcome?.state === "failed") {
    return (
      <Notice tone="warning">
        <p>The pane could not check this table against its formulas: {reasonOf(outcome.error)}</p>
        <button onClick={() => void tracker.reread()}>Try again</button>
      </Notice>
    );
  }
  const status = outcome?.state === "done" ? outcome.value : null;
  if (status?.kind !== "changed") return null;
  return (
    <Notice tone="warning">
      <h3>The imported table is out of date</h3>
      <p>{status.reason}</p>
      <button onClick={() => openImport(status.setUp)}>Import again…</button>
    </Notice>
  );
}

const namesOf = ({ table }: Solved): string[] => table.statement.variables.map(({ name }) => name);

/** The best plan in the changing cells; null if the table's variables are no longer theirs. */
function planBlocks({ variables }: Current, solved: Solved): Block[] | null {
  const entries = planEntries(variables, namesOf(solved), [...solved.solution.plan]);
  return entries && blocksOf(entries);
}

function Comparison({ status, answer }: { status: Current; answer: Answer }): VNode {
  const { workbook, tracker, locale, act } = usePane();
  const { solved, input } = answer;
  const blocks = useMemo(() => planBlocks(status, solved), [status, solved]);
  if (!blocks) {
    return (
      <p>
        The table's variables are no longer the changing cells of {status.setUp.sheet}, so its plan
        cannot be put there.
      </p>
    );
  }
  const present = new Map(status.variables.map(({ name }, at) => [name, status.present.plan[at]]));
  const own = { ...status.present, plan: namesOf(solved).map((name) => present.get(name)!) };

  async function put(): Promise<void> {
    await tracker.reread();
    checkIsCurrent(tracker, input);
    // Rows may have moved since the cells were found.
    const now = await statusOf(tracker.state.contents, input.area!.sheet);
    const target = now?.kind === "current" && planBlocks(now, solved);
    if (!target) throw new Error("Your sheet has just changed, so nothing was written.");
    await putPlan(workbook, target);
    await tracker.reread();
  }
  const restore = (): Promise<void> => restorePlan(workbook, blocks).then(() => tracker.reread());

  return (
    <>
      <p role="status">{comparisonSentences(solved, own, locale).join(" ")}</p>
      <div class="buttons">
        {!isBestPlan(solved, own) && (
          <button class="primary" onClick={() => act(put)}>
            Put this plan in my sheet
          </button>
        )}
        {canRestore(workbook, blocks) && <button onClick={() => act(restore)}>Restore</button>}
      </div>
      <button class="link" onClick={() => act(() => workbook.select(areaOfBlock(blocks[0])))}>
        Show the changing cells
      </button>
    </>
  );
}

/** The best plan beside the one in the user's sheet. */
export function ImportedPlan({ answer }: { answer: Answer }): VNode | null {
  const { outcome, isRunning } = useStatus(answer.input);
  const status = outcome?.state === "done" ? outcome.value : null;
  if (status?.kind !== "current") return null;
  return (
    <div class="outcome stack" aria-busy={isRunning}>
      <div class="card imported">
        <Comparison status={status} answer={answer} />
      </div>
      <ImportNotes notes={status.notes} />
    </div>
  );
}
