import type { Engine } from "../../lp/engine";
import { occurringCases } from "../../solver/analyses/cases";
import { RecentSolves } from "../../solver/recent-solves";
import { arithmeticCells } from "./arithmetic";
import type { Job, JobArguments, JobName, JobResult, Progress } from "./job";
import { driversCells, frontierCells } from "./analyses";
import { withTable, type Context } from "./context";
import { convertCells } from "./convert";
import { describe } from "./describe";
import { limitsCells, pricesOf } from "./prices";
import { evaluateCells, solveCells } from "./solve";
import { sweepCells } from "./sweep";
import { explanation } from "../sentences/explanation";
import { TIME_LIMIT_SECONDS } from "../limits";

export interface JobOptions {
  readonly engine: Engine;
  readonly onProgress?: (progress: Progress) => void;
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
    explain: (args, context) => explanation(describe(args, context)).map((sentence) => [sentence]),
    add: ([a, b]) => arithmeticCells("add", a, b),
    sub: ([a, b]) => arithmeticCells("sub", a, b),
    mul: ([a, b]) => arithmeticCells("mul", a, b),
    div: ([a, b]) => arithmeticCells("div", a, b),
    compare: ([a, b]) => arithmeticCells("compare", a, b),
    describe,
    prices: pricesOf,
    cases: ([grid, goal], context) =>
      withTable(grid, goal, context, ({ model }) => occurringCases(model, context.resources)),
  };

const recentByEngine = new WeakMap<Engine, RecentSolves>();

/** Runs one job to its end, on this thread. Throws a `Failure` where it has no result. */
export function runJob<Name extends JobName>(job: Job<Name>, options: JobOptions): JobResult<Name> {
  const { engine, onProgress, timeLimitSeconds = TIME_LIMIT_SECONDS } = options;
  const recent = recentByEngine.get(engine) ?? new RecentSolves();
  recentByEngine.set(engine, recent);
  let share: number | null = null;
  const resources = {
    engine,
    deadline: performance.now() + 1000 * timeLimitSeconds,
    // A gap of 100% or more tells a user nothing.
    onGap: (gap: number) => onProgress?.({ share, gap: gap < 1 ? gap : null }),
  };
  return JOBS[job.name](job.args, {
    address: job.address ?? null,
    resources,
    timeLimitSeconds,
    onShare: (done) => onProgress?.({ share: (share = done), gap: null }),
    solve: (model, caution) => recent.solve(model, caution, resources),
  });
}
