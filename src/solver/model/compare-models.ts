import { entriesOf } from "../../lp/vectors";
import type { Constraint, Model } from "./model";
import { linearsOf } from "./valuation";

function isSameList(a: readonly number[], b: readonly number[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let k = 0; k < a.length; k++) if (a[k] !== b[k]) return false;
  return true;
}

export function isSameRow(a: Constraint, b: Constraint): boolean {
  return (
    a.relation === b.relation &&
    a.limit === b.limit &&
    isSameList(a.values, b.values) &&
    isSameList(a.indices, b.indices)
  );
}

function isSameObjective(a: Model, b: Model): boolean {
  const others = linearsOf(b.objective);
  return (
    a.goal === b.goal &&
    a.objective.form === b.objective.form &&
    linearsOf(a.objective).every(
      ({ constant, coefficients }, i) =>
        constant === others[i].constant && isSameList(coefficients, others[i].coefficients),
    )
  );
}

/** Whether each plan that meets `inner` plainly meets `outer` too. */
function isStricter(inner: Constraint, outer: Constraint, { variables }: Model): boolean {
  if (isSameRow(inner, outer)) return true;
  if (inner.relation !== outer.relation || inner.relation === "=") return false;
  const sign = inner.relation === "<=" ? 1 : -1;
  if (sign * (outer.limit - inner.limit) < 0) return false;
  if (isSameRow(inner, { ...outer, limit: inner.limit })) return true;
  const [mine, theirs] = [entriesOf(inner), entriesOf(outer)];
  return [...mine.keys(), ...theirs.keys()].every((j) => {
    const extra = sign * ((mine.get(j) ?? 0) - (theirs.get(j) ?? 0));
    return extra === 0 || (extra > 0 && variables[j].min >= 0);
  });
}

export function isSameShape(a: Model, b: Model): boolean {
  return (
    a.constraints.length === b.constraints.length &&
    a.variables.length === b.variables.length &&
    a.variables.every(({ type }, j) => type === b.variables[j].type)
  );
}

/** Whether the limits, bounds and coefficients of `inner` are those of `outer`, or tighter. */
export function isWithin(inner: Model, outer: Model): boolean {
  return (
    isSameShape(inner, outer) &&
    inner.variables.every(
      ({ min, max }, j) => min >= outer.variables[j].min && max <= outer.variables[j].max,
    ) &&
    inner.constraints.every((row, i) => isStricter(row, outer.constraints[i], inner))
  );
}

/** Whether two models pose the same problem. Names do not count. */
export function isSameModel(a: Model, b: Model): boolean {
  return isSameObjective(a, b) && isWithin(a, b) && isWithin(b, a);
}

/** Whether `a` asks more than `b`, or gives less, as far as a positive ratio goes. */
export function isHarder(a: Model, b: Model): boolean {
  const [mine, theirs] = [a, b].map(({ objective }) =>
    linearsOf(objective).map(({ coefficients, constant }) => [...coefficients, constant]),
  );
  const worse = a.goal === "max" ? [-1, -1, 1, 1] : [1, 1, -1, -1];
  return (
    isWithin(a, b) &&
    worse.every((sign, i) => mine[i].every((value, j) => sign * (value - theirs[i][j]) >= 0))
  );
}
