// Changes to a workbook's cells, as plain data.
import type { ErrorCell, SheetArea, SheetCell } from "./cells";
import type { SheetContent } from "./sheet-content";

/** What was entered in a cell. A string is text, even `=1+1` or `1/2`; null is an empty cell. */
export type Entry = number | string | boolean | ErrorCell | { readonly formula: string } | null;

/** A rectangle of entries, with the cell at its top left. */
export interface Block {
  readonly at: SheetCell;
  readonly entries: readonly (readonly Entry[])[];
}

export interface EntryAt {
  readonly cell: SheetCell;
  readonly entry: Entry;
}

/** Inserts or deletes cells. Those below them, or for "columns" to their right, move, and references follow. */
export interface Splice {
  readonly area: SheetArea;
  readonly lines: "rows" | "columns";
  readonly isInsertion: boolean;
}

/** The changes are made in this order. Inserted cells have no format until `styles` gives them one. */
export interface Revision extends Pick<SheetContent, "styles"> {
  readonly sheet: string;
  readonly splices: readonly Splice[];
  readonly blocks: readonly Block[];
  /** In pixels. */
  readonly widths: readonly { readonly column: number; readonly width: number }[];
}

export function formulaOf(entry: Entry | undefined): string | null {
  return typeof entry === "object" && entry && "formula" in entry ? entry.formula : null;
}

/** Where a cell that the splice does not delete is afterwards. */
export function afterSplice(cell: SheetCell, { area, lines, isInsertion }: Splice): SheetCell {
  const [along, across, width] =
    lines === "rows"
      ? (["row", "column", "columns"] as const)
      : (["column", "row", "rows"] as const);
  const offset = cell[across] - area[across];
  const moves =
    cell.sheet === area.sheet && offset >= 0 && offset < area[width] && cell[along] >= area[along];
  return moves ? { ...cell, [along]: cell[along] + (isInsertion ? 1 : -1) * area[lines] } : cell;
}

/** The entries as few rectangles, as each costs a round trip to Excel. */
export function blocksOf(cells: readonly EntryAt[]): Block[] {
  const inReadingOrder = [...cells].sort(
    ({ cell: a }, { cell: b }) =>
      a.sheet.localeCompare(b.sheet) || a.row - b.row || a.column - b.column,
  );
  const runs: { at: SheetCell; entries: Entry[][] }[] = [];
  for (const { cell, entry } of inReadingOrder) {
    const run = runs.at(-1);
    const isNext =
      run?.at.sheet === cell.sheet &&
      run.at.row === cell.row &&
      run.at.column + run.entries[0].length === cell.column;
    if (isNext) run.entries[0].push(entry);
    else runs.push({ at: cell, entries: [[entry]] });
  }

  const lastInColumns = new Map<string, (typeof runs)[number]>();
  return runs.filter((run) => {
    const columns = `${run.at.column},${run.entries[0].length},${run.at.sheet}`;
    const above = lastInColumns.get(columns);
    const isJoined = above !== undefined && above.at.row + above.entries.length === run.at.row;
    if (isJoined) above.entries.push(run.entries[0]);
    else lastInColumns.set(columns, run);
    return !isJoined;
  });
}
