import { formatAddress } from "../grid/address";
import { firstCell } from "../grid/areas";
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

/** Puts back what the cells held. Refuses if one has been edited since, as that would be lost. */
export async function undo(workbook: Workbook, written: Written): Promise<void> {
  const edited = await editedSince(workbook, written);
  if (edited) {
    throw new Error(`${formatAddress(edited)} has changed since, so nothing was put back.`);
  }
  await workbook.write(written.before);
}
