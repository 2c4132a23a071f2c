import type { Job, JobName, JobResult, Progress } from "../sheet/jobs/job";

export interface RunOptions {
  /** Aborting rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Runs jobs off the main thread. Every call settles; one that fails rejects with a `Failure`. */
export interface Runner {
  run<Name extends JobName>(job: Job<Name>, options?: RunOptions): Promise<JobResult<Name>>;
}
