import type { Area, Position } from "../../sheet/grid/cells";
import {
  STYLES,
  type BarChart,
  type CellStyle,
  type SheetContent,
} from "../../sheet/templates/sheet-content";
import { bands } from "../../sheet/grid/areas";
import { CELLS_PER_REQUEST, POINTS_PER_PIXEL } from "./ranges";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** Excel reads what is written as if it were typed. An apostrophe keeps `=1+1` or `1/2` as text. */
function asTyped(value: number | string | null): number | string {
  if (typeof value !== "string" || value === "") return value ?? "";
  const isPlainWords = /^\p{L}\D*$/u.test(value) && !/^(true|false)\s*$/i.test(value);
  return isPlainWords ? value : `'${value}`;
}

function applyStyle(range: Excel.Range, area: Area, style: CellStyle): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.numberFormat) {
    range.numberFormat = Array(area.rows).fill(Array(area.columns).fill(style.numberFormat));
  }
  if (style.lineBelow) {
    const border = format.borders.getItem("EdgeBottom");
    border.style = "Continuous";
    border.color = style.lineBelow;
  }
}

export async function writeSheet(
  context: Excel.RequestContext,
  content: SheetContent,
): Promise<void> {
  const sheet = context.workbook.worksheets.add(content.name);
  const at = ({ row, column, rows = 1, columns = 1 }: Position & Partial<Area>): Excel.Range =>
    sheet.getRangeByIndexes(row, column, rows, columns);

  function addChart({ title, data, over }: BarChart): void {
    const chart = sheet.charts.add("BarClustered", at(data), "Columns");
    const corner = { row: over.row + over.rows - 1, column: over.column + over.columns - 1 };
    chart.setPosition(at({ row: over.row, column: over.column }), at(corner));
    chart.title.text = title;
    chart.dataLabels.showValue = true;
    chart.legend.visible = data.columns > 2;
    chart.axes.categoryAxis.reversePlotOrder = true;
    chart.axes.categoryAxis.tickLabelPosition = "Low";
    chart.series.getItemAt(0).format.fill.setSolidColor(STYLES.header.fill);
  }

  const { values } = content;
  const whole = { row: 0, column: 0, rows: values.length, columns: values[0].length };
  for (const band of bands(whole, CELLS_PER_REQUEST)) {
    at(band).values = values.slice(band.row, band.row + band.rows).map((row) => row.map(asTyped));
    await context.sync();
  }
  content.columnWidths.forEach((pixels, column) => {
    at({ row: 0, column }).format.columnWidth = pixels * POINTS_PER_PIXEL;
  });
  for (const { area, style } of content.styles) applyStyle(at(area), area, style);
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
  for (const { row, column, formula } of content.formulas)
    at({ row, column }).formulas = [[formula]];
  content.charts.forEach(addChart);
  sheet.activate();
  at(content.activeCell).select();
}
