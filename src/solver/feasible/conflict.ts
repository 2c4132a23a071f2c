/** Finds constraints and bounds that cannot hold together, none of which can be spared. */
import { presolve } from "../../lp/big-m";
import { hasCrossedBounds } from "../../lp/certificates";
import { changeProgram } from "../../lp/change-program";
import { EngineTrouble, TimeUp, type Lp, type Program, type Row } from "../../lp/engine";
import { minimizeInteger } from "../../lp/minimize-integer";
import type { Diagnosis, Requirement } from "../model/diagnosis";
import type { Model } from "../model/model";
import type { LpSession } from "./lp-session";
import type { ScaledModel } from "./scaling";

/** With a bound dropped, a search among integers may have no end. */
const MOST_NODES = 1000;

/** A Min of 0, and a binary's Max of 1, always hold and are never listed. */
function requirementsOf({ constraints, variables }: Model): Requirement[] {
  return [
    ...variables.flatMap(({ min, max, type }, index): Requirement[] => [
      ...(min !== 0 && min > -Infinity ? [{ part: "min", index } as const] : []),
      ...(max < (type === "binary" ? 1 : Infinity) ? [{ part: "max", index } as const] : []),
    ]),
    ...constraints.map((_, index) => ({ part: "constraint", index }) as const),
  ];
}

/** Asks whether a chosen set of requirements has a plan, changing one LP as little as it can. */
class Trial {
  /** False once a set was taken for feasible without proof. */
  isSure = true;
  private readonly lp: Lp;
  private program: Program;

  constructor(
    private readonly session: LpSession,
    private readonly model: Model,
    private readonly scaled: ScaledModel,
  ) {
    this.program = {
      ...scaled,
      upper: scaled.upper.map((upper, j) => Math.max(upper, scaled.lower[j])),
    };
    this.lp = session.open(this.program);
  }

  isFeasible(kept: readonly Requirement[], integerColumns: readonly number[]): boolean {
    const chosen = this.programOf(kept);
    if (hasCrossedBounds(chosen)) return false;
    const { lp, session } = this;
    const presolved = presolve({ ...chosen, integerColumns });
    changeProgram(lp, this.program, presolved.relaxation);
    this.program = presolved.relaxation;
    const cost = new Float64Array(chosen.lower.length);
    if (lp.minimize(cost).status === "infeasible") return false;
    if (integerColumns.length === 0) return true;
    const task = { cost, offset: 0, cutoff: Infinity, relativeGap: 0, nodeLimit: MOST_NODES };
    const { x, finished } = minimizeInteger(lp, presolved, task, session);
    this.isSure &&= finished || x !== null;
    return x !== null || !finished;
  }

  private programOf(kept: readonly Requirement[]): Program {
    const { scaled, model } = this;
    const lower = Float64Array.from(model.variables, ({ min }) => (min < 0 ? -Infinity : 0));
    const upper = Float64Array.from(model.variables, ({ type }) =>
      type === "binary" ? 1 : Infinity,
    );
    const rows = scaled.rows.map((row): Row => ({ ...row, lower: -Infinity, upper: Infinity }));
    for (const { part, index } of kept) {
      if (part === "constraint") rows[index] = scaled.rows[index];
      else if (part === "min") lower[index] = scaled.lower[index];
      else upper[index] = scaled.upper[index];
    }
    return { lower, upper, rows };
  }
}

/** Drops blocks of requirements while the rest still conflict, halving the blocks down to one. */
export function findConflict(session: LpSession, model: Model, scaled: ScaledModel): Diagnosis {
  let conflict = requirementsOf(model);
  let integerOnly = false;
  try {
    const trial = new Trial(session, model, scaled);
    integerOnly = trial.isFeasible(conflict, []);
    // A second opinion, from a fresh LP, before the user is told that there is no plan.
    if (integerOnly && trial.isFeasible(conflict, scaled.integerColumns) && trial.isSure)
      throw new EngineTrouble("An empty region was then found feasible.");
    for (let size = conflict.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
      for (let start = 0; start < conflict.length;) {
        const rest = [...conflict.slice(0, start), ...conflict.slice(start + size)];
        if (trial.isFeasible(rest, integerOnly ? scaled.integerColumns : [])) start += size;
        else conflict = rest;
      }
    }
    // Rounding an integer's bounds inward can be what leaves no room.
    integerOnly ||= conflict.some(({ part, index }) => {
      const variable = model.variables[index];
      return (
        (part === "min" || part === "max") &&
        variable.type !== "continuous" &&
        !Number.isInteger(variable[part])
      );
    });
    return { kind: "infeasible", conflict, minimal: trial.isSure, integerOnly };
  } catch (error) {
    if (!(error instanceof TimeUp)) throw error;
    return { kind: "infeasible", conflict, minimal: false, integerOnly };
  }
}
