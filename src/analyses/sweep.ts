import type { Cell } from "../grid/cells";
import { Failure, type FailureKind } from "../grid/failure";
import { checkResultSize } from "../grid/size-limits";
import { negativeDenominator } from "../reduce/limit-denominators";
import { isPlain, reduce } from "../reduce/reduce";
import { statusOf } from "../sentences/result";
import { Sweep } from "../solver/analyses/sweep";
import { isHarder } from "../solver/model/compare-models";
import { outcomeOf, Unsolvable } from "../solver/model/diagnosis";
import type { Solution } from "../solver/model/model";
import { itemNames } from "../statement/statement";
import { varyCell } from "../table/read/locate-cell";
import { parseNumber } from "../table/read/parse/parse-cell";
import { tryReading } from "../table/read/read-table";
import type { Table } from "../table/table";
import { analysis, type Context } from "./analysis";
import { readCaution, readValues, shown } from "./arguments";
import { planCells } from "./solve";
import { bestIf } from "./with-model";

export interface Swept {
  readonly value: number | string;
  readonly outcome: Solution | FailureKind;
}

export const SWEEP_HEADER = ["Value", "Low", "High", "Case", "Status"];

/** The values' positions, in the order in which each solve can keep what the one before proved. */
function easiestFirst(
  values: readonly Cell[],
  tableFor: (value: Cell) => Table | Failure,
): number[] {
  const sizes = values.map((value) => parseNumber(value) ?? 0);
  const rising = [...values.keys()].sort((a, b) => sizes[a] - sizes[b]);
  const [least, most] = [rising[0], rising.at(-1)!].map((index) => {
    const table = tableFor(values[index]);
    return table instanceof Failure || !isPlain(table.statement) ? null : reduce(table.statement);
  });
  const hardens = least && most && isHarder(most.model, least.model);
  return hardens ? rising : rising.reverse();
}

function solveFor(
  run: Sweep,
  table: Table | Failure,
  value: Cell,
  caution: number,
  context: Context,
): Swept["outcome"] {
  if (table instanceof Failure) return table.kind;
  const { statement } = table;
  if (!isPlain(statement)) {
    const best = bestIf(table, statement, caution, context);
    return best instanceof Failure ? best.kind : best;
  }
  const reduced = reduce(statement);
  const outcome = outcomeOf(() =>
    negativeDenominator(statement, context.resources)
      ? null
      : run.solve(reduced.model, parseNumber(value) ?? 0),
  );
  if (outcome === null) return "input";
  if (!(outcome instanceof Unsolvable)) return reduced.solution(outcome, caution);
  return outcome.diagnosis.kind === "ends-cross" ? "input" : outcome.diagnosis.kind;
}

export const sweep = analysis({
  parameters: ["model", "row", "column", "values", "goal", "caution"],
  run(args, context) {
    const caution = readCaution(args.caution);
    const values = readValues(args.values);
    const options = { goal: args.goal, address: context.address };
    const withValue = varyCell(args.model, options, args.row, args.column);
    // Each value is read as SOLVE would read it: a check can refuse one between two that it passes.
    const tableFor = (value: Cell): Table | Failure => tryReading(withValue(value), options);

    // A table that cannot be read is at fault as a whole, unless the fault is in the cell that varies.
    let base = tryReading(args.model, options);
    for (const value of values) {
      const other = base instanceof Failure && tableFor(value);
      if (other && !(other instanceof Failure)) base = other;
    }
    if (base instanceof Failure) throw base;
    const items = itemNames(base.statement);
    checkResultSize(values.length + 1, SWEEP_HEADER.length + items.length, "Try fewer values.");

    const run = new Sweep(caution, context.resources);
    const lines = new Array<Swept>(values.length);
    try {
      easiestFirst(values, tableFor).forEach((index, done) => {
        context.onShare(done / values.length);
        const value = values[index];
        const isLate = performance.now() > context.resources.deadline;
        const outcome = isLate
          ? "time-limit"
          : solveFor(run, tableFor(value), value, caution, context);
        lines[index] = { value: shown(value), outcome };
      });
    } finally {
      run.close();
    }
    return { items, lines };
  },
  toCells: ({ items, lines }) => [
    [...SWEEP_HEADER, ...items],
    ...lines.map(({ value, outcome }) =>
      typeof outcome === "string"
        ? [value, "", "", "", outcome, ...items.map(() => "")]
        : [value, ...planCells(outcome, statusOf(outcome))],
    ),
  ],
});
