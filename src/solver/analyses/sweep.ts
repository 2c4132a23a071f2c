/** Solves a run of models that differ in one cell, each from where the one before ended. */
import { EngineTrouble, TimeUp } from "../../lp/engine";
import { isSameRow, isSameShape } from "../model/compare-models";
import { ATTEMPTS } from "../feasible/attempts";
import { outcomeOf, Unsolvable } from "../model/diagnosis";
import type { Model, Solution } from "../model/model";
import { prepare } from "../problem";
import { FeasibleRegion, NoPlan } from "../feasible/feasible-region";
import { columnBounds, scaleModel, scaleRow } from "../feasible/scaling";
import { scalarizationOf } from "../outcome/objective-pieces";
import { solve, solveProblem } from "../solve";
import { LpSession, type Resources } from "../feasible/lp-session";
import { carryOver, type Solved } from "./carry-over";

/** A value this many times larger or smaller than the first needs a scaling of its own. */
const SAME_SCALE = 1e3;

export class Sweep {
  private readonly session: LpSession;
  private held: {
    readonly model: Model;
    readonly region: FeasibleRegion;
    readonly size: number;
  } | null = null;
  private solved: Solved | null = null;

  constructor(
    private readonly caution: number,
    private readonly resources: Resources,
  ) {
    this.session = new LpSession(resources, ATTEMPTS[0].careful);
  }

  /** `value` is the number in the cell that varies. An infeasible model's conflict is not sought. */
  solve(model: Model, value: number): Solution | Unsolvable {
    try {
      return outcomeOf(() => {
        const region = this.regionFor(model, Math.abs(value));
        const problem = prepare(model, region, this.caution, (outcomes) => {
          if (this.solved)
            carryOver(this.solved, { model, outcomes }, scalarizationOf(this.caution));
        });
        const solution = solveProblem(problem, this.caution);
        this.solved = { problem, plan: solution.plan };
        return solution;
      });
    } catch (error) {
      if (error instanceof NoPlan)
        return new Unsolvable({
          kind: "infeasible",
          conflict: [],
          minimal: false,
          integerOnly: false,
        });
      this.close();
      if (error instanceof TimeUp) return new Unsolvable({ kind: "time-limit" });
      if (error instanceof EngineTrouble)
        return outcomeOf(() => solve(model, this.caution, this.resources));
      throw error;
    }
  }

  close(): void {
    this.session.closeAll();
    this.held = this.solved = null;
  }

  private regionFor(model: Model, size: number): FeasibleRegion {
    const { held } = this;
    const fits =
      held && (size === 0 || (size <= held.size * SAME_SCALE && size >= held.size / SAME_SCALE));
    if (!fits || !isSameShape(model, held.model)) {
      this.close();
      this.held = {
        model,
        size,
        region: new FeasibleRegion(this.session, scaleModel(model, ATTEMPTS[0])),
      };
      return this.held.region;
    }
    const scaled = held.region.model;
    const rows = model.constraints.map((row, i) =>
      isSameRow(row, held.model.constraints[i])
        ? scaled.rows[i]
        : scaleRow(row, scaled.units, scaled.rowFactors[i]),
    );
    this.held = {
      ...held,
      model,
      region: held.region.movedTo({ ...scaled, ...columnBounds(model, scaled.units), rows }),
    };
    return this.held.region;
  }
}
