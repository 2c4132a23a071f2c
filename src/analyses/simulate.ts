/** SIMULATE: the spread of the best plan's ratio, when each typed estimate is drawn on its own. */
import {
  drawRatios,
  histogram,
  percentile,
  type DrawnEstimate,
  type DrawnRatio,
} from "../solver/analyses/simulate";
import type { Linear, Valuation } from "../solver/model/model";
import { ROUNDING } from "../solver/tolerances";
import type { Cells } from "../grid/cells";
import { restoreValuation } from "../reduce/objective";
import type { Statement } from "../statement/statement";
import { factorOf } from "../statement/sums";
import { readCaution, readTarget } from "./arguments";
import { withTable, type Context } from "./context";
import type { Outlook } from "./decision-results";
import type { JobArguments } from "./job";

const BINS = 40;

const ASSUMPTIONS = {
  even: "Assumes that each estimate varies on its own, evenly between its low and high.",
  likely:
    "Assumes that each estimate varies on its own between its low and high, and is most often near its likely value.",
  mixed:
    "Assumes that each estimate varies on its own between its low and high: most often near its likely value, or evenly if it has none.",
  ends: "Assumes that the result falls evenly between fL and fU, as this table has no estimates to draw.",
};

function drawnRatio({ objective, quantities }: Statement, { plan, ratio }: Valuation): DrawnRatio {
  if (objective.form === "ends")
    return { estimates: [{ ...ratio, likely: null, above: 1, below: 0 }], above: 0, below: 1 };
  const { numerator, denominator } = objective.expression;
  const estimates = quantities.flatMap(({ name, low, high, likely }) =>
    [...plan, 1].map((amount, j): DrawnEstimate => {
      const entry = ({ coefficients, constant }: Linear): number => coefficients[j] ?? constant;
      return {
        low: entry(low),
        high: entry(high),
        likely: likely && Number.isFinite(entry(likely)) ? entry(likely) : null,
        above: amount * factorOf(numerator, name),
        below: amount * factorOf(denominator, name),
      };
    }),
  );
  return { estimates, above: numerator.constant, below: denominator?.constant ?? 1 };
}

function assumptionOf({ objective }: Statement, { estimates }: DrawnRatio): string {
  if (objective.form === "ends") return ASSUMPTIONS.ends;
  const drawn = estimates.filter(({ low, high, above, below }) => low < high && (above || below));
  const withLikely = drawn.filter(({ likely }) => likely !== null).length;
  return ASSUMPTIONS[withLikely === 0 ? "even" : withLikely < drawn.length ? "mixed" : "likely"];
}

export function outlook(
  [grid, targetCell, goal, cautionCell]: JobArguments["outlook"],
  context: Context,
): Outlook {
  const [target, caution] = [readTarget(targetCell), readCaution(cautionCell)];
  return withTable(grid, goal, context, ({ statement, model, shift }) => {
    const best = restoreValuation(shift, context.solve(model, caution));
    const { low, high } = best.ratio;
    const drawn = drawnRatio(statement, best);
    // Rounding must not put a draw outside the interval, least of all where that is one number.
    const draws = drawRatios(drawn).map((draw) => Math.min(Math.max(draw, low), high));
    const sign = model.goal === "max" ? 1 : -1;
    const chanceOf = (value: number): number =>
      draws.filter((draw) => sign * (draw - value) >= -ROUNDING * Math.abs(value)).length /
      draws.length;
    const at = (percent: number): number => percentile(draws, percent);
    return {
      interval: best.ratio,
      percentiles: { 5: at(5), 25: at(25), 50: at(50), 75: at(75), 95: at(95) },
      histogram: histogram(draws, BINS),
      target: target === null ? null : { value: target, chance: chanceOf(target) },
      assumption: assumptionOf(statement, drawn),
    };
  });
}

export function simulationCells({ percentiles, target }: Outlook): Cells {
  return [
    ...Object.entries(percentiles).map(([percent, value]) => [`P${percent}`, value]),
    ["Meets target", target?.chance ?? ""],
  ];
}
