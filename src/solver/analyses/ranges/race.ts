/**
 * Where a known plan y overtakes the best plan x* as an estimate moves. This needs no LP.
 *
 * Along the segment from x* to y the score gains t · (A / q1(t) + B / q2(t)), whose sign is linear
 * in t. So some plan between them is better only if y is, or if the first step towards y is.
 * Testing that step too finds the exact end of a range where the new optimum creeps along an edge.
 */
import { dotProduct } from "../../../lp/vectors";
import { DIVISIONS, signCase } from "../../model/interval";
import type { Model, Plan } from "../../model/model";
import { linearsOf, total } from "../../model/valuation";
import { amountIn, feasibleMoves, type Movement } from "./movement";

/** A lead counts above this share of the scores' terms; ten times what a solve can tell. */
const LEAD = 1e-9;
/** A lead that starts from a tie has begun once it has grown by this much. */
const ROUNDING_LEAD = 1e-14;
const HALVINGS = 50;

/** A plan with its four totals before any move. */
export interface Contender {
  readonly plan: Plan;
  readonly totals: readonly number[];
  /** The larger sum of the numerator's terms' sizes, against which a lead is measured. */
  readonly size: number;
}

export function contenderOf({ objective }: Model, plan: Plan): Contender {
  const linears = linearsOf(objective);
  const sizes = linears
    .slice(0, 2)
    .map(({ coefficients, constant }) =>
      plan.reduce((sum, x, j) => sum + Math.abs(x * coefficients[j]), Math.abs(constant)),
    );
  return { plan, totals: linears.map((linear) => total(linear, plan)), size: Math.max(...sizes) };
}

/** Whether the plans between two are plans too. */
export function canMix({ variables }: Model, a: Plan, b: Plan): boolean {
  return variables.every(({ type }, j) => type === "continuous" || a[j] === b[j]);
}

/** Where a lead begins, and whether the model then has no answer at all. */
export interface Overtaking {
  readonly at: number;
  readonly fails: boolean;
}

/** A score, higher for better, as start + gain × the move. */
export interface ScoreLine {
  readonly start: number;
  readonly gain: number;
}

export class Race {
  /** The score is weights · [low, high], signed so that higher is better. */
  private readonly weights: readonly number[];
  private readonly isFirstForm: boolean;

  constructor(
    private readonly model: Model,
    private readonly best: Contender,
    caution: number,
    private readonly movement: Movement,
  ) {
    this.weights = model.goal === "max" ? [caution, 1 - caution] : [caution - 1, -caution];
    this.isFirstForm = model.objective.form === "ends";
  }

  /** Whether the rival scores better after this move, or makes the model fail, if it is feasible. */
  isAhead(rival: Contender, by: number): boolean {
    return this.leadOf(rival, by) > LEAD;
  }

  /** The moves at which an end of a plan's numerator passes 0. A lead is often greatest at one. */
  caseChanges({ plan, totals }: Contender): number[] {
    const amount = amountIn(plan, this.movement);
    return [0, 1]
      .map((k) => -totals[k] / (amount * this.movement.rates[k]))
      .filter((by) => by > 0 && by < Infinity);
  }

  /**
   * The first move at which the rival leads or makes the model fail, looking at the rising `stops`.
   * A rival from a solve at `foundAt` meets the moving rows there, even if only up to rounding.
   */
  overtaking(rival: Contender, stops: readonly number[], foundAt?: number): Overtaking | null {
    const room = feasibleMoves(this.model, rival.plan, this.movement);
    const [from, to] = [
      Math.min(room.from, foundAt ?? Infinity),
      Math.max(room.to, foundAt ?? -Infinity),
    ];
    const mixes = canMix(this.model, rival.plan, this.best.plan);
    // A plan that uses the variable is clear of the moving rows until it breaks one.
    const hasSlack = amountIn(this.best.plan, this.movement) !== 0;
    const lead = (by: number): number => {
      const isFeasible = by >= from && by <= to;
      return Math.max(
        isFeasible ? this.leadOf(rival, by) : -Infinity,
        mixes && (isFeasible || hasSlack) ? this.leadOfFirstStep(rival, by) : -Infinity,
      );
    };
    const turns = [from, to, ...this.caseChanges(rival), ...this.caseChanges(this.best)];
    const isAmongStops = (by: number): boolean => by > stops[0] && by < stops[stops.length - 1];
    const moves = [...stops, ...turns.filter(isAmongStops)].sort((a, b) => a - b);
    const ahead = moves.find((by) => lead(by) > LEAD);
    if (ahead === undefined) return null;

    const atStart = lead(0);
    const level = Math.abs(atStart) <= LEAD ? atStart + ROUNDING_LEAD : 0;
    let behind = moves.filter((by) => by < ahead && lead(by) <= level).pop() ?? 0;
    let at = moves.find((by) => by > behind) ?? ahead;
    for (let k = 0; k < HALVINGS; k++) {
      const middle = (behind + at) / 2;
      if (lead(middle) > level) at = middle;
      else behind = middle;
    }
    return { at, fails: lead(at) === Infinity };
  }

  private totalsOf({ plan, totals }: Contender, by: number): number[] {
    const step = by * amountIn(plan, this.movement);
    return totals.map((value, k) => value + step * this.movement.rates[k]);
  }

  /** The size of the score's terms, magnified where the move all but cancels a denominator. */
  private sizeOf(contender: Contender, by: number, totals: readonly number[]): number {
    const [a, b] = this.movement.rates;
    const size = contender.size + Math.abs(by * amountIn(contender.plan, this.movement) * (a || b));
    return this.weights.reduce((sum, weight, end) => {
      const [, q] = this.fractionOf(end, totals);
      const magnified = Math.max(1, Math.abs(contender.totals[q] / totals[q]));
      return sum + Math.abs((weight * size) / totals[q]) * magnified;
    }, 0);
  }

  /** The totals that give the low (0) or high (1) end. `signs` are the numerator's. */
  private fractionOf(end: number, signs: readonly number[]): [above: number, below: number] {
    if (this.isFirstForm) return [end, end + 2];
    const divisions = DIVISIONS[signCase(signs[0], signs[1], this.best.totals[2])];
    const [above, below] = end === 0 ? divisions.low : divisions.high;
    return [above === "low" ? 0 : 1, below === "low" ? 2 : 3];
  }

  private endOf(end: number, totals: readonly number[]): number {
    const [above, below] = this.fractionOf(end, totals);
    return totals[above] / totals[below];
  }

  /** Infinite where the rival shows that the moved model is refused. */
  private leadOf(rival: Contender, by: number): number {
    const [own, other] = [this.totalsOf(this.best, by), this.totalsOf(rival, by)];
    if (other[2] === 0 && other[3] === 0) return -Infinity;
    if ([2, 3].some((k) => other[k] * this.best.totals[k] <= 0)) return Infinity;
    const [low, high] = [this.endOf(0, other), this.endOf(1, other)];
    if (low - high > LEAD * Math.max(Math.abs(low), Math.abs(high))) return Infinity;
    const [lowWeight, highWeight] = this.weights;
    const gain = lowWeight * (low - this.endOf(0, own)) + highWeight * (high - this.endOf(1, own));
    return gain / (Math.max(this.sizeOf(this.best, by, own), this.sizeOf(rival, by, other)) || 1);
  }

  /** How the score changes with each total, at the best plan. `way` decides between two cases. */
  gradient(by: number, way: readonly number[] = [0, 0, 0, 0]): number[] {
    const own = this.totalsOf(this.best, by);
    const signs = own.map((value, k) => (Math.abs(value) > LEAD * this.best.size ? value : way[k]));
    const slopes = [0, 0, 0, 0];
    this.weights.forEach((weight, end) => {
      const [p, q] = this.fractionOf(end, signs);
      slopes[p] += weight / own[q];
      slopes[q] -= (weight * own[p]) / own[q] ** 2;
    });
    return slopes;
  }

  /** The tangent to the best plan's score at this move. */
  lineAt(by: number): ScoreLine {
    const amount = amountIn(this.best.plan, this.movement);
    const gain = amount * dotProduct(this.gradient(by), this.movement.rates);
    const own = this.totalsOf(this.best, by);
    const score = dotProduct(this.weights, [this.endOf(0, own), this.endOf(1, own)]);
    return { start: score - gain * by, gain };
  }

  /** The score's slope from the best plan towards the rival. */
  private leadOfFirstStep(rival: Contender, by: number): number {
    const [own, other] = [this.totalsOf(this.best, by), this.totalsOf(rival, by)];
    const step = other.map((value, k) => value - own[k]);
    const terms = this.gradient(by, step).map((slope, k) => slope * step[k]);
    const size = Math.max(this.sizeOf(this.best, by, own), ...terms.map(Math.abs));
    return (terms[0] + terms[1] + terms[2] + terms[3]) / (size || 1);
  }
}
