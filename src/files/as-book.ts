import type { Book, BookTable } from "../formula/book";
import type { FileBook, FileSheet } from "./file-book";

/** The file as the formula module sees a workbook. */
export function asBook(file: FileBook): Book {
  const keyOf = (name: string, sheet: string | null): string =>
    `${sheet ?? ""}!${name.toLowerCase()}`;
  const names = new Map(file.names.map((each) => [keyOf(each.name, each.sheet), each.formula]));
  const tables = new Map<string, BookTable>(
    file.tables.map(({ name, sheet, area, headerRows, totalsRows, columns }) => [
      name.toLowerCase(),
      { ...area, sheet, hasHeaders: headerRows > 0, hasTotals: totalsRows > 0, headers: columns },
    ]),
  );
  const sheets = new Map(file.sheets.map((sheet) => [sheet.name, sheet]));
  const sheet = (name: string): FileSheet => sheets.get(name)!;
  return {
    sheetNames: [...sheets.keys()],
    sheet,
    definedName: (name, home) =>
      names.get(keyOf(name, home)) ?? names.get(keyOf(name, null)) ?? null,
    table: (name) => tables.get(name.toLowerCase()) ?? null,
    tablesOn: (name) => [...tables.values()].filter((table) => table.sheet === name),
    hasHiddenRows: ({ sheet: name, row, rows }) =>
      sheet(name).layout?.hiddenRows?.some((at) => at >= row && at < row + rows) ?? false,
    spillOf(cell) {
      const { formulas } = sheet(cell.sheet);
      const anchor = formulas.find(({ row, column }) => row === cell.row && column === cell.column);
      return anchor?.spill ? { ...anchor.spill, sheet: cell.sheet } : null;
    },
  };
}
