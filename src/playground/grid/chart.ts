import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type ICellCustomRender,
  type ICellData,
  InterceptorEffectEnum,
  type IPosition,
  type Nullable,
} from "@univerjs/presets";
import { CHART_COLORS, type FileChart } from "../../files/file-book";
import { cellsOf } from "../../grid/areas";
import type { Area, Grid } from "../../grid/cells";
import type { BarChart } from "../../grid/sheet-content";
import type { Spreadsheet } from "./spreadsheet";

/** A chart's own copy of its figures. It is part of saved work. */
interface ChartPicture {
  readonly title: string;
  readonly kind?: BarChart["kind"];
  readonly series: readonly string[];
  readonly bars: readonly { readonly label: string; readonly values: readonly number[] }[];
}

const PADDING = 12;
const LINE = 22;
const VALUE_WIDTH = 56;
const valueFormat = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 4 });

const colorOf = (series: number): string => CHART_COLORS[series % CHART_COLORS.length];

function figuresOf([header, ...rows]: Grid): Pick<ChartPicture, "series" | "bars"> {
  return {
    series: header.slice(1).map((name) => String(name ?? "")),
    bars: rows.map(([label, ...cells]) => ({
      label: String(label ?? ""),
      values: cells.map((cell) => (typeof cell === "number" ? cell : 0)),
    })),
  };
}

/** Univer's open edition has no charts, so one is drawn in a merged cell, which carries its data. */
export function chartCell({ title, kind, data }: BarChart, values: Grid): ICellData {
  const chart: ChartPicture = { title, kind, ...figuresOf(cellsOf(values, data)) };
  return { v: title, t: CellValueType.FORCE_STRING, custom: { chart } };
}

/** A cell shows its chart for as long as it holds the title. */
function pictureIn(cell: Nullable<ICellData>): ChartPicture | null {
  const chart = cell?.custom?.chart as ChartPicture | undefined;
  return chart && cell?.v === chart.title ? chart : null;
}

/** The table nearest to the chart that still holds its figures. Rows may have moved since. */
function findData({ series, bars }: ChartPicture, values: Grid, over: Area): Area | undefined {
  const wanted = JSON.stringify({ series, bars });
  const found: Area[] = [];
  values.forEach((cells, row) =>
    cells.forEach((cell, at) => {
      if (at === 0 || String(cell ?? "") !== series[0]) return;
      const area = { row, column: at - 1, rows: bars.length + 1, columns: series.length + 1 };
      if (JSON.stringify(figuresOf(cellsOf(values, area))) === wanted) found.push(area);
    }),
  );
  return found.sort((a, b) => Math.abs(a.row - over.row) - Math.abs(b.row - over.row))[0];
}

/** The inverse of `chartCell`, for the first cell of the merged area `over`. */
export function chartOf(cell: Nullable<ICellData>, over: Area, values: Grid): FileChart | null {
  const picture = pictureIn(cell);
  if (!picture) return null;
  const { title, kind, series, bars } = picture;
  const figures = [[null, ...series], ...bars.map(({ label, values }) => [label, ...values])];
  return { title, kind, over, data: findData(picture, values, over) ?? figures };
}

function drawBars(canvas: CanvasRenderingContext2D, chart: ChartPicture, box: IPosition): void {
  const all = chart.bars.flatMap((bar) => bar.values);
  const [least, most] = [Math.min(0, ...all), Math.max(0, ...all)];
  const widest = Math.max(...chart.bars.map((bar) => canvas.measureText(bar.label).width));
  const labelWidth = Math.min(widest, (box.endX - box.startX) / 3);
  const left = box.startX + labelWidth + PADDING;
  const scale = (box.endX - VALUE_WIDTH - left) / (most - least || 1);
  const zero = left - least * scale;
  const band = Math.min((box.endY - box.startY) / chart.bars.length, 48 * chart.series.length);
  const thickness = (band * 0.7) / chart.series.length;

  chart.bars.forEach(({ label, values }, index) => {
    const top = box.startY + (index + 0.15) * band;
    canvas.fillStyle = "#242424";
    canvas.fillText(label, box.startX, top + 0.35 * band, labelWidth);
    values.forEach((value, series) => {
      const y = top + series * thickness;
      canvas.fillStyle = colorOf(series);
      canvas.fillRect(Math.min(zero, zero + value * scale), y, Math.abs(value) * scale, thickness);
      canvas.fillStyle = "#242424";
      const x = zero + Math.max(0, value) * scale + 4;
      if (thickness >= 9) canvas.fillText(valueFormat.format(value), x, y + thickness / 2);
    });
  });
  canvas.fillStyle = "#8A8A8A";
  canvas.fillRect(zero, box.startY, 1, band * chart.bars.length);
}

/** Upright and close together, as in a histogram. Labels are thinned out until they fit. */
function drawColumns(canvas: CanvasRenderingContext2D, chart: ChartPicture, box: IPosition): void {
  const all = chart.bars.flatMap((bar) => bar.values);
  const [least, most] = [Math.min(0, ...all), Math.max(0, ...all)];
  const scale = (box.endY - LINE - box.startY) / (most - least || 1);
  const zero = box.startY + most * scale;
  const band = (box.endX - box.startX) / chart.bars.length;
  const thickness = (band * 0.9) / chart.series.length;
  const widest = Math.max(...chart.bars.map((bar) => canvas.measureText(bar.label).width));
  const labelStep = Math.ceil((1.25 * widest + PADDING / 2) / band);

  canvas.textAlign = "center";
  chart.bars.forEach(({ label, values }, index) => {
    const left = box.startX + (index + 0.05) * band;
    values.forEach((value, series) => {
      canvas.fillStyle = colorOf(series);
      const top = zero - Math.max(0, value) * scale;
      canvas.fillRect(left + series * thickness, top, thickness, Math.abs(value) * scale);
    });
    canvas.fillStyle = "#242424";
    const hasLabel = index % labelStep === Math.floor(labelStep / 2);
    const half = canvas.measureText(label).width / 2;
    const x = Math.min(box.endX - half, Math.max(box.startX + half, left + 0.45 * band));
    if (hasLabel) canvas.fillText(label, x, box.endY - LINE / 3);
  });
  canvas.textAlign = "start";
  canvas.fillStyle = "#8A8A8A";
  canvas.fillRect(box.startX, zero, box.endX - box.startX, 1);
}

function drawChart(canvas: CanvasRenderingContext2D, chart: ChartPicture, box: IPosition): void {
  const [startX, endX] = [box.startX + PADDING, box.endX - PADDING];
  const endY = box.endY - PADDING - (chart.series.length > 1 ? LINE : 0);
  canvas.strokeStyle = "#C8C8C8";
  canvas.strokeRect(box.startX + 1, box.startY + 1, endX - startX + 22, box.endY - box.startY - 2);
  canvas.textBaseline = "middle";
  canvas.fillStyle = "#242424";
  canvas.font = "bold 14px Arial, sans-serif";
  canvas.fillText(chart.title, startX, box.startY + LINE, endX - startX);
  canvas.font = "12px Arial, sans-serif";
  const draw = chart.kind === "columns" ? drawColumns : drawBars;
  draw(canvas, chart, { startX, endX, startY: box.startY + LINE + PADDING, endY });

  let x = startX;
  (chart.series.length > 1 ? chart.series : []).forEach((name, series) => {
    canvas.fillStyle = colorOf(series);
    canvas.fillRect(x, endY + PADDING - 5, 10, 10);
    canvas.fillStyle = "#242424";
    canvas.fillText(name, x + 14, endY + PADDING);
    x += canvas.measureText(name).width + 30;
  });
}

/** Draws the cells that `chartCell` made. */
export function enableCharts({ injector }: Spreadsheet): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler(cell, _location, next) {
      const chart = pictureIn(cell);
      if (!cell || !chart) return next(cell);
      const render: ICellCustomRender = {
        drawWith: (canvas, info) => drawChart(canvas, chart, info.primaryWithCoord.mergeInfo),
      };
      return next({ ...cell, customRender: [render], fontRenderExtension: { isSkip: true } });
    },
  });
}
