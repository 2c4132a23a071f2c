// What the user has typed in an imported table.
import { formulaOf } from "../../grid/entries";
import { formatNumber, formatSpan } from "../../grid/format";
import { asInterval, readCell } from "../../table/read/parse/parse-cell";
import type { SetUpInput } from "../import/set-up";
import { cellAddress } from "../trace/live-text";
import type { Comparison } from "./comparison";
import { nameIn, type PairedLine, titleOf } from "./lines";

/** By the name of each quantity that has them, the spread of all its figures, or null if they differ. */
export function spreadsIn({
  rows,
  columns,
  values,
  fresh,
}: Comparison): Map<string, number | null> {
  const figures = values.filter((_, row) =>
    ["item", "Fixed"].includes(`${rows[row].recorded?.kind}`),
  );
  return new Map(
    columns.flatMap(({ fresh: at }, column) => {
      const { kind, name } = fresh.table.columns[at ?? -1] ?? {};
      const [first, other] = new Set(figures.map((line) => line[column] ?? 0));
      return kind === "spread"
        ? [[name, other === undefined && typeof first === "number" ? first : null]]
        : [];
    }),
  );
}

/** By the address of each input, its range, where the form can show that. */
export function rangesIn({ rows, entries }: Comparison): Map<string, Omit<SetUpInput, "cells">> {
  return new Map(
    rows.flatMap(({ recorded }, row): [string, Omit<SetUpInput, "cells">][] => {
      if (recorded?.kind !== "input") return [];
      const ends = entries[row].slice(1).filter((entry) => entry !== null);
      const [low, high] = [ends[0], ends.at(-1)];
      const [below, above] = [low, high].map(
        (end) => /([\d.]+)%\*ABS/.exec(`${formulaOf(end)}`)?.[1],
      );
      const address = cellAddress(recorded.cells[0]);
      if (below && below === above) return [[address, { share: Number(below) / 100 }]];
      const [from, to] = [low, high].map((end) => asInterval(readCell(end)));
      return from && to ? [[address, { low: from.low, high: to.high }]] : [];
    }),
  );
}

/** A typed low and high do not follow their cell, so an edit of that cell changes no answer. */
export function inputsLeftBehind(comparison: Comparison, locale: string): string[] {
  const ranges = rangesIn(comparison);
  return comparison.rows.flatMap(({ recorded, label }) => {
    if (recorded?.kind !== "input") return [];
    const [cell] = recorded.cells;
    const value = comparison.book.sheet(cell.sheet).values[cell.row]?.[cell.column];
    const { low = -Infinity, high = Infinity } = ranges.get(cellAddress(cell)) ?? {};
    if (typeof value !== "number" || (value >= low && value <= high)) return [];
    return `${cellAddress(cell)} is ${formatNumber(value, locale)}, but the answer is for ${formatSpan({ low, high }, locale)}, as typed beside “${label}”.`;
  });
}

/** Calls `tell` for each filled cell of the import's own lines that holds a decision. */
function listed(
  comparison: Comparison,
  tell: (across: PairedLine, down: PairedLine) => string | null,
): string[] {
  const { rows, columns, entries } = comparison;
  const found = new Set<string | null>();
  rows.forEach((across, row) =>
    columns.forEach((down, column) => {
      const entry = entries[row][column];
      const isFilled = entry !== null && (entry !== 0 || down.recorded?.kind !== "spread");
      if (isFilled && row > 0 && column > 0 && comparison.isOwn(row, column))
        found.add(tell(across, down));
    }),
  );
  return [...found].filter((text) => text !== null);
}

/** Where the table is not the user's sheet, as "Min of Espresso". Spreads and inputs are left out. */
export function typedIn(comparison: Comparison): string[] {
  // Such as "Note: Hours", which takes that limit out of the model.
  const roles = [...comparison.rows, ...comparison.columns].flatMap(({ label, recorded }) =>
    recorded && (recorded.isRenamed || label !== recorded.label) && nameIn(label).includes(":")
      ? label
      : [],
  );
  const cells = listed(comparison, (across, down) => {
    const kind = across.recorded?.kind;
    if (kind === "input" || down.recorded?.kind === "spread") return null;
    if (!kind || !down.recorded) return (kind ? down.label : across.label) || null;
    const isLimit = kind === "Relation" || kind === "Limit";
    return isLimit
      ? `the limit on ${nameIn(down.label)}`
      : `${nameIn(down.label)} of ${nameIn(across.label)}`;
  });
  return [...roles, ...cells];
}

/** What was typed, and has no place in the updated table. */
export function lostIn(comparison: Comparison): string[] {
  return listed(comparison, (across, down) => {
    const lines = across.recorded?.kind === "input" ? [across] : [across, down];
    const gone = lines.find(({ recorded, fresh }) => recorded && fresh === null);
    if (gone) return titleOf(gone.label);
    return comparison.isDisplaced(across, down)
      ? `${nameIn(down.label)} of ${nameIn(across.label)}`
      : null;
  });
}

/** Whether a label on the user's sheet has changed since the table was written. */
export function hasNewNames({ rows, columns, freshLines }: Comparison): boolean {
  const isOld =
    (lines: typeof freshLines.rows) =>
    ({ label, recorded, fresh }: PairedLine): boolean =>
      label === recorded?.label &&
      !recorded.isRenamed &&
      recorded.kind !== "ratio" &&
      label !== lines[fresh!]?.label;
  return rows.some(isOld(freshLines.rows)) || columns.some(isOld(freshLines.columns));
}
