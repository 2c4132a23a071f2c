// The grid is not Excel: it spills where an older formula takes one value from a range, and its
// functions may differ at the edges. So what it calculates is checked against what the file saved.
import type { FileFormula, FileSheet } from "../../files/file-book";
import { findCalls } from "../../formula/calls";
import { formatAddress } from "../../grid/address";
import { cellArea, cellsOf } from "../../grid/areas";
import type { Cell } from "../../grid/cells";
import { BUSY } from "../formulas/values";
import { fileValuesOf } from "../grid/file-values";
import { formulasOf } from "../grid/read-cells";
import type { Spreadsheet } from "../grid/spreadsheet";

/** Sums of the same numbers in another order differ by less than this share, or near 0, amount. */
const ROUNDING = 1e-7;
/** These are not expected to repeat their saved results. */
const VARYING = /^(IVLFP\.|RAND|NOW$|TODAY$)/;

function isChanged(saved: Cell, now: Cell): boolean {
  if (typeof saved !== "number" || (typeof now === "object" && now?.code === BUSY)) return false;
  return typeof now !== "number" || Math.abs(now - saved) > ROUNDING * (1 + Math.abs(saved));
}

function isCheckable({ formula, hasValue }: FileFormula): boolean {
  return hasValue && !findCalls(formula).some(({ name }) => VARYING.test(name));
}

/** The formulas of a file's sheet that, on the sheet `name`, give other numbers or more of them. */
export function changedResults(
  spreadsheet: Spreadsheet,
  source: FileSheet,
  name: string,
): string[] {
  const sheet = spreadsheet.book.getSheetByName(name);
  if (!sheet) return [];
  const filled = formulasOf(spreadsheet, sheet);
  const values = fileValuesOf(spreadsheet, sheet, filled);
  const sizes = new Map(filled.map((area) => [`${area.row},${area.column}`, area]));
  return source.formulas.flatMap((formula) => {
    const [area, found] = [
      formula.spill ?? cellArea(formula),
      sizes.get(`${formula.row},${formula.column}`),
    ];
    const now = cellsOf(values, area);
    const differs =
      (found && (found.rows > area.rows || found.columns > area.columns)) ||
      cellsOf(source.values, area).some((cells, i) =>
        cells.some((saved, j) => isChanged(saved, now[i][j])),
      );
    return differs && isCheckable(formula)
      ? formatAddress({ ...cellArea(formula), sheet: name })
      : [];
  });
}
