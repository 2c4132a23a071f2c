import type { Grid } from "../sheet/grid/cells";
import { Failure } from "../sheet/failure";
import { usedArea } from "../sheet/grid/areas";
import type { FileBook, FileSheet, SheetRange } from "./file-book";
import { findModels } from "./find/find-models";
import { checkFollowed, rangesInFormulas } from "./find/in-formulas";
import { addressIn, readRange, checkCalculated, findSheet, resolveRange } from "./ranges";

export interface ChosenModel {
  readonly grid: Grid;
  readonly address: string;
}

const MOST_LISTED = 20;

function onlyModel(book: FileBook, sheet: FileSheet | null): SheetRange {
  checkFollowed(rangesInFormulas(book), sheet);
  const found = findModels(book, sheet);
  if (found.length === 1) return found[0];
  const filled = (sheet ? [sheet] : book.sheets).filter(({ values }) => values.length > 0);
  // The reader can best say what a lone sheet lacks.
  if (found.length === 0 && filled.length === 1) {
    return { sheet: filled[0], area: usedArea(filled[0].values) };
  }
  const place = sheet ? `The sheet ${sheet.name}` : "The file";
  if (found.length === 0) {
    const fix = "A model has a header, a row for each variable, and numbers.";
    throw new Failure("input", `${place} holds no table of numbers.`, fix);
  }
  const addresses = found.slice(0, MOST_LISTED).map(addressIn);
  if (found.length > MOST_LISTED) addresses.push("…");
  throw new Failure(
    "input",
    `${place} holds ${found.length} tables that could be the model: ${addresses.join(", ")}.`,
    `Choose one with --range, as in --range "${addresses[0]}".`,
  );
}

/** The model in an address, a defined name, a table or a sheet; without one, the file's only model. */
export function chooseModel(book: FileBook, reference: string | null = null): ChosenModel {
  const isName = [...book.names, ...book.tables].some(
    ({ name }) => name.toLowerCase() === reference?.toLowerCase(),
  );
  const sheet = reference && !isName ? findSheet(book, reference.replace(/!$/, "")) : undefined;
  const range =
    reference === null || sheet ? onlyModel(book, sheet ?? null) : resolveRange(book, reference);
  checkCalculated(range);
  return { grid: readRange(book, range), address: addressIn(range) };
}
