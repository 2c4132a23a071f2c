import type { Engine } from "../lp/engine";
import type { Fallback } from "../lp/load-engine";
import { occurringCases } from "../solver/analyses/cases";
import { RecentSolves } from "../solver/recent-solves";
import { labelsAt } from "../table/read/locate-cell";
import { alternativesCells, nextBest } from "./alternatives";
import { arithmeticCells } from "./arithmetic";
import type { Job, JobArguments, JobName, Progress } from "./job";
import type { JobResult } from "./runner";
import { driversCells, influencesOf } from "./drivers";
import { frontierCells } from "./frontier";
import { withTable, type Context } from "./context";
import { convertCells } from "./convert";
import { describe } from "./describe";
import { limitsCells, pricesOf } from "./prices";
import { firmness, rangeCells } from "./ranges";
import { outlook, simulationCells } from "./simulate";
import { evaluateCells, solveCells } from "./solve";
import { sweepCells } from "./sweep";
import { explanation } from "../sentences/explanation";
import { TIME_LIMIT_SECONDS } from "../grid/size-limits";

export interface JobOptions {
  readonly engine: Engine;
  readonly fallback?: Fallback | null;
  readonly onProgress?: (progress: Progress) => void;
  /** Told, as the job ends, if more time might have given another outcome. */
  readonly onTimeUp?: () => void;
  readonly timeLimitSeconds?: number;
}

const JOBS: { [Name in JobName]: (args: JobArguments[Name], context: Context) => JobResult<Name> } =
  {
    solve: solveCells,
    evaluate: evaluateCells,
    convert: convertCells,
    frontier: frontierCells,
    sweep: sweepCells,
    limits: limitsCells,
    drivers: driversCells,
    ranges: (args, context) => rangeCells(firmness(args, context)),
    alternatives: alternativesCells,
    simulate: (args, context) => simulationCells(outlook(args, context)),
    explain: (args, context) => explanation(describe(args, context)).map((sentence) => [sentence]),
    add: ([a, b]) => arithmeticCells("add", a, b),
    sub: ([a, b]) => arithmeticCells("sub", a, b),
    mul: ([a, b]) => arithmeticCells("mul", a, b),
    div: ([a, b]) => arithmeticCells("div", a, b),
    compare: ([a, b]) => arithmeticCells("compare", a, b),
    describe,
    prices: pricesOf,
    influences: influencesOf,
    cases: ([grid, goal], context) =>
      withTable(grid, goal, context, ({ model }) => occurringCases(model, context.resources)),
    labels: ([grid, goal, row, column], { address }) =>
      labelsAt(grid, { goal, address }, { row, column }),
    firmness,
    nextBest,
    outlook,
  };

/** An engine keeps time by its own clock, so it may stop a moment before the deadline. */
const CLOCK_SLACK_MS = 100;

const recentByEngine = new WeakMap<Engine, RecentSolves>();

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
  let isUnproven = false;
  try {
    return JOBS[job.name](job.args, {
      address: job.address ?? null,
      resources,
      timeLimitSeconds,
      fallback: options.fallback ?? null,
      onShare: (done, ranges) =>
        onProgress?.({ share: (share = done), gap: null, ...(ranges && { ranges }) }),
      solve(model, caution) {
        const solution = recent.solve(model, caution, resources);
        isUnproven ||= solution.gap !== null;
        return solution;
      },
    });
  } finally {
    if (isUnproven || performance.now() > resources.deadline - CLOCK_SLACK_MS) onTimeUp?.();
  }
}
