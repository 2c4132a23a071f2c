import { absoluteAddress } from "../../../grid/address";
import { bottomOf, cellsOf, rightOf } from "../../../grid/areas";
import type { Cell } from "../../../grid/cells";
import { CHART_COLORS, type FileChart, type FileSheet } from "../../file-book";
import { stylesByCell } from "../../file-style";
import { CHART_NAME } from "../conventions";
import { linkId, type Part, partType } from "./package";
import { DRAWING, element, RELATIONSHIPS, text, type Xml } from "./xml";

const NAMESPACES = { "xmlns:a": `${DRAWING}/main`, "xmlns:r": RELATIONSHIPS };
const CHART = `${DRAWING}/chart`;
const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
/** Of a series' largest value. */
const LABEL_DIGITS = 4;
const MOST_DECIMALS = 20;

/** Most of a chart's settings are elements with one attribute. They must come in this order. */
function settings(values: Record<string, string | number>): Xml {
  return Object.entries(values).map(([name, val]) => element(`c:${name}`, { val }));
}

function solidFill(color: string): string {
  return element("a:solidFill", {}, element("a:srgbClr", { val: color.slice(1) }));
}

/** Labels or numbers, with the cells that they follow if there are any. */
function points(kind: "str" | "num", cells: readonly Cell[], reference: string | null): string {
  const point = (cell: Cell, idx: number): Xml =>
    (typeof cell === "number" || (kind === "str" && typeof cell === "string")) &&
    element("c:pt", { idx }, element("c:v", {}, text(String(cell))));
  const list = [settings({ ptCount: cells.length }), cells.map(point)];
  if (!reference) return element(`c:${kind}Lit`, {}, list);
  const cache = element(`c:${kind}Cache`, {}, list);
  return element(`c:${kind}Ref`, {}, element("c:f", {}, text(reference)), cache);
}

function formatFor(figures: readonly Cell[]): string {
  const numbers = figures.filter((cell) => typeof cell === "number");
  const largest = Math.max(...numbers.map(Math.abs));
  const most = Math.min(
    MOST_DECIMALS,
    Math.max(0, LABEL_DIGITS - 1 - Math.floor(Math.log10(largest))),
  );
  // No zero that every label would end in.
  const needed = (figure: number): number =>
    figure.toFixed(most).replace(/^[^.]*\.?|0+$/g, "").length;
  const decimals = Math.max(0, ...numbers.map(needed));
  return decimals > 0 ? `0.${"0".repeat(decimals)}` : "#,##0";
}

function labelsXml(formatCode: string): string {
  return element(
    "c:dLbls",
    {},
    element("c:numFmt", { formatCode, sourceLinked: 0 }),
    settings({ dLblPos: "outEnd", showLegendKey: 0, showVal: 1, showCatName: 0 }),
    settings({ showSerName: 0, showPercent: 0, showBubbleSize: 0 }),
  );
}

function seriesXml({ data }: FileChart, sheet: FileSheet): string[] {
  const area = "row" in data ? data : null;
  const [header, ...rows] = "row" in data ? cellsOf(sheet.values, data) : data;
  const reference = (row: number, column: number, count: number): string | null =>
    area &&
    absoluteAddress({
      sheet: sheet.name,
      row: area.row + row,
      column: area.column + column,
      rows: count,
      columns: 1,
    });
  const below = (kind: "str" | "num", column: number): string =>
    points(
      kind,
      rows.map((row) => row[column]),
      reference(1, column, rows.length),
    );
  const styles = stylesByCell(sheet.styles);
  return header.slice(1).map((name, index) => {
    const ownName = element("c:v", {}, text(String(name ?? "")));
    const shown = (area && styles[area.row + 1]?.[area.column + index + 1]?.numberFormat) ?? "";
    const isPercent = shown.includes("%");
    return element(
      "c:ser",
      {},
      settings({ idx: index, order: index }),
      element("c:tx", {}, area ? points("str", [name], reference(0, index + 1, 1)) : ownName),
      element("c:spPr", {}, solidFill(CHART_COLORS[index % CHART_COLORS.length])),
      settings({ invertIfNegative: 0 }),
      labelsXml(isPercent ? shown : formatFor(rows.map((row) => row[index + 1]))),
      element("c:cat", {}, below("str", 0)),
      element("c:val", {}, below("num", index + 1)),
    );
  });
}

/** Bars run from the top, as in the table. Each has its value beside it, so there is no scale. */
function axesXml(isUpright: boolean, startsAtZero: boolean): Xml {
  const categories = element(
    "c:catAx",
    {},
    settings({ axId: CATEGORY_AXIS }),
    element("c:scaling", {}, settings({ orientation: isUpright ? "minMax" : "maxMin" })),
    settings({ delete: 0, axPos: isUpright ? "b" : "l" }),
    settings({ majorTickMark: "none", minorTickMark: "none", tickLblPos: "low" }),
    settings({ crossAx: VALUE_AXIS, crosses: "autoZero" }),
  );
  const values = element(
    "c:valAx",
    {},
    settings({ axId: VALUE_AXIS }),
    element("c:scaling", {}, settings({ orientation: "minMax", ...(startsAtZero && { min: 0 }) })),
    settings({ delete: 1, axPos: isUpright ? "l" : "t" }),
    settings({ crossAx: CATEGORY_AXIS, crosses: "autoZero", crossBetween: "between" }),
  );
  return [categories, values];
}

function titleXml(title: string): string {
  const run = element("a:r", {}, '<a:rPr sz="1100" b="1"/>', element("a:t", {}, text(title)));
  const rich = element("c:rich", {}, "<a:bodyPr/>", element("a:p", {}, run));
  return element("c:title", {}, element("c:tx", {}, rich), settings({ overlay: 0 }));
}

function chartXml(chart: FileChart, sheet: FileSheet): string {
  const series = seriesXml(chart, sheet);
  const cells = "row" in chart.data ? cellsOf(sheet.values, chart.data) : chart.data;
  const hasNegatives = cells.some((row) => row.slice(1).some((cell) => Number(cell) < 0));
  const isUpright = chart.kind === "columns";
  const bars = element(
    "c:barChart",
    {},
    settings({ barDir: isUpright ? "col" : "bar", grouping: "clustered", varyColors: 0 }),
    series,
    settings({ gapWidth: isUpright ? 10 : 45, axId: CATEGORY_AXIS }),
    settings({ axId: VALUE_AXIS }),
  );
  return element(
    "c:chartSpace",
    { "xmlns:c": CHART, ...NAMESPACES },
    settings({ roundedCorners: 0 }),
    element(
      "c:chart",
      {},
      titleXml(chart.title),
      settings({ autoTitleDeleted: 0 }),
      element("c:plotArea", {}, "<c:layout/>", bars, axesXml(isUpright, !hasNegatives)),
      series.length > 1 && element("c:legend", {}, settings({ legendPos: "b", overlay: 0 })),
      settings({ plotVisOnly: 1 }),
    ),
    element("c:spPr", {}, solidFill("#FFFFFF"), element("a:ln", {}, solidFill("#C8C8C8"))),
  );
}

function anchorXml({ title, over }: FileChart, index: number): string {
  const corner = (name: string, row: number, column: number): string =>
    element(
      name,
      {},
      `<xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>`,
      `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff>`,
    );
  const naming = { id: index + 2, name: `${CHART_NAME} ${index + 1}`, descr: title };
  const link = element("c:chart", { "xmlns:c": CHART, "r:id": linkId(index) });
  return element(
    "xdr:twoCellAnchor",
    {},
    corner("xdr:from", over.row, over.column),
    corner("xdr:to", bottomOf(over), rightOf(over)),
    element(
      "xdr:graphicFrame",
      { macro: "" },
      element("xdr:nvGraphicFramePr", {}, element("xdr:cNvPr", naming), "<xdr:cNvGraphicFramePr/>"),
      '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
      element("a:graphic", {}, element("a:graphicData", { uri: CHART }, link)),
    ),
    "<xdr:clientData/>",
  );
}

/** A sheet's charts as native ones, or null if it has none. `number` is the sheet's, from 1. */
export function drawingPart(sheet: FileSheet, number: number): Part | null {
  const { charts = [] } = sheet;
  if (charts.length === 0) return null;
  const namespaces = { "xmlns:xdr": `${DRAWING}/spreadsheetDrawing`, ...NAMESPACES };
  return {
    path: `drawings/drawing${number}.xml`,
    ...partType("drawing"),
    xml: element("xdr:wsDr", namespaces, charts.map(anchorXml)),
    links: charts.map((chart, index) => ({
      path: `charts/chart${number}_${index + 1}.xml`,
      ...partType("drawingml.chart"),
      xml: chartXml(chart, sheet),
    })),
  };
}
