import { TimeUp, type Row } from "../../lp/engine";
import { contains, holds, type FeasibleRegion, type Precision } from "../feasible/feasible-region";
import { leastInBox, negativePlan } from "../feasible/least-value";
import { combine, negate, nonNegative, type Extreme } from "../feasible/linear-form";
import type { Interval } from "../model/interval";
import { CUT_ROOM, GAP, NOISE, ROUNDING, WITHIN_CAP } from "../tolerances";
import { hasRatio, toPoint, type Point } from "./candidate";
import type { Scalarization, Ratio } from "./objective-pieces";
import {
  clipApproximation,
  firstApproximation,
  type OuterApproximation,
} from "./outer-approximation";
import { blend, dotSize, Q_HIGH, Q_LOW, roundedDot, unit, type Totals } from "./totals";

/** Any integer plan near the best will do as a start. */
const ROUGH: Precision = { cutoff: Infinity, relativeGap: 0.5 };

export interface Restriction {
  readonly rows?: readonly Row[];
  /** Conditions on the totals, each `side · totals >= 0`. */
  readonly sides?: readonly Totals[];
  /** What to cut from the outer approximation; the sides by default. */
  readonly cuts?: readonly Totals[];
}

/**
 * What is known about a region's totals: points that occur, and an outer approximation that holds
 * them all. Neither depends on the caution or on caps, so all questions about a model share one set.
 */
export class OutcomeSet {
  readonly points: Point[] = [];
  /** Every cut proven here, in order. */
  readonly cuts: Totals[] = [];
  private cutsApplied = 0;
  /** The range of qL within the bounds. */
  private denominators?: Interval;

  constructor(
    readonly region: FeasibleRegion,
    readonly ratio: Ratio,
    private clipped: OuterApproximation = firstApproximation(ratio, region.model),
  ) {}

  /** A running search clips a copy of its own, so this one waits until it is asked for. */
  get outer(): OuterApproximation {
    this.outer = this.cuts.slice(this.cutsApplied).reduce(clipApproximation, this.clipped);
    return this.clipped;
  }

  set outer(outer: OuterApproximation) {
    this.clipped = outer;
    this.cutsApplied = this.cuts.length;
  }

  /** The outcome set of a part of the region, which inherits what still applies. */
  within({ rows = [], sides = [], cuts = sides }: Restriction): OutcomeSet {
    const sideRows = sides.map((side) => nonNegative(combine(this.ratio.forms, side)));
    const part = new OutcomeSet(
      this.region.within([...rows, ...sideRows]),
      this.ratio,
      cuts.reduce(clipApproximation, this.outer),
    );
    const remains = (point: Point): boolean =>
      rows.every((row) => holds(row, point, ROUNDING)) &&
      sides.every((side) => roundedDot(side, point.totals, WITHIN_CAP, point.sizes) >= 0);
    part.points.push(...this.points.filter(remains));
    return part;
  }

  /** The same for a region within this one that has its rows first, and perhaps tighter bounds. */
  narrowedTo(region: FeasibleRegion): OutcomeSet {
    const part = new OutcomeSet(region, this.ratio, this.outer);
    part.points.push(...this.points.filter((p) => contains(region.model, p, this.region.model)));
    return part;
  }

  /** Gives the new point, or the known one that has the same totals. */
  add(extreme: Extreme): Point {
    const point = toPoint(this.ratio, extreme);
    const known = this.points.find(
      ({ isRay, totals }) =>
        isRay === point.isRay &&
        totals.every((value, i) => Math.abs(value - point.totals[i]) <= NOISE * point.sizes[i]),
    );
    if (!known) this.points.push(point);
    return known ?? point;
  }

  /** Finds and adds the point at which `weights · totals` is lowest. */
  explore(weights: Totals, precision?: Precision): Point | null {
    const form = combine(this.ratio.forms, weights);
    const plans = this.points.filter(hasRatio);
    const size =
      plans.length > 0 ? Math.min(...plans.map(({ sizes }) => dotSize(weights, sizes))) : 0;
    const { extreme, bound, finished } = this.region.minimum(
      form,
      precision && { ...precision, size },
    );
    const point = extreme && this.add(extreme);
    if (Number.isFinite(bound)) this.cutAt(weights, bound, point ?? this.points[0]);
    if (!finished) throw new TimeUp();
    return point;
  }

  /**
   * Keeps a proven bound b on `weights · totals`. A cut passes through 0, so b becomes b · qL / q,
   * where q is the extreme of qL that makes this no greater than b. For a constant qL it is exact.
   */
  private cutAt(weights: Totals, proven: number, near?: Point): void {
    const size = near ? dotSize(weights, near.sizes) : 0;
    // With a little room, so that rounding cannot cut off the plans that tie at the bound.
    const bound = proven - CUT_ROOM * (GAP.continuous * Math.abs(proven) + 10 * NOISE * size);
    const { region, ratio } = this;
    this.denominators ??= {
      low: leastInBox(region, ratio.forms[Q_LOW]),
      high: -leastInBox(region, negate(ratio.forms[Q_LOW])),
    };
    const extreme = this.denominators[bound < 0 ? "low" : "high"];
    if (extreme > 0 && extreme < Infinity)
      this.cuts.push(blend(1, weights, -bound / extreme, unit(Q_LOW)));
  }

  /** Makes sure that a plan with a ratio is known. False where the region has none. */
  seed({ lowWeight, highWeight }: Scalarization): boolean {
    const isSeeded = (): boolean => this.points.some(hasRatio);
    if (isSeeded()) return true;
    if (!this.explore([lowWeight, highWeight, 0, 0], ROUGH)) return false;
    if (!this.points.some(({ isRay }) => !isRay) && !this.explore(unit(Q_HIGH), ROUGH))
      return false;
    if (isSeeded()) return true;

    // Only plans whose denominator is 0 have turned up, so ask for one where it is not.
    const plan = negativePlan(this.region, negate(this.ratio.forms[Q_HIGH]));
    if (plan) this.add(plan);
    return isSeeded();
  }
}
