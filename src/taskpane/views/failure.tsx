import type { VNode } from "preact";
import type { Warning } from "../../grid/fix";
import { overlap } from "../../grid/areas";
import type { Failed } from "../../sentences/description";
import { FAILURE_TITLES } from "../../sentences/explanation";
import { fillingOf } from "../../templates/model-sheet";
import type { ModelFormula } from "../find-subject";
import type { ModelInput } from "../formula/read-input";
import { FillIn } from "./fill-in";
import { Fixes } from "./fixes";
import { Icon } from "./parts";
import { Places, withoutSheet } from "./places";
import { ReadingSection } from "./reading";
import { Warnings } from "./warnings";

interface Props extends Failed {
  readonly formula: ModelFormula;
  readonly input: ModelInput | null;
}

export function FailureView({ formula, input, failure, table }: Props): VNode {
  const range = input?.area ?? null;
  // A doubt about the cells at fault is the likeliest cause.
  const isNear = ({ areas }: Warning): number =>
    Number(areas.some((own) => failure.areas.some((area) => overlap(own, area))));
  const warnings = [...(table?.layout.warnings ?? [])].sort((a, b) => isNear(b) - isNear(a));
  return (
    <>
      <div class="page failure">
        <div role="alert" class="stack">
          <h2>
            <Icon name="warning" />
            {FAILURE_TITLES[failure.kind]}
          </h2>
          <p>{withoutSheet(failure.problem, range)}</p>
        </div>
        {input && <Warnings formula={formula} input={input} warnings={warnings} />}
        <div class="card">
          <h3>What to do</h3>
          <p>{withoutSheet(failure.fix, range)}</p>
          {input && <Fixes formula={formula} input={input} fixes={failure.fixes} />}
          <Places range={range} areas={failure.areas} />
        </div>
      </div>
      {input && fillingOf(input.grid) === "begun" && <FillIn grid={input.grid} />}
      {table && <ReadingSection table={table} range={range} />}
    </>
  );
}
