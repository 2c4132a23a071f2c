// Whether an imported table still stands for the user's sheet, and the changes that keep it so.
import { bottomOf, holds, rightOf } from "../../grid/areas";
import type { SheetArea, SheetCell } from "../../grid/cells";
import { type Block, blocksOf, type EntryAt, type Revision, type Splice } from "../../grid/entries";
import { Failure } from "../../grid/failure";
import type { Book } from "../book";
import { modelCalls } from "../calls";
import { type Import, importModel } from "../import/import-model";
import { readSolverSetUp, type SetUp } from "../import/set-up";
import { locate, scopeOf } from "../locate";
import { TraceFailure } from "../trace/refusals";
import { Comparison, type Difference } from "./comparison";
import { recordFor } from "./imported-sheet";
import type { Direction, PairedLine } from "./lines";
import { type ImportRecord, isGone, readRecord, RECORD, type RecordedLine } from "./record";
import { readOldRecord } from "./record-1";
import { recordEntries, revisionOf } from "./revision";
import { setUpNow } from "./set-up-now";

export interface Review {
  /** The table's range. */
  readonly area: SheetArea;
  /** What it should stand for. Null if that is no longer known. */
  readonly setUp: SetUp | null;
  /** Whether the set-up has addresses that may have moved, so that the user must check it. */
  readonly isDoubtful: boolean;
  /** Null if the set-up cannot be imported now. */
  readonly comparison: Comparison | null;
  readonly failure: Failure | null;
  /** None if the table is up to date. */
  readonly differences: readonly Difference[];
  readonly ownPlan: readonly EntryAt[];
  /** Needs a comparison. */
  revision(): Revision;
  /** The record's cells with another plan to restore. */
  keeping(ownPlan: readonly EntryAt[]): Block[];
}

const MOST_DIFFERENCES = 3;

/** The range that the sheet's own formulas solve, from the table's corner on. */
function tableAt(book: Book, corner: SheetCell, given: SheetArea): SheetArea {
  const { sheet } = given;
  const ranges = book.sheet(sheet).formulas.flatMap(({ formula }) =>
    modelCalls(formula).flatMap((call) => {
      const source = locate(book, call.args[0].text, scopeOf(call, sheet));
      return source?.kind === "range" && holds(source.area, corner) ? source.area : [];
    }),
  );
  const [range] = [...ranges.sort((a, b) => b.rows * b.columns - a.rows * a.columns), given];
  return { ...corner, rows: bottomOf(range) - corner.row, columns: rightOf(range) - corner.column };
}

function tryImport(book: Book, setUp: SetUp): Import | Failure {
  try {
    return importModel(book, setUp);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

function refusalAsDifference(failure: Failure): Difference {
  return {
    text: failure.problem,
    cell: (failure instanceof TraceFailure && failure.cell) || undefined,
  };
}

function unknown(area: SheetArea, text: string): Review {
  const refuse = (): never => {
    throw new Error(text);
  };
  const nothing = { setUp: null, comparison: null, failure: null, isDoubtful: false, ownPlan: [] };
  return { ...nothing, area, differences: [{ text }], revision: refuse, keeping: refuse };
}

/** `cells` hold the record, which is null for one of release 1.1. */
function reviewOf(
  book: Book,
  area: SheetArea,
  setUp: SetUp,
  record: ImportRecord | null,
  cells: readonly SheetCell[],
): Review {
  if (setUp.sheet === "")
    return unknown(
      area,
      "The sheet that this table followed has been deleted. Undo that, or import another.",
    );
  const fresh = tryImport(book, setUp);
  const comparison = fresh instanceof Failure ? null : new Comparison(book, area, record, fresh);
  const ownPlan = record?.ownPlan ?? [];
  const entriesFor = (next: ImportRecord, splices?: readonly Splice[]): EntryAt[] =>
    recordEntries(book, cells, recordFor(next, comparison?.fresh.formulas.notes ?? []), splices);
  const recordWith = (lines: Pick<ImportRecord, Direction>): ImportRecord => {
    return { setUp, solver: comparison!.fresh.solver, corner: area, ...lines, ownPlan };
  };
  return {
    area,
    setUp,
    isDoubtful: false,
    comparison,
    failure: fresh instanceof Failure ? fresh : null,
    differences: comparison?.differences(MOST_DIFFERENCES) ?? [
      refusalAsDifference(fresh as Failure),
    ],
    ownPlan,
    revision: () =>
      revisionOf(comparison!, (lines, splices) => entriesFor(recordWith(lines), splices)),
    keeping(plan) {
      const written = (lines: readonly PairedLine[]): RecordedLine[] =>
        lines.flatMap(({ recorded }) => recorded ?? []);
      const own =
        record ??
        recordWith({ rows: written(comparison!.rows), columns: written(comparison!.columns) });
      return blocksOf(entriesFor({ ...own, ownPlan: plan }));
    },
  };
}

/** Null unless the range is an imported table. `edited` is a set-up to take in place of its own. */
export function reviewImport(book: Book, range: SheetArea, edited?: SetUp): Review | null {
  const { sheet } = range;
  const { formulas, values } = book.sheet(sheet);
  const holders = formulas.filter(({ formula }) => RECORD.test(formula));
  if (holders.length > 0) {
    const record = readRecord(
      holders.map(({ formula }) => formula),
      sheet,
      book,
    );
    if (!record || isGone(record.corner))
      return unknown(
        range,
        "The table's header or the cells that remember its import have been changed. Undo that, or import anew.",
      );
    if (!holds(range, record.corner)) return null;
    const { row, column } = record.corner;
    const solver = record.setUp.sheet === "" ? null : readSolverSetUp(book, record.setUp.sheet);
    const setUp = edited ?? setUpNow(record, solver, values[row]?.[column]);
    const cells = holders.map(({ row, column }) => ({ sheet, row, column }));
    return reviewOf(book, tableAt(book, record.corner, range), setUp, record, cells);
  }

  const old = readOldRecord(book, sheet);
  const corner = values[range.row]?.[range.column];
  if (!old || !/^(max|min)/i.test(String(corner))) return null;
  const reviews = (edited ? [edited] : old.setUps).map((setUp) =>
    reviewOf(
      book,
      tableAt(book, range, range),
      edited ?? setUpNow({ setUp, solver: null }, null, corner),
      null,
      old.cells,
    ),
  );
  const current = reviews.find(({ differences }) => differences.length === 0);
  return current ?? { ...reviews[0], isDoubtful: old.isDoubtful && !edited };
}
