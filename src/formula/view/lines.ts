// Pairs the rows or columns that a table has now with those that were written, by their labels, and
// those with a fresh import's, by the user's cells that they stand for.
import type { Cell, Grid } from "../../grid/cells";
import { SPREAD_HEADER } from "../../grid/sheet-content";
import type { Import } from "../import/import-model";
import type { Line } from "../import/table";
import type { ImportRecord, RecordedLine } from "./record";

export type Direction = "rows" | "columns";

/** A line of the table as it is. With neither of the others, the user has added it. */
export interface PairedLine {
  readonly label: string;
  readonly recorded: RecordedLine | null;
  /** Its place in the fresh import. Null for a recorded line that the model no longer has. */
  readonly fresh: number | null;
}

/** The label without its role or its formula. */
export function nameIn(label: string): string {
  return label.replace(/^(item|input|per unit)\s*:\s*/i, "").replace(/ = .*| ±$/, "");
}

/** For a sentence. */
export function titleOf(label: string): string {
  return label.endsWith(" ±") ? `the spread of ${nameIn(label)}` : nameIn(label);
}

export function labelsOf(grid: Grid, direction: Direction): string[] {
  const cells: readonly Cell[] = direction === "rows" ? grid.map(([label]) => label) : grid[0];
  return cells.map((cell, at) =>
    at === 0
      ? direction
      : cell === SPREAD_HEADER
        ? `${cells[at - 1]} ±`
        : String(cell ?? "").trim(),
  );
}

export function recordedLines({ table, formulas }: Import): Pick<ImportRecord, Direction> {
  const { grid, rows, columns } = table;
  const bounds = columns.flatMap(({ kind, name }, at) => (kind === "bound" ? { name, at } : []));
  const relations = grid[rows.findIndex(({ kind }) => kind === "Relation")];
  const [left, top] = [labelsOf(grid, "rows"), labelsOf(grid, "columns")];
  return {
    rows: rows.map(({ kind, cells }, row) => {
      const own = bounds.map(({ name, at }) => [
        name,
        formulas.texts[row][at] ? null : grid[row][at],
      ]);
      return {
        kind,
        cells,
        label: left[row],
        bounds: kind === "item" ? Object.fromEntries(own) : undefined,
      };
    }),
    columns: columns.map(({ kind, cells }, at) => {
      return { kind, cells, label: top[at], hasLimit: relations[at] !== null };
    }),
  };
}

/** Gives each of `from` that has no partner yet the first free one of `to` with the same key. */
function pairBy(partners: (number | null)[], from: readonly string[], to: readonly string[]): void {
  const [taken, free] = [new Set(partners), new Map<string, number[]>()];
  to.forEach((key, at) => taken.has(at) || free.get(key)?.push(at) || free.set(key, [at]));
  from.forEach((key, at) => (partners[at] ??= free.get(key)?.shift() ?? null));
}

export function pairLines(
  labels: readonly string[],
  recorded: readonly RecordedLine[],
  fresh: readonly RecordedLine[],
): PairedLine[] {
  const written = labels.map((): number | null => null);
  pairBy(
    written,
    labels,
    recorded.map(({ label }) => label),
  );
  // A line with another label, where a recorded one is missing, has been renamed in the table.
  const found = new Set(written);
  labels.forEach((label, at) => {
    const next = (written[at - 1] ?? Infinity) + 1;
    if (written[at] !== null || label === "" || next >= recorded.length || found.has(next)) return;
    found.add((written[at] = next));
  });

  const now = recorded.map((): number | null => null);
  const place = ({ cells }: Pick<Line, "cells">): string =>
    cells.map(({ sheet, row, column }) => `${sheet}!${row},${column}`).join();
  for (const key of [
    (line: RecordedLine): string => `${line.kind} ${place(line)} ${line.label}`,
    (line: RecordedLine): string => `${line.kind} ${place(line)}`,
    (line: RecordedLine): string => `${line.kind} ${line.label}`,
  ]) {
    pairBy(now, recorded.map(key), fresh.map(key));
  }
  return labels.map((label, at) => {
    const own = written[at];
    return {
      label,
      recorded: own === null ? null : recorded[own],
      fresh: own === null ? null : now[own],
    };
  });
}
