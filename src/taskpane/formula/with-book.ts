// The formula module reads a workbook at once, and Excel answers later. So a task first runs on
// what has been loaded, with nothing in place of the rest. Then what it asked for is loaded and it
// runs again, until it lacks nothing.
import type { Book, BookSheet, BookTable } from "../../formula/book";
import { formatAddress } from "../../grid/address";
import { bottomOf, rightOf } from "../../grid/areas";
import { Failure } from "../../grid/failure";
import { MAX_CELLS_IN } from "../../grid/size-limits";
import type { Contents, NamedTable } from "../workbook";

const NO_SHEET: BookSheet = { values: [], formulas: [] };
const NO_NAMES: ReadonlyMap<string, string> = new Map();

async function loadSheet(workbook: Contents, sheet: string): Promise<BookSheet> {
  const used = await workbook.usedArea(sheet);
  if (used.rows * used.columns > MAX_CELLS_IN) {
    throw new Failure(
      "too-large",
      `The sheet ${sheet} spans more than ${MAX_CELLS_IN.toLocaleString("en-US")} cells.`,
      "Delete what the model does not use, or move it to another sheet.",
    );
  }
  const area = { sheet, row: 0, column: 0, rows: bottomOf(used), columns: rightOf(used) };
  const [values, formulas] = [await workbook.values(area), await workbook.formulas(sheet, /^=/)];
  return {
    values: values.map((row) => row.map((value) => (value === "" ? null : value))),
    formulas: formulas.map(({ formula, row, column, rows, columns }) => {
      return { formula, row, column, spill: { row, column, rows, columns }, hasValue: true };
    }),
  };
}

async function loadNames(workbook: Contents, sheet: string | null): Promise<Map<string, string>> {
  const names = await workbook.names(sheet);
  return new Map(names.map(({ name, formula }) => [name.toLowerCase(), formula]));
}

async function withHeaders(workbook: Contents, table: NamedTable): Promise<BookTable> {
  const [headers] = table.hasHeaders ? await workbook.values({ ...table, rows: 1 }) : [[]];
  return { ...table, headers: headers.map(String) };
}

/** Runs a task that has no side effects, loading only the parts of the workbook that it reads. */
export async function withBook<Result>(
  workbook: Contents,
  task: (book: Book) => Result,
): Promise<Result> {
  const loaded = new Map<string, unknown>();
  const wanted = new Map<string, () => Promise<unknown>>();
  function ask<Loaded>(key: string, meanwhile: Loaded, load: () => Promise<Loaded>): Loaded {
    if (loaded.has(key)) return loaded.get(key) as Loaded;
    wanted.set(key, load);
    return meanwhile;
  }
  const names = (sheet: string | null): ReadonlyMap<string, string> =>
    ask(`names ${sheet ?? ""}`, NO_NAMES, () => loadNames(workbook, sheet));

  const book: Book = {
    sheetNames: await workbook.sheetNames(),
    sheet: (name) => ask(`sheet ${name}`, NO_SHEET, () => loadSheet(workbook, name)),
    definedName: (name, sheet) =>
      names(sheet).get(name.toLowerCase()) ?? names(null).get(name.toLowerCase()) ?? null,
    // Until the names are there, each of them would be looked for as a table.
    table: (name) =>
      wanted.has("names ")
        ? null
        : ask(`table ${name}`, null, async () => {
            const table = await workbook.table(name);
            return table && withHeaders(workbook, table);
          }),
    tablesOn: (sheet) =>
      ask(`tables ${sheet}`, [], async () =>
        Promise.all((await workbook.tablesOn(sheet)).map((table) => withHeaders(workbook, table))),
      ),
    hasHiddenRows: (area) =>
      ask(`hidden ${formatAddress(area)}`, false, () => workbook.hasHiddenRows(area)),
    spillOf: ({ sheet, row, column }) =>
      ask(`spill ${row} ${column} ${sheet}`, null, () => workbook.spill({ sheet, row, column })),
  };

  for (;;) {
    try {
      const result = task(book);
      if (wanted.size === 0) return result;
    } catch (error) {
      if (wanted.size === 0) throw error;
    }
    for (const [key, load] of wanted) loaded.set(key, await load());
    wanted.clear();
  }
}
