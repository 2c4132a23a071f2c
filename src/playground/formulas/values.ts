import {
  ArrayValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Nullable } from "@univerjs/presets";
import type { Cell } from "../../grid/cells";
import { unlessDate } from "../grid/dates";
import type { CallResult } from "./calls";
import { FormulaError } from "./custom-functions";

export type Argument = BaseValueObject | BaseReferenceObject;

/** Univer's counterpart of #BUSY!. Being an error, it reaches every formula that depends on it. */
export const BUSY = ErrorType.CONNECT;

function toCell(value: Nullable<BaseValueObject>): Cell {
  if (!value || value.isNull()) return null;
  const plain = value.getValue();
  if (value.isError()) return new FormulaError(String(plain));
  return typeof plain === "number" ? unlessDate(plain, value.getPattern()) : plain;
}

/** An argument as rows of cells; a single value is one row of one. */
export function toGrid(argument: Argument): Cell[][] {
  if (!argument.isReferenceObject() && !(argument as BaseValueObject).isArray()) {
    return [[toCell(argument as BaseValueObject)]];
  }
  const cells = argument as BaseReferenceObject | ArrayValueObject;
  const { startRow, startColumn } = cells.getRangePosition();
  const grid: Cell[][] = [];
  cells.iterator((value, row, column) => {
    (grid[row - startRow] ??= [])[column - startColumn] = toCell(value);
    return true;
  });
  return grid;
}

/** Univer's own conversion would read the text "1/2" as a date and "12" as a number. */
export function toValue(outcome: CallResult | null): BaseValueObject {
  if (outcome === null) return ErrorValueObject.create(BUSY);
  if (outcome instanceof FormulaError) return ErrorValueObject.create(outcome.code as ErrorType);
  return ArrayValueObject.create({
    calculateValueList: outcome.map((row) =>
      row.map((cell) =>
        typeof cell === "number" ? NumberValueObject.create(cell) : StringValueObject.create(cell),
      ),
    ),
    rowCount: outcome.length,
    columnCount: outcome[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
