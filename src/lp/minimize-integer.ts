/**
 * min cost · x + offset  over a program with integer columns, on any engine.
 *
 * A short search on the warm LP settles small programs. Otherwise the best point so far tightens
 * each big M, and the search starts again, handing nodes to the engine's own branch and cut.
 * Where that is known to err, its verdict is checked: by the plain tree if that is quick, and else
 * by a second run with its presolve switched.
 */
import { BestPoint } from "./best-point";
import { presolve, tightenByLp, type Presolved } from "./big-m";
import { Tree, type Delegate } from "./branch-and-bound";
import { DenseLp } from "./dense-lp";
import {
  checkDeadline,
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
/** With no value to beat and no rough gap, a tree seldom finishes, and gets this share of its nodes. */
const BLIND_SHARE = 0.05;
const ROUGH_GAP = 1e-3;
/** Enough for the engine's heuristics to find a good point, where its proofs cannot be trusted. */
const HEURISTIC_NODES = 200;
/** The engine stops after this share of the time that is left, so that its last point can be checked. */
const ENGINE_TIME_SHARE = 0.98;
/** A second opinion that finds nothing within so many nodes gives up. */
const SECOND_OPINION_NODES = 10_000;
/** One that stops after this share of the time that was left has run out of time instead. */
const LATE_SHARE = 0.9;

function engineDelegate(
  { integerColumns }: Presolved,
  best: BestPoint,
  { engine: { minimizeInteger }, careful, deadline: end }: LpSource,
  hints: Pick<IntegerTask, "nodeLimit" | "expectsNone">,
  isSwitched = false,
): Delegate | undefined {
  const now = performance.now();
  const settings = {
    deadline: now + ENGINE_TIME_SHARE * (end - now),
    careful: careful !== isSwitched,
  };
  // Half the gap is the engine's, and half is for what rounding its point may cost.
  const task = { ...best.task, ...hints, relativeGap: best.task.relativeGap / 2 };
  return (
    minimizeInteger &&
    ((relaxation) =>
      minimizeInteger(
        { ...relaxation, integerColumns },
        { ...task, cutoff: best.ceiling },
        settings,
      ))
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
    const x = engineDelegate(program, best, source, { nodeLimit: HEURISTIC_NODES })?.(program).x;
    if (x) best.offer(x);
  } catch (error) {
    if (!(error instanceof EngineTrouble)) throw error;
  }
}

/** How many nodes on this LP cost as much as one run of the engine's branch and cut. */
function nodesBeforeEngine(lp: Lp, program: Presolved, best: BestPoint, source: LpSource): number {
  const { switches, integerColumns } = program;
  const isForEngine =
    source.engine.minimizeInteger && switches.length === 0 && integerColumns.length > FEW_INTEGERS;
  const dense = lp instanceof DenseLp ? lp.nodesPerEngineRun : 0;
  const share = best.value < Infinity || best.task.relativeGap > ROUGH_GAP ? 1 : BLIND_SHARE;
  return Math.max(isForEngine ? 1 : NODES_BEFORE_ENGINE, share * dense);
}

/** Whether the engine's verdict is that there is no point at all, or rests on integers that are not binary. */
function isDoubtful({ integerColumns, lower, upper }: Presolved, best: BestPoint): boolean {
  return best.value === Infinity || integerColumns.some((j) => upper[j] - lower[j] > 1);
}

/** Whether the engine, or the plain tree, finds a point that a finished search had ruled out. */
function isRefuted(
  lp: Lp,
  program: Presolved,
  best: BestPoint,
  source: LpSource,
  isSwitched: boolean,
): boolean {
  const { ceiling } = best;
  const { nodeLimit = SECOND_OPINION_NODES, expectsNone = best.x !== null } = best.task;
  const now = performance.now();
  const late = { ...source, deadline: now + LATE_SHARE * (source.deadline - now) };
  const delegate = engineDelegate(program, best, source, { nodeLimit, expectsNone }, isSwitched);
  if (!delegate) return false;
  try {
    // With a value to beat, the plain tree often finishes, and then no engine's word is needed.
    if (new Tree(lp, program, best).search(nodesBeforeEngine(lp, program, best, source)))
      return false;
    if (!new Tree(lp, program, best, delegate).search(nodeLimit)) checkDeadline(late);
  } catch (error) {
    if (!(error instanceof EngineTrouble)) throw error;
  }
  return best.value < ceiling;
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
    bound: finished ? best.provenBound : Math.max(...trees.map(({ bound }) => bound)),
  });
  let tightLp: Lp | null = null;
  try {
    if (trees[0].search(nodesBeforeEngine(lp, program, best, source))) return result(true);

    let tight = tightenedFor(program, best, source);
    if (tight.switches.length > 0) {
      const before = best.x;
      guessPoint(tight, best, source);
      if (best.x !== before) tight = tightenedFor(tight, best, source);
    }
    if (tight.rows !== program.rows) tightLp = source.openDense(tight.relaxation, "bounds");
    for (let isSwitched = false; ; isSwitched = !isSwitched) {
      const delegate = engineDelegate(tight, best, source, {}, isSwitched);
      trees[1] = new Tree(tightLp ?? lp, tight, best, delegate);
      if (!trees[1].search(task.nodeLimit ?? Infinity)) return result(false);
      // If time runs out in the check, the unchecked bound must not be reported.
      trees.pop();
      if (!isDoubtful(tight, best) || !isRefuted(tightLp ?? lp, tight, best, source, !isSwitched))
        return result(true);
    }
  } catch (error) {
    if (error instanceof TimeUp) return result(false);
    throw error;
  } finally {
    if (tightLp) source.close(tightLp);
  }
}
