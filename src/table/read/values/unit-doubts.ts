// Stage 11: figures that are compared or added must be in one unit, as nothing converts them.
import { namesIn, type Sum } from "../../../statement/statement";
import type { Field } from "../layout/column-labels";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { isLikelyLabel, isPartial } from "../parse/labels";
import { asInterval } from "../parse/parse-cell";
import { shorten } from "../parse/text";
import { clashWith } from "../parse/unit-clash";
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

/** Whether the labels' own units differ, which is then reported. */
function checkClash({ view, doubts }: Structure, own: Field, others: readonly Field[]): boolean {
  const clashOf = clashWith(own.label);
  const other = others.find(({ label }) => clashOf(label));
  if (!other) return false;
  const [unit, rival] = clashOf(other.label)!;
  doubts.hint({
    problem: `${subjectOf(view, own)} is ${unit}, but ${subjectOf(view, other)} is ${rival}.`,
    advice: "The numbers are taken as they are. Convert them, or if they fit, reword a label.",
    areas: [own, other].map(({ row, column }) => view.area(row, column)),
    fixes: [],
  });
  return true;
}

/** The label of a row of limits or constants, such as "Available (tonnes)", against its columns'. */
function checkRowLabel(table: Structure, row: number, fields: readonly Field[]): void {
  const { view, header } = table;
  const own: Field = { label: view.label(row, header.names), row, column: header.names };
  if (checkClash(table, own, fields)) return;
  const scale = scaleIn(own.label);
  if (!scale && !moneyKey(unitInHeader(own.label))) return;
  const other = fields.find(({ label }) => scaleIn(label) !== scale);
  if (other && scale) warnOfScale(table, own, other);
  else if (other) warnOfScale(table, other, own);
}

function checkRowLabels(table: Structure): void {
  const { view, limits, rows, constraints, quantities } = table;
  for (const row of limits.rows) {
    const limited = constraints.filter(({ sides }) => sides.some((side) => side.row === row));
    checkRowLabel(
      table,
      row,
      limited.map(({ field }) => field),
    );
  }
  const { fixed } = rows;
  if (fixed === null) return;
  const fields = quantities.map(({ low, name }) => ({
    ...low,
    label: isPartial(low.label) ? name : low.label,
  }));
  checkRowLabel(
    table,
    fixed,
    fields.filter(({ column }) => view.read(fixed, column) !== null),
  );
}

/** Terms that are added must be alike. A factor shows that the author has converted them. */
function checkSum(table: Structure, { terms }: Sum): boolean {
  if (terms.length < 2 || terms.some(({ factor }) => Math.abs(factor) !== 1)) return false;
  const fields = terms.map(({ quantity }) => ({
    ...table.quantities.find(({ name }) => name === quantity)!.low,
    label: quantity,
  }));
  if (fields.some((field, i) => checkClash(table, field, fields.slice(i + 1)))) return true;
  const scaled = fields.find(({ label }) => scaleIn(label));
  const other = scaled && fields.find(({ label }) => scaleIn(label) !== scaleIn(scaled.label));
  if (other) warnOfScale(table, scaled, other);
  return other !== undefined;
}

export function checkUnits(table: Structure): void {
  checkRowLabels(table);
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
  const { expression } = objective;
  const sums = [expression.numerator, expression.denominator ?? []].flat();
  if (sums.some((sum) => checkSum(table, sum))) return;
  // Money over money is a ratio of like with like.
  const money = namesIn(expression)
    .flatMap((name) => units.get(name)!)
    .filter(({ unit }) => moneyKey(unit));
  const terms = sums.flatMap((sum) => sum.terms);
  if (terms.every(({ factor }) => Math.abs(factor) === 1)) checkSame(table, money);
}
