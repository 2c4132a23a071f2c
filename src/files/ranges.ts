// From what a user calls a range to its cells.
import { locate, sheetScope } from "../formula/locate";
import { formatAddress, parseAddress, quoteSheet } from "../grid/address";
import type { Cell, Grid } from "../grid/cells";
import { isDateFormat } from "../grid/date-format";
import { Failure } from "../grid/failure";
import { MAX_CELLS_IN, tooLarge } from "../grid/size-limits";
import { listOf, shorten } from "../table/read/parse/text";
import { bottomOf, cellArea, overlap, rightOf, usedArea } from "../grid/areas";
import { asBook } from "./as-book";
import type { FileBook, FileSheet, SheetRange } from "./file-book";

const DAY = 86_400_000;
const LAST_DAY = 2_900_000;

const isCalled = (wanted: string) => (item: { name: string }) =>
  item.name.toLowerCase() === wanted.toLowerCase();

export function addressIn({ sheet, area }: SheetRange): string {
  return formatAddress({ ...area, sheet: sheet.name });
}

export function findSheet({ sheets }: FileBook, name: string): FileSheet | undefined {
  const unquoted = /^'(.*)'$/.exec(name)?.[1].replaceAll("''", "'") ?? name;
  return sheets.find(isCalled(name)) ?? sheets.find(isCalled(unquoted));
}

function sheetOf(book: FileBook, name: string | null): FileSheet {
  const filled = book.sheets.filter(({ values, hidden }) => values.length > 0 && !hidden);
  const only = filled.length === 1 ? filled[0] : undefined;
  // A text file's one sheet goes by any name, as Excel names it after the file.
  const sheet = name === null || only?.name === "" ? only : findSheet(book, name);
  if (sheet) return sheet;
  const names = book.sheets.map((each) => quoteSheet(each.name));
  throw new Failure(
    "input",
    name === null
      ? "The range does not say which sheet it is on."
      : `The workbook has no sheet "${shorten(name)}".`,
    `Begin the range with ${listOf(names, "or")}, as in ${names[0]}!A1:G6.`,
  );
}

/** On the command line, a table is meant with its header and without its totals. */
function spelledOut({ tables }: FileBook, text: string): string {
  const table = tables.find(isCalled(text.replace(/\[#All\]$/i, "")));
  return table ? `${table.name}[${table.headerRows > 0 ? "[#Headers],[#Data]" : "#Data"}]` : text;
}

function byName(book: FileBook, text: string): SheetRange | null {
  const bang = text.lastIndexOf("!");
  const named = book.names.filter(isCalled(text.slice(bang + 1)));
  const scope = bang < 0 ? null : sheetOf(book, text.slice(0, bang)).name;
  // The name of one sheet needs no prefix where no other sheet has it.
  const definition =
    named.find(({ sheet }) => sheet === scope) ??
    named.find(({ sheet }) => sheet === null) ??
    (scope === null && named.length === 1 ? named[0] : undefined);
  const formula = spelledOut(book, definition?.formula ?? text);
  const source = locate(asBook(book), formula, sheetScope(definition?.sheet ?? scope));
  if (source?.kind === "range") {
    return { sheet: sheetOf(book, source.area.sheet), area: source.area };
  }
  if (!definition) return null;
  throw new Failure(
    "input",
    `The name ${definition.name} stands for ${shorten(definition.formula)}, which is not one fixed range.`,
    "Give the model's address instead, as in Sheet1!A1:G6.",
  );
}

/** Reads an address, a defined name or a table's name, as typed on the command line. */
export function resolveRange(book: FileBook, reference: string): SheetRange {
  const text = reference.trim().replace(/^=/, "");
  const address = parseAddress(text);
  const range = address
    ? { sheet: sheetOf(book, address.sheet), area: address }
    : byName(book, text);
  if (range) return range;
  const names = [
    ...book.names
      .filter(({ name }) => !/^solver_/i.test(name))
      .map(({ name, sheet }) => (sheet ? `${quoteSheet(sheet)}!${name}` : name)),
    ...book.tables.map(({ name }) => name),
    ...book.sheets.map(({ name }) => name).filter(Boolean),
  ];
  throw new Failure(
    "input",
    `The range "${shorten(text)}" is neither an address nor a name in this file.`,
    names.length > 0
      ? `Use an address such as Sheet1!A1:G6, or ${listOf(names, "or")}.`
      : "Use an address such as A1:G6.",
  );
}

/** Excel turns a typed 1/2 or 3-5 into a date. As text, its serial number cannot pass for a figure. */
function showDates(book: FileBook, { sheet, area }: SheetRange, grid: Cell[][]): void {
  const formats = new Set(sheet.styles.map(({ style }) => style.numberFormat));
  const dateFormats = new Set([...formats].filter(isDateFormat));
  for (const { area: run, style } of sheet.styles) {
    if (!dateFormats.has(style.numberFormat) || !overlap(run, area)) continue;
    const cells = grid[run.row - area.row] ?? [];
    for (let column = run.column - area.column; column < rightOf(run) - area.column; column++) {
      const days = cells[column];
      if (typeof days !== "number" || days <= 0 || days > LAST_DAY) continue;
      cells[column] = new Date(book.dayZero + days * DAY).toISOString().slice(0, 10);
    }
  }
}

/** The range's cells, as far as the sheet has any. */
export function readRange(book: FileBook, range: SheetRange): Grid {
  const { sheet, area } = range;
  const filled = sheet.values.slice(area.row, bottomOf(area));
  const width = Math.max(1, Math.min(rightOf(area), usedArea(filled).columns) - area.column);
  const count = filled.length * width;
  if (count > MAX_CELLS_IN) throw tooLarge("The range", count, "cells", MAX_CELLS_IN);
  // A file tells empty cells from 0. An empty last row shows that to the reader.
  const rows = count + width > MAX_CELLS_IN ? filled : [...filled, []];
  const grid = rows.map((row) => {
    const cells = row.slice(area.column, area.column + width);
    while (cells.length < width) cells.push(null);
    return cells;
  });
  showDates(book, range, grid);
  return grid;
}

export function checkCalculated({ sheet, area }: SheetRange): void {
  const blank = sheet.formulas.find((each) => !each.hasValue && overlap(cellArea(each), area));
  if (!blank) return;
  throw new Failure(
    "input",
    `The formula in ${addressIn({ sheet, area: cellArea(blank) })} has no saved value.`,
    "Open the workbook in Excel or LibreOffice, let it calculate, and save it again.",
  );
}
