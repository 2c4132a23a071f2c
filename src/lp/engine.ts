export interface SparseVector {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** lower <= values · x <= upper */
export interface Row extends SparseVector {
  readonly lower: number;
  readonly upper: number;
  /** What the row as typed was multiplied by; 1 if absent. */
  readonly factor?: number;
}

/** The columns' bounds. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** The constraints of a linear program. Engines expect numbers of moderate size. */
export interface Program extends Box {
  readonly rows: readonly Row[];
}

export interface IntegerProgram extends Program {
  /** Their bounds are integers, or infinite. */
  readonly integerColumns: readonly number[];
}

export type LpResult =
  | { readonly status: "optimal"; readonly x: Float64Array }
  | { readonly status: "infeasible" }
  | { readonly status: "unbounded" };

/** A program held in an engine, so that each solve starts from the one before. */
export interface Lp {
  /** Throws `TimeUp` or `EngineTrouble`. */
  minimize(cost: Float64Array): LpResult;
  /** Those of the last optimum, where they are at hand. They are a hint, and prove nothing. */
  reducedCosts?(): Float64Array | null;
  setRowBounds(row: number, lower: number, upper: number): void;
  setCoefficient(row: number, column: number, value: number): void;
  setColumnBounds(column: number, lower: number, upper: number): void;
  dispose(): void;
}

/** Minimise cost · x + offset over an integer program. The relaxation must be bounded. */
export interface IntegerTask {
  readonly cost: Float64Array;
  readonly offset: number;
  /** Only points below this value are wanted. */
  readonly cutoff: number;
  /** A point will do once no other can be better by this share of its value. */
  readonly relativeGap: number;
  /** A hint: the cutoff comes from a good point, and probably none lies below it. */
  readonly expectsNone?: boolean;
  /** Give up after so many nodes. */
  readonly nodeLimit?: number;
}

export interface IntegerResult {
  /** Null when finished: no point lies below the cutoff. */
  readonly x: Float64Array | null;
  /** False where time or nodes ran out first. */
  readonly finished: boolean;
  /** No point lies below this. It is at most the cutoff. */
  readonly bound: number;
}

export interface Settings {
  /** On the clock of `performance.now()`. */
  readonly deadline: number;
  /** Take another numerical path, for a second try after trouble. */
  readonly careful: boolean;
}

export interface Engine {
  readonly name: "highs" | "javascript";
  open(program: Program, settings: Settings): Lp;
  /** The engine's own branch and cut, where it has one that can be trusted and stopped. */
  readonly minimizeInteger?: (
    program: IntegerProgram,
    task: IntegerTask,
    settings: Settings,
  ) => IntegerResult;
}

/** What mostly differs from one solve to the next. */
export type Changing = "bounds" | "costs";

/** An engine with its settings, which opens LPs and frees them. */
export interface LpSource extends Settings {
  readonly engine: Engine;
  open(program: Program): Lp;
  /** For a run of many short solves: a `DenseLp`, where the program suits one. */
  openDense(program: Program, changing: Changing): Lp;
  close(lp: Lp): void;
}

export class TimeUp extends Error {}

/** The engine gave no answer that can be trusted. */
export class EngineTrouble extends Error {}

export function checkDeadline({ deadline }: Settings): void {
  if (performance.now() > deadline) throw new TimeUp();
}
