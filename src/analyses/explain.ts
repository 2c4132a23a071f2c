import { Failure } from "../grid/failure";
import { shiftedObjective } from "../reduce/shift";
import { hasCorners } from "../solver/corners/corner-model";
import type { Solution } from "../solver/model/model";
import { amountsOf } from "../statement/rules";
import { sizeOf } from "../statement/size";
import type { Description, Solved } from "../sentences/description";
import { explanation } from "../sentences/explanation";
import { readTable } from "../table/read/read-table";
import type { Table } from "../table/table";
import { analysis, type Context } from "./analysis";
import { readCaution } from "./arguments";
import { Sizes } from "./scale";
import { bestOf, withReduced } from "./with-model";

const SMALL_SHARE = 0.8;
/** The answer is waiting for this remark, so it may take only so long. */
const PATIENCE = { leastMs: 2000, timesTheSolve: 3 };

function biggestBeside(
  table: Table,
  best: Solution,
  caution: number,
  context: Context,
): Solved["biggest"] {
  const { objective } = table.statement;
  if (objective.form === "ends" || !objective.expression.denominator) return null;
  const sizes = new Sizes(table, sizeOf(table.statement)!, caution, context);
  try {
    const greatest = sizes.greatest();
    const isSmall = greatest > 0 && sizes.sized(best).size.low < SMALL_SHARE * greatest;
    return isSmall ? sizes.atLeast(greatest) : null;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return error.kind === "unbounded" ? "unlimited" : null;
  }
}

export const explain = analysis({
  parameters: ["model", "goal", "caution"],
  help: "How the model was read, and what the result means",
  /** A model that fails is described, not thrown. */
  run(args, context): Description {
    let table: Table | null = null;
    try {
      const read = (table = readTable(args.model, { goal: args.goal, address: context.address }));
      const caution = readCaution(args.caution);
      const start = performance.now();
      return withReduced(read, context, (reduced) => {
        const solution = bestOf(reduced, caution, context);
        const now = performance.now();
        const allowed = Math.max(PATIENCE.leastMs, PATIENCE.timesTheSolve * (now - start));
        const deadline = Math.min(context.resources.deadline, now + allowed);
        const resources = { ...context.resources, deadline };
        return {
          failure: null,
          table: read,
          caution,
          solution,
          ...shiftedObjective(read.statement, amountsOf(read.statement, solution.plan)),
          pullsBothWays: hasCorners(reduced.model),
          biggest: biggestBeside(read, solution, caution, { ...context, resources }),
        };
      });
    } catch (error) {
      if (error instanceof Failure) return { failure: error.toData(), table };
      throw error;
    }
  },
  toCells: (description) => explanation(description).map((sentence) => [sentence]),
});
