// The plan in the changing cells of an imported model: how it compares, and how to replace it.
import { SOLVER_PRECISION } from "../formula/import/set-up";
import { bottomOf, rightOf } from "../grid/areas";
import type { SheetCell } from "../grid/cells";
import type { Solved } from "../sentences/description";
import { digitsToTellApart, formatList, formatSpan } from "../grid/format";
import { ratioStyle } from "../sentences/objective";
import { brokenBy, intervalAt } from "../reduce/value";
import type { Interval } from "../solver/model/interval";
import { scoreOf } from "../solver/model/valuation";
import { areaOfBlock, editedSince, undo, writeUndoably, type Written } from "./undoable";
import type { Block, Workbook } from "./workbook";

const MOST_BROKEN_NAMED = 3;

export interface SheetPlan {
  /** In the order of the table's variables. */
  readonly plan: readonly number[];
  /** The names of the sheet's own limits that it breaks. */
  readonly broken: readonly string[];
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= SOLVER_PRECISION * Math.max(Math.abs(a), Math.abs(b));
}

export function isBestPlan({ solution }: Solved, { plan }: SheetPlan): boolean {
  return plan.every((value, index) => value === solution.plan[index]);
}

/** Both plans are valued by the table, so that its spreads and edits count for both. */
export function comparisonSentences(solved: Solved, own: SheetPlan, locale: string): string[] {
  const { table, solution, caution } = solved;
  const { statement } = table;
  const ratio = intervalAt(statement, own.plan);
  const best = solution.ratio;
  const isTie = !!ratio && isClose(ratio.low, best.low) && isClose(ratio.high, best.high);
  const ends = [best, ...(ratio && !isTie ? [ratio] : [])].flatMap(({ low, high }) => [low, high]);
  const span = (interval: Interval): string =>
    formatSpan(interval, locale, digitsToTellApart(ends), ratioStyle(table));
  const theBest = solution.gap === null ? "best" : "best found";
  const bestGives = `The ${theBest} gives ${span(best)}.`;

  if (own.broken.length > 0) {
    const broken = formatList(own.broken, locale, MOST_BROKEN_NAMED);
    return [`Your sheet's plan breaks ${broken}.`, bestGives];
  }
  if (!ratio) return ["Your sheet's plan has no ratio, as it can divide by 0.", bestGives];
  if (isBestPlan(solved, own)) return [`Your sheet has this plan, which gives ${span(best)}.`];
  if (isTie) return [`Your sheet's plan is as good as the ${theBest}: both give ${span(best)}.`];

  const gain = scoreOf(ratio, statement.goal, caution) - solution.score;
  const seemsBetter = statement.goal === "max" ? gain > 0 : gain < 0;
  // The table's limits can be stricter than the sheet's, by an edit or by a spread.
  const isOutside = seemsBetter && brokenBy(statement, own.plan).length > 0;
  const caveat = isOutside ? ", but breaks a limit as the table has it" : "";
  return [`Your sheet's plan gives ${span(ratio)}${caveat}.`, bestGives];
}

export interface PlanEntry {
  readonly cell: SheetCell;
  readonly value: number;
}

/** The entries as few rectangles, as each costs a round trip to Excel. */
export function blocksOf(entries: readonly PlanEntry[]): Block[] {
  const inReadingOrder = [...entries].sort(
    ({ cell: a }, { cell: b }) =>
      a.sheet.localeCompare(b.sheet) || a.row - b.row || a.column - b.column,
  );
  const runs: { at: SheetCell; entries: number[][] }[] = [];
  for (const { cell, value } of inReadingOrder) {
    const run = runs.at(-1);
    const isNext =
      run?.at.sheet === cell.sheet &&
      run.at.row === cell.row &&
      rightOf(areaOfBlock(run)) === cell.column;
    if (isNext) run.entries[0].push(value);
    else runs.push({ at: cell, entries: [[value]] });
  }

  const lastInColumns = new Map<string, (typeof runs)[number]>();
  return runs.filter((run) => {
    const columns = `${run.at.column},${run.entries[0].length},${run.at.sheet}`;
    const above = lastInColumns.get(columns);
    const isJoined = above !== undefined && bottomOf(areaOfBlock(above)) === run.at.row;
    if (isJoined) above.entries.push(run.entries[0]);
    else lastInColumns.set(columns, run);
    return !isJoined;
  });
}

/** What the changing cells held before a plan was put in them, by their places. */
const originals = new WeakMap<Workbook, Map<string, Written>>();

function originalsOf(workbook: Workbook): Map<string, Written> {
  if (!originals.has(workbook)) originals.set(workbook, new Map());
  return originals.get(workbook)!;
}

const placesOf = (blocks: readonly Block[]): string => JSON.stringify(blocks.map(areaOfBlock));

export function canRestore(workbook: Workbook, blocks: readonly Block[]): boolean {
  return originalsOf(workbook).has(placesOf(blocks));
}

/** After one plan has followed another, the user's own figures are still the ones to restore. */
export async function putPlan(workbook: Workbook, blocks: readonly Block[]): Promise<void> {
  const earlier = originalsOf(workbook).get(placesOf(blocks));
  const kept = earlier && !(await editedSince(workbook, earlier)) ? earlier : undefined;
  const { before, after } = await writeUndoably(workbook, blocks);
  originalsOf(workbook).set(placesOf(blocks), { before: kept?.before ?? before, after });
}

export async function restorePlan(workbook: Workbook, blocks: readonly Block[]): Promise<void> {
  const written = originalsOf(workbook).get(placesOf(blocks));
  if (!written) return;
  // The spreadsheet's own undo may have put them back already.
  const isBack = !(await editedSince(workbook, { ...written, after: written.before }));
  if (!isBack) await undo(workbook, written);
  originalsOf(workbook).delete(placesOf(blocks));
}
