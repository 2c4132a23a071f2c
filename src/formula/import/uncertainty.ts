// Which cells to offer as inputs, and where spreads would mislead.
import { formatCount, formatPercent } from "../../grid/format";
import type { SheetCell } from "../../grid/cells";
import { type Terms, termsOf } from "../trace/forms";
import { cellAddress } from "../trace/live-text";
import { asForm, type Numeric } from "../trace/operators";
import { type Flow, parted, sourcesOf } from "../trace/sources";
import { Tracer } from "../trace/tracer";
import { Labeller } from "./labels";
import type { TracedModel } from "./traced-model";

export interface Candidate {
  readonly cell: SheetCell;
  readonly name: string;
  readonly value: number;
}

/** A quantity whose figures have spreads. */
export interface SpreadQuantity {
  readonly name: string;
  readonly terms: Terms;
}

const MOST_CANDIDATES = 200;
/** What a limit's figures are worth is known only after solving, so they rank below the objective's. */
const WEIGHT_OF_A_LIMIT = 0.02;
/** Terms this many times the size of their total are said to cancel. */
const CANCELLING = 5;

function sideTracer({ tracer, variables }: TracedModel): Tracer {
  return new Tracer(
    tracer.book,
    variables.map(({ cell }) => cell),
  );
}

/** Each figure with its term at a plan. */
function termsAt({ weights, constant }: Terms, plan: readonly number[]): Flow[] {
  return [
    [constant, constant.value],
    ...[...weights].map(([j, live]): Flow => [live, live.value * plan[j]]),
  ];
}

/** The typed numbers that the objective and the limits depend on, the most influential first. */
export function candidatesOf(model: TracedModel, present: readonly number[]): Candidate[] {
  // Items that the sheet's plan leaves out may be in the best one.
  const mean = present.reduce((sum, amount) => sum + Math.abs(amount), 0) / present.length;
  const plan = present.map((amount) => Math.abs(amount) + (mean / 4 || 1));
  const weighted = (side: Numeric, weight: number): Flow[] => {
    if (side.kind === "ratio")
      return [side.numerator, side.denominator].flatMap((form) => weighted(form, weight));
    return parted(termsAt(termsOf(asForm(side)), plan)).flatMap(([live, share]) =>
      live.op === "literal" ? [] : [[live, weight * share]],
    );
  };
  const figures = [
    ...weighted(model.objective, 1),
    ...model.limits.flatMap(({ left, right }) =>
      [left, right].flatMap((side) => weighted(side, WEIGHT_OF_A_LIMIT)),
    ),
  ];
  const labeller = new Labeller(model.tracer);
  return sourcesOf(sideTracer(model), figures, true)
    .slice(0, MOST_CANDIDATES)
    .map((source) => ({ ...source, name: labeller.ofInput(source.cell)[0] }));
}

/** Spreads take each figure as independent of the others. These say where that is far from true. */
export function spreadChecks(
  model: TracedModel,
  quantities: readonly SpreadQuantity[],
  plan: readonly number[],
): string[] {
  const checks = quantities.flatMap(({ name, terms }) => {
    const values = termsAt(terms, plan).map(([, term]) => term);
    const [total, size] = [values, values.map(Math.abs)].map((all) => all.reduce((a, b) => a + b));
    const factor = size / Math.abs(total);
    if (!(factor >= CANCELLING)) return [];
    const effect =
      factor > 1e6 ? "" : `, so a spread of 1% moves it by ${formatPercent(factor / 100)}`;
    return `The terms of ${name} cancel in this plan${effect}. If they rest on the same prices or rates, make inputs of those cells instead.`;
  });
  const [tracer, owners] = [sideTracer(model), new Map<string, string>()];
  for (const { name, terms } of quantities.length > 1 ? quantities : []) {
    const cells = sourcesOf(tracer, termsAt(terms, plan), false).map(({ cell }) =>
      cellAddress(cell),
    );
    const [first, ...others] = cells.filter((cell) => owners.has(cell));
    if (first) {
      const more = others.length > 0 ? ` and ${formatCount(others.length, "other cell")}` : "";
      checks.push(
        `${owners.get(first)} and ${name} both rest on ${first}${more}, but their spreads are independent. For an exact interval, make inputs of such cells instead.`,
      );
    }
    for (const cell of cells) owners.set(cell, name);
  }
  return checks;
}
