import { isSameCell } from "../../sheet/grid/areas";
import type { ModelFormula } from "../find-subject";
import { MENTIONS_IVLFP, withSetting, type Setting } from "../formula/model-call";
import { usePane } from "./context";

/** Gives a function that writes a goal or a caution into the formula. */
export function useSetting({ at }: ModelFormula): (name: Setting, value: number | string) => void {
  const { workbook, tracker, act } = usePane();
  return (name, value) =>
    act(async () => {
      // Rows may have moved since the formula was read, and its cell may now hold something else.
      const formulas = await workbook.formulas(at.sheet, MENTIONS_IVLFP);
      const current = formulas.find((formula) => isSameCell(formula, at));
      if (!current) throw new Error("The formula has moved. Select it and try again.");
      await workbook.setFormula(at, withSetting(current.formula, name, value));
      await tracker.reread();
    });
}
