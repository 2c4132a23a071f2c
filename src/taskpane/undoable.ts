import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../grid/address";
import { bottomOf, firstCell, holds, rightOf } from "../grid/areas";
import type { SheetArea } from "../grid/cells";
import {
  afterSplice,
  type Block,
  blocksOf,
  type EntryAt,
  type Revision,
  type Splice,
} from "../grid/entries";
import type { Workbook } from "./workbook";

/** A whole row or column to insert. */
export interface Line {
  readonly sheet: string;
  readonly kind: "row" | "column";
  readonly index: number;
  /** A column's, in pixels. */
  readonly width?: number;
}

/** Cells as they were before a write, and as it left them. */
export interface Written {
  /** In their places before `inserted`. */
  readonly before: readonly Block[];
  readonly after: readonly Block[];
  readonly inserted?: readonly Splice[];
}

export function areaOfBlock({ at, entries }: Block): SheetArea {
  return { ...firstCell(at), rows: entries.length, columns: entries[0].length };
}

function cellsIn({ at, entries }: Block): EntryAt[] {
  return entries.flatMap((line, r) =>
    line.map((entry, c) => ({
      cell: { sheet: at.sheet, row: at.row + r, column: at.column + c },
      entry,
    })),
  );
}

function insertionOf({ sheet, kind, index }: Line): Splice {
  const whole = { sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
  const lines = kind === "row" ? "rows" : "columns";
  return { area: { ...whole, [kind]: index, [lines]: 1 }, lines, isInsertion: true };
}

function inverseOf(insertions: readonly Splice[]): Splice[] {
  return insertions.map((splice) => ({ ...splice, isInsertion: false })).reverse();
}

/** Where the inserted lines are, once all have been inserted. */
function finalAreas(insertions: readonly Splice[]): SheetArea[] {
  return insertions.map(({ area, lines }, index) => {
    const later = insertions.slice(index + 1).filter((splice) => splice.lines === lines);
    return { ...area, ...later.reduce(afterSplice, area) };
  });
}

/** The blocks' cells that were there before the insertions, in their old places. */
function beforeInsertions(blocks: readonly Block[], insertions: readonly Splice[]): Block[] {
  const [added, deletions] = [finalAreas(insertions), inverseOf(insertions)];
  const old = blocks
    .flatMap(cellsIn)
    .filter(({ cell }) => !added.some((line) => holds(line, cell)));
  return blocksOf(
    old.map(({ cell, entry }) => ({ cell: deletions.reduce(afterSplice, cell), entry })),
  );
}

async function readAgain(workbook: Workbook, blocks: readonly Block[]): Promise<Block[]> {
  const now: Block[] = [];
  for (const block of blocks) {
    now.push({ at: block.at, entries: await workbook.entries(areaOfBlock(block)) });
  }
  return now;
}

/** The area may be whole rows or columns, so it is read only as far as its sheet is used. */
async function readUsed(workbook: Workbook, area: SheetArea): Promise<Block> {
  const used = await workbook.usedArea(area.sheet);
  const rows = Math.max(1, Math.min(area.rows, bottomOf(used) - area.row));
  const columns = Math.max(1, Math.min(area.columns, rightOf(used) - area.column));
  return { at: area, entries: await workbook.entries({ ...area, rows, columns }) };
}

function spliceAndWrite(
  workbook: Workbook,
  splices: readonly Splice[],
  blocks: readonly Block[],
  widths: Revision["widths"] = [],
): Promise<void> {
  if (splices.length === 0) return workbook.write(blocks);
  return workbook.revise({ sheet: splices[0].area.sheet, splices, blocks, styles: [], widths });
}

/**
 * Writes cells so that `undo` can put them back, also where the spreadsheet's own undo cannot.
 * The lines, all of one sheet, are inserted first and in order. The blocks' places allow for them.
 */
export async function writeUndoably(
  workbook: Workbook,
  blocks: readonly Block[],
  lines: readonly Line[] = [],
): Promise<Written> {
  const inserted = lines.map(insertionOf);
  const widths = finalAreas(inserted).flatMap(({ column }, index) => {
    const { width } = lines[index];
    return width ? { column, width } : [];
  });
  const before = await readAgain(workbook, beforeInsertions(blocks, inserted));
  try {
    await spliceAndWrite(workbook, inserted, blocks, widths);
  } catch (error) {
    // Excel stops at the first cell that it refuses, and keeps what it has written until then.
    // Whether it has inserted the lines is not known, and with it where the old cells belong.
    if (lines.length === 0) await workbook.write(before).catch(() => undefined);
    throw error;
  }
  // The spreadsheet may respell a formula.
  return { before, after: await readAgain(workbook, blocks), inserted };
}

/** The table's first row and column, which differ once its cells have been moved or sorted. */
export async function labelsOf(workbook: Workbook, table: SheetArea): Promise<Block[]> {
  const header = await readUsed(workbook, { ...table, rows: 1 });
  return [header, await readUsed(workbook, { ...table, columns: 1 })];
}

/** The first cell that no longer holds what was written, or that has been filled in a new line. */
export async function editedSince(
  workbook: Workbook,
  { after, inserted = [] }: Written,
): Promise<SheetArea | null> {
  const written = after.flatMap(cellsIn);
  const edited = (await readAgain(workbook, after))
    .flatMap(cellsIn)
    .find(({ entry }, index) => JSON.stringify(entry) !== JSON.stringify(written[index].entry));
  if (edited) return firstCell(edited.cell);
  for (const line of finalAreas(inserted)) {
    const typed = cellsIn(await readUsed(workbook, line)).find(
      ({ cell, entry }) =>
        entry !== null && !after.some((block) => holds(areaOfBlock(block), cell)),
    );
    if (typed) return firstCell(typed.cell);
  }
  return null;
}

/** Whether `undo` would work. It does not once the sheet has been renamed or deleted. */
export async function canUndo(workbook: Workbook, written: Written): Promise<boolean> {
  const sheets = new Set((await workbook.sheetNames()).map((name) => name.toLowerCase()));
  const isThere = written.after.every(({ at }) => sheets.has(at.sheet.toLowerCase()));
  return isThere && (await editedSince(workbook, written)) === null;
}

/** Puts back what the cells held. Refuses if one has been edited since, as that would be lost. */
export async function undo(workbook: Workbook, written: Written): Promise<void> {
  const edited = await editedSince(workbook, written);
  if (edited) {
    throw new Error(`${formatAddress(edited)} has changed since, so nothing was put back.`);
  }
  await spliceAndWrite(workbook, inverseOf(written.inserted ?? []), written.before);
}
