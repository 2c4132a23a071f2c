import { checkRules } from "../statement/rules";
import type { Statement } from "../statement/statement";
import { limitRows } from "./limits";
import { shiftedObjective } from "./shift";

/** Throws each `Irreducible` that can be told without an LP. */
export function checkReducible(statement: Statement): void {
  shiftedObjective(statement);
  limitRows(statement);
  checkRules(statement);
}
