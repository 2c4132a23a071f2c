/** The chain of reductions from a statement to the solver's model, and the one way back. */
import { solveOverCorners } from "../solver/corners/search";
import { outcomeOf, Unsolvable, type Diagnosis } from "../solver/model/diagnosis";
import type { Model, Plan, Solution, Valuation } from "../solver/model/model";
import { NeedsMax } from "../solver/model/needs-max";
import { scoreOf } from "../solver/model/valuation";
import { ROUNDING } from "../solver/tolerances";
import { hasInputs } from "../statement/inputs";
import { hasRules, needsSmallestAmount } from "../statement/rules";
import type { Statement } from "../statement/statement";
import { beyondTrial, reasonsFor, withBounds } from "./bounds";
import { modelOf, type Draft, type Means, type Origin, type Step } from "./draft";
import { withInputs } from "./inputs";
import { lift, originsOf, relax } from "./relax";
import { restoreInterval, restoreScore } from "./shift";
import { withTierOrder } from "./tiers";
import { brokenBy, valuationAt } from "./value";

/** The second half, after `relax`. These steps use what they can prove of the model so far. */
const CHAIN: readonly Step[] = [withInputs, withTierOrder, withBounds];

/** The share by which a plan's true ends may fall short of the model's, through rounding. */
const SAME_END = 1e-7;

type Infeasible = Extract<Diagnosis, { kind: "infeasible" }>;

/** A diagnosis in the user's items, limits and rules. */
export type StatedDiagnosis =
  | Exclude<Diagnosis, Infeasible>
  | (Omit<Infeasible, "conflict"> & { readonly conflict: readonly Origin[] });

/** Whether the solver's model is the statement as it stands, with no helper and no input. */
export function isPlain(statement: Statement): boolean {
  return !hasRules(statement) && !hasInputs(statement);
}

export class Reduced {
  readonly statement: Statement;
  /** Its first variables are the statement's items, and its first rows are its limits. */
  readonly model: Model;
  readonly shift: number;
  private readonly horizons = new Map<number, number>();

  constructor(
    private readonly draft: Draft,
    private readonly means: Means,
  ) {
    ({ statement: this.statement, shift: this.shift } = draft);
    this.model = modelOf(draft);
  }

  /** The variables that tell one choice from another: whole items, and whether an item is used. */
  get choices(): number[] {
    const whole = this.statement.variables.flatMap(({ type }, j) =>
      type === "continuous" ? [] : j,
    );
    const flags = [...this.draft.flags].flatMap(([item, flag]) =>
      whole.includes(item) ? [] : flag,
    );
    return [...whole, ...flags].sort((a, b) => a - b);
  }

  /** Another statement, reduced by the same means. */
  again(statement: Statement): Reduced {
    return reduce(statement, this.means);
  }

  /** A limit has several rows where its inputs pull both ways. */
  rowsOf(part: "constraint" | "rule", index: number): number[] {
    return this.draft.rows.flatMap(({ origin }, row) =>
      origin?.part === part && origin.index === index ? row : [],
    );
  }

  lift(plan: Plan): Plan {
    return lift(this.draft, plan);
  }

  /** Tiers that add up to a Max may miss it in the last digit. */
  private itemsOf(plan: Plan): Plan {
    return this.statement.variables.map(({ max }, j) =>
      this.draft.capped?.has(j) && plan[j] >= max * (1 - ROUNDING) ? max : plan[j],
    );
  }

  /** The items that the model's plan counts as used, although their amount is 0. */
  idleItems(plan: Plan): number[] {
    return [...this.draft.flags].flatMap(([item, flag]) =>
      plan[flag] > 0 && plan[item] === 0 ? item : [],
    );
  }

  /** The plan is valued from the statement, so that no slack in a helper can distort an end. */
  valuation(found: Valuation): Valuation {
    const { statement } = this;
    const plan = this.itemsOf(found.plan);
    const claimed = restoreInterval(this.shift, found.ratio);
    if (isPlain(statement)) return { ...found, plan, ratio: claimed };
    const own = valuationAt(statement, plan);
    const allowed =
      SAME_END * Math.max(...[found.ratio.low, found.ratio.high, this.shift].map(Math.abs));
    const fallsShort = (end: "low" | "high"): boolean =>
      !own || (statement.goal === "max" ? 1 : -1) * (claimed[end] - own.ratio[end]) > allowed;
    if (own && !fallsShort("low") && !fallsShort("high") && brokenBy(statement, plan).length === 0)
      return own;
    const idle = this.idleItems(found.plan).find((item) =>
      statement.portions?.some((each) => each.kind === "set-up" && each.item === item),
    );
    if (idle === undefined) throw new Unsolvable({ kind: "numerical", badlyScaled: [] });
    throw needsSmallestAmount(statement, idle, "its set-up alone would help");
  }

  solution(found: Solution, caution: number): Solution {
    const { score, gap } = restoreScore(this.shift, found);
    const own = this.valuation(found);
    if (isPlain(this.statement)) return { ...own, score, gap };
    this.checkTrialBounds(own, [caution]);
    return { ...own, score: scoreOf(own.ratio, this.model.goal, caution), gap };
  }

  /**
   * Throws `NeedsMax` unless, at one of the cautions, no plan beyond a bound on trial scores better
   * than this one. Without a plan, unless there is none beyond at all.
   */
  checkTrialBounds(own: Valuation | null, cautions: readonly number[]): void {
    const beyond = beyondTrial(this.draft);
    const { goal } = this.model;
    const way = goal === "max" ? 1 : -1;
    const isProven = (caution: number): boolean => {
      if (!this.horizons.has(caution))
        this.horizons.set(caution, way * this.bestScoreIn(beyond!.model, caution));
      const score = own ? way * (scoreOf(own.ratio, goal, caution) - this.shift) : -Infinity;
      return this.horizons.get(caution)! <= score + (own ? SAME_END * Math.abs(score) : 0);
    };
    if (beyond && !cautions.some(isProven)) throw new NeedsMax(beyond.item);
  }

  private bestScoreIn(model: Model, caution: number): number {
    const outcome = outcomeOf(() => solveOverCorners(model, caution, this.means.resources!));
    const best = model.goal === "max" ? Infinity : -Infinity;
    if (!(outcome instanceof Unsolvable) && outcome.gap === null) return outcome.score;
    const { diagnosis } =
      outcome instanceof Unsolvable ? outcome : new Unsolvable({ kind: "time-limit" });
    if (diagnosis.kind === "time-limit") throw new Unsolvable(diagnosis);
    if (diagnosis.kind === "not-attained")
      return scoreOf(diagnosis.approached, model.goal, caution);
    return diagnosis.kind === "infeasible" ? -best : best;
  }

  /** Throws `NeedsMax` where a bound on trial may be the cause. */
  diagnosis(found: Diagnosis): StatedDiagnosis {
    if (found.kind === "infeasible") return this.conflictOf(found);
    if (!("escape" in found)) return found;
    const items = (moving: readonly number[]): number[] =>
      moving.filter((j) => j < this.statement.variables.length);
    const { rising, falling, towards } = found.escape;
    const escape = { rising: items(rising), falling: items(falling), towards };
    if (found.kind === "unbounded") return { ...found, escape };
    return { ...found, escape, approached: restoreInterval(this.shift, found.approached) };
  }

  private conflictOf(found: Infeasible): StatedDiagnosis {
    const { draft } = this;
    const bounds = found.conflict.flatMap(({ part, index }) =>
      part === "constraint" ? (draft.rows[index]?.bound ?? []) : [],
    );
    const trial = bounds.find(({ isTrial }) => isTrial);
    if (trial) this.checkTrialBounds(null, [0]);
    const reasons = trial
      ? draft.rows.map((_, index) => ({ part: "constraint", index }) as const)
      : bounds.flatMap((bound) => reasonsFor(draft, bound, this.means.resources!));
    const own = originsOf(draft, found.conflict);
    const conflict = originsOf(draft, [...found.conflict, ...reasons]);
    return {
      ...found,
      conflict,
      minimal: found.minimal && conflict.length === own.length,
      integerOnly:
        found.integerOnly && draft.statement.variables.some(({ type }) => type !== "continuous"),
    };
  }
}

/** Throws `Irreducible`, `NeedsMax`, and with resources `Unsolvable`. */
export function reduce(statement: Statement, means: Means = {}): Reduced {
  return new Reduced(
    CHAIN.reduce((draft, step) => step(draft, means), relax(statement)),
    means,
  );
}
