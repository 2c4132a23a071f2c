/**
 * Brings a form's coefficients to a size that suits the engines, whose tolerances are absolute.
 *
 * A huge penalty that is not paid sets that size wrongly, and hides the real costs. They are then
 * magnified, and the penalty is capped. On x >= 0 a capped cost is no higher than the true one, so
 * a minimum that pays no capped cost is the true minimum.
 */
import { EngineTrouble, type Box } from "../../lp/engine";
import { dotProduct, dotSize, times } from "../../lp/vectors";
import { normalisingFactor, type Extreme } from "./linear-form";
import type { Form } from "./scaling";

/** Costs are kept far above the engines' tolerance of 1e-9, and far below where it is rounding. */
const TYPICAL_COST = 256;
const LARGEST_COST = 1e7;
/** A minimum whose terms come to less than this is blurred by the engines' tolerances. */
const LEAST_SIZE = 4;
/** Where a capped cost is paid, the next cap is tried. */
const CAPS = [LARGEST_COST, 1e10, 1e13];
/** No engine is given a cost above this. */
const MOST_COST = 1e15;

/** A form's coefficients times a factor, some of them perhaps capped. */
export interface Cost {
  readonly cost: Float64Array;
  readonly factor: number;
}

/** Where a form is lowest, as far as that is known. */
export interface Minimum {
  /** A plan, or a ray along which the form falls. Null if none was found below the cutoff. */
  readonly extreme: Extreme | null;
  /** The form is no lower than this at any plan. */
  readonly bound: number;
  /** False where time ran out among integer plans. */
  readonly finished: boolean;
}

function inRange(cost: Float64Array, factor: number): Cost {
  if (!(dotProduct(cost, cost) < MOST_COST ** 2))
    throw new EngineTrouble("The costs are out of range.");
  return { cost, factor };
}

/** The size of the form's terms at the minimum, or of its least term if that is more. */
function sizeAt(form: Form, { extreme }: Minimum, knownSize: number): number {
  const { sizes = form.coefficients, constant } = form;
  let least = Infinity;
  for (const size of sizes) if (size !== 0) least = Math.min(least, Math.abs(size));
  return Math.max(least, Math.abs(constant) + (extreme ? dotSize(sizes, extreme.x) : knownSize));
}

function magnified(
  form: Form,
  factor: number,
  { lower, upper }: Box,
  solve: (cost: Cost) => Minimum,
): Minimum {
  const full = times(form.coefficients, factor);
  for (const cap of CAPS) {
    const cost = full.map((value, j) =>
      Math.max(Math.min(value, lower[j] >= 0 ? cap : Infinity), upper[j] <= 0 ? -cap : -Infinity),
    );
    const found = solve(inRange(cost, factor));
    if (!found.finished || !found.extreme?.x.some((value, j) => value !== 0 && cost[j] !== full[j]))
      return found;
  }
  throw new EngineTrouble("The costs span too many orders of size.");
}

/**
 * Calls `solve` with ever finer costs, until the minimum is found to a share of its own terms.
 * `knownSize` is the size of those at a known plan, and stands in where none is below the cutoff.
 */
export function minimumOf(
  form: Form,
  box: Box,
  solve: (cost: Cost) => Minimum,
  knownSize = 0,
): Minimum {
  let factor = normalisingFactor(form, TYPICAL_COST, LARGEST_COST);
  let found = solve(inRange(times(form.coefficients, factor), factor));
  while (Number.isFinite(found.bound)) {
    const size = sizeAt(form, found, knownSize);
    if (size * factor >= LEAST_SIZE) break;
    // What is left of the bound once the engine's tolerances are taken off.
    if (!found.finished) return { ...found, bound: found.bound - (1e-6 * LEAST_SIZE) / factor };
    factor = 2 ** Math.round(Math.log2(TYPICAL_COST / size));
    found = magnified(form, factor, box, solve);
  }
  return found;
}
