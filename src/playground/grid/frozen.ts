// A file's formula that cannot be calculated here becomes its saved value. The cell remembers the
// formula, so that the value is not taken for a constant of a model, nor saved without a word.
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { ICellData } from "@univerjs/presets";
import type { Area } from "../../grid/cells";

type FormulaCells = Area & { readonly formula: string };

interface Mark extends Omit<FormulaCells, "row" | "column"> {
  /** Once the cell holds anything else, the user has replaced the formula. */
  readonly value: ICellData["v"];
}

export function frozenMark(frozen: FormulaCells, { v }: ICellData): ICellData["custom"] {
  const { formula, rows, columns } = frozen;
  return { frozen: { formula, rows, columns, value: v ?? null } satisfies Mark };
}

export function frozenFormulasOf(sheet: FWorksheet): FormulaCells[] {
  const found: FormulaCells[] = [];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      const mark = cell?.custom?.frozen as Mark | undefined;
      if (!mark || cell?.f || cell?.si || (cell?.v ?? null) !== mark.value) return;
      found.push({ row, column, rows: mark.rows, columns: mark.columns, formula: mark.formula });
    });
  return found;
}
