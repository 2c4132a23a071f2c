import type { VNode } from "preact";
import type { SizedPlan } from "../../sentences/description";
import { isPercent, objectiveLabel, typeset } from "../../sentences/objective";
import type { Table } from "../../table/table";
import { usePane } from "../views/context";
import { Chart, plotFor } from "./axes";

interface Props {
  readonly table: Table;
  readonly size: string;
  /** The first is SOLVE's. */
  readonly plans: readonly SizedPlan[];
  readonly chosen: SizedPlan;
}

/** Each plan's interval as an upright line through its score, over the low end of its size. */
export function SizeChart({ table, size, plans, chosen }: Props): VNode {
  const ends = plans.flatMap(({ ratio }) => [ratio.low, ratio.high]);
  const plot = plotFor(
    { values: plans.map((each) => each.size.low) },
    { values: ends, isPercent: isPercent(table) },
    190,
    usePane().locale,
  );
  const at = (each: SizedPlan): { cx: number; cy: number } => ({
    cx: plot.x.at(each.size.low),
    cy: plot.y.at(each.score),
  });
  const name = typeset(objectiveLabel(table));
  return (
    <figure>
      <Chart
        plot={plot}
        xTitle={`${size}, at least`}
        yTitle={name}
        label={`${name} against ${size}`}
      >
        {plans.map((each, k) => {
          const { cx } = at(each);
          const [y1, y2] = [each.ratio.low, each.ratio.high].map(plot.y.at);
          return (
            <>
              <line class="span" x1={cx} x2={cx} y1={y1} y2={y2} />
              <circle class={k === 0 ? "optimum" : "point"} {...at(each)} r={k === 0 ? 6 : 3.5} />
            </>
          );
        })}
        <circle class="preview" {...at(chosen)} r={8.5} />
      </Chart>
      <figcaption class="legend">
        <span class="key key-optimum">This plan</span>
        <span class="key key-span">Worst to best</span>
        <span class="key key-preview">Slider</span>
      </figcaption>
    </figure>
  );
}
