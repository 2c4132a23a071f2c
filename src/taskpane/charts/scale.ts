import type { Interval } from "../../solver/model/interval";

/** Charts are drawn for the narrowest pane, and grow with a wider one. */
export const CHART_WIDTH = 288;

export interface Scale extends Interval {
  readonly at: (value: number) => number;
  readonly ticks: readonly number[];
  /** Whether 0.5 is labelled 50%. */
  readonly isPercent?: boolean;
}

export function extent(values: readonly number[]): Interval {
  return { low: Math.min(...values), high: Math.max(...values) };
}

/** An axis that covers the values and ends on round ticks, drawn from one pixel to another. */
export function roundScale(values: readonly number[], from: number, to: number, steps = 4): Scale {
  let { low, high } = extent(values);
  if (high - low <= 1e-10 * Math.abs(high)) {
    const room = Math.abs(high) / 10;
    [low, high] = room === 0 ? [0, 1] : [low - room, high + room];
  }
  const rough = (high - low) / steps;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((size) => size * power >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(14)),
  );
  return {
    low: first * step,
    high: last * step,
    ticks,
    at: (value) => from + ((value / step - first) / (last - first)) * (to - from),
  };
}

/** Short labels that still tell the ticks apart. */
export function tickLabels({ ticks, isPercent }: Scale, locale: string): string[] {
  const size = Math.max(...ticks.map(Math.abs)) * (isPercent ? 100 : 1);
  const isLarge = size >= 1e4;
  const notation = size < 1e-3 || size >= 1e15 ? "scientific" : isLarge ? "compact" : "standard";
  const style = isPercent ? "percent" : "decimal";
  const label = (tick: number): string =>
    new Intl.NumberFormat(locale, {
      style,
      notation: tick === 0 ? "standard" : notation,
      maximumSignificantDigits: 12,
    }).format(tick);
  return ticks.map((tick) => label(tick).replaceAll("-", "−"));
}
