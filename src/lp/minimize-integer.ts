/**
 * min cost · x + offset  over a program with integer columns, on any engine.
 *
 * A short search on the warm LP settles small programs. Otherwise the best point so far tightens
 * each big M, and the search starts again, handing nodes to the engine's own branch and cut.
 */
import { BestPoint } from "./best-point";
import { presolve, tightenByLp, type Presolved } from "./big-m";
import { Tree, type Delegate } from "./branch-and-bound";
import {
  EngineTrouble,
  TimeUp,
  type IntegerResult,
  type IntegerTask,
  type Lp,
  type LpSource,
  type Row,
} from "./engine";
import { BOUND_MARGIN } from "./tolerances";
import { toSparse } from "./vectors";

/** An engine's own branch and cut takes about as long to start as this many small warm LPs. */
const NODES_BEFORE_ENGINE = 150;
/** With more integers than this, so few nodes seldom finish, and only the root is tried. */
const FEW_INTEGERS = 30;
/** Enough for the engine's heuristics to find a good point, where its proofs cannot be trusted. */
const HEURISTIC_NODES = 200;
/** The engine stops after this share of the time that is left, so that its last point can be checked. */
const ENGINE_TIME_SHARE = 0.98;

function engineDelegate(
  program: Presolved,
  best: BestPoint,
  source: LpSource,
  nodeLimit?: number,
): Delegate | undefined {
  const { minimizeInteger } = source.engine;
  const { integerColumns } = program;
  return (
    minimizeInteger &&
    ((relaxation) => {
      const now = performance.now();
      const deadline = now + ENGINE_TIME_SHARE * (source.deadline - now);
      // Half the gap is the engine's, and half is for what rounding its point may cost.
      const relativeGap = best.task.relativeGap / 2;
      return minimizeInteger(
        { ...relaxation, integerColumns },
        { ...best.task, cutoff: best.ceiling, relativeGap, nodeLimit },
        { deadline, careful: source.careful },
      );
    })
  );
}

/** cost · x + offset <= the best value, a little widened; none while there is nothing to beat. */
function cutoffRows({ task, value }: BestPoint): Row[] {
  const limit = value - task.offset;
  const upper = limit + BOUND_MARGIN.absolute * (1 + Math.abs(limit));
  return value < Infinity ? [{ ...toSparse(task.cost), lower: -Infinity, upper }] : [];
}

/** The program with each M as small as the points that beat the best allow. */
function tightenedFor(program: Presolved, best: BestPoint, source: LpSource): Presolved {
  const wanted = { cost: best.task.cost, cutoffRows: cutoffRows(best) };
  const tight = presolve(program, wanted);
  if (tight.switches.length === 0) return tight;
  const { relaxation } = tight;
  const lp = source.open({ ...relaxation, rows: [...relaxation.rows, ...wanted.cutoffRows] });
  try {
    return tightenByLp(tight, lp);
  } finally {
    source.close(lp);
  }
}

/** Lets the engine look for a point with the loose Ms in place. Only its point is used. */
function guessPoint(program: Presolved, best: BestPoint, source: LpSource): void {
  try {
    const x = engineDelegate(program, best, source, HEURISTIC_NODES)?.(program).x;
    if (x) best.offer(x);
  } catch (error) {
    if (!(error instanceof EngineTrouble)) throw error;
  }
}

/** `lp` holds the program's relaxation, which must be bounded, and is left as it was found. */
export function minimizeInteger(
  lp: Lp,
  program: Presolved,
  task: IntegerTask,
  source: LpSource,
): IntegerResult {
  const best = new BestPoint(program, task, source);
  const trees = [new Tree(lp, program, best)];
  const result = (finished: boolean): IntegerResult => ({
    x: best.x,
    finished,
    bound: Math.max(...trees.map(({ bound }) => bound)),
  });
  let tightLp: Lp | null = null;
  try {
    const isForEngine =
      source.engine.minimizeInteger &&
      program.switches.length === 0 &&
      program.integerColumns.length > FEW_INTEGERS;
    if (trees[0].search(isForEngine ? 1 : NODES_BEFORE_ENGINE)) return result(true);

    let tight = tightenedFor(program, best, source);
    if (tight.switches.length > 0) {
      const before = best.x;
      guessPoint(tight, best, source);
      if (best.x !== before) tight = tightenedFor(tight, best, source);
    }
    if (tight.rows !== program.rows) tightLp = source.open(tight.relaxation);
    const delegate = engineDelegate(tight, best, source, task.nodeLimit);
    trees.push(new Tree(tightLp ?? lp, tight, best, delegate));
    return result(trees[1].search(task.nodeLimit ?? Infinity));
  } catch (error) {
    if (error instanceof TimeUp) return result(false);
    throw error;
  } finally {
    if (tightLp) source.close(tightLp);
  }
}
