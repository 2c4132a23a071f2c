import { formatAddress } from "../grid/address";
import { bottomOf, firstCell, rightOf } from "../grid/areas";
import type { SheetArea } from "../grid/cells";
import type { Block, Workbook } from "./workbook";

/** Cells as they were before a write, and as it left them. */
export interface Written {
  readonly before: readonly Block[];
  readonly after: readonly Block[];
}

export function areaOfBlock({ at, entries }: Block): SheetArea {
  return { ...firstCell(at), rows: entries.length, columns: entries[0].length };
}

async function readAgain(workbook: Workbook, blocks: readonly Block[]): Promise<Block[]> {
  const now: Block[] = [];
  for (const block of blocks) {
    now.push({ at: block.at, entries: await workbook.entries(areaOfBlock(block)) });
  }
  return now;
}

/** Writes cells so that `undo` can put them back, also where the spreadsheet's own undo cannot. */
export async function writeUndoably(
  workbook: Workbook,
  blocks: readonly Block[],
): Promise<Written> {
  const before = await readAgain(workbook, blocks);
  try {
    await workbook.write(blocks);
  } catch (error) {
    // Excel stops at the first cell that it refuses, and keeps what it has written until then.
    await workbook.write(before).catch(() => undefined);
    throw error;
  }
  // The spreadsheet may respell a formula.
  return { before, after: await readAgain(workbook, blocks) };
}

/** The first cell that no longer holds what was written, or null. */
export async function editedSince(
  workbook: Workbook,
  { after }: Written,
): Promise<SheetArea | null> {
  for (const [index, { at, entries }] of (await readAgain(workbook, after)).entries()) {
    for (const [row, line] of entries.entries()) {
      const written = after[index].entries[row];
      const column = line.findIndex((now, c) => JSON.stringify(now) !== JSON.stringify(written[c]));
      if (column >= 0) return firstCell({ ...at, row: at.row + row, column: at.column + column });
    }
  }
  return null;
}

/** The table's first row and column, which differ once its cells have been moved or sorted. */
export async function labelsOf(workbook: Workbook, table: SheetArea): Promise<Block[]> {
  const used = await workbook.usedArea(table.sheet);
  // The table may be whole columns.
  const rows = Math.max(1, Math.min(table.rows, bottomOf(used) - table.row));
  const columns = Math.max(1, Math.min(table.columns, rightOf(used) - table.column));
  return [
    { at: table, entries: await workbook.entries({ ...table, rows: 1, columns }) },
    { at: table, entries: await workbook.entries({ ...table, rows, columns: 1 }) },
  ];
}

/** Whether the cells still hold these entries. Those of a renamed or deleted sheet do not. */
export async function stillHolds(workbook: Workbook, blocks: readonly Block[]): Promise<boolean> {
  const sheets = new Set((await workbook.sheetNames()).map((name) => name.toLowerCase()));
  if (!blocks.every(({ at }) => sheets.has(at.sheet.toLowerCase()))) return false;
  return (await editedSince(workbook, { before: [], after: blocks })) === null;
}

/** Puts back what the cells held. Refuses if one has been edited since, as that would be lost. */
export async function undo(workbook: Workbook, written: Written): Promise<void> {
  const edited = await editedSince(workbook, written);
  if (edited) {
    throw new Error(`${formatAddress(edited)} has changed since, so nothing was put back.`);
  }
  await workbook.write(written.before);
}
