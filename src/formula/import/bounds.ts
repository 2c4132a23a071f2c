// A limit on a single variable becomes its Min or Max, and the other limits become columns.
import type { Relation, VariableType } from "../../solver/model/model";
import { type Terms, termsOf } from "../trace/forms";
import { isNothing, literal, type Live, minus, ONE, over, written, ZERO } from "../trace/live";
import { formulaText, isSameLive } from "../trace/live-text";
import { asForm, operate } from "../trace/operators";
import { callText, derived } from "../trace/values";
import type { SetUp } from "./set-up";
import { REVERSED, type TracedLimit, type TracedModel } from "./traced-model";

const COMPARED_PLACES = 8;

export interface Bounds {
  /** Null for no bound. */
  readonly min: Live<number> | null;
  readonly max: Live<number> | null;
  readonly type: VariableType;
}

/** The weights of the left side less those of the right, with the constant of each side. */
export function sidesOf({ left, right }: TracedLimit): (Terms & { limit: Live<number> }) | null {
  if (left.kind === "ratio" || right.kind === "ratio") return null;
  const [a, b] = [termsOf(asForm(left)), termsOf(asForm(right))];
  if (b.weights.size === 0) return { ...a, limit: b.constant };
  const weights = new Map(a.weights);
  b.weights.forEach((weight, variable) => {
    const difference = minus(weights.get(variable) ?? ZERO, weight);
    if (isNothing(difference)) weights.delete(variable);
    else weights.set(variable, difference);
  });
  return { weights, constant: a.constant, limit: b.constant };
}

/** The tightest of several bounds, whichever that comes to be. */
function tightest(name: "MIN" | "MAX", bounds: readonly Live<number>[]): Live<number> | null {
  const pick = (some: readonly Live<number>[]): number =>
    some
      .map(({ value }) => value)
      .reduce((a, b) => (name === "MIN" ? Math.min(a, b) : Math.max(a, b)));
  const numbers = bounds.filter(({ op }) => op === "literal");
  const all = [
    ...(numbers.length > 0 ? [literal(pick(numbers))] : []),
    ...bounds.filter(({ op }) => op !== "literal"),
  ];
  return all.length < 2
    ? (all[0] ?? null)
    : written(callText(name, all.map(formulaText)), pick(all));
}

/** A limit that holds whatever the user types, or one between two cells that are both empty. */
function saysNothing({ left, right }: TracedLimit, { tracer }: TracedModel): boolean {
  const isEmpty = (live: Live): boolean => live.op === "cell" && tracer.shown(live.cell) === null;
  if (left.kind !== "live" || right.kind !== "live") return left === right;
  return isSameLive(left, right) || (isEmpty(left) && isEmpty(right));
}

/** Whether a limit between constants holds. One that fails only by a rounding error does. */
function compared(relation: Relation, left: Live<number>, right: Live<number>): Live {
  const exact = operate(relation, left, right) as Live;
  if (exact.value === true) return exact;
  const gap = minus(left, right);
  const rounded = Number(gap.value.toFixed(COMPARED_PLACES));
  return operate(
    relation,
    derived("ROUND", [gap, literal(COMPARED_PLACES)], rounded),
    ZERO,
  ) as Live;
}

export interface SplitLimits {
  readonly bounds: readonly Bounds[];
  readonly columns: readonly TracedLimit[];
  /** Those that no changing cell affects, and that hold. The trace assumes that they go on holding. */
  readonly idle: readonly TracedLimit[];
}

export function splitLimits(model: TracedModel, setUp: SetUp): SplitLimits {
  const limits = model.limits.filter((limit) => !saysNothing(limit, model));
  // From the start of a chain, so that each link is multiplied out from the one before.
  limits
    .flatMap(({ left, right }) =>
      [left, right].flatMap((side) => (side.kind === "form" ? side : [])),
    )
    .sort((a, b) => a.height - b.height)
    .forEach((form) => model.tracer.spend(termsOf(form).weights.size));

  const own = model.types.map(() => ({
    lows: [] as Live<number>[],
    highs: [] as Live<number>[],
    limits: [] as TracedLimit[],
  }));
  const idle: TracedLimit[] = [];
  for (const limit of limits) {
    const sides = sidesOf(limit);
    // A Min or a Max cannot follow an input.
    if (
      !sides ||
      sides.weights.size > 1 ||
      [sides.constant, sides.limit].some((live) => model.inputs.affect(live))
    )
      continue;
    const holds = sides.weights.size === 0 && compared(limit.relation, sides.constant, sides.limit);
    if (holds && holds.value === true) {
      if (holds.op !== "literal") model.tracer.assume(formulaText(holds));
      idle.push(limit);
    }
    if (sides.weights.size !== 1) continue;
    const [[variable, weight]] = sides.weights;
    // A weight from a cell could change its sign, and so turn the bound round.
    if (weight.op !== "literal") continue;
    const bound = over(minus(sides.limit, sides.constant), weight);
    const relation = weight.value > 0 ? limit.relation : REVERSED[limit.relation];
    if (relation !== "<=") own[variable].lows.push(bound);
    if (relation !== ">=") own[variable].highs.push(bound);
    own[variable].limits.push(limit);
  }

  const absorbed = new Set(idle);
  const bounds = own.map(({ lows, highs, limits }, variable): Bounds => {
    const isBinary = model.types[variable] === "binary";
    const hasZero = isBinary || (setUp.nonNegative && !limits.some(({ isDirect }) => isDirect));
    const [floor, ceiling] = [hasZero ? [ZERO] : [], isBinary ? [ONE] : []];
    const type = setUp.ignoreIntegers ? "continuous" : model.types[variable];
    const [min, max] = [
      tightest("MAX", [...floor, ...lows]),
      tightest("MIN", [...ceiling, ...highs]),
    ];
    // Bounds that cross stay constraints, for the solver to name as the conflict.
    if (min && max && min.value > max.value)
      return { min: floor[0] ?? null, max: ceiling[0] ?? null, type };
    limits.forEach((limit) => absorbed.add(limit));
    return { min, max, type };
  });
  return { bounds, idle, columns: limits.filter((limit) => !absorbed.has(limit)) };
}
