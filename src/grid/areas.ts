import type { Area, Grid, Position, SheetArea, SheetCell } from "./cells";

export const bottomOf = ({ row, rows }: Area): number => row + rows;
export const rightOf = ({ column, columns }: Area): number => column + columns;

/** The empty rows between two areas; below 0 where they share rows. */
export function rowsBetween(a: Area, b: Area): number {
  return Math.max(a.row - bottomOf(b), b.row - bottomOf(a));
}

export function columnsBetween(a: Area, b: Area): number {
  return Math.max(a.column - rightOf(b), b.column - rightOf(a));
}

export function overlap(a: Area, b: Area): boolean {
  return rowsBetween(a, b) < 0 && columnsBetween(a, b) < 0;
}

export function cellArea({ row, column }: Position): Area {
  return { row, column, rows: 1, columns: 1 };
}

/** The smallest area that holds both. */
export function cover(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const [bottom, right] = [Math.max(bottomOf(a), bottomOf(b)), Math.max(rightOf(a), rightOf(b))];
  return { row, column, rows: bottom - row, columns: right - column };
}

/** From A1 to the last value. */
export function usedArea(values: Grid): Area {
  const columns = values.reduce((widest, row) => Math.max(widest, row.length), 0);
  return { row: 0, column: 0, rows: values.length, columns };
}

/** Whether the cell is in the area, or at most `margin` cells outside it. */
export function holds(area: SheetArea, cell: SheetCell, margin = 0): boolean {
  return (
    area.sheet === cell.sheet &&
    cell.row >= area.row - margin &&
    cell.row < area.row + area.rows + margin &&
    cell.column >= area.column - margin &&
    cell.column < area.column + area.columns + margin
  );
}

export function isSameCell(a: SheetCell, b: SheetCell): boolean {
  return a.sheet === b.sheet && a.row === b.row && a.column === b.column;
}

export function firstCell({ sheet, row, column }: SheetCell): SheetArea {
  return { sheet, row, column, rows: 1, columns: 1 };
}

/** Where an area that is counted from a range's top left lies on the sheet. */
export function within(range: SheetCell, { row, column, rows, columns }: Area): SheetArea {
  return { sheet: range.sheet, row: range.row + row, column: range.column + column, rows, columns };
}

/** The area as bands of whole rows, each of at most so many cells, or else of one row. */
export function bands<Whole extends Area>(area: Whole, cells: number): Whole[] {
  const height = Math.max(1, Math.floor(cells / area.columns));
  return Array.from({ length: Math.ceil(area.rows / height) }, (_, band) => ({
    ...area,
    row: area.row + band * height,
    rows: Math.min(height, area.rows - band * height),
  }));
}

/** The area's cells as a rectangle, with null where the grid stops. */
export function cellsOf(grid: Grid, { row, column, rows, columns }: Area): Grid {
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => grid[row + i]?.[column + j] ?? null),
  );
}
