/** RANGES: each estimate as it was typed, and how far it can move. */
import { checkResultSize } from "../grid/size-limits";
import { effectOf } from "../reduce/effects";
import { negativeDenominator } from "../reduce/limit-denominators";
import { isPlain, type Reduced } from "../reduce/reduce";
import type { EstimateRange } from "../sentences/ranges";
import type { Movement } from "../solver/analyses/ranges/movement";
import { ranges as findRanges, type Range, type RangeTask } from "../solver/analyses/ranges/ranges";
import type { Resources } from "../solver/feasible/lp-session";
import type { Plan, Quantity } from "../solver/model/model";
import { linearsOf, total } from "../solver/model/valuation";
import { estimatesOf, inputEstimates, moveEstimate, type Estimate } from "../statement/estimates";
import { amountsOf } from "../statement/rules";
import { isColumn, quantityNamed } from "../statement/statement";
import { factorOf } from "../statement/sums";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { leewayByTrial } from "./ranges-by-trial";
import { bestOf, withModel, type Trial } from "./with-model";

const HEADER = ["Row", "Quantity", "Low", "High", "Can fall by", "Can rise by"];
/** The first form's columns, each with its place among the four totals. */
const FIRST_FORM = {
  "fL numerator": 0,
  "fL denominator": 2,
  "fU numerator": 1,
  "fU denominator": 3,
};

/** A quantity, with what a rise of one of its estimates does to the model. */
interface MovingQuantity extends Quantity, Pick<Movement, "rates" | "rows"> {}

type Line = RangeTask["estimates"][number] & { readonly typed: Estimate };

function quantitiesOf(reduced: Reduced): MovingQuantity[] {
  const { objective, quantities } = reduced.statement;
  const stated = quantities.map((quantity) => {
    const { numerator, denominator, rows } = effectOf(reduced, quantity.name);
    return { ...quantity, rates: [numerator, numerator, denominator, denominator], rows };
  });
  if (objective.form !== "ends") return stated;
  const linears = linearsOf(objective);
  const fractions = Object.entries(FIRST_FORM).map(([name, k]) => {
    const rates = linears.map((_, other) => (other === k ? 1 : 0));
    return { name, low: linears[k], high: linears[k], rates, rows: [] };
  });
  return [...fractions, ...stated];
}

function movementOf(
  { statement }: Reduced,
  { name, rates, rows }: MovingQuantity,
  variable: number | null,
  direction: 1 | -1,
  resources: Resources,
): Movement {
  const isSigned = variable !== null && statement.variables[variable].min < 0;
  const lowersDenominator = statement.limits.some(({ subject }) => {
    const rate = isColumn(subject) ? 0 : direction * factorOf(subject.denominator, name);
    return rate < 0 || (rate > 0 && isSigned);
  });
  const isRefused = (by: number): boolean => {
    const moved = moveEstimate(statement, { name, place: variable }, direction * by);
    return negativeDenominator(moved, resources) !== null;
  };
  return {
    variable,
    rates: rates.map((rate) => direction * rate),
    rows: rows.map(({ index, factor }) => ({ index, factor: direction * factor })),
    ...(lowersDenominator && { isRefused }),
  };
}

/** The least figure other than 0, and the greatest of the figures and of the totals at the plan. */
function sizesOf({ low, high }: Quantity, plan: Plan): { least: number; greatest: number } {
  const figures = [low, high].flatMap(({ coefficients, constant }) => [...coefficients, constant]);
  const sizes = figures.map(Math.abs).filter((size) => size > 0);
  if (sizes.length === 0) return { least: 1, greatest: 1 };
  const totals = [low, high].map((linear) => Math.abs(total(linear, plan)));
  return { least: Math.min(...sizes), greatest: Math.max(...sizes, ...totals) };
}

/** In the table's order. */
function linesOf(
  reduced: Reduced,
  fixedLabel: string | null,
  plan: Plan,
  resources: Resources,
): Line[] {
  const quantities = quantitiesOf(reduced).map((each) => ({ ...each, ...sizesOf(each, plan) }));
  const estimates = estimatesOf(reduced.statement, quantities, fixedLabel).filter(
    ({ variable }) => variable !== null || fixedLabel !== null,
  );
  checkResultSize(estimates.length + 1, HEADER.length, "Make the model smaller.");
  return estimates.map((typed) => {
    const quantity = quantities.find(({ name }) => name === typed.quantity)!;
    const size = Math.max(Math.abs(typed.estimate.low), Math.abs(typed.estimate.high));
    return {
      typed,
      fall: movementOf(reduced, quantity, typed.variable, -1, resources),
      rise: movementOf(reduced, quantity, typed.variable, 1, resources),
      scale: { estimate: size || quantity.least, quantity: quantity.greatest },
    };
  });
}

/** The inputs come first, in the list and in time, and then what the plan rests on. */
function rangesByTrial(trial: Trial): EstimateRange[] {
  const {
    table: { statement, layout },
    best,
    context,
  } = trial;
  const amounts = amountsOf(statement, best.plan);
  const lines = [
    ...inputEstimates(statement),
    ...estimatesOf(statement, statement.quantities, layout.fixedLabel),
  ].filter(({ isInput, variable }) => isInput || variable !== null || layout.fixedLabel !== null);
  checkResultSize(lines.length + 1, HEADER.length, "Make the model smaller.");
  const isIdle = ({ source }: Estimate): number => Number(amounts[source.place ?? -1] === 0);
  const done = new Map<Estimate, EstimateRange>();
  for (const line of [...lines].sort((a, b) => isIdle(a) - isIdle(b))) {
    const { estimate, source, isInput } = line;
    const own = Math.max(Math.abs(estimate.low), Math.abs(estimate.high)) || Number(isInput);
    const sizes = own
      ? { least: own, greatest: own }
      : sizesOf(quantityNamed(statement, source.name), amounts);
    const [fall, rise] = [-1, 1].map((way) =>
      leewayByTrial(trial, (by) => moveEstimate(statement, source, way * by), sizes),
    );
    done.set(line, { ...line, fall, rise });
    context.onShare(done.size / lines.length, [...done.values()]);
  }
  return lines.map((line) => done.get(line)!);
}

export const ranges = analysis({
  parameters: ["model", "goal", "caution"],
  help: "How far each estimate can move before the plan changes",
  run(args, context): EstimateRange[] {
    const caution = readCaution(args.caution);
    return withModel(args, context, (reduced, table) => {
      const { statement, layout } = table;
      if (!isPlain(statement))
        return rangesByTrial({ table, best: bestOf(reduced, caution, context), caution, context });
      const { model } = reduced;
      const best = context.solve(model, caution);
      const lines = linesOf(reduced, layout.fixedLabel, best.plan, context.resources);
      // What the plan rests on is wanted first, and must not be what time runs out for.
      const isUsed = ({ typed: { variable } }: Line): boolean =>
        variable === null || best.plan[variable] !== 0;
      const estimates = [...lines.filter(isUsed), ...lines.filter((line) => !isUsed(line))];
      const done: EstimateRange[] = [];
      const onRange = (range: Range, index: number): void => {
        done[index] = { ...estimates[index].typed, ...range };
        context.onShare(done.length / estimates.length, done);
      };
      const found = findRanges({ model, best, caution, estimates, onRange }, context.resources);
      const byLine = new Map(estimates.map((line, index) => [line, found[index]]));
      return lines.map((line) => ({ ...line.typed, ...byLine.get(line)! }));
    });
  },
  toCells: (lines) => [
    [...HEADER],
    ...lines.map(({ row, quantity, estimate, fall, rise }) => {
      return [row, quantity, estimate.low, estimate.high, fall.by, rise.by];
    }),
  ],
});
