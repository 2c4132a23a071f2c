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
  type Box,
  type IntegerTask,
  type Lp,
  type Program,
  type Row,
} from "../../lp/engine";
import { impliedBox } from "../../lp/implied-bounds";
import { minimizeInteger } from "../../lp/minimize-integer";
import { withIntegersFixed } from "../../lp/rows";
import { FEASIBILITY } from "../../lp/tolerances";
import { activity, activitySize, entriesIn } from "../../lp/vectors";
import { ON_BOUND, ON_PLANE } from "../tolerances";
import { minimumOf, type Cost, type Minimum } from "./costs";
import { measure, type Extreme } from "./linear-form";
import type { LpSession } from "./lp-session";
import type { Form, ScaledModel } from "./scaling";

/** Rays are sought in a box of this size. */
const RAY_LENGTH = 1024;

/** How exactly an integer minimum is needed. Continuous ones are always exact. */
export interface Precision extends Pick<IntegerTask, "cutoff" | "relativeGap" | "expectsNone"> {
  /** Added to the form before the gap is judged. */
  readonly offset?: number;
  /** The size of the form's terms at a known plan. */
  readonly size?: number;
}

const EXACT: Precision = { cutoff: Infinity, relativeGap: 0 };

/** The constraints admit no plan at all. */
export class NoPlan extends Error {}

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
  private implied?: Box;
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

  /** Bounds that the rows imply. */
  get box(): Box {
    return (this.implied ??= impliedBox(this.model, () => false));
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
    return minimumOf(
      form,
      this.model,
      (cost) => this.integerMinimum(form, cost, precision),
      precision.size,
    );
  }

  /** The form's least value without the demand for integers: a bound that costs one LP. */
  relaxedLeast(form: Form): number {
    return minimumOf(form, this.model, (cost) => this.relaxedMinimum(form, cost)).bound;
  }

  /** How fast the form rises as each variable leaves its bound at the relaxed minimum. Only a hint. */
  reducedCosts(form: Form): Float64Array | null {
    let scale = 1;
    minimumOf(form, this.model, (cost) => ((scale = cost.factor), this.relaxedMinimum(form, cost)));
    return this.lp?.reducedCosts?.()?.map((value) => value / scale) ?? null;
  }

  private relaxedMinimum({ constant }: Form, { cost, factor }: Cost): Minimum {
    const extreme = this.relaxedLowest(cost);
    if (!extreme || extreme.isRay)
      return { extreme, bound: extreme ? -Infinity : Infinity, finished: true };
    const { value } = measure({ coefficients: cost, constant: constant * factor }, extreme);
    return { extreme, bound: value / factor, finished: true };
  }

  private integerMinimum(form: Form, { cost, factor }: Cost, precision: Precision): Minimum {
    const relaxed = this.relaxedMinimum(form, { cost, factor });
    const { bound } = relaxed;
    if (!this.hasIntegers || !Number.isFinite(bound)) return relaxed;
    if (bound >= precision.cutoff) return { extreme: null, bound, finished: true };

    const { offset = 0 } = precision;
    const cutoff = (precision.cutoff + offset) * factor;
    const task = { ...precision, cost, offset: (form.constant + offset) * factor, cutoff };
    const result = minimizeInteger(this.openLp(), this.presolved, task, this.session);
    return {
      extreme: result.x && { x: this.snapped(result.x), isRay: false },
      bound: Math.max(bound, result.bound / factor - offset),
      finished: result.finished,
    };
  }

  /** An integer point with values near a bound put on it, unless a row needs so small an amount. */
  private snapped(x: Float64Array): Float64Array {
    const onBounds = snapToBounds(x.slice(), this.model, ON_BOUND);
    const meets = (row: Row, x: Float64Array): boolean =>
      holds(row, { x, isRay: false }, FEASIBILITY);
    return this.model.rows.some((row) => !meets(row, onBounds) && meets(row, x)) ? x : onBounds;
  }

  private openLp(): Lp {
    const { session, presolved } = this;
    const isDense = this.hasIntegers || session.isRepeated;
    return (this.lp ??= isDense
      ? session.openDense(presolved.relaxation, this.hasIntegers ? "bounds" : "costs")
      : session.open(presolved.relaxation));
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
