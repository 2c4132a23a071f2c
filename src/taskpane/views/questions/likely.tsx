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
import { readTarget } from "../typed-number";
import { useWork } from "../use-work";
import { Working } from "../working";

const TYPED_DIGITS = 12;

interface Typed {
  readonly text: string;
  /** The reading that the user chose, where the text has two. */
  readonly chosen?: number;
}

/** By sheet and objective. A target outlives its view, which any other tab or sheet replaces. */
const targets = new Map<string, Typed>();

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
  const model = `${answer.input.area?.sheet} ${objectiveLabel(table)}`;
  const [, redraw] = useState<Typed>();
  const typed = targets.get(model) ?? { text: "" };
  function setTyped(next: Typed): void {
    targets.set(model, next);
    redraw(next);
  }
  const readings = readTarget(typed.text, answer.solved, locale);
  const target = typed.chosen ?? (readings.length === 1 ? readings[0] : null);
  const key = useMemo(() => ({ answer }), [answer, target]);
  const work = useWork(key, ({ answer: { input } }, options) => {
    const { grid, goal, caution, address } = input;
    return runner.run(
      { name: "simulate:data", args: [grid, target, goal, caution], address },
      options,
    );
  });
  const example = formatRatio(table, answer.solved.solution.score, locale, 2);
  const simulation = work.outcome?.state === "done" ? work.outcome.value : null;
  return (
    <>
      <Working work={work} doing="Drawing outcomes">
        {(found, { answer: { solved } }) => <Spread simulation={found} table={solved.table} />}
      </Working>
      <div class="fields">
        <label>
          Your target{isPercent(table) && ", in %"}
          <input
            value={typed.text}
            onInput={(event) => setTyped({ text: event.currentTarget.value })}
          />
        </label>
      </div>
      <p class="verdict" role="status">
        {target !== null
          ? simulation && !work.isRunning && chanceWords(simulation, table, locale)
          : readings.length > 1
            ? "Which do you mean?"
            : typed.text.trim() !== "" && `Type one number, such as ${example}.`}
      </p>
      {target === null && readings.length > 1 && (
        <div class="buttons">
          {readings.map((chosen) => (
            <button onClick={() => setTyped({ ...typed, chosen })}>
              {formatRatio(table, chosen, locale, TYPED_DIGITS)}
            </button>
          ))}
        </div>
      )}
      {simulation && <p class="hint">{simulation.assumption}</p>}
    </>
  );
}
