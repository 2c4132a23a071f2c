/** SIMULATE: the spread of the best plan's ratio, when each typed estimate is drawn on its own. */
import type { Interval } from "../solver/model/interval";
import type { Valuation } from "../solver/model/model";
import { ROUNDING } from "../solver/tolerances";
import { estimatesOf, inputEstimates } from "../statement/estimates";
import { expand } from "../statement/inputs";
import { amountsOf } from "../statement/rules";
import type { Statement } from "../statement/statement";
import { constantSum, factorsOf } from "../statement/sums";
import { analysis } from "./analysis";
import { readCaution, readTarget } from "./arguments";
import { addDraws, drawnSum, histogram, noDraws, percentile } from "./draws";
import { bestOf, withModel } from "./with-model";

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

/** The plan's ratio in each trial, in rising order. Each estimate and input is drawn once a trial. */
function drawRatios(
  statement: Statement,
  { plan, ratio }: Valuation,
): { ratios: Float64Array; assumption: string } {
  const { objective, quantities } = statement;
  if (objective.form === "ends") {
    const ratios = noDraws();
    addDraws(ratios, { estimate: ratio, likely: null }, 1, 0);
    return { ratios: ratios.sort(), assumption: ASSUMPTIONS.ends };
  }
  const { numerator, denominator } = expand(statement, objective.expression);
  const sums = [numerator, denominator ?? constantSum(1)];
  const names = sums.flatMap(({ terms }) => terms.flatMap(factorsOf));
  const trials = new Map(names.map((name) => [name, noDraws()]));
  const amounts = amountsOf(statement, plan);
  const drawn = quantities
    .flatMap((quantity) => estimatesOf(statement, [quantity], null))
    .concat(inputEstimates(statement))
    .filter((line, stream) => {
      const [own, amount] = [trials.get(line.source.name), amounts[line.source.place ?? -1] ?? 1];
      if (!own || amount === 0) return false;
      addDraws(own, line, amount, stream);
      return line.estimate.low < line.estimate.high;
    });
  const [above, below] = sums.map((sum) => drawnSum(sum, trials));
  const withLikely = drawn.filter(({ likely }) => likely !== null).length;
  const words =
    ASSUMPTIONS[withLikely === 0 ? "even" : withLikely < drawn.length ? "mixed" : "likely"];
  return {
    ratios: above.map((value, draw) => value / below[draw]).sort(),
    assumption: drawn.some(({ isInput }) => isInput)
      ? words.replace("each estimate", "each input and estimate")
      : words,
  };
}

export const simulate = analysis({
  parameters: ["model", "target", "goal", "caution"],
  help: "The likely outcome, and the chance of a target [--target 1.5]",
  run(args, context): Simulation {
    const [target, caution] = [readTarget(args.target), readCaution(args.caution)];
    return withModel(args, context, (reduced, { statement }) => {
      const best = bestOf(reduced, caution, context);
      const { low, high } = best.ratio;
      const { ratios, assumption } = drawRatios(statement, best);
      // Rounding must not put a draw outside the interval, least of all where that is one number.
      const draws = ratios.map((draw) => Math.min(Math.max(draw, low), high));
      const sign = statement.goal === "max" ? 1 : -1;
      const chanceOf = (value: number): number =>
        draws.filter((draw) => sign * (draw - value) >= -ROUNDING * Math.abs(value)).length /
        draws.length;
      const at = (percent: number): number => percentile(draws, percent);
      return {
        interval: best.ratio,
        percentiles: { 5: at(5), 25: at(25), 50: at(50), 75: at(75), 95: at(95) },
        histogram: histogram(draws, BINS),
        target: target === null ? null : { value: target, chance: chanceOf(target) },
        assumption,
      };
    });
  },
  toCells: ({ percentiles, target }) => [
    ...Object.entries(percentiles).map(([percent, value]) => [`P${percent}`, value]),
    ["Meets target", target?.chance ?? ""],
  ],
});
