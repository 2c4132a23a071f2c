import { bottomOf, cellArea, rightOf } from "../../sheet/grid/areas";
import type { FileBook, FileSheet } from "../../files/file-book";
import { findModels } from "../../files/find/find-models";
import { formatAddress } from "../../sheet/grid/address";
import { Failure } from "../../sheet/failure";
import type { SheetArea } from "../../sheet/grid/cells";
import type { NewSheet } from "../grid/write-sheet";
import { BookTranslator, type DefinedName, type Destination } from "./book-translator";
import { freeSheetName, plainSheet, withSolve } from "./plain-sheet";

export interface ImportedBook {
  readonly sheets: readonly NewSheet[];
  readonly names: readonly DefinedName[];
  /** The addresses of formulas that cannot work here, and hold their saved values instead. */
  readonly frozen: readonly string[];
  /** "own": the file has IVLFP formulas. "added": its models were given one. */
  readonly solving: "own" | "added" | "several" | "faulty" | "none";
  /** The cells to select. */
  readonly first: SheetArea;
}

/** More would take the grid gigabytes, and minutes to save. */
export const MAX_FILLED_CELLS = 1_000_000;
const DEFAULT_WIDTH = 72;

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

function importSheet(
  source: FileSheet,
  name: string,
  translator: BookTranslator,
  frozen: string[],
): NewSheet {
  const values = source.values.map((row) => [...row]);
  const formulas = source.formulas.flatMap(({ row, column, ...stored }) => {
    const cell = cellArea({ row, column });
    const formula = translator.translate(stored.formula, source.name, row);
    if (formula === null) frozen.push(formatAddress({ ...cell, sheet: name }));
    return formula === null ? [] : [{ row, column, formula, spill: stored.spill ?? cell }];
  });
  // Saved results would stand in the way of the new ones.
  for (const { spill } of formulas) {
    for (const row of values.slice(spill.row, bottomOf(spill))) {
      row.fill(null, spill.column, rightOf(spill));
    }
  }
  const plain = plainSheet(name, source.values);
  const hasWidths = source.columnWidths.some((width) => width !== null);
  const widths = Array.from(source.columnWidths, (width) => width ?? DEFAULT_WIDTH);
  const columnWidths = hasWidths ? widths : plain.columnWidths;
  const { styles, merges, hidden } = source;
  return { ...plain, values, formulas, columnWidths, styles, merges, hidden };
}

function firstCall(sheets: readonly NewSheet[], pattern: RegExp): SheetArea | undefined {
  for (const { name, formulas, hidden } of sheets) {
    const call = hidden ? undefined : formulas.find(({ formula }) => pattern.test(formula));
    if (call) return { sheet: name, ...cellArea(call) };
  }
}

/** A file as sheets to add beside the user's own. Throws a `Failure` if it is too large. */
export function importBook(book: FileBook, fileName: string, to: Destination): ImportedBook {
  checkSize(book);
  const names: string[] = [];
  for (const sheet of book.sheets) {
    const wanted = sheet.name || fileName.replace(/\.\w+$/, "");
    names.push(freeSheetName(wanted, [...to.sheetNames, ...to.definedNames, ...names]));
  }
  const translator = new BookTranslator(book, names, to);
  const frozen: string[] = [];
  const sheets = book.sheets.map((sheet, i) => importSheet(sheet, names[i], translator, frozen));
  const common = { sheets, names: translator.names, frozen };

  const own = firstCall(sheets, /IVLFP\.SOLVE\(/) ?? firstCall(sheets, /IVLFP\./);
  if (own) return { ...common, solving: "own", first: own };

  // Of two tables on one sheet, only the user can say which is meant.
  const tables = findModels(book);
  book.sheets.forEach((sheet, i) => {
    const [only, other] = tables.filter((found) => found.sheet === sheet);
    if (only?.model && !other) sheets[i] = withSolve(sheets[i], only.area, null, null);
  });
  const added = firstCall(sheets, /IVLFP\./);
  if (added) return { ...common, solving: "added", first: added };

  const shown = tables[0]?.sheet ?? book.sheets.find(({ hidden }) => !hidden) ?? book.sheets[0];
  const area = tables[0]?.area ?? cellArea({ row: 0, column: 0 });
  const solving = tables.length > 1 ? "several" : tables.length > 0 ? "faulty" : "none";
  return { ...common, solving, first: { sheet: names[book.sheets.indexOf(shown)], ...area } };
}
