// A spreadsheet turns `3-5` into a date and `1:30` into a time, and a function gets plain numbers.
import { cellArea, within } from "../grid/areas";
import type { Cell, Grid, Position, SheetArea } from "../grid/cells";
import { isDateFormat, isTimeFormat } from "../grid/date-format";
import type { ModelInput } from "./formula/read-input";
import type { Workbook } from "./workbook";

export type DateCell = SheetArea & { readonly value: number; readonly kind: "date" | "time" };

/** Beyond this, formats are read only if a figure could be a date. */
const MOST_CELLS_FOR_TIMES = 10_000;

/** Days from 1900, for the years that Excel makes of a typed `3-5` or `10-50`. */
function couldBeDate(cell: Cell): boolean {
  return typeof cell === "number" && Number.isInteger(cell) && cell > 10_000 && cell < 73_000;
}

export function datesIn(range: SheetArea, grid: Grid, formats: readonly string[][]): DateCell[] {
  const isTime = ({ row, column }: Position): boolean => isTimeFormat(formats[row][column]);
  const isPlain = (at: Position): boolean =>
    /^[^\p{L}]*[1-9]/u.test(`${grid[at.row][at.column]}`) && !isTime(at);
  // Times that share their line with no other figure, their limit included, agree with each other.
  const isMixed = ({ row, column }: Position): boolean =>
    grid.some((_, r) => isPlain({ row: r, column })) &&
    grid[row].some((_, c) => isPlain({ row, column: c }));
  return grid.flatMap((cells, row) =>
    cells.flatMap((value, column) => {
      if (typeof value !== "number" || value === 0) return [];
      const at = { row, column };
      const isDate = couldBeDate(value) && isDateFormat(formats[row][column]);
      if (!isDate && !(isTime(at) && isMixed(at))) return [];
      return { ...within(range, cellArea(at)), value, kind: isDate ? "date" : "time" };
    }),
  );
}

export async function findDates(
  workbook: Workbook,
  { area, grid }: ModelInput,
): Promise<DateCell[]> {
  const [rows, columns] = [grid.length, grid[0].length];
  const isSmall = rows * columns <= MOST_CELLS_FOR_TIMES;
  if (!area || !(isSmall || grid.some((row) => row.some(couldBeDate)))) return [];
  return datesIn(area, grid, await workbook.numberFormats({ ...area, rows, columns }));
}
