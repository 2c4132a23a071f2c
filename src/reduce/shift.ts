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
import { formatList } from "../grid/format";
import type { End, Interval } from "../solver/model/interval";
import type {
  Fraction,
  IntervalRatio,
  Objective,
  Plan,
  Quantity,
  Solution,
} from "../solver/model/model";
import { boxAt, sumExtremes, type Box } from "../statement/extremes";
import { expand, inputsIn, sumAtCorner, type Corner } from "../statement/inputs";
import { amountCount } from "../statement/rules";
import {
  Irreducible,
  isUncertain,
  NO_COLUMN,
  quantityNamed,
  type Expression,
  type Statement,
  type Sum,
  type Term,
} from "../statement/statement";
import {
  addExactly,
  addSums,
  endOf,
  factorOf,
  keyOf,
  operandText,
  sumText,
} from "../statement/sums";

export interface ShiftedObjective {
  readonly objective: Objective;
  /** What the user's ratio exceeds the model's by. */
  readonly shift: number;
}

/** N − shift × D: the model's numerator in the user's quantities. */
export function restOf({ numerator, denominator }: Expression, shift: number): Sum {
  return denominator ? addSums(numerator, denominator, -shift) : numerator;
}

/** The shift at which these terms of the denominator leave the numerator, if there is one. */
function shiftWithout(expression: Expression, terms: readonly Term[]): number[] {
  if (terms.length === 0) return [0];
  const shift = factorOf(expression.numerator, keyOf(terms[0])) / terms[0].factor + 0;
  const rest = restOf(expression, shift);
  return terms.every((term) => factorOf(rest, keyOf(term)) === 0) ? [shift] : [];
}

function shiftOf(statement: Statement, typed: Expression): number {
  const expanded = expand(statement, typed);
  const { denominator, text } = expanded;
  if (!denominator || !typed.denominator) return 0;
  const uncertain = denominator.terms.filter(
    ({ quantity }) => quantity !== NO_COLUMN && isUncertain(quantityNamed(statement, quantity)),
  );
  const sharedColumns = (shift: number): string[] => {
    const { terms } = restOf(expanded, shift);
    const names = new Set(uncertain.map(({ quantity }) => quantity));
    return [...names].filter((name) => terms.some(({ quantity }) => quantity === name));
  };
  const below = inputsIn(statement, denominator);
  const sharedInputs = (shift: number): number =>
    inputsIn(statement, restOf(expanded, shift)).filter((input) => below.includes(input)).length;
  // All of the denominator is tried first, so that the case stays put as a quantity becomes certain.
  const [shift] = [
    ...shiftWithout(typed, typed.denominator.terms),
    ...shiftWithout(expanded, denominator.terms),
    ...shiftWithout(expanded, uncertain),
  ]
    .filter((each) => sharedColumns(each).length === 0)
    .sort((a, b) => sharedInputs(a) - sharedInputs(b));
  if (shift !== undefined) return shift;
  const shared = sharedColumns(0);
  const [verb, them] = shared.length > 1 ? ["are", "them"] : ["is", "it"];
  throw new Irreducible(
    `${formatList(shared)} ${verb} uncertain and on both sides of ${text}, in a way that cannot be solved exactly.`,
    `Keep ${them} on one side, or make ${them} certain. Both sides are fine only where the numerator adds or subtracts the whole denominator, as in (Revenue - Cost) / Cost.`,
    null,
  );
}

/** rest / D, with the inputs in each of the four totals where `cornerFor` puts them. */
export function ratioAt(
  statement: Statement,
  typed: Expression,
  shift: number,
  cornerFor: (side: "numerator" | "denominator", end: End, sum: Sum) => Corner,
): IntervalRatio {
  const quantity = (side: "numerator" | "denominator"): Quantity => {
    const [named, sum] = [typed, expand(statement, typed)].map((expression) =>
      side === "numerator" ? restOf(expression, shift) : expression.denominator!,
    );
    const [low, high] = (["low", "high"] as const).map((end) => {
      const plain = statement.inputs?.length ? sumAtCorner(sum, cornerFor(side, end, sum)) : sum;
      return endOf(statement, plain, end);
    });
    return { name: typed.denominator ? operandText(named) : sumText(named), low, high };
  };
  const denominator = typed.denominator && quantity("denominator");
  return { form: "intervals", numerator: quantity("numerator"), denominator };
}

/** Any inputs are at the ends that make each total least or greatest at these amounts. */
export function shiftedObjective(statement: Statement, amounts?: Plan): ShiftedObjective {
  const { objective } = statement;
  if (objective.form === "ends") return { objective, shift: 0 };
  const shift = shiftOf(statement, objective.expression);
  let box: Box | undefined;
  const cornerFor = (_: string, end: End, sum: Sum): Corner => {
    box ??= boxAt(statement, amounts ?? new Array(amountCount(statement)).fill(1));
    return sumExtremes(sum, box).at[end];
  };
  return { objective: ratioAt(statement, objective.expression, shift, cornerFor), shift };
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
