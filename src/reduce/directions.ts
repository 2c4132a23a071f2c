/** Which end of each input makes a sum least or greatest, where that is the same for every plan. */
import { formatList } from "../grid/format";
import type { End } from "../solver/model/interval";
import type { Linear } from "../solver/model/model";
import { cornersOf, inputsIn, slopeOf, sumAtCorner, type Corner } from "../statement/inputs";
import { Irreducible, type Input, type Statement, type Sum } from "../statement/statement";
import { endOf, scaleSum } from "../statement/sums";
import { leastWithinBounds } from "./draft";

/** Each one doubles the corners. */
const MOST_BOTH_WAYS = 8;

/** Proves that no plan makes the form negative. */
export type Proof = (linear: Linear) => boolean;

export interface Directions {
  /** A value of every input for each end of the sum. Only those in `bothWays` are not yet right. */
  readonly at: Record<End, Corner>;
  readonly bothWays: readonly Input[];
}

/** `isProven` is asked only where the bounds alone show nothing. */
export function directionsOf(statement: Statement, sum: Sum, isProven?: Proof): Directions {
  const low = new Map(statement.inputs?.map((input) => [input.name, input.low]));
  const high = new Map(low);
  const byBounds: Proof = (linear) => leastWithinBounds(statement, linear) >= 0;
  const bothWays = inputsIn(statement, sum).filter((input) => {
    if (input.low === input.high) return false;
    const slope = slopeOf(sum, input.name);
    for (const proof of isProven ? [byBounds, isProven] : [byBounds]) {
      const sign = [1, -1].find((way) => isNeverNegative(statement, scaleSum(slope, way), proof));
      if (sign === undefined) continue;
      (sign > 0 ? high : low).set(input.name, input.high);
      return false;
    }
    return true;
  });
  return { at: { low, high }, bothWays };
}

function isNeverNegative(statement: Statement, sum: Sum, proof: Proof): boolean {
  const { at, bothWays } = directionsOf(statement, sum);
  return (
    bothWays.length <= MOST_BOTH_WAYS &&
    cornersOf(bothWays, at.low).every((corner) =>
      proof(endOf(statement, sumAtCorner(sum, corner), "low")),
    )
  );
}

/** Throws `Irreducible` for too many. `limit` is the one that they stand in, or null. */
export function checkBothWays(
  statement: Statement,
  inputs: readonly Input[],
  limit: number | null,
): void {
  if (inputs.length <= MOST_BOTH_WAYS) return;
  const names = inputs.map(({ name }) => name);
  throw new Irreducible(
    `${limit === null ? "The objective" : statement.limits[limit].name} has ${names.length} inputs that pull both ways, and at most ${MOST_BOTH_WAYS} can: ${formatList(names, undefined, 20)}.`,
    "Give the least important of them one value each.",
    limit,
  );
}

/** The corners among which, at every plan, the sum has this end. Throws `Irreducible`. */
export function hardestCorners(statement: Statement, sum: Sum, end: End, limit: number): Corner[] {
  const { at, bothWays } = directionsOf(statement, sum);
  checkBothWays(statement, bothWays, limit);
  return cornersOf(bothWays, at[end]);
}
