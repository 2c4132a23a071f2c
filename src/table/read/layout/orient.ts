// Do the variables run down or across?
import type { Grid, Position } from "../../../grid/cells";
import {
  endOfPrices,
  isOverhead,
  isRelationLabel,
  readColumnLabel,
  readRowLabel,
  relationOf,
  roleOfHeader,
  roleOfLabel,
} from "../../roles/roles";
import {
  hasGoalVerb,
  isSpreadLabel,
  isSymbol,
  kindOf,
  namesAnEnd,
  quantityWords,
  splitBound,
} from "../parse/labels";
import { readCell } from "../parse/parse-cell";
import { keyOf, plainCell, remembered, textOf, withoutBrackets, wordsOf } from "../parse/text";
import { LONGEST_FORMULA } from "./goal";
import { endOfLimit, impliedBy } from "./limit-labels";
import { isKind, type Tally, tallyScan, View } from "./oriented-grid";
import { isFilled, type PlacedMark, type Scan } from "./scan";

/** The goal stands in a title or the corner, so among the first texts. */
const FIRST_LABELS = 8;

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
 * What a label says about the direction. Rank 0 is the surest, and rank 2 is for a name in the goal.
 * The vote is 1 for a label that heads a column where variables run down, and -1 for a row's.
 */
export const voteOf = remembered((label): [rank: number, vote: number] | null => {
  const [asRow, asColumn] = [readRowLabel(label), readColumnLabel(label)];
  if (asRow.role === "note" || asRow.role === "input" || isSymbol(label)) return null;
  if (asRow.role) return [relationOf(asRow.role) ? 3 : 0, -1];
  // Min and Max head columns of bounds, and rows of limits too.
  if (asColumn.role === "min" || asColumn.role === "max") return [3, 1];
  // A product may be called "Plan: Gold".
  if (asColumn.isStated) return asColumn.role === "figures" ? [0, 1] : null;
  if (impliedBy(label) || endOfLimit(label)) return [4, -1];
  // "± %" heads a column, but "±10%" is a cell.
  if (namesAnEnd(label) || (isSpreadLabel(label) && !/\d/.test(label))) return [0, 1];
  if (isOverhead(label)) return [3, -1];
  const name = withoutBrackets(label);
  const isQuantity =
    wordsOf(name).length === 1
      ? quantityWords(name).length > 0
      : kindOf(name) === "net" || kindOf(name) === "cost";
  return isQuantity ? [1, 1] : null;
});

const labelAt = (grid: Grid, { row, column }: Position): string =>
  textOf(plainCell(grid[row][column]));

/** The first text in a cell's column, or with `line` below 0 in its row. */
function headOfLine(grid: Grid, { row, column }: Position, line: number): string {
  const cells = line < 0 ? grid[row] : grid.find((each) => isFilled(each[column]))?.slice(column);
  return textOf(plainCell(cells?.find(isFilled)));
}

/** A row Price is no quantity if it skips a column that would be a variable, or follows "At least". */
function isRowOfPrices(grid: Grid, [rows, columns]: readonly Tally[], row: number): boolean {
  const isSkipped = (column: number): boolean => {
    const header = headOfLine(grid, { row, column }, 1);
    const isVariable = !impliedBy(header) && !roleOfLabel(header) && !isOverhead(header);
    return columns.figures[column] > 0 && (grid[row][column] ?? "") === "" && isVariable;
  };
  const isLimits = (each: number): boolean =>
    each < row && isRelationLabel(headOfLine(grid, { row: each, column: 0 }, -1));
  return columns.used.some(isSkipped) || rows.used.some(isLimits);
}

/**
 * Above 0 where most relations end a column, and below 0 where they end a row. The second vote is
 * of those under a word such as Rule or Max, where "at most 10" may as well bound one item.
 */
function votesOfRelations(
  grid: Grid,
  scan: Scan,
  tallies: readonly Tally[],
): [sure: number, doubtful: number] {
  let [bare, withLimits, doubtful] = [0, 0, 0];
  for (const placed of scan.marks) {
    if (placed.mark.kind !== "relation") continue;
    const line = lineOf(placed, tallies);
    // At the head of its line, "At least" is a label and "<18" a name.
    if (line === 0 || headsItsLine(grid, placed, line)) continue;
    // In the row At most, "<= 1" may stand under a column without figures, such as Group.
    const label = headOfLine(grid, placed, line);
    if (!isSymbol(label) && (roleOfLabel(label) === "limit" || isRelationLabel(label))) continue;
    const head = headOfLine(grid, placed, -line);
    if (roleOfHeader(head) === "note") continue;
    if (placed.mark.limit === null) bare += line;
    else if (isLineOfLimits(head)) withLimits += line;
    else doubtful += line;
  }
  return [bare || withLimits, doubtful];
}

function isLineOfLimits(head: string): boolean {
  // A line with no header begins with its first relation.
  const role = isKind(readCell(head), "relation") ? "limit" : roleOfLabel(head);
  return role === "limit" || role === "relation" || (!roleOfHeader(head) && !!impliedBy(head));
}

interface Ballot {
  readonly rank: number;
  /** Above 0 is down. */
  readonly vote: number;
  readonly isQuantity: boolean;
  readonly isInGoal: boolean;
}

function ballotsOfLabels(grid: Grid, scan: Scan, tallies: readonly Tally[]): Ballot[] {
  const labels = scan.marks.filter(({ mark }) => mark.kind === "word" || mark.kind === "relation");
  const goal =
    labels
      .slice(0, FIRST_LABELS)
      .map((placed) => labelAt(grid, placed))
      .find(hasGoalVerb) ?? "";
  const inGoal = ` ${keyOf(goal.slice(0, LONGEST_FORMULA))} `;
  // "Max hours" is no end of a quantity where Hours heads a line that crosses its own.
  const limitsAnother = (label: string, line: number): boolean => {
    const [bound, rest] = splitBound(keyOf(label));
    const isNamed = (other: PlacedMark): boolean =>
      lineOf(other, tallies) === -line && keyOf(labelAt(grid, other)) === rest.join(" ");
    return bound !== null && rest.length > 0 && labels.some(isNamed);
  };
  return labels.flatMap((placed): Ballot | [] => {
    const [label, line] = [labelAt(grid, placed), lineOf(placed, tallies)];
    const isInGoal = label.length > 1 && !isSymbol(label) && inGoal.includes(` ${keyOf(label)} `);
    const [rank, vote] = voteOf(label) ?? (isInGoal ? [2, 1] : [0, 0]);
    const isPriced = line < 0 && endOfPrices(readRowLabel(label)) !== null;
    if (isPriced && isRowOfPrices(grid, tallies, placed.row))
      return { rank: 1, vote: 1, isQuantity: false, isInGoal };
    if (vote * line === 0) return [];
    // At the end of its line, "max 40" is an entry and no label, and so is any word under Notes.
    const isEntry = /\d/.test(label) || roleOfHeader(headOfLine(grid, placed, -line)) === "note";
    if (isEntry && !headsItsLine(grid, placed, line)) return [];
    if (limitsAnother(label, line)) return { rank: 1, vote: -line, isQuantity: false, isInGoal };
    const isQuantity = vote > 0 && (isInGoal || (!isPriced && quantityWords(label).length > 0));
    return { rank, vote: vote * line, isQuantity, isInGoal };
  });
}

/** Quantities that all lie one way outweigh doubtful relations and, if the goal names one, all labels. */
function voteOfLabels(ballots: readonly Ballot[], ofRelations: number): number {
  const quantities = ballots.filter(({ isQuantity }) => isQuantity);
  const areAgreed = new Set(quantities.map(({ vote }) => vote)).size === 1;
  if (areAgreed && (ofRelations !== 0 || quantities.some(({ isInGoal }) => isInGoal)))
    return quantities[0].vote;
  const byRank = [0, 0, 0, 0, 0];
  for (const { rank, vote } of ballots) byRank[rank] += vote;
  return ofRelations || (byRank.find((vote) => vote !== 0) ?? 0);
}

export function orient(grid: Grid, scan: Scan, address: string | null): View {
  const tallies = tallyScan(scan);
  const [sure, doubtful] = votesOfRelations(grid, scan, tallies);
  const vote = sure || voteOfLabels(ballotsOfLabels(grid, scan, tallies), doubtful);
  return new View(grid, scan, tallies, vote < 0, address);
}
