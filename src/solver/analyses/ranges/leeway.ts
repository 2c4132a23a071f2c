/**
 * How far one estimate can move in one direction: the least δ at which the best plan is overtaken,
 * breaks a limit, or the model has no answer.
 *
 * Each known rival gives an upper bound in closed form. The moved model is solved just short of
 * that bound, and either confirms it or yields a rival with a lower one, as in Dinkelbach's method.
 * Where a solve ends without a rival (an unbounded model, or a plan that a limit has only just let
 * in), the bracket is bisected.
 *
 * A lead may also be lost again. That is ruled out where `leadsLast`, and settled by `kinkLeaders`
 * where the numerator alone moves. Otherwise solves on the way look for it, and each plan that they
 * meet is followed over the whole range: a search, not a proof.
 */
import { dotProduct } from "../../../lp/vectors";
import { Unsolvable } from "../../model/diagnosis";
import type { Model, Plan, Solution } from "../../model/model";
import { PRECISION, witnessesOf, type Field, type Leeway, type Scale } from "./field";
import { movesNumeratorAlone } from "./kinks";
import {
  amountIn,
  feasibleMoves,
  isHarmless,
  leadsLast,
  mayRevivePlans,
  type Movement,
} from "./movement";
import { contenderOf, Race, type Contender } from "./race";
import { clearSpans } from "./spans";

export const UNKNOWN: Leeway = { by: "unknown", beyond: null };
const ANY: Leeway = { by: "any", beyond: null };

/** After numerical trouble, the end is bracketed this many times less closely. */
const COARSER = 8;
/** A move below this share of the estimate counts as none. */
const LEAST_MOVE = 1e-7;
/** The same where the end was bisected, as a solve does not notice a smaller one. */
const LEAST_BISECTED_MOVE = 1e-5;
/** Two ends this close are one, and the cause that was found first stands. */
const SAME_END = 1e-9;
/** A plan that holds after a move of this many times the quantity's largest figure holds for any. */
const HORIZON = 1e6;
/** Each stop on the way out lies this many times as far as the last. A known rival costs no solve. */
const STRIDES = { solve: { short: 4, long: 256 }, rival: { short: 1.2, long: 16 } };
/** A rival may overtake and fall behind again at moves up to this many times the quantity's figures. */
const NEAR = 4;
const SHORT_OF_POLE = [0.5, 0.8, 0.95, 0.99];
/** After so many rivals in a row that fail to halve the bracket, it is bisected. */
const PATIENCE = 6;
/** A span whose ends differ by this factor is worth splitting after numerical trouble. */
const WIDE_SPAN = 100;
const JUST_PAST = 1.001;
const MOST_SOLVES = 200;

interface End {
  readonly at: number;
  readonly beyond: Leeway["beyond"];
  /** Whether a known plan puts the end there, as opposed to somewhere before. */
  readonly isExact: boolean;
}

/** The leeway, where it takes no solve to tell. */
export function evidentLeeway(model: Model, best: Solution, movement: Movement): Leeway | null {
  if (feasibleMoves(model, best.plan, movement).to <= 0) return { by: 0, beyond: "breaks" };
  return isHarmless(model, best, movement) ? ANY : null;
}

export class LeewaySearch {
  private readonly own: Contender;
  private readonly race: Race;
  private readonly least: number;
  private readonly horizon: number;
  private readonly doLeadsLast: boolean;
  private readonly rivalStops: readonly number[];
  /** The plans that solves have come across, each followed once. */
  private readonly seen = new Set<string>();
  /** The moves after which a solve has shown the plan to be best. */
  private readonly held = [0];
  private end: End;
  private slowSteps = 0;
  private precision = PRECISION;
  /** No plan that a moving row lets in or shuts out leads before this move. */
  private cleared = 0;

  constructor(
    private readonly field: Field,
    private readonly movement: Movement,
    private readonly scale: Scale,
  ) {
    const { model, best, caution } = field;
    this.own = contenderOf(model, best.plan);
    this.race = new Race(model, this.own, caution, movement);
    this.least = LEAST_MOVE * scale.estimate;
    this.horizon = HORIZON * scale.quantity;
    this.doLeadsLast = leadsLast(model, best, movement);
    this.rivalStops = this.stopsFrom(this.least, STRIDES.rival);
    const { to } = feasibleMoves(model, best.plan, movement);
    this.end = { at: to, beyond: "breaks", isExact: true };
    const isUnused = amountIn(best.plan, movement) === 0;
    if (isUnused) this.tryEntering();
    for (const rival of [this.own, ...field.rivals])
      if (!isUnused || amountIn(rival.plan, movement) !== 0) this.consider(rival);
  }

  run(): Leeway {
    for (let solves = 0; solves < MOST_SOLVES; solves++) {
      const { at, beyond, isExact } = this.end;
      const least = isExact ? this.least : LEAST_BISECTED_MOVE * this.scale.estimate;
      if (at <= least) return { by: 0, beyond };
      const move = this.nextMove();
      const leeway = move === null ? this.conclude() : this.tryMove(move) ? null : UNKNOWN;
      if (leeway) return leeway;
      this.slowSteps = this.end.at > at / 2 && this.end.at < at ? this.slowSteps + 1 : 0;
    }
    return UNKNOWN;
  }

  /** Just past the move at which its reduced cost is 0, an unused variable enters in one pivot. */
  private tryEntering(): void {
    const { field, movement, race } = this;
    const gradient = race.gradient(0);
    const loss = field.losses(gradient)[movement.variable ?? -1];
    const move = (JUST_PAST * loss) / dotProduct(gradient, movement.rates);
    if (!(move > this.least && move < this.horizon)) return;
    const entered = field.furthest(movement, move, gradient);
    if (entered) this.isBeatenBy([entered], move);
  }

  /** Whether the rival brings the end nearer. */
  private consider(rival: Contender, foundAt?: number): boolean {
    const { at } = this.end;
    const stops = [...this.rivalStops, ...this.lastStops(), at, foundAt ?? at]
      .filter((move) => move <= Math.min(at, this.horizon))
      .sort((a, b) => a - b);
    const found = this.race.overtaking(rival, stops, foundAt);
    if (!found || found.at >= at * (1 - SAME_END)) return false;
    // A rival that only just meets a moving row says nothing about the moves before its own.
    const isExact = foundAt === undefined || Math.abs(found.at - foundAt) > PRECISION * foundAt;
    this.end = { at: found.at, beyond: found.fails ? "fails" : "overtaken", isExact };
    return true;
  }

  /** Whether a plan that was found for this move ends the range there or sooner. */
  private isBeatenBy(plans: readonly Plan[], move: number): boolean {
    for (const plan of plans) {
      const rival = contenderOf(this.field.model, plan);
      if (this.consider(rival, move)) this.field.onRival(rival);
    }
    return this.end.at <= move;
  }

  private isNew(plan: Plan): boolean {
    const { size } = this.seen;
    return this.seen.add(plan.join()).size > size;
  }

  /** False where nothing was proven about the move. */
  private tryMove(move: number): boolean {
    const { field, movement } = this;
    const failing: End = { at: move, beyond: "fails", isExact: false };
    if (movement.isRefused?.(move)) {
      this.end = failing;
      return true;
    }
    const furthest = field.furthest(movement, move, this.race.gradient(move));
    if (furthest && this.isBeatenBy([furthest], move)) return true;
    const { outcome, met } = field.solveMoved(movement, move);
    const others = met && !this.doLeadsLast ? met().filter((plan) => this.isNew(plan)) : [];
    if (this.isBeatenBy([...witnessesOf(outcome), ...others], move)) return true;
    if (!(outcome instanceof Unsolvable)) {
      this.held.push(move);
      return outcome.gap === null;
    }
    const { kind } = outcome.diagnosis;
    // Just short of a denominator of 0 the numbers may fail; a little further off they seldom do.
    if (kind === "numerical") return (this.precision *= COARSER) <= COARSER * PRECISION;
    this.end = failing;
    return kind !== "time-limit" && kind !== "infeasible";
  }

  /** The furthest move before the end at which the plan is known to be best. */
  private get safe(): number {
    return Math.max(...this.held.filter((move) => move < this.end.at));
  }

  /** Once the end is bracketed. Null where a nearer end has turned up. */
  private conclude(): Leeway | null {
    const { field, movement, race, least, end } = this;
    if (!this.doLeadsLast && movement.rows.length > 0) {
      const overtakes = (rival: Contender): boolean => this.consider(rival);
      const task = { field, movement, race, least, typical: this.scale.estimate, overtakes };
      const { upTo, finding } = clearSpans(task, { low: this.cleared, high: this.safe });
      this.cleared = upTo;
      if (finding !== "clear") return finding === "overtaken" ? null : UNKNOWN;
    }
    if (!this.doLeadsLast && movesNumeratorAlone(field.model, movement)) {
      const leaders = this.leadersAtKinks();
      if (!leaders) return UNKNOWN;
      if (leaders.some((plan) => this.consider(contenderOf(field.model, plan)))) return null;
    }
    return end.at === Infinity ? ANY : { by: Number(end.at.toPrecision(4)), beyond: end.beyond };
  }

  /** For each span between the best plan's own changes of case. Null where one has no answer. */
  private leadersAtKinks(): Plan[] | null {
    const { race, safe } = this;
    const start = LEAST_BISECTED_MOVE * this.scale.estimate;
    const turns = race.caseChanges(this.own).filter((move) => move > start && move < safe);
    const moves = [...new Set([start, ...turns, Math.max(start, safe)])].sort((a, b) => a - b);
    const leaders = moves.slice(1).map((high, k) => this.leadersBetween(moves[k], high));
    return leaders.every((plans) => plans !== null) ? leaders.flat() : null;
  }

  /** The numbers can fail over a span of many orders of size, which is then taken in two parts. */
  private leadersBetween(low: number, high: number): Plan[] | null {
    const { field, movement, race } = this;
    const leaders = field.kinkLeaders(movement, { low, high }, race.lineAt((low + high) / 2));
    if (leaders || high < WIDE_SPAN * low) return leaders;
    const middle = Math.sqrt(low * high);
    const nearer = this.leadersBetween(low, middle);
    const further = nearer && this.leadersBetween(middle, high);
    return further && [...nearer, ...further];
  }

  private nextMove(): number | null {
    const { at, isExact } = this.end;
    const { safe, precision } = this;
    const untried = (move: number): boolean =>
      move < at * (1 - precision) && !this.held.includes(move);
    if (at === Infinity) return this.waypoints().find(untried) ?? null;
    if (at - safe <= 2 * precision * at)
      return this.doLeadsLast
        ? null
        : ([...this.waypoints(), ...this.lastStops()].find(untried) ?? null);
    if (isExact && (this.slowSteps + 1) % PATIENCE !== 0) return at * (1 - precision);
    if (safe > 0) return Math.sqrt(safe * at);
    const { short, long } = STRIDES.solve;
    return at > this.scale.estimate / long ? at / short : Math.max(this.least, at / long);
  }

  /** The moves to solve at, on the way out. */
  private waypoints(): number[] {
    const { field, scale, doLeadsLast } = this;
    const { short } = STRIDES.solve;
    if (doLeadsLast) return this.stopsFrom(short * scale.estimate, STRIDES.solve);
    return [
      ...(mayRevivePlans(field.model, field.best, this.movement) ? [this.least] : []),
      ...this.race.caseChanges(this.own).filter((move) => move < this.horizon),
      ...this.stopsFrom(scale.estimate / short, STRIDES.solve),
    ].sort((a, b) => a - b);
  }

  /** Towards a denominator of 0 the scores change ever faster, so the stops close up. */
  private lastStops(): number[] {
    const { at, beyond } = this.end;
    const isPole = beyond === "fails" && this.movement.rates.slice(2).some((rate) => rate !== 0);
    return (isPole ? SHORT_OF_POLE : [0.5]).map((share) => share * at);
  }

  /** Up to the horizon. They are close together where a rival may lead only briefly. */
  private stopsFrom(start: number, stride: { short: number; long: number }): number[] {
    const { estimate, quantity } = this.scale;
    const stops: number[] = [];
    for (let move = start; move < this.horizon;) {
      stops.push(move);
      const isNear = move * stride.long * NEAR > estimate && move < NEAR * quantity;
      move *= isNear && !this.doLeadsLast ? stride.short : stride.long;
    }
    return [...stops, this.horizon];
  }
}
