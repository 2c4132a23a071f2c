/** What each job gives, and how to ask for one. */
import type { SignCase } from "../solver/model/model";
import type { Cells } from "../grid/cells";
import type { labelsAt } from "../table/read/locate-cell";
import type { EstimateRange, NextBest, Outlook } from "./decision-results";
import type { Description } from "../sentences/description";
import type { Influence } from "./drivers";
import type { Job, JobName, Progress } from "./job";
import type { Prices } from "./prices";

/** The jobs that give the pane and the Report plain data. The others are the functions. */
interface DataResults {
  /** A model that fails is described, not thrown. */
  describe: Description;
  /** The cases that some feasible plan is in. */
  cases: SignCase[];
  /** LIMITS, with the items held at a bound. */
  prices: Prices;
  /** DRIVERS, with the move of each end. */
  influences: Influence[];
  /** How SWEEP names the cell at a position in the range, if it can vary it. */
  labels: ReturnType<typeof labelsAt>;
  firmness: EstimateRange[];
  nextBest: NextBest;
  outlook: Outlook;
}

export type CellJobName = Exclude<JobName, keyof DataResults>;

export type JobResult<Name extends JobName> = Name extends keyof DataResults
  ? DataResults[Name]
  : Cells;

export interface RunOptions {
  /** Aborting rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Runs jobs off the main thread. Every call settles; one that fails rejects with a `Failure`. */
export interface Runner {
  run<Name extends JobName>(job: Job<Name>, options?: RunOptions): Promise<JobResult<Name>>;
}
