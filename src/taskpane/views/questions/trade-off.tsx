import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Description, Solved } from "../../../sentences/description";
import {
  formatColumn,
  formatCount,
  formatList,
  formatNumber,
  formatPercent,
} from "../../../grid/format";
import { isPercent } from "../../../sentences/objective";
import {
  bestEnd,
  outcomeSentence,
  planSentence,
  proofSentences,
  worstEnd,
} from "../../../sentences/result";
import type { Interval } from "../../../solver/model/interval";
import type { Valuation } from "../../../solver/model/model";
import { FrontierChart } from "../../charts/frontier-chart";
import type { ModelSubject } from "../../find-subject";
import { literalGrid } from "../../../formula/literal";
import { settingText, takes } from "../../formula/model-call";
import { formulasOfModel } from "../../formula/same-model";
import { usePane, type Answer } from "../context";
import { settingBlock, useEdit } from "../edits";
import { useWork } from "../use-work";
import { Working } from "../working";

interface Props {
  readonly subject: ModelSubject;
  readonly answer: Answer;
}

const SLIDER_REST_MS = 120;

interface Plans {
  readonly plans: readonly Valuation[];
  readonly solved: Solved;
}

function Frontier(props: Plans & { preview: Interval | null }): VNode {
  const points = props.plans.map(({ ratio }) => ratio);
  if (points.length <= 1) {
    return (
      <p>
        There is no trade-off here. One plan wins in the worst case and in the best, whatever the
        caution.
      </p>
    );
  }
  return (
    <>
      <p>
        Each dot is a plan that no other beats at both ends. A better worst case costs some of the
        best case.
      </p>
      <FrontierChart
        goal={props.solved.table.statement.goal}
        isPercent={isPercent(props.solved.table)}
        points={points}
        current={props.solved.solution.ratio}
        preview={props.preview}
      />
    </>
  );
}

function FrontierTable({ plans, solved }: Plans): VNode {
  const { locale } = usePane();
  const { goal, variables } = solved.table.statement;
  const inPercent = isPercent(solved.table);
  const ends = [worstEnd(goal), bestEnd(goal)].map((end) =>
    formatColumn(
      plans.map(({ ratio }) => ratio[end] * (inPercent ? 100 : 1)),
      locale,
    ),
  );
  function amounts({ plan }: Valuation): string {
    const used = variables.flatMap(({ name, type }, index) => {
      const value = plan[index];
      if (value === 0) return [];
      return type === "binary" ? name : `${name}\u00a0${formatNumber(value, locale, 3)}`;
    });
    return formatList(used, locale, 5) || "All at 0";
  }
  return (
    <details>
      <summary>The {plans.length} plans in the chart</summary>
      <table class="frontier">
        <thead>
          <tr>
            <th scope="col">Plan</th>
            <th scope="col">Worst{inPercent && ", %"}</th>
            <th scope="col">Best{inPercent && ", %"}</th>
          </tr>
        </thead>
        <tbody>
          {plans.map((row, index) => (
            <tr>
              <th scope="row">{amounts(row)}</th>
              <td>{ends[0][index]}</td>
              <td>{ends[1][index]}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

function Preview({ description }: { description: Description }): VNode {
  const { locale } = usePane();
  if (description.failure) return <p>{description.failure.problem}</p>;
  const { solution } = description;
  return (
    <p class="preview" aria-live="polite">
      <b>{planSentence(description, locale)}</b> {outcomeSentence(description, locale)}{" "}
      {solution.gap !== null && proofSentences(description, locale).at(-1)}
    </p>
  );
}

export function TradeOff({ subject, answer }: Props): VNode {
  const { runner, workbook, tracker, locale } = usePane();
  const edit = useEdit(subject, answer.input);
  const [caution, setCaution] = useState(answer.solved.caution);
  useLayoutEffect(() => setCaution(answer.solved.caution), [answer.solved.caution]);

  const frontier = useWork(answer, ({ input: { grid, goal, address } }, options) =>
    runner.run({ name: "frontier:data", args: [grid, null, goal], address }, options),
  );
  const trial = useMemo(() => ({ answer, caution }), [answer, caution]);
  const preview = useWork(trial, async (_, options): Promise<Description> => {
    if (caution === answer.solved.caution) return answer.solved;
    await new Promise((resolve) => setTimeout(resolve, SLIDER_REST_MS));
    options.signal?.throwIfAborted();
    const { grid, goal, address } = answer.input;
    return runner.run({ name: "explain:data", args: [grid, goal, caution], address }, options);
  });

  const isMoved = caution !== answer.solved.caution;
  const tried = preview.outcome?.state === "done" ? preview.outcome.value : null;
  const triedRatio = isMoved && tried && !tried.failure ? tried.solution.ratio : null;
  const typed = settingText(subject.call, "caution");
  const percent = formatPercent(caution, locale);
  const writeCaution = (): void =>
    edit(async () => {
      const formulas = await formulasOfModel(tracker.state.contents, runner, subject);
      const blocks = [];
      for (const { at } of formulas)
        blocks.push(await settingBlock(workbook, at, "caution", caution));
      const where = blocks.length > 1 ? ` in ${formatCount(blocks.length, "formula", locale)}` : "";
      return { done: `Caution is now ${percent}${where}.`, blocks };
    });
  const plans =
    frontier.outcome?.state === "done" && !frontier.isRunning && frontier.outcome.value.plans;
  return (
    <>
      <Working work={frontier} doing="Tracing the trade-off">
        {({ plans }, { solved }) => <Frontier plans={plans} solved={solved} preview={triedRatio} />}
      </Working>
      <div class="card">
        <div class="slider">
          <p class="spread" aria-hidden="true">
            <b>Try another caution</b>
            <b class="figure">{percent}</b>
          </p>
          <input
            type="range"
            aria-label="Caution"
            aria-valuetext={percent}
            min={0}
            max={100}
            step={5}
            value={Math.round(caution * 100)}
            onInput={(event) => setCaution(event.currentTarget.valueAsNumber / 100)}
          />
          <p class="spread hint">
            <span>Bolder: best case</span>
            <span>Safer: worst case</span>
          </p>
        </div>
        <Working work={preview} doing="Solving">
          {(description) => <Preview description={description} />}
        </Working>
        {takes(subject.call, "caution") && (
          <button
            class="primary"
            aria-disabled={!isMoved}
            onClick={() => isMoved && writeCaution()}
          >
            Use this caution
          </button>
        )}
        {isMoved && typed !== "" && !literalGrid(typed) && (
          <p class="hint">This replaces {typed} in the formula.</p>
        )}
      </div>
      {plans && plans.length > 1 && <FrontierTable plans={plans} solved={answer.solved} />}
    </>
  );
}
