/**
 * The questions that a search over corners asks. The ratio is turned so that more is better and
 * each denominator is positive. Then, for every level t, these plans form a polytope:
 *
 *   worst(x) ≥ t   ⇔   P_c.low(x) − t × (t ≥ 0 ? Q_c.high(x) : Q_c.low(x)) ≥ 0   at each corner c.
 */
import { TimeUp } from "../../lp/engine";
import { toSparse } from "../../lp/vectors";
import { Sweep } from "../analyses/sweep";
import { denominatorSigns } from "../feasible/denominator-sign";
import type { Resources } from "../feasible/lp-session";
import { unscale } from "../feasible/scaling";
import { Unsolvable } from "../model/diagnosis";
import type { End } from "../model/interval";
import type { Constraint, IntervalRatio, Linear, Model, Plan, Quantity } from "../model/model";
import { denominatorOf, total, totalsAt, valuate } from "../model/valuation";
import { withProblem } from "../problem";
import { cancellingSum } from "../rounding";
import { GAP, ROUNDING } from "../tolerances";
import type { CornerModel } from "./corner-model";

export interface Point {
  readonly plan: Plan;
  readonly worst: number;
  readonly best: number;
  /** The corners at which the best case and the worst case lie. */
  readonly corner: number;
  readonly worstCorner: number;
}

/** The plans whose worst case lies in a span, and whose best case at the corner makes the score. */
export interface Contenders {
  readonly corner: number;
  readonly from: number;
  readonly to: number;
  readonly caution: number;
  readonly score: number;
}

const LEVEL = { name: "Level", min: -Infinity, max: Infinity, type: "continuous" } as const;

/** a × p + b × q + constant */
function mix(a: number, p: Linear, b: number, q: Linear, constant = 0): Linear {
  const sum = (x: number, y: number): number => cancellingSum(a * x, b * y, ROUNDING);
  const coefficients = p.coefficients.map((value, j) => sum(value, q.coefficients[j]));
  return { coefficients, constant: sum(p.constant, q.constant) + constant };
}

function signed(quantity: Quantity, sign: number): Quantity {
  const { name, low, high } = quantity;
  return sign > 0 ? quantity : { name, low: mix(-1, high, 0, high), high: mix(-1, low, 0, low) };
}

function atLeastZero({ coefficients, constant }: Linear): Constraint {
  return { name: "Level", ...toSparse(coefficients), relation: ">=", limit: 0 - constant };
}

/** Proves that the denominator has one sign at all corners, and finds a plan that has a ratio. */
function firstPlan(model: CornerModel, resources: Resources): { plan: Plan; sign: number } {
  return withProblem(model, resources, ({ outcomes: { region, points } }) => {
    const signs = model.corners.map((corner) => denominatorSigns(region, corner)[0]);
    const plans = points.flatMap(({ isRay, x }) => (isRay ? [] : [unscale(x, region.model)]));
    const plan = plans.find((each) => valuate(model.objective, each)) ?? plans[0];
    const other = model.corners.find(
      (corner, c) => signs[c] !== signs[0] || !valuate(corner, plan),
    );
    if (!other) return { plan, sign: signs[0] };
    const ends = [model.objective, other].map((corner) => totalsAt(corner, plan).denominator);
    const [low, high] = [Math.min(ends[0].low, ends[1].low), Math.max(ends[0].high, ends[1].high)];
    const witnesses = [{ plan, denominator: { low, high } }];
    throw new Unsolvable({ kind: "denominator-zero", witnesses, end: null });
  });
}

export class CornerProblem {
  readonly first: Point;
  readonly corners: readonly IntervalRatio[];
  /** Each kind of question keeps its own LP warm. */
  private readonly sweeps = new Map<string, Sweep>();

  constructor(
    readonly model: CornerModel,
    private readonly resources: Resources,
  ) {
    const { plan, sign } = firstPlan(model, this.quiet);
    this.corners = model.corners.map(({ form, numerator, denominator }) => ({
      form,
      numerator: signed(numerator, model.goal === "max" ? sign : -sign),
      denominator: denominator && signed(denominator, sign),
    }));
    this.first = this.pointAt(plan)!;
  }

  /** The gaps of the questions would mean nothing to a user. */
  private get quiet(): Resources {
    return { ...this.resources, onGap: undefined };
  }

  close(): void {
    for (const sweep of this.sweeps.values()) sweep.close();
  }

  pointAt(plan: Plan): Point | null {
    const ends = this.corners.flatMap((corner) => valuate(corner, plan)?.ratio ?? []);
    if (ends.length < this.corners.length) return null;
    const [lows, highs] = [ends.map(({ low }) => low), ends.map(({ high }) => high)];
    const [worst, best] = [Math.min(...lows), Math.max(...highs)];
    return { plan, worst, best, corner: highs.indexOf(best), worstCorner: lows.indexOf(worst) };
  }

  /**
   * The best case at one corner, among the plans whose worst case reaches the level. Null where
   * there are none, and a diagnosis where that best case is never reached.
   */
  bestAbove(corner: number, level: number): { point: Point; bound: number } | Unsolvable | null {
    const rows =
      level === -Infinity ? [] : this.corners.map((_, c) => this.excess(c, "low", level));
    const objective = this.corners[corner];
    const plan = this.ask(`best ${rows.length}`, this.model.variables, rows, objective);
    if (plan === null || plan instanceof Unsolvable) return plan;
    const point = this.pointAt(plan);
    return point && { point, bound: valuate(objective, plan)!.ratio.high };
  }

  /**
   * A contender, or null if there is provably none. With u(t) the best case that a worst case of t
   * needs, λ the caution, and ρ the most that Q_c / Q_k can be among them, every contender has
   *
   *   λ × ρ × (P_k − from × Q_k) + (1 − λ) × (P_c − u(from) × Q_c) ≥ 0   for each corner k.
   *
   * As a span narrows so does the range of ρ, which leaves an error of the span's width squared.
   */
  contender({ corner, from, to, caution, score }: Contenders): Point | "unknown" | null {
    const [most, least] = [from, to].map((worst) => (score - caution * worst) / (1 - caution));
    const own = this.divisor(corner, "high", most);
    if (least < 0 && most >= 0 && this.corners[corner].denominator) return "unknown";
    const { variables } = this.model;
    const reached = this.corners.map((_, k) => this.excess(k, "low", from));
    const rows = [...reached, ...reached, this.excess(corner, "high", least)];
    for (const cut = new Set<number>(); ;) {
      const plan = this.ask("contender", variables, rows, this.corners[corner]);
      if (plan instanceof Unsolvable) return "unknown";
      const point = plan && this.pointAt(plan);
      const isBetter = point && caution * point.worst + (1 - caution) * point.best > score;
      if (!point || isBetter || cut.has(point.worstCorner)) return point;
      const k = point.worstCorner;
      const share = this.greatestShare(own, this.divisor(k, "low", from), rows);
      if (share === Infinity) return point;
      rows[k] = mix(caution * share, reached[k], 1 - caution, this.excess(corner, "high", most));
      cut.add(k);
    }
  }

  private greatestShare(top: Linear, bottom: Linear, rows: readonly Linear[]): number {
    if (!this.corners[0].denominator) return 1;
    const [numerator, denominator] = [top, bottom].map((each) => ({
      name: "",
      low: each,
      high: each,
    }));
    const objective = { form: "intervals", numerator, denominator } as const;
    const plan = this.ask("share", this.model.variables, rows, objective);
    if (plan === null || plan instanceof Unsolvable) return Infinity;
    return ((1 + 2 * GAP.integer) * total(top, plan)) / total(bottom, plan);
  }

  /**
   * One step of Dinkelbach's method from a point: the best plan when each end is replaced by its
   * tangent there. At a caution of 1, no plan has a better worst case unless this one has.
   */
  step(from: Point, caution: number, keepsBest = false): Point | Unsolvable | null {
    const tangent = (corner: number, end: End, level: number, onLevel: number): Linear => {
      const size = total(this.divisor(corner, end, level), from.plan);
      const excess = this.excess(corner, end, level);
      const { coefficients, constant } = mix(1 / size, excess, 0, excess, level);
      return { coefficients: [...coefficients, onLevel], constant };
    };
    const rows = this.corners.map((_, corner) => tangent(corner, "low", from.worst, -1));
    if (keepsBest) rows.push(this.excess(from.corner, "high", from.best));
    const best = tangent(from.corner, "high", from.best, 0);
    const level = { coefficients: [...from.plan.map(() => 0), 1], constant: 0 };
    const score = mix(caution, level, 1 - caution, best);
    const numerator = { name: "Score", low: score, high: score };
    const objective = { form: "intervals", numerator, denominator: null } as const;
    const plan = this.ask(`step ${keepsBest}`, [...this.model.variables, LEVEL], rows, objective);
    return plan === null || plan instanceof Unsolvable ? plan : this.pointAt(plan.slice(0, -1));
  }

  private divisor(corner: number, end: End, level: number): Linear {
    return denominatorOf(this.corners[corner])[level >= 0 === (end === "low") ? "high" : "low"];
  }

  /** At least 0 just where that end of the corner's ratio reaches the level. */
  private excess(corner: number, end: End, level: number): Linear {
    return mix(1, this.corners[corner].numerator[end], -level, this.divisor(corner, end, level));
  }

  private ask(
    kind: string,
    variables: Model["variables"],
    rows: readonly Linear[],
    objective: IntervalRatio,
  ): Plan | Unsolvable | null {
    if (performance.now() > this.resources.deadline) throw new TimeUp();
    if (!this.sweeps.has(kind)) this.sweeps.set(kind, new Sweep(0, this.quiet));
    const constraints = [...this.model.constraints, ...rows.map(atLeastZero)];
    const outcome = this.sweeps
      .get(kind)!
      .solve({ goal: "max", variables, constraints, objective }, 0);
    if (!(outcome instanceof Unsolvable)) {
      if (outcome.gap !== null) throw new TimeUp();
      return outcome.plan;
    }
    const found = outcome.diagnosis.kind;
    if (found === "time-limit") throw new TimeUp();
    if (found === "unbounded" || found === "not-attained") return outcome;
    // The denominator is proven safe, so it is 0 only where the plan of nothing is all that is left.
    if (found === "infeasible" || found === "denominator-zero") return null;
    throw outcome;
  }
}
