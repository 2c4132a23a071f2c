/** The chain of reductions from a statement to the solver's model, and the one way back. */
import type { Diagnosis, Requirement } from "../solver/model/diagnosis";
import type { Model, Plan, Solution, Valuation } from "../solver/model/model";
import type { Statement } from "../statement/statement";
import type { Draft, Step } from "./draft";
import { withLimits } from "./limits";
import { restoreInterval, restoreScore, shiftedObjective } from "./shift";

const CHAIN: readonly Step[] = [withLimits];

export class Reduced {
  readonly statement: Statement;
  /** It shares the statement's arrays wherever it can. */
  readonly model: Model;
  readonly shift: number;

  constructor(private readonly draft: Draft) {
    const { statement, helpers, rows, objective } = draft;
    const variables = [...statement.variables, ...helpers];
    const constraints = rows.map(({ constraint }) => constraint);
    this.statement = statement;
    this.model = { goal: statement.goal, variables, constraints, objective };
    this.shift = draft.shift;
  }

  /** A plan of the items as a plan of the model. */
  lift(plan: Plan): Plan {
    return [...plan, ...this.draft.helpers.map(({ valueAt }) => valueAt(plan))];
  }

  itemsOf(plan: Plan): Plan {
    return plan.slice(0, this.statement.variables.length);
  }

  /** The plan and the ratio become the user's. The case and the two totals stay the model's. */
  valuation(found: Valuation): Valuation {
    const ratio = restoreInterval(this.shift, found.ratio);
    return { ...found, plan: this.itemsOf(found.plan), ratio };
  }

  solution(found: Solution): Solution {
    return { ...this.valuation(found), ...restoreScore(this.shift, found) };
  }

  /** What the user typed for the model's requirements. */
  origins(requirements: readonly Requirement[]): Requirement[] {
    return requirements.flatMap((each) => {
      if (each.part === "constraint") return this.draft.rows[each.index]?.origin ?? [];
      return each.index < this.statement.variables.length ? each : [];
    });
  }

  diagnosis(found: Diagnosis): Diagnosis {
    switch (found.kind) {
      case "infeasible":
        return { ...found, conflict: this.origins(found.conflict) };
      case "not-attained":
        return { ...found, approached: restoreInterval(this.shift, found.approached) };
      case "numerical": {
        const rows = found.badlyScaled.map((index) => ({ part: "constraint", index }) as const);
        return { ...found, badlyScaled: this.origins(rows).map(({ index }) => index) };
      }
      default:
        return found;
    }
  }
}

/** Throws `Irreducible`. */
export function reduce(statement: Statement): Reduced {
  const start: Draft = { statement, helpers: [], rows: [], ...shiftedObjective(statement) };
  return new Reduced(CHAIN.reduce((draft, step) => step(draft), start));
}
