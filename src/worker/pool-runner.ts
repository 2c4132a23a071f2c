import { Failure } from "../grid/failure";
import type { Progress } from "../analyses/analysis";
import type { Job, JobName, JobResult, Runner, RunOptions } from "../analyses/job";
import { JobMap } from "./job-map";
import type { JobOutcome, Spawn } from "./messages";
import { OutcomeCache } from "./outcome-cache";
import { pack } from "./pack";
import type { PackedJob } from "./packed-job";
import { Pool, type Task } from "./pool";

const CACHE_BYTES = 32 * 1024 * 1024;
const MAX_WORKERS = 4;

interface Caller {
  readonly onProgress: RunOptions["onProgress"];
  readonly settle: (outcome: JobOutcome) => void;
}

/** One task, and all the identical calls that wait for it. */
interface SharedTask extends Task {
  readonly callers: Set<Caller>;
  progress: Progress | null;
}

/** A failure met outside the job itself, in the form that the job would have given it. */
function outcomeOf(name: JobName, failure: Failure): JobOutcome {
  if (name === "explain:data") return { result: { failure: failure.toData(), table: null } };
  if (name === "explain") return { result: [[failure.problem], [failure.fix]] };
  return { failure: failure.toData() };
}

/** Each caller gets a copy of its own, so that none can change what the next one sees. */
function deliver(outcome: JobOutcome): unknown {
  if ("failure" in outcome) throw Failure.fromData(structuredClone(outcome.failure));
  const { result } = outcome;
  // Rows of cells are copied several times faster by hand.
  const isCells = Array.isArray(result) && result.every((row) => Array.isArray(row));
  return isCells ? result.map((row) => row.slice()) : structuredClone(result);
}

/** Runs each distinct input once: identical calls share a task, and later ones its outcome. */
export class PoolRunner implements Runner {
  private readonly pool: Pool;
  private readonly cache: OutcomeCache;
  private readonly tasks = new JobMap<SharedTask>();

  constructor(spawn: Spawn, cores: number, cacheBytes = CACHE_BYTES) {
    this.pool = new Pool(spawn, Math.min(Math.max(cores, 1) + 1, MAX_WORKERS));
    this.cache = new OutcomeCache(cacheBytes);
  }

  async run<Name extends JobName>(
    job: Job<Name>,
    options: RunOptions = {},
  ): Promise<JobResult<Name>> {
    if (options.signal?.aborted) throw options.signal.reason;
    return deliver(await this.outcome(job, options)) as JobResult<Name>;
  }

  private outcome(job: Job, options: RunOptions): JobOutcome | Promise<JobOutcome> {
    let packed: PackedJob;
    try {
      packed = pack(job);
    } catch (error) {
      if (error instanceof Failure) return outcomeOf(job.name, error);
      throw error;
    }
    return this.cache.get(packed) ?? this.join(packed, options);
  }

  private join(job: PackedJob, { signal, onProgress }: RunOptions): Promise<JobOutcome> {
    return new Promise((resolve, reject) => {
      const existing = this.tasks.find(job);
      const task = existing ?? this.createTask(job);
      const leave = (): void => {
        task.callers.delete(caller);
        if (task.callers.size === 0) this.pool.abandon(task);
        reject(signal?.reason);
      };
      const settle = (outcome: JobOutcome): void => {
        signal?.removeEventListener("abort", leave);
        resolve(outcome);
      };
      const caller = { onProgress, settle };
      signal?.addEventListener("abort", leave, { once: true });
      task.callers.add(caller);
      task.abandonedAt = null;
      if (!existing) this.pool.submit(task);
      else if (task.progress) onProgress?.(task.progress);
    });
  }

  private createTask(job: PackedJob): SharedTask {
    const end = (outcome: JobOutcome): void => {
      this.tasks.remove(task);
      for (const caller of task.callers) caller.settle(outcome);
    };
    const task: SharedTask = {
      job,
      abandonedAt: null,
      callers: new Set(),
      progress: null,
      onProgress: (progress) => {
        task.progress = progress;
        for (const caller of task.callers) caller.onProgress?.(progress);
      },
      onOutcome: (outcome, ranOutOfTime) => {
        if (!ranOutOfTime) this.cache.add(job, outcome);
        end(outcome);
      },
      onWorkerFailure: (failure) => end(outcomeOf(job.name, failure)),
      onDropped: () => this.tasks.remove(task),
    };
    this.tasks.add(task);
    return task;
  }
}
