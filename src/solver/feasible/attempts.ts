/** Scales a model and runs a task on it, again with another scaling whenever the numbers fail. */
import { EngineTrouble, TimeUp } from "../../lp/engine";
import { Unsolvable } from "../model/diagnosis";
import type { Model } from "../model/model";
import { findConflict } from "./conflict";
import { FeasibleRegion, NoPlan } from "./feasible-region";
import { LpSession, type Resources } from "./lp-session";
import { badlyScaledRows, scaleModel } from "./scaling";

/** Values well above the engines' tolerance of 1e-9; then larger still; then room for huge ones. */
export const ATTEMPTS = [
  { careful: false, typicalPower: 4, leastPower: -14 },
  { careful: true, typicalPower: 10, leastPower: 0 },
  { careful: true, typicalPower: -10, leastPower: -24 },
];

type Task<Result> = (region: FeasibleRegion) => Result;

function orConflict<Result>(model: Model, region: FeasibleRegion, task: Task<Result>): Result {
  try {
    return task(region);
  } catch (error) {
    if (!(error instanceof NoPlan)) throw error;
    throw new Unsolvable(findConflict(region.session, model, region.model));
  }
}

/** The task may run more than once. Of the solver's own errors, only `Unsolvable` leaves here. */
export function withRegion<Result>(model: Model, resources: Resources, task: Task<Result>): Result {
  for (const attempt of ATTEMPTS) {
    const session = new LpSession(resources, attempt.careful);
    try {
      return orConflict(model, new FeasibleRegion(session, scaleModel(model, attempt)), task);
    } catch (error) {
      if (error instanceof TimeUp) throw new Unsolvable({ kind: "time-limit" });
      if (!(error instanceof EngineTrouble)) throw error;
    } finally {
      session.closeAll();
    }
  }
  throw new Unsolvable({
    kind: "numerical",
    badlyScaled: badlyScaledRows(scaleModel(model, ATTEMPTS[0])),
  });
}
