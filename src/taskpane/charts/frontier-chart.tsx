import type { VNode } from "preact";
import { bestEnd, worstEnd } from "../../sentences/result";
import type { Interval } from "../../solver/model/interval";
import type { Goal } from "../../solver/model/model";
import { usePane } from "../views/context";
import { Chart, plotFor } from "./axes";

interface Props {
  readonly goal: Goal;
  readonly isPercent: boolean;
  readonly points: readonly Interval[];
  readonly current: Interval;
  readonly preview: Interval | null;
}

/** Points without a line, since the trade-off can have gaps between them. */
export function FrontierChart({ goal, isPercent, points, current, preview }: Props): VNode {
  const [worst, best] = [worstEnd(goal), bestEnd(goal)];
  const all = [...points, current];
  const [xs, ys] = [worst, best].map((end) => ({
    values: all.map((point) => point[end]),
    isPercent,
  }));
  const plot = plotFor(xs, ys, 200, usePane().locale);
  const at = (point: Interval): { cx: number; cy: number } => ({
    cx: plot.x.at(point[worst]),
    cy: plot.y.at(point[best]),
  });
  const label = "Best case against worst case, for the plans in the table below";
  return (
    <figure>
      <Chart plot={plot} xTitle="Worst case" yTitle="Best case" label={label}>
        {points.map((point) => (
          <circle class="point" {...at(point)} r={3.5} />
        ))}
        <circle class="optimum" {...at(current)} r={6} />
        {preview && <circle class="preview" {...at(preview)} r={8.5} />}
      </Chart>
      <figcaption class="legend">
        <span class="key key-optimum">This plan</span>
        <span class="key key-point">Other plans</span>
        {preview && <span class="key key-preview">Slider</span>}
      </figcaption>
    </figure>
  );
}
