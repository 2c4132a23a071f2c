import type { VNode } from "preact";
import type { Simulation } from "../../analyses/simulate";
import type { Goal } from "../../solver/model/model";
import { TickRow } from "./axes";
import { CHART_WIDTH, roundScale } from "./scale";

const [TOP, FLOOR] = [4, 68];
const BAR_ROOM = FLOOR - TOP - 6;

interface Props {
  readonly simulation: Simulation;
  readonly goal: Goal;
  readonly isPercent: boolean;
  readonly label: string;
}

/** The interval as a tall bar, with the draws inside it. Those that miss a target are grey. */
export function SimulationChart({ simulation, goal, isPercent, label }: Props): VNode {
  const { interval, histogram, target } = simulation;
  const scale = { ...roundScale([interval.low, interval.high], 4, CHART_WIDTH - 4, 5), isPercent };
  const step = (histogram.high - histogram.low) / histogram.shares.length;
  const tallest = Math.max(...histogram.shares);
  const box = (low: number, high: number, height: number): Record<string, number> => ({
    x: scale.at(low),
    width: scale.at(high) - scale.at(low),
    y: FLOOR - height,
    height,
  });
  const isMiss = (value: number): boolean =>
    target !== null && (goal === "max" ? value < target.value : value > target.value);
  const mark = target && target.value >= scale.low && target.value <= scale.high ? target : null;
  return (
    <figure>
      <svg class="chart" viewBox={`0 0 ${CHART_WIDTH} ${FLOOR + 20}`} role="img" aria-label={label}>
        <rect class="band" {...box(interval.low, interval.high, FLOOR - TOP)} rx={2} />
        {histogram.shares.map((share, bin) => {
          const low = histogram.low + bin * step;
          return (
            <rect
              class={isMiss(low + step / 2) ? "draws miss" : "draws"}
              {...box(low, low + step, (BAR_ROOM * share) / tallest)}
            />
          );
        })}
        <line class="axis" x1={4} x2={CHART_WIDTH - 4} y1={FLOOR} y2={FLOOR} />
        {scale.ticks.map((tick) => (
          <line class="axis" x1={scale.at(tick)} x2={scale.at(tick)} y1={FLOOR} y2={FLOOR + 5} />
        ))}
        {mark && (
          <line
            class="present"
            x1={scale.at(mark.value)}
            x2={scale.at(mark.value)}
            y1={0}
            y2={FLOOR}
          />
        )}
        <TickRow scale={scale} y={FLOOR + 17} />
      </svg>
      <figcaption class="legend">
        <span class="key key-band">Possible</span>
        <span class="key key-high">Likely</span>
        {mark && <span class="key key-present">Target</span>}
      </figcaption>
    </figure>
  );
}
