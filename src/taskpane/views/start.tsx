import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatAddress } from "../../sheet/grid/address";
import {
  exampleSheet,
  PAPER_EXAMPLES,
  REALISTIC_EXAMPLES,
  type Example,
} from "../../sheet/templates/examples";
import { newModelSheet } from "../../sheet/templates/model-sheet";
import type { SheetContent } from "../../sheet/templates/sheet-content";
import { firstCell } from "../../sheet/grid/areas";
import type { StartSubject } from "../find-subject";
import { addSheet, solveTable } from "../solve-table";
import { usePane } from "./context";
import { Icon, usePage } from "./parts";

const MOST_IN_A_NEW_MODEL = 500;

/** Changes the workbook, then shows whatever that leaves selected. */
function useChange(): (change: () => Promise<unknown>) => void {
  const { act, tracker } = usePane();
  return (change) => act(() => change().then(() => tracker.showSelection()));
}

function useAddSheet(): (content: SheetContent) => void {
  const { workbook } = usePane();
  const change = useChange();
  return (content) => change(() => addSheet(workbook, content));
}

function Choice(props: { title: string; hint: string; onClick: () => void }): VNode {
  return (
    <li>
      <button onClick={props.onClick}>
        <span>
          {props.title}
          <span class="hint">{props.hint}</span>
        </span>
        <Icon name="chevron" />
      </button>
    </li>
  );
}

function Examples({ title, examples }: { title: string; examples: readonly Example[] }): VNode {
  const add = useAddSheet();
  return (
    <section>
      <h3>{title}</h3>
      <ul class="choices">
        {examples.map((example) => (
          <Choice
            title={example.name}
            hint={example.summary}
            onClick={() => add(exampleSheet(example))}
          />
        ))}
      </ul>
    </section>
  );
}

function NewModel({ isPrimary }: { isPrimary: boolean }): VNode {
  const add = useAddSheet();
  const [counts, setCounts] = useState({ variables: "3", constraints: "2" });
  const field = (name: keyof typeof counts, label: string, hint: string, least: number): VNode => (
    <label>
      {label}
      <input
        type="number"
        required
        min={least}
        max={MOST_IN_A_NEW_MODEL}
        value={counts[name]}
        onInput={(event) => setCounts({ ...counts, [name]: event.currentTarget.value })}
      />
      <span class="hint">{hint}</span>
    </label>
  );
  return (
    <form
      class="new-model"
      onSubmit={(event) => {
        event.preventDefault();
        add(newModelSheet(Number(counts.variables), Number(counts.constraints)));
      }}
    >
      <h3>Start your own</h3>
      {field("variables", "Variables", "What you decide", 1)}
      {field("constraints", "Constraints", "What limits you", 0)}
      <button class={isPrimary ? "primary" : ""}>New model</button>
    </form>
  );
}

function Formulas({ formulas }: Pick<StartSubject, "formulas">): VNode {
  const { workbook } = usePane();
  const change = useChange();
  const [shown, more] = usePage(formulas, 2);
  return (
    <section>
      <h3>On this sheet</h3>
      <ul class="choices">
        {shown.map(({ at, call }) => (
          <Choice
            title={`Show the result in ${formatAddress({ ...firstCell(at), sheet: null })}`}
            hint={`${call.name}(${call.args.map(({ text }) => text).join(", ")})`}
            onClick={() => change(() => workbook.select(firstCell(at)))}
          />
        ))}
      </ul>
      {more}
    </section>
  );
}

export function Start({ subject: { table, formulas } }: { subject: StartSubject }): VNode {
  const { workbook } = usePane();
  const change = useChange();
  return (
    <div class="page start">
      <div>
        <h2>Find the plan with the best ratio</h2>
        <p class="lead">
          Give each figure as a low and a high. Get the best plan for, say, profit over cost.
        </p>
      </div>
      {table && (
        <div class="card">
          <button class="primary" onClick={() => change(() => solveTable(workbook, table))}>
            Solve this table
          </button>
          <p class="hint">
            Takes {formatAddress({ ...table, sheet: null })} as the model and puts the result in
            empty cells. For other cells, select them first.
          </p>
        </div>
      )}
      {formulas.length > 0 && <Formulas formulas={formulas} />}
      <NewModel isPrimary={!table} />
      <Examples title="Try an example" examples={REALISTIC_EXAMPLES} />
      <Examples title="From the paper" examples={PAPER_EXAMPLES} />
      <a href={new URL("help-pane.html", workbook.playgroundUrl).href} target="_blank">
        Help
      </a>
    </div>
  );
}
