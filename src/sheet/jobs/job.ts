import type { SignCase } from "../../solver/model/model";
import type { Cell, Cells, Grid } from "../grid/cells";
import type { Description } from "./description";
import type { Prices } from "./prices";

/** Each job's arguments, as they arrive from a formula: unchecked, and null where omitted. */
export interface JobArguments {
  solve: [model: Grid, goal: Cell, caution: Cell];
  evaluate: [model: Grid, plan: Grid, goal: Cell];
  convert: [model: Grid, goal: Cell, caution: Cell];
  frontier: [model: Grid, points: Cell, goal: Cell];
  sweep: [model: Grid, row: Cell, column: Cell, values: Grid, goal: Cell, caution: Cell];
  limits: [model: Grid, goal: Cell, caution: Cell];
  drivers: [model: Grid, goal: Cell, caution: Cell];
  explain: [model: Grid, goal: Cell, caution: Cell];
  add: [a: Grid, b: Grid];
  sub: [a: Grid, b: Grid];
  mul: [a: Grid, b: Grid];
  div: [a: Grid, b: Grid];
  compare: [a: Grid, b: Grid];
  /** For the task pane. A model that fails is described, not thrown. */
  describe: [model: Grid, goal: Cell, caution: Cell];
  /** For the task pane: the cases that some feasible plan is in. */
  cases: [model: Grid, goal: Cell];
  /** For the task pane and the Report: LIMITS as data, with the items held at a bound. */
  prices: [model: Grid, goal: Cell, caution: Cell];
}

export type JobName = keyof JobArguments;

export type JobResult<Name extends JobName> = Name extends "describe"
  ? Description
  : Name extends "cases"
    ? SignCase[]
    : Name extends "prices"
      ? Prices
      : Cells;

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
}
