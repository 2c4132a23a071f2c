/**
 * Whole numbers. The search finds the best mix of whole plans; where that mix is not itself whole,
 * the region is split so as to part the plans that it mixes.
 */
import type { OutcomeSet, Restriction } from "../outcome/outcome-set";
import {
  GAP,
  hasRatio,
  isBetter,
  mixedPlan,
  tolerance,
  wayOf,
  type Candidate,
  type Point,
} from "../outcome/candidate";
import { capSides, type Scalarization } from "../outcome/objective-pieces";
import { CuttingPlaneSearch } from "./cutting-plane";
import { blend, roundedDot, unit, ZERO, type Totals } from "../outcome/totals";

interface Node {
  readonly outcomes: OutcomeSet;
  readonly depth: number;
  bound: number;
}

export class IntegerSearch {
  best: Candidate | null = null;
  private open: Node[];

  constructor(
    private readonly outcomes: OutcomeSet,
    private readonly scalarization: Scalarization,
    private readonly onBound: () => void,
  ) {
    this.open = [{ outcomes, depth: 0, bound: -Infinity }];
  }

  get bound(): number {
    return Math.min(this.best?.value ?? Infinity, ...this.open.map(({ bound }) => bound));
  }

  /** The outcomes must hold a plan within the caps. */
  run(): Candidate | null {
    const { outcomes, scalarization } = this;
    const caps = capSides(outcomes.ratio, scalarization);
    this.open = [
      {
        outcomes: caps.length > 0 ? outcomes.within({ sides: caps, cuts: [] }) : outcomes,
        depth: 0,
        bound: -Infinity,
      },
    ];
    while (this.open.length > 0) {
      const node = this.open.reduce((a, b) => (b.bound < a.bound ? b : a));
      const children = this.isWorthOpening(node.bound) ? this.visit(node) : [];
      this.open = [...this.open.filter((other) => other !== node), ...children];
      if (node.outcomes !== outcomes) node.outcomes.region.close();
    }
    return this.best;
  }

  private isWorthOpening(bound: number): boolean {
    const { best } = this;
    if (!best) return true;
    // A best that is only approached gives way to a plan that ties with it.
    const sign = best.finiteShare > 0 ? -1 : 1;
    return best.value > -Infinity && bound < best.value + sign * tolerance(best, GAP.whole);
  }

  private visit(node: Node): Node[] {
    const { outcomes } = node;
    const search = new CuttingPlaneSearch(outcomes, this.scalarization, {
      rival: () => this.best,
      onCandidate: (candidate) => {
        if (isBetter(candidate, this.best) && !split(outcomes, candidate)) this.best = candidate;
      },
      onBound: (bound) => {
        node.bound = Math.max(node.bound, bound);
        this.onBound();
      },
    });
    try {
      if (!outcomes.seed(this.scalarization)) return [];
      const hullBest = search.run();
      const branches = this.isWorthOpening(hullBest.value)
        ? split(outcomes, hullBest, node.depth)
        : null;
      return (branches ?? []).map((branch) => ({
        outcomes: outcomes.within(branch),
        depth: node.depth + 1,
        bound: node.bound,
      }));
    } finally {
      // Later questions start from every plan that any branch found.
      if (outcomes !== this.outcomes) outcomes.points.forEach((point) => this.outcomes.add(point));
    }
  }
}

/** Ways to divide a region so that a mix of whole plans, which is no plan itself, is in neither part. */

/** A weighted sum of whole variables is at most `limit`, or at least one more. */
function splitOnSum(indices: number[], values: number[], limit: number): Restriction[] {
  return [
    { rows: [{ indices, values, lower: -Infinity, upper: limit }] },
    { rows: [{ indices, values, lower: limit + 1, upper: Infinity }] },
  ];
}

/** Parts a left-out plan, such as making nothing, from all plans that leave one of its bounds. */
function splitOffPlan(
  { region }: OutcomeSet,
  leftOut: Point,
  others: readonly Point[],
): Restriction[] | null {
  const { lower, upper, integerColumns } = region.model;
  const indices = integerColumns.filter(
    (j) => leftOut.x[j] === lower[j] || leftOut.x[j] === upper[j],
  );
  const leaves = ({ x, isRay }: Point): boolean =>
    indices.some((j) => x[j] !== (isRay ? 0 : leftOut.x[j]));
  if (!others.some(leaves)) return null;
  const values = indices.map((j) => (leftOut.x[j] === lower[j] ? 1 : -1));
  return splitOnSum(
    indices,
    values,
    indices.reduce((sum, j, k) => sum + values[k] * leftOut.x[j], 0),
  );
}

function splitOnVariable({ region }: OutcomeSet, candidate: Candidate): Restriction[] | null {
  const plans = candidate.parts.map(({ point }) => point).filter(({ isRay }) => !isRay);
  if (plans.length === 0) return null;
  const x = mixedPlan(candidate);
  const faintRays = wayOf(candidate)
    .map(({ point }) => point)
    .filter(({ isRay }) => isRay);
  for (const j of region.model.integerColumns) {
    const values = plans.map((plan) => Math.round(plan.x[j]));
    const [least, most] = [Math.min(...values), Math.max(...values)];
    if (Math.abs(x[j] - Math.round(x[j])) > 1e-9) return splitOnSum([j], [1], Math.floor(x[j]));
    // A weight too small to show in an integer can still carry a large amount of something else.
    if (least < most)
      return splitOnSum([j], [1], Math.min(Math.max(Math.floor(x[j]), least), most - 1));
    if (candidate.finiteShare > 0) continue;
    const step = faintRays.find((ray) => ray.x[j] !== 0)?.x[j];
    if (step) return splitOnSum([j], [1], step > 0 ? most : most - 1);
  }
  return null;
}

/** Null where the candidate is true of whole plans as it stands. `depth` counts the splits so far. */
export function split(outcomes: OutcomeSet, candidate: Candidate, depth = 0): Restriction[] | null {
  const points = candidate.parts.map(({ point }) => point);
  const onVariable = points.length > 1 ? splitOnVariable(outcomes, candidate) : null;
  if (!onVariable) return null;
  const leftOut = points.find((point) => !point.isRay && !hasRatio(point));
  if (leftOut) return splitOffPlan(outcomes, leftOut, points) ?? onVariable;
  // An engine's tolerance can blur a split of the totals, but never one of a variable.
  if (depth % 4 === 3) return onVariable;
  // Splitting the totals treats look-alike variables as one, where splitting on each would not.
  const { totals } = candidate;
  const planes: Totals[] = [unit(1), [0, 0, totals[3], -totals[2]]];
  const parting = planes.find((plane) => {
    const heights = points.map((point) => roundedDot(plane, point.totals, 1e-5, point.sizes));
    return Math.min(...heights) < 0 && Math.max(...heights) > 0;
  });
  return parting && candidate.finiteShare > 0
    ? [1, -1].map((sign) => ({ sides: [blend(sign, parting, 0, ZERO)] }))
    : onVariable;
}
