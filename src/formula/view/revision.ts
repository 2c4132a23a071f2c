// Brings an imported table up to date where it stands. Lines are inserted and deleted, so that the
// user's own cells, formats and formulas on the table stay as they are and the spreadsheet adjusts them.
import { usedArea } from "../../grid/areas";
import type { Area, SheetCell } from "../../grid/cells";
import {
  afterSplice,
  blocksOf,
  type Entry,
  type EntryAt,
  type Revision,
  type Splice,
} from "../../grid/entries";
import type { Book } from "../book";
import type { Comparison } from "./comparison";
import { importedSheet } from "./imported-sheet";
import type { Direction } from "./lines";
import type { ImportRecord, RecordedLine } from "./record";

/** A line of the updated table: where it is now and in the fresh import, if it is in them. */
interface Slot {
  readonly from: number | null;
  readonly fresh: number | null;
  /** Whether its cells are new ones. A line that has to move is inserted too. */
  readonly isInserted: boolean;
}

/** Relation and Limit, or Min and Max. */
const LAST_LINES = 2;

/** Rows left free under a result, which may grow. */
const ROOM_TO_SPILL = 20;

function slotsOf(comparison: Comparison, direction: Direction): Slot[] {
  const lines = comparison[direction];
  const placeOf = new Map(lines.map(({ fresh }, at) => [fresh, at]));
  // Rows may have been sorted. Columns must be in order, as a spread belongs to the one before it.
  let last = -1;
  const fresh = comparison.freshLines[direction].map((_, at): Slot => {
    const from = placeOf.get(at) ?? null;
    const stays = from !== null && (direction === "rows" || from > last);
    if (stays) last = from;
    return { from, fresh: at, isInserted: !stays };
  });
  const slots = lines.flatMap(({ recorded, fresh: at }, from): Slot | [] =>
    !recorded
      ? { from, fresh: null, isInserted: false }
      : at === null || fresh[at].isInserted
        ? []
        : fresh[at],
  );
  // A range grows only by lines that are inserted before its last.
  const spare = lines.map(({ label }) => label !== "").lastIndexOf(true) + 1;
  const end = spare < lines.length ? spare : lines.length - LAST_LINES;
  let next = slots.findIndex(({ from }) => from! >= end);
  if (next < 0) next = slots.length - 1;
  for (const slot of [...fresh].reverse()) {
    if (slot.isInserted) slots.splice(next, 0, slot);
    else if (fresh[slot.fresh! - 1]?.isInserted) next = slots.indexOf(slot);
  }
  return slots;
}

/** From the last line to the first, so that each is given by its place before any of them. */
function splicesOf(
  slots: readonly Slot[],
  { area }: Pick<Comparison, "area">,
  lines: Direction,
): Splice[] {
  const along = lines === "rows" ? "row" : "column";
  const splices: Splice[] = [];
  const add = (at: number, count: number, isInsertion: boolean): unknown =>
    count > 0 &&
    splices.push({
      area: { ...area, [along]: area[along] + at, [lines]: count },
      lines,
      isInsertion,
    });
  let [next, inserted] = [area[lines], 0];
  for (const { from, isInserted } of [...slots].reverse()) {
    if (isInserted) inserted++;
    else {
      add(from! + 1, inserted, true);
      add(from! + 1 + inserted, next - from! - 1, false);
      [next, inserted] = [from!, 0];
    }
  }
  return splices;
}

/** Puts the record's formulas where the old ones are, and any more below all else on the sheet. */
export function recordEntries(
  book: Book,
  old: readonly SheetCell[],
  formulas: readonly string[],
  splices: readonly Splice[] = [],
): EntryAt[] {
  const { values, formulas: others } = book.sheet(old[0].sheet);
  const bottom = others.reduce((most, { row }) => Math.max(most, row + 1), usedArea(values).rows);
  return Array.from({ length: Math.max(old.length, formulas.length) }, (_, i) => ({
    cell: splices.reduce(
      afterSplice,
      old[i] ?? { ...old[0], row: bottom + ROOM_TO_SPILL + i - old.length },
    ),
    entry: i < formulas.length ? { formula: formulas[i] } : null,
  }));
}

/** The fresh import's formats for the lines that are inserted. */
function formatsOf(
  { fresh, area }: Comparison,
  slots: Record<Direction, readonly Slot[]>,
): Pick<Revision, "styles" | "widths"> {
  const sheet = importedSheet(fresh, area.sheet);
  const span = (
    lines: Direction,
    start: number,
    count: number,
    isWanted: (slot: Slot) => boolean,
  ): number[] =>
    slots[lines].flatMap((slot, at) => {
      const offset = (slot.fresh ?? -Infinity) - start;
      return offset >= 0 && offset < count && isWanted(slot) ? at : [];
    });
  const placed = (rows: number[], columns: number[]): Area => ({
    row: area.row + rows[0],
    column: area.column + columns[0],
    rows: rows.at(-1)! - rows[0] + 1,
    columns: columns.at(-1)! - columns[0] + 1,
  });
  const styles = sheet.styles.flatMap(({ area: own, style }) => {
    const [rows, newRows] = [false, true].map((isNew) =>
      span("rows", own.row, own.rows, (slot) => !isNew || slot.isInserted),
    );
    const [columns, newColumns] = [false, true].map((isNew) =>
      span("columns", own.column, own.columns, (slot) => !isNew || slot.isInserted),
    );
    if (rows.length === 0 || columns.length === 0) return [];
    const areas = [
      ...(style.lineBelow ? [] : newRows).map((row) => placed([row], columns)),
      ...newColumns.map((column) => placed(rows, [column])),
    ];
    return areas.map((each) => ({ area: each, style }));
  });
  const widths = slots.columns.flatMap(({ from, fresh: own, isInserted }, at) =>
    own !== null && (isInserted || from !== at)
      ? { column: area.column + at, width: sheet.columnWidths[own] }
      : [],
  );
  return { styles, widths };
}

/** `record` is given the updated table's lines and its splices, and gives the record's cells. */
export function revisionOf(
  comparison: Comparison,
  record: (lines: Pick<ImportRecord, Direction>, splices: readonly Splice[]) => EntryAt[],
): Revision {
  const { area, entries, values, freshLines } = comparison;
  const slots = { rows: slotsOf(comparison, "rows"), columns: slotsOf(comparison, "columns") };
  const splices = [
    ...splicesOf(slots.rows, comparison, "rows"),
    ...splicesOf(slots.columns, { area: { ...area, rows: slots.rows.length } }, "columns"),
  ];
  const hasOwn = ({ from: row }: Slot, { from: column }: Slot): boolean =>
    row !== null &&
    column !== null &&
    comparison.isOwn(row, column) &&
    !comparison.isDisplaced(comparison.rows[row], comparison.columns[column]);

  function entryAt(across: Slot, down: Slot): Entry {
    if (hasOwn(across, down)) return entries[across.from!][down.from!];
    if (across.fresh === null || down.fresh === null) return null;
    const { kind, isGiven } = comparison.fresh.table.columns[down.fresh];
    if (
      kind === "spread" &&
      !isGiven &&
      down.from !== null &&
      freshLines.rows[across.fresh].kind === "item"
    ) {
      // A new item takes the widest spread that the others have.
      const others = values.filter((_, row) => comparison.rows[row].recorded?.kind === "item");
      return others.reduce((most, line) => Math.max(most, Number(line[down.from!]) || 0), 0);
    }
    return comparison.freshEntry(across.fresh, down.fresh);
  }

  /** An input's range stands in the first cells of its row, whichever columns those come to be. */
  function lineOf(across: Slot): Entry[] {
    const line = slots.columns.map((down) => entryAt(across, down));
    if (freshLines.rows[across.fresh ?? -1]?.kind !== "input") return line;
    const isKept = across.from !== null && !comparison.fresh.table.rows[across.fresh!].isGiven;
    const ends = isKept
      ? entries[across.from!].slice(1)
      : [1, 2].map((j) => comparison.freshEntry(across.fresh!, j));
    const filled = [line[0], ...ends.filter((entry) => entry !== null)];
    return line.map((_, at) => filled[at] ?? null);
  }

  const changes = slots.rows.flatMap((across, row) =>
    lineOf(across).flatMap((entry, column) => {
      const down = slots.columns[column];
      const before =
        across.isInserted || down.isInserted ? null : entries[across.from!][down.from!];
      const isSame = before === entry || JSON.stringify(before) === JSON.stringify(entry);
      return isSame ? [] : { cell: comparison.cellAt(row, column), entry };
    }),
  );
  const [rows, columns] = (["rows", "columns"] as const).map((direction) =>
    slots[direction].flatMap(({ from, fresh }): RecordedLine | [] => {
      if (fresh === null) return [];
      const isRenamed =
        from !== null &&
        (direction === "rows" ? comparison.isOwn(from, 0) : comparison.isOwn(0, from));
      const line = freshLines[direction][fresh];
      return isRenamed ? { ...line, isRenamed, label: comparison[direction][from].label } : line;
    }),
  );
  const blocks = [...blocksOf(changes), ...blocksOf(record({ rows, columns }, splices))];
  return { sheet: area.sheet, splices, blocks, ...formatsOf(comparison, slots) };
}
