import type { Grid } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { checkRoles, checkValues } from "../checks/policy";
import { Refusal } from "../findings";
import type { Table } from "../table";
import { readValues } from "./full-reading";
import { layoutOf } from "./source-areas";
import { type ReadOptions, readStructure, viewOf } from "./structure";

export type { ReadOptions };

/** Reads a range as a model, or throws a `Failure` that names the cell at fault and the fix. */
export function readTable(grid: Grid, options: ReadOptions = {}): Table {
  const structure = readStructure(viewOf(grid, options), options.goal);
  checkRoles(structure);
  const { statedGoal } = structure;
  if (statedGoal instanceof Refusal) throw statedGoal;
  const table = readValues(structure, statedGoal.goal);
  checkValues(table);
  return { statement: table.statement, layout: layoutOf(table, statedGoal.source.from) };
}

/** Like `readTable`, but gives the failure back. */
export function tryReading(grid: Grid, options?: ReadOptions): Table | Failure {
  try {
    return readTable(grid, options);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}
