/**
 * Removes the user's units, so that an engine's absolute tolerances mean the same in every model:
 *
 *   x_j = unit_j · x′_j,     row′_i = factor_i · row_i,
 *
 * with powers of 2 that minimise Σ log² |factor_i · a_ij · unit_j| (Curtis and Reid). `scaleModel`
 * and `scalePlan` apply this, and `unscale` undoes it.
 */
import type { Box, IntegerProgram, Row } from "../../lp/engine";
import { NEARLY_INTEGER } from "../../lp/tolerances";
import { roughLog, toSparse } from "../../lp/vectors";
import type { Constraint, Linear, Model, Plan } from "../model/model";
import { linearsOf } from "../model/valuation";

/** A linear function of the scaled variables. */
export interface Form {
  readonly coefficients: Float64Array;
  readonly constant: number;
  /** For a sum of forms, the size that each coefficient would have if no terms cancelled. */
  readonly sizes?: Float64Array;
}

export interface ScaledModel extends IntegerProgram {
  /** A plan's value is the scaled value times this. All factors are powers of 2, so exact. Integers keep the unit 1. */
  readonly units: Float64Array;
  /** Each constraint was multiplied by this. */
  readonly rowFactors: Float64Array;
}

/** The powers of 2 at which a typical limit should come out, and the smallest at least. */
export interface Sizing {
  readonly typicalPower: number;
  readonly leastPower: number;
}

const MAX_PASSES = 30;
/** Numbers in one row that differ by more than this factor are worth pointing out after a failure. */
const WIDE_SPAN = 1e8;
/** What a formula that should give 0 may leave. */
const FORMULA_DUST = 1e-14;

interface LogRow {
  readonly indices: readonly number[];
  /** The sum of log2 |coefficient| over the row. */
  readonly logSum: number;
}

function rowExponent({ indices, logSum }: LogRow, columnExponents: Float64Array): number {
  let sum = logSum;
  for (let k = 0; k < indices.length; k++) sum += columnExponents[indices[k]];
  return indices.length > 0 ? -sum / indices.length : 0;
}

/**
 * An inequality without its largest integer terms, and with the smaller of the limits that they
 * leave. They may be a big M, which says nothing about the size of anything.
 */
function withoutBigM(constraint: Constraint, { variables }: Model): Constraint {
  const { indices, values, relation, limit } = constraint;
  if (relation === "=") return constraint;
  const sizeAt = (k: number): number =>
    variables[indices[k]].type === "continuous" ? 0 : Math.abs(values[k]);
  const largest = values.reduce((most, _, k) => Math.max(most, sizeAt(k)), 0);
  const kept = [...indices.keys()].filter((k) => sizeAt(k) < largest / 2);
  if (kept.length === 0) return constraint;
  let rest = limit;
  indices.forEach((_, k) => {
    const less = rest - values[k];
    if (sizeAt(k) >= largest / 2 && Math.abs(less) < Math.abs(rest)) rest = less;
  });
  return {
    ...constraint,
    indices: kept.map((k) => indices[k]),
    values: kept.map((k) => values[k]),
    limit: rest,
  };
}

/** Least squares on the logarithms, by alternating between rows and columns. */
function balance(model: Model): { rows: LogRow[]; columnExponents: Float64Array } {
  const count = model.variables.length;
  const columnLogSums = new Float64Array(count);
  const entries = new Float64Array(count);
  const rows = [
    ...model.constraints,
    ...linearsOf(model.objective).map(({ coefficients }) => toSparse(coefficients)),
  ].map(({ indices, values }) => {
    let logSum = 0;
    for (let k = 0; k < indices.length; k++) {
      const log = roughLog(values[k]);
      logSum += log;
      columnLogSums[indices[k]] += log;
      entries[indices[k]]++;
    }
    return { indices, logSum };
  });
  const columnExponents = new Float64Array(count);
  for (let pass = 0, change = Infinity; pass < MAX_PASSES && change > 0.25; pass++) {
    const sums = columnLogSums.slice();
    for (const row of rows) {
      const exponent = rowExponent(row, columnExponents);
      for (let k = 0; k < row.indices.length; k++) sums[row.indices[k]] += exponent;
    }
    change = 0;
    for (let j = 0; j < count; j++) {
      const exponent = entries[j] > 0 ? -sums[j] / entries[j] : 0;
      change = Math.max(change, Math.abs(exponent - columnExponents[j]));
      columnExponents[j] = exponent;
    }
  }
  return { rows, columnExponents };
}

/** log2 of each limit, bound and constant once balanced, in rising order. */
function limitLogs(model: Model, rows: LogRow[], columnExponents: Float64Array): Float64Array {
  const logs: number[] = [];
  const note = (value: number, exponent: number): void => {
    if (Math.abs(value) > FORMULA_DUST && Number.isFinite(value))
      logs.push(roughLog(value) + exponent);
  };
  const constants = [
    ...model.constraints.map((row) => row.limit),
    ...linearsOf(model.objective).map((linear) => linear.constant),
  ];
  rows.forEach(
    (row, i) => row.indices.length > 0 && note(constants[i], rowExponent(row, columnExponents)),
  );
  model.variables.forEach(({ min, max }, j) => {
    note(min, -columnExponents[j]);
    note(max, -columnExponents[j]);
  });
  return Float64Array.from(logs.length > 0 ? logs : [0]).sort();
}

function rowBounds({ relation, limit }: Constraint, factor: number): Pick<Row, "lower" | "upper"> {
  return {
    lower: relation === "<=" ? -Infinity : limit * factor,
    upper: relation === ">=" ? Infinity : limit * factor,
  };
}

export function scaleRow(constraint: Constraint, units: Float64Array, factor: number): Row {
  const { indices } = constraint;
  const values = new Float64Array(indices.length);
  for (let k = 0; k < values.length; k++)
    values[k] = constraint.values[k] * units[indices[k]] * factor;
  return { indices, values, ...rowBounds(constraint, factor), factor };
}

/** A constraint that was not in the model when it was scaled. */
export function scaleNewRow(constraint: Constraint, units: Float64Array): Row {
  const { indices, values } = constraint;
  const logSum = values.reduce((sum, value, k) => sum + roughLog(value * units[indices[k]]), 0);
  return scaleRow(constraint, units, 2 ** -Math.round(logSum / (values.length || 1)));
}

export function columnBounds({ variables }: Model, units: Float64Array): Box {
  const isInteger = (j: number): boolean => variables[j].type !== "continuous";
  // A bound from a formula, such as 0.1 * 30, may miss its integer by rounding.
  return {
    lower: units.map((unit, j) =>
      isInteger(j) ? Math.ceil(variables[j].min - NEARLY_INTEGER) + 0 : variables[j].min / unit,
    ),
    upper: units.map((unit, j) =>
      isInteger(j) ? Math.floor(variables[j].max + NEARLY_INTEGER) : variables[j].max / unit,
    ),
  };
}

export function scaleModel(model: Model, { typicalPower, leastPower }: Sizing): ScaledModel {
  const { variables, constraints } = model;
  const integerColumns = variables.flatMap(({ type }, j) => (type === "continuous" ? [] : [j]));
  const telling =
    integerColumns.length === 0
      ? model
      : { ...model, constraints: constraints.map((row) => withoutBigM(row, model)) };
  const { rows, columnExponents } = balance(telling);
  const logs = limitLogs(telling, rows, columnExponents);
  // The lower third sets the typical size, since many limits are huge only to mean that there is none.
  const shift = Math.min(
    logs[Math.floor((logs.length - 1) / 3)] - typicalPower,
    logs[0] - leastPower,
  );
  const exponents = columnExponents.map((exponent) => Math.round(exponent + shift));
  for (const j of integerColumns) exponents[j] = 0;
  const units = exponents.map((exponent) => 2 ** exponent);
  const rowFactors = Float64Array.from(constraints, ({ indices, limit }, i) => {
    const exponent = indices.length > 0 ? rowExponent(rows[i], exponents) : -roughLog(limit || 1);
    return 2 ** Math.round(exponent);
  });
  return {
    ...columnBounds(model, units),
    rows: constraints.map((constraint, i) => scaleRow(constraint, units, rowFactors[i])),
    units,
    rowFactors,
    integerColumns,
  };
}

export function scaleLinear(
  { coefficients, constant }: Linear,
  { units }: ScaledModel,
  sign = 1,
): Form {
  return {
    coefficients: units.map((unit, j) => sign * coefficients[j] * unit),
    constant: sign * constant,
  };
}

export function scalePlan(plan: Plan, { units }: ScaledModel): Float64Array {
  return units.map((unit, j) => plan[j] / unit);
}

export function unscale(x: Float64Array, { units }: ScaledModel): Plan {
  const plan: number[] = [];
  for (let j = 0; j < x.length; j++) plan.push(x[j] * units[j] + 0);
  return plan;
}

/** The constraints whose numbers still span many orders of size once units are removed, worst first. */
export function badlyScaledRows({ rows }: ScaledModel): number[] {
  const spans = rows.map(({ values, lower, upper }) => {
    const logs = [...Array.from(values), lower, upper]
      .filter((v) => v !== 0 && Number.isFinite(v))
      .map(roughLog);
    return Math.max(...logs) - Math.min(...logs);
  });
  return [...spans.keys()]
    .filter((i) => spans[i] > Math.log2(WIDE_SPAN))
    .sort((a, b) => spans[b] - spans[a]);
}
