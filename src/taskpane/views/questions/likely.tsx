import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Simulation } from "../../../analyses/simulate";
import { formatPercent } from "../../../grid/format";
import {
  formatRatio,
  formatRatioEnds,
  isPercent,
  objectiveLabel,
} from "../../../sentences/objective";
import type { Table } from "../../../table/table";
import { SimulationChart } from "../../charts/simulation-chart";
import { usePane, type Answer } from "../context";
import { useWork } from "../use-work";
import { Working } from "../working";

const TYPED_DIGITS = 12;

/** Draws cannot show that something is certain or impossible. Only the interval can. */
function chanceWords({ interval, target }: Simulation, table: Table, locale: string): string {
  if (!target) return "";
  const { value, chance } = target;
  const isMax = table.statement.goal === "max";
  const aim = `${formatRatio(table, value, locale, TYPED_DIGITS)} or ${isMax ? "more" : "less"}`;
  if (isMax ? value <= interval.low : value >= interval.high) {
    return `Certain: even the worst case is ${aim}.`;
  }
  if (isMax ? value > interval.high : value < interval.low) {
    return `Out of reach: not even the best case is ${aim}.`;
  }
  const [word, share] =
    chance < 0.01
      ? ["Under", 0.01]
      : chance > 0.99
        ? ["Over", 0.99]
        : ["About", Number(chance.toFixed(2))];
  return `${word} ${formatPercent(share, locale)} chance of ${aim}.`;
}

function Spread({ simulation, table }: { simulation: Simulation; table: Table }): VNode {
  const { locale } = usePane();
  const { percentiles } = simulation;
  const [low, high] = formatRatioEnds(
    table,
    { low: percentiles[5], high: percentiles[95] },
    locale,
  );
  const middle = formatRatio(table, percentiles[50], locale, 3);
  return (
    <>
      <p>
        Nine times in ten, {objectiveLabel(table)} would be{" "}
        <b>
          between {low} and {high}
        </b>
        . It is as likely to be above {middle} as below.
      </p>
      <SimulationChart
        simulation={simulation}
        goal={table.statement.goal}
        isPercent={isPercent(table)}
        label={`How likely each result within the interval is. Most lie between ${low} and ${high}.`}
      />
    </>
  );
}

export function Likely({ answer }: { answer: Answer }): VNode {
  const { runner, locale } = usePane();
  const { table } = answer.solved;
  const [typed, setTyped] = useState(NaN);
  const unit = isPercent(table) ? 100 : 1;
  const target = Number.isFinite(typed) ? typed / unit : null;
  const key = useMemo(() => ({ answer }), [answer, target]);
  const work = useWork(key, ({ answer: { input } }, options) => {
    const { grid, goal, caution, address } = input;
    return runner.run(
      { name: "simulate:data", args: [grid, target, goal, caution], address },
      options,
    );
  });
  const simulation = work.outcome?.state === "done" ? work.outcome.value : null;
  return (
    <>
      <Working work={work} doing="Drawing outcomes">
        {(found, { answer: { solved } }) => <Spread simulation={found} table={solved.table} />}
      </Working>
      <div class="fields">
        <label>
          Your target{unit === 100 && ", in %"}
          <input
            type="number"
            step="any"
            onInput={(event) => setTyped(event.currentTarget.valueAsNumber)}
          />
        </label>
      </div>
      <p class="verdict" role="status">
        {simulation && !work.isRunning && chanceWords(simulation, table, locale)}
      </p>
      {simulation && <p class="hint">{simulation.assumption}</p>}
    </>
  );
}
