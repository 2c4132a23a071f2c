import { JobMap } from "./job-map";
import type { JobOutcome } from "./messages";
import { packedBytes, type PackedJob } from "./packed-job";

/** Room for a large workbook's formulas. Memory is level from then on, however small they are. */
const MOST_ENTRIES = 2_000;
/** Roughly what the objects around an entry take. */
const ENTRY_BYTES = 2_000;

interface Entry {
  readonly job: PackedJob;
  readonly outcome: JobOutcome;
  readonly bytes: number;
}

function estimateBytes(data: unknown): number {
  if (typeof data === "string") return 24 + 2 * data.length;
  if (typeof data !== "object" || data === null) return 16;
  let bytes = 32;
  for (const part of Array.isArray(data) ? data : Object.values(data)) bytes += estimateBytes(part);
  return bytes;
}

/** The most recently used outcomes that fit in a budget of memory. */
export class OutcomeCache {
  private readonly entries = new JobMap<Entry>();
  private readonly oldestFirst = new Set<Entry>();
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  get(job: PackedJob): JobOutcome | undefined {
    const entry = this.entries.find(job);
    if (!entry) return undefined;
    this.oldestFirst.delete(entry);
    this.oldestFirst.add(entry);
    return entry.outcome;
  }

  add(job: PackedJob, outcome: JobOutcome): void {
    const entry = { job, outcome, bytes: ENTRY_BYTES + packedBytes(job) + estimateBytes(outcome) };
    if (entry.bytes > this.maxBytes) return;
    this.entries.add(entry);
    this.oldestFirst.add(entry);
    this.bytes += entry.bytes;
    for (const oldest of this.oldestFirst) {
      if (this.bytes <= this.maxBytes && this.oldestFirst.size <= MOST_ENTRIES) break;
      this.entries.remove(oldest);
      this.oldestFirst.delete(oldest);
      this.bytes -= oldest.bytes;
    }
  }
}
