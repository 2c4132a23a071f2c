import { type FWorksheet, IFunctionService } from "@univerjs/preset-sheets-core";
import type { ICellData } from "@univerjs/presets";
import type { FileChart, FileDropDown, FileSheet } from "../../files/file-book";
import type { FileStyle, StyledArea } from "../../files/file-style";
import { usesOtherBook } from "../../files/xlsx/write/other-books";
import { type NameSizes, storedFormula } from "../../files/xlsx/write/sheet-of";
import { canSaveDropDown } from "../../files/xlsx/write/worksheet";
import { type Call, findCalls } from "../../formula/calls";
import { parseFormula } from "../../formula/syntax";
import { formatAddress } from "../../grid/address";
import { cellArea, usedArea } from "../../grid/areas";
import type { Area, Cell } from "../../grid/cells";
import { fromStyleData } from "../grid/cell-styles";
import { chartOf } from "../grid/chart";
import { dropDownsOf } from "../grid/drop-downs";
import { fileValuesOf } from "../grid/file-values";
import { frozenFormulasOf } from "../grid/frozen";
import { fromLayoutData } from "../grid/layout";
import { keptOn } from "../grid/names";
import { formulasOf } from "../grid/read-cells";
import { type Spreadsheet, toArea } from "../grid/spreadsheet";

/** The addresses of what a file cannot be given, by kind. */
export interface Losses {
  readonly formulas: string[];
  readonly faulty: string[];
  readonly rules: string[];
  readonly richText: string[];
  readonly tables: string[];
}

function stylesOf({ book }: Spreadsheet, sheet: FWorksheet): StyledArea[] {
  const shared = book.getWorkbook().getStyles();
  const converted = new Map<ICellData["s"], FileStyle>();
  const styles: StyledArea[] = [];
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      if (!cell?.s) return;
      if (!converted.has(cell.s)) converted.set(cell.s, fromStyleData(shared.get(cell.s) || {}));
      styles.push({ area: cellArea({ row, column }), style: converted.get(cell.s)! });
    });
  return styles;
}

/** Takes the charts out of the merged cells in which they are drawn. */
function separateCharts(sheet: FWorksheet, values: Cell[][]): Pick<FileSheet, "charts" | "merges"> {
  const [charts, merges]: [FileChart[], Area[]] = [[], []];
  for (const area of sheet.getSheet().getMergeData().map(toArea)) {
    const chart = chartOf(sheet.getSheet().getCellRaw(area.row, area.column), area, values);
    if (chart) {
      charts.push(chart);
      values[area.row][area.column] = null;
    } else merges.push(area);
  }
  return { charts, merges };
}

function exportDropDowns(sheet: FWorksheet, lose: (area: Area) => void): FileDropDown[] {
  return sheet.getDataValidations().flatMap((validation) => {
    const dropDowns = dropDownsOf(validation.rule);
    if (dropDowns?.every(canSaveDropDown)) return dropDowns;
    for (const range of validation.getRanges()) lose(toArea(range.getRange()));
    return [];
  });
}

/** The grid takes `=1+` or `=IF()`, and shows an error. Excel would call the whole file damaged. */
function isWellFormed({ injector }: Spreadsheet, formula: string): boolean {
  const functions = injector.get(IFunctionService);
  const hasItsArguments = ({ name, args }: Call): boolean => {
    const { minParams = -1, maxParams = -1 } = functions.getExecutor(name) || {};
    const count = args.length === 1 && args[0].text === "" ? 0 : args.length;
    return count >= minParams && (maxParams < 0 || count <= maxParams);
  };
  return parseFormula(formula) !== null && findCalls(formula).every(hasItsArguments);
}

/** The sheet as a file holds it, with its formulas' present results. Adds to `losses`. */
export function exportSheet(
  spreadsheet: Spreadsheet,
  sheet: FWorksheet,
  names: NameSizes,
  losses: Losses,
): FileSheet {
  const name = sheet.getSheetName();
  const lose = (kind: keyof Losses) => (area: Area) =>
    void losses[kind].push(formatAddress({ ...area, sheet: name }));
  frozenFormulasOf(sheet).forEach(lose("formulas"));
  sheet
    .getSheet()
    .getCellMatrix()
    .forValue((row, column, cell) => {
      const runs = (cell?.p && cell.p.body?.textRuns) || [];
      if (runs.length > 1) lose("richText")(cellArea({ row, column }));
    });

  const typed = formulasOf(spreadsheet, sheet);
  const values = fileValuesOf(spreadsheet, sheet, typed);
  const formulas = typed.filter((cell) => {
    const isError = typeof values[cell.row][cell.column] === "object";
    const isFaulty = isError && !isWellFormed(spreadsheet, cell.formula);
    if (!isFaulty && !usesOtherBook(cell.formula)) return true;
    values[cell.row][cell.column] = cell.formula;
    lose("faulty")(cell);
    return false;
  });
  const data = sheet.getSheet().getSnapshot();
  const sized = Object.keys(data.columnData).map((column) => Number(column) + 1);
  const columnWidths = Array.from(
    { length: Math.max(usedArea(values).columns, ...sized) },
    (_, column) => sheet.getColumnWidth(column),
  );
  const selected = sheet.getActiveCell()?.getRange();
  return {
    name,
    hidden: sheet.isSheetHidden(),
    values,
    formulas: formulas.map((filled) => storedFormula(filled.formula, filled, names)),
    styles: stylesOf(spreadsheet, sheet),
    ...separateCharts(sheet, values),
    columnWidths,
    dropDowns: exportDropDowns(sheet, lose("rules")),
    layout: fromLayoutData(data, keptOn(spreadsheet, sheet).printArea),
    activeCell: selected && toArea(selected),
  };
}
