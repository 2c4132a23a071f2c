import { formatAddress } from "../../../grid/address";
import { bottomOf } from "../../../grid/areas";
import type { FileSheet, FileTable } from "../../file-book";
import { type Part, partType } from "./package";
import { counted, element, escapeText, MAIN, text } from "./xml";

/** Excel calls a workbook damaged where a table and the cells of its totals row disagree. */
function columnXml({ area, totalsRows, columns }: FileTable, sheet: FileSheet, at: number): string {
  const own = { id: at + 1, name: escapeText(columns[at]).replaceAll("\n", "_x000A_") };
  if (totalsRows === 0) return element("tableColumn", own);
  const [row, column] = [bottomOf(area) - 1, area.column + at];
  const total = sheet.formulas.find((cell) => cell.row === row && cell.column === column);
  const label = sheet.values[row]?.[column];
  if (!total) {
    const totalsRowLabel = typeof label === "string" && escapeText(label);
    return element("tableColumn", { ...own, totalsRowLabel });
  }
  const formula = element("totalsRowFormula", {}, text(total.formula));
  return element("tableColumn", { ...own, totalsRowFunction: "custom" }, formula);
}

/** `id` counts the workbook's tables from 1. The header cells must hold the columns' names. */
export function tablePart(table: FileTable, sheet: FileSheet, id: number): Part {
  const { name, area, headerRows, totalsRows, columns, design } = table;
  const xml = element(
    "table",
    {
      xmlns: MAIN,
      id,
      name,
      displayName: name,
      ref: formatAddress(area),
      headerRowCount: headerRows,
      totalsRowCount: totalsRows,
    },
    headerRows > 0 &&
      element("autoFilter", { ref: formatAddress({ ...area, rows: area.rows - totalsRows }) }),
    counted(
      "tableColumns",
      columns.map((_, at) => columnXml(table, sheet, at)),
    ),
    design && element("tableStyleInfo", { name: design, showRowStripes: true }),
  );
  return { path: `tables/table${id}.xml`, ...partType("spreadsheetml.table"), xml };
}
