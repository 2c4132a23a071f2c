import { TimeUp, type Row } from "../../lp/engine";
import { contains, holds, type FeasibleRegion, type Precision } from "../feasible/feasible-region";
import { leastInBox, negativePlan } from "../feasible/least-value";
import { combine, negate, nonNegative, type Extreme } from "../feasible/linear-form";
import { hasRatio, toPoint, type Point } from "./candidate";
import {
  clipApproximation,
  firstApproximation,
  type OuterApproximation,
} from "./outer-approximation";
import type { Scalarization, Ratio } from "./objective-pieces";
import { blend, roundedDot, unit, type Totals } from "./totals";

/** Any whole plan near the best will do as a start. */
const ROUGH: Precision = { cutoff: Infinity, relativeGap: 0.5 };

export interface Restriction {
  readonly rows?: readonly Row[];
  /** Conditions on the totals, each `side · totals >= 0`. */
  readonly sides?: readonly Totals[];
  /** What to cut from the outline; the sides by default. */
  readonly cuts?: readonly Totals[];
}

/**
 * What is known about a region's totals: points that occur, and an outline that holds them all.
 * None of it depends on the caution or on caps, so every question about a model adds to one outcomes.
 */
export class OutcomeSet {
  readonly points: Point[] = [];

  constructor(
    readonly region: FeasibleRegion,
    readonly ratio: Ratio,
    public outer: OuterApproximation = firstApproximation(ratio, region.model),
  ) {}

  /** The outcomes of a part of the region, which inherits what still applies. */
  within({ rows = [], sides = [], cuts = sides }: Restriction): OutcomeSet {
    const sideRows = sides.map((side) => nonNegative(combine(this.ratio.forms, side)));
    const part = new OutcomeSet(
      this.region.within([...rows, ...sideRows]),
      this.ratio,
      cuts.reduce(clipApproximation, this.outer),
    );
    const remains = (point: Point): boolean =>
      rows.every((row) => holds(row, point, 1e-12)) &&
      sides.every((side) => roundedDot(side, point.totals, 1e-11, point.sizes) >= 0);
    part.points.push(...this.points.filter(remains));
    return part;
  }

  /** The same for a region within this one that has its rows first, and perhaps tighter bounds. */
  narrowedTo(region: FeasibleRegion): OutcomeSet {
    const part = new OutcomeSet(region, this.ratio, this.outer);
    part.points.push(...this.points.filter((p) => contains(region.model, p, this.region.model)));
    return part;
  }

  /** The point, which is the one already known if that has the same totals. */
  add(extreme: Extreme): Point {
    const point = toPoint(this.ratio, extreme);
    const known = this.points.find(
      ({ isRay, totals }) =>
        isRay === point.isRay &&
        totals.every((value, i) => Math.abs(value - point.totals[i]) <= 1e-14 * point.sizes[i]),
    );
    if (!known) this.points.push(point);
    return known ?? point;
  }

  cut(cut: Totals): void {
    this.outer = clipApproximation(this.outer, cut);
  }

  /** Finds and adds the point at which `weights · totals` is lowest. */
  explore(weights: Totals, precision?: Precision): Point | null {
    const form = combine(this.ratio.forms, weights);
    const { extreme, bound, finished } = this.region.minimum(form, precision);
    const point = extreme && this.add(extreme);
    if (this.region.hasIntegers) this.cutAt(weights, bound);
    if (!finished) throw new TimeUp();
    return point;
  }

  /**
   * Keeps the bound b that an integer program proved on `weights · totals`. A cut passes through 0,
   * so b becomes b · qL / q, where q is the extreme of qL that makes this no greater than b.
   */
  private cutAt(weights: Totals, bound: number): void {
    const denominator = this.ratio.forms[2];
    const extreme =
      bound < 0
        ? leastInBox(this.region, denominator)
        : -leastInBox(this.region, negate(denominator));
    if (extreme > 0 && Number.isFinite(bound))
      this.cut(blend(1, weights, -bound / extreme, unit(2)));
  }

  /** Makes sure that a plan with a ratio is known. False where the region has none. */
  seed({ lowWeight, highWeight }: Scalarization): boolean {
    const isSeeded = (): boolean => this.points.some(hasRatio);
    if (isSeeded()) return true;
    if (!this.explore([lowWeight, highWeight, 0, 0], ROUGH)) return false;
    if (!this.points.some(({ isRay }) => !isRay) && !this.explore([0, 0, 0, 1], ROUGH))
      return false;
    if (isSeeded()) return true;

    // Only plans that are left out have turned up, so ask for one with a denominator.
    const plan = negativePlan(this.region, combine(this.ratio.forms, [0, 0, 0, -1]));
    if (plan) this.add(plan);
    return isSeeded();
  }
}
