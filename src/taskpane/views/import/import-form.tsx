/** The form behind Import. It stays up while the user moves about the workbook to pick cells. */
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Import } from "../../../formula/import/import-model";
import type { SetUp } from "../../../formula/import/set-up";
import { TraceFailure } from "../../../formula/trace/refusals";
import { Failure } from "../../../grid/failure";
import { formatAddress } from "../../../grid/address";
import { firstCell } from "../../../grid/areas";
import { formatCount } from "../../../grid/format";
import { typeset } from "../../../sentences/objective";
import { reasonOf } from "../../../worker/messages";
import { prepareImport } from "../../formula/imports";
import { remembering } from "../../remembering";
import type { Tracked } from "../../tracker";
import { usePane } from "../context";
import { Icon, Notice } from "../parts";
import { useWork } from "../use-work";
import {
  CellInput,
  LabelledCells,
  PickerContext,
  UseSelection,
  type CellField,
} from "./cell-fields";
import { Constraints, EMPTY_CONSTRAINT } from "./constraints";
import { ImportNotes } from "./imported-model";
import { pause } from "./pause";
import { Spreads } from "./spreads";

const GOALS: Record<SetUp["goal"], string> = {
  max: "Maximize",
  min: "Minimize",
  value: "Reach a value",
};

interface FieldsProps {
  readonly setUp: SetUp;
  readonly change: (part: Partial<SetUp>) => void;
}

function Goal({ setUp, change }: FieldsProps): VNode {
  const objective: CellField = {
    label: "Objective cell",
    value: setUp.objective,
    onChange: (objective) => change({ objective }),
  };
  return (
    <div class="goal">
      <label>
        Goal
        <select
          value={setUp.goal}
          onChange={(event) => change({ goal: event.currentTarget.value as SetUp["goal"] })}
        >
          {Object.entries(GOALS).map(([key, label]) => (
            <option value={key}>{label}</option>
          ))}
        </select>
      </label>
      <label>
        {objective.label}
        <CellInput {...objective} />
      </label>
      <UseSelection fields={[objective]} />
      {setUp.goal === "value" && (
        <label>
          Value
          <input
            required
            value={setUp.target}
            onInput={(event) => change({ target: event.currentTarget.value })}
          />
        </label>
      )}
    </div>
  );
}

function Option(props: { label: string; isOn: boolean; set: (isOn: boolean) => void }): VNode {
  return (
    <label class="option">
      <input
        type="checkbox"
        checked={props.isOn}
        onChange={(event) => props.set(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

function Fields({ setUp, change }: FieldsProps): VNode {
  const [hadIgnoredIntegers] = useState(setUp.ignoreIntegers);
  return (
    <>
      <Goal setUp={setUp} change={change} />
      <LabelledCells
        label="Divide by"
        example="Optional"
        hint="A second cell, such as the cost, makes it a ratio."
        value={setUp.per}
        onChange={(per) => change({ per })}
      />
      <LabelledCells
        label="Changing cells"
        example="The amounts that you decide"
        isList
        value={setUp.changing}
        onChange={(changing) => change({ changing })}
      />
      <Option
        label="Changing cells are at least 0"
        isOn={setUp.nonNegative}
        set={(nonNegative) => change({ nonNegative })}
      />
      <Constraints
        constraints={setUp.constraints}
        onChange={(constraints) => change({ constraints })}
      />
      {hadIgnoredIntegers && (
        <Option
          label="Ignore whole-number constraints"
          isOn={setUp.ignoreIntegers}
          set={(ignoreIntegers) => change({ ignoreIntegers })}
        />
      )}
    </>
  );
}

function Refusal({ error }: { error: unknown }): VNode {
  const { workbook, act } = usePane();
  const cell = error instanceof TraceFailure && error.cell && firstCell(error.cell);
  return (
    <Notice tone="error">
      <p>{error instanceof Failure ? error.problem : reasonOf(error)}</p>
      {error instanceof Failure && <p>{error.fix}</p>}
      {cell && (
        <button type="button" class="link" onClick={() => act(() => workbook.select(cell))}>
          Select {formatAddress(cell)}
        </button>
      )}
    </Notice>
  );
}

function Preview({ found }: { found: Import }): VNode {
  const { locale } = usePane();
  const variables = formatCount(found.variables.length, "variable", locale);
  const limits = formatCount(found.constraints, "limit", locale);
  return (
    <p role="status">
      <b>{typeset(found.objective)}</b>, with {variables} and {limits}.
    </p>
  );
}

interface Props extends Pick<Tracked, "contents" | "selected"> {
  readonly initial: SetUp;
  readonly onClose: () => void;
}

export function ImportForm({ initial, contents, selected, onClose }: Props): VNode {
  const { workbook, tracker, act } = usePane();
  const [setUp, setSetUp] = useState<SetUp>(() =>
    initial.constraints.length > 0 ? initial : { ...initial, constraints: [EMPTY_CONSTRAINT] },
  );
  const [field, setField] = useState<string | null>(null);
  const [isAsked, setAsked] = useState(initial.changing !== "");
  const change = (part: Partial<SetUp>): void => setSetUp((now) => ({ ...now, ...part }));

  // A form that is still being filled in is not yet at fault.
  const isDue = isAsked || (setUp.objective !== "" && setUp.changing !== "");
  const key = useMemo(() => ({ setUp, contents, isDue }), [setUp, contents, isDue]);
  const { outcome, isRunning } = useWork(key, async (_, { signal }) => {
    if (!isDue) return null;
    await pause(signal);
    return prepareImport(contents, setUp);
  });
  const found = outcome?.state === "done" ? outcome.value : null;
  const quantities = useRef<readonly string[]>([]);
  if (found) quantities.current = found.quantities;

  async function importNow(): Promise<void> {
    setAsked(true);
    try {
      const { content } = await prepareImport(remembering(workbook), setUp);
      await workbook.addSheet(content);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // The form shows it, with its cell.
      return tracker.reread();
    }
    tracker.pin(false);
    await tracker.showSelection();
    onClose();
  }

  const address =
    selected &&
    formatAddress({ ...selected, sheet: selected.sheet === setUp.sheet ? null : selected.sheet });
  return (
    <form
      class="import-form"
      onSubmit={(event) => {
        event.preventDefault();
        act(importNow);
      }}
    >
      <div class="top-bar">
        <button type="button" class="quiet" onClick={onClose}>
          <Icon name="back" />
          Back
        </button>
      </div>
      <div class="page">
        <div>
          <h2>Import from {setUp.sheet}</h2>
          <p class="hint">This adds a sheet that follows your cells, and changes none of them.</p>
        </div>
        <PickerContext.Provider value={{ field, setField, address }}>
          <Fields setUp={setUp} change={change} />
        </PickerContext.Provider>
        {quantities.current.length > 0 && (
          <Spreads
            quantities={quantities.current}
            setUp={setUp}
            onChange={(spreads) => change({ spreads })}
          />
        )}
        {found && <ImportNotes notes={found.notes} />}
      </div>
      <div class="import-bar">
        <div class="outcome" aria-busy={isRunning}>
          {found && <Preview found={found} />}
          {outcome?.state === "failed" && <Refusal error={outcome.error} />}
        </div>
        <button class="primary">Import</button>
      </div>
    </form>
  );
}
