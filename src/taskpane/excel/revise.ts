import { SHEET_COLUMNS, SHEET_ROWS } from "../../grid/address";
import type { Revision, Splice } from "../../grid/entries";
import { batchesOf } from "./batches";
import { POINTS_PER_PIXEL, rangeAt } from "./ranges";
import type { Runs } from "./run";
import { writeBlocks } from "./write-cells";
import { applyStyle } from "./write-sheet";

function splice(context: Excel.RequestContext, { area, lines, isInsertion }: Splice): void {
  const range = rangeAt(context, area);
  if (!isInsertion) return range.delete(lines === "rows" ? "Up" : "Left");
  const inserted = range.insert(lines === "rows" ? "Down" : "Right");
  if (area.rows < SHEET_ROWS && area.columns < SHEET_COLUMNS) inserted.clear("Formats");
}

export function revise({ change }: Runs, revision: Revision): Promise<void> {
  const { sheet, splices, blocks, styles, widths } = revision;
  async function batch(context: Excel.RequestContext): Promise<void> {
    const calls = [
      ...splices.map((each) => () => splice(context, each)),
      ...styles.map(
        ({ area, style }) =>
          () =>
            applyStyle(rangeAt(context, { ...area, sheet }), style),
      ),
      ...widths.map(({ column, width }) => () => {
        rangeAt(context, { sheet, row: 0, column }).format.columnWidth = width * POINTS_PER_PIXEL;
      }),
    ];
    // Ungrouped, each sync is a step to undo, so the last calls go with the first cells.
    for (const [index, some] of batchesOf(calls, () => 0).entries()) {
      if (index > 0) await context.sync();
      some.forEach((call) => call());
    }
    await writeBlocks(context, blocks);
  }
  const writes = [sheet, ...blocks.map(({ at }) => at.sheet)];
  return change(batch, { writes, isRepeatable: splices.length === 0 });
}
