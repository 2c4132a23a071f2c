/** The part of the import's form that Solver's own dialog has. */
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { SetUp } from "../../../formula/import/set-up";
import { usePane } from "../context";
import { CellInput, LabelledCells, UseSelection, type CellField } from "./cell-fields";
import { Constraints } from "./constraints";
import { summaryOf } from "./solver-card";

const GOALS: Record<SetUp["goal"], string> = {
  max: "Maximize",
  min: "Minimize",
  value: "Reach a value",
};

export interface FieldsProps {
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

/** A set-up that came ready is folded away, to leave the screen to what is uncertain. */
export function Fields({ setUp, change, isWanted }: FieldsProps & { isWanted: boolean }): VNode {
  const [hadIgnoredIntegers] = useState(setUp.ignoreIntegers);
  const { locale } = usePane();
  const wasWanted = useRef(false);
  return (
    <>
      <details open={(wasWanted.current ||= isWanted)}>
        <summary>{setUp.changing ? summaryOf(setUp, locale) : "The model"}</summary>
        <Goal setUp={setUp} change={change} />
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
      </details>
      <LabelledCells
        label="Divide by"
        example="Optional: a cell, such as the cost, for a ratio"
        value={setUp.per}
        onChange={(per) => change({ per })}
      />
    </>
  );
}
