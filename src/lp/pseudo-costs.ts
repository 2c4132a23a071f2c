/** How much a branch on each column has raised the bound so far, for each unit that it moved. */
export class PseudoCosts {
  /** Down and up for each column, and last for all columns together. */
  private readonly sums: Float64Array;
  private readonly counts: Float64Array;

  constructor(private readonly columnCount: number) {
    this.sums = new Float64Array(2 * columnCount + 2);
    this.counts = new Float64Array(2 * columnCount + 2);
  }

  note(column: number, step: number, rise: number): void {
    if (!(Math.abs(step) > 1e-6 && rise < Infinity)) return;
    for (const j of [column, this.columnCount]) {
      this.sums[2 * j + Number(step > 0)] += Math.max(0, rise) / Math.abs(step);
      this.counts[2 * j + Number(step > 0)]++;
    }
  }

  /** The product of the rises that are expected on the two sides of a split. */
  promise(column: number, fraction: number): number {
    return this.mean(column, 0) * fraction * this.mean(column, 1) * (1 - fraction);
  }

  /** Never 0, so that without any rise the most fractional column is taken. */
  private mean(column: number, side: number): number {
    const k = 2 * (this.counts[2 * column + side] > 0 ? column : this.columnCount) + side;
    return 1e-6 + this.sums[k] / (this.counts[k] || 1);
  }
}
