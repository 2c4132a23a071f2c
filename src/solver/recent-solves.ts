import { isSameModel } from "./model/compare-models";
import { outcomeOf, Unsolvable } from "./model/diagnosis";
import type { Model, Solution } from "./model/model";
import { solve } from "./solve";
import type { Resources } from "./feasible/lp-session";

const MOST_ENTRIES = 16;
/** The coefficients held in all. The latest model is kept whatever its size. */
const MOST_COEFFICIENTS = 1_000_000;

interface Entry {
  readonly model: Model;
  readonly caution: number;
  readonly outcome: Solution | Unsolvable;
}

function sizeOf({ variables, constraints }: Model): number {
  return constraints.reduce((sum, { values }) => sum + values.length, 8 * variables.length);
}

/** Lets functions of one model share its solve, so that they also agree on one plan. */
export class RecentSolves {
  private entries: Entry[] = [];

  solve(model: Model, caution: number, resources: Resources): Solution {
    const known = this.entries.find(
      (entry) => entry.caution === caution && isSameModel(entry.model, model),
    );
    const entry = known ?? {
      model,
      caution,
      outcome: outcomeOf(() => solve(model, caution, resources)),
    };
    const { outcome } = entry;
    // On a machine that is less busy, the next try may finish.
    if (!(outcome instanceof Unsolvable && outcome.diagnosis.kind === "time-limit"))
      this.keep(entry);
    if (outcome instanceof Unsolvable) throw outcome;
    return outcome;
  }

  private keep(latest: Entry): void {
    let size = sizeOf(latest.model);
    const older = this.entries.filter(
      (entry) => entry !== latest && (size += sizeOf(entry.model)) <= MOST_COEFFICIENTS,
    );
    this.entries = [latest, ...older].slice(0, MOST_ENTRIES);
  }
}
