import { Sweep } from "../solver/analyses/sweep";
import { isHarder } from "../solver/model/compare-models";
import { outcomeOf, Unsolvable } from "../solver/model/diagnosis";
import type { Solution } from "../solver/model/model";
import type { Cell, Cells } from "../grid/cells";
import { Failure, type FailureKind } from "../grid/failure";
import type { JobArguments } from "./job";
import { varyCell } from "../table/read/locate-cell";
import { tryReading } from "../table/read/read-table";
import { parseNumber } from "../table/read/parse/parse-cell";
import { negativeDenominator } from "../reduce/limit-denominators";
import { restoreSolution } from "../reduce/objective";
import type { Reduced } from "../reduce/reduce";
import { readCaution, readValues, shown } from "./arguments";
import type { Context } from "./context";
import { checkResultSize } from "../grid/size-limits";
import { planCells, statusOf } from "./solve";
import { variedModel } from "./varied-model";

/** The values' positions, in the order in which each solve can keep what the one before proved. */
function easiestFirst(
  values: readonly Cell[],
  modelFor: (value: Cell) => Reduced | Failure,
): number[] {
  const sizes = values.map((value) => parseNumber(value) ?? 0);
  const rising = [...values.keys()].sort((a, b) => sizes[a] - sizes[b]);
  const [least, most] = [rising[0], rising[rising.length - 1]].map((index) =>
    modelFor(values[index]),
  );
  const hardens =
    !(least instanceof Failure || most instanceof Failure) && isHarder(most.model, least.model);
  return hardens ? rising : rising.reverse();
}

/** The solution in the user's terms, or the kind of failure. */
function solveFor(
  sweep: Sweep,
  table: Reduced | Failure,
  value: Cell,
  context: Context,
): Solution | FailureKind {
  if (table instanceof Failure) return table.kind;
  const outcome = outcomeOf(() =>
    negativeDenominator(table, context.resources)
      ? null
      : sweep.solve(table.model, parseNumber(value) ?? 0),
  );
  if (outcome === null) return "input";
  if (!(outcome instanceof Unsolvable)) return restoreSolution(table.shift, outcome);
  return outcome.diagnosis.kind === "ends-cross" ? "input" : outcome.diagnosis.kind;
}

export function sweepCells(
  [grid, row, column, valueGrid, goal, cautionCell]: JobArguments["sweep"],
  context: Context,
): Cells {
  const caution = readCaution(cautionCell);
  const values = readValues(valueGrid);
  const options = { goal, address: context.address };
  const withValue = varyCell(grid, options, row, column);
  const modelFor = variedModel((value) => tryReading(withValue(value), options), values);

  // A table that cannot be read is at fault as a whole, unless the fault is in the cell that varies.
  const first = modelFor(values[0]);
  const base = first instanceof Failure ? tryReading(grid, options) : first;
  if (base instanceof Failure) throw base;
  const header = [
    "Value",
    "Low",
    "High",
    "Case",
    "Status",
    ...base.model.variables.map(({ name }) => name),
  ];
  checkResultSize(values.length + 1, header.length, "Try fewer values.");

  const sweep = new Sweep(caution, context.resources);
  const rows: Cells = new Array(values.length);
  try {
    easiestFirst(values, modelFor).forEach((index, done) => {
      context.onShare(done / values.length);
      const isLate = performance.now() > context.resources.deadline;
      const outcome = isLate
        ? "time-limit"
        : solveFor(sweep, modelFor(values[index]), values[index], context);
      const cells =
        typeof outcome === "string" ? ["", "", "", outcome] : planCells(outcome, statusOf(outcome));
      rows[index] = header.map((_, k) => (k === 0 ? shown(values[index]) : (cells[k - 1] ?? "")));
    });
  } finally {
    sweep.close();
  }
  return [header, ...rows];
}
