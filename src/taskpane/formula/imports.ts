// Importing a model from formulas, on a workbook that answers later.
import { importSheetName } from "../../files/sheet-names";
import type { Book } from "../../formula/book";
import { type Import, type ImportedVariable, importModel } from "../../formula/import/import-model";
import {
  type ImportRecord,
  POINTER,
  readRecord,
  setUpFingerprint,
} from "../../formula/import/record";
import { readSolverSetUp, type SetUp } from "../../formula/import/set-up";
import { SPREAD_HEADER } from "../../grid/sheet-content";
import { Failure } from "../../grid/failure";
import { parseAddress } from "../../grid/address";
import { firstCell, isSameCell, rightOf } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import type { Contents } from "../workbook";
import { withBook } from "./with-book";

export type ImportStatus =
  | ({ readonly kind: "current"; readonly setUp: SetUp } & Pick<
      Import,
      "variables" | "present" | "notes"
    >)
  /** `setUp` is the one to offer for importing again. */
  | { readonly kind: "changed"; readonly setUp: SetUp; readonly reason: string };

export function findSolverSetUp(workbook: Contents, sheet: string): Promise<SetUp | null> {
  return withBook(workbook, (book) => readSolverSetUp(book, sheet));
}

/** Writes nothing. Rejects with a `Failure`; a `TraceFailure` has the cell at fault. */
export function prepareImport(workbook: Contents, setUp: SetUp): Promise<Import> {
  return withBook(workbook, (book) =>
    importModel(book, setUp, importSheetName(setUp.sheet, book.sheetNames)),
  );
}

/** The record on an imported sheet, with where the first changing cell is now. */
async function originOf(
  workbook: Contents,
  sheet: string,
): Promise<{ record: ImportRecord; first: SheetCell } | null> {
  for (const pointer of await workbook.formulas(sheet, POINTER)) {
    const address = parseAddress(POINTER.exec(pointer.formula)?.[1] ?? "");
    if (!address?.sheet || !(await workbook.sheetNames()).includes(address.sheet)) continue;
    const [[text]] = await workbook.values(firstCell({ ...pointer, row: pointer.row + 1 }));
    const record = readRecord(text, address.sheet);
    if (record) return { record, first: { ...address, sheet: address.sheet } };
  }
  return null;
}

/** The sheet from which this one was imported, if it was. Nothing is traced. */
export async function importedFrom(workbook: Contents, sheet: string): Promise<string | null> {
  return (await originOf(workbook, sheet))?.first.sheet ?? null;
}

/** The widest that the table's first variables have, for each quantity. */
async function spreadsOn(workbook: Contents, sheet: string): Promise<SetUp["spreads"]> {
  const used = await workbook.usedArea(sheet);
  const corner = {
    sheet,
    row: 0,
    column: 0,
    rows: Math.min(used.rows, 50),
    columns: Math.min(rightOf(used), 30),
  };
  const [headers, ...rows] = await workbook.values(corner);
  const table = rows.slice(0, rows.findIndex(([label]) => label === "Fixed") + 1 || rows.length);
  const widest = (column: number): number =>
    Math.max(0, ...table.map((row) => (typeof row[column] === "number" ? row[column] : 0)));
  return Object.fromEntries(
    headers.flatMap((header, at) =>
      header === SPREAD_HEADER ? [[String(headers[at - 1]), widest(at)]] : [],
    ),
  );
}

function statusIn(
  book: Book,
  record: ImportRecord,
  first: SheetCell,
  spreads: SetUp["spreads"],
): ImportStatus {
  const { sheet, per } = record.setUp;
  const setUp = { ...record.setUp, spreads };
  const solver = readSolverSetUp(book, sheet);
  if (solver && setUpFingerprint(solver) !== record.solver) {
    const reason = `Solver's set-up on ${sheet} has changed since the import.`;
    return { kind: "changed", setUp: { ...solver, per, spreads }, reason };
  }
  const changed = `The sheet ${sheet} has changed in a way that this table does not follow.`;
  try {
    const { fingerprint, variables, present, notes } = importModel(book, record.setUp, "Model");
    const isCurrent = fingerprint === record.fingerprint && isSameCell(variables[0].cell, first);
    return isCurrent
      ? { kind: "current", setUp, variables, present, notes }
      : { kind: "changed", setUp, reason: changed };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { kind: "changed", setUp, reason: `${changed} ${error.problem}` };
  }
}

/** Whether an imported sheet still stands for its original, which is traced again. Null for other sheets. */
export async function importStatus(
  workbook: Contents,
  sheet: string,
): Promise<ImportStatus | null> {
  const origin = await originOf(workbook, sheet);
  if (!origin) return null;
  const spreads = await spreadsOn(workbook, sheet);
  return withBook(workbook, (book) => statusIn(book, origin.record, origin.first, spreads));
}

/** A plan's cells, found by name since the table may have been sorted. Null if it has other rows now. */
export function planEntries(
  variables: readonly ImportedVariable[],
  names: readonly string[],
  plan: readonly number[],
): { cell: SheetCell; value: number }[] | null {
  const values = new Map(names.map((name, j) => [name, plan[j]]));
  if (names.length !== variables.length || !variables.every(({ name }) => values.has(name)))
    return null;
  return variables.map(({ name, cell }) => ({ cell, value: values.get(name)! }));
}
