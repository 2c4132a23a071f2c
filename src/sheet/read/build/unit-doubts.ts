// Stage 11: figures that are compared or added must be in one unit, as nothing converts them.
import { namesIn } from "../../terms/statement";
import type { Field } from "../layout/column-labels";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { isLikelyLabel, isPartial, splitBound } from "../parse/labels";
import { asInterval } from "../parse/parse-cell";
import { keyOf, shorten } from "../parse/text";
import { isSameUnit, moneyKey, scaleIn, timeUnitIn, unitInHeader, unitKey } from "../parse/units";
import type { Structure } from "../structure";
import { refuseCell, valueRows } from "./cell-values";

interface Sighting {
  readonly unit: string;
  readonly field: Field;
}

function unitAt({ view, limits }: Structure, row: number, column: number): string | undefined {
  const cell = view.cell(row, column);
  if (typeof cell !== "string") return undefined;
  const reading =
    limits.byColumn.get(column)?.find((side) => side.row === row)?.limit ?? view.read(row, column);
  if (typeof reading === "object" && reading?.kind === "interval" && reading.unit)
    return reading.unit;
  return asInterval(reading) ? /\p{Sc}/u.exec(cell)?.[0] : undefined;
}

/** From a row of units, which is otherwise passed over. */
function unitBelowHeader({ view, header, rows }: Structure, { column }: Field): string {
  const row = header.lower + 1;
  return rows.notes.includes(row) ? unitInHeader(`(${view.label(row, column)})`) : "";
}

/** The column's unit, from its header or its cells. `time` is the unit that its name ends in. */
function unitOfColumn(
  table: Structure,
  field: Field,
  rows: readonly number[],
  time = "",
): Sighting | null {
  const inHeader = unitInHeader(field.label) || unitBelowHeader(table, field);
  let unit = "";
  for (const row of rows) {
    const own = unitAt(table, row, field.column);
    if (!own) continue;
    // "(per unit)" and "(k$)" say nothing against a cell's own unit or sign.
    const isComparable = !moneyKey(own) && unitKey(own) && unitKey(inHeader);
    const rival = unit || (isComparable ? inHeader : timeUnitIn(own) && time);
    if (rival && !isSameUnit(own, rival)) {
      const cause = `is in ${shorten(own)}, but its ${table.view.columnWord} is in ${shorten(rival)}.`;
      if (!moneyKey(own))
        throw refuseCell(
          table,
          row,
          field,
          cause,
          "Convert it, since units are never converted for you.",
        );
      const { problem, areas } = refuseCell(table, row, field, cause, "");
      table.doubts.hint({
        problem,
        advice: "The numbers are taken as they are, so convert them to one currency.",
        areas,
        fixes: [],
      });
      break;
    }
    unit ||= own;
  }
  return inHeader || unit ? { unit: inHeader || unit, field } : null;
}

function checkSame(table: Structure, [first, ...rest]: readonly Sighting[]): void {
  const { view, doubts } = table;
  const other = rest.find(({ unit }) => !isSameUnit(unit, first.unit));
  if (!other) return;
  doubts.hint({
    problem: `${subjectOf(view, first.field)} is in ${shorten(first.unit)}, but ${subjectOf(view, other.field)} is in ${shorten(other.unit)}.`,
    advice: "The numbers are taken as they are, so convert them to one unit.",
    areas: [first, other].map(({ field }) => view.area(field.row, field.column)),
    fixes: [],
  });
}

function warnOfScale({ view, doubts }: Structure, scaled: Field, other: Field): void {
  doubts.hint({
    problem: `${subjectOf(view, scaled)} has a scale that ${subjectOf(view, other)} lacks.`,
    advice: "The numbers are taken as they are, so give both the same one.",
    areas: [scaled, other].map(({ row, column }) => view.area(row, column)),
    fixes: [],
  });
}

/** "Available (hours)" under "Sewing (min)", or "Available (thousands)". */
function checkLimitLabels(table: Structure): void {
  const { view, header, limits, constraints } = table;
  for (const row of limits.rows) {
    const own: Field = { label: view.label(row, header.names), row, column: header.names };
    const [scale, unit] = [scaleIn(own.label), timeUnitIn(own.label)];
    if (!scale && (!unit || splitBound(keyOf(own.label))[0])) continue;
    const fields = constraints
      .filter(({ sides }) => sides.some((side) => side.row === row))
      .map(({ field }) => field);
    const unscaled = scale && fields.find(({ label }) => scaleIn(label) !== scale);
    if (unscaled) warnOfScale(table, own, unscaled);
    const sightings = [own, ...fields].map((field) => ({ field, unit: timeUnitIn(field.label) }));
    if (unit)
      checkSame(
        table,
        sightings.filter((each) => each.unit),
      );
  }
}

export function checkUnits(table: Structure): void {
  checkLimitLabels(table);
  const { view, limits, objective, quantities, constraints, min, max } = table;
  const rows = [...valueRows(table), ...limits.rows, limits.relationRow ?? []].flat();
  const hasUnits = view.scan.withUnits.size > 0;
  const unitOf = (quantity: QuantityColumns, looksAtCells: boolean): Sighting[] => {
    const fields = columnsOf(quantity).filter((field) => field !== quantity.spread);
    // In a pair, "min" is an end and no unit.
    const time = quantity.by === "single" ? timeUnitIn(quantity.name) : "";
    const sightings = fields.flatMap(
      (field) => unitOfColumn(table, field, looksAtCells ? rows : [], time) ?? [],
    );
    const [scaled, bare] = [
      fields.find(({ label }) => scaleIn(label)),
      fields.find(({ label }) => !unitInHeader(label)),
    ];
    // "Profit low (k)" and just "high" share one name and one scale.
    if (scaled && bare && !isPartial(bare.label) && !isLikelyLabel(bare.label))
      warnOfScale(table, scaled, bare);
    checkSame(table, sightings);
    return sightings.slice(0, 1);
  };
  const units = new Map(quantities.map((quantity) => [quantity.name, unitOf(quantity, true)]));
  for (const { columns, sides } of constraints) {
    const hasText = hasUnits || sides[0].limit !== null;
    if ((hasText || columns.by !== "single") && !quantities.includes(columns))
      unitOf(columns, hasText);
  }
  for (const bound of hasUnits ? [min ?? [], max ?? []].flat() : [])
    unitOfColumn(table, bound, rows);
  if (objective.form === "ends") return;
  // Money over money is a ratio of like with like. A factor shows that the author has converted it.
  const { expression } = objective;
  const money = namesIn(expression)
    .flatMap((name) => units.get(name)!)
    .filter(({ unit }) => moneyKey(unit));
  const terms = [...expression.numerator.terms, ...(expression.denominator?.terms ?? [])];
  if (terms.every(({ factor }) => Math.abs(factor) === 1)) checkSame(table, money);
}
