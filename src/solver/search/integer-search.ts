/**
 * Branch and bound in outcome space. In each node the cutting-plane search, with a MILP for its LP,
 * finds the least score over the convex hull of the integer plans. A sum of two fractions can be
 * least between two such plans; the node is then split so as to part them.
 */
import { isBetter, tolerance, type Candidate } from "../outcome/candidate";
import { capSides, type Scalarization } from "../outcome/objective-pieces";
import type { OutcomeSet } from "../outcome/outcome-set";
import { GAP } from "../tolerances";
import { CuttingPlaneSearch, type SearchOptions } from "./cutting-plane";
import { split } from "./split";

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
    private readonly rival?: SearchOptions["rival"],
  ) {
    this.open = [{ outcomes, depth: 0, bound: -Infinity }];
  }

  get bound(): number {
    return Math.min(this.best?.value ?? Infinity, ...this.open.map(({ bound }) => bound));
  }

  /** The outcome set must hold a plan within the caps. */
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

  private get cutoff(): Candidate | null {
    const rival = this.rival?.() ?? null;
    return this.best && !(rival && rival.value < this.best.value) ? this.best : rival;
  }

  private isWorthOpening(bound: number): boolean {
    const best = this.cutoff;
    if (!best) return true;
    // Against a limit, a node that can only tie is still wanted, as it may hold a plan that attains it.
    const sign = best.finiteShare > 0 ? -1 : 1;
    return best.value > -Infinity && bound < best.value + sign * tolerance(best, GAP.integer);
  }

  private visit(node: Node): Node[] {
    const { outcomes } = node;
    const search = new CuttingPlaneSearch(outcomes, this.scalarization, {
      rival: () => this.cutoff,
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
