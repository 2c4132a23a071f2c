// Splits a traced ratio into the quantities that the table will name.
//
// A spread moves a quantity as one, so what stands both above and below the line must be a single
// column: Profit / Cost is written (Revenue − Cost) / Cost. Nothing else is taken apart.
import { expand, type Form, formOf, formsBelow, original, type Summand } from "../trace/forms";
import { isNothing, literal, type Live, minus, ONE, over, times, ZERO } from "../trace/live";
import { formulaText, isSameLive } from "../trace/live-text";

/** Σ weight × quantity + constant */
export interface QuantitySum {
  readonly summands: readonly Summand[];
  readonly constant: number;
}

export interface QuantityRatio {
  readonly above: QuantitySum;
  readonly below: QuantitySum | null;
}

/** Whether a constant can stand in the text of an objective or a header. */
type IsFactor = (weight: Live<number>) => boolean;

/** More would not make a readable objective. */
const MOST_QUANTITIES = 4;

export function whole(form: Form): QuantitySum {
  return { summands: [{ weight: ONE, form }], constant: 0 };
}

/** Each summand as a quantity if they are few, else their sum as one. */
function sumOfQuantities(
  summands: readonly Summand[],
  constant: Live<number>,
  isFactor: IsFactor,
): QuantitySum {
  const isNumber = constant.op === "literal";
  const isQuantity = ({ weight, form }: Summand): boolean =>
    (weight.op === "literal" || isFactor(weight)) &&
    (form.variable === null || summands.length === 1);
  if (isNumber && summands.length <= MOST_QUANTITIES && summands.every(isQuantity)) {
    return { summands, constant: constant.value };
  }
  // −a − b is written −(a + b), so that the column holds the costs as they were typed.
  const sign = literal(
    summands.length > 0 && summands.every(({ weight }) => weight.value < 0) ? -1 : 1,
  );
  const signed = summands.map(({ weight, form }) => ({ weight: times(sign, weight), form }));
  return { summands: [{ weight: sign, form: formOf(signed, times(sign, constant)) }], constant: 0 };
}

function independent(form: Form): QuantitySum {
  const { summands, constant } = expand(form, ({ cell }) => cell !== null);
  return sumOfQuantities(summands, constant, () => false);
}

/** The weight of each shared form, and the rest in cells that hold none of them. */
function around(
  top: Form,
  shared: ReadonlySet<Form>,
): { weights: Map<Form, Live<number>>; rest: Summand[]; constant: Live<number> } {
  const holders = new Set(shared);
  for (const form of formsBelow(top, (each) => shared.has(each)).reverse()) {
    if (form.summands.some((summand) => holders.has(summand.form))) holders.add(form);
  }
  const { summands, constant } = expand(
    top,
    (form) => shared.has(form) || (form.cell !== null && !holders.has(form)),
  );
  const weights = new Map(
    summands.flatMap(({ form, weight }) => (shared.has(form) ? [[form, weight]] : [])),
  );
  return { weights, rest: summands.filter(({ form }) => !shared.has(form)), constant };
}

function joined(first: QuantitySum, more: readonly Summand[]): QuantitySum {
  const summands = [...first.summands, ...more];
  return {
    ...first,
    summands: summands.sort((a, b) => Math.sign(b.weight.value) - Math.sign(a.weight.value)),
  };
}

/**
 * The shared totals as a few quantities: each by itself, or else as the sums of those that have
 * the same weight above the line and the same below it. Null if that leaves too many.
 */
function groupsOf(
  shared: readonly Form[],
  sides: readonly ReturnType<typeof around>[],
  isFactor: IsFactor,
): { form: Form; first: Form }[] | null {
  const groups = new Map<unknown, Form[]>();
  for (const form of shared) {
    const factors = sides.map(({ weights }) => weights.get(form) ?? ZERO);
    if (!factors.every(isFactor)) return null;
    const key = shared.length > MOST_QUANTITIES ? factors.map(formulaText).join() : form;
    groups.set(key, [...(groups.get(key) ?? []), form]);
  }
  if (groups.size > MOST_QUANTITIES) return null;
  return [...groups.values()].map((forms) => ({
    form: forms.length === 1 ? forms[0] : formOf(forms.map((form) => ({ weight: ONE, form }))),
    first: forms[0],
  }));
}

export function ratioOfQuantities(
  numerator: Form,
  denominator: Form,
  isFactor: IsFactor,
): QuantityRatio {
  const inNumerator = new Set(formsBelow(numerator, () => false));
  const isShared = (form: Form): boolean =>
    inNumerator.has(form) && original(form).variable === null;
  const shared = new Set(
    expand(denominator, isShared)
      .summands.map(({ form }) => form)
      .filter(isShared),
  );
  if (shared.size === 0) return { above: independent(numerator), below: independent(denominator) };
  const [top, bottom] = [around(numerator, shared), around(denominator, shared)];

  // numerator = t × denominator + rest
  const [t, ...others] = [...shared].map((form) => {
    const weight = bottom.weights.get(form) ?? ZERO;
    return weight.op === "literal" && weight.value !== 0
      ? over(top.weights.get(form) ?? ZERO, weight)
      : null;
  });
  const isMultiple = t && isFactor(t) && others.every((each) => each && isSameLive(each, t));
  const isWholeCell = denominator.cell !== null || shared.size > MOST_QUANTITIES;
  if (isMultiple && bottom.rest.length === 0 && (isWholeCell || shared.has(denominator))) {
    const rest = sumOfQuantities(
      top.rest,
      minus(top.constant, times(t, bottom.constant)),
      isFactor,
    );
    const above = joined(rest, isNothing(t) ? [] : [{ weight: t, form: denominator }]);
    return { above, below: whole(denominator) };
  }

  // Amounts that each side prices in its own way, such as stocks, share no estimate.
  const isUnit = (weight: Live<number>): boolean =>
    weight.op === "literal" && Math.abs(weight.value) === 1;
  const areTotals = [top, bottom].some((side) => [...side.weights.values()].every(isUnit));
  const groups = groupsOf([...shared], [top, bottom], isFactor);
  if (!areTotals || !groups) {
    return { above: independent(numerator), below: independent(denominator) };
  }
  const [above, below] = [top, bottom].map(({ weights, rest, constant }) =>
    joined(
      sumOfQuantities(rest, constant, isFactor),
      groups.flatMap(({ form, first }) => {
        const weight = weights.get(first);
        return weight ? { form, weight } : [];
      }),
    ),
  );
  return { above, below };
}
