import type { SparseVector } from "./engine";

export function activity({ indices, values }: SparseVector, x: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += values[k] * x[indices[k]];
  return sum;
}

/** The sum of the terms' sizes, against which rounding in `activity` is measured. */
export function activitySize({ indices, values }: SparseVector, x: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += Math.abs(values[k] * x[indices[k]]);
  return sum;
}

export function dotProduct(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j];
  return sum;
}

/** The sum of the sizes of the terms of `dotProduct`. */
export function dotSize(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += Math.abs(a[j] * b[j]);
  return sum;
}

/** Adds factor × source to the entries of target from `start` on. */
export function addMultiple(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  start = 0,
): void {
  if (factor !== 0) for (let j = 0; j < source.length; j++) target[start + j] += factor * source[j];
}

export function toSparse(dense: ArrayLike<number>): { indices: number[]; values: number[] } {
  const indices: number[] = [];
  for (let j = 0; j < dense.length; j++) if (dense[j] !== 0) indices.push(j);
  return { indices, values: indices.map((j) => dense[j]) };
}

export function entriesIn(
  vector: SparseVector,
  isKept: (column: number) => boolean,
): { indices: number[]; values: number[] } {
  const indices: number[] = [];
  const values: number[] = [];
  for (let k = 0; k < vector.indices.length; k++) {
    if (!isKept(vector.indices[k])) continue;
    indices.push(vector.indices[k]);
    values.push(vector.values[k]);
  }
  return { indices, values };
}

export function entriesOf({ indices, values }: SparseVector): Map<number, number> {
  return new Map(Array.from(indices, (j, k) => [j, values[k]]));
}

const bits = new DataView(new ArrayBuffer(8));

/** log2 |value| to within 0.1, read from the float's exponent at a fraction of Math.log2's cost. */
export function roughLog(value: number): number {
  bits.setFloat64(0, value);
  return (bits.getUint32(0) & 0x7fffffff) / 0x100000 - 1023;
}

export function times(values: Float64Array, factor: number): Float64Array {
  const product = new Float64Array(values.length);
  for (let j = 0; j < values.length; j++) product[j] = values[j] * factor;
  return product;
}
