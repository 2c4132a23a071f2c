/** Whether a table that was imported is still as the user's own sheet has it. */
import { useMemo } from "preact/hooks";
import type { Review } from "../../../formula/view/review";
import { formatAddress } from "../../../grid/address";
import { firstCell } from "../../../grid/areas";
import type { SheetArea } from "../../../grid/cells";
import { importedFrom, reviewTable } from "../../formula/imports";
import type { Tracker } from "../../tracker";
import type { Contents } from "../../workbook";
import { usePane } from "../context";
import { useWork, type Work } from "../use-work";
import { pause } from "./pause";

/** One trace of a sheet serves every view, until the next edit. */
const reviews = new WeakMap<Contents, Map<string, Promise<Review | null>>>();

export async function reviewOf(
  contents: Contents,
  table: SheetArea | null,
): Promise<Review | null> {
  if (!table) return null;
  if (!reviews.has(contents)) reviews.set(contents, new Map());
  const [known, key] = [reviews.get(contents)!, formatAddress(table)];
  if (!known.has(key)) known.set(key, reviewTable(contents, table));
  return known.get(key)!;
}

export function useReview(
  table: SheetArea | null,
): Work<unknown, Review | null> & { review: Review | null } {
  const { contents } = usePane().tracker.state;
  const key = useMemo(() => ({ contents }), [contents, table && formatAddress(table)]);
  const work = useWork(key, async (_, { signal }) => {
    if (table && (await importedFrom(contents, table.sheet)) !== null) await pause(signal);
    return reviewOf(contents, table);
  });
  return { ...work, review: work.outcome?.state === "done" ? work.outcome.value : null };
}

/** A Report or a link would pass the table on as the user's model, with no word of doubt. */
export async function checkIsUpToDate({ state }: Tracker, table: SheetArea | null): Promise<void> {
  const review = await reviewOf(state.contents, table);
  if (review?.differences.length)
    throw new Error("The imported table is out of date. Update it first.");
}

/** The cells to correct. Those of an imported table give way to the user's own that they follow. */
export function useOwnCells(table: SheetArea | null, areas: readonly SheetArea[]): SheetArea[] {
  const comparison = useReview(table).review?.comparison;
  const own = areas.flatMap((area) => {
    const cells = comparison?.sourcesOf(area) ?? [];
    return cells.length > 0 ? cells.map(firstCell) : area;
  });
  return [...new Map(own.map((area) => [formatAddress(area), area])).values()];
}
