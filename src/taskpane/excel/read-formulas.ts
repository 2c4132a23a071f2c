import { firstCell } from "../../grid/areas";
import type { SheetArea, SheetCell } from "../../grid/cells";
import type { FormulaArea } from "../workbook";
import { inBatches, loadCells, RANGES_PER_BATCH } from "./batches";
import { areaOf, loadArea, PLACE, rangeAt } from "./ranges";
import { formulaIn } from "./read-cells";

/** Beyond so many scattered blocks, reading the whole sheet takes fewer batches. */
const MOST_BLOCKS = 4 * RANGES_PER_BATCH;

/** Areas that hold all the sheet's formulas. */
async function formulaBlocks(context: Excel.RequestContext, sheet: string): Promise<SheetArea[]> {
  const used = (): Excel.Range => context.workbook.worksheets.getItem(sheet).getUsedRange(true);
  const cells = used().getSpecialCellsOrNullObject("Formulas").load("areaCount");
  // Excel does not list the special cells of a protected sheet.
  const listed = await context.sync(cells).catch(() => null);
  if (listed?.isNullObject) return [];
  if (!listed || listed.areaCount > MOST_BLOCKS) return [await loadArea(sheet, used())];
  await context.sync(listed.areas.load(PLACE));
  return listed.areas.items.map((block) => areaOf(sheet, block));
}

/** Excel shows a Ctrl+Shift+Enter formula in each of its cells. Such a rectangle becomes one. */
function joinArrays(cells: readonly FormulaArea[]): FormulaArea[] {
  const left = new Map(cells.map((cell) => [`${cell.row},${cell.column}`, cell]));
  const inReadingOrder = [...cells].sort((a, b) => a.row - b.row || a.column - b.column);
  return inReadingOrder.flatMap((first) => {
    const keyAt = (r: number, c: number): string => `${first.row + r},${first.column + c}`;
    const belongs = (r: number, c: number): boolean =>
      left.get(keyAt(r, c))?.formula === first.formula;
    if (!belongs(0, 0)) return [];
    const across = [0];
    while (belongs(0, across.length)) across.push(across.length);
    let rows = 0;
    for (; across.every((c) => belongs(rows, c)); rows++) {
      for (const c of across) left.delete(keyAt(rows, c));
    }
    return [{ ...first, rows, columns: across.length }];
  });
}

/** The formulas with all the cells that they fill. */
async function withExtents(
  context: Excel.RequestContext,
  cells: readonly FormulaArea[],
): Promise<FormulaArea[]> {
  const answers = await inBatches(context, cells, (cell) => {
    const range = rangeAt(context, cell).load("savedAsArray");
    return { cell, range, spill: range.getSpillingToRangeOrNullObject().load(PLACE) };
  });
  const whole: FormulaArea[] = [];
  const partsOfArrays: FormulaArea[] = [];
  for (const { cell, range, spill } of answers) {
    if (!spill.isNullObject) whole.push({ ...cell, ...areaOf(cell.sheet, spill) });
    else if (range.savedAsArray) partsOfArrays.push(cell);
    else whole.push(cell);
  }
  return [...whole, ...joinArrays(partsOfArrays)];
}

export async function findFormulas(
  context: Excel.RequestContext,
  sheet: string,
  pattern: RegExp,
): Promise<FormulaArea[]> {
  const blocks = await formulaBlocks(context, sheet);
  const properties = ["formulas", "values", "hasSpill", "savedAsArray"];
  const plain: FormulaArea[] = [];
  const maybeArrays: FormulaArea[] = [];
  for (const { area, range } of await loadCells(context, blocks, properties)) {
    // Each is null for a block of mixed cells.
    const found = range.hasSpill === false && range.savedAsArray === false ? plain : maybeArrays;
    for (let r = 0; r < area.rows; r++) {
      for (let c = 0; c < area.columns; c++) {
        const formula = formulaIn(range, r, c);
        if (formula === null || !pattern.test(formula)) continue;
        found.push({
          ...firstCell({ sheet, row: area.row + r, column: area.column + c }),
          formula,
        });
      }
    }
  }
  const all = [...plain, ...(await withExtents(context, maybeArrays))];
  return all.sort((a, b) => a.row - b.row || a.column - b.column);
}

export async function findSpill(
  context: Excel.RequestContext,
  anchor: SheetCell,
): Promise<SheetArea | null> {
  const cell = firstCell(anchor);
  const range = rangeAt(context, cell).load(["formulas", "values"]);
  const spill = await context.sync(range.getSpillingToRangeOrNullObject().load(PLACE));
  if (formulaIn(range, 0, 0) === null) return null;
  return spill.isNullObject ? cell : areaOf(cell.sheet, spill);
}
