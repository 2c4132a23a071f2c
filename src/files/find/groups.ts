// Joins blocks into tables, which may have empty rows and columns inside them.
import type { Area } from "../../grid/cells";
import { columnsBetween, cover, overlap, rightOf, rowsBetween } from "../../grid/areas";
import type { Block } from "./blocks";

export interface Group extends Omit<Block, "kind"> {
  /** The lists of figures in line with the table, which were left out of it. */
  readonly asides: readonly Area[];
}

/** A title may begin this many columns before its table. */
const TITLE_OVERHANG = 2;

/** How far apart two areas are along the rows or columns that they share. */
function distance(a: Area, b: Area): number {
  const gaps = [rowsBetween(a, b), columnsBetween(a, b)];
  return Math.min(...gaps) < 0 ? Math.max(...gaps) : Infinity;
}

function nearest<Item extends { area: Area }>(
  items: readonly Item[],
  area: Area,
): Item | undefined {
  const distances = items.map((item) => distance(item.area, area));
  const least = Math.min(...distances);
  return least < Infinity ? items[distances.indexOf(least)] : undefined;
}

function join(a: Block, b: Block): Block {
  const [upper, left] = [b.area.row < a.area.row ? b : a, b.area.column < a.area.column ? b : a];
  return {
    kind: "part",
    area: cover(a.area, b.area),
    hasFigures: a.hasFigures || b.hasFigures,
    hasRelations: a.hasRelations || b.hasRelations,
    hasTableWords: a.hasTableWords || b.hasTableWords,
    hasGoal: a.hasGoal || b.hasGoal,
    hasHeader: upper.hasHeader || a.hasHeader,
    hasLabels: left.hasLabels,
  };
}

function joinParts(blocks: readonly Block[], standsAlone: (area: Area) => boolean): Block[] {
  const tables: Block[] = [];
  for (const block of blocks) {
    // Under a header of its own, an aside may be a table that uses none of the known words.
    const isHeaded = block.hasFigures && block.hasHeader;
    if (block.kind !== "part" && !(block.kind === "aside" && isHeaded)) continue;
    const table = nearest(tables, block.area);
    const startsAnother = (): boolean =>
      block.kind === "aside" ||
      (block.hasGoal && block.hasHeader) ||
      (isHeaded && block.hasLabels && block.hasRelations && standsAlone(block.area));
    if (table && (overlap(table.area, block.area) || !startsAnother())) {
      tables[tables.indexOf(table)] = join(table, block);
    } else tables.push(block);
  }
  // A table that has grown may now be in line with a block that it passed by.
  return tables.length < blocks.length ? joinParts(tables, standsAlone) : tables;
}

/** Adds the names or the header where a gap sets them apart, and a title that states the goal. */
function withCaptions(table: Block, blocks: readonly Block[], others: readonly Block[]): Block {
  let whole = table;
  const add = (isWanted: (block: Block) => boolean): void => {
    const fits = (block: Block): boolean =>
      isWanted(block) && !others.some(({ area }) => overlap(area, cover(whole.area, block.area)));
    const caption = blocks.filter(fits).at(-1);
    if (caption) whole = join(whole, caption);
  };
  const isAbove = ({ area }: Block): boolean =>
    area.row < whole.area.row && columnsBetween(area, whole.area) < TITLE_OVERHANG;
  const isBefore = ({ area }: Block): boolean =>
    rightOf(area) <= whole.area.column && rowsBetween(area, whole.area) < 0;
  if (!whole.hasLabels) add((block) => !block.hasFigures && isBefore(block));
  if (!whole.hasHeader) add((block) => block.hasHeader && !block.hasFigures && isAbove(block));
  if (!whole.hasGoal) add((block) => block.hasGoal && (isAbove(block) || isBefore(block)));
  add((block) => block.hasGoal && !block.hasFigures && isAbove(block));
  return whole;
}

export function groupBlocks(
  blocks: readonly Block[],
  standsAlone: (area: Area) => boolean,
): Group[] {
  // Where all the parts read as one model, no guess is needed about which belong together.
  const parts = blocks.filter(({ kind }) => kind === "part");
  const all = parts.length > 1 ? withCaptions(parts.reduce(join), blocks, []) : null;
  const tables =
    all && standsAlone(all.area)
      ? [all]
      : joinParts(blocks, standsAlone).filter(({ hasFigures }) => hasFigures);
  return tables.map((table) => {
    const others = tables.filter((other) => other !== table && !overlap(other.area, table.area));
    const whole = withCaptions(table, blocks, others);
    const isBeside = ({ kind, area }: Block): boolean =>
      kind === "aside" && distance(area, whole.area) < Infinity && !overlap(area, whole.area);
    return { ...whole, asides: blocks.filter(isBeside).map(({ area }) => area) };
  });
}
