/**
 * The only question that the search asks of the constraints:  min form(x)  over the plans.
 * The answer is a plan, or a ray d of the recession cone with form(d) < 0.
 */
import { presolve, type Presolved } from "../../lp/big-m";
import { hasCrossedBounds } from "../../lp/certificates";
import { changeProgram } from "../../lp/change-program";
import {
  EngineTrouble,
  TimeUp,
  type IntegerTask,
  type Lp,
  type Program,
  type Row,
} from "../../lp/engine";
import { minimizeInteger } from "../../lp/minimize-integer";
import { withIntegersFixed } from "../../lp/rows";
import { activity, activitySize, dotProduct, entriesIn, times } from "../../lp/vectors";
import { ON_BOUND, ON_PLANE } from "../tolerances";
import { measure, normalisingFactor, type Extreme } from "./linear-form";
import type { LpSession } from "./lp-session";
import type { Form, ScaledModel } from "./scaling";

/** Costs are kept far above the engines' tolerance of 1e-9, and far below where it is rounding. */
const TYPICAL_COST = 256;
const LARGEST_COST = 1e7;
/** Rays are sought in a box of this size. */
const RAY_LENGTH = 1024;

/** How exactly an integer minimum is needed. Continuous ones are always exact. */
export interface Precision extends Pick<IntegerTask, "cutoff" | "relativeGap" | "expectsNone"> {
  /** Added to the form before the gap is judged. */
  readonly offset?: number;
}

const EXACT: Precision = { cutoff: Infinity, relativeGap: 0 };

/** The constraints admit no plan at all. */
export class NoPlan extends Error {}

/** Where a form is lowest, as far as that is known. */
export interface Minimum {
  /** A plan, or a ray along which the form falls. Null if none was found below the cutoff. */
  readonly extreme: Extreme | null;
  /** The form is no lower than this at any plan. */
  readonly bound: number;
  /** False where time ran out among integer plans. */
  readonly finished: boolean;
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
    ) && program.rows.every((row, i) => row === known.rows[i] || holds(row, point, ON_PLANE))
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

/** The directions in which plans can go on without end, within a box. */
function recessionCone({ lower, upper, rows }: Program): Program {
  const direction = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  const boxed = (bound: number): number => Math.sign(direction(bound)) * RAY_LENGTH;
  return {
    lower: lower.map(boxed),
    upper: upper.map(boxed),
    rows: rows.map((row) => ({
      // A bounded column has no direction, and a big M on it would only magnify the tolerance.
      ...entriesIn(row, (j) => upper[j] - lower[j] === Infinity),
      lower: direction(row.lower),
      upper: direction(row.upper),
    })),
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
  private readonly presolved: Presolved;
  /** Holds the presolved relaxation. */
  private lp: Lp | null = null;
  private cone: { readonly lp: Lp; readonly program: Program } | null = null;

  constructor(
    readonly session: LpSession,
    readonly model: ScaledModel,
  ) {
    this.hasCrossedBounds = hasCrossedBounds(model);
    this.presolved = presolve(model);
  }

  get hasIntegers(): boolean {
    return this.model.integerColumns.length > 0;
  }

  within(rows: readonly Row[]): FeasibleRegion {
    return new FeasibleRegion(this.session, { ...this.model, rows: [...this.model.rows, ...rows] });
  }

  /** Without the demand for integers. */
  relaxed(): FeasibleRegion {
    const { relaxation } = this.presolved;
    return new FeasibleRegion(this.session, { ...this.model, ...relaxation, integerColumns: [] });
  }

  /** With the integers held at their values in `x`. */
  fixedAt(x: Float64Array): FeasibleRegion {
    const fixed = withIntegersFixed(this.model, this.model.integerColumns, x);
    return new FeasibleRegion(this.session, { ...this.model, ...fixed, integerColumns: [] });
  }

  /** The region of a model with the same shape, which takes over this one's LP where it stands. */
  movedTo(model: ScaledModel): FeasibleRegion {
    const moved = new FeasibleRegion(this.session, model);
    if (!moved.hasCrossedBounds) [moved.lp, this.lp] = [this.lp, null];
    if (moved.lp) changeProgram(moved.lp, this.presolved.relaxation, moved.presolved.relaxation);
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
   * or no integer one below the cutoff. A ray does not prove that an integer plan exists.
   */
  lowest(form: Form, precision: Precision = EXACT): Extreme | null {
    const { extreme, finished } = this.minimum(form, precision);
    if (!finished) throw new TimeUp();
    return extreme;
  }

  /** Like `lowest`, with what was proven, and with the plan in hand if time runs out. */
  minimum(form: Form, precision: Precision = EXACT): Minimum {
    const { cost, factor } = engineCost(form);
    const extreme = this.relaxedLowest(cost);
    if (!extreme || extreme.isRay)
      return { extreme, bound: extreme ? -Infinity : Infinity, finished: true };
    const bound = measure(form, extreme).value;
    if (!this.hasIntegers) return { extreme, bound, finished: true };
    if (bound >= precision.cutoff) return { extreme: null, bound, finished: true };

    const { offset = 0 } = precision;
    const cutoff = (precision.cutoff + offset) * factor;
    const task = { ...precision, cost, offset: (form.constant + offset) * factor, cutoff };
    const result = minimizeInteger(this.openLp(), this.presolved, task, this.session);
    return {
      extreme: result.x && { x: snapToBounds(result.x, this.model, ON_BOUND), isRay: false },
      bound: Math.max(bound, result.bound / factor - offset),
      finished: result.finished,
    };
  }

  /** The form's least value without the demand for integers: a bound that costs one LP. */
  relaxedLeast(form: Form): number {
    const extreme = this.relaxedLowest(engineCost(form).cost);
    return !extreme ? Infinity : extreme.isRay ? -Infinity : measure(form, extreme).value;
  }

  private openLp(): Lp {
    return (this.lp ??= this.session.open(this.presolved.relaxation));
  }

  private relaxedLowest(cost: Float64Array): Extreme | null {
    if (this.hasCrossedBounds) return null;
    // Once rays are known to exist, asking for one first spares the main LP a long walk.
    const earlyRay = this.cone && this.fallingRay(cost);
    if (earlyRay) return earlyRay;
    const result = this.openLp().minimize(cost);
    if (result.status === "infeasible") return null;
    if (result.status === "unbounded") {
      const ray = this.fallingRay(cost);
      if (!ray) throw new EngineTrouble("The LP is unbounded, but no ray shows it.");
      return ray;
    }
    return { x: snapToBounds(result.x, this.model, ON_BOUND), isRay: false };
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
