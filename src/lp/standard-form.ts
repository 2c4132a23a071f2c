/** A program as  A y <= b,  y >= 0,  where  x_j = origin_j + the sum of sign · y over j's columns. */
import type { Program, Row } from "./engine";

export interface StandardForm extends Program {
  readonly origin: Float64Array;
  readonly columns: readonly { readonly source: number; readonly sign: number }[];
}

export function standardForm({ lower, upper, rows }: Program): StandardForm {
  const origin = lower.map((low, j) => Math.min(Math.max(0, low), upper[j]));
  const columns: { source: number; sign: number }[] = [];
  const inequalities: Row[] = [];
  const keepBelow = (indices: number[], values: number[], limit: number): void => {
    if (limit < Infinity) inequalities.push({ indices, values, lower: -Infinity, upper: limit });
  };
  const columnsOf = Array.from(origin, (start, source) => {
    const own: number[] = [];
    for (const [sign, room] of [
      [1, upper[source] - start],
      [-1, start - lower[source]],
    ]) {
      if (room <= 0) continue;
      const index = columns.push({ source, sign }) - 1;
      own.push(index);
      keepBelow([index], [1], room);
    }
    return own;
  });
  for (const row of rows) {
    const indices: number[] = [];
    const values: number[] = [];
    let used = 0;
    for (let k = 0; k < row.indices.length; k++) {
      used += row.values[k] * origin[row.indices[k]];
      for (const index of columnsOf[row.indices[k]]) {
        indices.push(index);
        values.push(row.values[k] * columns[index].sign);
      }
    }
    keepBelow(indices, values, row.upper - used);
    keepBelow(
      indices,
      values.map((value) => -value),
      used - row.lower,
    );
  }
  const zeros = new Float64Array(columns.length);
  return { origin, columns, rows: inequalities, lower: zeros, upper: zeros.map(() => Infinity) };
}
