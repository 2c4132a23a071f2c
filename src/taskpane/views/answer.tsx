import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Solved } from "../../sentences/description";
import { fillingOf } from "../../templates/model-sheet";
import { changeSentences } from "../../sentences/changes";
import { formatNumber } from "../../grid/format";
import { formatRatioEnds, isPercent, objectiveLabel } from "../../sentences/objective";
import {
  formatAmount,
  outcomeSentence,
  planSentence,
  proofSentences,
  scaleSentence,
} from "../../sentences/result";
import { IntervalBar } from "../charts/interval-bar";
import type { ModelSubject } from "../find-subject";
import { CellNotice } from "./cell-notice";
import { usePane, type Answer } from "./context";
import { ImportedPlan } from "./import/imported-model";
import { Icon, Notice, usePage } from "./parts";
import { Earnings, Plans, SizeWarning } from "./questions/earnings";
import { Questions } from "./questions/questions";
import { formatRatioSpan } from "./ratio-words";
import { Share } from "./share";
import { type Screen, Summary } from "./table/summary";
import { Warnings } from "./warnings";

const FIRST_ROWS = 8;

function Range({ solved, before }: { solved: Solved; before: Solved | null }): VNode {
  const { locale } = usePane();
  const { table } = solved;
  const { ratio } = solved.solution;
  const { goal } = table.statement;
  const name = objectiveLabel(table);
  const [low, high] = formatRatioEnds(table, ratio, locale);
  const [left, right] = goal === "max" ? ["Worst case", "Best case"] : ["Best case", "Worst case"];
  // Another objective's interval does not belong on this one's number line.
  const earlier = before && objectiveLabel(before.table) === name ? before.solution.ratio : null;
  const hasMoved = earlier && (earlier.low !== ratio.low || earlier.high !== ratio.high);
  return (
    <div class="card">
      <dl class="ends">
        <div>
          <dt>{low === high ? name : left}</dt>
          <dd>{low}</dd>
        </div>
        {low !== high && (
          <div>
            <dt>{right}</dt>
            <dd>{high}</dd>
          </div>
        )}
      </dl>
      <IntervalBar
        interval={ratio}
        isPercent={isPercent(table)}
        before={hasMoved ? earlier : undefined}
        label={`${name} on a number line: ${formatRatioSpan(table, ratio, locale)}`}
      />
      {hasMoved && (
        <p class="legend">
          <span class="key key-before">Before: {formatRatioSpan(table, earlier, locale)}</span>
        </p>
      )}
    </div>
  );
}

function PlanTable({ solved }: { solved: Solved }): VNode {
  const { locale } = usePane();
  const all = solved.table.statement.variables.map((variable, index) => ({
    ...variable,
    value: solved.solution.plan[index],
  }));
  const used = all.filter(({ value }) => value !== 0);
  const listed = all.length > FIRST_ROWS ? used : all;
  const [rows, more] = usePage(listed, FIRST_ROWS);
  const unlisted = all.length - listed.length;
  const unused = all.every(({ type, value }) => value !== 0 || type === "binary") ? "No" : "0";
  return (
    <div>
      {rows.length > 0 && (
        <table class="plan">
          <caption>The plan</caption>
          <tbody>
            {rows.map(({ name, type, value }) => (
              <tr class={value === 0 ? "unused" : ""}>
                <th scope="row">{name}</th>
                <td>{type === "binary" ? (value ? "Yes" : "No") : formatAmount(value, locale)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="spread">
        {more}
        {unlisted > 0 && used.length > 0 && (
          <p class="hint">
            {unlisted === 1 ? "One other is" : `${formatNumber(unlisted, locale)} others are`}{" "}
            {unused}
          </p>
        )}
      </div>
    </div>
  );
}

interface Props {
  readonly subject: ModelSubject;
  readonly answer: Answer;
  /** What the notices above the answer doubt, for what only the workbook shows. */
  readonly doubts: readonly string[];
  readonly open: (screen: Screen) => void;
}

export function AnswerView({ subject, answer, doubts, open }: Props): VNode {
  const { locale } = usePane();
  const [dismissed, setDismissed] = useState<Answer | null>(null);
  const { solved, input } = answer;
  const before = dismissed === answer ? null : answer.before;
  const scale = scaleSentence(solved);
  const isProven = solved.solution.gap === null;
  const { warnings } = solved.table.layout;
  const isBegun = fillingOf(input.grid) === "begun";
  const isSure = doubts.length === 0 && !isBegun && warnings.length === 0;
  return (
    <>
      <div class="page">
        <Warnings formula={subject} input={input} warnings={warnings} />
        <div class="headline" aria-live="polite" aria-atomic="true">
          <h2>{planSentence(solved, locale)}</h2>{" "}
          <p class="lead">{outcomeSentence(solved, locale)}</p>
        </div>
        <Range solved={solved} before={before} />
        <Earnings solved={solved} />
        {isProven ? (
          <p class="badges">
            <span
              class={isSure ? "badge good" : "badge doubt"}
              title={proofSentences(solved, locale).join(" ")}
            >
              <Icon name={isSure ? "check" : "warning"} />
              {isSure ? "Proven optimal" : "Optimal if the table is as you mean"}
            </span>
            <span class="badge">
              {solved.objective.form === "ends" ? "" : "Case "}
              {solved.solution.case}
            </span>
          </p>
        ) : (
          <Notice tone="warning">
            <p>{proofSentences(solved, locale).at(-1)}</p>
          </Notice>
        )}
        <SizeWarning solved={solved} />
        {subject.input === input && <CellNotice subject={subject} solved={solved} />}
        {isBegun && warnings.length === 0 && (
          <Notice tone="warning">
            <p>Some items have no estimates yet. This answer counts their empty cells as 0.</p>
          </Notice>
        )}
        {before && (
          <Notice tone="info" onClose={() => setDismissed(answer)}>
            <h3>What changed</h3>
            <p>{changeSentences(before, solved, locale).join(" ")}</p>
          </Notice>
        )}
        <PlanTable solved={solved} />
        <Summary table={solved.table} canAdd={input.area !== null} open={open} />
        <Plans subject={subject} answer={answer} />
        <ImportedPlan input={input} answer={answer} />
        {scale && <p class="hint">{scale}</p>}
      </div>
      <Questions subject={subject} answer={answer} />
      <Share answer={answer} doubts={doubts} />
    </>
  );
}
