// What is clear enough as typed, but has no exact reduction to the paper's problem.
import type { Position } from "../../grid/cells";
import { checkReducible } from "../../reduce/refusals";
import { Irreducible } from "../../statement/statement";
import type { Doubts } from "../findings";
import type { FullReading } from "../read/full-reading";
import { cellOfText } from "../read/layout/goal";
import { relationCell } from "../read/layout/sides";

export function* irreducible({ view, statement, limitsRead, rows, target }: FullReading): Doubts {
  try {
    checkReducible(statement);
  } catch (error) {
    if (!(error instanceof Irreducible)) throw error;
    const { problem, fix: advice, item } = error;
    const placed = (name: string, at: Position): string =>
      problem.replace(name, () => name + view.at(at));
    if (error.limit !== null) {
      const { limit, constraint, side } = limitsRead[error.limit];
      yield {
        problem: placed(limit.name, relationCell(side)),
        advice,
        at: [constraint.field, side],
      };
    } else if (item !== null) {
      const at = rows.items[item];
      yield { problem: placed(at.label, at), advice, at };
    } else yield { problem, advice, at: cellOfText(target) };
  }
}
