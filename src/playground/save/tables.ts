import type { FileSheet, FileTable } from "../../files/file-book";
import { cellArea, cellsOf, overlap } from "../../grid/areas";
import type { KeptTable } from "../grid/names";

/**
 * An opened file's table as its cells are now, under a name that none of `taken` has. Null if edits
 * have left what Excel refuses as a table, which would make it call the whole file damaged.
 */
export function tableToSave(
  kept: KeptTable,
  sheet: FileSheet,
  taken: readonly string[],
): FileTable | null {
  const { area, headerRows, totalsRows } = kept;
  const header = { ...area, rows: 1 };
  const cells = headerRows > 0 ? cellsOf(sheet.values, header)[0] : kept.columns;
  const columns = cells.flatMap((cell) => (typeof cell === "string" && cell ? cell : []));
  const isNamed = new Set(columns.map((column) => column.toLowerCase())).size === area.columns;
  const isObstructed =
    sheet.merges.some((merged) => overlap(merged, area)) ||
    sheet.formulas.some(({ spill, ...cell }) =>
      spill && spill.rows * spill.columns > 1
        ? overlap(spill, area)
        : headerRows > 0 && overlap(cellArea(cell), header),
    );
  if (!isNamed || isObstructed || area.rows <= headerRows + totalsRows) return null;

  const isTaken = (name: string): boolean =>
    taken.some((other) => other.toLowerCase() === name.toLowerCase());
  let name = kept.name;
  for (let copy = 2; isTaken(name); copy++) name = `${kept.name}_${copy}`;
  return { ...kept, name, sheet: sheet.name, columns };
}
