/** What the search for a range works with, and what it gives. */
import { Unsolvable } from "../../model/diagnosis";
import type { Interval } from "../../model/interval";
import type { Model, Plan, Solution } from "../../model/model";
import type { Movement } from "./movement";
import type { Contender, ScoreLine } from "./race";

/** An end is bracketed to this share of itself, which settles its fourth digit. */
export const PRECISION = 1e-5;

/** How far an estimate can move in one direction while the plan stays best. */
export interface Leeway {
  /** To four digits. "unknown" where it was not found in time. */
  readonly by: number | "any" | "unknown";
  /** What happens past that: a better plan, a limit that this plan breaks, or no answer at all. */
  readonly beyond: "overtaken" | "breaks" | "fails" | null;
}

export interface Scale {
  /** The estimate's own size, above 0. */
  readonly estimate: number;
  /** The largest of its quantity's figures and of that quantity's total at the plan. */
  readonly quantity: number;
}

export interface Trial {
  readonly outcome: Solution | Unsolvable;
  /** The other feasible plans that the solve came across. */
  readonly met?: () => Plan[];
}

/** What the search for each leeway of one model shares. */
export interface Field {
  readonly model: Model;
  readonly best: Solution;
  readonly caution: number;
  /** Feasible plans of the model as typed. */
  readonly rivals: readonly Contender[];
  /** Solves `movedModel` for these arguments. */
  readonly solveMoved: (movement: Movement, by: number, span?: Interval) => Trial;
  /** One LP: the plan that lies furthest along a gradient of the moved totals, if that is cheap. */
  readonly furthest: (movement: Movement, by: number, gradient: number[]) => Plan | null;
  /** A guess at what a unit of each variable takes off the score, from the first `gradient` given. */
  readonly losses: (gradient: number[]) => ArrayLike<number>;
  /** `kinkLeaders` for a span in which the best plan's score gains steadily. Null if that failed. */
  readonly kinkLeaders: (movement: Movement, span: Interval, line: ScoreLine) => Plan[] | null;
  readonly onRival: (rival: Contender) => void;
}

/** The plans that a solve puts forward against the best one. */
export function witnessesOf(outcome: Trial["outcome"]): Plan[] {
  if (!(outcome instanceof Unsolvable)) return [outcome.plan];
  const { diagnosis } = outcome;
  if (diagnosis.kind === "denominator-zero") return diagnosis.witnesses.map(({ plan }) => plan);
  return diagnosis.kind === "ends-cross" ? [diagnosis.plan] : [];
}

export function ranOutOfTime(outcome: Trial["outcome"]): boolean {
  return outcome instanceof Unsolvable
    ? outcome.diagnosis.kind === "time-limit"
    : outcome.gap !== null;
}
