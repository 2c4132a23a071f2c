// These comments are the help that Excel shows, and the source of functions.json. Its generator
// reads only function declarations, and no union types or aliases: hence `any`.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { invoke } from "./invoke";

/**
 * Finds the best plan for a ratio such as profit over cost, and the range that the ratio will lie in.
 * @customfunction SOLVE
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns The ratio's low and high, the case, the status, then each variable's amount.
 * @cancelable
 * @requiresParameterAddresses
 */
export function solve(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("solve", [model, goal, caution], invocation);
}

/**
 * Checks the table without solving it: all that must be corrected, and all that may be misread.
 * @customfunction CHECK
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @returns "OK" or a count, then one line for each finding.
 * @cancelable
 * @requiresParameterAddresses
 */
export function check(
  model: any[][],
  goal: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("check", [model, goal], invocation);
}

/**
 * Checks your own plan: its ratio, any limits it breaks, and whether another plan beats it.
 * @customfunction EVALUATE
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param plan Your own plan: a row or column with one amount per variable, in the table's order.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @returns SOLVE's rows for your plan, beside a better plan if there is one.
 * @cancelable
 * @requiresParameterAddresses
 */
export function evaluate(
  model: any[][],
  plan: any[][],
  goal: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("evaluate", [model, plan, goal], invocation);
}

/**
 * Rewrites the model as two plain fractions: one for the ratio's low end, one for its high end.
 * @customfunction CONVERT
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns A table that SOLVE also accepts.
 * @cancelable
 * @requiresParameterAddresses
 */
export function convert(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("convert", [model, goal, caution], invocation);
}

/**
 * Lists the plans that trade a better worst case against a better best case.
 * @customfunction FRONTIER
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [points] The most plans to list. The default is 11.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @returns One row per plan, from the most cautious to the boldest.
 * @cancelable
 * @requiresParameterAddresses
 */
export function frontier(
  model: any[][],
  points: any,
  goal: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("frontier", [model, points, goal], invocation);
}

/**
 * What if? Solves the model again for each value you give for one of its cells.
 * @customfunction SWEEP
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param row The label of the row of the cell to vary, such as "Limit".
 * @param column The header of the column of the cell to vary, such as "Material".
 * @param values A row or column of the values to try in that cell.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per value, with its ratio and plan.
 * @cancelable
 * @requiresParameterAddresses
 */
export function sweep(
  model: any[][],
  row: any,
  column: any,
  values: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("sweep", [model, row, column, values, goal, caution], invocation);
}

/**
 * Shows how much of each limit the best plan uses, and what one more unit of it is worth.
 * @customfunction LIMITS
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per constraint, with its slack and shadow price.
 * @cancelable
 * @requiresParameterAddresses
 */
export function limits(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("limits", [model, goal, caution], invocation);
}

/**
 * Ranks the uncertain estimates by how much knowing each one would narrow the result.
 * @customfunction DRIVERS
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per estimate, the most important first.
 * @cancelable
 * @requiresParameterAddresses
 */
export function drivers(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("drivers", [model, goal, caution], invocation);
}

/**
 * Shows how far each estimate can fall or rise before the best plan changes.
 * @customfunction RANGES
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per estimate.
 * @cancelable
 * @requiresParameterAddresses
 */
export function ranges(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("ranges", [model, goal, caution], invocation);
}

/**
 * Lists the next-best plans of a model with whole numbers.
 * @customfunction ALTERNATIVES
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [count] The most plans to list, with the best one. The default is 5.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per plan, the best first.
 * @cancelable
 * @requiresParameterAddresses
 */
export function alternatives(
  model: any[][],
  count: any,
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("alternatives", [model, count, goal, caution], invocation);
}

/**
 * Gives the best plan's likely result, if each estimate varies on its own: evenly, or around its likely value.
 * @customfunction SIMULATE
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [target] A result to aim for. Gives the chance of doing at least as well.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns Five percentiles of the result, then the chance of meeting the target.
 * @cancelable
 * @requiresParameterAddresses
 */
export function simulate(
  model: any[][],
  target: any,
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("simulate", [model, target, goal, caution], invocation);
}

/**
 * Shows what the best plan earns: its ratio and each total behind it, beside those of your own plans.
 * @customfunction TOTALS
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per plan and quantity, with its low and high.
 * @cancelable
 * @requiresParameterAddresses
 */
export function totals(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("totals", [model, goal, caution], invocation);
}

/**
 * Lists the best plans of growing size, from the best ratio to the biggest plan.
 * @customfunction SCALE
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [points] The most plans to list. The default is 5.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One row per plan, with its ratio, its size and its amounts.
 * @cancelable
 * @requiresParameterAddresses
 */
export function scale(
  model: any[][],
  points: any,
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("scale", [model, points, goal, caution], invocation);
}

/**
 * Says in plain sentences how the table was read and what the result means, or what to fix.
 * @customfunction EXPLAIN
 * @param model The table of variables, coefficients and constraints, with its headers.
 * @param [goal] "max", "min" or an objective such as "max (Revenue - Cost) / Cost". Leave it out if the table says it.
 * @param [caution] From 0 (count on the best case) to 1 (guard against the worst). The default is 0.5.
 * @returns One column of sentences.
 * @cancelable
 * @requiresParameterAddresses
 */
export function explain(
  model: any[][],
  goal: any,
  caution: any,
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("explain", [model, goal, caution], invocation);
}

/**
 * Adds intervals, row by row.
 * @customfunction ADD
 * @param a The first intervals: two columns of low and high, text such as "[3, 5]", or numbers.
 * @param b The second intervals, in any of the same forms. A single row is used for every row.
 * @returns The low and high of each sum.
 * @cancelable
 * @requiresParameterAddresses
 */
export function add(
  a: any[][],
  b: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("add", [a, b], invocation);
}

/**
 * Subtracts the second intervals from the first, row by row.
 * @customfunction SUB
 * @param a The first intervals: two columns of low and high, text such as "[3, 5]", or numbers.
 * @param b The second intervals, in any of the same forms. A single row is used for every row.
 * @returns The low and high of each difference.
 * @cancelable
 * @requiresParameterAddresses
 */
export function sub(
  a: any[][],
  b: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("sub", [a, b], invocation);
}

/**
 * Multiplies intervals, row by row.
 * @customfunction MUL
 * @param a The first intervals: two columns of low and high, text such as "[3, 5]", or numbers.
 * @param b The second intervals, in any of the same forms. A single row is used for every row.
 * @returns The low and high of each product.
 * @cancelable
 * @requiresParameterAddresses
 */
export function mul(
  a: any[][],
  b: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("mul", [a, b], invocation);
}

/**
 * Divides the first intervals by the second, row by row. A divisor must not include 0.
 * @customfunction DIV
 * @param a The first intervals: two columns of low and high, text such as "[3, 5]", or numbers.
 * @param b The second intervals, in any of the same forms. A single row is used for every row.
 * @returns The low and high of each quotient.
 * @cancelable
 * @requiresParameterAddresses
 */
export function div(
  a: any[][],
  b: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("div", [a, b], invocation);
}

/**
 * Compares intervals at both ends, row by row: "<", ">", "=" or "incomparable".
 * @customfunction COMPARE
 * @param a The first intervals: two columns of low and high, text such as "[3, 5]", or numbers.
 * @param b The second intervals, in any of the same forms. A single row is used for every row.
 * @returns One verdict per row.
 * @cancelable
 * @requiresParameterAddresses
 */
export function compare(
  a: any[][],
  b: any[][],
  invocation: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return invoke("compare", [a, b], invocation);
}
