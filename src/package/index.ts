import type { Cell, Cells, Grid } from "../grid/cells";
import { run, toGrid, type Values } from "./run";

export type { Cell, Cells, ErrorCell, Grid } from "../grid/cells";
export type { FailureKind } from "../grid/failure";
export type { IvlfpError, Values } from "./run";

/** A direction, which may go on to spell the objective: "max (Revenue - Cost) / Cost". */
export type Goal = "max" | "min" | `max${string}` | `min${string}`;

/**
 * Finds the best plan for a ratio such as profit over cost, and the range that the ratio will lie in.
 * @returns The ratio's low and high, the case, the status, then each variable's amount.
 */
export function solve(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("solve", [toGrid(model), goal, caution]);
}

/**
 * Checks the table without solving it: all that must be corrected, and all that may be misread.
 * @returns "OK" or a count, then one line for each finding.
 */
export function check(model: Grid, goal?: Goal | null): Promise<Cells> {
  return run("check", [toGrid(model), goal]);
}

/**
 * Checks your own plan: its ratio, any limits it breaks, and whether another plan beats it.
 * @returns SOLVE's rows for your plan, beside a better plan if there is one.
 */
export function evaluate(model: Grid, plan: Values, goal?: Goal | null): Promise<Cells> {
  return run("evaluate", [toGrid(model), toGrid(plan), goal]);
}

/**
 * Rewrites the model as two plain fractions: one for the ratio's low end, one for its high end.
 * @returns A table that SOLVE also accepts.
 */
export function convert(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("convert", [toGrid(model), goal, caution]);
}

/**
 * Lists the plans that trade a better worst case against a better best case.
 * @returns One row per plan, from the most cautious to the boldest.
 */
export function frontier(model: Grid, points?: number | null, goal?: Goal | null): Promise<Cells> {
  return run("frontier", [toGrid(model), points, goal]);
}

/**
 * What if? Solves the model again for each value you give for one of its cells.
 * @returns One row per value, with its ratio and plan.
 */
export function sweep(
  model: Grid,
  row: Cell,
  column: Cell,
  values: Values,
  goal?: Goal | null,
  caution?: number | null,
): Promise<Cells> {
  return run("sweep", [toGrid(model), row, column, toGrid(values), goal, caution]);
}

/**
 * Shows how much of each limit the best plan uses, and what one more unit of it is worth.
 * @returns One row per constraint, with its slack and shadow price.
 */
export function limits(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("limits", [toGrid(model), goal, caution]);
}

/**
 * Ranks the uncertain estimates by how much knowing each one would narrow the result.
 * @returns One row per estimate, the most important first.
 */
export function drivers(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("drivers", [toGrid(model), goal, caution]);
}

/**
 * Shows how far each estimate can fall or rise before the best plan changes.
 * @returns One row per estimate.
 */
export function ranges(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("ranges", [toGrid(model), goal, caution]);
}

/**
 * Lists the next-best plans of a model with whole numbers.
 * @returns One row per plan, the best first.
 */
export function alternatives(
  model: Grid,
  count?: number | null,
  goal?: Goal | null,
  caution?: number | null,
): Promise<Cells> {
  return run("alternatives", [toGrid(model), count, goal, caution]);
}

/**
 * Gives the best plan's likely result, if each estimate varies on its own: evenly, or around its likely value.
 * @returns Five percentiles of the result, then the chance of meeting the target.
 */
export function simulate(
  model: Grid,
  target?: number | null,
  goal?: Goal | null,
  caution?: number | null,
): Promise<Cells> {
  return run("simulate", [toGrid(model), target, goal, caution]);
}

/**
 * Shows what the best plan earns: its ratio and each total behind it, beside those of your own plans.
 * @returns One row per plan and quantity, with its low and high.
 */
export function totals(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("totals", [toGrid(model), goal, caution]);
}

/**
 * Lists the best plans of growing size, from the best ratio to the biggest plan.
 * @returns One row per plan, with its ratio, its size and its amounts.
 */
export function scale(
  model: Grid,
  points?: number | null,
  goal?: Goal | null,
  caution?: number | null,
): Promise<Cells> {
  return run("scale", [toGrid(model), points, goal, caution]);
}

/**
 * Says in plain sentences how the table was read and what the result means, or what to fix.
 * @returns One column of sentences.
 */
export function explain(model: Grid, goal?: Goal | null, caution?: number | null): Promise<Cells> {
  return run("explain", [toGrid(model), goal, caution]);
}

/**
 * Adds intervals, row by row.
 * @returns The low and high of each sum.
 */
export function add(a: Values, b: Values): Promise<Cells> {
  return run("add", [toGrid(a), toGrid(b)]);
}

/**
 * Subtracts the second intervals from the first, row by row.
 * @returns The low and high of each difference.
 */
export function sub(a: Values, b: Values): Promise<Cells> {
  return run("sub", [toGrid(a), toGrid(b)]);
}

/**
 * Multiplies intervals, row by row.
 * @returns The low and high of each product.
 */
export function mul(a: Values, b: Values): Promise<Cells> {
  return run("mul", [toGrid(a), toGrid(b)]);
}

/**
 * Divides the first intervals by the second, row by row. A divisor must not include 0.
 * @returns The low and high of each quotient.
 */
export function div(a: Values, b: Values): Promise<Cells> {
  return run("div", [toGrid(a), toGrid(b)]);
}

/**
 * Compares intervals at both ends, row by row: "<", ">", "=" or "incomparable".
 * @returns One verdict per row.
 */
export function compare(a: Values, b: Values): Promise<Cells> {
  return run("compare", [toGrid(a), toGrid(b)]);
}
