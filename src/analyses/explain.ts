import { Failure } from "../grid/failure";
import { shiftedObjective } from "../reduce/shift";
import type { Description } from "../sentences/description";
import { explanation } from "../sentences/explanation";
import { readTable } from "../table/read/read-table";
import type { Table } from "../table/table";
import { analysis } from "./analysis";
import { readCaution } from "./arguments";
import { withReduced } from "./with-model";

export const explain = analysis({
  parameters: ["model", "goal", "caution"],
  help: "How the model was read, and what the result means",
  isOneSolve: true,
  /** A model that fails is described, not thrown. */
  run(args, context): Description {
    let table: Table | null = null;
    try {
      const read = (table = readTable(args.model, { goal: args.goal, address: context.address }));
      const caution = readCaution(args.caution);
      return withReduced(read, context, (reduced) => ({
        failure: null,
        table: read,
        caution,
        solution: reduced.solution(context.solve(reduced.model, caution)),
        ...shiftedObjective(read.statement),
      }));
    } catch (error) {
      if (error instanceof Failure) return { failure: error.toData(), table };
      throw error;
    }
  },
  toCells: (description) => explanation(description).map((sentence) => [sentence]),
});
