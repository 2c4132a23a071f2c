import type { ComponentChildren, VNode } from "preact";
import { shorten } from "../../table/read/parse/text";
import { usePane } from "../views/context";
import { CHART_WIDTH, roundScale, tickLabels, type Scale } from "./scale";

const CHARACTER_WIDTH = 6.2;
const TOP = 24;
const BELOW = 36;

/** Labels under a horizontal axis. Where they would touch, every second or third is left out. */
export function TickRow({ scale, y }: { scale: Scale; y: number }): VNode {
  const labels = tickLabels(scale, usePane().locale);
  const room = scale.at(scale.ticks[1]) - scale.at(scale.ticks[0]);
  const every = Math.ceil((widest(labels) + 6) / room);
  return (
    <g class="tick">
      {scale.ticks.map((tick, index) => {
        const half = widest([labels[index]]) / 2;
        const x = Math.min(CHART_WIDTH - half, Math.max(half, scale.at(tick)));
        return (
          index % every === 0 && (
            <text x={x} y={y} text-anchor="middle">
              {labels[index]}
            </text>
          )
        );
      })}
    </g>
  );
}

function widest(labels: readonly string[]): number {
  return Math.max(...labels.map(({ length }) => length)) * CHARACTER_WIDTH;
}

export interface Plot {
  readonly x: Scale;
  readonly y: Scale;
  readonly height: number;
}

interface AxisValues {
  readonly values: readonly number[];
  readonly isPercent?: boolean;
}

/** Two scales that cover the values and leave room for their labels. */
export function plotFor(xs: AxisValues, ys: AxisValues, height: number, locale: string): Plot {
  const y = { ...roundScale(ys.values, height - BELOW, TOP), isPercent: ys.isPercent };
  const left = widest(tickLabels(y, locale)) + 10;
  const x = { ...roundScale(xs.values, left, CHART_WIDTH - 10), isPercent: xs.isPercent };
  return { x, y, height };
}

interface AxesProps {
  readonly plot: Plot;
  readonly xTitle: string;
  readonly yTitle: string;
}

function Axes(props: AxesProps): VNode {
  const { x, y, height } = props.plot;
  const labels = tickLabels(y, usePane().locale);
  const [left, right, bottom, top] = [x.at(x.low), x.at(x.high), y.at(y.low), y.at(y.high)];
  return (
    <g>
      {x.ticks.map((tick) => (
        <line class="grid" x1={x.at(tick)} x2={x.at(tick)} y1={top} y2={bottom} />
      ))}
      {y.ticks.map((tick, index) => (
        <g class="tick">
          <line class="grid" x1={left} x2={right} y1={y.at(tick)} y2={y.at(tick)} />
          <text x={left - 8} y={y.at(tick) + 4} text-anchor="end">
            {labels[index]}
          </text>
        </g>
      ))}
      <TickRow scale={x} y={bottom + 17} />
      <text class="axis-title" x={0} y={11}>
        ↑ {shorten(props.yTitle, 40)}
      </text>
      <text class="axis-title" x={CHART_WIDTH} y={height - 3} text-anchor="end">
        {shorten(props.xTitle, 40)} →
      </text>
    </g>
  );
}

/** A picture with two axes, and its children drawn over them. */
export function Chart({
  label,
  children,
  ...axes
}: AxesProps & { label: string; children: ComponentChildren }): VNode {
  return (
    <svg
      class="chart"
      viewBox={`0 0 ${CHART_WIDTH} ${axes.plot.height}`}
      role="img"
      aria-label={label}
    >
      <Axes {...axes} />
      {children}
    </svg>
  );
}
