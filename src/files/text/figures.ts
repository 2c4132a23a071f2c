// A text file's "1,120" and $50.00 are left as text for the table's reader, which checks their units.
// In a grid they must be numbers, as Excel makes them, or SUM and SUMPRODUCT would count them as 0.
import { cellArea } from "../../grid/areas";
import type { Cell } from "../../grid/cells";
import { readCell } from "../../table/read/parse/parse-cell";
import type { FileSheet } from "../file-book";
import type { StyledArea } from "../file-style";

/** Codes such as 007, and what may be a date, are not among these. */
const FIGURE = /^\s*[(+-]?\s*\p{Sc}?\s*-?(?:0|[1-9][\d.,' ]*)?(?:[.,]\d+)?\s*[\p{Sc}%]?\)?\s*$/u;
const ONE_GROUP = /^(\D*[1-9]\d{0,2}),(\d{3}\D*)$/;

function formatFor(text: string, value: number): string {
  const digits = Number.isInteger(text.includes("%") ? 100 * value : value) ? "0" : "0.0###";
  const sign = /\p{Sc}/u.exec(text)?.[0];
  return sign ? `"${sign}"#,##0.00##` : text.includes("%") ? `${digits}%` : `#,##${digits}`;
}

/** `groupsByComma` says that 1,120 is no decimal. */
export function withFiguresAsNumbers(sheet: FileSheet, groupsByComma: boolean): FileSheet {
  const styles: StyledArea[] = [];
  // Under a bare ±, only its sign tells a share from an amount.
  const hasSpreads = sheet.values.some((row) => row.some((cell) => /±|\+\/-/.test(`${cell}`)));
  const values = sheet.values.map((cells, row) =>
    cells.map((cell, column): Cell => {
      if (typeof cell !== "string" || !FIGURE.test(cell) || /\d{16}/.test(cell)) return cell;
      const value = readCell(groupsByComma ? cell.replace(ONE_GROUP, "$1$2") : cell);
      if (typeof value !== "number" || !/\d/.test(cell) || (hasSpreads && cell.includes("%")))
        return cell;
      styles.push({
        area: cellArea({ row, column }),
        style: { numberFormat: formatFor(cell, value) },
      });
      return value;
    }),
  );
  return { ...sheet, values, styles };
}
