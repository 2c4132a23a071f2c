import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Fix } from "../../../grid/fix";
import { objectiveFix, type ReviewedObjective } from "../../../table/review";
import { usePage } from "../parts";

const SIGNS = {
  "+": "Plus",
  "-": "Minus",
  "/": "Divided by",
  "(": "Open bracket",
  ")": "Close bracket",
};
const FIRST_NAMES = 12;

interface Props {
  readonly objective: ReviewedObjective;
  readonly apply: (fix: Fix) => void;
}

/** The goal and its formula, which can be built from the table's own names by clicks alone. */
export function ObjectiveForm({ objective, apply }: Props): VNode {
  const [goal, setGoal] = useState(objective.goal);
  const [text, setText] = useState(objective.text ?? "");
  const [names, more] = usePage(objective.names, FIRST_NAMES);
  const caret = useRef<[number, number] | null>(null);

  function insert(word: string): void {
    const [start, end] = caret.current ?? [text.length, text.length];
    const before = `${text.slice(0, start).trimEnd()} ${word}`.replace(/^ |(\() | (\))/g, "$1$2");
    caret.current = [before.length, before.length];
    setText(`${before} ${text.slice(end).trimStart()}`.trimEnd());
  }
  function submit(event: Event): void {
    event.preventDefault();
    if (goal) apply(objectiveFix(objective, goal, text.replace(/\s+/g, " ")));
  }
  return (
    <form class="card objective-form" onSubmit={submit}>
      <div class="fields">
        <h3>Objective</h3>
        <select
          aria-label="Goal"
          required
          value={goal ?? ""}
          onChange={(event) => setGoal(event.currentTarget.value === "max" ? "max" : "min")}
        >
          {goal === null && <option value="">Choose…</option>}
          <option value="max">Maximize</option>
          <option value="min">Minimize</option>
        </select>
      </div>
      {objective.text !== null && (
        <>
          <textarea
            rows={2}
            aria-label="Formula of the objective"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={(event) => event.key === "Enter" && submit(event)}
            onBlur={({ currentTarget: { selectionStart, selectionEnd } }) =>
              (caret.current = [selectionStart ?? 0, selectionEnd ?? 0])
            }
          />
          <div class="chips">
            {names.map((name) => (
              <button type="button" onClick={() => insert(name)}>
                {name}
              </button>
            ))}
            {more}
          </div>
          <div class="chips">
            {Object.entries(SIGNS).map(([sign, name]) => (
              <button type="button" aria-label={name} onClick={() => insert(sign)}>
                {sign}
              </button>
            ))}
            <button type="button" class="link" onClick={() => setText("")}>
              Clear
            </button>
          </div>
        </>
      )}
      <button class={goal !== objective.goal || text !== (objective.text ?? "") ? "primary" : ""}>
        Use this objective
      </button>
    </form>
  );
}
