import type { VNode } from "preact";
import type { EstimateRange } from "../../../sentences/ranges";
import type { Solved } from "../../../sentences/description";
import {
  closestChanges,
  entryChanges,
  entrySentence,
  estimateName,
  isKnown,
  type Change,
} from "../../../sentences/ranges";
import { formatCount, formatList, formatNumber, formatPercent } from "../../../grid/format";
import { usePane, type Answer } from "../context";
import { Group } from "../parts";
import { useWork } from "../use-work";
import { Working } from "../working";

const DIGITS = 4;

const CONSEQUENCES = {
  overtaken: "",
  breaks: "The plan would then break a limit.",
  fails: "The model would then have no answer.",
};

function ChangeRow({ change }: { change: Change }): VNode {
  const { locale } = usePane();
  const { line, direction, by, share, beyond } = change;
  const consequence = CONSEQUENCES[beyond ?? "overtaken"];
  return (
    <li>
      <div class="spread">
        <span>
          {estimateName(line)} {direction}s by over <b>{formatNumber(by, locale, DIGITS)}</b>
        </span>
        {Number.isFinite(share) && (
          <span class="figure hint">
            {direction === "rise" ? "+" : "−"}
            {formatPercent(Number(share.toPrecision(2)), locale)}
          </span>
        )}
      </div>
      {consequence && <p class="hint">{consequence}</p>}
    </li>
  );
}

interface FindingsProps {
  readonly lines: readonly EstimateRange[];
  readonly solved: Solved;
  /** Whether more lines are to come, so that nothing follows from the lack of one. */
  readonly isPartial: boolean;
}

function Findings({ lines, solved, isPartial }: FindingsProps): VNode {
  const { locale } = usePane();
  const { plan } = solved.solution;
  const changes = closestChanges(lines, plan);
  const touchy = [...new Set(changes.filter(({ by }) => by === 0).map(({ line }) => line))];
  const entries = entryChanges(lines, plan).filter(
    (entry) => !isPartial || entry.changes.length > 0,
  );
  const unknown = lines.filter((line) => !isKnown(line)).length;
  return (
    <>
      {isPartial && (
        <p class="hint">From the first {formatCount(lines.length, "estimate", locale)}:</p>
      )}
      {unknown > 0 && (
        <p>
          No range was proven for {formatCount(unknown, "estimate", locale)}, so the plan may be
          less firm than it looks.
        </p>
      )}
      {touchy.length > 0 && (
        <p>
          The plan is finely balanced. The least move in{" "}
          {formatList(touchy.map(estimateName), locale, 3)} can change it.
        </p>
      )}
      {changes.length === 0 && unknown === 0 && !isPartial && (
        <p>No realistic figure for one estimate of what the plan uses would change it.</p>
      )}
      <Group
        title={touchy.length > 0 ? "It also changes if" : "The plan changes if"}
        items={changes.filter(({ by }) => by > 0)}
        row={(change) => <ChangeRow change={change} />}
      />
      <Group
        title="To bring in an unused item"
        items={entries}
        row={(entry) => <li>{entrySentence(entry, locale)}</li>}
      />
      <p class="hint">
        {changes[0]?.line.isInput ? "Inputs, then the nearest" : "Nearest"} first. One estimate
        moves at a time, its low and high together.
      </p>
    </>
  );
}

export function Firm({ answer }: { answer: Answer }): VNode {
  const { runner } = usePane();
  const work = useWork(answer, ({ input: { grid, goal, caution, address } }, options) =>
    runner.run({ name: "ranges:data", args: [grid, goal, caution], address }, options),
  );
  // The lines that are done show while the rest are sought, and stay if that is cancelled.
  const isUnfinished = work.isRunning || work.outcome?.state === "cancelled";
  const early = (isUnfinished && work.progress?.ranges) || [];
  const hidesLast = work.isRunning && early.length > 0;
  return (
    <>
      <Working work={hidesLast ? { ...work, outcome: null } : work} doing="Testing each estimate">
        {(lines, { solved }) => <Findings lines={lines} solved={solved} isPartial={false} />}
      </Working>
      {early.length > 0 && <Findings lines={early} solved={answer.solved} isPartial />}
    </>
  );
}
