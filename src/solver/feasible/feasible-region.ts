import { minimizeInteger } from "../../lp/branch-and-bound";
import { changeProgram } from "../../lp/change-program";
import { EngineTrouble, TimeUp, type Lp, type Program, type Row } from "../../lp/engine";
import { activity, activitySize, dotProduct, times } from "../../lp/vectors";
import { measure, negate, nonNegative, normalisingFactor, type Extreme } from "./linear-form";
import type { Form, ScaledModel } from "./scaling";
import type { LpSession } from "./lp-session";

/** Costs are kept far above the engines' tolerance of 1e-9, and far below where it is rounding. */
const TYPICAL_COST = 256;
const LARGEST_COST = 1e7;
/** Rays are sought in a box of this size. */
const RAY_LENGTH = 1024;
/** A scaled value this close to its bound is on it. */
const ON_BOUND = 1e-11;

/** How exactly a whole-number minimum is needed. Continuous ones are always exact. */
export interface Precision {
  /** Only values below this are of interest. */
  readonly cutoff: number;
  readonly relativeGap: number;
  /** Added to the form before the gap and the cutoff are judged. */
  readonly offset?: number;
}

const EXACT: Precision = { cutoff: Infinity, relativeGap: 0 };

/** The constraints admit no plan at all. */
export class NoPlan extends Error {}

/** Time ran out, but a whole-number plan was found on the way. */
export class TimeUpWithPlan extends TimeUp {
  constructor(readonly found: Extreme) {
    super();
  }
}

export function holds(row: Row, { x, isRay }: Extreme, tolerance: number): boolean {
  const value = activity(row, x);
  const allowed = tolerance * activitySize(row, x);
  const limit = (bound: number): number => (isRay && Number.isFinite(bound) ? 0 : bound);
  return value >= limit(row.lower) - allowed && value <= limit(row.upper) + allowed;
}

/** Rows that the program shares with `known`, which holds the point, are not tested. */
export function contains(program: Program, point: Extreme, known: Program): boolean {
  const limit = (bound: number): number => (point.isRay && Number.isFinite(bound) ? 0 : bound);
  return (
    point.x.every(
      (value, j) => value >= limit(program.lower[j]) && value <= limit(program.upper[j]),
    ) && program.rows.every((row, i) => row === known.rows[i] || holds(row, point, 1e-13))
  );
}

/** The form's coefficients, times a factor that brings them to a size that suits the engines. */
export function engineCost(form: Form): { cost: Float64Array; factor: number } {
  const factor = normalisingFactor(form, TYPICAL_COST, LARGEST_COST);
  const cost = times(form.coefficients, factor);
  if (!Number.isFinite(dotProduct(cost, cost)))
    throw new EngineTrouble("The costs are out of range.");
  return { cost, factor };
}

function recessionCone({ lower, upper, rows }: Program): Program {
  const direction = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  const boxed = (bound: number): number => Math.sign(direction(bound)) * RAY_LENGTH;
  return {
    lower: lower.map(boxed),
    upper: upper.map(boxed),
    rows: rows.map((row) => ({ ...row, lower: direction(row.lower), upper: direction(row.upper) })),
  };
}

function snapToBounds(x: Float64Array, { lower, upper }: Program, tolerance: number): Float64Array {
  for (let j = 0; j < x.length; j++) {
    if (x[j] <= lower[j] + tolerance) x[j] = lower[j];
    else if (x[j] >= upper[j] - tolerance) x[j] = upper[j];
    else if (Math.abs(x[j]) <= tolerance) x[j] = 0;
  }
  return x;
}

/** The feasible plans, which answer one question: where is this linear form lowest? */
export class FeasibleRegion {
  private readonly hasCrossedBounds: boolean;
  private lp: Lp | null = null;
  private cone: { readonly lp: Lp; readonly program: Program } | null = null;

  constructor(
    readonly session: LpSession,
    readonly model: ScaledModel,
  ) {
    this.hasCrossedBounds = model.lower.some((lower, j) => lower > model.upper[j]);
  }

  get hasIntegers(): boolean {
    return this.model.integerColumns.length > 0;
  }

  within(rows: readonly Row[]): FeasibleRegion {
    return new FeasibleRegion(this.session, { ...this.model, rows: [...this.model.rows, ...rows] });
  }

  /** Without the demand for whole numbers. */
  relaxed(): FeasibleRegion {
    return new FeasibleRegion(this.session, { ...this.model, integerColumns: [] });
  }

  /** With the whole-number variables held at their values in `x`. */
  fixedAt(x: Float64Array): FeasibleRegion {
    const [lower, upper] = [this.model.lower.slice(), this.model.upper.slice()];
    for (const j of this.model.integerColumns) lower[j] = upper[j] = Math.round(x[j]);
    return new FeasibleRegion(this.session, { ...this.model, lower, upper, integerColumns: [] });
  }

  /** The region of a model with the same shape, which takes over this one's LP where it stands. */
  movedTo(model: ScaledModel): FeasibleRegion {
    const moved = new FeasibleRegion(this.session, model);
    if (!moved.hasCrossedBounds) [moved.lp, this.lp] = [this.lp, null];
    if (moved.lp) changeProgram(moved.lp, this.model, model);
    this.close();
    return moved;
  }

  /** Frees the engine's memory. The region opens again when it is next asked. */
  close(): void {
    if (this.lp) this.session.close(this.lp);
    if (this.cone) this.session.close(this.cone.lp);
    this.lp = this.cone = null;
  }

  anyPlan(): Extreme | null {
    return this.lowest({ coefficients: new Float64Array(this.model.lower.length), constant: 0 });
  }

  /**
   * A plan at which the form is lowest, or a ray along which it falls; null if there is no plan,
   * or no whole one below the cutoff. A ray does not prove that a whole plan exists.
   */
  lowest(form: Form, precision: Precision = EXACT): Extreme | null {
    const { model, session } = this;
    if (this.hasCrossedBounds) return null;
    const { cost, factor } = engineCost(form);
    // Once rays are known to exist, asking for one first spares the main LP a long walk.
    const earlyRay = this.cone && this.fallingRay(cost);
    if (earlyRay) return earlyRay;
    this.lp ??= session.open(model);
    let outcome = this.lp.minimize(cost);
    if (outcome.status === "unbounded") {
      const ray = this.fallingRay(cost);
      if (ray) return ray;
      // A warm start can take a very long step for an endless one.
      this.close();
      this.lp = session.open(model);
      outcome = this.lp.minimize(cost);
    }
    if (outcome.status === "infeasible") return null;
    if (outcome.status === "unbounded")
      throw new EngineTrouble("The LP is unbounded, but no ray shows it.");
    if (!this.hasIntegers) return { x: snapToBounds(outcome.x, model, ON_BOUND), isRay: false };

    const { integerColumns } = model;
    const offset = (form.constant + (precision.offset ?? 0)) * factor;
    const cutoff = precision.cutoff * factor;
    if (dotProduct(cost, outcome.x) + offset >= cutoff) return null;
    const task = { cost, offset, integerColumns, cutoff, relativeGap: precision.relativeGap };
    const { x, finished } = minimizeInteger(session.engine, this.lp, model, task, session);
    const found = x && { x: snapToBounds(x, model, ON_BOUND), isRay: false };
    if (!finished) throw found ? new TimeUpWithPlan(found) : new TimeUp();
    return found;
  }

  private fallingRay(cost: Float64Array): Extreme | null {
    if (!this.cone) {
      const program = recessionCone(this.model);
      this.cone = { program, lp: this.session.open(program) };
    }
    const { lp, program } = this.cone;
    const outcome = lp.minimize(cost);
    if (outcome.status !== "optimal") throw new EngineTrouble("The rays' LP has no optimum.");
    const ray = { x: snapToBounds(outcome.x, program, ON_BOUND * RAY_LENGTH), isRay: true };
    // A true ray reaches the box; anything shorter is the engine's tolerance.
    const reachesBox = ray.x.some((value) => Math.abs(value) > RAY_LENGTH / 2);
    return reachesBox && measure({ coefficients: cost, constant: 0 }, ray).value < 0 ? ray : null;
  }
}

/** Questions about the sign of one linear form, answered with a plan. */

/** The form's least value within the variables' bounds alone. */
export function leastInBox(region: FeasibleRegion, form: Form): number {
  const { lower, upper } = region.model;
  const { coefficients } = form;
  const x = new Float64Array(coefficients.length);
  for (let j = 0; j < x.length; j++) {
    if (coefficients[j] !== 0) x[j] = coefficients[j] > 0 ? lower[j] : upper[j];
    if (!Number.isFinite(x[j])) return -Infinity;
  }
  return measure(form, { x, isRay: false }).value;
}

/** A plan at which the form is least, or clearly negative where it has no least value. */
export function leastPlan(
  region: FeasibleRegion,
  form: Form,
): { plan: Extreme; value: number } | null {
  let plan = region.lowest(form);
  if (plan?.isRay) {
    const step = form.coefficients.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
    const negative = region.within([
      nonNegative(negate({ ...form, constant: form.constant + step })),
    ]);
    plan = negative.anyPlan();
    negative.close();
  }
  return plan && { plan, value: measure(form, plan).value };
}

/** A plan within the given rows at which the form is below 0. */
export function negativePlan(
  region: FeasibleRegion,
  form: Form,
  atLeastZero: readonly Form[] = [],
): Extreme | null {
  if (leastInBox(region, form) >= 0) return null;
  const part = atLeastZero.length > 0 ? region.within(atLeastZero.map(nonNegative)) : region;
  const least = leastPlan(part, form);
  if (part !== region) part.close();
  return least && least.value < 0 ? least.plan : null;
}
