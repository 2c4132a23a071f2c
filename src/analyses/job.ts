/** A call of something in the catalogue, and how to ask for one. */
import type { Cells } from "../grid/cells";
import type { Argument, Progress } from "./analysis";
import type { CATALOGUE, FUNCTIONS } from "./catalogue";

type Catalogue = typeof CATALOGUE;
type InOrder<Names> = { -readonly [Place in keyof Names]: Argument<Names[Place]> };
type EntryOf<Name> = Catalogue[(Name extends `${infer Own}:data` ? Own : Name) & keyof Catalogue];

export type FunctionName = keyof typeof FUNCTIONS;

/** "ranges" gives the function's cells, and "ranges:data" what they are made from. */
export type JobName = FunctionName | `${keyof Catalogue}:data`;
export type JobArguments<Name extends JobName> = InOrder<EntryOf<Name>["parameters"]>;
export type JobResult<Name extends JobName> = Name extends FunctionName
  ? Cells
  : ReturnType<EntryOf<Name>["run"]>;

export interface Job<Name extends JobName = JobName> {
  readonly name: Name;
  readonly args: JobArguments<Name>;
  /** The address of the first argument, such as `Plan!B2:H7`, for messages. */
  readonly address?: string | null;
}

export interface RunOptions {
  /** Aborting rejects the call with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** Runs jobs off the main thread. Every call settles; one that fails rejects with a `Failure`. */
export interface Runner {
  run<Name extends JobName>(job: Job<Name>, options?: RunOptions): Promise<JobResult<Name>>;
}
