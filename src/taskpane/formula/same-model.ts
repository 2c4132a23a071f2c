import { readCaution } from "../../analyses/arguments";
import type { Runner } from "../../analyses/job";
import { scopeOf } from "../../formula/locate";
import { isSameCell } from "../../grid/areas";
import { Failure } from "../../grid/failure";
import type { ModelFormula, ModelSubject } from "../find-subject";
import type { Contents } from "../workbook";
import { findModelCall, MENTIONS_IVLFP, takes } from "./model-call";
import { CannotFollow, readInput } from "./read-input";

/**
 * The subject, then the workbook's other formulas with its table, goal and caution. They show one
 * answer, so a new caution belongs in all of them.
 */
export async function formulasOfModel(
  workbook: Contents,
  runner: Runner,
  subject: ModelSubject,
): Promise<ModelFormula[]> {
  const { address, goal, caution } = subject.input;
  const found: ModelFormula[] = [subject];
  for (const sheet of address === null ? [] : await workbook.sheetNames()) {
    for (const at of await workbook.formulas(sheet, MENTIONS_IVLFP)) {
      const call = findModelCall(at.formula);
      if (!call || !takes(call, "caution") || isSameCell(at, subject.at)) continue;
      try {
        const own = await readInput(workbook, runner, call, scopeOf(call, sheet));
        const isSame = own.address === address && own.goal === goal;
        if (isSame && readCaution(own.caution) === readCaution(caution)) found.push({ at, call });
      } catch (error) {
        if (!(error instanceof Failure || error instanceof CannotFollow)) throw error;
      }
    }
  }
  return found;
}
