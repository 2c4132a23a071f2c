import type { Fallback } from "../lp/load-engine";
import type { FailureData } from "../grid/failure";
import type { Progress } from "../analyses/analysis";
import type { JobName, JobResult } from "../analyses/job";
import type { PackedJob } from "./packed-job";

export type JobOutcome =
  { readonly result: JobResult<JobName> } | { readonly failure: FailureData };

/** What a worker says. It takes one job at a time, once it is ready. */
export type WorkerMessage =
  | { readonly type: "ready"; readonly fallback: Fallback | null }
  | { readonly type: "progress"; readonly progress: Progress }
  /** An outcome that ran out of time says more about the moment than about the input. */
  | { readonly type: "done"; readonly outcome: JobOutcome; readonly ranOutOfTime: boolean }
  /** The worker met an exception that is no `Failure`, or has died, and cannot be used again. */
  | { readonly type: "broken"; readonly reason: string };

export interface WorkerHandle {
  post(job: PackedJob): void;
  terminate(): void;
}

export type Spawn = (listener: (message: WorkerMessage) => void) => WorkerHandle;

export function brokenBy(error: unknown): WorkerMessage {
  return { type: "broken", reason: reasonOf(error) };
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
