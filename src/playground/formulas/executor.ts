import {
  AsyncObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
} from "@univerjs/preset-sheets-core";
import { formatAddress } from "../../grid/address";
import type { Cell, Cells } from "../../grid/cells";
import { recalculate } from "../grid/calculation";
import { makeRoom, type Spreadsheet, toArea } from "../grid/spreadsheet";
import type { Caller, Calls, Started } from "./calls";
import { type CustomFunction, FormulaError, type Invocation, NAMESPACE } from "./custom-functions";
import { type Argument, BUSY, toGrid, toValue } from "./values";

/** A value that Univer awaits where it can. Inside a LAMBDA it cannot, and takes what is known. */
class Awaited extends AsyncObject {
  constructor(
    private readonly wait: () => Promise<void>,
    private readonly known: () => BaseValueObject,
  ) {
    super(Promise.resolve(toValue(null)));
  }

  override async getValue(): Promise<BaseValueObject> {
    await this.wait();
    return this.known();
  }

  /** The first thing that Univer calls on a result that it does not await. */
  withDateSystem(): BaseValueObject {
    return this.known();
  }
}

const isBusy = (cell: Cell): boolean => cell instanceof FormulaError && cell.code === BUSY;

/** Calls one custom function for Univer, with the arguments and the invocation that Excel gives. */
export class Executor extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly definition: CustomFunction,
    private readonly spreadsheet: Spreadsheet,
    private readonly calls: Calls,
  ) {
    super(`${NAMESPACE}.${definition.name}`);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...given: Argument[]): BaseValueObject | AsyncObject {
    const caller = { sheetId: this.subUnitId ?? "", row: this.row, column: this.column };
    const grids = given.map(toGrid);
    if (grids.some((grid) => grid.some((row) => row.some(isBusy)))) {
      this.calls.skip(caller);
      return toValue(null);
    }

    const addresses = given.map((argument) => this.addressOf(argument));
    const signature = JSON.stringify([this.name, addresses, grids]);
    const known = (): BaseValueObject => {
      const outcome = this.calls.ask(caller, signature, () => this.start(grids, addresses));
      if (Array.isArray(outcome)) this.makeRoomFor(caller, outcome);
      return toValue(outcome);
    };
    const first = known();
    if (!first.isError() || first.getValue() !== BUSY) return first;
    return new Awaited(() => this.calls.waitFor(caller, signature), known);
  }

  private start(grids: Cell[][][], addresses: string[]): Started {
    const invocation: Invocation = {
      parameterAddresses: this.definition.parameters.map((_, index) => addresses[index] ?? ""),
    };
    const run = async (): Promise<Cells> =>
      (await this.definition.implementation(...this.toArguments(grids), invocation)) as Cells;
    return {
      outcome: run().catch((error: unknown) =>
        error instanceof FormulaError ? error : new FormulaError("#VALUE!", String(error)),
      ),
      cancel: () => invocation.onCanceled?.(),
    };
  }

  /** Excel refuses such formulas as they are typed; here the cell has to say what is wrong. */
  private toArguments(grids: Cell[][][]): (Cell | Cell[][])[] {
    const { parameters } = this.definition;
    const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    const usage = `Write it as ${this.name}(${names.join(", ")}).`;
    if (grids.length > parameters.length) {
      throw new FormulaError("#VALUE!", `The formula has too many arguments. ${usage}`);
    }
    return parameters.map(({ name, optional, dimensionality }, index) => {
      const grid = grids.at(index);
      if (!grid && optional) return null;
      if (!grid) throw new FormulaError("#VALUE!", `The argument ${name} is missing. ${usage}`);
      if (dimensionality === "matrix") return grid;
      if (grid.length === 1 && grid[0].length === 1) return grid[0][0];
      throw new FormulaError("#VALUE!", `The argument ${name} takes one value, not a range.`);
    });
  }

  /** A sheet here ends long before Excel's does, so it grows to take a result. */
  private makeRoomFor(caller: Caller, result: Cells): void {
    const sheet = this.spreadsheet.book.getSheetBySheetId(caller.sheetId);
    const spill = { ...caller, rows: result.length, columns: result[0].length };
    if (sheet && makeRoom(this.spreadsheet, sheet, spill)) {
      recalculate(this.spreadsheet, caller.sheetId, spill);
    }
  }

  private addressOf(argument: Argument): string {
    if (!argument.isReferenceObject()) return "";
    const reference = argument as BaseReferenceObject;
    const sheet = this.spreadsheet.book.getSheetBySheetId(reference.getSheetId())?.getSheetName();
    return formatAddress({ ...toArea(reference.getRangePosition()), sheet });
  }
}
