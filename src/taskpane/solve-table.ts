import { freeSheetName } from "../files/sheet-names";
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../grid/address";
import type { SheetContent } from "../grid/sheet-content";
import { firstCell, rightOf } from "../grid/areas";
import type { Area, SheetArea } from "../grid/cells";
import type { Contents, Selection, Workbook } from "./workbook";
import { ROWS_ABOVE_PLAN } from "../grid/result-shape";

const LABEL_WIDTH = 150;
const PLACES_TO_TRY = 4;

/** Whole rows or columns are cut to the sheet's used area. Other blocks are meant as selected. */
async function usedPart(workbook: Contents, area: SheetArea): Promise<SheetArea> {
  const isWholeColumns = area.rows >= SHEET_ROWS;
  const isWholeRows = area.columns >= SHEET_COLUMNS;
  if (!isWholeColumns && !isWholeRows) return area;
  const used = await workbook.usedArea(area.sheet);
  const { row, rows } = isWholeColumns ? used : area;
  const { column, columns } = isWholeRows ? used : area;
  return { sheet: area.sheet, row, rows, column, columns };
}

/** The selected block, or else the block around the active cell, if it could be a model. */
export async function tableAround(
  workbook: Contents,
  { active, area }: Selection,
): Promise<SheetArea | null> {
  const isBlock = ({ rows, columns }: SheetArea): boolean => rows > 1 && columns > 1;
  const table = isBlock(area)
    ? await usedPart(workbook, area)
    : await workbook.regionAround(active);
  if (!isBlock(table)) return null;
  const corner = { ...table, rows: Math.min(table.rows, 20), columns: Math.min(table.columns, 20) };
  const cells = (await workbook.values(corner)).flat();
  return cells.some((cell) => typeof cell === "string" && cell !== "") ? table : null;
}

/** Adds the sheet under a free name, and gives that name. */
export async function addSheet(workbook: Workbook, content: SheetContent): Promise<string> {
  const name = freeSheetName(content.name, await workbook.sheetNames());
  await workbook.addSheet({ ...content, name });
  return name;
}

/** A formula about a table, and the size of its result. */
export interface ResultFormula extends Pick<Area, "rows" | "columns"> {
  /** The formula, given the name to put before its references: null on the table's own sheet. */
  readonly formula: (sheet: string | null) => string;
}

/** Writes a formula into empty cells to the right of the table, or else onto a new sheet. */
async function placeFormula(
  workbook: Workbook,
  table: SheetArea,
  { formula, rows, columns }: ResultFormula,
): Promise<void> {
  const usedEnd = rightOf(await workbook.usedArea(table.sheet));
  for (let gap = 0; gap < PLACES_TO_TRY; gap++) {
    // An empty column on each side keeps the result from joining another block.
    const room = { ...table, column: rightOf(table) + gap, rows, columns: columns + 2 };
    if (rightOf(room) > SHEET_COLUMNS || !(await workbook.isEmpty(room))) continue;
    const cell = firstCell({ ...room, column: room.column + 1 });
    await workbook.setFormula(
      cell,
      formula(null),
      cell.column >= usedEnd ? LABEL_WIDTH : undefined,
    );
    return workbook.select(cell);
  }

  const corner = { row: 0, column: 0 };
  await addSheet(workbook, {
    name: "Result",
    values: [[null]],
    formulas: [{ ...corner, formula: formula(table.sheet), spill: { ...corner, rows, columns } }],
    styles: [],
    columnWidths: [LABEL_WIDTH],
    dropDowns: [],
    charts: [],
    activeCell: corner,
  });
}

export function solveTable(workbook: Workbook, table: SheetArea): Promise<void> {
  return placeFormula(workbook, table, {
    formula: (sheet) => `=IVLFP.SOLVE(${formatAddress({ ...table, sheet })})`,
    // The variables may run down or across.
    rows: ROWS_ABOVE_PLAN + Math.max(table.rows, table.columns),
    columns: 2,
  });
}
