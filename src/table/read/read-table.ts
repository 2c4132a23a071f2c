import type { Grid } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { checkModel, checkReduction, checkRoles, checkValues } from "../checks/policy";
import { rowsThatOnlyCost } from "../checks/row-signs";
import { Refusal } from "../findings";
import type { Table } from "../table";
import { type FullReading, readValues } from "./full-reading";
import { rowsWith } from "./layout/rows";
import { layoutOf } from "./source-areas";
import { type ReadOptions, readStructure, type Structure, viewOf } from "./structure";

export type { ReadOptions };

/** Reads the values and raises the refusals. Unless `isWhole`, some part is only a stand-in. */
export function finishReading(structure: Structure): { table: FullReading; isWhole: boolean } {
  const { view, statedGoal, choice, rows } = structure;
  checkRoles(structure);
  const hasGoal = !(statedGoal instanceof Refusal);
  if (!hasGoal) view.raise(statedGoal.finding);
  const before = view.refusals?.length;
  const goal = hasGoal ? statedGoal.goal : "max";
  let table = readValues(structure, goal);
  const hasObjective = choice.basis !== null || choice.objective.form === "ends";
  const isRead = hasGoal && hasObjective && view.refusals?.length === before;
  checkValues(table);
  const isWhole = isRead && checkReduction(table);
  const constants = isWhole ? rowsThatOnlyCost(table) : [];
  if (constants.length > 0) {
    const items = rows.items.filter((item) => !constants.includes(item));
    const fixed = [...rows.fixed, ...constants].sort((a, b) => a.row - b.row);
    table = readValues({ ...structure, rows: rowsWith({ ...rows, items, fixed }) }, goal);
  }
  if (isWhole) checkModel(table);
  return { table, isWhole };
}

/** Reads a range as a model, or throws a `Failure` that names the cell at fault and the fix. */
export function readTable(grid: Grid, options: ReadOptions = {}): Table {
  const { table } = finishReading(readStructure(viewOf(grid, options), options.goal));
  return { statement: table.statement, layout: layoutOf(table) };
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
