/** One typed estimate, and what it does to the solver's model. */
import type { Linear } from "../solver/model/model";
import { multipliedOut } from "./limit-rows";
import { restOf } from "./objective";
import type { Reduced } from "./reduce";
import { isColumn, type StatedQuantity, type Statement } from "../statement/statement";
import { factorOf } from "../statement/sums";

/** How far the model's figures for a variable move as a quantity's estimate for it rises by 1. */
export interface Effect {
  /** Both ends of the numerator's coefficient. */
  readonly numerator: number;
  readonly denominator: number;
  /** The coefficient in each row that moves. For the fixed row, the limit moves the other way. */
  readonly rows: readonly { readonly index: number; readonly factor: number }[];
}

export function effectOf({ statement, shift }: Reduced, quantity: string): Effect {
  const { objective, limits } = statement;
  const expression = objective.form === "ends" ? null : objective.expression;
  const rows = limits.flatMap((limit, index) => {
    if (isColumn(limit.subject)) return [];
    const factor = factorOf(multipliedOut(limit, limit.subject), quantity);
    return factor === 0 ? [] : [{ index, factor }];
  });
  return {
    numerator: factorOf(expression && restOf(expression, shift), quantity),
    denominator: factorOf(expression && expression.denominator, quantity),
    rows,
  };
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
