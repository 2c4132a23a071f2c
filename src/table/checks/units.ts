// Figures that are compared or added must be in one unit, as nothing converts them.
import { namesIn } from "../../statement/statement";
import type { Doubt, Doubts } from "../findings";
import type { Field } from "../read/layout/header";
import type { View } from "../read/layout/oriented-grid";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { fieldsOf } from "../read/layout/quantities";
import { isLikelyLabel, isPartial } from "../read/parse/labels";
import { asInterval } from "../read/parse/parse-cell";
import { shorten } from "../read/parse/text";
import {
  isSameUnit,
  moneyKey,
  scaleIn,
  timeUnitIn,
  unitInHeader,
  unitKey,
} from "../read/parse/units";
import type { Structure } from "../read/structure";
import { aboutCell, cellOf } from "../read/values/cell-values";
import { clashOfPrice, clashWith } from "./unit-clash";

interface Sighting {
  readonly unit: string;
  readonly field: Field;
}

const AS_THEY_ARE = "The numbers are taken as they are";

function unitAt({ view, limits }: Structure, row: number, column: number): string | undefined {
  const cell = view.cell(row, column);
  if (typeof cell !== "string") return undefined;
  const reading =
    limits.byColumn.get(column)?.find((side) => side.row === row)?.limit ?? view.read(row, column);
  if (typeof reading === "object" && reading?.kind === "interval" && reading.unit)
    return reading.unit;
  return asInterval(reading) ? /\p{Sc}/u.exec(cell)?.[0] : undefined;
}

/** From the header, or from a row of units below it, which is otherwise passed over. */
function unitInLabel({ view, header, rows }: Structure, { label, column }: Field): string {
  const below = rows.notes.find(({ row }) => row === header.lower + 1);
  const typed = below ? view.label(below.row, column) : "";
  return unitInHeader(label) || unitInHeader(`(${typed})`) || timeUnitIn(typed);
}

function unitRows({ rows, limits }: Structure): number[] {
  return rows.valued.concat(limits.rows, limits.relationRow ?? []);
}

/** The quantities, and the constraints in which a unit may be typed or two ends may differ. */
function measured({ view, quantities, constraints }: Structure): QuantityColumns[] {
  const limited = constraints.filter(
    ({ columns, sides }) =>
      view.scan.withUnits.size > 0 || sides[0].limit !== null || columns.by !== "single",
  );
  return [...new Set([...quantities, ...limited.map(({ columns }) => columns)])];
}

const endsOf = (quantity: QuantityColumns): Field[] =>
  fieldsOf(quantity).filter((field) => field !== quantity.spread);

/** A cell whose unit is not its column's. Two currencies may be near enough, and two units never. */
export function* unitsOfCells(table: Structure): Doubts {
  const { view, columns } = table;
  const rows = unitRows(table);
  const bounds = view.scan.withUnits.size > 0 ? [columns.byRole.min, columns.byRole.max] : [];
  const fields = [
    // In a pair, "min" is an end and no unit.
    ...measured(table).flatMap((each) =>
      endsOf(each).map((field) => ({ field, name: each.by === "single" ? each.name : "" })),
    ),
    ...bounds.flatMap((field) => (field ? { field, name: "" } : [])),
  ];
  for (const { field, name } of fields) {
    let unit = "";
    for (const row of rows) {
      const own = unitAt(table, row, field.column);
      if (!own) continue;
      const inLabel = unitInLabel(table, field);
      // "(per unit)" and "(k$)" say nothing against a cell's own unit or sign.
      const isComparable = !moneyKey(own) && unitKey(own) && unitKey(inLabel);
      const rival = unit || (isComparable ? inLabel : timeUnitIn(own) && timeUnitIn(name));
      unit ||= own;
      if (!rival || isSameUnit(own, rival)) continue;
      const cause = `is in ${shorten(own)}, but its ${view.columnWord} is in ${shorten(rival)}.`;
      const advice = moneyKey(own)
        ? `${AS_THEY_ARE}, so convert them to one currency.`
        : "Convert it, since units are never converted for you.";
      yield { ...aboutCell(table, cellOf(field, row), cause, advice), isPlain: !moneyKey(own) };
      break;
    }
  }
}

function sightingsOf(table: Structure, quantity: QuantityColumns): Sighting[] {
  return endsOf(quantity).flatMap((field) => {
    const inCells = unitRows(table).map((row) => unitAt(table, row, field.column));
    const unit = unitInLabel(table, field) || inCells.find(Boolean);
    return unit ? { unit, field } : [];
  });
}

function differing(view: View, [first, ...rest]: readonly Sighting[]): Doubt[] {
  const other = rest.find(({ unit }) => !isSameUnit(unit, first.unit));
  if (!other) return [];
  const problem = `${view.subject(first.field)} is in ${shorten(first.unit)}, but ${view.subject(other.field)} is in ${shorten(other.unit)}.`;
  const advice = `${AS_THEY_ARE}, so convert them to one unit.`;
  return [{ problem, advice, at: [first.field, other.field] }];
}

function unscaled(view: View, scaled: Field, other: Field): Doubt {
  const problem = `${view.subject(scaled)} has a scale that ${view.subject(other)} lacks.`;
  return { problem, advice: `${AS_THEY_ARE}, so give both the same one.`, at: [scaled, other] };
}

function unlike(names: [string, string], [unit, rival]: [string, string], at: Field[]): Doubt {
  const problem = `${names[0]} is ${unit}, but ${names[1]} is ${rival}.`;
  return { problem, advice: `${AS_THEY_ARE}. Convert them, or if they fit, reword a label.`, at };
}

/** Where the units in the labels themselves differ. */
function clash(view: View, own: Field, others: readonly Field[]): Doubt | null {
  const clashOf = clashWith(own.label);
  const other = others.find(({ label }) => clashOf(label));
  if (!other) return null;
  return unlike([view.subject(own), view.subject(other)], clashOf(other.label)!, [own, other]);
}

/** The label of a row of limits or constants, such as "Available (tonnes)", against its columns'. */
export function* unitsOfRows({
  view,
  header,
  limits,
  rows,
  constraints,
  quantities,
}: Structure): Doubts {
  const limited = (row: number): Field[] =>
    constraints.flatMap(({ field, sides }) =>
      sides.some((side) => side.row === row) ? field : [],
    );
  const filled = (row: number): Field[] =>
    quantities
      .filter(({ low }) => view.read(row, low.column) !== null)
      .map(({ low, name }) => (isPartial(low.label) ? { ...low, label: name } : low));
  for (const row of [...limits.rows, ...rows.fixed.map(({ row }) => row)]) {
    const [own, fields] = [header.labels[row], (limits.rows.includes(row) ? limited : filled)(row)];
    const [found, scale] = [clash(view, own, fields), scaleIn(own.label)];
    const saysUnit = scale || moneyKey(unitInHeader(own.label));
    const other = saysUnit && fields.find(({ label }) => scaleIn(label) !== scale);
    if (found) yield found;
    else if (other) yield scale ? unscaled(view, own, other) : unscaled(view, other, own);
  }
}

export function* unitsOfPrices({ view, inputs }: Structure): Doubts {
  for (const { label, prices } of inputs) {
    const found = prices && clashOfPrice(label.label, prices.name);
    if (found)
      yield unlike([view.subject(label), shorten(prices.name)], found, [label, prices.low]);
  }
}

export function* unitsOfEnds(table: Structure): Doubts {
  for (const { low, once } of table.choice.quantities)
    yield* [(once && clash(table.view, once.low, [low])) ?? []].flat();
  for (const quantity of measured(table).filter(({ by }) => by !== "single")) {
    const scaled = endsOf(quantity).find(({ label }) => scaleIn(label));
    const bare = endsOf(quantity).find(({ label }) => !unitInHeader(label));
    // "Profit low (k)" and just "high" share one name and one scale.
    if (scaled && bare && !isPartial(bare.label) && !isLikelyLabel(bare.label))
      yield unscaled(table.view, scaled, bare);
    yield* differing(table.view, sightingsOf(table, quantity));
  }
}

/** Terms that are added must be alike. A factor shows that the author has converted them. */
export function unitsOfTerms(table: Structure): Doubts {
  const { view, quantities, choice } = table;
  if (choice.objective.form === "ends" || choice.units || table.formulas.length > 0) return [];
  const { expression } = choice.objective;
  const named = (name: string): QuantityColumns => quantities.find((each) => each.name === name)!;
  const sums = [expression.numerator, expression.denominator ?? []].flat();
  const bare = sums.filter(({ terms }) =>
    terms.every(({ factor, inputs }) => Math.abs(factor) === 1 && !inputs?.length),
  );
  for (const { terms } of bare) {
    const fields = terms.map(({ quantity }) => ({ ...named(quantity).low, label: quantity }));
    const found = fields.map((field, i) => clash(view, field, fields.slice(i + 1))).find(Boolean);
    if (found) return [found];
    const scaled = fields.find(({ label }) => scaleIn(label));
    const other = scaled && fields.find(({ label }) => scaleIn(label) !== scaleIn(scaled.label));
    if (other) return [unscaled(view, scaled, other)];
  }
  // Money over money is a ratio of like with like.
  const units = namesIn(expression).flatMap((name) => sightingsOf(table, named(name)).slice(0, 1));
  const money = units.filter(({ unit }) => moneyKey(unit));
  return bare.length < sums.length ? [] : differing(view, money);
}
