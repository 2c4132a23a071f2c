/**
 * The best plan as one cell varies. A first sweep over even steps gives each value a state: its
 * case, and the bounds and constraints at which its plan sits. Where neighbours differ in state,
 * further sweeps close in on the turning point between them.
 */
import type { FailureKind } from "../../grid/failure";
import type { Swept } from "../../analyses/sweep";
import { limitRows } from "../../reduce/limits";
import { isNear, SAME_WITHIN } from "../../sentences/plan-difference";
import { amountsOf } from "../../statement/rules";
import type { Statement } from "../../statement/statement";
import type { Interval } from "../../solver/model/interval";
import type { Constraint, Plan, Variable } from "../../solver/model/model";
import { roundScale } from "./scale";

export interface SolvedSample {
  readonly value: number;
  readonly failure: null;
  readonly ratio: Interval;
  readonly case: string;
  readonly plan: Plan;
}

/** A plan that is not proven best counts as a `time-limit` failure. */
export type Sample = SolvedSample | { readonly value: number; readonly failure: FailureKind };

/** A run of samples in one state. */
export type Stretch = readonly Sample[];

export interface Turn {
  /** The roundest number between the two stretches. */
  readonly at: number;
  readonly below: Stretch;
  readonly above: Stretch;
  /** The answer at `at` itself, which may belong to either side. */
  readonly exactly?: Sample;
}

export interface Trace {
  /** By rising value. */
  readonly samples: readonly Sample[];
  readonly turns: readonly Turn[];
  /** Whether the plan turns too often for every turn to be listed. */
  readonly isAbridged: boolean;
  /** Whether there was time to close in on the turns. If not, each may be a step off. */
  readonly isSharp: boolean;
}

const STEPS = 20;
const MOST_LISTED = 5;
/** With more turns than this, nearly every step has one, and a coarser state says more. */
const MOST_TRACED = 12;
/** Each round cuts a gap in four, so that a turn ends up within 1/5,000 of the range. */
const ROUNDS = 4;
const CUTS = [0.25, 0.5, 0.75];
/** Past this, a rough chart now is worth more than a sharp one later. */
const PATIENCE_MS = 4000;

export const toTwelveDigits = (value: number): number => Number(value.toPrecision(12));

/**
 * Half as much again either way and over the estimate's own ends, out to round ones. From 0, up to
 * the size of its neighbours.
 */
export function rangeAround(estimate: Interval, typicalSize: number): Interval {
  const middle = (estimate.low + estimate.high) / 2;
  const isZero = estimate.low === 0 && estimate.high === 0;
  const reach = isZero ? [0, typicalSize] : [middle / 2, 1.5 * middle, estimate.low, estimate.high];
  const { low, high } = roundScale(reach, 0, 1);
  return { low: toTwelveDigits(low), high: toTwelveDigits(high) };
}

/** Even steps over the range, and the present value if it is in there. */
export function stepsOver({ low, high }: Interval, present: number, steps: number): number[] {
  const inner = Array.from({ length: steps - 1 }, (_, index) =>
    toTwelveDigits((low * (steps - 1 - index) + high * (index + 1)) / steps),
  ).filter((value) => !isNear(value, present));
  const values = [low, ...inner, high, ...(present > low && present < high ? [present] : [])];
  return [...new Set(values)].sort((a, b) => a - b);
}

export function roundestBetween(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  for (let digits = 1; digits < 12; digits++) {
    const rounded = Number(((low + high) / 2).toPrecision(digits));
    if (rounded >= low && rounded <= high) return rounded;
  }
  return high;
}

function samplesOf(values: readonly number[], lines: readonly Swept[]): Sample[] {
  return lines.map(({ outcome }, k) =>
    typeof outcome === "string"
      ? { value: values[k], failure: outcome }
      : { ...outcome, value: values[k], failure: outcome.gap === null ? null : "time-limit" },
  );
}

export type Standing = "unused" | "min" | "max" | "between";

export function standingOf(amount: number, { min, max }: Variable): Standing {
  if (amount === 0) return "unused";
  return isNear(amount, max) ? "max" : isNear(amount, min) ? "min" : "between";
}

function isBinding({ indices, values, limit }: Constraint, plan: Plan): boolean {
  let [total, size] = [0, 0];
  indices.forEach((variable, at) => {
    total += values[at] * plan[variable];
    size += Math.abs(values[at] * plan[variable]);
  });
  return Math.abs(total - limit) <= SAME_WITHIN * size;
}

type State = (sample: Sample) => string;

const caseOf: State = (sample) => (sample.failure === null ? sample.case : sample.failure);

/**
 * Ways to tell samples apart, finest first. The constraints are those of the present value, so one
 * that the cell is part of binds at that value alone, which `turnsOf` passes over.
 */
function statesFor(statement: Statement): State[] {
  const { variables } = statement;
  const constraints = limitRows(statement);
  const state =
    (detail: (plan: Plan) => unknown[]): State =>
    (sample) =>
      sample.failure ?? [sample.case, detail(sample.plan)].join();
  const isWhole = variables.map(({ type }) => type !== "continuous");
  const binding = (amounts: Plan): boolean[] => constraints.map((row) => isBinding(row, amounts));
  const standings = (plan: Plan): Standing[] =>
    variables.map((variable, at) => standingOf(plan[at], variable));
  return [
    state((plan) => [
      standings(plan),
      plan.filter((_, at) => isWhole[at]),
      binding(amountsOf(statement, plan)),
    ]),
    state(standings),
    caseOf,
  ];
}

function stretchesOf(samples: readonly Sample[], state: State): Stretch[] {
  const stretches: Sample[][] = [];
  let last: string | null = null;
  for (const sample of samples) {
    const now = state(sample);
    if (now !== last) stretches.push([]);
    stretches.at(-1)!.push(sample);
    last = now;
  }
  return stretches;
}

/**
 * A plan whose state differs on both sides, within the resolution, lies on a border, and makes no
 * turn of its own.
 */
function turnsOf(samples: readonly Sample[], state: State, resolution: number): Turn[] {
  const lasting = stretchesOf(samples, state).filter(([first, second], index, all) => {
    const neighbours = [all[index - 1]?.at(-1), all[index + 1]?.[0]];
    const isApart = (other?: Sample): boolean =>
      other !== undefined && Math.abs(other.value - first.value) > resolution;
    return second || first.failure || neighbours.some(isApart);
  });
  const stretches = stretchesOf(lasting.flat(), state);
  return stretches.slice(1).map((above, index) => {
    const below = stretches[index];
    return { at: roundestBetween(below.at(-1)!.value, above[0].value), below, above };
  });
}

/** As many turns as can be listed: where the answer fails or changes case, then the nearest. */
function chiefTurns(turns: readonly Turn[], present: number): Turn[] {
  const isMajor = ({ below: [a], above: [b] }: Turn): number => Number(caseOf(a) !== caseOf(b));
  const distance = ({ at }: Turn): number => Math.abs(at - present);
  return [...turns]
    .sort((a, b) => isMajor(b) - isMajor(a) || distance(a) - distance(b))
    .slice(0, MOST_LISTED)
    .sort((a, b) => a.at - b.at);
}

export async function traceWhatIf(
  statement: Statement,
  range: Interval,
  present: number,
  sweep: (values: number[]) => Promise<{ lines: readonly Swept[] }>,
): Promise<Trace> {
  const started = performance.now();
  const states = statesFor(statement);
  const sample = async (values: number[]): Promise<Sample[]> =>
    samplesOf(values, (await sweep(values)).lines);
  let samples = await sample(stepsOver(range, present, STEPS));
  // Twice the gap that the last round leaves.
  const resolution = (2 * (range.high - range.low)) / STEPS / (CUTS.length + 1) ** ROUNDS;
  const finestState = (): State =>
    states.find((state) => turnsOf(samples, state, resolution).length <= MOST_TRACED) ?? caseOf;

  let round = 0;
  for (; round < ROUNDS && performance.now() - started < PATIENCE_MS; round++) {
    const values = turnsOf(samples, finestState(), resolution).flatMap(({ below, above }) => {
      const [from, to] = [below.at(-1)!.value, above[0].value];
      return CUTS.map((cut) => from + cut * (to - from));
    });
    if (values.length === 0) continue;
    samples = [...samples, ...(await sample(values))].sort((a, b) => a.value - b.value);
  }

  const state = finestState();
  const turns = turnsOf(samples, state, resolution);
  const chief = chiefTurns(turns, present);
  const isSharp = round === ROUNDS;
  const atTurns = isSharp && chief.length > 0 ? await sample(chief.map(({ at }) => at)) : [];
  return {
    samples,
    turns: chief.map((turn, k) => ({ ...turn, exactly: atTurns[k] })),
    isAbridged: state !== states[0] || turns.length > MOST_LISTED,
    isSharp,
  };
}
