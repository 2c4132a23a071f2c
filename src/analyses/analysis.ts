/** What a function's file declares, and what it has to work with. */
import type { Cell, Cells, Grid } from "../grid/cells";
import type { Fallback } from "../lp/load-engine";
import type { EstimateRange } from "../sentences/ranges";
import type { Resources } from "../solver/feasible/lp-session";
import type { Model, Solution } from "../solver/model/model";

type RangeParameter = "model" | "plan" | "values" | "a" | "b";
export type Parameter =
  RangeParameter | "goal" | "caution" | "points" | "count" | "target" | "row" | "column";

/** As it arrives from a formula: unchecked, and null where omitted. */
export type Argument<Name> = Name extends RangeParameter ? Grid : Cell;
export type Arguments<Names extends Parameter> = { readonly [Name in Names]: Argument<Name> };

export interface Progress {
  /** The share of the work that is done, from 0 to 1, where that can be told. */
  readonly share: number | null;
  /** The relative gap proven so far, once there is a plan. */
  readonly gap: number | null;
  /** From RANGES: the lines that are done. */
  readonly ranges?: readonly EstimateRange[];
}

export interface Context {
  /** The address of the model's range. */
  readonly address: string | null;
  /** Whether the result is for cells, which hold less than the pane shows. */
  readonly isForCells: boolean;
  readonly resources: Resources;
  readonly timeLimitSeconds: number;
  /** Why the backup engine runs, where that is known. */
  readonly fallback: Fallback | null;
  readonly onShare: (share: number, ranges?: Progress["ranges"]) => void;
  /** Shares its result with other jobs on the same model. */
  readonly solve: (model: Model, caution: number) => Solution;
}

export interface Analysis<Names extends readonly Parameter[], Data> {
  readonly parameters: Names;
  /** Its line in the command's usage. Without one it is no command. */
  readonly help?: string;
  /** Plain data in the user's terms, for the pane and the Report. Throws a `Failure`. */
  run(args: Arguments<Names[number]>, context: Context): Data;
  toCells?(data: Data): Cells;
}

/** Only lets the compiler infer the names and the data. */
export function analysis<const Names extends readonly Parameter[], Data>(
  declared: Analysis<Names, Data>,
): Analysis<Names, Data> {
  return declared;
}
