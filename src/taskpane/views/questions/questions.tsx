import type { VNode } from "preact";
import type { Solved } from "../../../sentences/description";
import { formatPercent } from "../../../grid/format";
import { stepOf } from "../../../sentences/objective";
import { caseMeaning } from "../../../sentences/sign-case";
import { RegionChart } from "../../charts/region-chart";
import type { ModelSubject } from "../../find-subject";
import { hasInputs } from "../../../statement/inputs";
import { hasRules, switchedItems } from "../../../statement/rules";
import { Bigger } from "./bigger";
import { Case } from "./case";
import { usePane, type Answer } from "../context";
import { Drivers } from "./drivers";
import { Firm } from "./firm";
import { Likely } from "./likely";
import { Limits } from "./limits";
import { NextBest } from "./next-best";
import { Section, type View } from "../section";
import { TradeOff } from "./trade-off";
import { WhatIf } from "./what-if";

const view = (id: string, label: string, content: VNode): View => ({ id, label, content });

function caseHint(solved: Solved, locale: string): string {
  const { objective, solution } = solved;
  // Out of context, the sign of a rewritten numerator would read as the sign of the result.
  const step = stepOf(solved, locale);
  if (step) return `Case ${solution.case}, for ${step.solved}`;
  const meaning = `${solution.case}: ${caseMeaning(solution.case, objective)}`;
  return objective.form === "ends" ? meaning : `Case ${meaning}`;
}

/** What people ask of an answer, a section each. A new view joins one of them as a tab. */
export function Questions({ subject, answer }: { subject: ModelSubject; answer: Answer }): VNode {
  const { locale } = usePane();
  const { solved, input } = answer;
  const { table, objective, solution, caution } = solved;
  const { statement } = table;
  const { variables, limits, rules = [] } = statement;
  const hasEstimates = objective.form === "intervals";
  const isUncertain = solution.ratio.low !== solution.ratio.high;
  const hasLimits =
    limits.length + rules.length > 0 ||
    variables.some(({ type, min, max }) => type !== "binary" && (min !== 0 || max < Infinity));
  const hasChoices =
    variables.some(({ type }) => type !== "continuous") || switchedItems(statement).length > 0;
  const isRatio = objective.form === "intervals" && objective.denominator !== null;
  return (
    <>
      <Section
        id="why"
        title="Why this answer?"
        hint={caseHint(solved, locale)}
        views={[view("case", "The case", <Case answer={answer} />)]}
      />
      <Section
        id="likely"
        title="What is likely?"
        hint="Your chances, and what to pin down first"
        views={[
          hasEstimates &&
            isUncertain &&
            view("likely", "Likely outcome", <Likely answer={answer} />),
          hasEstimates && isUncertain && view("drivers", "Drivers", <Drivers answer={answer} />),
        ]}
      />
      <Section
        id="firm"
        title="How firm is this plan?"
        hint="Which estimates would change it"
        views={[hasEstimates && view("ranges", "Ranges", <Firm answer={answer} />)]}
      />
      <Section
        id="limits"
        title="What holds it back?"
        hint="The limits, and what more would be worth"
        views={[hasLimits && view("limits", "Limits", <Limits answer={answer} />)]}
      />
      <Section
        id="what-if"
        title="What if?"
        hint="See the answer as one number varies"
        views={[
          input.area !== null &&
            view("what-if", "What if", <WhatIf subject={subject} answer={answer} />),
        ]}
      />
      <Section
        id="others"
        title="What else could I do?"
        hint={`Safer${isRatio ? ", bolder or bigger" : " or bolder"}? Caution is ${formatPercent(caution, locale)}`}
        views={[
          view("trade-off", "Trade-off", <TradeOff subject={subject} answer={answer} />),
          isRatio && view("bigger", "Bigger", <Bigger subject={subject} answer={answer} />),
          hasChoices && view("next-best", "Next best", <NextBest answer={answer} />),
          variables.length === 2 &&
            !hasRules(statement) &&
            !hasInputs(statement) &&
            view("region", "Every plan", <RegionChart solved={solved} />),
        ]}
      />
    </>
  );
}
