/** Boxes for addresses. The one last clicked offers to take the cells selected on the sheet. */
import { createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";

export interface Picker {
  /** The label of the box last clicked. */
  readonly field: string | null;
  readonly setField: (label: string) => void;
  /** The selection's address, as the form would have it. */
  readonly address: string | null;
}

export const PickerContext = createContext<Picker | null>(null);

export interface CellField {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly example?: string;
  /** It takes several areas, so the selection is added to those that it has. */
  readonly isList?: boolean;
}

export function CellInput({ label, value, onChange, example }: CellField): VNode {
  const { setField } = useContext(PickerContext)!;
  return (
    <input
      aria-label={label}
      value={value}
      placeholder={example}
      autocomplete="off"
      spellcheck={false}
      onFocus={() => setField(label)}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

/** The offer, if the box last clicked is one of these. */
export function UseSelection({ fields }: { fields: readonly CellField[] }): VNode | null {
  const { field: label, address } = useContext(PickerContext)!;
  const field = fields.find((each) => each.label === label);
  if (!field || !address) return null;
  const kept = field.isList ? field.value.split(",").filter((part) => part.trim() !== "") : [];
  const isThere = field.value.split(",").some((part) => part.trim() === address);
  const value = isThere ? field.value : [...kept.map((part) => part.trim()), address].join(", ");
  return (
    <button type="button" class="link use-selection" onClick={() => field.onChange(value)}>
      {kept.length > 0 ? "Add" : "Use"} the selection, {address}
    </button>
  );
}

export function LabelledCells(field: CellField): VNode {
  return (
    <div class="field">
      <label>
        {field.label}
        <CellInput {...field} />
      </label>
      <UseSelection fields={[field]} />
    </div>
  );
}
