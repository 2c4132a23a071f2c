import type { Cell, Grid } from "../grid/cells";
import type { EstimateRange } from "./decision-results";

/** Each job's arguments, as they arrive from a formula: unchecked, and null where omitted. */
export interface JobArguments {
  solve: [model: Grid, goal: Cell, caution: Cell];
  evaluate: [model: Grid, plan: Grid, goal: Cell];
  convert: [model: Grid, goal: Cell, caution: Cell];
  frontier: [model: Grid, points: Cell, goal: Cell];
  sweep: [model: Grid, row: Cell, column: Cell, values: Grid, goal: Cell, caution: Cell];
  limits: [model: Grid, goal: Cell, caution: Cell];
  drivers: [model: Grid, goal: Cell, caution: Cell];
  ranges: [model: Grid, goal: Cell, caution: Cell];
  alternatives: [model: Grid, count: Cell, goal: Cell, caution: Cell];
  simulate: [model: Grid, target: Cell, goal: Cell, caution: Cell];
  explain: [model: Grid, goal: Cell, caution: Cell];
  add: [a: Grid, b: Grid];
  sub: [a: Grid, b: Grid];
  mul: [a: Grid, b: Grid];
  div: [a: Grid, b: Grid];
  compare: [a: Grid, b: Grid];
  describe: [model: Grid, goal: Cell, caution: Cell];
  cases: [model: Grid, goal: Cell];
  prices: [model: Grid, goal: Cell, caution: Cell];
  influences: [model: Grid, goal: Cell, caution: Cell];
  labels: [model: Grid, goal: Cell, row: number, column: number];
  firmness: JobArguments["ranges"];
  nextBest: JobArguments["alternatives"];
  outlook: JobArguments["simulate"];
}

export type JobName = keyof JobArguments;

export interface Job<Name extends JobName = JobName> {
  readonly name: Name;
  readonly args: JobArguments[Name];
  /** The address of the first argument, such as `Plan!B2:H7`, for messages. */
  readonly address?: string | null;
}

export interface Progress {
  /** The share of the work that is done, from 0 to 1, where that can be told. */
  readonly share: number | null;
  /** The relative gap proven so far, once there is a plan. */
  readonly gap: number | null;
  /** From `firmness`: the lines that are done. */
  readonly ranges?: readonly EstimateRange[];
}
