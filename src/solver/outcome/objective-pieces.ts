/** Every objective, turned into a minimum with positive denominators. Its high end is the worst. */
import type { Form } from "../feasible/scaling";
import type { Interval } from "../model/interval";
import type { Objective } from "../model/model";
import { blend, dot, unit, ZERO, type Totals } from "./totals";

/** A cone of totals within which each end of the interval is one fraction. */
export interface Piece {
  /** The four rays that span it. */
  readonly corners: readonly Totals[];
  /** The conditions, each `side · totals >= 0`, under which its fractions are the true ones. */
  readonly sides: readonly Totals[];
  /** Which total divides the low end's numerator, and which the high end's. */
  readonly lowOver: 2 | 3;
  readonly highOver: 2 | 3;
}

export interface Ratio {
  readonly forms: readonly Form[];
  readonly pieces: readonly Piece[];
}

/** Minimise lowWeight · low + highWeight · high, among plans whose ends are within the caps. */
export interface Scalarization {
  readonly lowWeight: number;
  readonly highWeight: number;
  readonly lowCap?: number;
  readonly highCap?: number;
}

/** Within a piece, the score is first · z / z[2] + second · z / z[3]. A part that is absent is null. */
export interface Fractions {
  readonly first: Totals | null;
  readonly second: Totals | null;
}

const ORDERED_DENOMINATORS: Totals[] = [unit(3), [0, 0, 1, 1]];

/** Cases (i), (ii) and (iii). */
const SIGN_PIECES: Piece[] = [
  {
    corners: [unit(1), [1, 1, 0, 0], ...ORDERED_DENOMINATORS],
    sides: [unit(0)],
    lowOver: 3,
    highOver: 2,
  },
  {
    corners: [unit(1), unit(0, -1), ...ORDERED_DENOMINATORS],
    sides: [unit(0, -1), unit(1)],
    lowOver: 2,
    highOver: 2,
  },
  {
    corners: [unit(0, -1), [-1, -1, 0, 0], ...ORDERED_DENOMINATORS],
    sides: [unit(1, -1)],
    lowOver: 2,
    highOver: 3,
  },
];

/** The first form has the same fractions everywhere; its pieces only make the cones pointed. */
const FIRST_FORM_PIECES: Piece[] = [1, -1].flatMap((low) =>
  [1, -1].map((high) => ({
    corners: [unit(0, low), unit(1, high), unit(2), unit(3)],
    sides: [],
    lowOver: 2,
    highOver: 3,
  })),
);

/** With `isOneDenominator`, qL = qU for every plan, so that the sign cases share their fractions. */
export function piecesOf(form: Objective["form"], isOneDenominator: boolean): readonly Piece[] {
  const pieces = form === "ends" ? FIRST_FORM_PIECES : SIGN_PIECES;
  if (!isOneDenominator) return pieces;
  return pieces.map(({ corners }) => ({ corners, sides: [], lowOver: 2, highOver: 2 }));
}

/** Whether the denominator is one constant, so that the score is linear in the plan. */
export function isLinear({ forms: [, , qLow, qHigh] }: Ratio): boolean {
  const isConstant = ({ coefficients }: Form): boolean =>
    coefficients.every((value) => value === 0);
  return qLow.constant === qHigh.constant && isConstant(qLow) && isConstant(qHigh);
}

export function scalarizationOf(caution: number): Scalarization {
  return { lowWeight: 1 - caution, highWeight: caution };
}

/** A piece whose fractions are the true ones at these totals. */
export function pieceAt({ pieces }: Ratio, totals: Totals): Piece {
  return pieces.find(({ sides }) => sides.every((side) => dot(side, totals) >= 0)) ?? pieces[0];
}

export function endsAt(ratio: Ratio, totals: Totals): Interval {
  const { lowOver, highOver } = pieceAt(ratio, totals);
  return { low: totals[0] / totals[lowOver], high: totals[1] / totals[highOver] };
}

export function fractionsOf(
  { lowOver, highOver }: Piece,
  { lowWeight, highWeight }: Scalarization,
): Fractions {
  const over = (index: number): Totals | null => {
    const low = lowOver === index ? lowWeight : 0;
    const high = highOver === index ? highWeight : 0;
    return low === 0 && high === 0 ? null : [low, high, 0, 0];
  };
  return { first: over(2), second: over(3) };
}

export function isSum({ first, second }: Fractions): boolean {
  return first !== null && second !== null;
}

/** How the score changes with each total. */
export function gradientAt({ first, second }: Fractions, totals: Totals): Totals {
  const part = (weights: Totals | null, over: 2 | 3): Totals =>
    weights
      ? blend(1 / totals[over], weights, -dot(weights, totals) / totals[over] ** 2, unit(over))
      : ZERO;
  return blend(1, part(first, 2), 1, part(second, 3));
}

/** A cap on one end is a single linear condition: the cap's own sign tells which fraction can reach it. */
export function capSides(ratio: Ratio, { lowCap, highCap }: Scalarization): Totals[] {
  return [lowCap, highCap].flatMap((cap, end) => {
    if (cap === undefined) return [];
    const { lowOver, highOver } = pieceAt(ratio, blend(cap, [1, 1, 0, 0], 0, ZERO));
    return [blend(-1, unit(end), cap, unit(end === 0 ? lowOver : highOver))];
  });
}
