// The plan in the changing cells of an imported model: how it compares, and how to replace it.
import { SOLVER_PRECISION } from "../formula/import/set-up";
import { cellAddress } from "../formula/trace/live-text";
import { nameIn } from "../formula/view/lines";
import type { Review } from "../formula/view/review";
import { blocksOf } from "../grid/entries";
import type { Solved } from "../sentences/description";
import { digitsToTellApart, formatList, formatSpan } from "../grid/format";
import { ratioStyle } from "../sentences/objective";
import { brokenBy, intervalAt } from "../reduce/value";
import type { Interval } from "../solver/model/interval";
import { scoreOf } from "../solver/model/valuation";
import { itemNames } from "../statement/statement";
import { areaOfBlock } from "./undoable";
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

/**
 * The sheet's plan in the order of the table's items, and the best in that of the changing cells.
 * The table may have been sorted. Null if it has other items.
 */
export function plansOf(
  { comparison }: Review,
  { table, solution }: Solved,
): { own: SheetPlan; best: number[] } | null {
  const { rows, fresh } = comparison!;
  const items = rows.filter(({ recorded }) => recorded?.kind === "item");
  // The header is the fresh table's row 0.
  const variableOf = new Map(items.map((item) => [nameIn(item.label), item.fresh! - 1]));
  const order = itemNames(table.statement).map((name) => variableOf.get(nameIn(name)));
  if (order.includes(undefined) || new Set(order).size !== fresh.variables.length) return null;
  const best: number[] = [];
  const plan = order.map((j, at) => {
    best[j!] = solution.plan[at];
    return fresh.present.plan[j!];
  });
  return { own: { ...fresh.present, plan }, best };
}

/** The best plan, and the record with what it replaces. A cell's first entry stays the one to restore. */
export async function putBlocks(
  workbook: Workbook,
  review: Review,
  solved: Solved,
): Promise<Block[] | null> {
  const best = plansOf(review, solved)?.best;
  if (!best) return null;
  const blocks = blocksOf(
    review.comparison!.fresh.variables.map(({ cell }, j) => ({ cell, entry: best[j] })),
  );
  const kept = new Map(review.ownPlan.map((own) => [cellAddress(own.cell), own]));
  for (const block of blocks) {
    (await workbook.entries(areaOfBlock(block))).forEach((line, row) =>
      line.forEach((entry, column) => {
        const cell = { ...block.at, row: block.at.row + row, column: block.at.column + column };
        if (!kept.has(cellAddress(cell))) kept.set(cellAddress(cell), { cell, entry });
      }),
    );
  }
  return [...blocks, ...review.keeping([...kept.values()])];
}

export function restoreBlocks(review: Review): Block[] {
  return [...blocksOf(review.ownPlan), ...review.keeping([])];
}
