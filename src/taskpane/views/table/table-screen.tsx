// The screen of roles stays as the table goes from refused to solved, so it has its own work.
import type { VNode } from "preact";
import type { Failed, Solved } from "../../../sentences/description";
import { readingSentences } from "../../../sentences/reading";
import { outcomeSentence } from "../../../sentences/result";
import type { Review } from "../../../table/review";
import type { ModelSubject } from "../../find-subject";
import type { ModelInput } from "../../formula/read-input";
import { usePane } from "../context";
import { Notice } from "../parts";
import { useWork, type Work } from "../use-work";
import { Warnings } from "../warnings";
import { Working } from "../working";
import { Roles } from "./roles";

export function useTableReview(input: ModelInput): Work<ModelInput, Review> {
  const { runner } = usePane();
  return useWork(input, ({ grid, goal, address }, options) =>
    runner.run({ name: "check:data", args: [grid, goal], address }, options),
  );
}

interface Props {
  readonly subject: ModelSubject;
  /** What solving the table gave, once that is known. */
  readonly outcome: Failed | Solved | null;
  readonly onClose: () => void;
}

export function TableScreen({ subject, outcome, onClose }: Props): VNode {
  const { locale } = usePane();
  const work = useTableReview(subject.input);
  const isSolved = outcome?.failure === null;
  return (
    <>
      <Working work={work} doing="Reading the table">
        {(review, input) => (
          <div class="page table-screen">
            <h2>Your table, as read</h2>
            <Warnings formula={subject} input={input} warnings={review.findings} isFolded />
            {outcome?.failure && review.findings[0]?.severity !== "refusal" && (
              <Notice tone="error">
                <p>{outcome.failure.problem}</p>
              </Notice>
            )}
            <Roles formula={subject} input={input} review={review} />
            {outcome?.table && (
              <details>
                <summary>In words</summary>
                <ul class="sentences">
                  {readingSentences(outcome.table, locale).map((sentence) => (
                    <li>{sentence}</li>
                  ))}
                </ul>
              </details>
            )}
          </div>
        )}
      </Working>
      <div class="share">
        {isSolved && <p role="status">{outcomeSentence(outcome, locale)}</p>}
        <button class={isSolved ? "primary" : ""} onClick={onClose}>
          {isSolved ? "Show the answer" : "Back"}
        </button>
      </div>
    </>
  );
}
