import type { Cells } from "../grid/cells";

const SHOWN_DIGITS = 10;

/** A name from the file must not be able to move the terminal's cursor. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function show(cell: number | string): string {
  if (typeof cell === "string") return printable(cell);
  return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(SHOWN_DIGITS)));
}

/** The cells in aligned columns. */
export function asText(cells: Cells): string {
  const rows = cells.map((row) => row.map(show));
  const widths = rows[0].map((_, j) =>
    rows.reduce((most, row) => Math.max(most, row[j].length), 0),
  );
  const line = (row: string[]): string => row.map((text, j) => text.padEnd(widths[j])).join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

/** Prints a line on standard error, which leaves standard output to the result. */
export function printAside(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}
