import type { Area, Position } from "../../grid/cells";
import {
  STYLES,
  type BarChart,
  type CellStyle,
  type PrintLayout,
  type SheetContent,
} from "../../grid/sheet-content";
import type { Entry } from "../workbook";
import { inBatches } from "./batches";
import { POINTS_PER_PIXEL } from "./ranges";
import type { Runs } from "./run";
import { writeBlocks } from "./write-cells";

const HISTOGRAM_GAP_PERCENT = 10;
const ALIGNMENTS = {
  left: "Left",
  center: "Center",
  right: "Right",
  top: "Top",
  bottom: "Bottom",
} as const;

export function applyStyle(range: Excel.Range, style: CellStyle): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  // One format stands for every cell of the range.
  if (style.numberFormat) range.numberFormat = [[style.numberFormat]];
  if (style.lineBelow) {
    const border = format.borders.getItem("EdgeBottom");
    border.style = "Continuous";
    border.color = style.lineBelow;
  }
}

/** The values with the plain formulas among them, so that both are written in the same blocks. */
function entriesOf({ values, formulas }: SheetContent): Entry[][] {
  const entries: Entry[][] = values.map((line) => [...line]);
  for (const { row, column, formula, spill } of formulas) {
    const isPlain = spill.rows * spill.columns === 1;
    if (isPlain && entries[row]?.[column] !== undefined) entries[row][column] = { formula };
  }
  return entries;
}

export async function writeSheet(
  context: Excel.RequestContext,
  content: SheetContent,
): Promise<void> {
  const sheet = context.workbook.worksheets.add(content.name);
  const at = ({ row, column, rows = 1, columns = 1 }: Position & Partial<Area>): Excel.Range =>
    sheet.getRangeByIndexes(row, column, rows, columns);

  function addChart({ title, kind, data, over }: BarChart): void {
    const type = kind === "columns" ? "ColumnClustered" : "BarClustered";
    const chart = sheet.charts.add(type, at(data), "Columns");
    const corner = { row: over.row + over.rows - 1, column: over.column + over.columns - 1 };
    chart.setPosition(at({ row: over.row, column: over.column }), at(corner));
    chart.title.text = title;
    chart.legend.visible = data.columns > 2;
    chart.axes.categoryAxis.tickLabelPosition = "Low";
    const series = chart.series.getItemAt(0);
    series.format.fill.setSolidColor(STYLES.header.fill);
    if (kind === "columns") {
      series.gapWidth = HISTOGRAM_GAP_PERCENT;
    } else {
      chart.dataLabels.showValue = true;
      chart.axes.categoryAxis.reversePlotOrder = true;
    }
  }

  function setPrintLayout({ breaksBefore, area }: PrintLayout): void {
    if (area) sheet.pageLayout.setPrintArea(at(area));
    // No count of pages down leaves that to the page breaks.
    sheet.pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
    for (const row of breaksBefore) sheet.horizontalPageBreaks.add(at({ row, column: 0 }));
  }

  const entries = entriesOf(content);
  await writeBlocks(context, [{ at: { sheet: content.name, row: 0, column: 0 }, entries }]);
  await inBatches(context, [...content.columnWidths.entries()], ([column, pixels]) => {
    at({ row: 0, column }).format.columnWidth = pixels * POINTS_PER_PIXEL;
  });
  await inBatches(context, content.styles, ({ area, style }) => applyStyle(at(area), style));
  await inBatches(context, content.merges ?? [], (area) => at(area).merge());
  await inBatches(context, Object.entries(content.rowHeights ?? {}), ([row, pixels]) => {
    at({ row: Number(row), column: 0 }).format.rowHeight = pixels * POINTS_PER_PIXEL;
  });
  await inBatches(context, content.names ?? [], ({ name, formula, hidden }) => {
    sheet.names.add(name, formula).visible = !hidden;
  });
  for (const { area, choices } of content.dropDowns) {
    at(area).dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(",") } };
    // The list offers the usual words, but the reader accepts many more.
    at(area).dataValidation.errorAlert = {
      showAlert: false,
      style: "Stop",
      title: "",
      message: "",
    };
  }
  // Last, so that SOLVE is not called on a table that is half written.
  const others = content.formulas.filter(({ row, column }) => !entries[row]?.[column]);
  await inBatches(context, others, ({ row, column, formula }) => {
    at({ row, column }).formulas = [[formula]];
  });
  content.charts.forEach(addChart);
  if (content.print) sheet.showGridlines = false;
  sheet.activate();
  const { rows = 0, columns = 0 } = content.freeze ?? {};
  if (rows > 0 && columns > 0) sheet.freezePanes.freezeAt(at({ row: 0, column: 0, rows, columns }));
  else if (rows > 0) sheet.freezePanes.freezeRows(rows);
  else if (columns > 0) sheet.freezePanes.freezeColumns(columns);
  at(content.activeCell).select();
  await context.sync();
  if (content.print) {
    setPrintLayout(content.print);
    // Excel refuses a page set-up on a computer with no printer, and the sheet is whole without.
    await context.sync().catch(() => undefined);
  }
}

/** Adds the whole sheet, or none of it. */
export async function addSheet({ read, change }: Runs, content: SheetContent): Promise<void> {
  const find = (context: Excel.RequestContext): Promise<Excel.Worksheet> =>
    context.sync(context.workbook.worksheets.getItemOrNullObject(content.name).load("name"));
  // Taking back must never delete a sheet that was there before.
  if (!(await read(find)).isNullObject) {
    throw new Error(`There is already a sheet named “${content.name}”.`);
  }
  async function takeBack(context: Excel.RequestContext): Promise<void> {
    const sheet = await find(context);
    if (!sheet.isNullObject) sheet.delete();
  }
  await change((context) => writeSheet(context, content), { writes: [null], takeBack });
}
