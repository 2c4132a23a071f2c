// What the columns with a role say about each variable.
import type { Variable } from "../../../solver/model/model";
import { edit } from "../../findings";
import { MAX, MIN } from "../../roles/bounds";
import type { ItemCell, ItemRole } from "../../roles/role";
import { TYPE } from "../../roles/type";
import { fold } from "../../vocabulary/spelling";
import type { Field } from "../layout/header";
import type { Structure } from "../structure";
import { blanksArriveAsZero } from "./blanks";
import { aboutCell, cellOf, intervalAt, numberAt } from "./cell-values";

function itemCell(table: Structure, header: Field, row: number): ItemCell {
  const { view, rows } = table;
  const { column } = header;
  const [value, text] = [view.cell(row, column), view.label(row, column)];
  return {
    header,
    columnWord: view.columnWord,
    value,
    reading: view.read(row, column),
    text,
    key: fold(text),
    mayBeEmpty: () => value === 0 && (!view.scan.hasEmptyCell || blanksArriveAsZero(table)),
    interval: () => intervalAt(table, row, header),
    number: () => numberAt(table, row, header),
    retype(label, word) {
      const alike = rows.variables.filter((each) => view.cell(each, column) === value);
      return { label, edits: alike.map((each) => edit(cellOf(header, each), word)) };
    },
    refuse(id, cause, advice, fixes) {
      view.refuse(id, { ...aboutCell(table, cellOf(header, row), cause, advice), fixes });
      return null;
    },
  };
}

export interface VariablesRead {
  readonly variables: Variable[];
  /** For each variable, whether its role is stated, or it has a Min, Max or Type. */
  readonly declared: boolean[];
}

export function readVariables(table: Structure): VariablesRead {
  const { byRole } = table.columns;
  const declared: boolean[] = [];
  const variables = table.rows.items.map(({ row, label: name, isStated }): Variable => {
    const read = <Value>(role: ItemRole<Value>, field?: Field): Value | null =>
      field ? role.read(itemCell(table, field, row)) : null;
    const [min, max, type] = [
      read(MIN, byRole.min),
      read(MAX, byRole.max),
      read(TYPE, byRole.type),
    ];
    declared.push(isStated || min !== null || max !== null || type !== null);
    if (type === "binary")
      return { name, min: Math.max(min ?? 0, 0), max: Math.min(max ?? 1, 1), type };
    return { name, min: min ?? 0, max: max ?? Infinity, type: type ?? "continuous" };
  });
  return { variables, declared };
}
