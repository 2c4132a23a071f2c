import { TIME_LIMIT_SECONDS } from "../grid/size-limits";
import type { Engine } from "../lp/engine";
import type { Fallback } from "../lp/load-engine";
import { hasCorners } from "../solver/corners/corner-model";
import { solveOverCorners } from "../solver/corners/search";
import { RecentSolves } from "../solver/recent-solves";
import type { Analysis, Arguments, Parameter, Progress } from "./analysis";
import { CATALOGUE } from "./catalogue";
import type { Job, JobName, JobResult } from "./job";

export interface JobOptions {
  readonly engine: Engine;
  readonly fallback?: Fallback | null;
  readonly onProgress?: (progress: Progress) => void;
  /** Told, as the job ends, if more time might have given another outcome. */
  readonly onTimeUp?: () => void;
  readonly timeLimitSeconds?: number;
}

/** An engine keeps time by its own clock, so it may stop a moment before the deadline. */
const CLOCK_SLACK_MS = 100;

const recentByEngine = new WeakMap<Engine, RecentSolves>();

function analysisOf(name: JobName): Analysis<readonly Parameter[], unknown> {
  return CATALOGUE[name.replace(":data", "") as keyof typeof CATALOGUE];
}

/** Runs one job to its end, on this thread. Throws a `Failure` where it has no result. */
export function runJob<Name extends JobName>(job: Job<Name>, options: JobOptions): JobResult<Name> {
  const { engine, onProgress, onTimeUp, timeLimitSeconds = TIME_LIMIT_SECONDS } = options;
  const recent = recentByEngine.get(engine) ?? new RecentSolves();
  recentByEngine.set(engine, recent);
  let share: number | null = null;
  const resources = {
    engine,
    deadline: performance.now() + 1000 * timeLimitSeconds,
    // A gap of 100% or more tells a user nothing.
    onGap: (gap: number) => onProgress?.({ share, gap: gap < 1 ? gap : null }),
  };
  const { parameters, run, toCells } = analysisOf(job.name);
  const args = Object.fromEntries(parameters.map((name, k) => [name, (job as Job).args[k]]));
  const isForCells = !job.name.endsWith(":data");
  let isUnproven = false;
  try {
    const data = run(args as Arguments<Parameter>, {
      address: job.address ?? null,
      isForCells,
      resources,
      timeLimitSeconds,
      fallback: options.fallback ?? null,
      onShare: (done, ranges) =>
        onProgress?.({ share: (share = done), gap: null, ...(ranges && { ranges }) }),
      solve(model, caution) {
        const solution = hasCorners(model)
          ? solveOverCorners(model, caution, resources)
          : recent.solve(model, caution, resources);
        isUnproven ||= solution.gap !== null;
        return solution;
      },
    });
    return (isForCells ? toCells!(data) : data) as JobResult<Name>;
  } finally {
    if (isUnproven || performance.now() > resources.deadline - CLOCK_SLACK_MS) onTimeUp?.();
  }
}
