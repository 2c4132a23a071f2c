/**
 * The exact interval of an expression at one plan. There each column's total is an interval, as
 * each input is, and no term holds one of them twice. So the expression is monotone in each, and
 * its ends lie at corners of their box.
 */
import { add, holdsZero, multiply, type Interval } from "../solver/model/interval";
import type { Linear, Plan } from "../solver/model/model";
import { total } from "../solver/model/valuation";
import { expand, expandSum, slopeOf, type Corner } from "./inputs";
import { amountsOf } from "./rules";
import type { Expression, Statement, Sum } from "./statement";
import { addSums, factorsOf, scaleSum, sumAt } from "./sums";

/** The interval of each input, and of each column's total, by name. */
export type Box = ReadonlyMap<string, Interval>;

export interface Extremes extends Interval {
  readonly at: Record<"low" | "high", Corner>;
}

const point = (value: number): Interval => ({ low: value, high: value });

export function boxAt({ quantities, inputs = [] }: Statement, amounts: Plan): Box {
  // A negative amount, which only a plan that breaks its Min has, swaps the ends of its figures.
  const end = (own: Linear, other: Linear): number => {
    const coefficients = amounts.map((x, j) => (x < 0 ? other : own).coefficients[j]);
    return total({ coefficients, constant: own.constant }, amounts);
  };
  return new Map<string, Interval>([
    ...inputs.map((input) => [input.name, input] as const),
    ...quantities.map(
      ({ name, low, high }) => [name, { low: end(low, high), high: end(high, low) }] as const,
    ),
  ]);
}

/** An interval that holds the sum, and is wider where a name stands in several terms. */
function enclosure({ terms, constant }: Sum, box: Box): Interval {
  return terms.reduce((all, term) => {
    const factors = factorsOf(term).map((name) => box.get(name)!);
    return add(all, factors.reduce(multiply, point(term.factor)));
  }, point(constant));
}

const valueAt = (sum: Sum, corner: Corner): number => sumAt(sum, (name) => corner.get(name)!);

/** Settles each name whose slope has one sign, and tries both ends of any that is left. */
function highestCorner(sum: Sum, box: Box): Corner {
  const open = new Map(box);
  let undecided: string | undefined;
  for (const [name, { low, high }] of box) {
    if (low === high) continue;
    const slope = enclosure(slopeOf(sum, name), open);
    if (slope.low >= 0 || slope.high <= 0) open.set(name, point(slope.low >= 0 ? high : low));
    else undecided ??= name;
  }
  if (undecided === undefined) return new Map([...open].map(([name, { low }]) => [name, low]));
  const { low, high } = box.get(undecided)!;
  const [a, b] = [low, high].map((end) =>
    highestCorner(sum, new Map([...open, [undecided, point(end)]])),
  );
  return valueAt(sum, a) >= valueAt(sum, b) ? a : b;
}

/** Of an expanded sum. */
export function sumExtremes(sum: Sum, box: Box): Extremes {
  const [low, high] = [scaleSum(sum, -1), sum].map((each) => highestCorner(each, box));
  return { low: valueAt(sum, low), high: valueAt(sum, high), at: { low, high } };
}

/** The interval of a sum as typed, at a plan of the items. */
export function totalAt(statement: Statement, sum: Sum, plan: Plan): Interval {
  const box = boxAt(statement, amountsOf(statement, plan));
  const { low, high } = sumExtremes(expandSum(statement, sum), box);
  return { low: low + 0, high: high + 0 };
}

/** Null where the denominator can be 0. */
export function extremesOf(statement: Statement, typed: Expression, box: Box): Extremes | null {
  const { numerator, denominator } = expand(statement, typed);
  if (!denominator) return sumExtremes(numerator, box);
  const below = sumExtremes(denominator, box);
  if (holdsZero(below)) return null;
  const ratioAt = (corner: Corner): number =>
    valueAt(numerator, corner) / valueAt(denominator, corner) + 0;
  // Dinkelbach's iteration: a corner beats the level just where N − level × D has the right sign.
  const [low, high] = [-1, 1].map((way) => {
    for (let corner = below.at.low; ;) {
      const gain = addSums(numerator, denominator, -ratioAt(corner));
      const next = highestCorner(scaleSum(gain, way * Math.sign(below.low)), box);
      if (!(way * (ratioAt(next) - ratioAt(corner)) > 0)) return corner;
      corner = next;
    }
  });
  return { low: ratioAt(low), high: ratioAt(high), at: { low, high } };
}
