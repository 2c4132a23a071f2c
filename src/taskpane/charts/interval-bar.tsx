import type { VNode } from "preact";
import type { Interval } from "../../solver/model/interval";
import { TickRow } from "./axes";
import { CHART_WIDTH, roundScale } from "./scale";

interface Props {
  readonly interval: Interval;
  /** Drawn as a thin line above the bar. */
  readonly before?: Interval;
  readonly isPercent?: boolean;
  readonly label: string;
}

const LEAST_WIDTH = 4;

/** An interval on a number line that always shows zero. */
export function IntervalBar({ interval, before, isPercent, label }: Props): VNode {
  const ends = [interval, before ?? interval].flatMap(({ low, high }) => [low, high]);
  const scale = { ...roundScale([0, ...ends], 4, CHART_WIDTH - 4, 5), isPercent };
  const span = ({ low, high }: Interval): { x: number; width: number } => {
    const width = Math.max(LEAST_WIDTH, scale.at(high) - scale.at(low));
    return { x: scale.at((low + high) / 2) - width / 2, width };
  };
  return (
    <svg class="chart" viewBox={`0 0 ${CHART_WIDTH} 42`} role="img" aria-label={label}>
      <rect class="track" x={4} y={10} width={CHART_WIDTH - 8} height={12} rx={2} />
      {before && <rect class="before" {...span(before)} y={3} height={3} rx={1.5} />}
      <rect class="bar" {...span(interval)} y={10} height={12} rx={2} />
      {interval.low < 0 && (
        <rect
          class="bar negative"
          {...span({ low: interval.low, high: Math.min(0, interval.high) })}
          y={10}
          height={12}
          rx={2}
        />
      )}
      {scale.ticks.map((tick) => (
        <line
          class={tick === 0 ? "zero" : "axis"}
          x1={scale.at(tick)}
          x2={scale.at(tick)}
          y1={tick === 0 ? 6 : 22}
          y2={27}
        />
      ))}
      <TickRow scale={scale} y={39} />
    </svg>
  );
}
