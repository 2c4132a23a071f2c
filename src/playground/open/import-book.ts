import { bottomOf, cellArea, rightOf } from "../../sheet/grid/areas";
import {
  DAY_ZERO_1900,
  type FileBook,
  type FileName,
  type FileSheet,
  type FileTable,
} from "../../files/file-book";
import { stylesByCell } from "../../files/file-style";
import { findModels } from "../../files/find/find-models";
import { type NewSheet, plainSheet, withSolve } from "../../files/plain-sheet";
import { freeSheetName } from "../../files/sheet-names";
import { fromStoredFormula } from "../../formula/stored-form";
import { formatAddress } from "../../sheet/grid/address";
import { Failure } from "../../sheet/failure";
import type { Cell, SheetArea } from "../../sheet/grid/cells";
import { isDateFormat } from "../../sheet/grid/date-format";
import { BookTranslator, type DefinedName, type Destination } from "./book-translator";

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
export const MAX_FILLED_CELLS = 1_000_000;
const DEFAULT_WIDTH = 72;
const SOME_NAMES = "some defined names";
const DAY_MS = 86_400_000;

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

/** Solver and other add-ins keep their settings in hidden names, each sheet its own. */
function isSetting({ name, sheet, hidden }: FileName): boolean {
  return sheet !== null && (hidden === true || /^solver_/i.test(name));
}

/**
 * The cells as the grid needs them: dates counted from 1900, and no number under the format for
 * text, which the grid's formulas would pass over and Excel's do not.
 */
function cellsForGrid(
  source: FileSheet,
  dayZero: number,
): Pick<NewSheet, "styles"> & { values: Cell[][] } {
  const values = source.values.map((row) => [...row]);
  const lateDays = (dayZero - DAY_ZERO_1900) / DAY_MS;
  const styles = [...source.styles];
  stylesByCell(source.styles).forEach((own, row) =>
    own.forEach(({ numberFormat }, column) => {
      const value = values[row]?.[column];
      if (typeof value !== "number") return;
      if (lateDays > 0 && isDateFormat(numberFormat)) values[row][column] = value + lateDays;
      if (numberFormat !== "@") return;
      styles.push({ area: cellArea({ row, column }), style: { numberFormat: undefined } });
    }),
  );
  return { values, styles };
}

function importSheet(
  book: FileBook,
  source: FileSheet,
  name: string,
  translator: BookTranslator,
  dropped: Set<string>,
): NewSheet {
  const { values, styles } = cellsForGrid(source, book.dayZero);
  const frozen: NonNullable<NewSheet["frozen"]>[number][] = [];
  const formulas = source.formulas.flatMap(({ row, column, ...stored }) => {
    const spill = stored.spill ?? cellArea({ row, column });
    const formula = translator.translate(stored.formula, source.name, row);
    if (formula === null) frozen.push({ ...spill, formula: fromStoredFormula(stored.formula) });
    return formula === null ? [] : [{ row, column, formula, spill }];
  });
  // Saved results would stand in the way of the new ones.
  for (const { spill } of formulas) {
    for (const row of values.slice(spill.row, bottomOf(spill))) {
      row.fill(null, spill.column, rightOf(spill));
    }
  }

  const translate = (formula: string, lost: string): string | null => {
    const translated = translator.translate(formula, source.name, null);
    if (translated === null && !formula.includes("#REF!")) dropped.add(lost);
    return translated;
  };
  const names = book.names
    .filter((own) => isSetting(own) && own.sheet === source.name)
    .map((own) => {
      const formula = translate(own.formula, SOME_NAMES) ?? "=#REF!";
      return { name: own.name, formula, hidden: true };
    });
  const dropDowns = (source.dropDowns ?? []).flatMap((dropDown) => {
    const list = dropDown.source && translate(dropDown.source, "some drop-downs");
    return list === null ? [] : { ...dropDown, source: list };
  });
  const charts = (source.charts ?? []).flatMap(({ data, ...chart }) =>
    "row" in data ? { ...chart, data } : [],
  );

  const plain = plainSheet(name, source.values);
  const hasWidths = source.columnWidths.some((width) => width !== null);
  const widths = Array.from(source.columnWidths, (width) => width ?? DEFAULT_WIDTH);
  const columnWidths = hasWidths ? widths : plain.columnWidths;
  const { merges, hidden, layout } = source;
  const looks = { columnWidths, styles, merges, hidden, layout, dropDowns, charts };
  return { ...plain, values, formulas, frozen, names, ...looks };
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

  const own = firstCall(sheets, /IVLFP\.SOLVE\(/) ?? firstCall(sheets, /IVLFP\./);
  if (own) return { ...common, solving: "own", first: own };

  const solverSheet = sheets.find(({ names }) => names?.some(({ name }) => name === "solver_adj"));
  // Of two tables on one sheet, only the user can say which is meant.
  const tables = findModels(book);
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
