import type { VNode } from "preact";
import type { SetUp } from "../../../formula/import/set-up";

interface Props {
  readonly quantities: readonly string[];
  readonly setUp: SetUp;
  readonly onChange: (spreads: SetUp["spreads"]) => void;
}

/** 0.07 is 7, not 7.000000000000001. */
const asPercent = (share: number): string =>
  share ? `${Number((100 * share).toPrecision(12))}` : "";

export function Spreads({ quantities, setUp, onChange }: Props): VNode {
  const { spreads, spread = 0 } = setUp;
  return (
    <fieldset>
      <legend>Spreads</legend>
      <p class="hint">How far could each be out? You can change these later, item by item.</p>
      {quantities.map((name) => (
        <label class="spread-field" key={name}>
          <span>{name}</span>
          ±
          <input
            type="number"
            aria-label={`Spread of ${name}, in percent`}
            min={0}
            step="any"
            placeholder="0"
            // Left to itself while it is typed in, or "0." would be written back as "".
            defaultValue={asPercent(Object.hasOwn(spreads, name) ? spreads[name] : spread)}
            onInput={({ currentTarget }) =>
              onChange({ ...spreads, [name]: Number(currentTarget.value) / 100 })
            }
          />
          %
        </label>
      ))}
    </fieldset>
  );
}
