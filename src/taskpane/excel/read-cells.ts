import type { Cell, Grid, SheetArea } from "../../grid/cells";
import type { Entry } from "../workbook";
import { loadCells } from "./batches";

/** A constant is its own formula, also text that begins with "=". The range has both loaded. */
export function formulaIn(range: Excel.Range, row: number, column: number): string | null {
  const formula: unknown = range.formulas[row][column];
  const isFormula = typeof formula === "string" && formula.startsWith("=");
  return isFormula && formula !== range.values[row][column] ? formula : null;
}

export async function readValues(context: Excel.RequestContext, area: SheetArea): Promise<Grid> {
  const parts: Grid[] = [];
  for (const { range } of await loadCells(context, [area], ["values"])) {
    // An error arrives as its text, so only the type tells it from a typed "#N/A".
    const mayHaveErrors = range.values.some((row) => row.some((cell) => `${cell}`[0] === "#"));
    if (mayHaveErrors) await context.sync(range.load("valueTypes"));
    parts.push(
      range.values.map((row, r) =>
        row.map((cell, c): Cell => {
          if (mayHaveErrors && range.valueTypes[r][c] === "Error") return { code: String(cell) };
          return cell === "" ? null : cell;
        }),
      ),
    );
  }
  return parts.flat();
}

export async function readEntries(
  context: Excel.RequestContext,
  area: SheetArea,
): Promise<Entry[][]> {
  const parts = await loadCells(context, [area], ["formulas", "values", "valueTypes"]);
  return parts.flatMap(({ range }) =>
    range.formulas.map((line, r) =>
      line.map((typed, c): Entry => {
        const formula = formulaIn(range, r, c);
        if (formula !== null) return { formula };
        if (typed === "") return null;
        return range.valueTypes[r][c] === "Error" ? { code: String(typed) } : range.values[r][c];
      }),
    ),
  );
}

export async function readFormats(
  context: Excel.RequestContext,
  area: SheetArea,
): Promise<string[][]> {
  const parts = await loadCells(context, [area], ["numberFormat"]);
  return parts.flatMap(({ range }) => range.numberFormat);
}

export async function isEmpty(context: Excel.RequestContext, area: SheetArea): Promise<boolean> {
  const parts = await loadCells(context, [area], ["values", "formulas", "hasSpill"]);
  return parts.every(({ range }) => {
    const cells = [...range.values, ...range.formulas].flat();
    return range.hasSpill === false && cells.every((cell) => cell === "");
  });
}
