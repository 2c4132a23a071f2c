import type { VNode } from "preact";
import type { SetUp } from "../../../formula/import/set-up";
import { usePane } from "../context";
import { asTyped, readSpread } from "../typed-number";

interface Props {
  readonly quantities: readonly string[];
  readonly setUp: SetUp;
  /** Those that the table has, with null where they differ by item. */
  readonly typed: ReadonlyMap<string, number | null>;
  readonly onChange: (spreads: SetUp["spreads"]) => void;
}

export function Spreads({ quantities, setUp, typed, onChange }: Props): VNode {
  const { locale } = usePane();
  const { spreads } = setUp;
  function textOf(name: string): string {
    const share = Object.hasOwn(spreads, name) ? spreads[name] : typed.get(name);
    return share ? asTyped(100 * share, locale) : "";
  }
  return (
    <fieldset>
      <legend>Spreads</legend>
      <p class="hint">Or let each figure of a total vary by itself.</p>
      {quantities.map((name) => (
        <label class="spread-field" key={name}>
          <span>{name}</span>
          ±
          <input
            inputMode="decimal"
            aria-label={`Spread of ${name}, in percent`}
            placeholder={
              typed.get(name) === null && !Object.hasOwn(spreads, name) ? "by item" : "0"
            }
            // Left to itself while it is typed in, or "0." would be written back as "".
            defaultValue={textOf(name)}
            onInput={({ currentTarget }) =>
              onChange({ ...spreads, [name]: readSpread(currentTarget.value, locale) })
            }
          />
          %
        </label>
      ))}
    </fieldset>
  );
}
