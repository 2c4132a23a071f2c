// A check such as "all shares add up to the total" holds for every plan, but its coefficients come
// out as 1e-16 and not 0. In an equation they would force the plan to 0.
import type { Terms } from "../trace/forms";
import { LARGEST_RECIPE, type Live } from "../trace/live";

/** Of the 15 digits that a sum's terms have, so many are trusted after they cancel. */
const TRUSTED_DIGITS = 12;
/** A figure above this is not looked at: its terms would have to pass a billion. */
const LARGEST_RESIDUE = 1e-3;

/** The value with every term taken as positive. */
export function magnitudeOf(live: Live<number>): number {
  if (live.size > LARGEST_RECIPE) return Math.abs(live.value);
  switch (live.op) {
    case "+":
      return magnitudeOf(live.a) + magnitudeOf(live.b);
    case "*":
      return magnitudeOf(live.a) * magnitudeOf(live.b);
    case "/":
      return magnitudeOf(live.a) / Math.abs(live.b.value);
    case "scaled":
      return Math.abs(live.factor) * magnitudeOf(live.of);
    default:
      return Math.abs(live.value);
  }
}

/** For a sum whose terms cancel, the decimal places to round it to. Null for any other figure. */
export function placesIfCancelled(live: Live<number>): number | null {
  if (live.size < 2 || Math.abs(live.value) > LARGEST_RESIDUE) return null;
  const places = TRUSTED_DIGITS - Math.ceil(Math.log10(magnitudeOf(live)));
  return Number.isFinite(places) && Math.abs(live.value) < 0.5 * 10 ** -places ? places : null;
}

export function withoutResidues(terms: Terms): Terms {
  const residues = [...terms.weights].filter(
    ([, weight]) => weight.value !== 0 && placesIfCancelled(weight) !== null,
  );
  if (residues.length === 0) return terms;
  const zeros = residues.map(([variable, weight]) => [variable, { ...weight, value: 0 }] as const);
  return { ...terms, weights: new Map([...terms.weights, ...zeros]) };
}
