/** The one list of a statement's estimates, for DRIVERS, RANGES and SIMULATE alike. */
import type { Interval } from "../solver/model/interval";
import type { Linear } from "../solver/model/model";
import { amountNames, itemAt, tiersOf } from "./rules";
import type { StatedQuantity, Statement } from "./statement";

export interface Estimate {
  /** The item's place in the statement, or null for the fixed row and for an input. */
  readonly variable: number | null;
  /** As the user typed them: "Search from 20" and "Setup cost", or "Euro" and "Input". */
  readonly row: string;
  readonly quantity: string;
  readonly isInput: boolean;
  /** The quantity or the input that it belongs to, and the amount that multiplies it. */
  readonly source: { readonly name: string; readonly place: number | null };
  /** False for what counts once: the fixed row, a set-up, an input, a yes-or-no choice. */
  readonly isPerUnit: boolean;
  readonly estimate: Interval;
  readonly likely: number | null;
}

/** Item by item, with the fixed row last. */
export function estimatesOf(
  statement: Statement,
  quantities: readonly StatedQuantity[],
  fixedLabel: string | null,
): Estimate[] {
  const { variables, portions = [] } = statement;
  const [names, tiered] = [amountNames(statement), tiersOf(statement)];
  const places = [...names.keys()]
    .filter((place) => !tiered.has(place))
    .sort((a, b) => itemAt(statement, a) - itemAt(statement, b));
  return [...places, null].flatMap((place) => {
    const variable = place === null ? null : itemAt(statement, place);
    const portion = portions[(place ?? -1) - variables.length];
    const isSetUp = portion?.kind === "set-up";
    const isLaterTier = portion?.kind === "tier" && portion.from > 0;
    const entry = ({ coefficients, constant }: Linear): number =>
      place === null ? constant : coefficients[place];
    const isTyped = ({ name, onceLabel }: StatedQuantity): boolean =>
      isSetUp ? onceLabel !== undefined : place === null || onceLabel !== name;
    return quantities.filter(isTyped).map(({ name, low, high, likely, onceLabel }) => ({
      variable,
      row: variable === null ? (fixedLabel ?? "Fixed") : names[isLaterTier ? place! : variable],
      quantity: isSetUp ? onceLabel! : name,
      isInput: false,
      source: { name, place },
      isPerUnit: variable !== null && !isSetUp && variables[variable].type !== "binary",
      estimate: { low: entry(low), high: entry(high) },
      likely: likely && Number.isFinite(entry(likely)) ? entry(likely) : null,
    }));
  });
}

export function inputEstimates({ inputs = [] }: Statement): Estimate[] {
  return inputs.map(({ name, low, high, likely }) => ({
    variable: null,
    row: name,
    quantity: "Input",
    isInput: true,
    source: { name, place: null },
    isPerUnit: false,
    estimate: { low, high },
    likely,
  }));
}

/** The statement with both ends of one estimate or input moved. */
export function moveEstimate(
  statement: Statement,
  { name, place }: Estimate["source"],
  by: number,
): Statement {
  const moved = ({ coefficients, constant }: Linear): Linear => ({
    coefficients: coefficients.map((value, j) => (j === place ? value + by : value)),
    constant: place === null ? constant + by : constant,
  });
  const quantities = statement.quantities.map((each) =>
    each.name === name ? { ...each, low: moved(each.low), high: moved(each.high) } : each,
  );
  const inputs = statement.inputs?.map((each) =>
    each.name === name ? { ...each, low: each.low + by, high: each.high + by } : each,
  );
  return { ...statement, quantities, inputs };
}
