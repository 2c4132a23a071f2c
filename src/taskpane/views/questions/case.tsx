import type { VNode } from "preact";
import type { Solved } from "../../../sentences/description";
import { formatList, formatSpan } from "../../../grid/format";
import { inputSentences } from "../../../sentences/inputs";
import { hasRules } from "../../../statement/rules";
import { stepSentences } from "../../../sentences/objective";
import { numeratorOf, signSentences, TOTAL_DIGITS } from "../../../sentences/sign-case";
import type { Interval } from "../../../solver/model/interval";
import type { IntervalRatio, SignCase } from "../../../solver/model/model";
import { IntervalBar } from "../../charts/interval-bar";
import { usePane, type Answer } from "../context";
import { Conversion } from "./conversion";
import { useWork } from "../use-work";
import { Working } from "../working";

const NUMERATOR_SIGNS = [
  ["i", "0 or more"],
  ["ii", "Either sign"],
  ["iii", "0 or less"],
] as const;

function Total({ name, total }: { name: string; total: Interval }): VNode {
  const span = formatSpan(total, usePane().locale, TOTAL_DIGITS);
  return (
    <div>
      <p class="spread">
        <b>{name}</b>
        <span class="figure">{span}</span>
      </p>
      <IntervalBar interval={total} label={`${name} on a number line against zero: ${span}`} />
    </div>
  );
}

function SixCases(props: { solved: Solved; ratio: IntervalRatio; occurring: SignCase[] }): VNode {
  const { solved, ratio, occurring } = props;
  const denominator = ratio.denominator?.name ?? "Denominator";
  const cell = (label: SignCase): VNode => {
    const isHere = label === solved.solution.case;
    const isElsewhere = !isHere && occurring.includes(label);
    return (
      <td class={isHere ? "here" : isElsewhere ? "elsewhere" : ""} aria-current={isHere}>
        {label}
        <small>{isHere ? "this plan" : isElsewhere ? "other plans" : ""}</small>
      </td>
    );
  };
  return (
    <table class="cases">
      <caption>The six cases</caption>
      <thead>
        <tr>
          <th scope="col">{ratio.numerator.name}</th>
          <th scope="col">{denominator} positive</th>
          <th scope="col">{denominator} negative</th>
        </tr>
      </thead>
      <tbody>
        {NUMERATOR_SIGNS.map(([row, sign]) => (
          <tr>
            <th scope="row">{sign}</th>
            {cell(`1(${row})`)}
            {cell(`2(${row})`)}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Signs({ answer, ratio }: { answer: Answer; ratio: IntervalRatio }): VNode {
  const { runner, locale } = usePane();
  const { solved } = answer;
  // Otherwise the search for cases would count points that are no plan, or is not made.
  const knowsCases = !solved.pullsBothWays && !hasRules(solved.table.statement);
  const work = useWork(answer, async ({ input: { grid, goal, address } }, options) =>
    knowsCases ? runner.run({ name: "cases:data", args: [grid, goal], address }, options) : [],
  );
  const occurring = !work.isRunning && work.outcome?.state === "done" ? work.outcome.value : [];
  return (
    <>
      <Total name={ratio.numerator.name} total={numeratorOf(solved.solution)} />
      {ratio.denominator && (
        <Total name={ratio.denominator.name} total={solved.solution.denominator} />
      )}
      <SixCases solved={solved} ratio={ratio} occurring={occurring} />
      <Working work={work} doing="Looking for other cases">
        {(cases, { solved: { solution } }) => {
          const others = cases.filter((label) => label !== solution.case);
          return (
            cases.length > 0 && (
              <p class="hint">
                {others.length === 0
                  ? "Every feasible plan is in this case."
                  : `Other feasible plans are in ${formatList(others, locale)}. The search covered them too.`}
              </p>
            )
          );
        }}
      </Working>
    </>
  );
}

export function Case({ answer }: { answer: Answer }): VNode {
  const { locale } = usePane();
  const { solved } = answer;
  const { objective } = solved;
  const step = stepSentences(solved, locale);
  return (
    <>
      {inputSentences(solved, locale).map((sentence) => (
        <p>{sentence}</p>
      ))}
      {step.length > 0 && <p>{step.join(" ")}</p>}
      <p>{signSentences(solved, locale).join(" ")}</p>
      {objective.form === "intervals" && <Signs answer={answer} ratio={objective} />}
      <Conversion solved={solved} />
    </>
  );
}
