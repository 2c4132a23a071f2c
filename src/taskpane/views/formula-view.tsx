import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { beyondSentence } from "../../files/find/beyond";
import { inputsLeftBehind } from "../../formula/view/decisions";
import { formatAddress } from "../../grid/address";

import type { Failed, Solved } from "../../sentences/description";
import type { Job } from "../../analyses/job";
import { fillingOf } from "../../templates/model-sheet";
import { firstCell } from "../../grid/areas";
import type { ModelSubject, StartSubject, Subject } from "../find-subject";
import { AnswerView } from "./answer";
import { CalculationNotice } from "./calculation-notice";
import { BeyondNotice, useBeyond } from "./beyond-notice";
import { usePane, type Answer } from "./context";
import { DateNotice, dateSentences, useDates } from "./date-notice";
import { UndoBar } from "./edits";
import { FailureView } from "./failure";
import { FillIn } from "./fill-in";
import { ImportedPlan, ImportWarning } from "./import/imported-model";
import { useReview } from "./import/use-review";
import { Icon, Notice } from "./parts";
import { AddScreen } from "./table/add-screen";
import type { Screen } from "./table/summary";
import { TableScreen } from "./table/table-screen";
import { useWork } from "./use-work";
import { Working } from "./working";

function ModelView({ subject }: { subject: ModelSubject }): VNode {
  const { runner, locale } = usePane();
  const lastSolved = useRef<Solved | null>(null);
  const work = useWork(subject.input, async (input, options): Promise<Failed | Answer> => {
    const { grid, goal, caution, address } = input;
    const job = { name: "explain:data", args: [grid, goal, caution], address } satisfies Job;
    const solved = await runner.run(job, options);
    if (solved.failure) return solved;
    const before = lastSolved.current;
    if (!options.signal?.aborted) lastSolved.current = solved;
    return { input, solved, before };
  });
  const beyond = useBeyond(subject);
  const dates = useDates(subject.input);
  const range = subject.input.area;
  const { review } = useReview(range);
  const doubts = [
    ...(beyond && range ? [beyondSentence(beyond, range, locale)] : []),
    ...(review?.differences.map(({ text }) => text) ?? []),
    ...(review?.comparison ? inputsLeftBehind(review.comparison, locale) : []),
    ...dateSentences(dates, locale),
  ];
  const [screen, open] = useState<Screen | null>(null);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => root.current?.closest(".ivlfp-pane")?.scrollTo(0, 0), [screen]);
  const last = !work.isRunning && work.outcome?.state === "done" ? work.outcome.value : null;
  const outcome = last && "solved" in last ? last.solved : last;
  return (
    <div class="model" ref={root}>
      {beyond && range && <BeyondNotice subject={subject} range={range} beyond={beyond} />}
      <ImportWarning input={subject.input} />
      <CalculationNotice />
      <DateNotice dates={dates} />
      {screen === "add" ? (
        <AddScreen subject={subject} onClose={() => open(null)} />
      ) : screen === "roles" ? (
        <TableScreen subject={subject} outcome={outcome} onClose={() => open(null)} />
      ) : (
        <Working work={work} doing="Solving">
          {(found, input) =>
            "solved" in found ? (
              <AnswerView subject={subject} answer={found} doubts={doubts} open={open} />
            ) : (
              <>
                <FailureView
                  formula={subject}
                  input={input}
                  {...found}
                  openRoles={() => open("roles")}
                />
                <ImportedPlan input={input} />
              </>
            )
          }
        </Working>
      )}
    </div>
  );
}

interface Props {
  readonly subject: Exclude<Subject, StartSubject>;
  readonly isPinned: boolean;
}

export function FormulaView({ subject, isPinned }: Props): VNode {
  const { tracker, workbook, act } = usePane();
  const cell = firstCell(subject.at);
  return (
    <>
      <div class="top-bar">
        <button class="quiet" onClick={() => tracker.showStart()}>
          <Icon name="back" />
          Start
        </button>
        <button
          class="quiet address"
          title="Select the formula"
          onClick={() => act(() => workbook.select(cell))}
        >
          {formatAddress(cell)}
        </button>
        <button
          class="quiet square"
          aria-label="Keep showing this model"
          title="Keep showing this model, wherever the selection goes"
          aria-pressed={isPinned}
          onClick={() => tracker.pin(!isPinned)}
        >
          <Icon name="pin" />
        </button>
      </div>
      <UndoBar sheet={cell.sheet} />
      {subject.kind === "model" &&
        (fillingOf(subject.input.grid) === "empty" ? (
          <FillIn grid={subject.input.grid} />
        ) : (
          <ModelView subject={subject} />
        ))}
      {subject.kind === "refused" && (
        <FailureView formula={subject} input={null} failure={subject.failure} table={null} />
      )}
      {subject.kind === "opaque" && (
        <div class="page">
          <h2>The pane cannot follow this formula</h2>
          <Notice tone="info">
            <p>
              The formula may well be right, but the pane cannot work out{" "}
              <code>{subject.argument}</code>.
            </p>
          </Notice>
          <p>Put that part in cells of its own, and let the formula refer to them.</p>
        </div>
      )}
    </>
  );
}
