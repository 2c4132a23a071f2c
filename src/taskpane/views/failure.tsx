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
import { Choice, Icon } from "./parts";
import { Places, withoutSheet } from "./places";
import { useTableReview } from "./table/table-screen";
import { Warnings } from "./warnings";

interface Props extends Failed {
  readonly formula: ModelFormula;
  readonly input: ModelInput | null;
  readonly openRoles?: () => void;
}

/** A refusal names one fault. The screen of roles has them all. */
function ToRoles({ input, onClick }: { input: ModelInput; onClick: () => void }): VNode {
  const { outcome } = useTableReview(input);
  const others = outcome?.state === "done" ? outcome.value.findings.length - 1 : 0;
  return (
    <ul class="choices">
      <Choice
        title="Your table, as read"
        hint={
          others > 0
            ? `All ${others + 1} findings, and each line's role`
            : "Set the role of each row and column"
        }
        onClick={onClick}
      />
    </ul>
  );
}

export function FailureView({ formula, input, failure, table, openRoles }: Props): VNode {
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
        {input && openRoles && <ToRoles input={input} onClick={openRoles} />}
      </div>
      {input && fillingOf(input.grid) === "begun" && <FillIn grid={input.grid} />}
    </>
  );
}
