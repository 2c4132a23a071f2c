import type { VNode } from "preact";
import type { SetUp } from "../../../formula/import/set-up";

interface Props {
  readonly quantities: readonly string[];
  readonly setUp: SetUp;
  /** Those that the table has, with null where they differ by item. */
  readonly typed: ReadonlyMap<string, number | null>;
  readonly onChange: (spreads: SetUp["spreads"]) => void;
}

/** 0.07 is 7, not 7.000000000000001. */
export const asPercent = (share: number): string =>
  share ? `${Number((100 * share).toPrecision(12))}` : "";

export function Spreads({ quantities, setUp, typed, onChange }: Props): VNode {
  const { spreads } = setUp;
  return (
    <fieldset>
      <legend>Spreads</legend>
      <p class="hint">Or let each figure of a total vary by itself.</p>
      {quantities.map((name) => (
        <label class="spread-field" key={name}>
          <span>{name}</span>
          ±
          <input
            type="number"
            aria-label={`Spread of ${name}, in percent`}
            min={0}
            step="any"
            placeholder={
              typed.get(name) === null && !Object.hasOwn(spreads, name) ? "by item" : "0"
            }
            // Left to itself while it is typed in, or "0." would be written back as "".
            defaultValue={asPercent(
              Object.hasOwn(spreads, name) ? spreads[name] : (typed.get(name) ?? 0),
            )}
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
