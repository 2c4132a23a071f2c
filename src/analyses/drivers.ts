/**
 * What knowing one estimate would take off the best plan's interval. An estimate [l, h] that enters
 * the numerator or the denominator as factor × amount × [l, h] draws each end of that total in by
 *
 *   |factor| × amount × (h − l) / 2
 *
 * when it is fixed at its midpoint. The ratio is then divided out again.
 */
import { Failure } from "../grid/failure";
import { effectOf, type Effect } from "../reduce/effects";
import { divide, type Interval } from "../solver/model/interval";
import type { Valuation } from "../solver/model/model";
import { estimatesOf, type Estimate } from "../statement/estimates";
import { namesIn, quantityNamed } from "../statement/statement";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { withModel } from "./with-model";

export interface Driver extends Estimate {
  /** How far each end of the interval would move inward. */
  readonly lowRises: number;
  readonly highFalls: number;
}

/** A narrowing this small beside the ratio is the division's rounding. */
const NO_EFFECT = 1e-13;

export const narrowing = ({ lowRises, highFalls }: Driver): number => lowRises + highFalls;

function driverOf(line: Estimate, effect: Effect, found: Valuation): Driver {
  const { variable, estimate } = line;
  const amount = variable === null ? 1 : found.plan[variable];
  const half = (amount * (estimate.high - estimate.low)) / 2;
  const drawnIn = (total: "numerator" | "denominator"): Interval => ({
    low: found[total].low + Math.abs(effect[total]) * half,
    high: found[total].high - Math.abs(effect[total]) * half,
  });
  const { low, high } = divide(drawnIn("numerator"), drawnIn("denominator"));
  return { ...line, lowRises: low - found.ratio.low, highFalls: found.ratio.high - high };
}

export const drivers = analysis({
  parameters: ["model", "goal", "caution"],
  help: "Which estimates make the interval wide",
  isOneSolve: true,
  run(args, context): Driver[] {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced, { statement, layout }) => {
      if (statement.objective.form === "ends") {
        throw new Failure(
          "input",
          "DRIVERS needs coefficients with a low and a high, but this table is in the first form (fL and fU).",
          "Use a table with columns such as Profit low, Profit high, Cost low and Cost high.",
        );
      }
      const found = context.solve(reduced.model, caution);
      const rounding = NO_EFFECT * Math.max(Math.abs(found.ratio.low), Math.abs(found.ratio.high));
      const names = namesIn(statement.objective.expression);
      const effects = new Map(names.map((name) => [name, effectOf(reduced, name)]));
      const quantities = names.map((name) => quantityNamed(statement, name));
      return estimatesOf(statement, quantities, layout.fixedLabel)
        .map((line) => driverOf(line, effects.get(line.quantity)!, found))
        .filter((driver) => narrowing(driver) > rounding)
        .sort((a, b) => narrowing(b) - narrowing(a));
    });
  },
  toCells: (found) => [
    ["Row", "Quantity", "Low", "High", "Narrows by"],
    ...found.map((driver) => {
      const { row, quantity, estimate } = driver;
      return [row, quantity, estimate.low, estimate.high, narrowing(driver)];
    }),
  ],
});
