/**
 * Monte Carlo draws of one plan's ratio. With e_k the estimates, each drawn on its own,
 *
 *   ratio = (p + Σ a_k · e_k) / (q + Σ b_k · e_k),
 *
 * so an estimate that stands on both sides is drawn once. From u, even on [0, 1], and with m the
 * likely value's place in its interval, a triangle's draw is at √(u·m) or 1 − √((1 − u)(1 − m)).
 */
import type { Interval } from "../model/interval";

const DRAWS = 20_000;
const SEED = 0x1f2e3d4c;

export interface DrawnEstimate extends Interval {
  /** Null for an even draw. */
  readonly likely: number | null;
  /** What each unit of it adds above the line, and below it. */
  readonly above: number;
  readonly below: number;
}

export interface DrawnRatio {
  readonly estimates: readonly DrawnEstimate[];
  /** The constants p and q. */
  readonly above: number;
  readonly below: number;
}

/** A Weyl sequence through MurmurHash3's 32-bit finaliser: the same numbers on every machine. */
function evenDraw(index: number): number {
  let bits = (SEED + Math.imul(index, 0x9e3779b9)) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}

function triangleDraw(even: number, mode: number): number {
  return even < mode ? Math.sqrt(even * mode) : 1 - Math.sqrt((1 - even) * (1 - mode));
}

/** The drawn ratios, in rising order. */
export function drawRatios({ estimates, ...constants }: DrawnRatio): Float64Array {
  const atLows = (side: "above" | "below"): Float64Array =>
    new Float64Array(DRAWS).fill(
      estimates.reduce((sum, estimate) => sum + estimate[side] * estimate.low, constants[side]),
    );
  const [numerators, denominators] = [atLows("above"), atLows("below")];
  estimates.forEach(({ low, high, likely, above, below }, k) => {
    const width = high - low;
    if (width === 0 || (above === 0 && below === 0)) return;
    const mode = likely === null ? -1 : (likely - low) / width;
    for (let draw = 0; draw < DRAWS; draw++) {
      const even = evenDraw(k * DRAWS + draw);
      const excess = width * (mode < 0 ? even : triangleDraw(even, mode));
      numerators[draw] += above * excess;
      denominators[draw] += below * excess;
    }
  });
  return numerators.map((numerator, draw) => numerator / denominators[draw]).sort();
}

/** Interpolated between the two nearest of the sorted draws. */
export function percentile(draws: Float64Array, percent: number): number {
  const place = ((draws.length - 1) * percent) / 100;
  const [before, after] = [draws[Math.floor(place)], draws[Math.ceil(place)]];
  return before + (after - before) * (place % 1);
}

/** The share of the sorted draws in each of `count` equal bins, from the least to the greatest. */
export function histogram(draws: Float64Array, count: number): Interval & { shares: number[] } {
  const [low, high] = [draws[0], draws[draws.length - 1]];
  if (low === high) return { low, high, shares: [] };
  const counts = new Array<number>(count).fill(0);
  for (const value of draws)
    counts[Math.min(count - 1, Math.floor((count * (value - low)) / (high - low)))]++;
  return { low, high, shares: counts.map((inBin) => inBin / draws.length) };
}
