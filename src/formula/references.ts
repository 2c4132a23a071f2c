// What an address, a defined name or a part of a table stands for.
import {
  isRange,
  parseA1Ref,
  parseStructRef,
  type RangeA1,
  type ReferenceStruct,
} from "@borgar/fx";
import { SHEET_COLUMNS, SHEET_ROWS } from "../grid/address";
import { holds } from "../grid/areas";
import type { Position, SheetArea } from "../grid/cells";
import type { Book, BookTable } from "./book";
import { tokensOf } from "./syntax";

/** Where a reference is written. A defined name's formula is in no cell, and maybe on no sheet. */
export interface Place {
  readonly sheet: string | null;
  readonly cell: Position | null;
}

export type Meaning =
  /** Several areas for a run of sheets, as in `Jan:Mar!B2`. */
  | { readonly kind: "cells"; readonly areas: readonly SheetArea[] }
  | { readonly kind: "name"; readonly formula: string }
  /** A name whose cells depend on where it is used, in a way that its text does not tell. */
  | { readonly kind: "moving" }
  /** In another workbook, or nowhere. */
  | { readonly kind: "unknown" };

const UNKNOWN: Meaning = { kind: "unknown" };

function findSheetName({ sheetNames }: Book, name: string): string | null {
  if (sheetNames.includes(name)) return name;
  return sheetNames.find((each) => each.toLowerCase() === name.toLowerCase()) ?? null;
}

function sheetsOf(book: Book, context: readonly string[], home: string | null): string[] {
  if (context.length === 0) return home === null ? [] : [home];
  const ends = context[0].split(":").map((name) => findSheetName(book, name));
  if (context.length > 1 || ends.includes(null)) return [];
  const indices = ends.map((name) => book.sheetNames.indexOf(name!));
  return book.sheetNames.slice(Math.min(...indices), Math.max(...indices) + 1);
}

function areaOf(sheet: string, { top, left, bottom, right }: RangeA1): SheetArea {
  const [row, column] = [top ?? 0, left ?? 0];
  const rows = top === null ? SHEET_ROWS : (bottom ?? top) - row + 1;
  const columns = left === null ? SHEET_COLUMNS : (right ?? left) - column + 1;
  return { sheet, row, column, rows, columns };
}

/** In a defined name, an address without its $ signs moves with the cell that uses it. */
export function isMoving(formula: string): boolean {
  return tokensOf(formula).some((token) => {
    const reference = isRange(token) && parseA1Ref(token.value);
    if (!reference || !("range" in reference)) return false;
    const { top, left, $top, $left, $bottom, $right } = reference.range;
    return (top !== null && !($top && $bottom)) || (left !== null && !($left && $right));
  });
}

function tablePart(table: BookTable, part: ReferenceStruct, { cell }: Place): Meaning {
  const { sections = [], columns = [] } = part;
  const [top, bottom] = [Number(table.hasHeaders), table.rows - Number(table.hasTotals)];
  const own = (cell?.row ?? NaN) - table.row;
  const spans: Record<string, number[]> = {
    all: [0, table.rows],
    headers: [0, top],
    data: [top, bottom],
    totals: [bottom, table.rows],
    "this row": own >= top && own < bottom ? [own, own + 1] : [NaN],
  };
  const rowEdges = (sections.length > 0 ? sections : ["data"]).flatMap((name) => spans[name]);
  const columnEdges = columns.flatMap((name) => {
    const index = table.headers.findIndex((header) => header.toLowerCase() === name.toLowerCase());
    return index < 0 ? NaN : [index, index + 1];
  });
  if (columns.length === 0) columnEdges.push(0, table.columns);

  const [row, column] = [Math.min(...rowEdges), Math.min(...columnEdges)];
  const area = {
    sheet: table.sheet,
    row: table.row + row,
    column: table.column + column,
    rows: Math.max(...rowEdges) - row,
    columns: Math.max(...columnEdges) - column,
  };
  return area.rows > 0 && area.columns > 0 ? { kind: "cells", areas: [area] } : UNKNOWN;
}

function resolveTable(book: Book, part: ReferenceStruct, place: Place): Meaning {
  const { sheet, cell } = place;
  if (part.context?.length && sheetsOf(book, part.context, sheet).length === 0) return UNKNOWN;
  // Inside a table, its name may be left out.
  const table = part.table
    ? book.table(part.table)
    : sheet && cell && book.tablesOn(sheet).find((each) => holds(each, { ...cell, sheet }));
  return table ? tablePart(table, part, place) : UNKNOWN;
}

/** The meaning of one reference, such as `Plan!A1:G6`, `Model` or `Goods[[#All],[Cost]]`. */
export function resolveReference(book: Book, text: string, place: Place): Meaning {
  const part = text.endsWith("]") ? parseStructRef(text) : undefined;
  if (part) return resolveTable(book, part, place);
  const reference = parseA1Ref(text);
  if (!reference) return UNKNOWN;
  const { context = [] } = reference;
  const sheets = sheetsOf(book, context, place.sheet);
  if (sheets.length === 0 && (context.length > 0 || "range" in reference)) return UNKNOWN;
  if ("range" in reference) {
    return { kind: "cells", areas: sheets.map((sheet) => areaOf(sheet, reference.range)) };
  }
  const formula = book.definedName(reference.name, sheets[0] ?? null)?.replace(/^=/, "");
  if (formula === undefined) return resolveTable(book, { table: reference.name }, place);
  return isMoving(formula) ? { kind: "moving" } : { kind: "name", formula: formula.trim() };
}
