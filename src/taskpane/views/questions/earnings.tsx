/** What the answer earns and gives up, and how it compares with the user's own plans. */
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import {
  comparisonText,
  EARNED_DIGITS,
  earnedBy,
  isSamePlan,
  plansOf,
} from "../../../analyses/comparison";
import type { PlanTotals } from "../../../analyses/totals";
import { formatSpan } from "../../../grid/format";
import type { Solved } from "../../../sentences/description";
import { formatRatio, objectiveLabel, typeset } from "../../../sentences/objective";
import { planDifference } from "../../../sentences/plan-difference";
import { scoreAsShown, scoreMeaning } from "../../../sentences/result";
import { sizeSentences } from "../../../sentences/size";
import { addToTable } from "../../add-to-table";
import { useEdit } from "../edits";
import type { ModelSubject } from "../../find-subject";
import { usePane, type Answer } from "../context";
import { Notice, usePage } from "../parts";
import { formatRatioSpan } from "../ratio-words";

const FIRST_COMPARED = 2;

export function Earnings({ solved }: { solved: Solved }): VNode | null {
  const { locale } = usePane();
  const { table, solution, caution } = solved;
  const totals = useMemo(() => earnedBy(table.statement, plansOf(solved)[0]), [solved]);
  const hasScore = solution.ratio.low !== solution.ratio.high;
  if (totals.length === 0 && !hasScore) return null;
  return (
    <dl class="earnings">
      {totals.map((total) => (
        <div class="spread">
          <dt>{total.name}</dt>
          <dd class="figure">{formatSpan(total, locale, EARNED_DIGITS)}</dd>
        </div>
      ))}
      {hasScore && (
        <div class="spread">
          <dt>
            Score <span class="hint">{scoreMeaning(table.statement.goal, caution, locale)}</span>
          </dt>
          <dd class="figure">{scoreAsShown(solved, locale)}</dd>
        </div>
      )}
    </dl>
  );
}

export function SizeWarning({ solved }: { solved: Solved }): VNode | null {
  const sentences = sizeSentences(solved, usePane().locale);
  if (sentences.length === 0) return null;
  return (
    <Notice tone="warning">
      <p>{sentences.join(" ")}</p>
      {solved.biggest !== "unlimited" && (
        <p>
          To choose a size, open <b>What else could I do?</b> and <b>Bigger</b>.
        </p>
      )}
    </Notice>
  );
}

function Comparison({ solved, pair }: { solved: Solved; pair: readonly PlanTotals[] }): VNode {
  const { locale } = usePane();
  const { table } = solved;
  const [best, own] = pair;
  const earned = pair.map((each) => earnedBy(table.statement, each));
  const rows = [
    [
      typeset(objectiveLabel(table)),
      ...pair.map(({ ratio }) => (ratio ? formatRatioSpan(table, ratio, locale) : "None")),
    ],
    ...earned[0].map(({ name }, k) => [
      name,
      ...earned.map((totals) => formatSpan(totals[k], locale, EARNED_DIGITS)),
    ]),
    [
      "Score",
      ...pair.map(({ score }) => (score === null ? "None" : formatRatio(table, score, locale, 4))),
    ],
  ];
  const change = planDifference(table.statement.variables, own.plan, best.plan, locale);
  return (
    <div class="card comparison">
      <p>{comparisonText(solved, own, locale)}</p>
      {change && (
        <>
          <table>
            <thead>
              <tr>
                <td />
                {pair.map(({ name }) => (
                  <th scope="col">{name}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(([name, ...figures]) => (
                <tr>
                  <th scope="row">{name}</th>
                  {figures.map((text) => (
                    <td>{text}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          <p class="hint">To reach the best: {change}.</p>
        </>
      )}
    </div>
  );
}

export function Plans({ subject, answer }: { subject: ModelSubject; answer: Answer }): VNode {
  const { runner } = usePane();
  const { solved, input } = answer;
  const edit = useEdit(subject, input);
  const [best, ...own] = useMemo(() => plansOf(solved), [solved]);
  const [shown, more] = usePage(own, FIRST_COMPARED);
  const keep = (): void =>
    edit(async () => {
      let number = 1;
      while (own.some(({ name }) => name === `Scenario ${number}`)) number++;
      const label = `Plan: Scenario ${number}`;
      const added = await addToTable(runner, input, { kind: "plan", label, amounts: best.plan });
      return { done: `Kept as “${label}”.`, ...added };
    });
  return (
    <>
      {shown.map((each) => (
        <Comparison solved={solved} pair={[best, each]} />
      ))}
      {more}
      {input.area && !own.some(({ plan }) => isSamePlan(plan, best.plan)) && (
        <button
          class="link"
          title="Adds it to the table, to compare with after an edit"
          onClick={keep}
        >
          Keep this plan
        </button>
      )}
    </>
  );
}
