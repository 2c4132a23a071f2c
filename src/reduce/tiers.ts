/**
 * An item's amount is the sum of its tiers, which must fill in order. Where a tier is no better
 * than the one before it in any respect, the best plans do so by themselves. Each run of such tiers
 * is a block, and only the step from one block to the next needs a whole number.
 */
import type { Constraint, Objective, Quantity } from "../solver/model/model";
import { tiersOf, type Tier } from "../statement/rules";
import type { Statement } from "../statement/statement";
import { flagOf, leastWithinBounds, rowOf, type Draft, type Step } from "./draft";
import { atLeast } from "./rules";

export const withTierSums: Step = (draft) => {
  const [helpers, rows] = [[...draft.helpers], [...draft.rows]];
  for (const [item, tiers] of tiersOf(draft.statement)) {
    for (const { place, width } of tiers) {
      const k = place - draft.statement.variables.length;
      helpers[k] = { ...helpers[k], max: width };
    }
    rows.push(rowOf([[item, -1], ...tiers.map(({ place }) => [place, 1] as const)], "=", 0));
  }
  return { ...draft, helpers, rows };
};

/** 1 or −1 where a total plainly has that sign at every plan, and else 0. */
function signOf(statement: Statement, { low, high }: Quantity): number {
  const negated = {
    coefficients: high.coefficients.map((value) => -value),
    constant: -high.constant,
  };
  if (leastWithinBounds(statement, low) >= 0) return 1;
  return leastWithinBounds(statement, negated) >= 0 ? -1 : 0;
}

/** Whether moving a unit from place a to place b can improve neither end of the interval. */
function scoresNoBetter(statement: Statement, objective: Objective, a: number, b: number): boolean {
  if (objective.form === "ends") return false;
  const { numerator, denominator } = objective;
  const way = statement.goal === "max" ? 1 : -1;
  const steps = ({ low, high }: Quantity): number[] =>
    [low, high].map(({ coefficients }) => coefficients[b] - coefficients[a]);
  if (steps(numerator).some((step) => way * step > 0)) return false;
  if (!denominator) return true;
  if (signOf(statement, denominator) <= 0) return false;
  // Out of order, a tier that adds nothing to the denominator could leave it at 0.
  const staysPositive = denominator.low.coefficients[b] > 0 || denominator.low.constant > 0;
  const worse = staysPositive ? way * signOf(statement, numerator) : 0;
  return steps(denominator).every((step) => step === 0 || worse * step > 0);
}

function usesNoLess({ indices, values, relation }: Constraint, a: number, b: number): boolean {
  const step = (values[indices.indexOf(b)] ?? 0) - (values[indices.indexOf(a)] ?? 0);
  return step === 0 || relation === (step > 0 ? "<=" : ">=");
}

function blocksOf({ statement, objectives, rows }: Draft, tiers: readonly Tier[]): Tier[][] {
  const blocks: Tier[][] = [];
  tiers.forEach((tier, k) => {
    const [a, b] = [tiers[k - 1]?.place, tier.place];
    const isNoBetter =
      k > 0 &&
      objectives.every((objective) => scoresNoBetter(statement, objective, a, b)) &&
      rows.every(({ constraint }) => usesNoLess(constraint, a, b));
    if (isNoBetter) blocks.at(-1)!.push(tier);
    else blocks.push([tier]);
  });
  return blocks;
}

export const withTierOrder: Step = (draft) => {
  const { variables } = draft.statement;
  const [helpers, rows, tiered] = [[...draft.helpers], [...draft.rows], tiersOf(draft.statement)];
  // The switches of an item's tiers imply its own, and are tighter.
  const switches = draft.switches.filter(({ item }) => !tiered.has(item));
  for (const [item, tiers] of tiered) {
    blocksOf(draft, tiers).forEach((block, k, blocks) => {
      let flag = draft.flags.get(item);
      if (k > 0) {
        const { from } = block[0];
        const name = `${variables[item].name} beyond ${from}`;
        flag = variables.length + helpers.push(flagOf(name, (amounts) => amounts[item] > from)) - 1;
        for (const { place, width } of blocks[k - 1]) rows.push(atLeast(place, width, flag));
      }
      for (const { place, from, width } of flag === undefined ? [] : block)
        switches.push({ amount: place, flag: flag!, item, from, width });
    });
  }
  return { ...draft, helpers, rows, switches };
};
