/** The one list of a statement's estimates, for DRIVERS, RANGES and SIMULATE alike. */
import type { Interval } from "../solver/model/interval";
import type { Linear } from "../solver/model/model";
import type { StatedQuantity, Statement } from "./statement";

export interface Estimate {
  /** The item's place in the statement, or null for the fixed row. */
  readonly variable: number | null;
  readonly row: string;
  readonly quantity: string;
  /** False for the fixed row and for a yes-or-no choice, which count once. */
  readonly isPerUnit: boolean;
  readonly estimate: Interval;
  readonly likely: number | null;
}

/** Row by row, with the fixed row last. */
export function estimatesOf(
  { variables }: Statement,
  quantities: readonly StatedQuantity[],
  fixedLabel: string | null,
): Estimate[] {
  return [...variables.keys(), null].flatMap((variable) => {
    const entry = ({ coefficients, constant }: Linear): number =>
      variable === null ? constant : coefficients[variable];
    return quantities.map(({ name, low, high, likely }) => ({
      variable,
      row: variable === null ? (fixedLabel ?? "Fixed") : variables[variable].name,
      quantity: name,
      isPerUnit: variable !== null && variables[variable].type !== "binary",
      estimate: { low: entry(low), high: entry(high) },
      likely: likely && Number.isFinite(entry(likely)) ? entry(likely) : null,
    }));
  });
}

/** The statement with both ends of one estimate moved. `variable` is null for the fixed row. */
export function moveEstimate(
  statement: Statement,
  quantity: string,
  variable: number | null,
  by: number,
): Statement {
  const moved = ({ coefficients, constant }: Linear): Linear => ({
    coefficients: coefficients.map((value, j) => (j === variable ? value + by : value)),
    constant: variable === null ? constant + by : constant,
  });
  const move = ({ name, low, high, likely }: StatedQuantity): StatedQuantity => ({
    name,
    low: moved(low),
    high: moved(high),
    ...(likely && { likely: moved(likely) }),
  });
  const quantities = statement.quantities.map((each) =>
    each.name === quantity ? move(each) : each,
  );
  return { ...statement, quantities };
}
