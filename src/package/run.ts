import type { Cell, Cells, Grid } from "../grid/cells";
import type { FailureKind } from "../grid/failure";
import type { JobArguments, FunctionName } from "../analyses/job";
import { nodeRunner } from "../worker/node-runner";

/** A range, or for short a single row or a single cell. */
export type Values = Grid | readonly Cell[] | Cell;

/** What every function rejects with. */
export interface IvlfpError extends Error {
  readonly kind: FailureKind;
}

/** @internal */
export function toGrid(values: Values): Grid {
  if (!Array.isArray(values)) return [[values as Cell]];
  return values.some(Array.isArray) ? values : [values];
}

/** @internal */
export function run<Name extends FunctionName>(
  name: Name,
  args: JobArguments<Name>,
): Promise<Cells> {
  return nodeRunner().run({ name, args }) as Promise<Cells>;
}
