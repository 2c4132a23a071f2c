/**
 * The global optimum over corners, by branch and bound on the worst case t. With G_c(t) the best
 * case at corner c among the plans whose worst case reaches t, which can only fall as t rises, no
 * plan with its worst case in a span [from, to] and its best case at c scores more than
 *
 *   caution × to + (1 − caution) × G_c(from).
 *
 * A span that this does not close is closed by a proof that it has no contender, or is halved.
 */
import { TimeUp } from "../../lp/engine";
import type { Resources } from "../feasible/lp-session";
import { Unsolvable } from "../model/diagnosis";
import type { Model, Solution } from "../model/model";
import { NeedsMax } from "../model/needs-max";
import { scoreOf } from "../model/valuation";
import { solve } from "../solve";
import { ROUNDING } from "../tolerances";
import { hasCorners, valuateCorners, type CornerModel } from "./corner-model";
import { CornerProblem, type Point } from "./corner-problem";

/** With room to spare below the promised one part in a million. */
const GAP = 4e-7;
/** A score nearer to 0 than this share of its ends is judged against that share. */
const SMALLEST_SCORE = 1e-3;
/** Dinkelbach's method ends in a few steps. This many mean that the numbers have failed. */
const MOST_STEPS = 50;

interface Span {
  readonly corner: number;
  readonly from: number;
  readonly to: number;
  /** No less than G(from). */
  readonly best: number;
}

const scoreAt = ({ worst, best }: Point, caution: number): number =>
  caution * worst + (1 - caution) * best;

export function marginAt({ worst, best }: Point): number {
  return GAP * Math.max(Math.abs(worst), Math.abs(best));
}

/** A question that has no end, where that proves nothing about the model itself. */
function undecided(outcome: Unsolvable): Error {
  const [variable] = "escape" in outcome.diagnosis ? outcome.diagnosis.escape.rising : [];
  return variable === undefined ? outcome : new NeedsMax(variable);
}

/** Steps on while the score rises. `open` is a step that had no end. */
function climb(
  problem: CornerProblem,
  start: Point,
  caution: number,
  keepsBest = false,
): { point: Point; open: Unsolvable | null } {
  for (let [point, steps] = [start, 0]; steps < MOST_STEPS; steps++) {
    const next = problem.step(point, caution, keepsBest);
    if (next instanceof Unsolvable) return { point, open: next };
    const gain = next ? scoreAt(next, caution) - scoreAt(point, caution) : 0;
    if (!next || gain <= ROUNDING * Math.abs(scoreAt(point, caution))) return { point, open: null };
    point = next;
  }
  throw new Unsolvable({ kind: "numerical", badlyScaled: [] });
}

/** The plan with the best best case, of those whose worst case reaches the level. */
export function boldestAbove(problem: CornerProblem, level: number): Point[] {
  const found = problem.corners.flatMap((_, corner) => {
    const outcome = problem.bestAbove(corner, level);
    if (outcome instanceof Unsolvable) throw undecided(outcome);
    return outcome ? { ...outcome.point, corner, best: outcome.bound } : [];
  });
  const best = Math.max(...found.map((point) => point.best));
  return found.filter((point) => point.best >= best - marginAt(point));
}

/** A plan that is as good as this one at both ends, and that no other beats. */
export function nondominated(problem: CornerProblem, start: Point): Point {
  const bolder = boldestAbove(problem, start.worst);
  const from = bolder.some(({ best }) => best > start.best + marginAt(start)) ? [] : [start];
  return [...from, ...bolder]
    .map((point) => climb(problem, point, 1, true).point)
    .reduce((safest, point) => (point.worst > safest.worst + marginAt(safest) ? point : safest));
}

class Search {
  point: Point;
  private spans: Span[] | null = null;
  /** The best score that plans approach without reaching it. */
  private approached: { score: number; failure: Unsolvable } | null = null;

  constructor(
    private readonly problem: CornerProblem,
    private readonly caution: number,
    private readonly onGap?: (gap: number) => void,
  ) {
    this.point = problem.first;
  }

  get gap(): number {
    if (!this.spans) return Infinity;
    const score = scoreAt(this.point, this.caution);
    const bounds = this.spans.map((span) => this.boundOf(span));
    return (Math.max(score, this.approached?.score ?? score, ...bounds) - score) / this.size;
  }

  private get size(): number {
    const { goal, shift } = this.problem.model;
    const seen = scoreAt(this.point, this.caution) + (goal === "max" ? shift : -shift);
    return Math.max(Math.abs(seen), (SMALLEST_SCORE * marginAt(this.point)) / GAP);
  }

  private get cutoff(): number {
    const score = Math.max(scoreAt(this.point, this.caution), this.approached?.score ?? -Infinity);
    return score + GAP * this.size;
  }

  private boundOf({ to, best }: Span): number {
    return this.caution * Math.min(to, best) + (1 - this.caution) * best;
  }

  private offer(point: Point): void {
    if (scoreAt(point, this.caution) <= scoreAt(this.point, this.caution)) return;
    this.point = point;
    if (this.caution > 0) this.point = climb(this.problem, point, this.caution).point;
  }

  /** G at the level, and the worst case up to which it stays so. Null where no plan reaches it. */
  private probe(corner: number, level: number): { best: number; upTo: number } | null {
    const outcome = this.problem.bestAbove(corner, level);
    if (!(outcome instanceof Unsolvable)) {
      if (outcome) this.offer(outcome.point);
      return outcome && { best: outcome.bound, upTo: Math.max(level, outcome.point.worst) };
    }
    const { diagnosis } = outcome;
    if (diagnosis.kind !== "not-attained") {
      // The best case has no end. That is the score's too, unless the worst case falls with it.
      if (level > -Infinity || this.caution === 0) throw outcome;
      this.probe(corner, this.point.worst);
      throw undecided(outcome);
    }
    const best = diagnosis.approached.high;
    const worst = level === -Infinity ? diagnosis.approached.low : level;
    const score = this.caution === 0 ? best : this.caution * level + (1 - this.caution) * best;
    if (score > this.cutoff) {
      const isMax = this.problem.model.goal === "max";
      const approached = isMax ? { low: worst, high: best } : { low: -best, high: -worst };
      this.approached = { score, failure: new Unsolvable({ ...diagnosis, approached }) };
    }
    return { best, upTo: level };
  }

  run(): void {
    const { problem, caution } = this;
    const safest = caution > 0 ? climb(problem, this.point, 1) : null;
    if (safest?.open && caution === 1)
      throw problem.corners[0].denominator ? undecided(safest.open) : safest.open;
    if (safest) this.offer(safest.point);
    if (caution === 1) return;
    const top = safest && !safest.open ? safest.point.worst : Infinity;
    const spans = problem.corners.flatMap((_, corner): Span[] => {
      const found = this.probe(corner, -Infinity);
      if (!found || caution === 0) return [];
      const { best, upTo: from } = found;
      return [{ corner, from, to: Math.min(top, best), best }];
    });
    this.spans = spans;
    while (spans.length > 0) {
      const span = spans.reduce((a, b) => (this.boundOf(b) > this.boundOf(a) ? b : a));
      if (this.boundOf(span) <= this.cutoff) break;
      spans.splice(spans.indexOf(span), 1, ...this.split(span));
      this.onGap?.(this.gap);
    }
    const { approached } = this;
    if (approached && approached.score > scoreAt(this.point, caution) + GAP * this.size)
      throw approached.failure;
  }

  /** Below this worst case, the span's best case is not enough to beat the cutoff. */
  private footOf({ from, best }: Span): number {
    return Math.max(from, (this.cutoff - (1 - this.caution) * best) / this.caution);
  }

  private split(span: Span): Span[] {
    const { corner, to } = span;
    const found = this.probe(corner, this.footOf(span));
    if (!found) return [];
    const { best } = found;
    const from = this.footOf({ ...span, best, from: found.upTo });
    if (from >= to) return [];
    const rival = this.problem.contender({
      corner,
      from,
      to,
      caution: this.caution,
      score: this.cutoff,
    });
    if (!rival) return [];
    if (rival !== "unknown") this.offer(rival);
    const middle = (from + to) / 2;
    return [
      { corner, from, to: middle, best },
      { corner, from: middle, to, best },
    ];
  }
}

export function withCornerProblem<Result>(
  model: CornerModel,
  resources: Resources,
  task: (problem: CornerProblem) => Result,
): Result {
  const problem = new CornerProblem(model, resources);
  try {
    return task(problem);
  } catch (error) {
    throw error instanceof TimeUp ? new Unsolvable({ kind: "time-limit" }) : error;
  } finally {
    problem.close();
  }
}

/** The best point, with the gap that was proven if time ran out. */
export function optimumOf(
  problem: CornerProblem,
  caution: number,
  onGap?: (gap: number) => void,
): { point: Point; gap: number | null } {
  const search = new Search(problem, caution, onGap);
  try {
    search.run();
  } catch (error) {
    if (!(error instanceof TimeUp)) throw error;
    return { point: search.point, gap: search.gap };
  }
  try {
    const isTied = caution === 0 || caution === 1;
    return { point: isTied ? nondominated(problem, search.point) : search.point, gap: null };
  } catch (error) {
    // The score is proven, and only the choice among its ties is left open.
    if (!(error instanceof TimeUp || error instanceof NeedsMax)) throw error;
    return { point: search.point, gap: null };
  }
}

/** Like `solve`, for a model with or without corners. */
export function solveOverCorners(model: Model, caution: number, resources: Resources): Solution {
  if (!hasCorners(model)) return solve(model, caution, resources);
  return withCornerProblem(model, resources, (problem) => {
    const { point, gap } = optimumOf(problem, caution, resources.onGap);
    const found = valuateCorners(model, point.plan)!;
    const score = scoreOf(found.ratio, model.goal, caution);
    // The caller adds the shift, and takes the gap to be a share of the score without it.
    return { ...found, score, gap: gap && gap * Math.abs((score + model.shift) / score) };
  });
}
