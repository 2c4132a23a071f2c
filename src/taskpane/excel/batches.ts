// Excel on the web refuses a request or an answer of over 5 MB, so no batch grows with the workbook.
import { bands } from "../../grid/areas";
import type { SheetArea } from "../../grid/cells";
import { rangeAt } from "./ranges";

const CELLS_PER_BATCH = 50_000;
/** A range with a few calls on it takes one or two kilobytes of a request. */
export const RANGES_PER_BATCH = 500;
/** So few fit even if each holds the longest text that a cell can. */
const FEWEST_CELLS = 100;

/** The typings lack the last. */
type ErrorCode = `${Excel.ErrorCodes}` | "UndoNotSupported";

export function hasCode(error: unknown, code: ErrorCode): boolean {
  return (error as Partial<OfficeExtension.Error> | null)?.code === code;
}

/** Runs of items whose shares of a batch add up to at most 1, or else of one item. */
export function batchesOf<Item>(items: readonly Item[], shareOf: (item: Item) => number): Item[][] {
  const batches: Item[][] = [];
  let filled = Infinity;
  for (const item of items) {
    const share = Math.max(shareOf(item), 1 / RANGES_PER_BATCH);
    if (filled + share > 1) {
      batches.push([]);
      filled = 0;
    }
    batches.at(-1)!.push(item);
    filled += share;
  }
  return batches;
}

/** Queues a few small calls for each item, and gives what `queue` returned once all have run. */
export async function inBatches<Item, Queued>(
  context: Excel.RequestContext,
  items: readonly Item[],
  queue: (item: Item) => Queued,
): Promise<Queued[]> {
  const queued: Queued[] = [];
  for (const batch of batchesOf(items, () => 0)) {
    queued.push(...batch.map(queue));
    await context.sync();
  }
  return queued;
}

export interface LoadedCells {
  readonly area: SheetArea;
  readonly range: Excel.Range;
}

/** Loads the areas as bands of rows, in order. Long texts or formulas make the bands thinner. */
export async function loadCells(
  context: Excel.RequestContext,
  areas: readonly SheetArea[],
  properties: string[],
  cells = CELLS_PER_BATCH,
): Promise<LoadedCells[]> {
  const loaded: LoadedCells[][] = [];
  const parts = areas.flatMap((area) => bands(area, cells));
  for (const batch of batchesOf(parts, ({ rows, columns }) => (rows * columns) / cells)) {
    const asked = batch.map((area) => ({ area, range: rangeAt(context, area).load(properties) }));
    try {
      loaded.push(await context.sync(asked));
    } catch (error) {
      if (!hasCode(error, "ResponsePayloadSizeLimitExceeded") || cells < FEWEST_CELLS) throw error;
      loaded.push(await loadCells(context, batch, properties, cells / 8));
    }
  }
  return loaded.flat();
}
