import { deserializeListOptions, type FWorksheet } from "@univerjs/preset-sheets-core";
import { ListValidator } from "@univerjs/preset-sheets-data-validation";
import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  type IDataValidationRule,
  type IRange,
} from "@univerjs/presets";
import type { FileDropDown } from "../../files/file-book";
import { toStoredFormula } from "../../formula/stored-form";
import { type Spreadsheet, toArea, toRange } from "./spreadsheet";

/** As in Excel, a list that is not strict only suggests. Univer would flag any other entry in red. */
export function flagOnlyStrictLists(): void {
  const { validator } = ListValidator.prototype;
  ListValidator.prototype.validator = async function (cell, rule) {
    return rule.errorStyle !== DataValidationErrorStyle.STOP || validator.call(this, cell, rule);
  };
}

export function addDropDown({ api }: Spreadsheet, sheet: FWorksheet, dropDown: FileDropDown): void {
  const { area, choices, source, isStrict } = dropDown;
  const validation = api
    .newDataValidation()
    .requireValueInList([...choices])
    // The table's reader also takes other spellings, such as "at most".
    .setAllowInvalid(!isStrict)
    .setOptions({ renderMode: DataValidationRenderMode.ARROW })
    .build();
  if (source) validation.rule.formula1 = source;
  // A file's drop-down may cover a whole column, and the sheet here ends sooner.
  const rows = Math.min(area.rows, sheet.getMaxRows() - area.row);
  const columns = Math.min(area.columns, sheet.getMaxColumns() - area.column);
  if (rows <= 0 || columns <= 0) return;
  sheet.getRange(toRange({ ...area, rows, columns })).setDataValidation(validation);
}

/** A rule's drop-downs, ready to save. Null for a rule of any other kind. */
export function dropDownsOf(rule: IDataValidationRule): FileDropDown[] | null {
  const { type, formula1 = "", errorStyle } = rule;
  if (type !== DataValidationType.LIST) return null;
  const offer = formula1.startsWith("=")
    ? { choices: [], source: toStoredFormula(formula1) }
    : { choices: deserializeListOptions(formula1) };
  const isStrict = errorStyle === DataValidationErrorStyle.STOP;
  return (rule.ranges as IRange[]).map((range) => ({ area: toArea(range), ...offer, isStrict }));
}
