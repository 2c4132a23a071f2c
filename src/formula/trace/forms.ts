// A linear form, kept as the sheet builds it:
//
//   form = Σ weight × earlier form + constant,   or one changing cell
//
// Adding two forms therefore costs the same however many terms they have. Only the objective and
// the constraints are multiplied out, each in one pass down from the top, in which a form's weight
// is the sum over all paths to it (reverse-mode differentiation).
import type { SheetCell } from "../../grid/cells";
import { isNothing, type Live, ONE, plus, times, ZERO } from "./live";
import { isSameLive } from "./live-text";

export interface Summand {
  readonly weight: Live<number>;
  readonly form: Form;
}

/** Σ weight × variable + constant. A weight that is 0 is kept only if an edit could change it. */
export interface Terms {
  readonly weights: ReadonlyMap<number, Live<number>>;
  readonly constant: Live<number>;
}

export interface Form {
  readonly kind: "form";
  /** The index of the changing cell that it is, if it is one. */
  readonly variable: number | null;
  /** Set on a changing cell that may only be 0 or 1. */
  isBinary?: boolean;
  /** Whether its 1 and 0 stand for TRUE and FALSE, which SUM and its like pass over. */
  readonly isTruth?: boolean;
  readonly summands: readonly Summand[];
  readonly constant: Live<number>;
  /** The cell whose whole value it is. */
  readonly cell: SheetCell | null;
  /** Greater than that of each of its summands. */
  readonly height: number;
  /** Its value at the sheet's present plan. */
  readonly now: number;
  /** The same with every term taken as positive, which is the scale of its rounding error. */
  readonly magnitude: number;
  terms: Terms | null;
}

export interface Ratio {
  readonly kind: "ratio";
  readonly numerator: Form;
  readonly denominator: Form;
  readonly cell: SheetCell | null;
}

export function variableForm(variable: number, cell: SheetCell, now: number): Form {
  const terms = { weights: new Map([[variable, ONE]]), constant: ZERO };
  return { ...formOf([], ZERO, cell), variable, now, magnitude: Math.abs(now), terms };
}

export function formOf(
  summands: readonly Summand[],
  constant: Live<number> = ZERO,
  cell: SheetCell | null = null,
): Form {
  let [height, now, magnitude] = [0, constant.value, Math.abs(constant.value)];
  for (const { weight, form } of summands) {
    height = Math.max(height, form.height + 1);
    now += weight.value * form.now;
    magnitude += Math.abs(weight.value) * form.magnitude;
  }
  return {
    kind: "form",
    variable: null,
    summands,
    constant,
    cell,
    height,
    now,
    magnitude,
    terms: null,
  };
}

/** The forms that `top` is made of, itself first and each before its summands. */
export function formsBelow(top: Form, isStop: (form: Form) => boolean): Form[] {
  const found = new Set([top]);
  for (const form of found) {
    if (!isStop(form)) for (const summand of form.summands) found.add(summand.form);
  }
  return [...found].sort((a, b) => b.height - a.height);
}

/** The form in terms of the forms at which to stop. Changing cells are always among those. */
export function expand(
  top: Form,
  isStop: (form: Form) => boolean,
): { summands: Summand[]; constant: Live<number> } {
  const weights = new Map([[top, ONE]]);
  const summands: Summand[] = [];
  let constant = ZERO;
  for (const form of formsBelow(top, isStop)) {
    const weight = weights.get(form) ?? ZERO;
    if (isNothing(weight)) continue;
    if (form.variable !== null || isStop(form)) {
      summands.push({ weight, form });
      continue;
    }
    constant = plus(constant, times(weight, form.constant));
    for (const summand of form.summands) {
      weights.set(
        summand.form,
        plus(weights.get(summand.form) ?? ZERO, times(weight, summand.weight)),
      );
    }
  }
  return { summands, constant };
}

/** Multiplies the form out. That is remembered, so a chain is best taken from its start. */
export function termsOf(top: Form): Terms {
  if (top.terms) return top.terms;
  const expanded = expand(top, (form) => form.terms !== null);
  const weights = new Map<number, Live<number>>();
  let { constant } = expanded;
  for (const { weight, form } of expanded.summands) {
    constant = plus(times(weight, form.terms!.constant), constant);
    form.terms!.weights.forEach((own, variable) => {
      const before = weights.get(variable);
      const sum = before ? plus(before, times(weight, own)) : times(weight, own);
      if (isNothing(sum)) weights.delete(variable);
      else weights.set(variable, sum);
    });
  }
  return (top.terms = { weights, constant });
}

/** The form behind a run of cells that only repeat each other. */
export function original(form: Form): Form {
  let inner = form;
  while (
    inner.summands.length === 1 &&
    inner.summands[0].weight === ONE &&
    isNothing(inner.constant)
  ) {
    inner = inner.summands[0].form;
  }
  return inner;
}

/** Whether the two are equal at every plan, whatever the user types. */
export function isSameForm(a: Form, b: Form): boolean {
  if (original(a) === original(b)) return true;
  const [x, y] = [termsOf(a), termsOf(b)];
  return (
    x.weights.size === y.weights.size &&
    isSameLive(x.constant, y.constant) &&
    [...x.weights].every(([variable, weight]) =>
      isSameLive(weight, y.weights.get(variable) ?? ZERO),
    )
  );
}
