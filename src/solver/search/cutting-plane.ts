/**
 * The global minimum over the convex hull of a region's plans. Mixes of known points bound it from
 * above and the outline from below; each LP adds a point or cuts the outline, until the two meet.
 */
import { checkDeadline, EngineTrouble } from "../../lp/engine";
import type { OutcomeSet } from "../outcome/outcome-set";
import { GAP, tolerance, wayOf, type Candidate } from "../outcome/candidate";
import { Incumbent } from "./incumbent";
import {
  ScalarizedApproximation,
  clipApproximation,
  type LowPoint,
} from "../outcome/outer-approximation";
import type { Edge } from "../outcome/polytope";
import { ON_SIDE, probe, type Question } from "./separation";
import {
  capSides,
  fractionsOf,
  isLinear,
  isSum,
  pieceAt,
  type Scalarization,
  type Piece,
} from "../outcome/objective-pieces";
import { scoreAt } from "../outcome/segment";
import { examine, type SingularityFinding } from "./singularity";
import { blend, dot, dotSize, roundedDot, type Totals } from "../outcome/totals";

const MAX_STEPS = 3000;
/** After so many steps in a row that fail to halve the gap, each cut aims higher than the last. */
const PATIENCE = 3;
/** A whole-number step need not find the best plan, only a good one or proof that there is none. */
const STEP_GAP = 0.3;

export interface SearchOptions {
  /** Scores no better than this candidate's are of no interest. */
  readonly rival?: () => Candidate | null;
  /** Told of each candidate, also of those that are not the best. */
  readonly onCandidate?: (candidate: Candidate) => void;
  readonly onBound?: (bound: number) => void;
}

/** Caps a little wider than asked, so that rounding cannot drop a tie from the outline. */
function loosen(scalarization: Scalarization): Scalarization {
  const widen = (cap?: number): number | undefined => cap && cap + 1e-11 * Math.abs(cap);
  return {
    ...scalarization,
    lowCap: widen(scalarization.lowCap),
    highCap: widen(scalarization.highCap),
  };
}

function leanedAway(cut: Totals, from: Totals): Totals {
  const lean = (i: number): number => cut[i] + 2e-11 * Math.abs(cut[i]) * Math.sign(from[i]);
  return [lean(0), lean(1), lean(2), lean(3)];
}

export class CuttingPlaneSearch {
  private readonly incumbent: Incumbent;
  /** No plan of the region scores below this. */
  bound = -Infinity;
  private readonly outer: ScalarizedApproximation;
  private readonly gap: number;
  private lastGap = Infinity;
  private slowSteps = 0;
  /** The candidate that the LP along its own gradient could not improve. */
  private localOptimum: Candidate | null = null;

  constructor(
    private readonly outcomes: OutcomeSet,
    private readonly scalarization: Scalarization,
    private readonly options: SearchOptions = {},
  ) {
    const { ratio, outer, region } = outcomes;
    this.incumbent = new Incumbent(outcomes, scalarization, options.onCandidate);
    this.gap = region.hasIntegers ? GAP.whole : GAP.continuous;
    this.outer = new ScalarizedApproximation(
      capSides(ratio, loosen(scalarization)).reduce(clipApproximation, outer),
      ratio,
      scalarization,
    );
  }

  get best(): Candidate | null {
    return this.incumbent.best;
  }

  /** The outcomes must hold a plan within the caps. */
  run(): Candidate {
    for (let step = 0; step < MAX_STEPS; step++) {
      this.incumbent.takeInNewPoints();
      const { best } = this;
      if (!best) throw new EngineTrouble("The search has no plan to start from.");
      const cutoff = this.cutoff(best);
      const low = this.outer.lowest();
      this.bound = Math.min(low?.value ?? Infinity, cutoff.value);
      this.options.onBound?.(this.bound);
      checkDeadline(this.outcomes.region.session);
      if (cutoff.value === -Infinity) return best;
      const isProven = !low || low.value >= cutoff.value - tolerance(cutoff, this.gap);
      // Along its gradient, a best that is only approached turns up any plan that ties with it.
      const wantsGradient =
        best !== this.localOptimum && (isProven ? cutoff.finiteShare === 0 : best === cutoff);
      if (wantsGradient) this.followGradient(best, cutoff);
      else if (isProven) return best;
      else this.challenge(low, best, cutoff);
    }
    throw new EngineTrouble("The search does not converge.");
  }

  private cutoff(best: Candidate): Candidate {
    const rival = this.options.rival?.() ?? null;
    return rival && rival.value < best.value ? rival : best;
  }

  /** A cut that aims as far above the best score as the outline lies below it needs the fewest LPs. */
  private marginFor(gap: number): number {
    if (gap !== this.lastGap) this.slowSteps = gap > this.lastGap / 2 ? this.slowSteps + 1 : 0;
    this.lastGap = gap;
    return gap * 4 ** Math.max(0, this.slowSteps - PATIENCE);
  }

  private followGradient(best: Candidate, cutoff: Candidate): void {
    const piece = pieceAt(this.outcomes.ratio, best.totals);
    const isSmooth = wayOf(best).length === 0 && best.totals[2] > 0 && best.totals[3] > 0;
    const isSettled =
      (!isSmooth && isSum(fractionsOf(piece, this.scalarization))) ||
      this.ask(piece, best.totals, cutoff, 0);
    if (isSettled) this.localOptimum = best;
  }

  private challenge(low: LowPoint, best: Candidate, cutoff: Candidate): void {
    const [a, b] = low.edge;
    const fractions = fractionsOf(low.piece, this.scalarization);
    const scale = cutoff.size || best.size || 1;
    let queryPoint = blend(low.weightA, a, low.weightB, b);
    const margin = Math.min(this.marginFor(cutoff.value - low.value), scale);
    const sides = [...low.piece.sides, ...this.incumbent.caps];
    for (const end of low.isLimit ? [queryPoint] : low.edge) {
      const verdict = examine(
        this.outcomes.points,
        { queryPoint: end, fractions, sides },
        cutoff.value + margin,
        margin,
      );
      if (verdict && (low.isLimit || roundedDot(verdict.cut, queryPoint, 1e-9) < 0)) {
        return this.settleSingularity(verdict, low.edge, cutoff);
      }
    }
    if (low.isLimit && isSum(fractions)) {
      // The lowest spot has no score of its own, so take one on the way to it.
      const enough = cutoff.value - Math.min(scale, (cutoff.value - low.value) / 2);
      for (let weight = 2 ** 40; weight > 1e-200; weight /= 2) {
        queryPoint = blend(low.weightA || weight, a, low.weightB || weight, b);
        if (scoreAt(fractions, queryPoint) <= enough) break;
      }
    }
    // A proof about the spot cuts its edge. If the edge survives, only rounding held it below.
    if (this.ask(low.piece, queryPoint, cutoff, margin)) this.outer.dismissEdge(low.edge);
  }

  /** One LP about one spot. True where it proves that the spot holds nothing better than the standard. */
  private ask(piece: Piece, queryPoint: Totals, cutoff: Candidate, margin: number): boolean {
    const { outcomes } = this;
    const before = this.best;
    const fractions = fractionsOf(piece, this.scalarization);
    const question: Question = {
      fractions,
      sides: [...piece.sides, ...this.incumbent.caps],
      queryPoint,
      guide: cutoff.totals,
      targetLevel: cutoff.value + margin,
    };
    const { plane, norm, level, mix, isUnbounded } = probe(outcomes.points, question);
    if (mix && isUnbounded) this.incumbent.considerPole(mix);
    else if (mix) this.incumbent.consider(mix);
    const tie =
      cutoff.finiteShare === 0 &&
      probe(outcomes.points, {
        ...question,
        targetLevel: question.targetLevel + cutoff.size,
        favoursPlans: true,
      });
    if (tie && tie.mix && !tie.isUnbounded) this.incumbent.consider(tie.mix);
    if (this.best !== before) return false;

    const slack = tolerance(cutoff, this.gap) / 4;
    const atCutoff = blend(1, plane, -cutoff.value, norm);
    const isShort = outcomes.points.some(
      ({ totals, sizes }) => roundedDot(atCutoff, totals, 1e-14, sizes) < 0,
    );
    const lead = isShort ? level - cutoff.value : Math.max(0, level - cutoff.value);
    const kept = isSum(fractions) ? lead : Math.min(lead, 0);
    if (!this.tryCut(blend(1, plane, -(cutoff.value + kept - slack), norm), cutoff)) return false;
    // The known points allow no higher level than `level`; a shortfall beyond rounding is trouble.
    const rounding = (100 * ON_SIDE * dotSize(plane, queryPoint)) / dot(norm, queryPoint);
    if (lead < -Math.max(4 * slack, rounding || 0))
      throw new EngineTrouble("The bounds do not meet.");
    if (!isSum(fractions)) this.outer.dismissPiece(piece);
    return true;
  }

  private settleSingularity(
    { cut, approach }: SingularityFinding,
    edge: Edge,
    cutoff: Candidate,
  ): void {
    const before = this.best;
    if (approach) this.incumbent.considerLimit(approach.towards, approach.from, approach.value);
    if (this.best === before && this.tryCut(cut, cutoff)) this.outer.dismissEdge(edge);
  }

  /** One LP. True where the cut holds for every plan; else a point that breaks it is now known. */
  private tryCut(cut: Totals, cutoff: Candidate, isRetry = false): boolean {
    const { outcomes } = this;
    const known = outcomes.points.length;
    const below = cutoff.finiteShare > 0 ? 0 : Infinity;
    const point = outcomes.explore(
      cut,
      // For a linear score, one exact step is the whole search.
      isLinear(outcomes.ratio)
        ? { cutoff: below, relativeGap: 0 }
        : { cutoff: below, relativeGap: STEP_GAP, expectsNone: true },
    );
    if (!point && !outcomes.region.hasIntegers) throw new EngineTrouble("The plans have vanished.");
    const isNew = outcomes.points.length > known;
    if (point && roundedDot(cut, point.totals, isNew ? 1e-13 : 1e-11, point.sizes) < 0) {
      if (isNew) return false;
      throw new EngineTrouble("A known point breaks the cut.");
    }
    // A ray that falls only by rounding has kept the LP from looking at any plan.
    if (point?.isRay) {
      if (isRetry) throw new EngineTrouble("Rays hide the plans.");
      return this.tryCut(leanedAway(cut, point.totals), cutoff, true);
    }
    outcomes.cut(cut);
    this.outer.cut(cut);
    return true;
  }
}
