// Importing a model from formulas, on a workbook that answers later.
import { type Import, importModel } from "../../formula/import/import-model";
import { readSolverSetUp, type SetUp } from "../../formula/import/set-up";
import { readRecord, RECORD } from "../../formula/view/record";
import { POINTER } from "../../formula/view/record-1";
import { type Review, reviewImport } from "../../formula/view/review";
import { parseAddress } from "../../grid/address";
import type { SheetArea } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { formatCount } from "../../grid/format";
import { MAX_CELLS_IN } from "../../grid/size-limits";
import type { Contents } from "../workbook";
import { withBook } from "./with-book";

/** What the form starts from. */
export interface ImportRequest extends SetUp {
  /** The imported table to update. Without one, a sheet is added. */
  readonly table?: SheetArea;
  /** Whether its addresses may have moved. */
  readonly isDoubtful?: boolean;
}

export function findSolverSetUp(workbook: Contents, sheet: string): Promise<SetUp | null> {
  return withBook(workbook, (book) => readSolverSetUp(book, sheet));
}

async function recordOn(workbook: Contents, sheet: string): Promise<string[]> {
  const found = await workbook.formulas(sheet, new RegExp(`${RECORD.source}|${POINTER.source}`));
  return found.map(({ formula }) => formula);
}

/** The sheet from which this one was imported, if it was. Nothing is traced. */
export async function importedFrom(workbook: Contents, sheet: string): Promise<string | null> {
  const formulas = await recordOn(workbook, sheet);
  if (formulas.length === 0) return null;
  const record = readRecord(formulas, sheet, { sheetNames: await workbook.sheetNames() });
  return record?.setUp.sheet ?? parseAddress(POINTER.exec(formulas[0])?.[1] ?? "")?.sheet ?? null;
}

/** Traces the user's sheet again. Null unless the range is an imported table. */
export async function reviewTable(
  workbook: Contents,
  table: SheetArea,
  edited?: SetUp,
): Promise<Review | null> {
  if ((await recordOn(workbook, table.sheet)).length === 0) return null;
  return withBook(workbook, (book) => reviewImport(book, table, edited));
}

/** Writes nothing. Rejects with a `Failure`; a `TraceFailure` has the cell at fault. */
export async function prepareImport(
  workbook: Contents,
  setUp: SetUp,
  table?: SheetArea,
): Promise<{ imported: Import; review: Review | null }> {
  const review = table ? await reviewTable(workbook, table, setUp) : null;
  if (review?.failure) throw review.failure;
  if (table && !review?.comparison)
    throw new Error("The table to update has moved. Go back, and select it.");
  const imported =
    review?.comparison?.fresh ?? (await withBook(workbook, (book) => importModel(book, setUp)));
  const { rows, columns } = imported.table;
  // Its range has a spare row and a spare column.
  const cells = (rows.length + 1) * (columns.length + 1);
  if (cells <= MAX_CELLS_IN) return { imported, review };
  throw new Failure(
    "too-large",
    `The table would have ${formatCount(cells, "cell")}, and a formula takes at most ${formatCount(MAX_CELLS_IN, "cell")}.`,
    "Solve the saved workbook with the ivlfp command, which needs no table on a sheet.",
  );
}
