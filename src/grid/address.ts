import type { Area } from "./cells";

/** An area of a sheet, counted from 0 at A1. */
export interface Address extends Area {
  /** The sheet's name without quotes, or null where the address has none. */
  readonly sheet: string | null;
}

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;
const SHEET_AND_CELLS = /^(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?([^!]+)$/;
const CORNER = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d{0,6}))?$/;
const PLAIN_SHEET_NAME = /^[\p{L}_][\p{L}\p{N}_.]*$/u;
/** A name that only begins like an R1C1 reference, such as R2D2 or C1_Plan, needs quotes too. */
const LIKE_A_CELL = /^([A-Z]{1,3}\d+|R|C|RC|TRUE|FALSE)$|^(R|C|RC)\d/i;

/** 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  let count = 0;
  for (let i = 0; i < letters.length; i++) count = count * 26 + letters.charCodeAt(i) - 64;
  return count - 1;
}

function span(a: number | null, b: number | null, size: number): [number, number] | null {
  if (a === null && b === null) return [0, size];
  if (a === null || b === null || Math.max(a, b) >= size) return null;
  return [Math.min(a, b), Math.abs(a - b) + 1];
}

/** Reads `D7`, `'My plan'!$B$2:$H$7`, `A:G` or `2:7`. Null for anything else. */
export function parseAddress(text: string): Address | null {
  const parts = SHEET_AND_CELLS.exec(text.trim());
  if (!parts) return null;
  const corners = [];
  for (const corner of parts[3].toUpperCase().split(":")) {
    const [whole, letters, digits] = CORNER.exec(corner) ?? [];
    if (!whole) return null;
    corners.push({
      row: digits ? Number(digits) - 1 : null,
      column: letters ? columnIndex(letters) : null,
    });
  }
  const [first, last = first] = corners;
  const isBareLine = corners.length === 1 && (first.row === null || first.column === null);
  const rows = span(first.row, last.row, SHEET_ROWS);
  const columns = span(first.column, last.column, SHEET_COLUMNS);
  if (corners.length > 2 || isBareLine || !rows || !columns) return null;
  const sheet = parts[1]?.replaceAll("''", "'") ?? parts[2] ?? null;
  return { sheet, row: rows[0], rows: rows[1], column: columns[0], columns: columns[1] };
}

/** The name as a formula needs it: in quotes unless it is a plain word. */
export function quoteSheet(name: string): string {
  const isPlain = PLAIN_SHEET_NAME.test(name) && !LIKE_A_CELL.test(name);
  return isPlain ? name : `'${name.replaceAll("'", "''")}'`;
}

export function formatAddress(address: Area & { readonly sheet?: string | null }): string {
  const { sheet, row, column, rows, columns } = address;
  const first = `${columnLetters(column)}${row + 1}`;
  const last = `${columnLetters(column + columns - 1)}${row + rows}`;
  return `${sheet ? `${quoteSheet(sheet)}!` : ""}${first === last ? first : `${first}:${last}`}`;
}

/** The address of an area that is counted from a range's top left. Null if the range has none. */
export function addressOf(rangeAddress: string | null, area: Area): string | null {
  const range = rangeAddress ? parseAddress(rangeAddress) : null;
  if (!range) return null;
  return formatAddress({
    sheet: range.sheet,
    row: range.row + area.row,
    column: range.column + area.column,
    rows: area.rows,
    columns: area.columns,
  });
}

/** With a $ before each row and column: `Plan!$A$1:$B$2`. */
export function absoluteAddress(address: Area & { readonly sheet?: string | null }): string {
  const cells = formatAddress({ ...address, sheet: null }).replace(/[A-Z]+|\d+/g, "$$$&");
  return address.sheet ? `${quoteSheet(address.sheet)}!${cells}` : cells;
}
