// Any function of one binary cell is linear in it:  f(x) = f(0) + (f(1) − f(0)) × x.
import { expand, type Form, formOf } from "./forms";
import { literal, type Live, minus, ONE, plus, ZERO } from "./live";
import { derived, Fault, type Scalar } from "./values";

export const testsChangingCells = (): Fault => new Fault("not linear", "tests changing cells");

/** The number that stands for an outcome. Null for text and errors. */
function asNumber(outcome: Live): Live<number> | null {
  const { value } = outcome;
  if (typeof value === "boolean") return derived("IF", [outcome, ONE, ZERO], Number(value));
  return value === null || typeof value === "number" ? { ...outcome, value: value ?? 0 } : null;
}

/** Applies a function of constants to values that all depend on the same binary cell, or on none. */
export function onOneBinary(scalars: readonly Scalar[], apply: (lives: Live[]) => Scalar): Scalar {
  if (scalars.every((scalar) => scalar.kind === "live")) return apply([...scalars]);
  let binary: Form | null = null;
  const cases = scalars.map((scalar): Live[] => {
    if (scalar.kind === "live") return [scalar, scalar];
    if (scalar.kind === "ratio") throw testsChangingCells();
    const { summands, constant } = expand(scalar, () => false);
    const [only, more] = summands;
    if (more || !only?.form.isBinary || (binary ??= only.form) !== only.form) {
      throw testsChangingCells();
    }
    return [constant, plus(constant, only.weight)].map((live) =>
      scalar.isTruth ? derived("AND", [live], live.value !== 0) : live,
    );
  });
  const outcomes = [0, 1].map((x) => apply(cases.map((lives) => lives[x])) as Live);
  const [isTruth, isOtherTruth] = outcomes.map(({ value }) => typeof value === "boolean");
  const [off, on] = outcomes.map(asNumber);
  if (!off || !on || isTruth !== isOtherTruth) throw testsChangingCells();
  const weight = minus(on, off);
  if (weight.op === "literal" && weight.value === 0 && isTruth) return literal(off.value !== 0);
  return { ...formOf([{ weight, form: binary! }], off), isTruth };
}
