import { needsArray } from "../../../formula/array-formula";
import { toStoredFormula } from "../../../formula/stored-form";
import type { Area, Cell, Grid } from "../../../grid/cells";
import type { FileFormula, FileName, FileSheet } from "../../file-book";
import { layoutOf, type NewSheet } from "../../plain-sheet";

/** Whether each defined name, in lower case, is of one cell. */
export type NameSizes = ReadonlyMap<string, boolean>;

/** A formula as typed, as a file stores it. `filled` is the cells of its result. */
export function storedFormula(typed: string, filled: Area, names?: NameSizes): FileFormula {
  const { row, column, rows, columns } = filled;
  const namesOneCell = (name: string): boolean => names?.get(name.toLowerCase()) ?? false;
  const isArray = rows * columns > 1 || needsArray(typed, namesOneCell);
  const spill = isArray ? { row, column, rows, columns } : null;
  const formula = toStoredFormula(typed, (name) => names?.has(name.toLowerCase()) ?? false);
  return { row, column, formula, spill, hasValue: true };
}

/** A sheet ready to save. `results` has what each of its formulas gives, where that is known. */
export function sheetOf(content: NewSheet, results: readonly (Grid | null)[] = []): FileSheet {
  const values: Cell[][] = content.values.map((row) => [...row]);
  const formulas = content.formulas.map(({ row, column, formula }, index) => {
    const result = results[index];
    while (values.length < row + (result?.length ?? 0)) values.push([]);
    result?.forEach((cells, i) => cells.forEach((cell, j) => (values[row + i][column + j] = cell)));
    const filled = { row, column, rows: result?.length ?? 1, columns: result?.[0].length ?? 1 };
    return { ...storedFormula(formula, filled), hasValue: Boolean(result) };
  });
  const { name, styles, columnWidths, dropDowns, charts, activeCell } = content;
  const { merges = [], hidden = false } = content;
  const looks = { styles, merges, columnWidths, dropDowns, charts, activeCell };
  return { name, hidden, values, formulas, ...looks, layout: layoutOf(content) };
}

/** The sheet's own defined names, ready to save. */
export function namesOf({ name: sheet, names = [] }: NewSheet): FileName[] {
  return names.map((own) => ({ ...own, sheet, formula: toStoredFormula(own.formula) }));
}
