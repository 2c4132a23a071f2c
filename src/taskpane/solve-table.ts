import { blocksOf } from "../files/find/blocks";
import { withoutResults } from "../files/find/results";
import { freeSheetName } from "../files/sheet-names";
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../grid/address";
import type { SheetContent } from "../grid/sheet-content";
import { cellArea, firstCell, holds, overlap, rightOf, within } from "../grid/areas";
import type { Area, SheetArea, SheetCell } from "../grid/cells";
import { ROWS_ABOVE_PLAN } from "../grid/result-shape";
import { NOTES_OFFSET, RESULT_WIDTHS, resultBlock, sheetValues } from "../templates/result-block";
import { findModelCall, MENTIONS_IVLFP } from "./formula/model-call";
import { findBeyond, withRoom } from "./range-edge";
import type { Contents, Selection, Workbook } from "./workbook";

const PLACES_TO_TRY = 4;
const GAP_WIDTH = 32;
const MOST_CELLS_SEARCHED = 50_000;

/** What "Solve this table" takes as the model. */
export interface FoundTable extends SheetArea {
  /** The block at the selection, where the table goes on beyond an empty row or column. */
  readonly nearPart: SheetArea | null;
}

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

/** The block less any results in it, live or pasted. Null if they cannot be cut off. */
async function clearOfResults(
  workbook: Contents,
  block: SheetArea,
  active: SheetCell,
): Promise<SheetArea | null> {
  const live = (await workbook.formulas(block.sheet, MENTIONS_IVLFP)).filter(({ formula }) =>
    findModelCall(formula),
  );
  const isClear = (area: Area): boolean => !live.some((result) => overlap(result, area));
  if (block.rows * block.columns > MOST_CELLS_SEARCHED) return isClear(block) ? block : null;
  const values = await workbook.values(block);
  const rest = withoutResults({ values, formulas: [] }).map((cells, row) =>
    cells.map((cell, column) => (isClear(within(block, cellArea({ row, column }))) ? cell : null)),
  );
  const hasResults = rest.some((cells, r) => cells.some((cell, c) => cell !== values[r][c]));
  if (!hasResults && isClear(block)) return block;
  const parts = blocksOf(rest).flatMap(({ area, hasFigures }) =>
    hasFigures ? within(block, area) : [],
  );
  const part = parts.find((each) => holds(each, active)) ?? parts[0];
  return part && isClear(part) ? part : null;
}

/** The selected block, or else the table around the active cell, if it could be a model. */
export async function tableAround(
  workbook: Contents,
  { active, area }: Selection,
): Promise<FoundTable | null> {
  const isBlock = ({ rows, columns }: SheetArea): boolean => rows > 1 && columns > 1;
  const block = isBlock(area)
    ? await usedPart(workbook, area)
    : await workbook.regionAround(active);
  const near = isBlock(block) ? await clearOfResults(workbook, block, active) : null;
  if (!near || !isBlock(near)) return null;
  const beyond = isBlock(area) ? null : await findBeyond(workbook, near);
  const table = beyond?.canExtend ? { ...near, ...beyond.extended } : near;
  const corner = { ...table, rows: Math.min(table.rows, 20), columns: Math.min(table.columns, 20) };
  const cells = (await workbook.values(corner)).flat();
  const hasText = cells.some((cell) => typeof cell === "string" && cell !== "");
  return hasText ? { ...table, nearPart: table === near ? null : near } : null;
}

/** Adds the sheet under a free name, and gives that name. */
export async function addSheet(workbook: Workbook, content: SheetContent): Promise<string> {
  const name = freeSheetName(content.name, await workbook.sheetNames());
  await workbook.addSheet({ ...content, name });
  return name;
}

/** Writes the formula into empty cells to the right of the table, or else onto a new sheet. */
export async function solveTable(workbook: Workbook, table: SheetArea): Promise<void> {
  const range = await withRoom(workbook, table);
  // The variables may run down or across.
  const items = Math.max(table.rows, table.columns);
  const usedEnd = rightOf(await workbook.usedArea(table.sheet));
  for (let gap = 0; gap < PLACES_TO_TRY; gap++) {
    // An empty column on each side keeps the result from joining another block.
    const room = {
      ...range,
      column: rightOf(range) + gap,
      rows: ROWS_ABOVE_PLAN + items,
      columns: NOTES_OFFSET + 3,
    };
    if (rightOf(room) > SHEET_COLUMNS || !(await workbook.isEmpty(room))) continue;
    const cell = firstCell({ ...room, column: room.column + 1 });
    const address = formatAddress({ ...range, sheet: null });
    const { formulas, texts, styles } = resultBlock(cell, [address], items);
    const blocks = [...formulas, ...texts].map((each) => ({
      at: { ...cell, row: each.row, column: each.column },
      entries: [["text" in each ? each.text : { formula: each.formula }]],
    }));
    const widths = [GAP_WIDTH, ...RESULT_WIDTHS, GAP_WIDTH]
      .map((width, k) => ({ column: room.column + k, width }))
      .filter(({ column }) => column >= usedEnd);
    await workbook.revise({ sheet: table.sheet, splices: [], blocks, styles, widths });
    return workbook.select(cell);
  }

  const corner = { row: 0, column: 0 };
  const result = resultBlock(corner, [formatAddress(range)], items);
  await addSheet(workbook, {
    name: "Result",
    values: sheetValues([], result),
    formulas: result.formulas,
    styles: result.styles,
    columnWidths: RESULT_WIDTHS,
    dropDowns: [],
    charts: [],
    activeCell: corner,
  });
}
