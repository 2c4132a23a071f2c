// Solver's users often give the cells of a row or column one at a time. Their labels are found as
// if they had been given as one range.
import { cellArea, cover } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import { cellAddress } from "../trace/live-text";
import type { Member } from "./traced-model";

/** Gives a function that widens a single cell's area to the run of such cells that it is in. */
export function inRuns(members: readonly Member[]): (member: Member) => Member {
  const loose = new Map(
    members.flatMap(({ cell, area }) =>
      area.rows * area.columns === 1 ? [[cellAddress(cell), cell]] : [],
    ),
  );
  const cells = [...loose.values()].sort((a, b) => a.row - b.row || a.column - b.column);
  const lines = new Map<string, Member["area"]>();

  function runFrom(first: SheetCell, down: number, across: number): SheetCell[] {
    const run: SheetCell[] = [];
    for (let cell = first; loose.has(cellAddress(cell)) && !lines.has(cellAddress(cell));) {
      run.push(cell);
      cell = { ...cell, row: cell.row + down, column: cell.column + across };
    }
    return run;
  }

  for (const first of cells) {
    const [column, row] = [runFrom(first, 1, 0), runFrom(first, 0, 1)];
    const run = row.length > column.length ? row : column;
    if (run.length === 0) continue;
    const area = { ...cover(cellArea(first), cellArea(run[run.length - 1])), sheet: first.sheet };
    for (const cell of run) lines.set(cellAddress(cell), area);
  }
  return (member) => {
    const isLoose = member.area.rows * member.area.columns === 1;
    return isLoose ? { ...member, area: lines.get(cellAddress(member.cell))! } : member;
  };
}
