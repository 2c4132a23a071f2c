/** SIMULATE: the spread of the best plan's ratio, when each typed estimate is drawn on its own. */
import {
  drawRatios,
  histogram,
  percentile,
  type DrawnEstimate,
  type DrawnRatio,
} from "../solver/analyses/simulate";
import type { Interval } from "../solver/model/interval";
import type { Plan } from "../solver/model/model";
import { ROUNDING } from "../solver/tolerances";
import { estimatesOf } from "../statement/estimates";
import type { Statement } from "../statement/statement";
import { factorOf } from "../statement/sums";
import { analysis } from "./analysis";
import { readCaution, readTarget } from "./arguments";
import { withModel } from "./with-model";

export interface Simulation {
  /** Every draw lies within this, which is SOLVE's interval. */
  readonly interval: Interval;
  readonly percentiles: { readonly [Percent in 5 | 25 | 50 | 75 | 95]: number };
  /** Equal bins from the least draw to the greatest, each with its share. None if all are equal. */
  readonly histogram: Interval & { readonly shares: readonly number[] };
  /** The chance, from 0 to 1, of a result at least as good as the target. */
  readonly target: { readonly value: number; readonly chance: number } | null;
  /** One sentence, to be shown wherever the figures are. */
  readonly assumption: string;
}

const BINS = 40;

const ASSUMPTIONS = {
  even: "Assumes that each estimate varies on its own, evenly between its low and high.",
  likely:
    "Assumes that each estimate varies on its own between its low and high, and is most often near its likely value.",
  mixed:
    "Assumes that each estimate varies on its own between its low and high: most often near its likely value, or evenly if it has none.",
  ends: "Assumes that the result falls evenly between fL and fU, as this table has no estimates to draw.",
};

function drawnRatio(statement: Statement, plan: Plan, ratio: Interval): DrawnRatio {
  const { objective, quantities } = statement;
  if (objective.form === "ends")
    return { estimates: [{ ...ratio, likely: null, above: 1, below: 0 }], above: 0, below: 1 };
  const { numerator, denominator } = objective.expression;
  const estimates = quantities
    .flatMap((quantity) => estimatesOf(statement, [quantity], null))
    .map(({ variable, quantity, estimate, likely }): DrawnEstimate => {
      const amount = variable === null ? 1 : plan[variable];
      const [above, below] = [numerator, denominator].map(
        (sum) => amount * factorOf(sum, quantity),
      );
      return { ...estimate, likely, above, below };
    });
  return { estimates, above: numerator.constant, below: denominator?.constant ?? 1 };
}

function assumptionOf({ objective }: Statement, { estimates }: DrawnRatio): string {
  if (objective.form === "ends") return ASSUMPTIONS.ends;
  const drawn = estimates.filter(({ low, high, above, below }) => low < high && (above || below));
  const withLikely = drawn.filter(({ likely }) => likely !== null).length;
  return ASSUMPTIONS[withLikely === 0 ? "even" : withLikely < drawn.length ? "mixed" : "likely"];
}

export const simulate = analysis({
  parameters: ["model", "target", "goal", "caution"],
  help: "The likely outcome, and the chance of a target [--target 1.5]",
  isOneSolve: true,
  run(args, context): Simulation {
    const [target, caution] = [readTarget(args.target), readCaution(args.caution)];
    return withModel(args, context, (reduced, { statement }) => {
      const found = context.solve(reduced.model, caution);
      const interval = reduced.solution(found).ratio;
      const { low, high } = interval;
      const drawn = drawnRatio(statement, found.plan, interval);
      // Rounding must not put a draw outside the interval, least of all where that is one number.
      const draws = drawRatios(drawn).map((draw) => Math.min(Math.max(draw, low), high));
      const sign = statement.goal === "max" ? 1 : -1;
      const chanceOf = (value: number): number =>
        draws.filter((draw) => sign * (draw - value) >= -ROUNDING * Math.abs(value)).length /
        draws.length;
      const at = (percent: number): number => percentile(draws, percent);
      return {
        interval,
        percentiles: { 5: at(5), 25: at(25), 50: at(50), 75: at(75), 95: at(95) },
        histogram: histogram(draws, BINS),
        target: target === null ? null : { value: target, chance: chanceOf(target) },
        assumption: assumptionOf(statement, drawn),
      };
    });
  },
  toCells: ({ percentiles, target }) => [
    ...Object.entries(percentiles).map(([percent, value]) => [`P${percent}`, value]),
    ["Meets target", target?.chance ?? ""],
  ],
});
