// Find the rows that hold the limits.
import type { Fix } from "../../../grid/fix";
import type { Relation } from "../../../solver/model/model";
import {
  endOfPrices,
  isItemColumn,
  isOverhead,
  isRelationLabel,
  relationOf,
  roleOfLabel,
  type RowRole,
} from "../../roles/roles";
import { BOUND_HEADERS, BUDGETS, LIMIT_NOUNS, OVERHEAD_WORDS } from "../../vocabulary/words";
import {
  hasWord,
  isBenefit,
  isMoney,
  isSymbol,
  isTotalLabel,
  kindOf,
  relationOfNoun,
  splitBound,
} from "../parse/labels";
import { keyOf, listOf, shorten, withoutBrackets } from "../parse/text";
import { type ColumnField, namedColumn } from "./column-labels";
import { stateRow } from "./fixes";
import type { Field, Header } from "./header";
import { endOfLimit, impliedBy } from "./limit-labels";
import { isFigure, isKind, type View } from "./oriented-grid";
import type { Relations } from "./relations";

/** One row of limits, or the two rows of their low and high ends. */
export interface LimitRow {
  readonly row: number;
  readonly highRow: number | null;
  /** The relation that its label implies. */
  readonly implies: Relation | null;
}

/** What the search for the limits has to go by. */
interface Frame {
  readonly view: View;
  readonly header: Header;
  readonly relations: Relations;
  /** The columns with a relation, and those without. */
  readonly constraints: readonly ColumnField[];
  readonly others: readonly ColumnField[];
}

/** How well a row would do as the limits. The higher, the surer. */
const FIT = { named: 6, namedButBusy: 5, noun: 4, clear: 3, stated: 2, nounButBusy: 1, none: 0 };

const labelOf = ({ header }: Frame, row: number): string => header.labels[row].label;

/** What a row's label implies. "Max hours" does so where all its figures stand under Hours. */
function relationOfRow(frame: Frame, row: number): Relation | "unclear" | null {
  const { view, constraints, others } = frame;
  const { label, role } = frame.header.labels[row];
  const implied = impliedBy(label);
  const [bound] = implied || role || isSymbol(label) ? [] : splitBound(keyOf(label));
  if (!bound) return implied;
  const entries = [...constraints, ...others].filter(({ column }) =>
    isFigure(view.read(row, column)),
  );
  const isOfItsColumn = entries.length > 0 && entries.every((each) => namedColumn([each], label));
  return isOfItsColumn ? (bound === "min" ? ">=" : "<=") : null;
}

/** In a row without an empty cell, a 0 may be one. */
export function hasEmptyCell(view: View, row: number, fields: readonly Field[]): boolean {
  return fields.some(({ column }) => (view.cell(row, column) ?? "") === "");
}

/** Whether a row holds nothing outside the columns that have a relation. */
function isClear({ view, others }: Frame, row: number): boolean {
  return others.every(({ column, role }) => {
    const reading = view.read(row, column);
    return reading === null || role === "note" || (role === null && !isFigure(reading));
  });
}

/**
 * With no relations to go by, a row of limits differs from a variable called Budget in what it
 * lacks: it has no bound or type, and no entry for what the variables earn, or for what they cost.
 */
function lacksWhatVariablesHave(frame: Frame, row: number): boolean {
  const { view, others } = frame;
  const isEmpty = ({ column }: Field): boolean => view.read(row, column) === null;
  if (others.some((field) => isItemColumn(field.role) && !isEmpty(field))) return false;
  const filled = others.filter(({ column, role }) => !role && view.columns.figures[column] > 0);
  const groups = [
    filled.filter(({ label }) => isBenefit(kindOf(label))),
    filled.filter(({ label }) => kindOf(label) === "cost"),
    filled.slice(0, 1),
  ];
  const isPhrase = isKind(view.read(row, frame.header.names), "relation") && filled.some(isEmpty);
  const isLone = filled.length > 1 && filled.filter((field) => !isEmpty(field)).length === 1;
  const isBudget = isLone && hasWord(labelOf(frame, row), BUDGETS);
  return isPhrase || isBudget || groups.some((group) => group.length > 0 && group.every(isEmpty));
}

function earnsNothing({ view, others }: Frame, row: number): boolean {
  return others.every(
    ({ column, label }) => !isBenefit(kindOf(label)) || view.read(row, column) === null,
  );
}

/** Beside a row of relations, "Supply" or "Mini" with numbers in the constraints may be a variable. */
function addsLimits(frame: Frame, row: number): boolean {
  const { view, constraints, header } = frame;
  if (header.labels[row].isStated) return true;
  const isApart = constraints.every(({ column }) => view.read(row, column) === null);
  return relationOfNoun(labelOf(frame, row))
    ? isApart && earnsNothing(frame, row)
    : isApart || isClear(frame, row);
}

/** In a table without limits, a last row that leaves the first quantity empty may hold them. */
function unknownLimits(frame: Frame): LimitRow[] {
  const { view, header, others } = frame;
  const row = header.body.filter((each) => view.rows.figures[each] > 0).at(-1) ?? header.body[0];
  const label = row === header.body[0] ? "" : labelOf(frame, row);
  if (!label || isSymbol(label) || roleOfLabel(label) || isOverhead(label)) return [];
  if (
    endOfPrices(header.labels[row]) !== null ||
    isTotalLabel(label) ||
    hasWord(label, OVERHEAD_WORDS)
  )
    return [];
  const entries = others.filter(({ column }) => isFigure(view.read(row, column)));
  const isInMoney = entries.every((field) => isMoney(field.label) || field.role);
  if (isInMoney || !lacksWhatVariablesHave(frame, row) || !earnsNothing(frame, row)) return [];
  const at = header.labels[row];
  const as = (what: string, role: RowRole): Fix => stateRow(`${shorten(label)} ${what}`, at, role);
  view.refuse("unnamed-limits", {
    problem: `${view.subject(at)} looks like a ${view.rowWord} of limits, but has no relation.`,
    advice: `Call it At most or At least. If it holds the constants, call it Fixed; if it is a variable, give it a Max.`,
    at,
    fixes: [as("is a maximum", "<="), as("is a minimum", ">="), as("holds the constants", "fixed")],
  });
  return [{ row, highRow: null, implies: "<=" }];
}

/** "Limit low" and "Limit high". "Lower limit" and "Upper limit" are two limits, not two ends. */
function findEndRows(frame: Frame, rows: readonly number[]): LimitRow | null {
  const ends = rows.flatMap((row) => {
    const found = endOfLimit(labelOf(frame, row));
    if (!found) return [];
    const key = keyOf(labelOf(frame, row));
    const isTwoLimits =
      BOUND_HEADERS.has(keyOf(withoutBrackets(labelOf(frame, row)))) ||
      (frame.relations.row === null && splitBound(key)[0]);
    return isTwoLimits ? [] : { row, ...found };
  });
  if (ends.length !== 2 || ends[0].noun !== ends[1].noun || ends[0].end === ends[1].end)
    return null;
  const [low, high] = ends[0].end === "high" || ends[0].end === "best" ? ends.reverse() : ends;
  const implies = LIMIT_NOUNS.get(low.noun) ?? "unclear";
  return { row: low.row, highRow: high.row, implies: implies === "unclear" ? null : implies };
}

function fitAsLimits(frame: Frame, row: number): number {
  const { view, constraints, others } = frame;
  const { label, role, isStated } = frame.header.labels[row];
  if (isStated && role !== "limit") return relationOf(role) ? FIT.stated : FIT.none;
  if (role === "fixed" || isOverhead(label) || endOfPrices(frame.header.labels[row]) !== null)
    return FIT.none;
  const clear = isClear(frame, row);
  if (role === "limit") return clear ? FIT.named : FIT.namedButBusy;
  const key = keyOf(label);
  if (LIMIT_NOUNS.has(key) || BOUND_HEADERS.has(key)) return clear ? FIT.noun : FIT.nounButBusy;
  const hasTypedZeros =
    constraints.every(({ column }) => view.cell(row, column) === 0) &&
    others.every(({ column }) => view.cell(row, column) !== 0);
  const hasLimits = constraints.some(({ column }) => isFigure(view.read(row, column)));
  if (!clear || !(hasLimits || hasTypedZeros)) return FIT.none;
  return impliedBy(label) ? FIT.noun : FIT.clear;
}

/** The one row of limits that goes with the relations. Null where each has its limit in its cell. */
function findRowForRelations(
  frame: Frame,
  relationRow: number,
  named: readonly number[],
): number | null {
  const { view, header, relations, constraints } = frame;
  const { body, labels } = header;
  const fit = (row: number): number => fitAsLimits(frame, row);
  const lacking = constraints.filter(
    ({ column }) => relations.byColumn.get(column)!.limit === null,
  );
  if (lacking.length === 0)
    return named.find((row) => constraints.length === 0 || fit(row) === FIT.named) ?? null;

  const index = body.indexOf(relationRow);
  const beside = [body[index + 1], body[index - 1]].filter((row) => row !== undefined);
  // A row of nothing but zeros counts as empty, so it is not in the body.
  const next = relationRow + 1;
  if (next < view.rows.figures.length && !view.rows.used.includes(next)) beside.push(next);
  const isSettled = beside.some((row) => fit(row) === FIT.named);
  const [best, second] = [...new Set([...beside, ...(isSettled ? [] : named)])]
    .map((row) => ({ row, fit: fit(row) }))
    .sort((a, b) => b.fit - a.fit);
  const at = { row: relationRow, column: lacking[0].column };
  if (!best?.fit) {
    const names = lacking.map(({ label }) => label || "a constraint");
    const problem = `There is no limit beside the relation of ${listOf(names, "and", 2)}${view.at(at)}.`;
    const advice = `Extend the range to include the limits, or add a ${view.rowWord} called Limit next to the relations.`;
    view.refuse("no-limits", { problem, advice, at });
    return relationRow;
  }
  if (second?.fit !== best.fit) return best.row;
  const rivals = [labels[second.row], labels[best.row]];
  const [one, other] = rivals.map((field) => shorten(field.label) || view.place(field));
  const problem = `Either ${one} or ${other} could hold the limits for the relations${view.at(at)}.`;
  const advice = `Call the ${view.rowWord} that holds them Limit, and no other.`;
  view.refuse("rival-limit-rows", { problem, advice, at: rivals });
  return best.row;
}

export function findLimitRows(
  view: View,
  header: Header,
  relations: Relations,
  fields: readonly ColumnField[],
): LimitRow[] {
  const constraints = fields.filter(({ column }) => relations.byColumn.has(column));
  const others = fields.filter(({ column }) => !relations.byColumn.has(column));
  const frame: Frame = { view, header, relations, constraints, others };
  const plain = (row: number): LimitRow => ({ row, highRow: null, implies: null });
  const body = header.body.filter((row) => row !== relations.row);
  const labelled = body.filter((row) => relationOfRow(frame, row) !== null);
  const ends = findEndRows(frame, body);
  const named = labelled.filter((row) => header.labels[row].role === "limit");
  const hasEntries = (row: number): boolean =>
    view.rows.figures[row] > 0 ||
    (hasEmptyCell(view, row, fields) &&
      fields.some(({ column }) => view.cell(row, column) === 0)) ||
    fields.some(({ column }) => isKind(view.read(row, column), "relation"));
  const sided = labelled
    .filter((row) => row !== ends?.row && row !== ends?.highRow && hasEntries(row))
    .filter(
      (row) =>
        header.labels[row].isStated ||
        isRelationLabel(labelOf(frame, row)) ||
        lacksWhatVariablesHave(frame, row) ||
        (constraints.length > 0 && isClear(frame, row)),
    )
    .map((row): LimitRow => {
      const implied = relationOfRow(frame, row);
      return { ...plain(row), implies: implied === "unclear" ? null : implied };
    });

  if (relations.row === null || constraints.length === 0) {
    // Without any relation, a row called Limit still shows which columns lack one.
    const unlisted = named.filter((row) => !sided.some((each) => each.row === row));
    const found = [...(ends ? [ends] : []), ...sided, ...unlisted.slice(0, 1).map(plain)];
    return found.length > 0 ? found : unknownLimits(frame);
  }
  if (ends && named.length === 0) return [{ ...ends, implies: null }];
  const needsTwo = [...relations.byColumn.values()].some(({ relation }) => relation === "between");
  const twoSided = sided.filter(({ row, implies }) => implies && (needsTwo || isClear(frame, row)));
  const hasBothSides = ["<=", ">="].every((sign) =>
    twoSided.some(({ implies }) => implies === sign),
  );
  const isJustMeasures = [...relations.byColumn.values()].every(
    ({ relation, measure }) => measure && relation === "between",
  );
  if (named.length === 0 && (hasBothSides || (isJustMeasures && twoSided.length > 0)))
    return twoSided;
  const row = findRowForRelations(frame, relations.row, named);
  const further = sided.filter(
    (each) => each.row !== row && each.implies && addsLimits(frame, each.row),
  );
  if (row === null) return further;
  return [{ ...plain(row), implies: relationOf(header.labels[row].role) }, ...further];
}
