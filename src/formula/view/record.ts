// What an imported sheet remembers. It stands in formulas on that sheet, as JSON in which each of the
// user's cells is a number, followed by real references to those cells:
//
//   =IF(TRUE,"a note",COUNT("IVLFP import 2",0,"{'objective':'§1§',…}",Plan!A1,Plan!B15,…))
//
// So the spreadsheet itself keeps it true through moves and renames, undoes it, and saves it.
import { isRange } from "@borgar/fx";
import { formatAddress, parseAddress, quoteSheet } from "../../grid/address";
import { cellArea } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import { type EntryAt, formulaOf } from "../../grid/entries";
import type { Book } from "../book";
import { findCalls } from "../calls";
import { asTyped, mapTexts, type SetUp } from "../import/set-up";
import type { Line } from "../import/table";
import { quoteText, tokensOf } from "../syntax";
import { cellAddress } from "../trace/live-text";

/** A row or column as it was written, which tells what the user has typed there since. */
export interface RecordedLine extends Pick<Line, "kind" | "cells"> {
  readonly label: string;
  /** Whether that label is one that the user typed. */
  readonly isRenamed?: boolean;
  readonly hasLimit?: boolean;
  /** An item's Min, Max and Type, with null for a formula. */
  readonly bounds?: Readonly<Record<string, number | string | null>>;
}

export interface ImportRecord {
  /** Its spreads and the ranges of its inputs are not here, but in the table. */
  readonly setUp: SetUp;
  /** Solver's at that time, which tells its later changes from those made in the form. */
  readonly solver: SetUp | null;
  /** The table's top left. */
  readonly corner: SheetCell;
  readonly rows: readonly RecordedLine[];
  readonly columns: readonly RecordedLine[];
  /** What the changing cells held before a plan was first put in them. */
  readonly ownPlan: readonly EntryAt[];
}

const MARK = '"IVLFP import 2"';
export const RECORD = new RegExp(MARK);
/** Stands for a cell that has been deleted. */
const GONE: SheetCell = { sheet: "", row: -1, column: -1 };
/** Excel allows 255 characters in a text, 255 arguments, and 8,192 characters in all. */
const [LONGEST_TEXT, MOST_ARGUMENTS, LONGEST_ARGUMENTS] = [250, 200, 6_000];

export const isGone = ({ sheet }: SheetCell): boolean => sheet === GONE.sheet;

const piecesOf = (text: string): string[] =>
  text.match(new RegExp(`[^]{1,${LONGEST_TEXT}}`, "gu")) ?? [];

/** The formulas that hold the record. The first shows the note. */
export function recordFormulas(record: ImportRecord, note: string): string[] {
  const references = new Map<string, number>();
  const link = (reference: string): number =>
    references.get(reference) ?? references.set(reference, references.size).size - 1;
  const linkCell = (cell: SheetCell): number => link(isGone(cell) ? "#REF!" : cellAddress(cell));
  const linkText = (text: string, home: string): string =>
    tokensOf(text)
      .map((token) => {
        const { value } = token;
        const prefix = value.includes("!") ? "" : `${quoteSheet(home)}!`;
        return isRange(token) ? `§${link(prefix + value)}§` : value;
      })
      .join("");
  const linkSetUp = (setUp: SetUp): unknown => {
    const inputs = setUp.inputs.map(({ cells }) => ({ cells }));
    const lasting = { ...setUp, sheet: "", inputs, spreads: {}, spread: undefined };
    return mapTexts(lasting, (text) => linkText(text, setUp.sheet));
  };
  const linkLine = (line: RecordedLine): unknown => ({ ...line, cells: line.cells.map(linkCell) });

  // The first reference that still has a sheet tells which sheet the set-up is on.
  linkCell({ sheet: record.setUp.sheet, row: 0, column: 0 });
  const json = JSON.stringify({
    setUp: linkSetUp(record.setUp),
    solver: record.solver && linkSetUp(record.solver),
    rows: record.rows.map(linkLine),
    columns: record.columns.map(linkLine),
    ownPlan: record.ownPlan.map(({ cell, entry }) => {
      const formula = formulaOf(entry);
      return {
        cell: linkCell(cell),
        entry: formula ? { formula: linkText(formula, cell.sheet) } : entry,
      };
    }),
    corner: link(formatAddress(cellArea(record.corner))),
  });
  // A formula would double each of JSON's quotation marks, and counts an emoji as two characters.
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = json.replace(/['\ud800-\udfff]/g, escaped).replaceAll('"', "'");

  const groups: string[][] = [];
  let room = 0;
  for (const argument of [...piecesOf(text).map(quoteText), ...references.keys()]) {
    if ((room -= argument.length + 1) < 0 || groups.at(-1)!.length === MOST_ARGUMENTS) {
      groups.push([]);
      room = LONGEST_ARGUMENTS - argument.length;
    }
    groups.at(-1)!.push(argument);
  }
  const shown = piecesOf(note).map(quoteText).join("&");
  return groups.map(
    (group, place) =>
      `=IF(TRUE,${place > 0 ? '""' : shown},COUNT(${MARK},${place},${group.join()}))`,
  );
}

/** From the formulas that match `RECORD` on a sheet. Null if they have been damaged. */
export function readRecord(
  formulas: readonly string[],
  sheet: string,
  { sheetNames }: Pick<Book, "sheetNames">,
): ImportRecord | null {
  const groups: string[][] = [];
  for (const { args } of formulas.flatMap(findCalls)) {
    const [mark, place, ...rest] = args.map(({ text }) => text);
    if (mark === MARK) groups[Number(place)] = rest;
  }
  const all = groups.flat();
  const references = all.filter((text) => !text.startsWith('"'));
  const cells = references.map((text): SheetCell => {
    const address = parseAddress(text);
    const own = address?.sheet ?? sheet;
    return address && sheetNames.includes(own)
      ? { sheet: own, row: address.row, column: address.column }
      : GONE;
  });
  const home = cells.find((cell) => !isGone(cell) && cell.sheet !== sheet)?.sheet ?? GONE.sheet;
  const unlinkText = (text: string, own: string): string =>
    text.replace(/§(\d+)§/g, (_, k) => {
      const [before, after] = references[k].split(/!(?=[^!]*$)/);
      return isGone(cells[k])
        ? "#REF!"
        : cells[k].sheet === own
          ? (after ?? before)
          : references[k];
    });
  const unlinkSetUp = (setUp: SetUp): SetUp =>
    mapTexts({ ...setUp, sheet: home }, (text) => asTyped(unlinkText(text, home), home));
  const cellAt = (link: unknown): SheetCell => cells[link as number];
  const unlinkLine = (line: RecordedLine): RecordedLine => ({
    ...line,
    cells: line.cells.map(cellAt),
  });
  try {
    const text = all.flatMap((piece) => (piece.startsWith('"') ? piece.slice(1, -1) : [])).join("");
    const stored = JSON.parse(text.replaceAll("'", '"')) as ImportRecord;
    // The corner's is the last reference, so one that is missing shows here.
    if (Number(stored.corner) !== references.length - 1) return null;
    return {
      setUp: unlinkSetUp(stored.setUp),
      solver: stored.solver && unlinkSetUp(stored.solver),
      corner: cellAt(stored.corner),
      rows: stored.rows.map(unlinkLine),
      columns: stored.columns.map(unlinkLine),
      ownPlan: stored.ownPlan.flatMap(({ cell: link, entry }) => {
        const [cell, formula] = [cellAt(link), formulaOf(entry)];
        return isGone(cell)
          ? []
          : { cell, entry: formula ? { formula: unlinkText(formula, cell.sheet) } : entry };
      }),
    };
  } catch {
    return null;
  }
}
