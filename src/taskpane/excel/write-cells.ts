import type { SheetCell } from "../../grid/cells";
import type { Block, Entry } from "../workbook";
import { batchesOf } from "./batches";
import { rangeAt } from "./ranges";

/** A character can take three bytes, and a quotation mark is escaped twice over. */
const CHARACTERS_PER_BATCH = 1_000_000;

type Typed = number | string | boolean;

/** Excel reads what is written as if it were typed. An apostrophe keeps `=1+1` or `1/2` as text. */
function asTyped(entry: Entry): Typed {
  if (entry === null || entry === "") return "";
  if (typeof entry === "object") return "formula" in entry ? entry.formula : entry.code;
  if (typeof entry !== "string") return entry;
  const isPlainWords = /^\p{L}\D*$/u.test(entry) && !/^(true|false)\s*$/i.test(entry);
  return isPlainWords ? entry : `'${entry}`;
}

const shareOf = (cells: unknown): number => JSON.stringify(cells).length / CHARACTERS_PER_BATCH;

function typedBands({ at, entries }: Block): { at: SheetCell; lines: Typed[][] }[] {
  const typed = entries.map((line) => line.map(asTyped));
  let { row } = at;
  return batchesOf(typed, shareOf).map((lines) => {
    const band = { at: { ...at, row }, lines };
    row += lines.length;
    return band;
  });
}

export async function writeBlocks(
  context: Excel.RequestContext,
  blocks: readonly Block[],
): Promise<void> {
  for (const batch of batchesOf(blocks.flatMap(typedBands), ({ lines }) => shareOf(lines))) {
    for (const { at, lines } of batch) {
      rangeAt(context, { ...at, rows: lines.length, columns: lines[0].length }).formulas = lines;
    }
    await context.sync();
  }
}
