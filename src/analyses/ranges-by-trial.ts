/**
 * RANGES where a move can change the reduction itself, as with rules and inputs. The moved model is
 * solved at a few sizes of move. Once a rival has won, its crossing is found by valuing the two
 * plans, and the model is solved again just short of that.
 */
import { Failure } from "../grid/failure";
import { brokenBy, intervalAt } from "../reduce/value";
import type { Leeway } from "../solver/analyses/ranges/field";
import type { Plan, Solution } from "../solver/model/model";
import { scoreOf } from "../solver/model/valuation";
import { Irreducible, type Statement } from "../statement/statement";
import { bestIf, type Trial } from "./with-model";

/** The moves that are tried, in sizes of the estimate. Past the last, it can move by any amount. */
const MOVES = [0.25, 4, 1000];
/** An end is bracketed to this share of itself. */
const PRECISION = 1e-4;
/** A rival that was not behind must lead by more than the share to which a score is proven. */
const LEAD = 1e-6;
/** One that was behind need only lead by more than its own rounding. */
const NOISE = 1e-9;
/** Where rival follows rival within this share of a figure, the plan shifts with the least move. */
const HAIR = 1e-3;

/** The least move up to `most` at which the test holds, as it does there. */
function firstWhere(holds: (by: number) => boolean, most: number, size: number): number {
  let [low, high] = [0, most];
  while (high - low > (PRECISION / 4) * high) {
    if (high < LEAD * size) return 0;
    const middle = low === 0 ? high / 8 : (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function leewayByTrial(
  trial: Trial,
  moved: (by: number) => Statement,
  { greatest: size, least }: { greatest: number; least: number },
): Leeway {
  const { table, best, caution, context } = trial;
  const { goal } = table.statement;
  /** Signed so that more is better. */
  const scoreAt = (by: number, plan: Plan): number | "breaks" | "fails" => {
    try {
      const statement = moved(by);
      if (brokenBy(statement, plan).length > 0) return "breaks";
      const interval = intervalAt(statement, plan);
      return interval ? (goal === "max" ? 1 : -1) * scoreOf(interval, goal, caution) : "fails";
    } catch (error) {
      if (error instanceof Irreducible) return "fails";
      throw error;
    }
  };
  const leadOf = (by: number, rival: Plan): number =>
    Number(scoreAt(by, rival)) - Number(scoreAt(by, best.plan));
  const overtakes = (by: number, { plan, ratio }: Solution): boolean =>
    leadOf(by, plan) >
    (leadOf(0, plan) < 0 ? NOISE : LEAD) * Math.max(Math.abs(ratio.low), Math.abs(ratio.high));

  let [low, high] = [0, Infinity];
  let beyond: Leeway["beyond"] = null;
  // How far short of `high` the next trial may be.
  let back = Infinity;
  while (high === Infinity ? low < size * MOVES.at(-1)! : high - low > PRECISION * high) {
    if (performance.now() > context.resources.deadline) return { by: "unknown", beyond: null };
    if (high < LEAD * size) return { by: 0, beyond };
    // Halfway comes first, as other plans may lead long before the crossing that was found.
    const bracketed: number = low < high / 2 ? high / 2 : Math.max(high - back, (low + high) / 2);
    const by = high === Infinity ? size * MOVES.find((move) => size * move > low)! : bracketed;
    const own = scoreAt(by, best.plan);
    if (typeof own === "string") {
      high = firstWhere((each) => typeof scoreAt(each, best.plan) === "string", by, size);
      beyond = scoreAt(high, best.plan) === "fails" ? "fails" : own;
      back = 0.9 * PRECISION * high;
      continue;
    }
    const rival = bestIf(table, moved(by), caution, context);
    if (rival instanceof Failure) {
      if (["time-limit", "numerical"].includes(rival.kind)) return { by: "unknown", beyond: null };
      [high, beyond, back] = [by, "fails", Infinity];
    } else if (overtakes(by, rival)) {
      if (by < HAIR * least && beyond === "overtaken") return { by: 0, beyond: "overtaken" };
      high = firstWhere((each) => leadOf(each, rival.plan) > 0, by, size);
      // A rival that hugs a moving limit is only feasible this far out, and shows no crossing.
      back = high < by * (1 - 10 * PRECISION) ? 0.9 * PRECISION * high : 8 * back;
      beyond = "overtaken";
    } else low = by;
  }
  return { by: high === Infinity ? "any" : Number(high.toPrecision(4)), beyond };
}
