// Keeps the user's uncertain cells as symbols in a constant that the trace has found.
//
// Each input u has a tracer of its own, in which u is the only changing cell. That writes a constant
// as  rest + u × slope,  both of them live. Doing so for one input after another gives a sum of
// products of distinct inputs, which is what a table can state.
import { firstCell } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import { tokensOf } from "../syntax";
import { Evaluator } from "./evaluate";
import { type Terms, termsOf } from "./forms";
import { bottomUp } from "./graph";
import { isNothing, type Live, operandsOf, over, plus, scaled, times, written, ZERO } from "./live";
import { type Precedents, precedentsOf } from "./precedents";
import { inputRefusal } from "./refusals";
import { Tracer } from "./tracer";
import { Fault, orFault } from "./values";

/** The part of a total that is multiplied by these inputs. The base has none. */
export interface Share {
  readonly inputs: readonly number[];
  readonly terms: Terms;
}

/** Null where the input has no effect. */
type Split = readonly [rest: Live<number>, slope: Live<number>] | null;

export class Inputs {
  private readonly tracers: Tracer[];
  private readonly splits: Map<Live, Split>[];
  private readonly precedents = new Map<string, Precedents>();

  constructor(
    private readonly main: Tracer,
    readonly cells: readonly SheetCell[],
  ) {
    this.tracers = cells.map((cell) => new Tracer(main.book, [cell], cells));
    this.splits = cells.map(() => new Map());
  }

  /** Whether any input has an effect on it, linear or not. */
  affect(live: Live): boolean {
    return this.cells.some((_, input) => orFault(() => this.split(live, input)) !== null);
  }

  /** The base comes first, even if it is empty. `where` is the total's cell, for a refusal. */
  sharesOf(terms: Terms, where: SheetCell | null): Share[] {
    let shares: Share[] = [{ inputs: [], terms }];
    this.cells.forEach((cell, input) => {
      const next = orFault(() => shares.flatMap((share) => this.splitShare(share, input)));
      if (next instanceof Fault) throw inputRefusal(next, cell, where);
      shares = next;
    });
    const order = ({ inputs }: Share): number =>
      inputs.length * this.cells.length + (inputs[0] ?? 0);
    return shares.sort((a, b) => order(a) - order(b));
  }

  /** Adds what the inputs' traces assume to the model's. No choice may turn on an input. */
  settleAssumptions(): void {
    for (const { assumptions } of this.tracers)
      assumptions.forEach((each) => this.main.assume(each));
    for (const condition of [...this.main.assumptions]) {
      this.sharesOf({ weights: new Map(), constant: written(condition, 1) }, null);
    }
  }

  private splitShare(share: Share, input: number): Share[] {
    const [rests, slopes] = [0, 1].map(() => new Map<number, Live<number>>());
    share.terms.weights.forEach((weight, variable) => {
      const [rest, slope] = this.split(weight, input) ?? [weight, ZERO];
      if (!isNothing(rest)) rests.set(variable, rest);
      if (!isNothing(slope)) slopes.set(variable, slope);
    });
    const { constant } = share.terms;
    const [rest, slope] = this.split(constant, input) ?? [constant, ZERO];
    return [
      { inputs: share.inputs, terms: { weights: rests, constant: rest } },
      { inputs: [...share.inputs, input], terms: { weights: slopes, constant: slope } },
    ].filter(
      ({ inputs, terms }) => !inputs.length || terms.weights.size || !isNothing(terms.constant),
    );
  }

  private split(top: Live, input: number): Split {
    if (top.op === "literal") return null;
    const known = this.splits[input];
    for (const live of bottomUp([top], (each) => (known.has(each) ? [] : operandsOf(each)))) {
      if (!known.has(live)) known.set(live, this.splitOne(live, input));
    }
    return known.get(top)!;
  }

  private splitOne(live: Live, input: number): Split {
    const operands = operandsOf(live);
    if (operands.length === 0) return this.splitLeaf(live, this.tracers[input]);
    const splits = operands.map((each) => this.splits[input].get(each));
    if (splits.every((split) => !split)) return null;
    const [[a, da], [b, db] = [ZERO, ZERO]] = splits.map(
      (split, i) => split ?? [operands[i], ZERO],
    );
    if (live.op === "scaled") return [scaled(live.factor, a), scaled(live.factor, da)];
    if (live.op === "+") return [plus(a, b), plus(da, db)];
    if (live.op === "/" && isNothing(db)) return [over(a, b), over(da, b)];
    if (live.op === "/") throw new Fault("not linear", "divides by changing cells");
    if (isNothing(da) || isNothing(db)) return [times(a, b), plus(times(da, b), times(a, db))];
    throw new Fault("not linear", "has a power of changing cells");
  }

  private splitLeaf(live: Live, tracer: Tracer): Split {
    if (live.op === "frozen") throw new Fault("not followed", "has a formula that is too long");
    const [place] = this.cells;
    const scalar = tracer.run(() => {
      if (live.op === "cell") {
        return tracer.varies(firstCell(live.cell)) ? tracer.read(live.cell) : live;
      }
      if (!("text" in live)) return live;
      const { text } = live;
      if (!this.precedents.has(text)) {
        this.precedents.set(text, precedentsOf(tracer.book, text, tokensOf(text), place));
      }
      const { areas, computed } = this.precedents.get(text)!;
      if (computed.length === 0 && !areas.some((area) => tracer.varies(area))) return live;
      const on = new Evaluator(tracer, place, true);
      return on.scalar(on.formula(text));
    });
    if (scalar.kind === "live") return null;
    if (scalar.kind === "form") {
      const { weights, constant } = termsOf(scalar);
      return [constant, weights.get(0) ?? ZERO];
    }
    const fault = new Fault("not linear", "divides by changing cells");
    if (scalar.cell) fault.at = { cell: scalar.cell, formula: tracer.formulaAt(scalar.cell)! };
    throw fault;
  }
}
