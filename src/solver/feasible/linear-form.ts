/** Linear functions of the scaled variables, measured so that rounding is never taken for a sign. */
import type { Row } from "../../lp/engine";
import { dotProduct, roughLog, toSparse } from "../../lp/vectors";
import { unlessCancelled } from "../rounding";
import { NOISE, ROUNDING } from "../tolerances";
import type { Form } from "./scaling";

/** A plan in scaled units, or a direction in which plans can go on without end. */
export interface Extreme {
  readonly x: Float64Array;
  readonly isRay: boolean;
}

/** A form's value, which is 0 if within rounding of it, and the sum of its terms' sizes. */
export function measure(
  { coefficients, constant }: Form,
  { x, isRay }: Extreme,
): { value: number; size: number } {
  let value = isRay ? 0 : constant;
  let size = Math.abs(value);
  for (let j = 0; j < x.length; j++) {
    const term = coefficients[j] * x[j];
    value += term;
    size += Math.abs(term);
  }
  return { value: unlessCancelled(value, size, ROUNDING), size };
}

function addTerms(
  sums: Float64Array,
  sizes: Float64Array,
  weight: number,
  values: Float64Array,
): void {
  if (weight === 0) return;
  for (let j = 0; j < sums.length; j++) {
    const term = weight * values[j];
    sums[j] += term;
    sizes[j] += Math.abs(term);
  }
}

/** The weighted sum of forms. Terms that cancel give exactly 0. */
export function combine(forms: readonly Form[], weights: readonly number[]): Form {
  const coefficients = new Float64Array(forms[0].coefficients.length);
  const sizes = new Float64Array(coefficients.length);
  forms.forEach((form, i) => addTerms(coefficients, sizes, weights[i], form.coefficients));
  for (let j = 0; j < sizes.length; j++)
    coefficients[j] = unlessCancelled(coefficients[j], sizes[j], NOISE);
  const constants = forms.map(({ constant }) => constant);
  const size = dotProduct(weights.map(Math.abs), constants.map(Math.abs));
  return {
    coefficients,
    sizes,
    constant: unlessCancelled(dotProduct(weights, constants), size, NOISE),
  };
}

export function negate(form: Form): Form {
  return combine([form], [-1]);
}

/** A power of 2 that brings the typical coefficient to `typical`, while none exceeds `largest`. */
export function normalisingFactor(
  { coefficients }: Form,
  typical: number,
  largest: number,
): number {
  let logSum = 0;
  let count = 0;
  let max = 0;
  for (let j = 0; j < coefficients.length; j++) {
    const value = coefficients[j];
    if (value === 0) continue;
    logSum += roughLog(value);
    count++;
    max = Math.max(max, Math.abs(value));
  }
  if (count === 0) return 1;
  return 2 ** Math.round(Math.min(Math.log2(typical) - logSum / count, Math.log2(largest / max)));
}

/** Keeps a row that we add below the size at which a coefficient counts as a loose M. */
const LARGEST_IN_ROW = 1e4;

/** The row "form >= 0". */
export function nonNegative(form: Form): Row {
  const { indices, values } = toSparse(form.coefficients);
  const factor =
    indices.length > 0
      ? normalisingFactor(form, 1, LARGEST_IN_ROW)
      : 1 / Math.abs(form.constant || 1);
  return {
    indices,
    values: values.map((value) => value * factor),
    lower: -form.constant * factor,
    upper: Infinity,
  };
}

export function isSameForm(a: Form, b: Form): boolean {
  return (
    a.constant === b.constant && a.coefficients.every((value, j) => value === b.coefficients[j])
  );
}
