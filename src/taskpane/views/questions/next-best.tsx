import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Alternatives } from "../../../analyses/alternatives";
import type { Solved } from "../../../sentences/description";
import { scoreMeaning } from "../../../sentences/result";
import { isNear, planDifference } from "../../../sentences/plan-difference";
import { formatScoreChange } from "../../../sentences/prices";
import { usePane, type Answer } from "../context";
import { formatRatioSpan } from "../ratio-words";
import { useWork } from "../use-work";
import { Working } from "../working";

const AT_A_TIME = 5;
const MOST_PLANS = 20;

function Runners({ ranking, solved }: { ranking: Alternatives; solved: Solved }): VNode {
  const { locale } = usePane();
  const { table } = solved;
  const [best, ...others] = ranking.plans;
  return (
    <>
      <ol class="steps" start={2}>
        {others.map(({ plan, ratio, score }) => {
          const difference = planDifference(table.statement.variables, best.plan, plan, locale);
          const loss = formatScoreChange(table, Math.abs(best.score - score), locale);
          return (
            <li>
              <p>
                {difference.replace(
                  /^(add|drop) /,
                  (verb) => verb[0].toUpperCase() + verb.slice(1),
                )}
              </p>
              <p class="hint">
                <b>{isNear(score, best.score) ? "Ties with the best" : `Costs ${loss} of score`}</b>
                . Gives {formatRatioSpan(table, ratio, locale)}.
              </p>
            </li>
          );
        })}
      </ol>
      {others.length > 0 && (
        <p class="hint">
          The score is {scoreMeaning(table.statement.goal, solved.caution, locale)}.
        </p>
      )}
    </>
  );
}

export function NextBest({ answer }: { answer: Answer }): VNode {
  const { runner } = usePane();
  const [count, setCount] = useState(AT_A_TIME);
  const key = useMemo(() => ({ answer, count }), [answer, count]);
  const work = useWork(key, (_, options) => {
    const { grid, goal, caution, address } = answer.input;
    return runner.run(
      { name: "alternatives:data", args: [grid, count, goal, caution], address },
      options,
    );
  });
  return (
    <Working work={work} doing="Ranking the plans">
      {(ranking, asked) => {
        const { plans, cutShort } = ranking;
        const isAll = plans.length < asked.count && !cutShort;
        return (
          <>
            {plans.length > 1 && <p>The runners-up, by how each differs from the best plan:</p>}
            {plans.length > 1 && <Runners ranking={ranking} solved={asked.answer.solved} />}
            {isAll && <p>No other choice meets the limits.</p>}
            {cutShort && <p>There may be more. {cutShort.problem}</p>}
            {plans.length === asked.count && count < MOST_PLANS && (
              <button class="link" onClick={() => setCount(count + AT_A_TIME)}>
                Look for {AT_A_TIME} more
              </button>
            )}
          </>
        );
      }}
    </Working>
  );
}
