import {
  FormulaExecutedStateType,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import type { IUnitRange } from "@univerjs/presets";
import type { Area } from "../../grid/cells";
import { NOT_AN_EDIT, type Spreadsheet, toRange } from "./spreadsheet";

function askForPass({ api }: Spreadsheet, dirtyRanges: IUnitRange[]): void {
  const command = SetTriggerFormulaCalculationStartMutation.id;
  void api.executeCommand(command, { dirtyRanges }, NOT_AN_EDIT);
}

/** Calculates the area's formulas again, and those that depend on them. */
export function recalculate(spreadsheet: Spreadsheet, sheetId: string, area: Area): void {
  askForPass(spreadsheet, [{ unitId: spreadsheet.book.getId(), sheetId, range: toRange(area) }]);
}

/**
 * Resolves once the cells follow every edit so far. Univer's own promise ends with the pass that
 * is under way, which may have begun before the last edit, so this waits for a new one.
 */
export async function calculated(spreadsheet: Spreadsheet): Promise<void> {
  const formula = spreadsheet.api.getFormula();
  let wasStopped: boolean;
  do {
    await new Promise<void>((resolve) => {
      const starts = formula.calculationStart(() => {
        starts.dispose();
        resolve();
      });
      askForPass(spreadsheet, []);
    });
    wasStopped = false;
    const ends = formula.calculationEnd((state) => {
      wasStopped = state === FormulaExecutedStateType.STOP_EXECUTION;
    });
    await formula.onCalculationResultApplied();
    ends.dispose();
  } while (wasStopped);
}
