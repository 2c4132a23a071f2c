/**
 * An input on one side of the shifted ratio, whose slope has one sign at every plan, is at a known
 * end in each of the four totals, and is folded into them. The others pull both ways: each corner
 * of theirs gets an objective of its own.
 */
import { withRegion } from "../solver/feasible/attempts";
import { negativePlan } from "../solver/feasible/least-value";
import { scaleLinear } from "../solver/feasible/scaling";
import { cornersOf, expand, inputsIn } from "../statement/inputs";
import { constantSum } from "../statement/sums";
import { checkBothWays, directionsOf, type Proof } from "./directions";
import { modelOf, padded, type Step } from "./draft";
import { ratioAt, restOf } from "./shift";

export const withInputs: Step = (draft, { resources }) => {
  const { statement, shift } = draft;
  const { objective, inputs = [] } = statement;
  if (objective.form === "ends" || inputs.length === 0) return draft;
  const expanded = expand(statement, objective.expression);
  const sums = {
    numerator: restOf(expanded, shift),
    denominator: expanded.denominator ?? constantSum(1),
  };

  const model = modelOf(draft);
  const byLp: Proof | undefined =
    resources &&
    ((linear) =>
      withRegion(model, resources, (whole) => {
        const form = scaleLinear(padded(linear, model.variables.length), whole.model);
        return negativePlan(whole.relaxed(), form) === null;
      }));
  const numerator = directionsOf(statement, sums.numerator, byLp);
  const denominator = directionsOf(statement, sums.denominator, byLp);

  const [above, below] = Object.values(sums).map((sum) => inputsIn(statement, sum));
  const bothWays = inputs.filter(
    (input) =>
      (input.low < input.high && above.includes(input) && below.includes(input)) ||
      [numerator, denominator].some((side) => side.bothWays.includes(input)),
  );
  checkBothWays(statement, bothWays, null);
  const objectives = cornersOf(bothWays).map((corner) =>
    ratioAt(statement, objective.expression, shift, (side, end) => {
      return new Map([...{ numerator, denominator }[side].at[end], ...corner]);
    }),
  );
  return { ...draft, objectives };
};
