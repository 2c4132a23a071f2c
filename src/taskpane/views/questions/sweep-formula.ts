import { quoteText } from "../../../formula/syntax";
import { formatAddress, SHEET_COLUMNS } from "../../../grid/address";
import { rightOf } from "../../../grid/areas";
import type { Cell, SheetArea, SheetCell } from "../../../grid/cells";
import type { NamedCell } from "../../../table/read/locate-cell";
import type { ModelSubject } from "../../find-subject";
import { settingText, type Setting } from "../../formula/model-call";
import type { Workbook } from "../../workbook";

function literal(cell: Cell): string {
  if (typeof cell === "string") return quoteText(cell);
  return typeof cell === "number" ? String(cell).toUpperCase() : "";
}

/** A SWEEP of the subject's model, for a cell on the same sheet as its formula. */
export function sweepFormula(
  { call, input }: ModelSubject,
  { row, column }: NamedCell,
  values: readonly Cell[],
): string {
  // Inside another call, an argument may be a name that only LET knows.
  const isNested = call.parent !== null;
  const setting = (name: Setting): string =>
    isNested ? literal(input[name]) : settingText(call, name);
  const args = [
    isNested && input.area ? formatAddress(input.area) : call.args[0].text,
    literal(row),
    literal(column),
    `{${values.map(literal).join(",")}}`,
    setting("goal"),
    setting("caution"),
  ];
  return `=IVLFP.SWEEP(${args.join(",").replace(/,+$/, "")})`;
}

/** A place past everything on the formula's sheet, where a result of so many columns can spill. */
export async function roomForSweep(
  workbook: Workbook,
  { at, input }: ModelSubject,
  columns: number,
): Promise<SheetCell> {
  const used = await workbook.usedArea(at.sheet);
  const table: SheetArea = input.area?.sheet === at.sheet ? input.area : at;
  // An earlier SWEEP may not have spilled yet.
  const sweeps = await workbook.formulas(at.sheet, /^=[\w.]*IVLFP[._]SWEEP\(/i);
  const spills = sweeps.map(({ column }) => column + columns);
  // A range may reach past its last value, and a formula inside it would refer to itself.
  const column = Math.max(rightOf(used), rightOf(table), ...spills) + 1;
  if (column + columns > SHEET_COLUMNS) {
    throw new Error(`The sheet ${at.sheet} has no room on the right for this result.`);
  }
  return { sheet: at.sheet, row: table.row, column };
}
