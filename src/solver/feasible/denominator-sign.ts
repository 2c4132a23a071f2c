/** Proves that the denominator keeps one sign, which the paper assumes (equations 10 and 11). */
import { EngineTrouble } from "../../lp/engine";
import { Unsolvable } from "../model/diagnosis";
import { holdsZero } from "../model/interval";
import type { Objective } from "../model/model";
import { linearsOf, totalsAt } from "../model/valuation";
import { NoPlan, type FeasibleRegion } from "./feasible-region";
import { leastInBox, leastPlan, negativePlan } from "./least-value";
import { negate, type Extreme } from "./linear-form";
import { scaleLinear, unscale, type Form } from "./scaling";

export type Sign = 1 | -1;

/** Plans that show trouble, or the sign that both ends keep and whether 0 is touched. */
type SignFinding = { witnesses: Extreme[] } | { sign: Sign; touchesZero: boolean };

function judge(region: FeasibleRegion, low: Form, high: Form): SignFinding {
  if (leastInBox(region, low) > 0) return { sign: 1, touchesZero: false };
  if (leastInBox(region, negate(high)) > 0) return { sign: -1, touchesZero: false };
  if (region.session.isRepeated && leastInBox(region, low, region.box) > 0)
    return { sign: 1, touchesZero: false };
  if (region.hasIntegers && region.relaxedLeast(low) > 0) return { sign: 1, touchesZero: false };
  const lowest = leastPlan(region, low);
  if (!lowest) throw new NoPlan();
  if (lowest.value > 0) return { sign: 1, touchesZero: false };
  const highest = leastPlan(region, negate(high));
  if (!highest) throw new EngineTrouble("A feasible region was then found empty.");
  if (highest.value > 0) return { sign: -1, touchesZero: false };
  if (lowest.value === 0 && highest.value < 0) return { sign: 1, touchesZero: true };
  if (highest.value === 0 && lowest.value < 0) return { sign: -1, touchesZero: true };
  return { witnesses: [highest.plan, lowest.plan] };
}

function refuse(
  region: FeasibleRegion,
  objective: Objective,
  plans: Extreme[],
  end: "low" | "high" | null,
): never {
  const witnesses = plans.map(({ x }) => {
    const plan = unscale(x, region.model);
    const { denominator } = totalsAt(objective, plan);
    return {
      plan,
      denominator: end ? { low: denominator[end], high: denominator[end] } : denominator,
    };
  });
  const holding = witnesses.find(({ denominator }) => holdsZero(denominator));
  throw new Unsolvable({
    kind: "denominator-zero",
    witnesses: holding ? [holding] : witnesses,
    end,
  });
}

/**
 * The signs of the denominator's two ends (in the first form, of the two denominators).
 * Plans at which both are 0 have no ratio and are passed over; a plan at which only one is 0 is refused.
 */
export function denominatorSigns(region: FeasibleRegion, objective: Objective): [Sign, Sign] {
  const linears = linearsOf(objective).slice(2);
  const [low, high] = linears.map((linear) => scaleLinear(linear, region.model));
  const ends = objective.form === "ends" ? (["low", "high"] as const) : [null, null];
  const findings =
    objective.form === "ends"
      ? [judge(region, low, low), judge(region, high, high)]
      : [judge(region, low, high)];
  const [first, second = first] = findings.map((finding, i) =>
    "witnesses" in finding ? refuse(region, objective, finding.witnesses, ends[i]) : finding,
  );
  const negated = [first, second].map(({ sign }, i) =>
    scaleLinear(linears[i], region.model, -sign),
  );
  [first, second].forEach(({ touchesZero }, i) => {
    const halfZero = touchesZero && negativePlan(region, negated[1 - i], [negated[i]]);
    if (halfZero) refuse(region, objective, [halfZero], ends[i]);
  });
  return [first.sign, second.sign];
}
