import type { FileBook, FileTable } from "../../files/file-book";
import { findModels } from "../../files/find/find-models";
import { type NewSheet, withSolve } from "../../files/plain-sheet";
import { freeSheetName } from "../../files/sheet-names";
import { solverSheets } from "../../files/solver-models";
import { withFiguresAsNumbers } from "../../files/text/figures";
import { Failure } from "../../grid/failure";
import { formatAddress } from "../../grid/address";
import { cellArea } from "../../grid/areas";
import type { SheetArea } from "../../grid/cells";
import { BookTranslator, type DefinedName, type Destination } from "./book-translator";
import { importSheet, isSetting, SOME_NAMES } from "./import-sheet";

export interface ImportedBook {
  readonly sheets: readonly NewSheet[];
  readonly names: readonly DefinedName[];
  readonly tables: readonly FileTable[];
  /** What the file has and the sheets do not, in words. */
  readonly dropped: readonly string[];
  /** The addresses of formulas that cannot work here, and hold their saved values instead. */
  readonly frozen: readonly string[];
  /** "own": the file has IVLFP formulas. "solver": a Solver model. "added": its tables were given one. */
  readonly solving: "own" | "solver" | "added" | "several" | "faulty" | "none";
  /** The cells to select. */
  readonly first: SheetArea;
}

/** More would take the grid gigabytes, and minutes to save. */
const MAX_FILLED_CELLS = 1_000_000;

function checkSize({ sheets }: FileBook): void {
  let filled = 0;
  for (const { values } of sheets) {
    for (const row of values) for (const cell of row) if (cell !== null) filled++;
  }
  if (filled <= MAX_FILLED_CELLS) return;
  const [found, limit] = [filled, MAX_FILLED_CELLS].map((count) => count.toLocaleString("en-US"));
  throw new Failure(
    "too-large",
    `It has ${found} filled cells, and the playground holds ${limit}.`,
    "Leave zeros out, or solve it in Excel or with the ivlfp command.",
  );
}

function firstCall(sheets: readonly NewSheet[], pattern: RegExp): SheetArea | undefined {
  for (const { name, formulas, hidden } of sheets) {
    const call = hidden ? undefined : formulas.find(({ formula }) => pattern.test(formula));
    if (call) return { sheet: name, ...cellArea(call) };
  }
}

/** A file as sheets to add beside the user's own. Throws a `Failure` if it is too large. */
export function importBook(file: FileBook, fileName: string, to: Destination): ImportedBook {
  checkSize(file);
  const { groupsByComma } = file;
  const book =
    groupsByComma === undefined
      ? file
      : { ...file, sheets: [withFiguresAsNumbers(file.sheets[0], groupsByComma)] };
  const names: string[] = [];
  for (const sheet of book.sheets) {
    // The grid ends a sheet's name at its first "!", even inside quotes.
    const wanted = (sheet.name || fileName.replace(/\.\w+$/, "")).replaceAll("!", "");
    names.push(freeSheetName(wanted, [...to.sheetNames, ...to.definedNames, ...names]));
  }
  const ordinary = book.names.filter((name) => !isSetting(name));
  const translator = new BookTranslator({ ...book, names: ordinary }, names, to);
  const dropped = new Set(book.dropped);
  const sheets = book.sheets.map((sheet, i) =>
    importSheet(book, sheet, names[i], translator, dropped),
  );
  if (translator.names.length < ordinary.length) dropped.add(SOME_NAMES);
  const common = {
    sheets,
    names: translator.names,
    tables: book.tables.map((table) => ({
      ...table,
      sheet: names[book.sheets.findIndex(({ name }) => name === table.sheet)],
    })),
    dropped: [...dropped],
    frozen: sheets.flatMap(({ name: sheet, frozen = [] }) =>
      frozen.map((cell) => formatAddress({ ...cellArea(cell), sheet })),
    ),
  };

  // Of several models, the one nearest to the sheet on which the file was saved is shown.
  const active = Math.max(
    0,
    book.sheets.findIndex(({ name }) => name === book.activeSheet),
  );
  const distance = (sheet: NewSheet): number => Math.abs(sheets.indexOf(sheet) - active);
  const nearest = [...sheets].sort((a, b) => distance(a) - distance(b));
  const withSolver = solverSheets(book);
  const solverSheet = nearest.find((sheet) =>
    withSolver.includes(book.sheets[sheets.indexOf(sheet)]),
  );
  const own = firstCall(nearest, /IVLFP\.SOLVE\(/) ?? firstCall(nearest, /IVLFP\./);
  const wasOnSolver = solverSheet === nearest[0] && own?.sheet !== nearest[0].name;
  if (own && !wasOnSolver) return { ...common, solving: "own", first: own };

  // Of two tables on one sheet, only the user can say which is meant.
  const tables = own ? [] : findModels(book);
  book.sheets.forEach((sheet, i) => {
    const [only, other] = tables.filter((found) => found.sheet === sheet);
    if (only?.model && !other) sheets[i] = withSolve(sheets[i], only.area, null, null);
  });
  if (solverSheet) {
    const first = { sheet: solverSheet.name, ...cellArea(solverSheet.activeCell) };
    return { ...common, solving: "solver", first };
  }
  const added = firstCall(sheets, /IVLFP\./);
  if (added) return { ...common, solving: "added", first: added };

  const shown = tables[0]?.sheet ?? book.sheets.find(({ hidden }) => !hidden) ?? book.sheets[0];
  const area = tables[0]?.area ?? cellArea({ row: 0, column: 0 });
  const solving = tables.length > 1 ? "several" : tables.length > 0 ? "faulty" : "none";
  return { ...common, solving, first: { sheet: names[book.sheets.indexOf(shown)], ...area } };
}
