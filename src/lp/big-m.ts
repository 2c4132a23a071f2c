/**
 * Rows such as x <= M y, in which an integer y switches a constraint on and off.
 *
 * Tightening. Let g be the most by which a row a · x <= b can be exceeded. One step of an integer
 * with |a_j| > g away from its restricting bound t already makes the row slack, so
 *
 *   a_j → ±g,   b → b − (a_j ∓ g) t
 *
 * keeps the integer points and only strengthens the relaxation. Points need no mapping back.
 *
 * Relaxing. Where M is still loose after that, no engine sees it. Its term moves into the row's
 * bounds, and the branch and bound sets those anew as it fixes y.
 */
import type { Box, IntegerProgram, Lp, Program, Row } from "./engine";
import { GreatestActivity, impliedBox, sidesOf, type Side } from "./implied-bounds";
import { boundLess, isAmong, rowWithout, type ColumnTest } from "./rows";
import { BIG_COEFFICIENT, BOUND_MARGIN, LOOSE_COEFFICIENT } from "./tolerances";
import { dotProduct, entriesIn } from "./vectors";

/** A row, and those of its bounded integer columns whose coefficient is loose. */
export interface Switch {
  readonly row: number;
  readonly isLoose: ColumnTest;
}

export interface Presolved extends IntegerProgram {
  readonly switches: readonly Switch[];
  /** The same program without the switches' terms: the only one that an engine may be trusted on. */
  readonly relaxation: Program;
}

function integersFrom(size: number, { indices, values }: Row, isInteger: ColumnTest): number[] {
  const columns: number[] = [];
  for (let k = 0; k < indices.length; k++)
    if (Math.abs(values[k]) >= size && isInteger(indices[k])) columns.push(indices[k]);
  return columns;
}

function integerTest({ integerColumns, lower }: IntegerProgram): ColumnTest {
  return isAmong(integerColumns, lower.length);
}

/** Up to an integer of at most 8 bits, times a power of 2, so that sums with it are exact. */
function roundedUp(value: number): number {
  const step = 2 ** Math.max(0, Math.ceil(Math.log2(Math.max(1, value))) - 8);
  return step * Math.ceil(Math.max(1, value) / step);
}

/** `greatest` bounds the side's activity from above, and `box` holds the program's own bounds. */
function tightenedRow(side: Side, greatest: number, box: Box, isInteger: ColumnTest): Row {
  const { row, sign, limit } = side;
  if (!(greatest < Infinity)) return row;
  const reach = roundedUp(greatest - limit);
  const values = Float64Array.from(row.values);
  let [removed, added] = [0, 0];
  values.forEach((value, k) => {
    const j = row.indices[k];
    if (!isInteger(j) || Math.abs(value) < Math.max(BIG_COEFFICIENT, 2 * reach)) return;
    const restricting = (sign * value > 0 ? box.upper : box.lower)[j];
    values[k] = Math.sign(value) * reach;
    removed += value * restricting;
    added += values[k] * restricting;
  });
  const moved = (bound: number): number => boundLess(row, bound, removed) + added;
  return { ...row, values, lower: moved(row.lower), upper: moved(row.upper) };
}

function withSwitches(program: IntegerProgram): Presolved {
  const { lower, upper, integerColumns } = program;
  const isInteger = integerTest(program);
  const isBounded = (j: number): boolean => isInteger(j) && upper[j] - lower[j] < Infinity;
  const switches: Switch[] = [];
  const rows = program.rows.map((row, index) => {
    const loose = integersFrom(LOOSE_COEFFICIENT, row, isBounded);
    if (loose.length === 0) return row;
    const isLoose = (j: number): boolean => loose.includes(j);
    switches.push({ row: index, isLoose });
    return rowWithout(row, isLoose, program);
  });
  const relaxation = { lower, upper, rows };
  return { lower, upper, rows: program.rows, integerColumns, switches, relaxation };
}

/** Only the cheapest points are wanted, and only if they meet `cutoffRows`. */
export interface Wanted {
  readonly cost: Float64Array;
  readonly cutoffRows: readonly Row[];
}

/** Tightens each big M from the bounds that the rows imply, and relaxes those that stay loose. */
export function presolve(program: IntegerProgram, wanted?: Wanted): Presolved {
  const { integerColumns } = program;
  if (integerColumns.length === 0) return { ...program, switches: [], relaxation: program };
  const isInteger = integerTest(program);
  const big = program.rows.map((row) => integersFrom(BIG_COEFFICIENT, row, isInteger));
  if (big.every((columns) => columns.length === 0)) return withSwitches(program);

  const allRows = [...program.rows, ...(wanted?.cutoffRows ?? [])];
  const box = impliedBox({ ...program, rows: allRows }, isInteger, wanted?.cost);
  const [lower, upper] = [program.lower.slice(), program.upper.slice()];
  for (const j of big.flat()) [lower[j], upper[j]] = [box.lower[j], box.upper[j]];
  const rows = program.rows.map((row, i) => {
    const [side, other] = big[i].length > 0 ? sidesOf(row) : [];
    if (!side || other) return row;
    const greatest = new GreatestActivity(row, side.sign, box).value;
    return tightenedRow(side, greatest, { lower, upper }, isInteger);
  });
  return withSwitches({ lower, upper, rows, integerColumns });
}

/**
 * Tightens each loose M with one LP, which sees bounds that no single row implies. `lp` holds the
 * relaxation, and after its rows any others that the wanted points meet.
 */
export function tightenByLp(presolved: Presolved, lp: Lp): Presolved {
  const isInteger = integerTest(presolved);
  const rows = [...presolved.rows];
  for (const { row: index, isLoose } of presolved.switches) {
    const [side, other] = sidesOf(rows[index]);
    if (!side || other) continue;
    const rest = presolved.relaxation.rows[index];
    const cost = new Float64Array(presolved.lower.length);
    for (let k = 0; k < rest.indices.length; k++)
      cost[rest.indices[k]] = -side.sign * rest.values[k];
    const result = lp.minimize(cost);
    if (result.status !== "optimal") continue;
    const greatestRest = -dotProduct(cost, result.x);
    const looseTerms = entriesIn(side.row, isLoose);
    const greatest = new GreatestActivity(looseTerms, side.sign, presolved).value + greatestRest;
    const margin = BOUND_MARGIN.absolute * Math.abs(greatestRest);
    rows[index] = tightenedRow(side, greatest + margin, presolved, isInteger);
  }
  return withSwitches({ ...presolved, rows });
}
