/** Sums in which terms that cancel give exactly 0, so that rounding is never taken for a sign. */

/** The sum, or 0 where it is at most `share` of `size`, the size of its terms. */
export function unlessCancelled(sum: number, size: number, share: number): number {
  return Math.abs(sum) <= share * size ? 0 : sum;
}

/** a + b, where 0.3 − 3 × 0.1 is 0. */
export function cancellingSum(a: number, b: number, share: number): number {
  const sum = a + b;
  return Number.isFinite(sum) ? unlessCancelled(sum, Math.abs(a), share) : sum;
}
