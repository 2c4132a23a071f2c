import type { FailureData } from "../sheet/failure";
import type { JobName, JobResult, Progress } from "../sheet/jobs/job";
import type { PackedJob } from "./packed-job";

export type JobOutcome =
  { readonly result: JobResult<JobName> } | { readonly failure: FailureData };

/** What a worker says. It takes one job at a time, once it is ready. */
export type WorkerMessage =
  | { readonly type: "ready"; readonly engine: string }
  | { readonly type: "progress"; readonly progress: Progress }
  | { readonly type: "done"; readonly outcome: JobOutcome }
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
