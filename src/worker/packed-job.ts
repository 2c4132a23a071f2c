import type { JobName } from "../analyses/job";

/** What a run of cells holds. The shapes that introduce an argument or a row share the field. */
export enum Tag {
  Empty,
  Zero,
  /** These cells need not be equal: each has a value of its own. */
  Numbers,
  Text,
  False,
  True,
  Error,
  /** The next `count` cells are one row of the current range. */
  Row,
  /** The next argument is a range of `count` rows. */
  Range,
}

export const TAG_BITS = 4;
export const TAG_MASK = (1 << TAG_BITS) - 1;

/**
 * A job's arguments as runs of like cells, so that a mostly empty range is small. It loses
 * nothing: equal packings are equal arguments, which makes a packing its own cache key.
 */
export interface PackedJob {
  readonly name: JobName;
  readonly address: string | null;
  /** `count << TAG_BITS | tag`, for each run. */
  readonly runs: Uint32Array;
  /** In the order of the runs: each number but 0, and the length of each text or error code. */
  readonly values: Float64Array;
  /** The texts and error codes, end to end. */
  readonly text: string;
  /** Hashes only find candidates; `sameJob` decides. */
  readonly modelHash: number;
  readonly argumentsHash: number;
}

function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}

export function sameJob(a: PackedJob, b: PackedJob): boolean {
  return (
    a.name === b.name &&
    a.address === b.address &&
    a.text === b.text &&
    sameNumbers(a.runs, b.runs) &&
    sameNumbers(a.values, b.values)
  );
}

export function packedBytes(job: PackedJob): number {
  return job.runs.byteLength + job.values.byteLength + 2 * job.text.length;
}
