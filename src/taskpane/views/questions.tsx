import type { VNode } from "preact";
import { formatPercent } from "../../sheet/sentences/format";
import { caseMeaning } from "../../sheet/sentences/sign-case";
import { RegionChart } from "../charts/region-chart";
import type { ModelSubject } from "../find-subject";
import { Case } from "./case";
import { usePane, type Answer } from "./context";
import { Drivers } from "./drivers";
import { Limits } from "./limits";
import { Reading } from "./reading";
import { Section, type View } from "./section";
import { TradeOff } from "./trade-off";

const view = (id: string, label: string, content: VNode): View => ({ id, label, content });

/** What people ask of an answer, a section each. A new view joins one of them as a tab. */
export function Questions({ subject, answer }: { subject: ModelSubject; answer: Answer }): VNode {
  const { locale } = usePane();
  const { solved, input } = answer;
  const { table, solution, caution } = solved;
  const { objective, variables, constraints } = table.model;
  const hasEstimates = objective.form === "intervals";
  const isUncertain = solution.ratio.low !== solution.ratio.high;
  return (
    <>
      <Section
        id="why"
        title="Why this answer?"
        hint={`${hasEstimates ? "Case " : ""}${solution.case}: ${caseMeaning(solution.case, objective)}`}
        views={[
          view("case", "The case", <Case answer={answer} />),
          view("reading", "Your table, as read", <Reading table={table} range={input.area} />),
        ]}
      />
      <Section
        id="likely"
        title="What is likely?"
        hint="Your chances, and what to pin down first"
        views={[
          hasEstimates && isUncertain && view("drivers", "Drivers", <Drivers answer={answer} />),
        ]}
      />
      <Section
        id="limits"
        title="What holds it back?"
        hint="The limits, and what more would be worth"
        views={[constraints.length > 0 && view("limits", "Limits", <Limits answer={answer} />)]}
      />
      <Section
        id="others"
        title="What else could I do?"
        hint={`Safer or bolder? Caution is ${formatPercent(caution, locale)}`}
        views={[
          view("trade-off", "Trade-off", <TradeOff subject={subject} answer={answer} />),
          variables.length === 2 && view("region", "Every plan", <RegionChart solved={solved} />),
        ]}
      />
    </>
  );
}
