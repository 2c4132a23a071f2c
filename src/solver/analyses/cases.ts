/** Which of the paper's sign cases a model's plans are in, and theorem 3.1 for one of them. */
import { toSparse } from "../../lp/vectors";
import { withRegion } from "../feasible/attempts";
import { denominatorSigns } from "../feasible/denominator-sign";
import { negativePlan } from "../feasible/least-value";
import { combine, negate } from "../feasible/linear-form";
import type { Resources } from "../feasible/lp-session";
import { scaleLinear } from "../feasible/scaling";
import type { Constraint, IntervalRatio, Model, SignCase } from "../model/model";
import { linearsOf } from "../model/valuation";
import { withProblem } from "../problem";
import { STRICTLY_INSIDE } from "../tolerances";

/** The cases that some feasible plan is in. None for the first form. */
export function occurringCases(model: Model, resources: Resources): SignCase[] {
  const { objective } = model;
  if (objective.form === "ends") return [];
  return withProblem(model, resources, ({ outcomes: { region } }) => {
    const [sign] = denominatorSigns(region, objective);
    const [low, high, denominator] = linearsOf(objective).map((linear) =>
      scaleLinear(linear, region.model),
    );
    const straddles = [
      combine([low, high], [STRICTLY_INSIDE - 1, -STRICTLY_INSIDE]),
      combine([low, high], [STRICTLY_INSIDE, 1 - STRICTLY_INSIDE]),
    ];
    const witnesses = [
      ["i", negativePlan(region, combine([denominator], [-sign]), [low])],
      ["ii", negativePlan(region, combine([low, high], [1, -1]), straddles)],
      ["iii", negativePlan(region, low, [negate(high)])],
    ] as const;
    return witnesses.flatMap(([part, plan]) =>
      plan ? [`${sign > 0 ? 1 : 2}(${part})` as const] : [],
    );
  });
}

export interface SignCondition extends Omit<Constraint, "name"> {
  /** The end of the numerator whose sign is fixed. */
  readonly end: "low" | "high";
}

function requiredSigns(label: SignCase): { end: "low" | "high"; sign: 1 | -1 }[] {
  if (label.endsWith("(i)")) return [{ end: "low", sign: 1 }];
  if (label.endsWith("(iii)")) return [{ end: "high", sign: -1 }];
  return [
    { end: "low", sign: -1 },
    { end: "high", sign: 1 },
  ];
}

/** The conditions under which a case's fractions are the true ones; none if all plans meet them. */
export function signConditions(
  model: Model,
  { numerator }: IntervalRatio,
  label: SignCase,
  resources: Resources,
): SignCondition[] {
  const signs = requiredSigns(label);
  const isNeeded = withRegion(model, resources, (region) =>
    signs.some(({ end, sign }) =>
      negativePlan(region, scaleLinear(numerator[end], region.model, sign)),
    ),
  );
  return (isNeeded ? signs : []).map(({ end, sign }) => ({
    ...toSparse(numerator[end].coefficients),
    relation: sign > 0 ? ">=" : "<=",
    limit: 0 - numerator[end].constant,
    end,
  }));
}
