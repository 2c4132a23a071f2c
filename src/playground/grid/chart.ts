import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type ICellCustomRender,
  type ICellData,
  InterceptorEffectEnum,
  type IPosition,
} from "@univerjs/presets";
import type { Grid } from "../../sheet/grid/cells";
import type { BarChart } from "../../sheet/templates/sheet-content";
import type { Spreadsheet } from "./spreadsheet";

/** A chart's own copy of its figures. It is part of saved work. */
interface ChartPicture {
  readonly title: string;
  readonly series: readonly string[];
  readonly bars: readonly { readonly label: string; readonly values: readonly number[] }[];
}

const COLORS = ["#107C41", "#8CC7A1", "#2B579A", "#C19C00"];
const PADDING = 12;
const LINE = 22;
const VALUE_WIDTH = 56;
const valueFormat = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 4 });

/** Univer's open edition has no charts, so one is drawn in a merged cell, which carries its data. */
export function chartCell({ title, data }: BarChart, values: Grid): ICellData {
  const [header, ...rows] = values
    .slice(data.row, data.row + data.rows)
    .map((row) => row.slice(data.column, data.column + data.columns));
  const chart: ChartPicture = {
    title,
    series: header.slice(1).map((name) => String(name ?? "")),
    bars: rows.map(([label, ...cells]) => ({
      label: String(label ?? ""),
      values: cells.map((cell) => (typeof cell === "number" ? cell : 0)),
    })),
  };
  return { v: title, t: CellValueType.FORCE_STRING, custom: { chart } };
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
      canvas.fillStyle = COLORS[series % COLORS.length];
      canvas.fillRect(Math.min(zero, zero + value * scale), y, Math.abs(value) * scale, thickness);
      canvas.fillStyle = "#242424";
      const x = zero + Math.max(0, value) * scale + 4;
      if (thickness >= 9) canvas.fillText(valueFormat.format(value), x, y + thickness / 2);
    });
  });
  canvas.fillStyle = "#8A8A8A";
  canvas.fillRect(zero, box.startY, 1, band * chart.bars.length);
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
  drawBars(canvas, chart, { startX, endX, startY: box.startY + LINE + PADDING, endY });

  let x = startX;
  (chart.series.length > 1 ? chart.series : []).forEach((name, series) => {
    canvas.fillStyle = COLORS[series % COLORS.length];
    canvas.fillRect(x, endY + PADDING - 5, 10, 10);
    canvas.fillStyle = "#242424";
    canvas.fillText(name, x + 14, endY + PADDING);
    x += canvas.measureText(name).width + 30;
  });
}

/** Draws the cells that `chartCell` made, for as long as they hold their title. */
export function enableCharts({ injector }: Spreadsheet): void {
  injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler(cell, _location, next) {
      const chart = cell?.custom?.chart as ChartPicture | undefined;
      if (!cell || !chart || cell.v !== chart.title) return next(cell);
      const render: ICellCustomRender = {
        drawWith: (canvas, info) => drawChart(canvas, chart, info.primaryWithCoord.mergeInfo),
      };
      return next({ ...cell, customRender: [render], fontRenderExtension: { isSkip: true } });
    },
  });
}
