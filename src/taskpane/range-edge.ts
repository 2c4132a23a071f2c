// What lies just outside a formula's range, and the edits that take it in or mark it as left out.
import { type Beyond, claimedAreas, figuresBeyond } from "../files/find/beyond";
import { modelCalls } from "../formula/calls";
import { absoluteAddress, formatAddress, parseAddress } from "../grid/address";
import { bottomOf, overlap, rightOf } from "../grid/areas";
import type { Area, Cell, Grid, SheetArea } from "../grid/cells";
import { spareLines, withSpareLines } from "../templates/result-block";
import { MENTIONS_IVLFP } from "./formula/model-call";
import { withBook } from "./formula/with-book";
import type { Block, Contents, Workbook } from "./workbook";

/** How many lines beyond a range are read. Any more are found once it has been extended. */
const REACH = 100;

export interface FoundBeyond extends Beyond {
  /** False where the extended range would take in a result, or another formula's cells. */
  readonly canExtend: boolean;
}

/** The cells around a range, in their places from A1. The range itself is not read again. */
async function cellsAround(workbook: Contents, range: SheetArea): Promise<Grid> {
  const used = await workbook.usedArea(range.sheet);
  const [top, left] = [
    Math.max(used.row, range.row - REACH),
    Math.max(used.column, range.column - REACH),
  ];
  const bottom = Math.min(bottomOf(used), bottomOf(range) + REACH);
  const right = Math.min(rightOf(used), rightOf(range) + REACH);
  const cells = Array.from({ length: bottom }, (): Cell[] => []);
  for (const [row, column, rowEnd, columnEnd] of [
    [top, left, range.row, right],
    [bottomOf(range), left, bottom, right],
    [range.row, left, bottomOf(range), range.column],
    [range.row, rightOf(range), bottomOf(range), right],
  ]) {
    const [rows, columns] = [Math.min(rowEnd, bottom) - row, columnEnd - column];
    if (rows <= 0 || columns <= 0) continue;
    const strip = await workbook.values({ sheet: range.sheet, row, column, rows, columns });
    strip.forEach((line, r) => line.forEach((cell, c) => (cells[row + r][column + c] = cell)));
  }
  return cells;
}

export async function findBeyond(
  workbook: Contents,
  range: SheetArea,
): Promise<FoundBeyond | null> {
  const formulas = await workbook.formulas(range.sheet, MENTIONS_IVLFP);
  const claimed = await withBook(workbook, (book) => claimedAreas(book, formulas, range));
  const beyond = figuresBeyond(await cellsAround(workbook, range), range, claimed);
  return (
    beyond && { ...beyond, canExtend: !claimed.some((area) => overlap(area, beyond.extended)) }
  );
}

/** The table with a spare row and a spare column, each where the sheet has nothing there. */
export async function withRoom(workbook: Workbook, table: SheetArea): Promise<SheetArea> {
  const isFree = (line: Area): Promise<boolean> =>
    workbook.isEmpty({ ...table, ...line }).catch(() => false);
  const [row, column] = spareLines(table);
  const { rows, columns } = withSpareLines(table);
  return {
    sheet: table.sheet,
    row: table.row,
    column: table.column,
    rows: (await isFree(row)) ? rows : table.rows,
    columns: (await isFree(column)) ? columns : table.columns,
  };
}

/** Every formula of the workbook that has the range as a plain address, with another in its place. */
export async function rangeBlocks(
  workbook: Contents,
  range: SheetArea,
  extended: Area,
): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const sheet of await workbook.sheetNames()) {
    for (const at of await workbook.formulas(sheet, MENTIONS_IVLFP)) {
      let { formula } = at;
      for (const { text, start, end } of modelCalls(formula)
        .map(({ args }) => args[0])
        .reverse()) {
        const typed = parseAddress(text);
        const own = typed && formatAddress({ ...typed, sheet: typed.sheet ?? sheet });
        if (!typed || own?.toLowerCase() !== formatAddress(range).toLowerCase()) continue;
        const write = text.includes("$") ? absoluteAddress : formatAddress;
        formula =
          formula.slice(0, start) + write({ ...extended, sheet: typed.sheet }) + formula.slice(end);
      }
      if (formula !== at.formula) blocks.push({ at, entries: [[{ formula }]] });
    }
  }
  return blocks;
}

/** Begins each stray's label with "Note:". Null if one has no label. */
export function noteBlocks(sheet: string, { strays }: Beyond): Block[] | null {
  if (strays.some(({ label }) => label === null)) return null;
  return strays.map(({ row, column, label }) => ({
    at: { sheet, row, column },
    entries: [[`Note: ${label}`]],
  }));
}
