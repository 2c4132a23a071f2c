// The rules between items, and the portions that tiers and set-ups add to them.
import type { Position } from "../../../grid/cells";
import type { Rule } from "../../../statement/statement";
import { setCell } from "../../findings";
import type { ItemFacts } from "../../roles/role";
import { fold } from "../../vocabulary/spelling";
import type { ColumnField } from "../layout/column-labels";
import { isKind } from "../layout/oriented-grid";
import type { QuantityColumns } from "../layout/pair-ends";
import { fieldsOf } from "../layout/quantities";
import { saysNone } from "../parse/labels";
import type { Structure } from "../structure";
import { aboutCell, cellOf, refuseFigure } from "./cell-values";
import { sidesOf } from "./constraints";
import type { Portioned } from "./estimates";
import { factsAt } from "./variables";

/** A portion with the place of its row in `rows.valued`. */
type PlacedPortion = Portioned["portions"][number];

function readTiers(table: Structure, items: readonly Partial<ItemFacts>[]): PlacedPortion[] {
  const { view, rows, columns } = table;
  const field = columns.byRole.tier;
  if (!field) return [];
  const later = rows.tiers.map(({ row, first }, k) => ({
    row,
    first,
    index: rows.variables.length + k,
  }));
  return rows.variables.flatMap((first, item) => {
    const start = items[item].from ?? 0;
    if (start < 0 || start > 0) {
      const at = cellOf(field, first);
      const advice =
        "A tier counts for the units beyond its Tier from, so give the first units a row with 0.";
      const doubt = aboutCell(
        table,
        at,
        `is ${start}, but an item's first tier begins at 0.`,
        advice,
      );
      view.refuse("first-tier", { ...doubt, fixes: [setCell("Make it 0", at, 0)] });
    }
    const tiers = [{ from: 0, index: item }];
    for (const { row, index } of later.filter((each) => each.first === first)) {
      const [{ from = 0 }, before] = [factsAt(table, row, item, ["tier"]), tiers.at(-1)!.from];
      if (from <= before) {
        const cause = `is ${from}, but the tier before it begins at ${before}.`;
        const advice =
          "List an item's tiers in rising order. If this is another item, give it its own name.";
        view.refuse("tiers-not-rising", aboutCell(table, cellOf(field, row), cause, advice));
      } else tiers.push({ from, index });
    }
    if (tiers.length === 1) return [];
    return tiers.map(({ from, index }): PlacedPortion => ({
      portion: { kind: "tier", item, from },
      index,
    }));
  });
}

export function readPortions(
  table: Structure,
  items: readonly Partial<ItemFacts>[],
): PlacedPortion[] {
  const fields = setUpsOf(table).flatMap(fieldsOf);
  const setUps = table.rows.variables.flatMap((row, item): PlacedPortion | [] =>
    fields.some(({ column }) => table.view.read(row, column))
      ? { portion: { kind: "set-up", item }, index: item }
      : [],
  );
  return [...setUps, ...readTiers(table, items)];
}

/** The columns of set-ups that are in use, by themselves or added to another. */
export function setUpsOf({ quantities, constraints }: Structure): QuantityColumns[] {
  const used = new Set([...quantities, ...constraints.map(({ columns }) => columns)]);
  return [...used].flatMap((each) => (each.isOnce ? each : (each.once ?? [])));
}

export interface RuleRead {
  readonly rule: Rule;
  readonly at: Position;
}

/** One rule for each group and each side of the limit. */
function groupRules(table: Structure, field: ColumnField): RuleRead[] {
  const { view, rows, limits } = table;
  const groups = new Map<string, { name: string; members: number[] }>();
  rows.variables.forEach((row, item) => {
    const reading = view.read(row, field.column);
    if (isKind(reading, "error")) refuseFigure(table, cellOf(field, row), reading);
    const text = view.label(row, field.column);
    if (reading === null || saysNone(fold(text))) return;
    const group = groups.get(text.toLowerCase()) ?? { name: `${field.name} ${text}`, members: [] };
    group.members.push(item);
    groups.set(text.toLowerCase(), group);
  });
  return limits.byColumn.get(field.column)!.flatMap((at) => {
    const sides = sidesOf(table, field, at);
    if (
      at.measure === "average" ||
      sides.some(([relation, { low, high }]) => relation === "=" && low < high)
    ) {
      const cause = "must be a number of items, as it limits how many of each group are used.";
      view.refuse(
        "group-limit",
        aboutCell(table, cellOf(field, at.row), cause, "Type one such as <= 1."),
      );
    }
    return sides.flatMap(([relation, { low, high }]) =>
      [...groups.values()].map((group): RuleRead => {
        return {
          rule: { kind: "group", ...group, relation, limit: relation === "<=" ? low : high },
          at,
        };
      }),
    );
  });
}

export function readRules(table: Structure, items: readonly Partial<ItemFacts>[]): RuleRead[] {
  const { batch, min, requires } = table.columns.byRole;
  const ofItems = items.flatMap((facts, item) => {
    const row = table.rows.variables[item];
    const least = Math.max(facts.least ?? 0, facts.isSemi ? (facts.min ?? 0) : 0);
    const links = (facts.requires ?? []).map((required): RuleRead => ({
      rule: { kind: "requires", item, required },
      at: cellOf(requires!, row),
    }));
    if (!(least > 0)) return links;
    const field = batch && table.view.read(row, batch.column) !== null ? batch : min!;
    return [{ rule: { kind: "batch", item, least }, at: cellOf(field, row) } as const, ...links];
  });
  return [...ofItems, ...table.groups.flatMap((field) => groupRules(table, field))];
}
