/**
 * The objective's reduction, and its inverse. The paper's numerator and denominator vary
 * independently, so a stated ratio N / D whose sides share a quantity is first written as
 *
 *   N / D = shift + rest / D,   rest = N − shift × D,
 *
 * with the shift at which rest and D share no uncertain quantity. The solver gets rest / D.
 * Both ends of every plan's interval, and so every score, then differ from the user's by the
 * shift alone: the order of the plans and the prices of the limits are the same.
 */
import type { Interval } from "../solver/model/interval";
import type { Fraction, Objective, Quantity, Solution } from "../solver/model/model";
import { formatList } from "../grid/format";
import {
  Irreducible,
  isUncertain,
  quantityNamed,
  type Expression,
  type Statement,
  type Sum,
} from "../statement/statement";
import { addExactly, addSums, endOf, factorOf, operandText, sumText } from "../statement/sums";

export interface ShiftedObjective {
  readonly objective: Objective;
  /** What the user's ratio exceeds the model's by. */
  readonly shift: number;
}

/** N − shift × D: the model's numerator in the user's quantities. */
export function restOf({ numerator, denominator }: Expression, shift: number): Sum {
  return denominator ? addSums(numerator, denominator, -shift) : numerator;
}

function shiftOf(statement: Statement, expression: Expression): number {
  const { numerator, denominator, text } = expression;
  if (!denominator) return 0;
  const uncertain = denominator.terms.filter(({ quantity }) =>
    isUncertain(quantityNamed(statement, quantity)),
  );
  // All of the denominator is tried first, so that the case stays put as a quantity becomes certain.
  for (const terms of [denominator.terms, uncertain]) {
    if (terms.length === 0) return 0;
    const shift = factorOf(numerator, terms[0].quantity) / terms[0].factor + 0;
    const rest = restOf(expression, shift);
    if (terms.every(({ quantity }) => factorOf(rest, quantity) === 0)) return shift;
  }
  const shared = uncertain.map(({ quantity }) => quantity).filter((q) => factorOf(numerator, q));
  const [verb, them] = shared.length > 1 ? ["are", "them"] : ["is", "it"];
  throw new Irreducible(
    `${formatList(shared)} ${verb} uncertain and on both sides of ${text}, in a way that cannot be solved exactly.`,
    `Keep ${them} on one side, or make ${them} certain. Both sides are fine only where the numerator adds or subtracts the whole denominator, as in (Revenue - Cost) / Cost.`,
    null,
  );
}

export function shiftedObjective(statement: Statement): ShiftedObjective {
  const { objective } = statement;
  if (objective.form === "ends") return { objective, shift: 0 };
  const { expression } = objective;
  const shift = shiftOf(statement, expression);
  const quantity = (sum: Sum): Quantity => ({
    name: expression.denominator ? operandText(sum) : sumText(sum),
    low: endOf(statement, sum, "low"),
    high: endOf(statement, sum, "high"),
  });
  return {
    objective: {
      form: "intervals",
      numerator: quantity(restOf(expression, shift)),
      denominator: expression.denominator && quantity(expression.denominator),
    },
    shift,
  };
}

export function restoreInterval(shift: number, { low, high }: Interval): Interval {
  return { low: addExactly(shift, low), high: addExactly(shift, high) };
}

/** shift + top / bottom = (top + shift × bottom) / bottom */
export function restoreFraction(shift: number, { numerator, denominator }: Fraction): Fraction {
  const coefficients = numerator.coefficients.map((value, j) =>
    addExactly(value, shift * denominator.coefficients[j]),
  );
  const constant = addExactly(numerator.constant, shift * denominator.constant);
  return { numerator: { coefficients, constant }, denominator };
}

export function restoreScore(shift: number, found: Solution): Pick<Solution, "score" | "gap"> {
  const score = addExactly(shift, found.score);
  // The gap is a share of the score, so the same distance is another share of the user's.
  const gap = found.gap && found.gap * (shift === 0 ? 1 : Math.abs(found.score / score));
  return { score, gap: Number.isNaN(gap) ? Infinity : gap };
}
