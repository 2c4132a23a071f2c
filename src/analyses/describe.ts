import type { Description } from "../sentences/description";
import { Failure } from "../grid/failure";
import type { JobArguments } from "./job";
import { readTable } from "../table/read/read-table";
import type { Table } from "../table/table";
import { restoreSolution } from "../reduce/objective";
import { readCaution } from "./arguments";
import { worded, type Context } from "./context";
import { statusOf } from "./solve";

export function describe(
  [grid, goal, cautionCell]: JobArguments["describe"],
  context: Context,
): Description {
  let table: Table | null = null;
  try {
    const { model, shift } = (table = readTable(grid, { goal, address: context.address }));
    const caution = readCaution(cautionCell);
    const solution = worded(table, context, () =>
      restoreSolution(shift, context.solve(model, caution)),
    );
    return { failure: null, table, caution, solution, status: statusOf(solution) };
  } catch (error) {
    if (error instanceof Failure) return { failure: error.toData(), table };
    throw error;
  }
}
