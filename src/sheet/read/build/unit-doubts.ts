// Stage 11: figures that are compared or added must be in one unit, as nothing converts them.
import { namesIn } from "../../terms/statement";
import type { Field } from "../layout/column-labels";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { asInterval } from "../parse/parse-cell";
import { shorten } from "../parse/text";
import { isSameUnit, moneyKey, unitInHeader, unitKey } from "../parse/units";
import type { Structure } from "../structure";
import { refuseCell, valueRows } from "./cell-values";

interface Sighting {
  readonly unit: string;
  readonly field: Field;
}

function unitAt({ view, limits }: Structure, row: number, column: number): string | undefined {
  const reading =
    limits.byColumn.get(column)?.find((side) => side.row === row)?.limit ?? view.read(row, column);
  if (typeof reading === "object" && reading?.kind === "interval" && reading.unit)
    return reading.unit;
  const cell = view.cell(row, column);
  return typeof cell === "string" && asInterval(reading) ? /\p{Sc}/u.exec(cell)?.[0] : undefined;
}

/** The column's unit, from its header or its cells. */
function unitOfColumn(table: Structure, field: Field, rows: readonly number[]): Sighting | null {
  const inHeader = unitInHeader(field.label);
  let unit = "";
  for (const row of rows) {
    const own = unitAt(table, row, field.column);
    // "(per unit)" and "(k$)" say nothing against a cell's own unit or sign.
    const rival = unit || (moneyKey(own ?? "") || !unitKey(inHeader) ? "" : inHeader);
    if (own && rival && !isSameUnit(own, rival)) {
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
    unit ||= own ?? "";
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

export function checkUnits(table: Structure): void {
  const { view, limits, objective, quantities, constraints, min, max } = table;
  const rows = [...valueRows(table), ...limits.rows, limits.relationRow ?? []].flat();
  const hasUnits = view.scan.withUnits.size > 0;
  const unitOf = (quantity: QuantityColumns, looksAtCells: boolean): Sighting[] => {
    const fields = columnsOf(quantity).filter((field) => field !== quantity.spread);
    const sightings = fields.flatMap(
      (field) => unitOfColumn(table, field, looksAtCells ? rows : []) ?? [],
    );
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
