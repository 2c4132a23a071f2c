/** What the pane adds for a table that was imported from the user's own formulas. */
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import {
  hasNewNames,
  inputsLeftBehind,
  lostIn,
  spreadsIn,
  typedIn,
} from "../../../formula/view/decisions";
import type { Review } from "../../../formula/view/review";
import { formatAddress } from "../../../grid/address";
import { firstCell } from "../../../grid/areas";
import type { SheetCell } from "../../../grid/cells";
import { formatList } from "../../../grid/format";
import { reasonOf } from "../../../worker/messages";
import type { ModelSubject } from "../../find-subject";
import type { ModelInput } from "../../formula/read-input";
import {
  comparisonSentences,
  isBestPlan,
  plansOf,
  putBlocks,
  restoreBlocks,
} from "../../sheet-plan";
import { usePane, type Answer, type Pane } from "../context";
import { type Edit, useEdit } from "../edits";
import { Notice } from "../parts";
import { reviewOf, useReview } from "./use-review";

export function ImportNotes(props: { notes: readonly string[]; tone?: "warning" }): VNode | null {
  if (props.notes.length === 0) return null;
  return (
    <Notice tone={props.tone ?? "info"}>
      {props.notes.map((note) => (
        <p>{note}</p>
      ))}
    </Notice>
  );
}

export function SelectCell({ cell }: { cell: SheetCell }): VNode {
  const { workbook, act } = usePane();
  return (
    <button type="button" class="link" onClick={() => act(() => workbook.select(firstCell(cell)))}>
      Select {formatAddress(firstCell(cell))}
    </button>
  );
}

export function lossesOf({ comparison }: Review): string[] {
  const lost = comparison ? lostIn(comparison) : [];
  return lost.length > 0 ? [`Updating drops what was typed for ${formatList(lost)}.`] : [];
}

export async function updateTable({ workbook, tracker }: Pane, review: Review): Promise<void> {
  const revision = review.revision();
  await workbook.revise(revision);
  // The table's formula may have moved, and the pane finds it again from the table.
  if (revision.splices.length > 0) await workbook.select(firstCell(review.area));
  await tracker.showSelection();
}

/** A button acts on the workbook as it is now, which the view may lag behind. */
async function reviewNow({ tracker }: Pane, { area }: Review): Promise<Review> {
  await tracker.reread();
  const now = await reviewOf(tracker.state.contents, area);
  if (!now?.setUp) throw new Error("Your sheet has just changed, so nothing was written.");
  return now;
}

function editSetUp({ openImport }: Pane, { setUp, area, isDoubtful }: Review): void {
  openImport({ ...setUp!, table: area, isDoubtful });
}

function Update({ review, label, style }: { review: Review; label: string; style: string }): VNode {
  const pane = usePane();
  async function update(): Promise<void> {
    const now = await reviewNow(pane, review);
    if (now.comparison && !now.isDoubtful) await updateTable(pane, now);
    else editSetUp(pane, now);
  }
  return (
    <button class={style} onClick={() => pane.act(update)}>
      {label}
    </button>
  );
}

function Restore({ review }: { review: Review }): VNode | null {
  const pane = usePane();
  const subject = pane.tracker.state.subject as ModelSubject;
  const edit = useEdit(subject, subject.input);
  if (review.ownPlan.length === 0) return null;
  const restore = async (): Promise<Edit> => {
    const now = await reviewOf(pane.tracker.state.contents, review.area);
    return { done: "Your own plan is back.", blocks: restoreBlocks(now!) };
  };
  return (
    <button title="Put back what the changing cells first held" onClick={() => edit(restore)}>
      Restore
    </button>
  );
}

/** Stands above the answer or the failure, as either is then about a model that is no more. */
export function ImportWarning({ input }: { input: ModelInput }): VNode | null {
  const { tracker, locale } = usePane();
  const { outcome, review } = useReview(input.area);
  if (outcome?.state === "failed") {
    return (
      <Notice tone="warning">
        <p>The pane could not check this table against its formulas: {reasonOf(outcome.error)}</p>
        <button onClick={() => void tracker.reread()}>Try again</button>
      </Notice>
    );
  }
  if (!review?.differences.length) {
    const notes = review?.comparison ? inputsLeftBehind(review.comparison, locale) : [];
    return <ImportNotes tone="warning" notes={notes} />;
  }
  const isReady = review.comparison && !review.isDoubtful;
  return (
    <Notice tone="warning">
      <h3>The imported table is out of date</h3>
      {review.differences.map(({ text, cell }) => (
        <p>
          {text} {cell && <SelectCell cell={cell} />}
        </p>
      ))}
      {isReady && lossesOf(review).map((text) => <p>{text}</p>)}
      <div class="buttons">
        {review.setUp && (
          <Update
            review={review}
            style="primary"
            label={isReady ? "Update the table" : "Check the set-up…"}
          />
        )}
        <Restore review={review} />
      </div>
    </Notice>
  );
}

function BothPlans({ review, answer }: { review: Review; answer: Answer }): VNode {
  const { workbook, tracker, locale } = usePane();
  const { solved, input } = answer;
  const edit = useEdit(tracker.state.subject as ModelSubject, input);
  const plans = plansOf(review, solved);
  async function put(): Promise<Edit> {
    // Rows may have moved since the cells were found.
    const now = await reviewOf(tracker.state.contents, input.area);
    const blocks = now?.differences.length === 0 && (await putBlocks(workbook, now, solved));
    if (!blocks) throw new Error("Your sheet has just changed, so nothing was written.");
    return { done: "The plan is in your sheet.", blocks };
  }
  return (
    <>
      <p role="status">
        {plans
          ? comparisonSentences(solved, plans.own, locale).join(" ")
          : `The table's items are not the changing cells of ${review.setUp!.sheet}, so its plan cannot be put there.`}
      </p>
      <div class="buttons">
        {plans && !isBestPlan(solved, plans.own) && (
          <button class="primary" onClick={() => edit(put)}>
            Put this plan in my sheet
          </button>
        )}
        <Restore review={review} />
      </div>
    </>
  );
}

/** Null unless the table is up to date. */
function notesOn(
  review: Review,
  answer: Answer | undefined,
  locale: string,
): Record<"warnings" | "others", string[]> | null {
  const { comparison, differences } = review;
  if (!comparison || differences.length > 0) return null;
  const { fresh } = comparison;
  const typed = formatList(typedIn(comparison), locale);
  const spread = [...spreadsIn(comparison)].flatMap(([name, share]) => (share === 0 ? [] : name));
  const best = answer && plansOf(review, answer.solved)?.best;
  const own = typed ? [`Typed in the table, and not from your sheet: ${typed}.`] : [];
  return {
    warnings: best ? fresh.spreadChecks(spread, best) : [],
    others: [...own, ...fresh.notes, ...fresh.formulas.notes],
  };
}

/** The best plan beside the one in the user's sheet. Without an answer, only the ways back to that sheet. */
export function ImportedPlan({
  input,
  answer,
}: {
  input: ModelInput;
  answer?: Answer;
}): VNode | null {
  const pane = usePane();
  const { review, isRunning } = useReview(input.area);
  const notes = useMemo(() => review && notesOn(review, answer, pane.locale), [review, answer]);
  if (!review || !notes) return null;
  const comparison = review.comparison!;
  const show = (): Promise<void> =>
    pane.workbook.select(firstCell(comparison.fresh.variables[0].cell));
  return (
    <div class={answer ? "outcome stack" : "outcome page"} aria-busy={isRunning}>
      <ImportNotes tone="warning" notes={notes.warnings} />
      <div class="card imported">
        {answer ? <BothPlans review={review} answer={answer} /> : <Restore review={review} />}
        <div class="links">
          <button class="link" onClick={() => editSetUp(pane, review)}>
            Set-up and inputs…
          </button>
          <button class="link" onClick={() => pane.act(show)}>
            Show the changing cells
          </button>
          {hasNewNames(comparison) && (
            <Update review={review} style="link" label="Use my sheet's new names" />
          )}
        </div>
      </div>
      <ImportNotes notes={notes.others} />
    </div>
  );
}
