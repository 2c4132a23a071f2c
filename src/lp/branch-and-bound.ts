/**
 * Depth-first branch and bound. A node is closed only on one of three proofs:
 *
 *   1. its relaxation is infeasible;
 *   2. its relaxation's minimum reaches the value of a checked point, or the cutoff;
 *   3. all its integers are fixed, and the LP that is left has been solved.
 *
 * Any other node is split, in particular one whose point does not survive rounding.
 */
import type { BestPoint } from "./best-point";
import type { Presolved } from "./big-m";
import {
  EngineTrouble,
  type Box,
  type IntegerResult,
  type Lp,
  type Program,
  type Row,
} from "./engine";
import { PseudoCosts } from "./pseudo-costs";
import { boundsWithout } from "./rows";
import { NEARLY_INTEGER, ROUNDING_LOSS } from "./tolerances";
import { dotSize } from "./vectors";

/** One column's bounds, on top of those of the branches above it. */
interface Branch {
  readonly above: Branch | null;
  readonly column: number;
  readonly lower: number;
  readonly upper: number;
}

interface Node {
  readonly branch: Branch | null;
  /** No point of the node lies below this. */
  bound: number;
  /** How far the branch moves its column from the parent's point; negative for down. */
  readonly step: number;
}

/** Solves a node's relaxation with its integers, up to the gap, by other means than this tree. */
export type Delegate = (relaxation: Program) => IntegerResult;

export class Tree {
  private readonly open: Node[] = [{ branch: null, bound: -Infinity, step: 0 }];
  /** The bounds that the LP now holds, and room to work out the next. */
  private readonly box: Box;
  private readonly wanted: Box;
  private readonly costs: PseudoCosts;
  private readonly rows: Row[];
  private isStopped = false;

  /** `lp` holds the program's relaxation. */
  constructor(
    private readonly lp: Lp,
    private readonly program: Presolved,
    private readonly best: BestPoint,
    private readonly delegate?: Delegate,
  ) {
    this.box = { lower: program.lower.slice(), upper: program.upper.slice() };
    this.wanted = { lower: program.lower.slice(), upper: program.upper.slice() };
    this.costs = new PseudoCosts(program.lower.length);
    this.rows = [...program.relaxation.rows];
  }

  /** No point lies below this, however far the search has come. */
  get bound(): number {
    return this.open.reduce((least, { bound }) => Math.min(least, bound), this.best.provenBound);
  }

  /** Whether the whole tree was searched within the budget. The LP is left as it was found. */
  search(nodeBudget: number): boolean {
    const { open, best } = this;
    try {
      for (let nodes = 0; open.length > 0;) {
        const node = open[open.length - 1];
        const isWanted = node.bound < best.ceiling;
        if (isWanted && (nodes++ >= nodeBudget || this.isStopped)) return false;
        // The node stays open while it is visited, so that `bound` holds if time runs out.
        const children = isWanted ? this.visit(node) : [];
        open.splice(-1, 1, ...children);
      }
      return true;
    } finally {
      this.apply(null);
    }
  }

  /** The nodes that take this one's place; the last is searched first. */
  private visit(node: Node): Node[] {
    const { best } = this;
    this.apply(node.branch);
    const result = this.lp.minimize(best.task.cost);
    if (result.status === "unbounded") throw new EngineTrouble("A branch is unbounded.");
    if (result.status !== "optimal") return [];
    const x = this.withinBox(result.x);
    const value = best.valueOf(x);
    if (node.branch) this.costs.note(node.branch.column, node.step, value - node.bound);
    node.bound = Math.max(node.bound, value);
    if (node.bound >= best.ceiling) return [];

    const fractional = this.fractional(x, NEARLY_INTEGER);
    const switchColumn = this.brokenSwitch(x);
    if (switchColumn !== null) return this.split(node, switchColumn, x);
    if (fractional === null) return this.closeOrSplit(node, x);
    return this.delegate ? this.handOver(node, this.delegate) : this.split(node, fractional, x);
  }

  private handOver(node: Node, delegate: Delegate): Node[] {
    const { x, finished, bound } = delegate({ ...this.box, rows: this.rows });
    node.bound = Math.max(node.bound, bound);
    if (finished) return x ? this.closeOrSplit(node, this.withinBox(x)) : [];
    this.isStopped = true;
    if (x) this.best.offer(this.withinBox(x));
    return [node];
  }

  /** For a point that is integer but for a tolerance, and whose value the node's bound rests on. */
  private closeOrSplit(node: Node, x: Float64Array): Node[] {
    const { best, box, program } = this;
    best.offer(x);
    if (node.bound + ROUNDING_LOSS * dotSize(best.task.cost, x) >= best.ceiling) return [];
    const column =
      this.culprit(program.rows, best.rounded(x)) ??
      this.fractional(x, 0) ??
      this.culprit(program.rows, best.rounded(x), best.isInteger, 0) ??
      program.integerColumns.find((j) => box.lower[j] < box.upper[j]);
    return column === undefined ? [] : this.split(node, column, x);
  }

  /** Of the integers that x misses by more than `beyond`, the one that promises most as a split. */
  private fractional(x: Float64Array, beyond: number): number | null {
    let [column, most] = [-1, -1];
    for (const j of this.program.integerColumns) {
      const fraction = x[j] - Math.floor(x[j]);
      if (Math.min(fraction, 1 - fraction) <= beyond) continue;
      const promise = this.costs.promise(j, fraction);
      if (promise > most) [column, most] = [j, promise];
    }
    return column < 0 ? null : column;
  }

  /** A loose column of a row that x breaks, and that the relaxation therefore got wrong. */
  private brokenSwitch(x: Float64Array): number | null {
    const { switches, rows } = this.program;
    for (const { row, isLoose } of switches) {
      const column = this.culprit([rows[row]], x, isLoose);
      if (column !== null) return column;
    }
    return null;
  }

  /** In the first of the rows that x breaks, the open integer with the largest coefficient. */
  private culprit(
    rows: readonly Row[],
    x: Float64Array,
    isEligible = this.best.isInteger,
    excused?: number,
  ): number | null {
    const { lower, upper } = this.box;
    for (const row of rows) {
      if (!this.best.breaks(row, x, excused)) continue;
      let [column, largest] = [-1, 0];
      for (let k = 0; k < row.indices.length; k++) {
        const [j, size] = [row.indices[k], Math.abs(row.values[k])];
        if (isEligible(j) && lower[j] < upper[j] && size > largest) [column, largest] = [j, size];
      }
      if (column >= 0) return column;
    }
    return null;
  }

  /** Two nodes that share the column's range, each smaller than this one even where x is integer. */
  private split({ branch: above, bound }: Node, column: number, x: Float64Array): Node[] {
    const [lower, upper] = [this.box.lower[column], this.box.upper[column]];
    const floor = Math.min(Math.floor(x[column]), upper - 1);
    const down = { branch: { above, column, lower, upper: floor }, bound, step: floor - x[column] };
    const up = {
      branch: { above, column, lower: floor + 1, upper },
      bound,
      step: floor + 1 - x[column],
    };
    // Diving away from a missing bound keeps the dive finite. An integer value has just failed.
    const isDownNearer = x[column] - floor < 0.5;
    const prefersDown = Number.isInteger(x[column]) ? !isDownNearer : isDownNearer;
    return upper === Infinity || (lower > -Infinity && prefersDown) ? [up, down] : [down, up];
  }

  private withinBox(x: Float64Array): Float64Array {
    const { lower, upper } = this.box;
    for (const j of this.program.integerColumns)
      x[j] = Math.min(Math.max(x[j], lower[j]), upper[j]);
    return x;
  }

  private apply(branch: Branch | null): void {
    const { lp, program, box, wanted, rows } = this;
    wanted.lower.set(program.lower);
    wanted.upper.set(program.upper);
    for (let each = branch; each; each = each.above) {
      wanted.lower[each.column] = Math.max(wanted.lower[each.column], each.lower);
      wanted.upper[each.column] = Math.min(wanted.upper[each.column], each.upper);
    }
    for (const j of program.integerColumns) {
      if (wanted.lower[j] !== box.lower[j] || wanted.upper[j] !== box.upper[j])
        lp.setColumnBounds(j, (box.lower[j] = wanted.lower[j]), (box.upper[j] = wanted.upper[j]));
    }
    for (const { row, isLoose } of program.switches) {
      const [lower, upper] = boundsWithout(program.rows[row], isLoose, box);
      if (lower === rows[row].lower && upper === rows[row].upper) continue;
      rows[row] = { ...rows[row], lower, upper };
      lp.setRowBounds(row, lower, upper);
    }
  }
}
