// What the columns with a role say about each variable.
import type { Variable } from "../../../solver/model/model";
import { edit } from "../../findings";
import type { ItemCell, ItemFacts } from "../../roles/role";
import { ITEM_ROLES, type ItemColumn } from "../../roles/roles";
import { fold } from "../../vocabulary/spelling";
import type { Field } from "../layout/header";
import type { Structure } from "../structure";
import { blanksArriveAsZero } from "./blanks";
import { aboutCell, cellOf, intervalAt, numberAt } from "./cell-values";

function itemCell(table: Structure, header: Field, row: number, item: number): ItemCell {
  const { view, rows } = table;
  const { column } = header;
  const [value, text] = [view.cell(row, column), view.label(row, column)];
  return {
    header,
    items: rows.items,
    item,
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

/** What the columns with a role say in one row. Where two give a least amount, the greater holds. */
export function factsAt(
  table: Structure,
  row: number,
  item: number,
  roles: readonly ItemColumn[],
): Partial<ItemFacts> {
  return roles.reduce<Partial<ItemFacts>>((facts, role) => {
    const field = table.columns.byRole[role];
    const read = field && ITEM_ROLES[role].read(itemCell(table, field, row, item));
    const least = Math.max(facts.least ?? 0, read?.least ?? 0);
    return read ? Object.assign(facts, read, least > 0 && { least }) : facts;
  }, {});
}

export function readItems(table: Structure): Partial<ItemFacts>[] {
  const { byRole } = table.columns;
  const roles = (Object.keys(byRole) as ItemColumn[]).sort(
    (a, b) => byRole[a]!.column - byRole[b]!.column,
  );
  return table.rows.variables.map((row, item) => factsAt(table, row, item, roles));
}

export function variableOf(name: string, facts: Partial<ItemFacts>): Variable {
  const { max = Infinity, type = "continuous", isSemi } = facts;
  const min = isSemi ? 0 : (facts.min ?? 0);
  return type === "binary"
    ? { name, min: Math.max(min, 0), max: Math.min(max, 1), type }
    : { name, min, max, type };
}
