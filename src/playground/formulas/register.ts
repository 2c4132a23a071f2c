import {
  FormulaExecutedStateType,
  FunctionType,
  IDescriptionService,
  type IFunctionInfo,
  IFunctionService,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber } from "@univerjs/presets";
import { recalculate } from "../grid/calculation";
import { formulaAt } from "../grid/read-cells";
import type { Spreadsheet } from "../grid/spreadsheet";
import { Calls } from "./calls";
import { type CustomFunction, type FunctionMetadata, NAMESPACE } from "./custom-functions";
import { Executor } from "./executor";
import { awaitWholeFormulasOnly, containFormulaFaults } from "./interpreter";
import { enableSpillReferences } from "./spill-references";

function toHelp({ name, description = "", parameters }: FunctionMetadata): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description.replace(/\.\s[^]*/, "."),
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** Makes the functions callable from cells, with their help. */
export function registerFunctions(
  spreadsheet: Spreadsheet,
  functions: readonly CustomFunction[],
): Calls {
  enableSpillReferences();
  containFormulaFaults();
  awaitWholeFormulasOnly();

  const { api, book, injector } = spreadsheet;
  const calls = new Calls({
    formulaAt(caller) {
      const sheet = book.getSheetBySheetId(caller.sheetId);
      return sheet && formulaAt(spreadsheet, sheet, caller);
    },
    recalculate(caller) {
      recalculate(spreadsheet, caller.sheetId, { ...caller, rows: 1, columns: 1 });
    },
  });
  api
    .getFormula()
    .calculationEnd((state) => calls.endPass(state !== FormulaExecutedStateType.STOP_EXECUTION));

  const executors = functions.map((definition) => new Executor(definition, spreadsheet, calls));
  injector.get(IFunctionService).registerExecutors(...executors);
  injector.get(IDescriptionService).registerDescriptions(functions.map(toHelp));
  return calls;
}
