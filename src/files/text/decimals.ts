// A text file writes its numbers in its author's locale, which only the numbers themselves show.
import type { Cell } from "../../grid/cells";
import { readCell } from "../../table/read/parse/parse-cell";
import { isKind } from "../../table/read/layout/oriented-grid";
import type { Fields } from "./split";

/** Null where the file shows both signs, or neither. */
export type DecimalSign = "." | "," | null;

const PLAIN = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,20})?$/;
const DIGITS = /[\d.,]*\d/;
const ONE_GROUP = /(^|[^\d.,])([1-9]\d{0,2}[.,]\d{3})(?![.,]?\d)/;
const FORCED_TEXT = /^="([^"]*)"$/;

/** The decimal sign that one number gives away: 0,5 and 1.200,50 and 1.200.000 all show a comma. */
function signShownBy(field: string): DecimalSign {
  const digits = DIGITS.exec(field)?.[0] ?? "";
  const signs = digits.replace(/\d/g, "");
  if (signs === "" || ONE_GROUP.test(digits) || typeof readCell(field) !== "number") return null;
  return signs.endsWith(",") === signs.endsWith(signs.at(-1)!.repeat(2)) ? "." : ",";
}

export function findDecimalSign({ rows }: Fields): DecimalSign {
  const shown = new Set<DecimalSign>();
  for (const row of rows) {
    for (const field of row) {
      const canTell = field.includes(",") || (!shown.has(".") && field.includes("."));
      if (canTell) shown.add(signShownBy(field));
    }
  }
  return shown.has(".") === shown.has(",") ? null : shown.has(".") ? "." : ",";
}

/** Settles 1,200 or 1.200 by the file's decimal sign. */
function settle(field: string, sign: "." | ","): Cell {
  const settled = field.replace(
    new RegExp(ONE_GROUP, "g"),
    (_, before: string, digits: string) =>
      before + (digits.includes(sign) ? `${digits}0` : digits.replace(/[.,]/, "")),
  );
  const reading = readCell(settled);
  if (typeof reading === "number") return reading;
  // The comma in [1,125] may part two ends.
  return isKind(reading, "word") || /^[[(][^;]*,\d/.test(field) ? null : settled;
}

/** A number where the field plainly is one. Other text is left for the table's reader. */
export function cellOf(field: string, sign: DecimalSign): Cell {
  if (field === "") return null;
  const plain = sign === "," ? field.replace(",", ".") : field;
  const isSettled = sign === "." || plain !== field || !ONE_GROUP.test(field);
  if (isSettled && PLAIN.test(plain)) return Number(plain) + 0;
  const settled = sign && ONE_GROUP.test(field) ? settle(field, sign) : null;
  return settled ?? FORCED_TEXT.exec(field)?.[1] ?? field;
}

/** Whether the reader would take the dot in this cell for a decimal point, where it may group. */
export function hasDoubtfulDot(cell: Cell): boolean {
  if (typeof cell !== "string" || !ONE_GROUP.test(cell)) return false;
  const isAmbiguous = (commas: boolean): boolean => {
    const reading = readCell(cell, commas);
    const isRelation = typeof reading === "object" && reading?.kind === "relation";
    return isKind(isRelation ? reading.limit : reading, "ambiguous");
  };
  return isAmbiguous(true) && !isAmbiguous(false);
}
