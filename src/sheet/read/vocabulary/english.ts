// Every word that the reader knows, in lower case. Adding a word here changes how saved workbooks
// are read, so add only what cannot mean anything else.
import type { Relation, VariableType } from "../../../solver/model/model";

function list(text: string): ReadonlySet<string> {
  return new Set(text.split(",").map((entry) => entry.trim()));
}

function meanings<Meaning extends string>(
  lists: Record<Meaning, string>,
): ReadonlyMap<string, Meaning> {
  const entries = Object.entries<string>(lists) as [Meaning, string][];
  return new Map(
    entries.flatMap(([meaning, text]) => [...list(text)].map((word) => [word, meaning] as const)),
  );
}

// What cells hold

/** Spelled without spaces. */
export const RELATIONS = meanings<Relation>({
  "<=": `<=, =<, <, ≤, ≦, ⩽, atmost, upto, nomorethan, notmorethan, notover, notabove, lessthan,
    lessorequal, lessthanorequal, lessthanorequalto`,
  ">=": `>=, =>, >, ≥, ≧, ⩾, atleast, nolessthan, notlessthan, notunder, notbelow, morethan,
    greaterthan, greaterorequal, greaterthanorequal, greaterthanorequalto`,
  "=": "=, ==, equal, equals, equalto, exactly",
});

/** Relations only in a row that is known to hold relations. */
export const LOOSE_RELATIONS = meanings<Relation>({
  "<=": "max, maximum, le, leq, lte, under, below",
  ">=": "min, minimum, ge, geq, gte, over, above",
  "=": "eq, is",
});

export const TYPES = meanings<VariableType>({
  continuous: "continuous, cont, real, decimal, fractional",
  integer: "integer, integers, int, whole, whole number, whole numbers",
  binary: "binary, bin, boolean, bool, yes/no, yes or no, y/n, 0/1, 0-1, 0 or 1",
});

export const NO_MAX = list("none, no limit, no max, unlimited, unbounded, inf, infinity, ∞, +∞");
export const NO_MIN = list(`none, no limit, no min, unlimited, unbounded, free, -inf, -infinity,
  -∞, −∞`);
export const MAX_OF_ZERO = list("off");

/** What stands in for a number that is not known yet. */
export const PLACEHOLDERS = list("tbd, tbc, tba, todo, n/a, na, ?, ??, ???, x, unknown, pending");

export const CURRENCY_CODES = list(`usd, eur, gbp, chf, jpy, cny, inr, cad, aud, nzd, sek, nok,
  dkk, pln, czk, brl, mxn, zar, kr, zł, kč`);

export const UNITS = list(`unit, units, each, per, pc, pcs, piece, pieces, kg, g, t, lb, lbs, ton,
  tons, tonnes, l, litres, liters, m, cm, ft, h, hr, hrs, hour, hours, minutes, day, days, week,
  month, year, kwh, k, dollars, euros, in`);

// The labels of rows

export const FIXED_LABELS = list(`fixed, constant, constants, const, constant term, constant terms,
  intercept, fixed cost, fixed costs, fixed amount, fixed amounts, fixed part, fixed charge,
  fixed charges, fixed expenses, fixed overhead, fixed overheads, fixed terms, fixed value,
  fixed values`);

export const RELATION_LABELS = list(`relation, relations, relationship, sign, sense, operator,
  inequality, comparison`);

export const LIMIT_LABELS = list("limit, limits, rhs, right hand side");

/** These name the limits only on a row with nothing in the ratio: a variable may be called so. */
export const LOOSE_LIMIT_LABELS = list(`available, availability, capacity, capacities, supply,
  stock, on hand, budget, required, requirement, requirements, demand, target, bound, bounds, max,
  min, maximum, minimum, total available, amount available`);

export const TOTAL_LABELS = list(`total, totals, sum, sums, subtotal, sub total, grand total,
  sum total, total used, amount used, total usage, lhs, left hand side, sumproduct, average`);

/** A label with one of these is a total, on a row with nothing in the ratio. */
export const LOOSE_TOTAL_WORDS = list(`total, used, usage, consumed, consumption, actual, remaining,
  lhs`);

// The headers of columns

export const NAME_HEADERS = list(`name, names, variable, variables, product, products, item, items,
  project, projects, option, activity, id, sku, code, no, number, year`);

export const NOTE_HEADERS = list(`note, notes, comment, comments, remark, remarks, description,
  details, source, sources, unit of measure, uom`);

/** Headings that group rows or columns, and say nothing more. */
export const GROUP_HEADERS = list(`constraint, constraints, subject to, s t, resources, resource,
  limits, requirements, objective, ratio, coefficients, bounds, inputs, data, variables`);

export const TYPE_HEADERS = list("type, types, variable type, var type");

/** Under one of these headers, a yes gives the variable that type. */
export const YES_NO_TYPE_HEADERS = meanings<"integer" | "binary">({
  integer: "integer, integers, int, whole, whole number, whole numbers, whole units",
  binary: "binary",
});

export const YES_OR_NO = meanings<"yes" | "no">({
  yes: "yes, y, true, x, 1, ✓, ✔",
  no: "no, n, false",
});

/** A no under one of these is meant to leave the variable out, so the column is not a note. */
export const SWITCH_HEADERS = list("include, included, active, enabled, use, allowed, available");

export const BOUND_HEADERS = meanings<"min" | "max">({
  min: "min, minimum, lb, lower bound, lower limit, at least",
  max: "max, maximum, ub, upper bound, upper limit, at most",
});

/** Beside Min or Max these still mean a bound: "Max units", but not "Max profit". */
export const BOUND_NOUNS = list(`bound, bounds, limit, limits, quantity, qty, unit, units, order,
  orders, allowed, production, demand, plan, variable, to, make, buy`);

/** Which of worst and best is the low end differs: the worst profit is low, the worst cost high. */
export type End = "low" | "high" | "worst" | "best";

export const ENDS = meanings<End>({
  low: `low, lower, lowest, lo, min, minimum, unten, untere, niedrig, bas, basse, bajo, baja, basso,
    baixo, laag, mín, mínimo, mínima, minimo, minima, minimal, minimale, мин, 下限`,
  high: `high, higher, highest, upper, hi, max, maximum, oben, obere, hoch, haut, haute, alto, alta,
    hoog, máx, máximo, máxima, massimo, massima, maximal, maximale, макс, 上限`,
  worst: "worst, pessimistic, conservative, downside",
  best: "best, optimistic, aggressive, upside",
});

/** These name an end only where another column has the opposite one. */
export const LOOSE_ENDS = meanings<End>({
  low: "l, lb, from, left, bottom, floor, least, small, inf, inferior, von, klein",
  high: "u, h, r, ub, to, right, top, ceiling, most, large, big, sup, superior, bis, groß",
  worst: "bad",
  best: "good",
});

/** What may follow the word for an end: "lower bound", "worst case". */
export const END_NOUNS = list("bound, limit, end, case, estimate, est, value");

/** A column with one of these is a statistic of a quantity, not a quantity. */
export const STATISTICS = list(`mid, middle, midpoint, likely, expected, base, average, avg, mean,
  median, typical, nominal, estimate, tolerance, spread, uncertainty, error, sd, stdev, std, var,
  variance, variation, dev, deviation, delta`);

export const PARTS = meanings<"numerator" | "denominator">({
  numerator: "numerator, numer, num",
  denominator: "denominator, denom, den",
});

/** The first form's two fractions, spelled without spaces. */
export const FRACTIONS = meanings<"low" | "high">({
  low: "fl, flow, flower, fᴸ",
  high: "fu, fhigh, fupper, fᵁ",
});

/** A column under such a word is meant for the ratio, even if it holds no number. */
export const QUANTITIES = list(`profit, cost, revenue, income, return, margin, benefit, gain, sale,
  price, npv, investment, capital, expense, spend, risk, time, weight, output, input, numerator,
  denominator`);

/** Columns of numbers that are never a part of the ratio, unless the corner names them. */
export const NOT_QUANTITIES = list(`total, totals, sum, id, sku, code, no, nr, index, rank, plan,
  solution, decision, result, ratio, units to make, date, year, limit, demand, stock, available`);

// The corner and the title

export const GOAL_VERB = /^(max|min)imi(?:[sz]|er)/;
export const GOAL_NOUN = /^(max|min)(?:imum)?$/;
export const GOAL_PREFIXES = list("goal, objective, aim, target");
export const DIVIDING_WORDS = list("per, over, by, to, on");
