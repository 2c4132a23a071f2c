import { useLayoutEffect, useState } from "preact/hooks";
import type { Progress } from "../../analyses/analysis";
import type { RunOptions } from "../../analyses/job";

export type WorkState<Key, Value> = { readonly key: Key } & (
  | { readonly state: "done"; readonly value: Value }
  | { readonly state: "failed"; readonly error: unknown }
  | { readonly state: "cancelled" }
);

export interface Work<Key, Value> {
  /** The last outcome. While `isRunning`, it belongs to an earlier key. */
  readonly outcome: WorkState<Key, Value> | null;
  readonly isRunning: boolean;
  readonly progress: Progress | null;
  readonly cancel: () => void;
  readonly retry: () => void;
}

/** Runs the work anew for each key, and cancels it when the key changes or the view goes. */
export function useWork<Key, Value>(
  key: Key,
  work: (key: Key, options: RunOptions) => Promise<Value>,
): Work<Key, Value> {
  const [outcome, setOutcome] = useState<WorkState<Key, Value> | null>(null);
  const [progress, setProgress] = useState<Progress | null>(null);
  const isRunning = outcome === null || outcome.key !== key;

  useLayoutEffect(() => {
    if (!isRunning) return;
    const controller = new AbortController();
    const { signal } = controller;
    setProgress(null);
    work(key, { signal, onProgress: (now) => signal.aborted || setProgress(now) }).then(
      (value) => signal.aborted || setOutcome({ key, state: "done", value }),
      (error: unknown) => signal.aborted || setOutcome({ key, state: "failed", error }),
    );
    return () => controller.abort();
  }, [key, isRunning]);

  return {
    outcome,
    isRunning,
    progress,
    cancel: () => setOutcome({ key, state: "cancelled" }),
    retry: () => setOutcome(null),
  };
}
