import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { EARNED_DIGITS } from "../../../analyses/comparison";
import type { JobResult } from "../../../analyses/job";
import { formatBetween, formatNumber } from "../../../grid/format";
import { typeset } from "../../../sentences/objective";
import { outcomeSentence, planSentence } from "../../../sentences/result";
import { SizeChart } from "../../charts/size-chart";
import { addToTable } from "../../add-to-table";
import { useEdit } from "../edits";
import type { ModelSubject } from "../../find-subject";
import { floorCell, floorFor } from "./size-floor";
import { usePane, type Answer } from "../context";
import { useWork } from "../use-work";
import { Working } from "../working";

interface Props {
  readonly subject: ModelSubject;
  readonly answer: Answer;
}

function Choice({ subject, answer, found }: Props & { found: JobResult<"scale:data"> }): VNode {
  const { runner, locale } = usePane();
  const { solved, input } = answer;
  const edit = useEdit(subject, input);
  const { plans } = found;
  const size = typeset(found.size);
  const [place, setPlace] = useState(1);
  if (plans.length === 1)
    return <p>The best ratio gives nothing up: no plan is sure of more {size}.</p>;

  const chosen = plans[Math.min(place, plans.length - 1)];
  const tried = { ...solved, solution: { ...solved.solution, ...chosen } };
  const floor = floorFor(chosen);
  const least = `${size} of at least ${formatNumber(floor, locale)}`;
  const requireSize = (): void =>
    edit(async () => {
      const done = `Required: ${least}.`;
      const at = floorCell(answer, found.size);
      if (at) return { done, blocks: [{ at, entries: [[floor]] }] };
      const limit = { relation: ">=", value: floor } as const;
      return {
        done,
        ...(await addToTable(runner, input, { kind: "limit", label: found.size, limit })),
      };
    });
  return (
    <>
      <p>
        A bigger plan is sure of more {size}, but scores worse. Each here is the best of its size.
      </p>
      <SizeChart table={solved.table} size={size} plans={plans} chosen={chosen} />
      <div class="card">
        {plans.length > 2 && (
          <input
            type="range"
            aria-label="Size"
            aria-valuetext={least}
            min={1}
            max={plans.length - 1}
            value={place}
            onInput={(event) => setPlace(event.currentTarget.valueAsNumber)}
          />
        )}
        <p class="preview" aria-live="polite">
          <b>{planSentence(tried, locale)}</b> {outcomeSentence(tried, locale)} {size} will be{" "}
          {formatBetween(chosen.size, locale, EARNED_DIGITS)}.
        </p>
        {input.area && (
          <>
            <button class="primary" onClick={requireSize}>
              Require this size
            </button>
            <p class="hint">Adds a limit: {least}.</p>
          </>
        )}
      </div>
    </>
  );
}

export function Bigger({ subject, answer }: Props): VNode {
  const { runner } = usePane();
  const work = useWork(answer, ({ input: { grid, goal, caution, address } }, options) =>
    runner.run({ name: "scale:data", args: [grid, null, goal, caution], address }, options),
  );
  return (
    <Working work={work} doing="Trying bigger plans">
      {(found, asked) => <Choice subject={subject} answer={asked} found={found} />}
    </Working>
  );
}
