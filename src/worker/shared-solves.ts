/** A worker remembers its recent solves. This is what the pool knows about them. */
import type { PackedJob } from "./packed-job";

const REMEMBERED_MODELS = 16;

/** Jobs that are one solve and little more. Asking the catalogue would load the solver at start-up. */
const ONE_SOLVE = /^(convert|drivers|explain|limits|simulate|solve|totals)\b/;

/** Jobs of one solve are best run in turn: the second is then quick, and both tell of the same plan. */
export function needsSameSolve(a: PackedJob, b: PackedJob): boolean {
  return a.argumentsHash === b.argumentsHash && ONE_SOLVE.test(a.name) && ONE_SOLVE.test(b.name);
}

/** The models that one worker was last given. */
export class RecentModels {
  private hashes: number[] = [];

  has({ modelHash }: PackedJob): boolean {
    return this.hashes.includes(modelHash);
  }

  add({ modelHash }: PackedJob): void {
    const others = this.hashes.filter((hash) => hash !== modelHash);
    this.hashes = [modelHash, ...others].slice(0, REMEMBERED_MODELS);
  }
}
