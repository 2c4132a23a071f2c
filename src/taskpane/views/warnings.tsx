import type { VNode } from "preact";
import type { Warning } from "../../grid/fix";
import type { ModelFormula } from "../find-subject";
import type { ModelInput } from "../formula/read-input";
import { Fixes } from "./fixes";
import { Notice, usePage } from "./parts";
import { Places, withoutSheet } from "./places";

interface Props {
  readonly formula: ModelFormula;
  readonly input: ModelInput;
  readonly warnings: readonly Warning[];
}

/** What the reader assumed. It cannot be dismissed: only a table that says what it means is quiet. */
export function Warnings({ formula, input, warnings }: Props): VNode | null {
  const [shown, more] = usePage(warnings, 1);
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning">
      <h3>{warnings.length === 1 ? "Check this" : `Check these ${warnings.length} things`}</h3>
      <ul class="rows warnings">
        {shown.map(({ text, areas, fixes }) => (
          <li key={text}>
            <p>{withoutSheet(text, input.area)}</p>
            <Fixes formula={formula} input={input} fixes={fixes} />
            <Places range={input.area} areas={areas} />
          </li>
        ))}
      </ul>
      {more}
    </Notice>
  );
}
