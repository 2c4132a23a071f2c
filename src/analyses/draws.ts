/**
 * Monte Carlo draws. From u, even on [0, 1], and with m the likely value's place in its interval,
 * a triangle's draw is at √(u·m) or 1 − √((1 − u)(1 − m)).
 */
import type { Interval } from "../solver/model/interval";
import type { Estimate } from "../statement/estimates";
import type { Sum } from "../statement/statement";
import { factorsOf } from "../statement/sums";

const DRAWS = 20_000;
const SEED = 0x1f2e3d4c;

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

export function noDraws(): Float64Array {
  return new Float64Array(DRAWS);
}

/** Adds amount × a draw of the estimate to each trial. Each `stream` has numbers of its own. */
export function addDraws(
  trials: Float64Array,
  { estimate: { low, high }, likely }: Pick<Estimate, "estimate" | "likely">,
  amount: number,
  stream: number,
): void {
  const width = high - low;
  const mode = likely === null ? -1 : (likely - low) / width;
  for (let draw = 0; draw < DRAWS; draw++) {
    const even = width === 0 ? 0 : evenDraw(stream * DRAWS + draw);
    trials[draw] +=
      amount * (low + width * (mode >= 0 && width > 0 ? triangleDraw(even, mode) : even));
  }
}

/** The sum in each trial, from the trials of its columns and inputs. */
export function drawnSum(
  { terms, constant }: Sum,
  trials: ReadonlyMap<string, Float64Array>,
): Float64Array {
  const sums = noDraws().fill(constant);
  for (const term of terms) {
    const factors = factorsOf(term).map((name) => trials.get(name)!);
    for (let draw = 0; draw < DRAWS; draw++) {
      let product = term.factor;
      for (const factor of factors) product *= factor[draw];
      sums[draw] += product;
    }
  }
  return sums;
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
