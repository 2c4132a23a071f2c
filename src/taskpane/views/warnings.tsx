import type { VNode } from "preact";
import type { Finding } from "../../table/findings";
import type { ModelFormula } from "../find-subject";
import type { ModelInput } from "../formula/read-input";
import { Fixes } from "./fixes";
import { Notice, usePage } from "./parts";
import { Places, withoutSheet } from "./places";

const MOST_FOLDED = 20;

interface Props {
  readonly formula: ModelFormula;
  readonly input: ModelInput;
  readonly warnings: readonly Finding[];
  /** Lists them all, each by its first sentence, and opens one on a click. */
  readonly isFolded?: boolean;
}

/** What the reader refused or assumed. It cannot be dismissed: only a table that says what it means is quiet. */
export function Warnings({ formula, input, warnings, isFolded = false }: Props): VNode | null {
  const [shown, more] = usePage(warnings, isFolded ? MOST_FOLDED : 1);
  if (warnings.length === 0) return null;
  const refusals = warnings.filter(({ severity }) => severity === "refusal").length;
  const checks = warnings.length - refusals;
  const title =
    refusals > 0
      ? `${refusals} to correct${checks > 0 ? `, ${checks} to check` : ""}`
      : checks === 1
        ? "Check this"
        : `Check these ${checks} things`;
  return (
    <Notice tone={refusals > 0 ? "error" : "warning"}>
      <h3>{title}</h3>
      <ul class="rows warnings">
        {shown.map(({ text, assumed, areas, fixes }) => {
          const cure = (words: string): VNode => (
            <div class="cure">
              <p>{withoutSheet(words, input.area)}</p>
              <Fixes formula={formula} input={input} fixes={fixes} />
              <Places range={input.area} areas={areas} />
            </div>
          );
          return (
            <li key={text}>
              {isFolded && warnings.length > 1 ? (
                <details>
                  <summary>{withoutSheet(assumed, input.area)}</summary>
                  {cure(text.replace(assumed, ""))}
                </details>
              ) : (
                cure(text)
              )}
            </li>
          );
        })}
      </ul>
      {more}
    </Notice>
  );
}
