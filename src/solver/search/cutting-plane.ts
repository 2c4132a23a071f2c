/**
 * Outer approximation in outcome space: the least score over Z, the cone of the plans' totals.
 *
 *   cone(known points)  ⊆  Z  ⊆  outer polytope
 *
 * The left gives an upper bound (the incumbent) and the right a lower one. Each step takes the
 * polytope's lowest point, draws a plane w between it and the known points, and solves the LP
 * min w · totals(x). A minimum of 0 or more makes w a cut; any other yields a new point. The
 * search ends when the bounds meet.
 */
import { checkDeadline, EngineTrouble } from "../../lp/engine";
import { approachOf, tolerance, type Candidate } from "../outcome/candidate";
import {
  capSides,
  fractionsOf,
  isLinear,
  isSum,
  pieceAt,
  type Piece,
  type Scalarization,
} from "../outcome/objective-pieces";
import type { OutcomeSet } from "../outcome/outcome-set";
import {
  clipApproximation,
  ScalarizedApproximation,
  type LowPoint,
} from "../outcome/outer-approximation";
import { scoreAt } from "../outcome/segment";
import { blend, dot, dotSize, hasDenominators, roundedDot, type Totals } from "../outcome/totals";
import {
  CUT_ROOM,
  DISTINCT_GAIN,
  GAP,
  NOISE,
  ON_PLANE,
  PROPORTION_BANDS,
  STUCK_BOUND,
  WITHIN_CAP,
} from "../tolerances";
import { Incumbent } from "./incumbent";
import { separate, type Query, type Separation } from "./separation";
import { examineSingularity, proportionCut, type SingularityFinding } from "./singularity";

const MAX_STEPS = 3000;
/** After so many steps in a row that fail to halve the gap, each cut aims higher than the last. */
const PATIENCE = 3;
/** An integer step need not find the best plan, only a good one or proof that there is none. */
const STEP_GAP = 0.3;

export interface SearchOptions {
  /** Scores no better than this candidate's are of no interest. */
  readonly rival?: () => Candidate | null;
  /** Told of each candidate, also of those that are not the best. */
  readonly onCandidate?: (candidate: Candidate) => void;
  readonly onBound?: (bound: number) => void;
}

/** A new point or incumbent; a cut at the cutoff or above; or a cut that falls short of it. */
type StepResult = "progress" | "proven" | "short";

function withWiderCaps(scalarization: Scalarization): Scalarization {
  const widen = (cap?: number): number | undefined => cap && cap + WITHIN_CAP * Math.abs(cap);
  return {
    ...scalarization,
    lowCap: widen(scalarization.lowCap),
    highCap: widen(scalarization.highCap),
  };
}

/** The cut, tilted just enough that a ray which lies in its plane clearly meets it. */
function tiltedFor(ray: Totals, cut: Totals): Totals {
  const tilt = (i: number): number =>
    cut[i] + 2 * WITHIN_CAP * Math.abs(cut[i]) * Math.sign(ray[i]);
  return [tilt(0), tilt(1), tilt(2), tilt(3)];
}

export class CuttingPlaneSearch {
  /** No plan of the region scores below this. */
  bound = -Infinity;
  private readonly incumbent: Incumbent;
  private readonly outer: ScalarizedApproximation;
  private readonly gap: number;
  private cutsSeen: number;
  private lastGap = Infinity;
  private slowSteps = 0;
  /** The candidate that the LP along its own gradient could not improve. */
  private localOptimum: Candidate | null = null;

  constructor(
    private readonly outcomes: OutcomeSet,
    private readonly scalarization: Scalarization,
    private readonly options: SearchOptions = {},
  ) {
    const { ratio, outer, region, cuts } = outcomes;
    this.cutsSeen = cuts.length;
    this.incumbent = new Incumbent(outcomes, scalarization, options.onCandidate);
    this.gap = region.hasIntegers ? GAP.integer : GAP.continuous;
    const capped = capSides(ratio, withWiderCaps(scalarization)).reduce(clipApproximation, outer);
    this.outer = new ScalarizedApproximation(capped, ratio, scalarization);
  }

  get best(): Candidate | null {
    return this.incumbent.best;
  }

  /** The outcome set must hold a plan within the caps. */
  run(): Candidate {
    for (let step = 0; step < MAX_STEPS; step++) {
      this.incumbent.takeInNewPoints();
      const { best } = this;
      if (!best) throw new EngineTrouble("The search has no plan to start from.");
      const rival = this.options.rival?.();
      const cutoff = rival && rival.value < best.value ? rival : best;
      const low = this.lowestBelow(cutoff);
      this.bound = low?.value ?? cutoff.value;
      this.options.onBound?.(this.bound);
      checkDeadline(this.outcomes.region.session);
      if (cutoff.value === -Infinity) return best;
      const isProven = !low || low.value >= cutoff.value - tolerance(cutoff, this.gap);
      // A gradient step improves a new best quickly. Where the proven best is only a limit, one
      // more such step finds any plan that attains it.
      const wantsGradient =
        best !== this.localOptimum && (isProven ? cutoff.finiteShare === 0 : best === cutoff);
      if (wantsGradient) this.followGradient(best, cutoff);
      else if (isProven) return best;
      else this.challenge(low, best, cutoff);
    }
    throw new EngineTrouble("The search does not converge.");
  }

  private lowestBelow(cutoff: Candidate): LowPoint | null {
    const { cuts } = this.outcomes;
    while (this.cutsSeen < cuts.length) this.outer.cut(cuts[this.cutsSeen++]);
    return this.outer.lowest(cutoff.value);
  }

  /** A cut that aims as far above the best score as the lower bound lies below it needs the fewest LPs. */
  private marginFor(gap: number): number {
    if (gap !== this.lastGap) this.slowSteps = gap > this.lastGap / 2 ? this.slowSteps + 1 : 0;
    this.lastGap = gap;
    return gap * 4 ** Math.max(0, this.slowSteps - PATIENCE);
  }

  private queryAt(point: Totals, piece: Piece, cutoff: Candidate, margin: number): Query {
    return {
      fractions: fractionsOf(piece, this.scalarization),
      sides: [...piece.sides, ...this.incumbent.caps],
      point,
      guide: cutoff.totals,
      targetLevel: cutoff.value + margin,
    };
  }

  private followGradient(best: Candidate, cutoff: Candidate): void {
    const piece = pieceAt(this.outcomes.ratio, best.totals);
    const query = this.queryAt(best.totals, piece, cutoff, 0);
    const hasGradient =
      !isSum(query.fractions) || (approachOf(best).length === 0 && hasDenominators(best.totals));
    if (!hasGradient || this.step(query, piece, cutoff) !== "progress") this.localOptimum = best;
  }

  /** Cuts the polytope's lowest point off, or finds a plan that shows why it cannot be. */
  private challenge(low: LowPoint, best: Candidate, cutoff: Candidate): void {
    const [a, b] = low.edge;
    const scale = cutoff.size || best.size || 1;
    const margin = Math.min(this.marginFor(cutoff.value - low.value), scale);
    const query = this.queryAt(blend(low.weightA, a, low.weightB, b), low.piece, cutoff, margin);
    let { point } = query;
    const apart = low.isLimit && isSum(query.fractions) && proportionCut(this.outcomes, point);
    if (apart) return void this.tryCut(apart, cutoff);
    for (const end of low.isLimit ? [point] : low.edge) {
      const finding = examineSingularity(this.outcomes.points, { ...query, point: end }, margin);
      if (finding && (low.isLimit || roundedDot(finding.cut, point, STUCK_BOUND) < 0))
        return this.settleSingularity(finding, low, cutoff);
    }
    if (low.isLimit && isSum(query.fractions)) {
      // The lowest point has a denominator of 0, so move along the edge until the score is nearly as low.
      const enough = cutoff.value - Math.min(scale, (cutoff.value - low.value) / 2);
      for (let weight = 2 ** 40; weight > 2 ** -660; weight /= 2) {
        point = blend(low.weightA || weight, a, low.weightB || weight, b);
        if (scoreAt(query.fractions, point) <= enough) break;
      }
    }
    for (const band of PROPORTION_BANDS) {
      const result = this.step({ ...query, point, band }, low.piece, cutoff);
      if (result === "progress" || this.isRemoved(low, cutoff)) return;
    }
    // Where the score is steep along a cap, the cap's widening alone can hold the bound down.
    if (cutoff.value - low.value <= DISTINCT_GAIN.integer * cutoff.size) {
      for (const cap of this.incumbent.caps) this.outer.cut(cap);
      if (this.isRemoved(low, cutoff)) return;
    }
    throw new EngineTrouble("The bounds do not meet.");
  }

  /** After a cut at an edge's lowest point. An edge that is left may go only if it is as good as proven. */
  private isRemoved(low: LowPoint, cutoff: Candidate): boolean {
    if (this.lowestBelow(cutoff)?.edge !== low.edge) return true;
    const isProven = cutoff.value - low.value <= STUCK_BOUND * cutoff.size;
    if (isProven) this.outer.dismissEdge(low.edge);
    return isProven;
  }

  /** Separates the query point from the known points, and puts the plane to the test of one LP. */
  private step(query: Query, piece: Piece, cutoff: Candidate): StepResult {
    const { points } = this.outcomes;
    const separation = separate(points, query);
    if (this.findsBetterMix(separation, query, cutoff)) return "progress";

    const { plane, norm, level } = separation;
    const room = CUT_ROOM * tolerance(cutoff, this.gap);
    const atCutoff = blend(1, plane, -cutoff.value, norm);
    const isBelow = points.some(
      ({ totals, sizes }) => roundedDot(atCutoff, totals, NOISE, sizes) < 0,
    );
    // How far above the cutoff the known points let the plane lie. One fraction gains nothing from more than 0.
    const lead = isBelow ? level - cutoff.value : Math.max(0, level - cutoff.value);
    const height = cutoff.value + (isSum(query.fractions) ? lead : Math.min(lead, 0)) - room;
    if (!this.tryCut(blend(1, plane, -height, norm), cutoff)) return "progress";
    const rounding = (WITHIN_CAP * dotSize(plane, query.point)) / dot(norm, query.point);
    if (lead < -Math.max(room / CUT_ROOM, rounding || 0)) return "short";
    // With one fraction, the cut speaks of the whole piece and not only of the query point.
    if (!isSum(query.fractions)) this.outer.dismissPiece(piece);
    return "proven";
  }

  private findsBetterMix(
    { mix, isUnbounded }: Separation,
    query: Query,
    cutoff: Candidate,
  ): boolean {
    const before = this.best;
    if (mix && isUnbounded) this.incumbent.considerPole(mix);
    else if (mix) this.incumbent.consider(mix);
    if (cutoff.finiteShare === 0) {
      const targetLevel = query.targetLevel + cutoff.size;
      const tie = separate(this.outcomes.points, { ...query, targetLevel, favoursPlans: true });
      if (tie.mix && !tie.isUnbounded) this.incumbent.consider(tie.mix);
    }
    return this.best !== before;
  }

  private settleSingularity(
    { cut, approach }: SingularityFinding,
    low: LowPoint,
    cutoff: Candidate,
  ): void {
    const before = this.best;
    if (approach) this.incumbent.considerLimit(approach.towards, approach.from, approach.value);
    if (this.best === before && this.tryCut(cut, cutoff) && !this.isRemoved(low, cutoff))
      throw new EngineTrouble("The bounds do not meet at 0 / 0.");
  }

  /** One LP or MILP. True where the cut holds for every plan; else a point that breaks it is now known. */
  private tryCut(cut: Totals, cutoff: Candidate, isRetry = false): boolean {
    const { outcomes } = this;
    const known = outcomes.points.length;
    // While the best is only a limit, plans on the plane are wanted too, as they may attain it.
    const below = cutoff.finiteShare > 0 ? 0 : Infinity;
    const point = outcomes.explore(
      cut,
      // For a linear score, one exact step is the whole search.
      isLinear(outcomes.ratio)
        ? { cutoff: below, relativeGap: 0 }
        : { cutoff: below, relativeGap: STEP_GAP, expectsNone: true },
    );
    if (!point && !outcomes.region.hasIntegers)
      throw new EngineTrouble("A feasible region was then found empty.");
    const isNew = outcomes.points.length > known;
    if (point && roundedDot(cut, point.totals, isNew ? ON_PLANE : WITHIN_CAP, point.sizes) < 0) {
      if (isNew) return false;
      throw new EngineTrouble("A known point breaks the cut.");
    }
    // The LP stopped at a ray that breaks the cut only by rounding, and so proved nothing about plans.
    if (point?.isRay) {
      if (isRetry) throw new EngineTrouble("The LP keeps ending on a ray in the cut's plane.");
      return this.tryCut(tiltedFor(point.totals, cut), cutoff, true);
    }
    outcomes.cuts.push(cut);
    return true;
  }
}
