import { formatAddress } from "../sheet/grid/address";
import type { SheetContent } from "../sheet/templates/sheet-content";
import { firstCell } from "../sheet/grid/areas";
import type { SheetArea } from "../sheet/grid/cells";
import type { Contents, Selection, Workbook } from "./workbook";
import { ROWS_ABOVE_PLAN } from "../sheet/jobs/result-shape";

const LABEL_WIDTH = 150;
const SHEET_COLUMNS = 16_384;
const PLACES_TO_TRY = 4;

/** The selected block, or else the block around the active cell, if it could be a model. */
export async function tableAround(
  workbook: Contents,
  { active, area }: Selection,
): Promise<SheetArea | null> {
  const isBlock = ({ rows, columns }: SheetArea): boolean => rows > 1 && columns > 1;
  const table = isBlock(area) ? area : await workbook.regionAround(active);
  if (!isBlock(table)) return null;
  const corner = { ...table, rows: Math.min(table.rows, 20), columns: Math.min(table.columns, 20) };
  const cells = (await workbook.values(corner)).flat();
  return cells.some((cell) => typeof cell === "string" && cell !== "") ? table : null;
}

/** Adds the sheet under its own name, or that name and a number if it is taken. */
export async function addSheet(workbook: Workbook, content: SheetContent): Promise<string> {
  const taken = new Set((await workbook.sheetNames()).map((name) => name.toLowerCase()));
  let name = content.name;
  for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${content.name} (${copy})`;
  await workbook.addSheet({ ...content, name });
  return name;
}

/** Writes a SOLVE formula into empty cells to the right of the table, or else onto a new sheet. */
export async function solveTable(workbook: Workbook, table: SheetArea): Promise<void> {
  const used = await workbook.usedArea(table.sheet);
  const usedEnd = used.column + used.columns;
  const longestPlan = Math.max(Math.min(table.rows, used.rows), Math.min(table.columns, usedEnd));
  const rows = ROWS_ABOVE_PLAN + longestPlan;

  for (let gap = 0; gap < PLACES_TO_TRY; gap++) {
    // An empty column on each side keeps the result from joining another block.
    const room = { ...table, column: table.column + table.columns + gap, rows, columns: 4 };
    if (room.column + room.columns > SHEET_COLUMNS || !(await workbook.isEmpty(room))) continue;
    const cell = firstCell({ ...room, column: room.column + 1 });
    await workbook.setFormula(cell, `=IVLFP.SOLVE(${formatAddress({ ...table, sheet: null })})`);
    if (cell.column >= usedEnd) await workbook.setColumnWidth(cell, LABEL_WIDTH);
    return workbook.select(cell);
  }

  const corner = { row: 0, column: 0 };
  const formula = `=IVLFP.SOLVE(${formatAddress(table)})`;
  await addSheet(workbook, {
    name: "Result",
    values: [[null]],
    formulas: [{ ...corner, formula, spill: { ...corner, rows, columns: 2 } }],
    styles: [],
    columnWidths: [LABEL_WIDTH],
    dropDowns: [],
    charts: [],
    activeCell: corner,
  });
}
