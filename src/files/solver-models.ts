// The sheets of a file that have a Solver set-up.
import { readSolverSetUp } from "../formula/import/set-up";
import { changingCells } from "../formula/import/traced-model";
import { cellAddress } from "../formula/trace/live-text";
import { Failure } from "../grid/failure";
import { holds } from "../grid/areas";
import { asBook } from "./as-book";
import type { FileBook, FileSheet, SheetRange } from "./file-book";
import { orNull } from "./or-null";
import { addressIn } from "./ranges";

export function solverSheets({ sheets, names }: FileBook): FileSheet[] {
  const scopes = new Set(
    names.flatMap(({ name, sheet }) => (/^solver_adj$/i.test(name) ? sheet : [])),
  );
  return sheets.filter(({ name }) => scopes.has(name));
}

/** Read as a table, the plan in a row of changing cells would pass for a quantity. */
export function checkNoChangingCells(file: FileBook, range: SheetRange): void {
  const { sheet, area } = range;
  if (!solverSheets(file).includes(sheet)) return;
  const book = asBook(file);
  const members = orNull(() => changingCells(book, readSolverSetUp(book, sheet.name)!));
  const inside = members?.find(({ cell }) => holds({ ...area, sheet: sheet.name }, cell));
  if (!inside) return;
  throw new Failure(
    "input",
    `${addressIn(range)} is not a table: ${cellAddress(inside.cell)} is one of Solver's changing cells.`,
    `To solve the Solver model, give only its sheet: --range "${sheet.name}".`,
  );
}
