// Do the variables run down or across?
import type { Grid } from "../../../grid/cells";
import {
  endOfPrices,
  isOverhead,
  readColumnLabel,
  readRowLabel,
  relationOf,
  roleOfLabel,
} from "../../roles/roles";
import { isSpreadLabel, isSymbol, kindOf, namesAnEnd, quantityWords } from "../parse/labels";
import { plainCell, textOf, withoutBrackets, wordsOf } from "../parse/text";
import { endOfLimit, impliedBy } from "./limit-labels";
import { type Tally, tallyScan, View } from "./oriented-grid";
import { isFilled, type PlacedMark, type Scan } from "./scan";

/**
 * A label or a relation belongs to the line of figures that it heads or ends. This gives 1 if that
 * line is a column, -1 if it is a row, and 0 if there is no telling.
 */
function lineOf({ row, column }: PlacedMark, [rows, columns]: readonly Tally[]): number {
  return Math.sign(columns.figures[column]) - Math.sign(rows.figures[row]);
}

function headsItsLine(grid: Grid, { row, column }: PlacedMark, line: number): boolean {
  return line > 0
    ? grid.findIndex((cells) => isFilled(cells[column])) === row
    : grid[row].findIndex(isFilled) === column;
}

/**
 * What a label says about the direction. Rank 0 is the surest. The vote is 1 for a label that heads
 * a column where variables run down, and -1 for one that heads a row.
 */
export function voteOf(label: string): [rank: number, vote: number] | null {
  const [asRow, asColumn] = [readRowLabel(label), readColumnLabel(label)];
  if (asRow.role === "note" || asRow.role === "input" || isSymbol(label)) return null;
  if (asRow.role) return [relationOf(asRow.role) ? 2 : 0, -1];
  // Min and Max head columns of bounds, and rows of limits too.
  if (asColumn.role === "min" || asColumn.role === "max") return [2, 1];
  // A product may be called "Plan: Gold".
  if (asColumn.isStated) return asColumn.role === "figures" ? [0, 1] : null;
  if (impliedBy(label) || endOfLimit(label)) return [3, -1];
  // "± %" heads a column, but "±10%" is a cell.
  if (namesAnEnd(label) || (isSpreadLabel(label) && !/\d/.test(label))) return [0, 1];
  if (isOverhead(label)) return [2, -1];
  const name = withoutBrackets(label);
  const isQuantity =
    wordsOf(name).length === 1
      ? quantityWords(name).length > 0
      : kindOf(name) === "net" || kindOf(name) === "cost";
  return isQuantity ? [1, 1] : null;
}

/** A row Price is a quantity where variables run across, unless it comes late or skips a column. */
function isBelowItems(scan: Scan, [rows, columns]: readonly Tally[], row: number): boolean {
  const first = columns.figures.findIndex((count) => count > 0);
  const hasFirst =
    scan.numbers.columns[scan.numbers.starts[row]] === first ||
    scan.marks.some((at) => at.row === row && at.column === first);
  return !hasFirst || rows.used.filter((each) => each < row && rows.figures[each] > 0).length > 1;
}

/** The relations decide, else the labels of the surest rank that is not tied. Above 0 is down. */
function runsAcross(grid: Grid, scan: Scan, tallies: readonly Tally[]): boolean {
  let [bareRelations, relationsWithLimits] = [0, 0];
  for (const placed of scan.marks) {
    if (placed.mark.kind !== "relation") continue;
    const line = lineOf(placed, tallies);
    // At the head of its line, "At least" is a label and "<18" a name.
    if (line === 0 || headsItsLine(grid, placed, line)) continue;
    // In the row At most, "<= 1" may stand under a column without figures, such as Group.
    const first =
      line < 0
        ? grid[placed.row].find(isFilled)
        : grid.find((cells) => isFilled(cells[placed.column]))![placed.column];
    const label = textOf(plainCell(first));
    if (
      roleOfLabel(label) === "limit" ||
      relationOf(roleOfLabel(label) ?? roleOfLabel(`${label}:`))
    )
      continue;
    if (placed.mark.limit === null) bareRelations += line;
    else relationsWithLimits += line;
  }
  const relations = bareRelations || relationsWithLimits;
  if (relations !== 0) return relations < 0;
  const votes = [0, 0, 0, 0, 0];
  for (const placed of scan.marks) {
    const { row, column, mark } = placed;
    if (mark.kind !== "word" && mark.kind !== "relation") continue;
    const label = textOf(plainCell(grid[row][column]));
    const [[rank, vote], line] = [voteOf(label) ?? [0, 0], lineOf(placed, tallies)];
    // At the end of its line, "max 40" is an entry and no label.
    if (vote === 0 || (/\d/.test(label) && !headsItsLine(grid, placed, line))) continue;
    const mayBePrices =
      line < 0 && endOfPrices(readRowLabel(label)) !== null && isBelowItems(scan, tallies, row);
    votes[mayBePrices ? 4 : rank] += vote * line;
  }
  return (votes.find((vote) => vote !== 0) ?? 0) < 0;
}

export function orient(grid: Grid, scan: Scan, address: string | null): View {
  const tallies = tallyScan(scan);
  return new View(grid, scan, tallies, runsAcross(grid, scan, tallies), address);
}
