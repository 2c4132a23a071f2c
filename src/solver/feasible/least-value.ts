/** Questions about the sign of one linear form, answered with a plan. */
import type { Box } from "../../lp/engine";
import type { FeasibleRegion, Precision } from "./feasible-region";
import { measure, negate, nonNegative, type Extreme } from "./linear-form";
import type { Form } from "./scaling";

/** A gap this wide stops an integer search at its first plan that is clearly below 0. */
const ANY_NEGATIVE: Precision = { cutoff: 0, relativeGap: 1e3 };

/** The form's least value within the variables' bounds alone, or within another box. */
export function leastInBox(
  region: FeasibleRegion,
  form: Form,
  { lower, upper }: Box = region.model,
): number {
  const { coefficients } = form;
  const x = new Float64Array(coefficients.length);
  for (let j = 0; j < x.length; j++) {
    if (coefficients[j] !== 0) x[j] = coefficients[j] > 0 ? lower[j] : upper[j];
    if (!Number.isFinite(x[j])) return -Infinity;
  }
  return measure(form, { x, isRay: false }).value;
}

/** A plan at which the form is least, or clearly negative where it has no least value. */
export function leastPlan(
  region: FeasibleRegion,
  form: Form,
  precision?: Precision,
): { plan: Extreme; value: number } | null {
  let plan = region.lowest(form, precision);
  if (plan?.isRay) {
    const step = form.coefficients.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
    const negative = region.within([
      nonNegative(negate({ ...form, constant: form.constant + step })),
    ]);
    plan = negative.anyPlan();
    negative.close();
  }
  return plan && { plan, value: measure(form, plan).value };
}

/** A plan within the given rows at which the form is below 0. */
export function negativePlan(
  region: FeasibleRegion,
  form: Form,
  atLeastZero: readonly Form[] = [],
): Extreme | null {
  if (leastInBox(region, form) >= 0) return null;
  const part = atLeastZero.length > 0 ? region.within(atLeastZero.map(nonNegative)) : region;
  const least = leastPlan(part, form, ANY_NEGATIVE);
  if (part !== region) part.close();
  return least && least.value < 0 ? least.plan : null;
}
