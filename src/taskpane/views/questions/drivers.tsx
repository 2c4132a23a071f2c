import type { VNode } from "preact";
import type { Solved } from "../../../sentences/description";
import { narrowing, type Driver } from "../../../analyses/drivers";
import { formatPercent, formatSpan } from "../../../grid/format";
import { CHART_WIDTH } from "../../charts/scale";
import { usePane, type Answer } from "../context";
import { usePage } from "../parts";
import { formatScoreChange } from "../../../sentences/prices";
import { estimateName, inputsFirst } from "../../../sentences/ranges";
import { useWork } from "../use-work";
import { Working } from "../working";

const sides = ({ lowRises, highFalls }: Driver): number[] => [lowRises, highFalls];

function Tornado({ drivers, solved }: { drivers: Driver[]; solved: Solved }): VNode {
  const { locale } = usePane();
  const [shown, more] = usePage([...drivers].sort(inputsFirst), 6);
  if (drivers.length === 0) return <p>No estimate widens the interval at this plan.</p>;

  const [first] = drivers;
  const { low, high } = solved.solution.ratio;
  const share = Number((narrowing(first) / (high - low)).toPrecision(2));
  const [leftmost, rightmost] = [0, 1].map((side) =>
    Math.max(...shown.map((driver) => sides(driver)[side])),
  );
  const pixelsPerUnit = CHART_WIDTH / (leftmost + rightmost);
  const middle = leftmost * pixelsPerUnit;
  const show = (value: number): string => formatScoreChange(solved.table, value, locale);
  return (
    <>
      <p>
        Pin down <b>{estimateName(first)}</b> first. If it were known to be its midpoint, the
        interval would be {formatPercent(share, locale)} narrower.
      </p>
      <p class="legend">
        <span class="key key-low">Low end rises</span>
        <span class="key key-high">High end falls</span>
      </p>
      <ul class="rows tornado">
        {shown.map((driver) => {
          const [rise, fall] = sides(driver);
          const [left, right] = [rise * pixelsPerUnit, fall * pixelsPerUnit];
          const label = `The low end rises by ${show(rise)}, the high end falls by ${show(fall)}`;
          return (
            <li>
              <div class="spread">
                <span>
                  <b>{driver.row}</b>{" "}
                  <span class="hint">
                    {driver.quantity} {formatSpan(driver.estimate, locale, 6)}
                  </span>
                </span>
                <span class="figure">{show(narrowing(driver))}</span>
              </div>
              <svg class="chart" viewBox={`0 0 ${CHART_WIDTH} 14`} role="img" aria-label={label}>
                <rect class="bar second" x={middle - left} y={2} width={left} height={10} />
                <rect class="bar" x={middle} y={2} width={right} height={10} />
                <line class="zero" x1={middle} x2={middle} y1={0} y2={14} />
              </svg>
            </li>
          );
        })}
      </ul>
      {more}
      <p class="hint">
        Each figure is how much narrower the interval gets, with the plan unchanged.
      </p>
    </>
  );
}

export function Drivers({ answer }: { answer: Answer }): VNode {
  const { runner } = usePane();
  const work = useWork(answer, ({ input: { grid, goal, caution, address } }, options) =>
    runner.run({ name: "drivers:data", args: [grid, goal, caution], address }, options),
  );
  return (
    <Working work={work} doing="Weighing the estimates">
      {(drivers, { solved }) => <Tornado drivers={drivers} solved={solved} />}
    </Working>
  );
}
