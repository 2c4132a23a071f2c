// Finds out whether a row is Σ amount × row over the other rows, as a SUMPRODUCT beside a model is.

/** One equation for each column: the other rows' numbers, then the row's own. */
export type Equations = readonly (readonly number[])[];

/** Sheets hold totals at full precision, so only rounding in the elimination is allowed for. */
const SAME = 1e-9;

/** Scaled to a largest number of 1, and each once: a low and a high 10% above it are one equation. */
function distinct(equations: Equations): number[][] {
  const scaled = equations.flatMap((row) => {
    const size = row.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
    return size === 0 ? [] : [row.map((value) => value / size)];
  });
  return [
    ...new Map(scaled.map((row) => [row.map((value) => value.toFixed(9)).join(), row])).values(),
  ];
}

/**
 * The amounts, none below 0, that satisfy every equation, and how many equations are left over to
 * confirm them. Null where there are none such. By Gauss–Jordan elimination.
 */
export function amountsThatGive(equations: Equations): { amounts: number[]; spare: number } | null {
  const open = distinct(equations);
  const count = (open[0]?.length ?? 1) - 1;
  const solved: number[][] = [];
  for (let j = 0; j < count; j++) {
    open.sort((a, b) => Math.abs(a[j]) - Math.abs(b[j]));
    if (open.length === 0 || Math.abs(open.at(-1)![j]) <= SAME) continue;
    const found = open.pop()!;
    const pivot = found.map((value) => value / found[j]);
    for (const row of [...open, ...solved]) {
      const factor = row[j];
      pivot.forEach((value, k) => (row[k] -= factor * value));
    }
    solved.push(pivot);
  }
  const amounts = solved.map((row) => row[count]);
  if (open.some((row) => Math.abs(row[count]) > SAME) || amounts.some((amount) => amount < -SAME))
    return null;
  return { amounts: amounts.filter((amount) => amount > SAME), spare: open.length };
}
