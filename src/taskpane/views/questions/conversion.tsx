import type { VNode } from "preact";
import type { Solved } from "../../../sentences/description";
import { digitsForEnds, formatList, formatNumber } from "../../../grid/format";
import {
  formatRatio,
  formatRatioEnds,
  objectiveLabel,
  solvedRatio,
  stepOf,
  typeset,
} from "../../../sentences/objective";
import { bestEnd, proofSentences, worstEnd } from "../../../sentences/result";
import { numeratorOf } from "../../../sentences/sign-case";
import { DIVISIONS, type End, type Interval } from "../../../solver/model/interval";
import type { Linear, Plan, Quantity, SignCase } from "../../../solver/model/model";
import { boxAt, extremesOf } from "../../../statement/extremes";
import { expand, inputsIn } from "../../../statement/inputs";
import { amountNames, amountsOf } from "../../../statement/rules";
import type { Expression, Sum as StatedSum } from "../../../statement/statement";
import { sumAt } from "../../../statement/sums";
import { usePane } from "../context";
import { after, Bracket, Ends, Equation, Figure, Name, Numeral, over, Sum } from "./math";

const MOST_TERMS = 5;
/** One more than a result has, as taking 1 off 1.138 leaves three. */
const DIGITS_BEFORE_SHIFT = 4;
const ENDS = ["low", "high"] as const;

function TotalEquation(props: { quantity: Quantity; plan: Plan; total: Interval }): VNode {
  const { quantity, plan, total } = props;
  const { low, high } = quantity;
  const used = [...plan.keys()].filter(
    (index) => plan[index] !== 0 && (low.coefficients[index] || high.coefficients[index]),
  );
  const terms = used.slice(0, MOST_TERMS).map((index) => (
    <>
      <Bracket interval={{ low: low.coefficients[index], high: high.coefficients[index] }} />
      <mo>×</mo>
      <Figure value={plan[index]} isFactor />
    </>
  ));
  if (used.length > MOST_TERMS) terms.push(<mi>⋯</mi>);
  if (used.length > 0 && (low.constant !== 0 || high.constant !== 0)) {
    terms.push(<Bracket interval={{ low: low.constant, high: high.constant }} />);
  }
  return (
    <Equation
      pieces={[
        <Name text={quantity.name} />,
        ...terms.map((term, index) => after(index === 0 ? "=" : "+", term)),
        after("=", <Bracket interval={total} />),
      ]}
    />
  );
}

/** One end of the result: in names, in the model's coefficients, and at the plan. */
function EndEquation({ solved, end }: { solved: Solved; end: End }): VNode {
  const { objective, solution } = solved;
  const { statement } = solved.table;
  const [names, amounts] = [amountNames(statement), amountsOf(statement, solution.plan)];
  const isUnused = (index: number): number => Number(amounts[index] === 0);
  const order = [...names.keys()].sort((a, b) => isUnused(a) - isUnused(b));
  const sum = (linear: Linear): VNode => <Sum linear={linear} names={names} order={order} />;
  const ratio = solvedRatio(solved);
  const digits = digitsForEnds(ratio, solved.shift === 0 ? undefined : DIGITS_BEFORE_SHIFT);
  const [top, bottom] =
    objective.form === "ends" ? [end, end] : DIVISIONS[solution.case as SignCase][end];
  const atPlan = over(
    <Figure value={numeratorOf(solution)[top]} />,
    <Figure value={solution.denominator[bottom]} />,
  );

  let steps: VNode[];
  if (objective.form === "ends") {
    steps = [over(sum(objective[end].numerator), sum(objective[end].denominator)), atPlan];
  } else if (objective.denominator) {
    const { numerator, denominator } = objective;
    steps = [
      over(<Name text={numerator.name} end={top} />, <Name text={denominator.name} end={bottom} />),
      over(sum(numerator[top]), sum(denominator[bottom])),
      atPlan,
    ];
  } else {
    steps = [sum(objective.numerator[end])];
  }
  const result = <Figure value={ratio[end]} digits={digits} />;
  return (
    <Equation
      pieces={[
        <Name text={end === "low" ? "Low" : "High"} />,
        ...steps.slice(0, -1).map((step) => after("=", step)),
        after("=", [steps.at(-1), after("=", result)]),
      ]}
    />
  );
}

/** One end of the user's own ratio, with the value that each input has there. */
function EndAtInputs(props: { solved: Solved; expression: Expression; end: End }): VNode {
  const { solved, expression, end } = props;
  const { locale } = usePane();
  const { table, solution } = solved;
  const { statement } = table;
  const box = boxAt(statement, amountsOf(statement, solution.plan));
  const corner = extremesOf(statement, expression, box)!.at[end];
  const { numerator, denominator } = expand(statement, expression);
  const inputs = new Set([numerator, denominator].flatMap((sum) => inputsIn(statement, sum)));
  const values = [...inputs].map(
    ({ name }) => `${name} at ${formatNumber(corner.get(name)!, locale)}`,
  );
  const total = (sum: StatedSum): VNode => (
    <Figure value={sumAt(sum, (name) => corner.get(name)!)} />
  );
  const result = formatRatioEnds(table, solution.ratio, locale)[ENDS.indexOf(end)];
  return (
    <li>
      <p>
        Work out the {end} end of {typeset(expression.text)}
        {values.length > 0 && `, with ${formatList(values, locale)}`}.
      </p>
      <Equation
        pieces={[
          <Name text={end === "low" ? "Low" : "High"} />,
          denominator && after("=", over(total(numerator), total(denominator))),
          after("=", <Numeral text={result} />),
        ]}
      />
    </li>
  );
}

/** From the ratio that was solved back to the user's own. */
function ShiftEquation({ solved }: { solved: Solved }): VNode {
  const { table, solution } = solved;
  const ends = formatRatioEnds(table, solution.ratio, usePane().locale);
  return (
    <Equation
      pieces={[
        <Name text={stepOf(solved)?.name ?? "Result"} />,
        after("=", <Bracket interval={solvedRatio(solved)} digits={DIGITS_BEFORE_SHIFT} />),
        after(solved.shift < 0 ? "−" : "+", <Figure value={Math.abs(solved.shift)} />),
        after("=", <Ends ends={ends} />),
      ]}
    />
  );
}

function ScoreEquation({ solved: { table, solution, caution } }: { solved: Solved }): VNode {
  const { locale } = usePane();
  const { goal } = table.statement;
  const shown = (value: number): string => formatRatio(table, value, locale, 4);
  const part = (weight: number, end: End): VNode => (
    <>
      <Figure value={weight} />
      <mo>×</mo>
      <Numeral text={shown(solution.ratio[end])} isFactor />
    </>
  );
  return (
    <Equation
      pieces={[
        <Name text="Score" />,
        after("=", part(caution, worstEnd(goal))),
        after("+", part(1 - caution, bestEnd(goal))),
        after("=", <Numeral text={shown(solution.score)} />),
      ]}
    />
  );
}

/** Theorem 3.1, worked with the user's numbers. */
function DivisionSteps({ solved }: { solved: Solved }): VNode {
  const { table, objective, solution } = solved;
  const ratio = objective.form === "intervals" ? objective : null;
  const amounts = amountsOf(table.statement, solution.plan);
  return (
    <>
      {ratio && (
        <li>
          <p>Add up the estimates for this plan.</p>
          <TotalEquation quantity={ratio.numerator} plan={amounts} total={numeratorOf(solution)} />
          {ratio.denominator && (
            <TotalEquation
              quantity={ratio.denominator}
              plan={amounts}
              total={solution.denominator}
            />
          )}
        </li>
      )}
      <li>
        <p>
          {ratio?.denominator
            ? `Case ${solution.case} says which ends to divide for the lowest and the highest result.`
            : "Work out each end for this plan."}
        </p>
        {ENDS.map((end) => (
          <EndEquation solved={solved} end={end} />
        ))}
      </li>
      {solved.shift !== 0 && (
        <li>
          <p>Turn that back into {objectiveLabel(table)}.</p>
          <ShiftEquation solved={solved} />
        </li>
      )}
    </>
  );
}

/** From the estimates to the score. An input has one value at a time, which two totals do not show. */
export function Conversion({ solved }: { solved: Solved }): VNode {
  const { locale } = usePane();
  const { objective, inputs = [] } = solved.table.statement;
  return (
    <div>
      <h4>Step by step</h4>
      <ol class="steps worked">
        {objective.form === "expression" && inputs.length > 0 ? (
          ENDS.map((end) => (
            <EndAtInputs solved={solved} expression={objective.expression} end={end} />
          ))
        ) : (
          <DivisionSteps solved={solved} />
        )}
        <li>
          <p>{proofSentences(solved, locale).join(" ")}</p>
          <ScoreEquation solved={solved} />
        </li>
      </ol>
    </div>
  );
}
