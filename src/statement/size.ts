import type { Expression, Statement } from "./statement";
import { constantSum, factorsOf } from "./sums";

/**
 * What the user is after: the numerator as typed when maximising, and the denominator when
 * minimising. Its text can head a limit. Null for the first form.
 */
export function sizeOf({ goal, objective }: Statement): Expression | null {
  if (objective.form === "ends") return null;
  const { numerator, denominator } = objective.expression;
  const sum = goal === "max" ? numerator : (denominator ?? constantSum(1));
  const terms = sum.terms.map((term) => ({ factor: term.factor, names: factorsOf(term) }));
  const text = [...terms, ...(sum.constant === 0 ? [] : [{ factor: sum.constant, names: [] }])]
    .map(({ factor, names }, k) => {
      const size = Math.abs(factor) === 1 && names.length > 0 ? [] : [Math.abs(factor)];
      return (factor < 0 ? (k ? " - " : "-") : k ? " + " : "") + [...size, ...names].join(" * ");
    })
    .join("");
  return { text, numerator: sum, denominator: null };
}
