import type { Cell } from "../grid/cells";
import type { Job } from "../analyses/job";
import { type PackedJob, Tag, TAG_BITS, TAG_MASK } from "./packed-job";

/** The inverse of `pack`. */
export function unpack({ name, address, runs, values, text }: PackedJob): Job {
  let run = 0;
  let value = 0;
  let offset = 0;
  let emptyRow: Cell[] = [];

  const nextCount = (): number => runs[run] >>> TAG_BITS;
  const readText = (): string => text.slice(offset, (offset += values[value++]));

  function readCell(): Cell {
    switch (runs[run++] & TAG_MASK) {
      case Tag.Zero:
        return 0;
      case Tag.Numbers:
        return values[value++];
      case Tag.Text:
        return readText();
      case Tag.Error:
        return { code: readText() };
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      default:
        return null;
    }
  }

  function readRow(): Cell[] {
    const length = runs[run++] >>> TAG_BITS;
    // Copying an empty row is much quicker than filling a new one.
    if (emptyRow.length !== length) emptyRow = new Array<Cell>(length).fill(null);
    const row = emptyRow.slice();
    for (let column = 0; column < length;) {
      const end = column + nextCount();
      if ((runs[run] & TAG_MASK) === Tag.Numbers) {
        for (run++; column < end; column++) row[column] = values[value++];
        continue;
      }
      const cell = readCell();
      if (cell === null) column = end;
      else while (column < end) row[column++] = cell;
    }
    return row;
  }

  const args: unknown[] = [];
  while (run < runs.length) {
    const isRange = (runs[run] & TAG_MASK) === Tag.Range;
    args.push(isRange ? Array.from({ length: runs[run++] >>> TAG_BITS }, readRow) : readCell());
  }
  return { name, address, args } as Job;
}
