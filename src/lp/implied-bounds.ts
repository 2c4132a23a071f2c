/**
 * Bounds that follow from rows, by interval arithmetic. For a row a · x <= b with a_j > 0,
 *
 *   x_j <= (b − least of the other terms) / a_j,
 *
 * and likewise from below for a_j < 0. Given costs, a column with c_j >= 0 also never needs to
 * exceed the value at which it meets, alone, every row that pushes it up (dual fixing).
 */
import type { Box, Program, Row, SparseVector } from "./engine";
import type { ColumnTest } from "./rows";
import { BOUND_MARGIN } from "./tolerances";

const MOST_PASSES = 20;
/** A bound beyond this is written only to mean that there is none, and would drown the other terms. */
const NO_BOUND = 1e15;

/** sign · (values · x) <= limit: one side of a row. */
export interface Side {
  readonly row: Row;
  readonly sign: 1 | -1;
  readonly limit: number;
}

export function sidesOf(row: Row): Side[] {
  const sides: Side[] = [];
  if (row.upper < Infinity) sides.push({ row, sign: 1, limit: row.upper });
  if (row.lower > -Infinity) sides.push({ row, sign: -1, limit: -row.lower });
  return sides;
}

/** The greatest value of sign · (values · x) in a box, rounded up. */
export class GreatestActivity {
  private readonly terms: Float64Array;
  private sum = BOUND_MARGIN.absolute;
  private endless = 0;

  constructor({ indices, values }: SparseVector, sign: number, { lower, upper }: Box) {
    this.terms = new Float64Array(indices.length);
    for (let k = 0; k < indices.length; k++) {
      const bound = (sign * values[k] > 0 ? upper : lower)[indices[k]];
      const term = sign * values[k] * bound;
      this.terms[k] = term > 0 && Math.abs(bound) > NO_BOUND ? Infinity : term || 0;
      if (this.terms[k] === Infinity) this.endless++;
      else this.sum += this.terms[k] + BOUND_MARGIN.relative * Math.abs(this.terms[k]);
    }
  }

  get value(): number {
    return this.endless > 0 ? Infinity : this.sum;
  }

  /** Of all the terms but the k-th. */
  without(k: number): number {
    if (this.terms[k] < Infinity) return this.value - this.terms[k];
    return this.endless > 1 ? Infinity : this.sum;
  }
}

class Narrowing implements Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Whether a bound has moved enough to make another pass worth while. */
  hasMoved = true;

  constructor(
    box: Box,
    private readonly isInteger: ColumnTest,
  ) {
    this.lower = box.lower.slice();
    this.upper = box.upper.slice();
  }

  propagate({ row, sign, limit }: Side): void {
    const negated = new GreatestActivity(row, -sign, this);
    for (let k = 0; k < row.indices.length; k++) {
      const coefficient = sign * row.values[k];
      const bound = (limit + negated.without(k)) / coefficient;
      if (coefficient > 0) this.lowerUpper(row.indices[k], bound);
      if (coefficient < 0) this.raiseLower(row.indices[k], bound);
    }
  }

  dropNeedless(sides: readonly Side[], cost: Float64Array): void {
    const needed = this.lower.slice();
    for (const { row, sign, limit } of sides) {
      const greatest = new GreatestActivity(row, sign, this);
      for (let k = 0; k < row.indices.length; k++) {
        const [j, coefficient] = [row.indices[k], sign * row.values[k]];
        if (coefficient < 0)
          needed[j] = Math.max(needed[j], (limit - greatest.without(k)) / coefficient);
      }
    }
    needed.forEach((value, j) => {
      if (cost[j] >= 0 && value > -Infinity)
        this.lowerUpper(j, this.isInteger(j) ? Math.ceil(value) : value);
    });
  }

  // Bounds stop short of crossing: that there is no point at all is left for the search to prove.
  private lowerUpper(j: number, bound: number): void {
    const rounded = this.isInteger(j) ? Math.floor(bound + BOUND_MARGIN.absolute) : bound;
    const next = Math.max(rounded, this.lower[j]);
    if (!(next < this.upper[j])) return;
    this.hasMoved ||= this.upper[j] - next > Math.abs(next) / 16;
    this.upper[j] = next;
  }

  private raiseLower(j: number, bound: number): void {
    const rounded = this.isInteger(j) ? Math.ceil(bound - BOUND_MARGIN.absolute) + 0 : bound;
    const next = Math.min(rounded, this.upper[j]);
    if (!(next > this.lower[j])) return;
    this.hasMoved ||= next - this.lower[j] > Math.abs(next) / 16;
    this.lower[j] = next;
  }
}

/** A box that holds every feasible point; given a cost, only one that holds a cheapest point. */
export function impliedBox(program: Program, isInteger: ColumnTest, cost?: Float64Array): Box {
  const sides = program.rows.flatMap(sidesOf);
  const box = new Narrowing(program, isInteger);
  for (let pass = 0; pass < MOST_PASSES && box.hasMoved; pass++) {
    box.hasMoved = false;
    for (const side of sides) box.propagate(side);
    if (cost) box.dropNeedless(sides, cost);
  }
  return box;
}
