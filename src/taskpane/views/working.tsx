import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { formatPercent } from "../../grid/format";
import { TIME_LIMIT_SECONDS } from "../../grid/size-limits";
import { reasonOf } from "../../worker/messages";
import { usePane } from "./context";
import { Notice } from "./parts";
import type { Work } from "./use-work";

const PROGRESS_AFTER_MS = 400;

/** Whether a condition has held for so long. Quick work should not flash a progress bar. */
export function useHasLasted(condition: boolean, milliseconds: number): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    setHasLasted(false);
    if (!condition) return;
    const timer = setTimeout(() => setHasLasted(true), milliseconds);
    return () => clearTimeout(timer);
  }, [condition]);
  return condition && hasLasted;
}

interface Props<Key, Value> {
  readonly work: Work<Key, Value>;
  /** What is going on, such as "Solving". */
  readonly doing: string;
  readonly children: (value: Value, key: Key) => ComponentChildren;
}

function ProgressRow<Key, Value>({ work, doing }: Omit<Props<Key, Value>, "children">): VNode {
  const { locale } = usePane();
  const { share = null, gap = null } = work.progress ?? {};
  return (
    <div class="progress">
      <div>
        <p role="status">{doing}…</p>
        <progress aria-label={doing} {...(share === null ? {} : { value: share })} />
        <p class="hint">
          {gap === null
            ? `The time limit is ${TIME_LIMIT_SECONDS} seconds.`
            : `The best plan so far is within about ${formatPercent(Number(gap.toPrecision(2)), locale)}.`}
        </p>
      </div>
      <button onClick={work.cancel}>Cancel</button>
    </div>
  );
}

function Stopped({ reason, retry }: { reason: string | null; retry: () => void }): VNode {
  const button = useRef<HTMLButtonElement>(null);
  // The Cancel button that had the focus is gone.
  useLayoutEffect(() => void (reason === null && button.current?.focus()), []);
  return (
    <Notice tone={reason === null ? "info" : "warning"}>
      <p>{reason ?? "Cancelled."}</p>
      <button ref={button} onClick={retry}>
        Try again
      </button>
    </Notice>
  );
}

/** A job's progress, failure or result. While the next one runs, the last result is greyed out. */
export function Working<Key, Value>({ work, doing, children }: Props<Key, Value>): VNode {
  const { outcome, isRunning } = work;
  const isSlow = useHasLasted(isRunning, PROGRESS_AFTER_MS);
  return (
    <>
      {isSlow && <ProgressRow work={work} doing={doing} />}
      {!isRunning && outcome && outcome.state !== "done" && (
        <Stopped
          reason={outcome.state === "failed" ? reasonOf(outcome.error) : null}
          retry={work.retry}
        />
      )}
      <div class="outcome" aria-busy={isRunning} inert={isSlow}>
        {outcome?.state === "done" && children(outcome.value, outcome.key)}
      </div>
    </>
  );
}
