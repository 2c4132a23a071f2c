/**
 * What counts as equal in a linear program. Absolute figures assume a scaled program: coefficients
 * near 1, values near 16 and costs near 256. The search's own are in solver/tolerances.ts.
 */

/** How far an LP's point may miss a row or bound, and its reduced costs their sign. */
export const LP_TOLERANCE = 1e-9;

/** In place of `LP_TOLERANCE` for steps of up to 1e12, whose rounding is larger than that. */
export const LONG_STEP_TOLERANCE = 1e-3;

/** How far the engine's branch and cut may miss a row or an integer. Each point is checked again. */
export const MILP_TOLERANCE = 1e-8;

/** An amount below this may be lost in an engine's tolerance. */
export const TRACE = 1e-7;

/** An LP's value this close to an integer is worth rounding before it is branched on. */
export const NEARLY_INTEGER = 1e-9;

/** Objective values of an integer program that differ by less than this count as equal. */
export const INTEGER_ABSOLUTE_GAP = 1e-7;

/** The share of the objective's terms that rounding a point may cost, with its node still closed. */
export const ROUNDING_LOSS = 1e-9;

/** A constraint holds if it is missed by no more than this share of its terms. */
export const FEASIBILITY = 1e-9;

/**
 * Integer terms are exact, so they widen a constraint's tolerance only up to this many times its
 * smallest coefficient. Otherwise an M of 1e9 would excuse a whole unit.
 */
export const MOST_INTEGER_SIZE = 1e3;

/** The share of its terms by which a row may be missed after refinement. */
export const REFINED_SLACK = 1e-13;

/** The error that typing a number and adding it to a sum leaves in it: a few units in the last place. */
export const LAST_PLACES = 2 * Number.EPSILON;

/** An implied bound is widened by this much, and by this share of the terms that it comes from. */
export const BOUND_MARGIN = { absolute: 1e-6, relative: 1e-12 };

/** An integer's coefficient from this size on is a big M, and worth tightening. */
export const BIG_COEFFICIENT = 1e3;

/**
 * A big M from this size on is kept from the engines, as it turns their tolerance on the integer
 * into a visible amount of the other variables.
 */
export const LOOSE_COEFFICIENT = 1e5;

/** Multipliers below this share of the largest are rounding, which a huge limit would turn into a proof. */
export const NEGLIGIBLE_MULTIPLIER = 1e-11;

/** A certificate of a node's optimum may fall short by this share of the cost's terms. */
export const DUALITY_GAP = 1e-12;

/** A certificate of infeasibility must show a contradiction of this share of its terms. */
export const CONTRADICTION = 1e-12;
