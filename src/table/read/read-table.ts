import { Failure } from "../../grid/failure";
import type { Grid } from "../../grid/cells";
import type { Table } from "../table";
import { reduce, type Reduced } from "../../reduce/reduce";
import { Irreducible, type Statement } from "../../statement/statement";
import { Blanks } from "./values/blanks";
import { type LimitRead, readLimits, sourceOf } from "./values/constraints";
import { readFirstForm, readQuantity } from "./values/estimates";
import { checkFigures } from "./values/figure-doubts";
import { checkLimits } from "./values/limit-doubts";
import { checkRemarks } from "./values/remark-doubts";
import { checkNegativeMins, checkRows } from "./values/row-doubts";
import { checkShares } from "./values/share-doubts";
import { checkUnits } from "./values/unit-doubts";
import { readVariables } from "./values/variables";
import { layoutOf } from "./source-areas";
import { type ReadOptions, readStructure, type Structure } from "./structure";

export type { ReadOptions };

function reduceOrRefuse(
  table: Structure,
  statement: Statement,
  limits: readonly LimitRead[],
): Reduced {
  try {
    return reduce(statement);
  } catch (error) {
    if (!(error instanceof Irreducible)) throw error;
    const { view, target } = table;
    if (error.limit === null) {
      const areas = target.from === "argument" ? [] : [view.area(target.row, target.column)];
      throw new Failure("input", error.problem, error.fix, areas);
    }
    const read = limits[error.limit];
    const at = view.at(read.side.relationRow ?? read.side.row, read.side.column);
    const problem = error.problem.replace(read.limit.name, (name) => name + at);
    throw new Failure("input", problem, error.fix, Object.values(sourceOf(table, read)));
  }
}

/** Reads a range as a model, or throws a `Failure` that names the cell at fault and the fix. */
export function readTable(grid: Grid, options: ReadOptions = {}): Table {
  const table = readStructure(grid, options);
  const { goal, objective } = table;
  if (goal instanceof Failure) throw goal;

  const blanks = new Blanks(table);
  const quantities = table.quantities.map((columns) => readQuantity(table, blanks, columns));
  const stated = objective.form === "ends" ? readFirstForm(table, objective) : objective;
  const limits = readLimits(table, blanks);
  const { variables, declared } = readVariables(table, blanks);
  const statement: Statement = {
    goal: goal.goal,
    variables,
    quantities,
    objective: stated,
    limits: limits.map(({ limit }) => limit),
  };

  checkUnits(table);
  checkFigures(table, blanks, statement);
  checkRemarks(table);
  checkLimits(table, blanks, limits);
  checkShares(table, limits);
  checkNegativeMins(table, statement);
  const reduced = reduceOrRefuse(table, statement, limits);
  checkRows(table, reduced, declared);
  return { statement, layout: layoutOf(table, limits, goal.saying.from) };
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
