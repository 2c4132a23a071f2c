import {
  EngineTrouble,
  TimeUp,
  WHOLE_ABSOLUTE_GAP,
  type Engine,
  type Lp,
  type Program,
  type Settings,
  type IntegerResult,
  type IntegerTask,
} from "./engine";
import { dotProduct } from "./vectors";

/** An engine's own branch and cut takes about as long to start as this many warm LPs. */
const NODES_BEFORE_ENGINE = 150;
const NEARLY_WHOLE = 1e-9;

type Bounds = ReadonlyMap<number, readonly [lower: number, upper: number]>;

/** Depth-first branch and bound on a program's relaxation. Its points are exactly whole. */
class Tree {
  best: Float64Array | null = null;
  /** Nodes at or above this value are not worth opening. */
  private ceiling: number;
  private applied: Bounds = new Map();
  private readonly open: { bounds: Bounds; value: number }[] = [
    { bounds: new Map(), value: -Infinity },
  ];

  constructor(
    private readonly lp: Lp,
    private readonly program: Program,
    private readonly task: IntegerTask,
  ) {
    this.ceiling = task.cutoff;
  }

  /** Whether the whole tree was searched within the budget. */
  search(nodeBudget: number): boolean {
    for (let nodes = 0; nodes < nodeBudget; nodes++) {
      const node = this.open.pop();
      if (!node) return true;
      if (node.value < this.ceiling) this.visit(node.bounds);
    }
    return this.open.length === 0;
  }

  /** Rounds a nearly whole point and keeps it if it is the best. False where rounding spoils it. */
  accept(x: Float64Array): boolean {
    const { integerColumns, relativeGap } = this.task;
    const rounded = this.solve(
      new Map(integerColumns.map((j) => [j, [Math.round(x[j]), Math.round(x[j])]])),
    );
    if (!rounded) return false;
    for (const j of integerColumns) rounded[j] = Math.round(x[j]);
    const value = this.valueOf(rounded);
    const ceiling = value - Math.max(WHOLE_ABSOLUTE_GAP, relativeGap * Math.abs(value));
    if (value < this.task.cutoff && ceiling < this.ceiling) {
      this.best = rounded;
      this.ceiling = ceiling;
    }
    return this.valueOf(x) >= ceiling;
  }

  apply(bounds: Bounds): void {
    for (const column of new Set([...this.applied.keys(), ...bounds.keys()])) {
      const next = bounds.get(column);
      if (next === this.applied.get(column)) continue;
      this.lp.setColumnBounds(column, ...(next ?? this.rootBounds(column)));
    }
    this.applied = bounds;
  }

  private visit(bounds: Bounds): void {
    const x = this.solve(bounds);
    if (!x) return;
    const value = this.valueOf(x);
    if (value >= this.ceiling) return;
    let column = -1;
    let fraction = 0;
    for (const j of this.task.integerColumns) {
      const [lower, upper] = bounds.get(j) ?? this.rootBounds(j);
      x[j] = Math.min(Math.max(x[j], lower), upper);
      const distance = Math.abs(x[j] - Math.round(x[j]));
      if (distance > fraction) [column, fraction] = [j, distance];
    }
    if ((fraction <= NEARLY_WHOLE && this.accept(x)) || column < 0) return;
    const [lower, upper] = bounds.get(column) ?? this.rootBounds(column);
    const floor = Math.floor(x[column]);
    const down = { bounds: new Map(bounds).set(column, [lower, floor]), value };
    const up = { bounds: new Map(bounds).set(column, [floor + 1, upper]), value };
    // Diving away from a missing bound keeps the dive finite.
    const downFirst = upper === Infinity || (lower > -Infinity && x[column] - floor < 0.5);
    this.open.push(...(downFirst ? [up, down] : [down, up]));
  }

  private solve(bounds: Bounds): Float64Array | null {
    this.apply(bounds);
    const outcome = this.lp.minimize(this.task.cost);
    if (outcome.status === "unbounded") throw new EngineTrouble("A branch is unbounded.");
    return outcome.status === "optimal" ? outcome.x : null;
  }

  private rootBounds(column: number): [number, number] {
    return [this.program.lower[column], this.program.upper[column]];
  }

  private valueOf(x: Float64Array): number {
    return dotProduct(this.task.cost, x) + this.task.offset;
  }
}

/** Solves a whole task on any engine. `lp` holds the program, and is left as it was found. */
export function minimizeInteger(
  engine: Engine,
  lp: Lp,
  program: Program,
  task: IntegerTask,
  settings: Settings,
): IntegerResult {
  const tree = new Tree(lp, program, task);
  try {
    if (tree.search(NODES_BEFORE_ENGINE)) return { x: tree.best, finished: true };
    // The engine stops a little early, so that there is time to round its last point.
    const deadline = performance.now() + 0.98 * (settings.deadline - performance.now());
    const own = engine.minimizeInteger?.(program, task, { ...settings, deadline });
    const holds = own?.x ? tree.accept(own.x) : !tree.best;
    if (own && (holds || !own.finished)) return { x: tree.best, finished: own.finished };
    const finished = tree.search(task.nodeLimit ?? Infinity);
    return { x: tree.best, finished };
  } catch (error) {
    if (error instanceof TimeUp) return { x: tree.best, finished: false };
    throw error;
  } finally {
    tree.apply(new Map());
  }
}
