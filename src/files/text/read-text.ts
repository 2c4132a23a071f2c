import { formatAddress } from "../../grid/address";
import type { Cell, Position } from "../../grid/cells";
import { Failure } from "../../grid/failure";
import { shorten } from "../../table/read/parse/text";
import { DAY_ZERO_1900, type FileBook } from "../file-book";
import { cellOf, findDecimalSign, hasDoubtfulDot } from "./decimals";
import { decodeText } from "./decode";
import { splitFields } from "./split";

function doubtfulDot(cell: Cell, position: Position): Failure {
  return new Failure(
    "input",
    `"${shorten(String(cell))}" (${formatAddress({ ...position, rows: 1, columns: 1 })}) can be read two ways: its dot may mark thousands or decimals.`,
    "Write thousands without the dot, as in 1200, and decimals with a fourth digit, as in 1.2000.",
  );
}

export function readTextFile(bytes: Uint8Array): FileBook {
  const fields = splitFields(decodeText(bytes));
  const sign = findDecimalSign(fields);
  // Where the decimal sign is a comma, Excel never separates cells by commas.
  const dotIsDecimal = sign === "." || (sign === null && fields.delimiter === ",");
  const values = fields.rows.map((texts, row) => {
    const cells = texts.map((text) => cellOf(text, sign));
    const column = dotIsDecimal ? -1 : cells.findIndex(hasDoubtfulDot);
    if (column >= 0) throw doubtfulDot(cells[column], { row, column });
    while (cells.length > 0 && String(cells.at(-1) ?? "").trim() === "") cells.pop();
    return cells;
  });
  while (values.at(-1)?.length === 0) values.pop();
  const plain = { hidden: false, formulas: [], styles: [], merges: [], columnWidths: [] };
  return {
    sheets: [{ name: "", values, ...plain }],
    names: [],
    tables: [],
    groupsByComma: dotIsDecimal,
    dayZero: DAY_ZERO_1900,
  };
}
