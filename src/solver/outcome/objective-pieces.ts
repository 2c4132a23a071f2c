/**
 * The score, piece by piece. A piece is one of theorem 3.1's cases over positive denominators, so
 * within it lowWeight · low + highWeight · high is one fraction or a sum of two.
 */
import type { Form } from "../feasible/scaling";
import { DIVISIONS, type Interval, type SignCase } from "../model/interval";
import type { Objective } from "../model/model";
import {
  blend,
  dot,
  P_HIGH,
  P_LOW,
  Q_HIGH,
  Q_LOW,
  unit,
  ZERO,
  type Denominator,
  type Totals,
} from "./totals";

/** A cone of totals within which each end of the interval is one fraction. */
export interface Piece {
  /** The four rays that span it. */
  readonly corners: readonly Totals[];
  /** The conditions, each `side · totals >= 0`, under which its fractions are the true ones. */
  readonly sides: readonly Totals[];
  /** Which total divides the low end's numerator, and which the high end's. */
  readonly lowOver: Denominator;
  readonly highOver: Denominator;
}

/** The objective as the search sees it: the four totals as linear forms, and its pieces. */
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

/** Within a piece, the score is first · z / qL + second · z / qU. A part that is absent is null. */
export interface Fractions {
  readonly first: Totals | null;
  readonly second: Totals | null;
}

/** The rays that span 0 <= qL <= qU. */
const ORDERED_DENOMINATORS: Totals[] = [unit(Q_HIGH), [0, 0, 1, 1]];

function denominatorsIn(label: SignCase): Pick<Piece, "lowOver" | "highOver"> {
  const { low, high } = DIVISIONS[label];
  const places = { low: Q_LOW, high: Q_HIGH } as const;
  return { lowOver: places[low[1]], highOver: places[high[1]] };
}

const SIGN_PIECES: Piece[] = [
  {
    corners: [unit(P_HIGH), [1, 1, 0, 0], ...ORDERED_DENOMINATORS],
    sides: [unit(P_LOW)],
    ...denominatorsIn("1(i)"),
  },
  {
    corners: [unit(P_HIGH), unit(P_LOW, -1), ...ORDERED_DENOMINATORS],
    sides: [unit(P_LOW, -1), unit(P_HIGH)],
    ...denominatorsIn("1(ii)"),
  },
  {
    corners: [unit(P_LOW, -1), [-1, -1, 0, 0], ...ORDERED_DENOMINATORS],
    sides: [unit(P_HIGH, -1)],
    ...denominatorsIn("1(iii)"),
  },
];

/** The first form has the same fractions everywhere; its pieces only make the cones pointed. */
const FIRST_FORM_PIECES: Piece[] = [1, -1].flatMap((low) =>
  [1, -1].map((high) => ({
    corners: [unit(P_LOW, low), unit(P_HIGH, high), unit(Q_LOW), unit(Q_HIGH)],
    sides: [],
    lowOver: Q_LOW,
    highOver: Q_HIGH,
  })),
);

/** With `isOneDenominator`, qL = qU for every plan, so that the sign cases share their fractions. */
export function piecesOf(form: Objective["form"], isOneDenominator: boolean): readonly Piece[] {
  const pieces = form === "ends" ? FIRST_FORM_PIECES : SIGN_PIECES;
  if (!isOneDenominator) return pieces;
  return pieces.map(({ corners }) => ({ corners, sides: [], lowOver: Q_LOW, highOver: Q_LOW }));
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
  return { low: totals[P_LOW] / totals[lowOver], high: totals[P_HIGH] / totals[highOver] };
}

export function fractionsOf(
  { lowOver, highOver }: Piece,
  { lowWeight, highWeight }: Scalarization,
): Fractions {
  const over = (index: Denominator): Totals | null => {
    const low = lowOver === index ? lowWeight : 0;
    const high = highOver === index ? highWeight : 0;
    return low === 0 && high === 0 ? null : [low, high, 0, 0];
  };
  return { first: over(Q_LOW), second: over(Q_HIGH) };
}

export function isSum({ first, second }: Fractions): boolean {
  return first !== null && second !== null;
}

/** How the score changes with each total. */
export function gradientAt({ first, second }: Fractions, totals: Totals): Totals {
  const part = (weights: Totals | null, over: Denominator): Totals =>
    weights
      ? blend(1 / totals[over], weights, -dot(weights, totals) / totals[over] ** 2, unit(over))
      : ZERO;
  return blend(1, part(first, Q_LOW), 1, part(second, Q_HIGH));
}

/** "end <= cap" as `cap · q − p >= 0`. An end equal to the cap has its sign, which decides the q. */
export function capSides(ratio: Ratio, { lowCap, highCap }: Scalarization): Totals[] {
  return [lowCap, highCap].flatMap((cap, end) => {
    if (cap === undefined) return [];
    const { lowOver, highOver } = pieceAt(ratio, [cap, cap, 0, 0]);
    return [blend(-1, unit(end), cap, unit(end === P_LOW ? lowOver : highOver))];
  });
}
