/**
 * What counts as equal in the search, in rising order of size. Unless a comment says otherwise,
 * each is a share of the sizes of the terms that a number was summed from, so that it does not
 * depend on units. The engines' own tolerances are in lp/tolerances.ts.
 */

// Rounding in our own arithmetic.

/** A few operations on exact inputs. A result below this is 0, which keeps signs trustworthy. */
export const NOISE = 1e-14;

/** A sum over one plan's values. A point this close to a plane is on it. */
export const ON_PLANE = 1e-13;

/** A value this close to one of nine digits is shown as that. */
export const TIDY = 2e-13;

/** A long sum, or a run of pivots. A total this small counts as 0. */
export const ROUNDING = 1e-12;

/** A scaled value this close to its bound is on it. Absolute. */
export const ON_BOUND = 1e-11;

/**
 * How far a point may pass a cap, a side or a cut that was drawn through it or through its twin.
 * Caps on the outer approximation are widened by as much, so that they cut off no tie.
 */
export const WITHIN_CAP = 1e-11;

// What is proven. These are shares of the score.

/** The gaps that the search closes, with room to spare below the promised 1e-9 and 1e-6. */
export const GAP = { continuous: 1e-10, integer: 1e-7 };

/** A cut is drawn this share of the gap below its level, so that known plans meet it despite rounding. */
export const CUT_ROOM = 0.25;

/** A mix whose score is this close to the best is looked at, as it may win the tie. */
export const NEAR_BEST = 1e-10;

/** How far mixing and cleaning may move a plan's interval from the one that was proven. */
export const DRIFT = { mixing: 1e-10, cleaning: 5e-10 };

/** A lower bound that no cut will move may lie this far below the best score: the promised 1e-9. */
export const STUCK_BOUND = 1e-9;

/** Ends of intervals closer than this count as the same: the precision that is promised. */
export const DISTINCT_END = { continuous: 1e-9, integer: 1e-6 };

/** A smaller gain is within what the search, or a plan's last digit, can tell. */
export const DISTINCT_GAIN = { continuous: 1e-8, integer: 1e-6 };

/** An end that is nearly 0 is measured against this share of the other end. */
export const SMALLEST_END = 1e-3;

/** The rounding in terms this many times a score is as large as the promised 1e-6 of it. */
export const MOST_CANCELLED = 1e7;

// Degenerate places.

/** The room in earlier cuts can leave a vertex this far from the 0 / 0 that it stands for. */
export const NEAR_SINGULAR = 1e-8;

/**
 * Where a cap meets the rim of the outcome set, a query's proportion of denominators can lie a hair
 * outside. No mix has it, and the cut is too steep to bite; so proportions this near are let in.
 */
export const PROPORTION_BANDS = [0, 1e-9, 1e-7];

/** Scaled values below the first of these that passes substitution are an engine's dust. Absolute. */
export const DUST = [1e-9, 1e-11, 0, 1e-7];

/** An LP cannot ask for "strictly", so a point must lie this far inside. */
export const STRICTLY_INSIDE = 1e-7;

/** A plane must pass this far from two plans for an engine to see them on opposite sides. */
export const CLEARLY_APART = 1e-5;

/** In a mix that stands for a limit, the weight of the point that it is approached from. */
export const APPROACH_WEIGHT = 1e-30;
