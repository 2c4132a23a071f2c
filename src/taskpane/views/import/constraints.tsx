import type { VNode } from "preact";
import {
  type SetUp,
  type SetUpConstraint as Constraint,
  takesRightSide,
} from "../../../formula/import/set-up";
import { Icon } from "../parts";
import { CellInput, UseSelection, type CellField } from "./cell-fields";

const COMPARISONS = { "<=": "≤", "=": "=", ">=": "≥" };
const KINDS = { int: "are whole numbers", bin: "are 0 or 1", dif: "are all different" };

export const EMPTY_CONSTRAINT: Constraint = { left: "", relation: "<=", right: "" };

interface LineProps {
  readonly number: number;
  readonly constraint: Constraint;
  /** Null removes it. */
  readonly onChange: (constraint: Constraint | null) => void;
}

function Line({ number, constraint, onChange }: LineProps): VNode {
  const { relation } = constraint;
  const side = (name: "left" | "right", label: string, example: string): CellField => ({
    label: `${label} of constraint ${number}`,
    value: constraint[name],
    example,
    onChange: (value) => onChange({ ...constraint, [name]: value }),
  });
  const [left, right] = [side("left", "Cells", "Cells"), side("right", "Limit", "Limit")];
  const isComparison = takesRightSide(relation);
  // "All different" cannot be imported, and is listed only to show what Solver had.
  const choices = Object.entries({ ...COMPARISONS, ...KINDS }).filter(
    ([key]) => key !== "dif" || key === relation,
  );
  return (
    <li class={isComparison ? "constraint" : "constraint kind"}>
      <CellInput {...left} />
      <select
        aria-label={`Relation of constraint ${number}`}
        value={relation}
        onChange={({ currentTarget }) =>
          onChange({ ...constraint, relation: currentTarget.value as Constraint["relation"] })
        }
      >
        {choices.map(([key, label]) => (
          <option value={key}>{label}</option>
        ))}
      </select>
      {isComparison && <CellInput {...right} />}
      <button
        type="button"
        class="quiet square"
        aria-label={`Remove constraint ${number}`}
        title="Remove"
        onClick={() => onChange(null)}
      >
        <Icon name="close" />
      </button>
      <UseSelection fields={isComparison ? [left, right] : [left]} />
    </li>
  );
}

interface Props {
  readonly constraints: SetUp["constraints"];
  readonly onChange: (constraints: Constraint[]) => void;
}

export function Constraints({ constraints, onChange }: Props): VNode {
  const replace = (index: number, changed: Constraint | null): void =>
    onChange(constraints.flatMap((each, at) => (at === index ? (changed ?? []) : each)));
  return (
    <fieldset>
      <legend>Constraints</legend>
      <ul class="constraints">
        {constraints.map((constraint, index) => (
          <Line
            number={index + 1}
            constraint={constraint}
            onChange={(changed) => replace(index, changed)}
          />
        ))}
      </ul>
      <button
        type="button"
        class="link"
        onClick={() => onChange([...constraints, EMPTY_CONSTRAINT])}
      >
        Add a constraint
      </button>
    </fieldset>
  );
}
