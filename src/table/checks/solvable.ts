// What is clear enough as typed, but has no exact reduction to the paper's problem.
import { limitRows } from "../../reduce/limits";
import { shiftedObjective } from "../../reduce/shift";
import { Irreducible } from "../../statement/statement";
import type { Doubts } from "../findings";
import type { FullReading } from "../read/full-reading";
import { cellOfText } from "../read/layout/goal";
import { relationCell } from "../read/layout/sides";

function faultIn(reduction: () => unknown): Irreducible | null {
  try {
    reduction();
    return null;
  } catch (error) {
    if (error instanceof Irreducible) return error;
    throw error;
  }
}

export function* irreducibleObjective({ statement, target }: FullReading): Doubts {
  const fault = faultIn(() => shiftedObjective(statement));
  if (fault) yield { problem: fault.problem, advice: fault.fix, at: cellOfText(target) };
}

export function* irreducibleLimit({ view, statement, limitsRead }: FullReading): Doubts {
  const fault = faultIn(() => limitRows(statement));
  if (!fault) return;
  const { limit, constraint, side } = limitsRead[fault.limit!];
  const problem = fault.problem.replace(limit.name, (name) => name + view.at(relationCell(side)));
  yield { problem, advice: fault.fix, at: [constraint.field, side] };
}
