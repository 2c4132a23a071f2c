/**
 * Nondominated plans by the ε-constraint method: for each of several caps ε,
 *
 *   optimise the best end   with   the worst end no worse than ε.
 */
import type { Resources } from "../feasible/lp-session";
import type { Interval } from "../model/interval";
import type { Model, Valuation } from "../model/model";
import { mixedPlan, type Candidate } from "../outcome/candidate";
import { endsAt, scalarizationOf } from "../outcome/objective-pieces";
import { mapBack } from "../postsolve/map-back";
import { withProblem, type Problem } from "../problem";
import { nondominatedOptimum, optimise } from "../search/optimise";
import { DISTINCT_END, SMALLEST_END } from "../tolerances";

/** A plan, with its ends turned so that lower is better and `high` is the worst case. */
interface Stop extends Interval {
  readonly valuation: Valuation;
  /** No other nondominated plan has a worst case from this one's up to here. */
  clearUpTo: number;
  /** How often the stretch after it was searched in vain. */
  misses: number;
}

/** How far into a stretch each try reaches. The last leaves no room for a plan. */
const REACHES = [0.5, 0.8, 1];

class Frontier {
  /** By rising worst case. */
  readonly stops: Stop[] = [];
  private readonly hasIntegers: boolean;

  constructor(private readonly problem: Problem) {
    this.hasIntegers = problem.outcomes.region.hasIntegers;
  }

  /** Whether the candidate is a new plan. */
  add(candidate: Candidate, cap = -Infinity): boolean {
    const { problem, stops } = this;
    const valuation = mapBack(problem, candidate);
    const { low, high } = endsAt(problem.outcomes.ratio, candidate.totals);
    // Later caps may admit no known plan but this one.
    problem.outcomes.add({ x: mixedPlan(candidate), isRay: false });
    const stop = { low, high, valuation, clearUpTo: Math.max(high, cap), misses: 0 };
    const twin = stops.find(
      (other) => !this.tradesOff(other, stop) && !this.tradesOff(stop, other),
    );
    if (twin) twin.clearUpTo = Math.max(twin.clearUpTo, cap);
    else stops.splice(stops.filter((other) => other.high < high).length, 0, stop);
    return !twin;
  }

  addWithin(highCap: number): boolean {
    const scalarization = { ...scalarizationOf(0), highCap };
    // Without integers the trade-off has no flat parts, so there is no tie to break.
    return this.add(
      this.hasIntegers
        ? nondominatedOptimum(this.problem.outcomes, scalarization)
        : optimise(this.problem.outcomes, scalarization),
      highCap,
    );
  }

  isClear(cap: number): boolean {
    return this.stops.some(({ high, clearUpTo }) => high <= cap && cap <= clearUpTo);
  }

  /** Searches the widest stretch that may still hold a plan. False where there is none. */
  searchWidestGap(): boolean {
    const gaps = this.stops.slice(1).map((next, i) => {
      const stop = this.stops[i];
      return { stop, width: next.high - 2 * this.margin(next, "high") - stop.clearUpTo };
    });
    const [widest] = gaps
      .filter(({ stop, width }) => width > 0 && stop.misses < REACHES.length)
      .sort((a, b) => b.width - a.width);
    if (!widest) return false;
    const { stop, width } = widest;
    stop.misses = this.addWithin(stop.clearUpTo + REACHES[stop.misses] * width)
      ? 0
      : stop.misses + 1;
    return true;
  }

  private margin(ends: Interval, end: "low" | "high"): number {
    const noise = SMALLEST_END * Math.max(Math.abs(ends.low), Math.abs(ends.high));
    return (
      (this.hasIntegers ? DISTINCT_END.integer : DISTINCT_END.continuous) *
      Math.max(Math.abs(ends[end]), noise)
    );
  }

  private tradesOff(safer: Interval, bolder: Interval): boolean {
    return (
      bolder.high - safer.high > this.margin(bolder, "high") &&
      safer.low - bolder.low > this.margin(bolder, "low")
    );
  }
}

/** Up to `count` plans, from the best worst case to the best best case. */
export function frontier(
  model: Model,
  count: number,
  resources: Resources,
  onShare?: (share: number) => void,
): Valuation[] {
  return withProblem(model, resources, (problem) => {
    const found = new Frontier(problem);
    const { stops } = found;
    found.add(nondominatedOptimum(problem.outcomes, scalarizationOf(1)));
    if (count > 1 && found.add(nondominatedOptimum(problem.outcomes, scalarizationOf(0)))) {
      const [safest, boldest] = [stops[0].high, stops[1].high];
      for (let step = count - 2; step > 0; step--) {
        onShare?.(stops.length / count);
        const cap = safest + ((boldest - safest) * step) / (count - 1);
        if (!found.isClear(cap)) found.addWithin(cap);
      }
      // Integers leave gaps, so that several caps can lead to one plan.
      while (
        problem.outcomes.region.hasIntegers &&
        stops.length < count &&
        found.searchWidestGap()
      ) {
        onShare?.(stops.length / count);
      }
    }
    return stops.map(({ valuation }) => valuation);
  });
}
