/** RANGES: each estimate as it was typed, and how far it can move. */
import type { Movement } from "../solver/analyses/ranges/movement";
import { ranges, type Estimate, type Range } from "../solver/analyses/ranges/ranges";
import type { Resources } from "../solver/feasible/lp-session";
import type { Linear, Plan, Quantity } from "../solver/model/model";
import { linearsOf, total } from "../solver/model/valuation";
import type { Cells } from "../grid/cells";
import { checkResultSize } from "../grid/size-limits";
import type { Table } from "../table/table";
import { effectOf, moveEstimate } from "../reduce/estimates";
import { negativeDenominator } from "../reduce/limit-denominators";
import { reduce } from "../reduce/reduce";
import { isColumn } from "../statement/statement";
import { factorOf } from "../statement/sums";
import { readCaution } from "./arguments";
import { withTable, type Context } from "./context";
import type { EstimateRange } from "./decision-results";
import type { JobArguments } from "./job";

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

type Line = Omit<EstimateRange, keyof Range> & Estimate;

function quantitiesOf(table: Table): MovingQuantity[] {
  const { objective, quantities } = table.statement;
  const stated = quantities.map((quantity) => {
    const { numerator, denominator, rows } = effectOf(table, quantity.name);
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
  { statement }: Table,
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
    const moved = reduce(moveEstimate(statement, name, variable, direction * by));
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
function linesOf(table: Table, plan: Plan, resources: Resources): Line[] {
  const { fixedLabel } = table.layout;
  const rows = [
    ...table.model.variables.map(({ name }, variable) => ({ variable, row: name })),
    ...(fixedLabel === null ? [] : [{ variable: null, row: fixedLabel }]),
  ];
  const quantities = quantitiesOf(table).map((each) => ({ ...each, ...sizesOf(each, plan) }));
  checkResultSize(rows.length * quantities.length + 1, HEADER.length, "Make the model smaller.");
  return rows.flatMap(({ variable, row }) =>
    quantities.map((quantity) => {
      const entry = ({ coefficients, constant }: Linear): number =>
        variable === null ? constant : coefficients[variable];
      const [low, high] = [entry(quantity.low), entry(quantity.high)];
      const size = Math.max(Math.abs(low), Math.abs(high)) || quantity.least;
      return {
        variable,
        row,
        quantity: quantity.name,
        isPerUnit: variable !== null && table.model.variables[variable].type !== "binary",
        estimate: { low, high },
        fall: movementOf(table, quantity, variable, -1, resources),
        rise: movementOf(table, quantity, variable, 1, resources),
        scale: { estimate: size, quantity: quantity.greatest },
      };
    }),
  );
}

export function firmness(
  [grid, goal, cautionCell]: JobArguments["firmness"],
  context: Context,
): EstimateRange[] {
  const caution = readCaution(cautionCell);
  return withTable(grid, goal, context, (table) => {
    const { model } = table;
    const best = context.solve(model, caution);
    const lines = linesOf(table, best.plan, context.resources);
    // What the plan rests on is wanted first, and must not be what time runs out for.
    const isUsed = ({ variable }: Line): boolean => variable === null || best.plan[variable] !== 0;
    const estimates = [...lines.filter(isUsed), ...lines.filter((line) => !isUsed(line))];
    const rangeOf = (range: Range, index: number): EstimateRange => {
      const { variable, row, quantity, isPerUnit, estimate } = estimates[index];
      return { variable, row, quantity, isPerUnit, estimate, ...range };
    };
    const done: EstimateRange[] = [];
    const onRange = (range: Range, index: number): void => {
      done[index] = rangeOf(range, index);
      context.onShare(done.length / estimates.length, done);
    };
    const found = ranges({ model, best, caution, estimates, onRange }, context.resources);
    const byLine = new Map(found.map((range, index) => [estimates[index], rangeOf(range, index)]));
    return lines.flatMap((line) => byLine.get(line) ?? []);
  });
}

export function rangeCells(lines: readonly EstimateRange[]): Cells {
  return [
    [...HEADER],
    ...lines.map(({ row, quantity, estimate: { low, high }, fall, rise }) => [
      row,
      quantity,
      low,
      high,
      fall.by,
      rise.by,
    ]),
  ];
}
