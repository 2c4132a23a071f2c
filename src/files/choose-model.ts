// Which model a file means: that of an IVLFP formula, else a Solver model, else a table.
import { type Import, importModel } from "../formula/import/import-model";
import { readSolverSetUp, type SetUpInput } from "../formula/import/set-up";
import { reviewImport } from "../formula/view/review";
import { Failure } from "../grid/failure";
import { usedArea } from "../grid/areas";
import type { Grid } from "../grid/cells";
import { asBook } from "./as-book";
import type { FileBook, FileSheet, SheetRange } from "./file-book";
import { beyondInFile } from "./find/beyond";
import { findModels, isMeantAsModel } from "./find/find-models";
import { checkFollowed, rangesInFormulas } from "./find/in-formulas";
import { addressIn, checkCalculated, findSheet, readRange, resolveRange } from "./ranges";
import { checkNoChangingCells, solverSheets } from "./solver-models";

export interface ChosenModel {
  readonly grid: Grid;
  /** Null for a Solver model, whose table stands on no sheet. */
  readonly address: string | null;
  /** What the user should know of how the model was taken. */
  readonly notes: readonly string[];
  readonly imported: Import | null;
}

/** Additions to a Solver model. */
export interface ImportOptions {
  /** The cell to divide its objective by. */
  readonly per?: string | null;
  /** For each quantity; 0.1 is ±10%. */
  readonly spread?: number | null;
  readonly inputs?: readonly SetUpInput[];
}

const MOST_LISTED = 20;

function several(place: string, what: string, choices: readonly string[]): Failure {
  const listed = choices.length > MOST_LISTED ? [...choices.slice(0, MOST_LISTED), "…"] : choices;
  return new Failure(
    "input",
    `${place} holds ${choices.length} ${what}: ${listed.join(", ")}.`,
    `Choose one with --range, as in --range "${choices[0]}".`,
  );
}

function onlyTable(book: FileBook, sheet: FileSheet | null): SheetRange {
  const found = findModels(book, sheet);
  const place = sheet ? `The sheet ${sheet.name}` : "The file";
  const isUnlikely = found.every(({ isLikely, sheet }) => !isLikely && !isMeantAsModel(sheet));
  if (found.length > 1 && !isUnlikely)
    throw several(place, "tables that could be the model", found.map(addressIn));
  const filled = (sheet ? [sheet] : book.sheets).filter(({ values }) => values.length > 0);
  const lone = filled.length === 1 ? { sheet: filled[0], area: usedArea(filled[0].values) } : null;
  // The reader can best say what a model lacks, but its advice would puzzle the owner of any other list.
  const [range = lone] = found;
  if (range && (!isUnlikely || isMeantAsModel(range.sheet))) return range;
  throw new Failure(
    "input",
    `${place} holds no model: no IVLFP formula, no Solver set-up and no table with a goal or limits.`,
    "A table has Maximize or Minimize in its corner, a row for each variable, and numbers.",
  );
}

/** The sheet whose Solver model is meant, if one is. */
function solverSheet(book: FileBook, only: FileSheet | null): FileSheet | null {
  const inFormulas = rangesInFormulas(book);
  checkFollowed(inFormulas, only);
  if (inFormulas.ranges.some(({ sheet }) => !only || sheet === only)) return null;
  const all = solverSheets(book).filter((sheet) => !only || sheet === only);
  const shown = all.filter(({ hidden }) => !hidden);
  const sheets = shown.length > 0 ? shown : all;
  if (sheets.length > 1)
    throw several(
      "The file",
      "Solver models, on the sheets",
      sheets.map(({ name }) => name),
    );
  return sheets[0] ?? null;
}

function importFrom(
  file: FileBook,
  { name }: FileSheet,
  { per, spread, inputs = [] }: ImportOptions,
): ChosenModel {
  const book = asBook(file);
  const setUp = {
    ...readSolverSetUp(book, name)!,
    per: per ?? "",
    spread: spread ?? undefined,
    inputs,
  };
  const imported = importModel(book, setUp);
  const notes = [`Solver model on ${name}: ${imported.objective}.`, ...imported.notes];
  return { grid: imported.table.grid, address: null, notes, imported };
}

function checksOn(file: FileBook, range: SheetRange): string[] {
  const review = reviewImport(asBook(file), { ...range.area, sheet: range.sheet.name });
  const reasons = review?.differences.map(({ text }) => text).join(" ");
  const checks = [
    reasons && `The imported table is out of date. ${reasons}`,
    beyondInFile(file, range),
  ];
  return checks.flatMap((text) => (text ? `Check: ${text}` : []));
}

/** The model in an address, a defined name, a table or a sheet; without one, the file's only model. */
export function chooseModel(
  book: FileBook,
  reference: string | null = null,
  options: ImportOptions = {},
): ChosenModel {
  const isName = [...book.names, ...book.tables].some(
    ({ name }) => name.toLowerCase() === reference?.toLowerCase(),
  );
  const named = reference
    ? (findSheet(book, reference) ?? findSheet(book, reference.replace(/!$/, "")))
    : null;
  // Solver's users often name the objective cell like its sheet.
  const sheet = named && (!isName || solverSheets(book).includes(named)) ? named : null;
  const isSearch = reference === null || sheet !== null;
  const withSolver = isSearch ? solverSheet(book, sheet) : null;
  if (withSolver) return importFrom(book, withSolver, options);

  const range = isSearch ? onlyTable(book, sheet) : resolveRange(book, reference);
  if (!isSearch) checkNoChangingCells(book, range);
  if ((options.per ?? options.spread ?? options.inputs?.[0] ?? null) !== null) {
    throw new Failure(
      "input",
      `--per, --spread and --input are for a Solver model, and ${addressIn(range)} is a table.`,
      "In a table, spell the ratio with --goal, and add a ± % column or an Input: row.",
    );
  }
  checkCalculated(range);
  return {
    grid: readRange(book, range),
    address: addressIn(range),
    notes: checksOn(book, range),
    imported: null,
  };
}
