import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { freeSheetName } from "../../files/sheet-names";
import { FORMULA_EXAMPLE, formulaExampleSheet } from "../../formula/import/example";
import { emptySetUp } from "../../formula/import/set-up";
import { formatAddress } from "../../grid/address";
import {
  exampleSheet,
  FURTHER_EXAMPLES,
  PAPER_EXAMPLES,
  REALISTIC_EXAMPLES,
  type Example,
} from "../../templates/examples";
import { newModelSheet, OBJECTIVE_CHOICES } from "../../templates/model-sheet";
import type { SheetContent } from "../../grid/sheet-content";
import { firstCell } from "../../grid/areas";
import type { StartSubject } from "../find-subject";
import { addSheet, solveTable } from "../solve-table";
import { usePane } from "./context";
import { SolverCard } from "./import/solver-card";
import { Choice, usePage } from "./parts";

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

/** A sheet of formulas with a Solver set-up, which Start then finds like any other. */
function FormulaExample(): VNode {
  const { workbook } = usePane();
  const change = useChange();
  const { name, summary } = FORMULA_EXAMPLE;
  const add = async (): Promise<void> =>
    workbook.addSheet(formulaExampleSheet(freeSheetName(name, await workbook.sheetNames())));
  return <Choice title={name} hint={summary} onClick={() => change(add)} />;
}

interface ExamplesProps {
  readonly title: string;
  readonly examples: readonly Example[];
  readonly children?: ComponentChildren;
}

function Examples({ title, examples, children }: ExamplesProps): VNode {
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
        {children}
      </ul>
    </section>
  );
}

function NewModel({ isPrimary }: { isPrimary: boolean }): VNode {
  const add = useAddSheet();
  const [counts, setCounts] = useState({ variables: "3", constraints: "2" });
  const [objective, setObjective] = useState(OBJECTIVE_CHOICES[0]);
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
        add(newModelSheet(Number(counts.variables), Number(counts.constraints), objective.key));
      }}
    >
      <h3>Start your own</h3>
      <label class="objective">
        Objective
        <select
          onChange={(event) => setObjective(OBJECTIVE_CHOICES[event.currentTarget.selectedIndex])}
        >
          {OBJECTIVE_CHOICES.map((choice) => (
            <option selected={choice === objective}>
              {choice.label}: {choice.formula}
            </option>
          ))}
        </select>
      </label>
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

export function Start({ subject }: { subject: StartSubject }): VNode {
  const { sheet, table, formulas, solver, imports } = subject;
  const { workbook, openImport } = usePane();
  const change = useChange();
  return (
    <div class="page start">
      <div>
        <h2>Find the plan with the best ratio</h2>
        <p class="lead">
          Give each figure as a low and a high. Get the best plan for, say, profit over cost.
        </p>
      </div>
      <SolverCard solver={solver} imports={imports} />
      {table && (
        <div class="card">
          <button
            class={solver ? "" : "primary"}
            onClick={() => change(() => solveTable(workbook, table))}
          >
            Solve this table
          </button>
          <p class="hint">
            Takes {formatAddress({ ...table, sheet: null })} as the model and puts the result in
            empty cells. For other cells, select them first.
          </p>
          {table.nearPart && (
            <>
              <p class="hint">That includes the figures beyond an empty row or column.</p>
              <button
                class="link"
                onClick={() => change(() => solveTable(workbook, table.nearPart!))}
              >
                Solve only {formatAddress({ ...table.nearPart, sheet: null })}
              </button>
            </>
          )}
        </div>
      )}
      {formulas.length > 0 && <Formulas formulas={formulas} />}
      <NewModel isPrimary={!table && !solver} />
      <ul class="choices">
        <Choice
          title="Use my own formulas"
          hint="Import a model that you have already built"
          onClick={() => openImport(emptySetUp(sheet))}
        />
      </ul>
      <Examples title="Try an example" examples={REALISTIC_EXAMPLES}>
        <FormulaExample />
      </Examples>
      <Examples title="With rules or shared inputs" examples={FURTHER_EXAMPLES} />
      <Examples title="From the paper" examples={PAPER_EXAMPLES} />
      <a href={new URL("help-start.html", workbook.playgroundUrl).href} target="_blank">
        Help
      </a>
    </div>
  );
}
