import { readTable } from "../../table/read/read-table";
import type { Statement } from "../../statement/statement";
import { cover, overlap } from "../../grid/areas";
import type { FileBook, FileSheet, SheetRange } from "../file-book";
import { orNull } from "../or-null";
import { readRange } from "../ranges";
import { solverSheets } from "../solver-models";
import { blocksOf } from "./blocks";
import { type Group, groupBlocks } from "./groups";
import { rangesInFormulas } from "./in-formulas";
import { withoutResults } from "./results";

export interface FoundModel extends SheetRange {
  /** Null where the table has a fault, which solving it will name. */
  readonly model: Statement | null;
  /** False for a block of numbers with no sign of being a model. */
  readonly isLikely: boolean;
}

/** How surely a table is meant as a model. Only the surest ones in a file are offered. */
const SURE = 3;
const LIKELY = 2;
const POSSIBLE = 1;
const MOST_ASIDES_TRIED = 8;

interface Ranked extends Omit<FoundModel, "isLikely"> {
  readonly rank: number;
  /** Whether a goal or a formula marks it as a model. */
  readonly isMarked: boolean;
}

function modelIn(book: FileBook, range: SheetRange): Statement | null {
  return orNull(() => {
    const grid = readRange(book, range);
    // The goal may yet come as an argument.
    return (orNull(() => readTable(grid)) ?? readTable(grid, { goal: "max" })).statement;
  });
}

function rankOf({ hasGoal, hasHeader, hasRelations }: Group, model: Statement | null): number {
  const signs = [hasGoal, hasGoal && hasHeader, hasRelations, model !== null].filter(
    Boolean,
  ).length;
  return signs > 1 ? SURE : signs > 0 ? LIKELY : POSSIBLE;
}

function tablesOn(book: FileBook, sheet: FileSheet, solved: readonly SheetRange[]): Ranked[] {
  const blocks = blocksOf(withoutResults(sheet)).filter(
    (block) => !solved.some((range) => range.sheet === sheet && overlap(range.area, block.area)),
  );
  const groups = groupBlocks(blocks, (area) => modelIn(book, { sheet, area }) !== null);
  return groups.flatMap((group) => {
    const own = { sheet, area: group.area, model: modelIn(book, { sheet, area: group.area }) };
    const rank = rankOf(group, own.model);
    // If the table also makes sense with a list beside it, only its author knows which is meant.
    const wider = group.asides
      .slice(0, rank > POSSIBLE ? MOST_ASIDES_TRIED : 0)
      .flatMap((aside) => {
        const area = cover(group.area, aside);
        const model = modelIn(book, { sheet, area });
        return model ? [{ sheet, area, model }] : [];
      });
    const readings = own.model || wider.length === 0 ? [own, ...wider] : wider;
    return readings.map((found) => ({ ...found, rank, isMarked: group.hasGoal }));
  });
}

/** A report repeats its model, and a copy is no second choice. */
function withoutCopies(found: readonly FoundModel[]): FoundModel[] {
  const keys = found.map(({ model }, i) => (model && found.length > 1 ? JSON.stringify(model) : i));
  return found.filter((_, i) => keys.indexOf(keys[i]) === i);
}

/** Whether the sheet has a goal, a relation or another of a table's words. */
export function isMeantAsModel({ values }: FileSheet): boolean {
  return blocksOf(values).some(
    ({ hasGoal, hasRelations, hasTableWords }) => hasGoal || hasRelations || hasTableWords,
  );
}

/** The tables that may be the file's model, on one sheet or all. Faulty tables are among them. */
export function findModels(book: FileBook, only: FileSheet | null = null): FoundModel[] {
  const solved = rangesInFormulas(book).ranges;
  const withSolver = solverSheets(book);
  const ranked = (only ? [only] : book.sheets).flatMap((sheet) => [
    ...solved
      .filter((range) => range.sheet === sheet)
      .map((range) => ({ ...range, model: modelIn(book, range), rank: SURE, isMarked: true })),
    ...(withSolver.includes(sheet) ? [] : tablesOn(book, sheet, solved)),
  ]);
  // Where nothing is marked, a table must not win just because its rival has a fault.
  const top = ranked.some(({ isMarked }) => isMarked) ? SURE : LIKELY;
  const standing = ({ rank, sheet }: Ranked): number =>
    Math.min(rank, top) - (sheet.hidden ? 0.5 : 0);
  const best = ranked.reduce((most, found) => Math.max(most, standing(found)), 0);
  const surest = ranked.filter((found) => standing(found) === best);
  return withoutCopies(surest.map((found) => ({ ...found, isLikely: found.rank > POSSIBLE })));
}
