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
import { boundsWithout } from "./rows";
import { NEARLY_INTEGER, ROUNDING_LOSS } from "./tolerances";
import { dotSize } from "./vectors";

interface Node {
  /** The columns whose bounds differ from the root's. */
  readonly bounds: ReadonlyMap<number, readonly [lower: number, upper: number]>;
  /** No point of the node lies below this. */
  bound: number;
}

/** Solves a node's relaxation with its integers, up to the gap, by other means than this tree. */
export type Delegate = (relaxation: Program) => IntegerResult;

export class Tree {
  private readonly open: Node[] = [{ bounds: new Map(), bound: -Infinity }];
  /** The node that the LP now holds. */
  private applied: Node["bounds"] = new Map();
  private readonly box: Box;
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
      this.apply(new Map());
    }
  }

  /** The nodes that take this one's place; the last is searched first. */
  private visit(node: Node): Node[] {
    const { best } = this;
    this.apply(node.bounds);
    const result = this.lp.minimize(best.task.cost);
    if (result.status === "unbounded") throw new EngineTrouble("A branch is unbounded.");
    if (result.status !== "optimal") return [];
    const x = this.withinBox(result.x);
    node.bound = Math.max(node.bound, best.valueOf(x));
    if (node.bound >= best.ceiling) return [];

    const fractional = this.mostFractional(x, NEARLY_INTEGER);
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
      this.mostFractional(x, 0) ??
      program.integerColumns.find((j) => box.lower[j] < box.upper[j]);
    return column === undefined ? [] : this.split(node, column, x);
  }

  private mostFractional(x: Float64Array, beyond: number): number | null {
    let [column, fraction] = [-1, beyond];
    for (const j of this.program.integerColumns) {
      const distance = Math.abs(x[j] - Math.round(x[j]));
      if (distance > fraction) [column, fraction] = [j, distance];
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
  ): number | null {
    const { lower, upper } = this.box;
    for (const row of rows) {
      if (!this.best.breaks(row, x)) continue;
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
  private split({ bounds, bound }: Node, column: number, x: Float64Array): Node[] {
    const [lower, upper] = [this.box.lower[column], this.box.upper[column]];
    const floor = Math.min(Math.floor(x[column]), upper - 1);
    const down = { bounds: new Map(bounds).set(column, [lower, floor]), bound };
    const up = { bounds: new Map(bounds).set(column, [floor + 1, upper]), bound };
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

  private apply(bounds: Node["bounds"]): void {
    const { lp, program, box, rows } = this;
    for (const j of new Set([...this.applied.keys(), ...bounds.keys()])) {
      const next = bounds.get(j);
      if (next === this.applied.get(j)) continue;
      [box.lower[j], box.upper[j]] = next ?? [program.lower[j], program.upper[j]];
      lp.setColumnBounds(j, box.lower[j], box.upper[j]);
    }
    this.applied = bounds;
    for (const { row, isLoose } of program.switches) {
      const [lower, upper] = boundsWithout(program.rows[row], isLoose, box);
      if (lower === rows[row].lower && upper === rows[row].upper) continue;
      rows[row] = { ...rows[row], lower, upper };
      lp.setRowBounds(row, lower, upper);
    }
  }
}
