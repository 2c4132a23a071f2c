/** What the shared inputs do to the best plan. */
import { formatList, formatNumber } from "../grid/format";
import { boxAt, extremesOf } from "../statement/extremes";
import { expand, inputsIn, slopeOf } from "../statement/inputs";
import { amountsOf } from "../statement/rules";
import { addSums, sumAt } from "../statement/sums";
import type { Solved } from "./description";
import { worstEnd } from "./result";

/** A plan is a hedge where an input's pulls on it cancel to within this share of the stronger. */
const OFFSET = 0.1;
const MOST_NAMED = 12;

/** Which end of each input makes the worst case, and which inputs the plan hedges. */
export function inputSentences(
  { table: { statement }, solution }: Solved,
  locale: string,
): string[] {
  const { objective, goal } = statement;
  if (objective.form === "ends" || !statement.inputs?.length) return [];
  const box = boxAt(statement, amountsOf(statement, solution.plan));
  const corner = extremesOf(statement, objective.expression, box)?.at[worstEnd(goal)];
  if (!corner) return [];
  const { numerator, denominator } = expand(statement, objective.expression);
  const level = solution.ratio[worstEnd(goal)];
  const gain = denominator ? addSums(numerator, denominator, -level) : numerator;

  const [ends, hedges]: string[][] = [[], []];
  for (const { name, low, high } of inputsIn(statement, gain)) {
    const { terms, constant } = slopeOf(gain, name);
    const pulls = terms.map((term) => ({
      column: term.quantity || "fixed part",
      size: sumAt({ terms: [term], constant: 0 }, (each) => corner.get(each)!),
    }));
    const [up, down] = [1, -1].map((way) =>
      [...pulls, { column: "fixed part", size: constant }].filter(({ size }) => way * size > 0),
    );
    const [rise, fall] = [up, down].map((side) =>
      Math.abs(side.reduce((sum, { size }) => sum + size, 0)),
    );
    if (low === high || rise + fall === 0) continue;
    const end = corner.get(name) === low ? "low" : "high";
    ends.push(`${name} at its ${end} of ${formatNumber(corner.get(name)!, locale)}`);
    if (Math.abs(rise - fall) > OFFSET * Math.max(rise, fall)) continue;
    const [some, others] = [up, down].map((side) =>
      formatList([...new Set(side.map(({ column }) => column))], locale),
    );
    hedges.push(
      `${name} barely matters to this plan's worst case: its effect through ${some} offsets that through ${others}.`,
    );
  }
  return ends.length > 0
    ? [`The worst case has ${formatList(ends, locale, MOST_NAMED)}.`, ...hedges]
    : [];
}
