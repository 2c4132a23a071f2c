import { isSameModel } from "./model/compare-models";
import { outcomeOf, Unsolvable } from "./model/diagnosis";
import type { Model, Solution } from "./model/model";
import { solve } from "./solve";
import type { Resources } from "./feasible/lp-session";

const MOST_ENTRIES = 16;
/** The coefficients held in all. The latest model is kept whatever its size. */
const MOST_COEFFICIENTS = 1_000_000;
/**
 * A plan that is not proven best is kept for this many times the time that it was allowed. The
 * functions of one recalculation then agree on it, and a later one tries again.
 */
const UNPROVEN_LIFE = 2;

interface Entry {
  readonly model: Model;
  readonly size: number;
  readonly caution: number;
  readonly outcome: Solution | Unsolvable;
  /** On the clock of `performance.now()`. */
  readonly expires: number;
}

function solvedEntry(model: Model, caution: number, resources: Resources): Entry {
  const allowed = resources.deadline - performance.now();
  const outcome = outcomeOf(() => solve(model, caution, resources));
  let expires = Infinity;
  if (outcome instanceof Unsolvable) {
    if (outcome.diagnosis.kind === "time-limit") expires = -Infinity;
  } else if (outcome.gap !== null) expires = performance.now() + UNPROVEN_LIFE * allowed;
  return { model, size: sizeOf(model), caution, outcome, expires };
}

function sizeOf({ variables, constraints }: Model): number {
  return constraints.reduce((sum, { values }) => sum + values.length, 8 * variables.length);
}

/** Lets functions of one model share its solve, so that they also agree on one plan. */
export class RecentSolves {
  private entries: Entry[] = [];

  solve(model: Model, caution: number, resources: Resources): Solution {
    const now = performance.now();
    this.entries = this.entries.filter(({ expires }) => expires > now);
    const entry =
      this.entries.find((each) => each.caution === caution && isSameModel(each.model, model)) ??
      solvedEntry(model, caution, resources);
    this.keep(entry);
    const { outcome } = entry;
    if (outcome instanceof Unsolvable) throw outcome;
    return outcome;
  }

  private keep(latest: Entry): void {
    let { size } = latest;
    const older = this.entries.filter(
      (entry) => entry !== latest && (size += entry.size) <= MOST_COEFFICIENTS,
    );
    this.entries = [latest, ...older].slice(0, MOST_ENTRIES);
  }
}
