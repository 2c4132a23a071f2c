// Figures that are read as typed, but are seldom typed on purpose.
import { factorOf } from "../../statement/sums";
import { type Doubts, edit, setCell } from "../findings";
import type { FullReading } from "../read/full-reading";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { fieldsOf } from "../read/layout/quantities";
import { kindOf } from "../read/parse/labels";
import { asInterval } from "../read/parse/parse-cell";
import { listOf, shorten } from "../read/parse/text";
import type { Structure } from "../read/structure";
import { blankAt, confirmZero } from "../read/values/blanks";
import { aboutCell, cellName, cellOf, rowName } from "../read/values/cell-values";
import { likelyAt, readEnds, SAME_AT_BOTH } from "../read/values/estimates";
import { spreadAt } from "../read/values/spreads";

/** The numbers that Excel keeps for the dates from 2020 to 2039. */
const DATES = { first: 43_831, last: 51_135 };
/** A day or a month, which is all that Excel takes for a date, is no more than 31. */
const LARGEST_BESIDE_A_DATE = 100;

/** The quantities, and the constraints with numbers of their own. */
function estimated({ quantities, constraints }: Structure): QuantityColumns[] {
  return [
    ...quantities,
    ...constraints.flatMap(({ columns, expression }) => (expression ? [] : columns)),
  ];
}

/** An empty end counts as 0, but may have been left out because the figure is certain. */
export function* emptyEnds(table: Structure): Doubts {
  const { view, rows } = table;
  for (const { name, low, high } of estimated(table)) {
    for (const field of low === high ? [] : [low, high]) {
      const at = rows.valued.flatMap((row, i) => {
        const value = asInterval(view.read(row, (field === low ? high : low).column))?.low;
        const blank = value && blankAt(table, cellOf(field, row));
        if (!blank) return [];
        // A fixed amount that runs from 0 is common enough, unless it is a cost.
        const isFixedGain = i >= rows.variables.length && value > 0 && kindOf(name) !== "cost";
        return blank === "0 or empty" && isFixedGain ? [] : edit(cellOf(field, row), value);
      });
      if (at.length === 0) continue;
      const names = at.map(({ row }) => rowName(table, row));
      const problem = `${shorten(field.label)} for ${listOf(names, "and", 3)}${view.at(at[0])} is ${blankAt(table, at[0])}, so it counts as 0.`;
      const fixes = [{ label: SAME_AT_BOTH, edits: at }, confirmZero(table, at)];
      yield { problem, advice: "If the figure is certain, type it at both ends.", at, fixes };
    }
  }
}

export function* likelyOutsideEnds(table: Structure): Doubts {
  for (const quantity of table.quantities) {
    if (!quantity.likely) continue;
    const [lows, highs] = readEnds(table, quantity);
    for (const [i, row] of table.rows.valued.entries()) {
      const [low, high, at] = [lows[i], highs[i], cellOf(quantity.likely, row)];
      const value = likelyAt(table, at, low, high);
      if (!(value < low || value > high)) continue;
      const nearest = value < low ? low : high;
      const cause = `is ${value}, outside its low and high of ${low} and ${high}.`;
      const advice = `Correct one of the three. Until then it counts as ${nearest}.`;
      const fixes = [setCell(`Make it ${nearest}`, at, nearest)];
      yield { ...aboutCell(table, at, cause, advice), fixes };
      break;
    }
  }
}

export function* spreadsOfOne(table: Structure): Doubts {
  for (const { spread } of estimated(table)) {
    const rows = spread ? [...table.rows.valued, ...table.limits.rows] : [];
    for (const at of rows.map((row) => cellOf(spread!, row))) {
      if (table.view.read(at.row, at.column) !== 1 || !spreadAt(table, at).isBare) continue;
      const [cause, advice] = ["is 1, which counts as 100%.", "For 1 per cent, type 1% or 0.01."];
      const fixes = ["1%", "100%"].map((share) => setCell(`It is ${share}`, at, share));
      yield { ...aboutCell(table, at, cause, advice), fixes };
    }
  }
}

function isDate(value: unknown): boolean {
  if (typeof value !== "number" || !Number.isInteger(value)) return false;
  return value >= DATES.first && value <= DATES.last && value % 100 !== 0;
}

/** Excel turns a typed 3-5 or 1/2 into a date, and a formula gets only its number. */
export function* dates(table: FullReading): Doubts {
  const { view, rows, statement } = table;
  for (const [i, columns] of table.quantities.entries()) {
    const others = statement.quantities[i].high.coefficients.filter((x) => x && !isDate(x));
    if (others.length === 0 || others.some((x) => Math.abs(x) > LARGEST_BESIDE_A_DATE)) continue;
    for (const field of fieldsOf(columns)) {
      const row = rows.variables.find((each) => isDate(view.cell(each, field.column)));
      if (row === undefined) continue;
      const cause = `is ${view.label(row, field.column)}, which may be a date that Excel made of 3-5 or 1/2.`;
      yield aboutCell(table, cellOf(field, row), cause, "If so, retype it as 3..5 or 0.5.");
    }
  }
}

/** Accounts often show costs below 0, and subtracting those adds them. */
export function* negativeCosts({ view, quantities, statement }: FullReading): Doubts {
  const { objective } = statement;
  if (objective.form === "ends") return;
  for (const [i, { name, low: at }] of quantities.entries()) {
    if (kindOf(name) !== "cost" || factorOf(objective.expression.numerator, name) >= 0) continue;
    const values = statement.quantities[i].high.coefficients;
    if (!values.every((value) => value <= 0) || !values.some(Boolean)) continue;
    const problem = `${view.subject(at)} is below 0 throughout, so subtracting it adds to the result.`;
    yield { problem, advice: "Type costs as amounts above 0, or add them in the objective.", at };
  }
}

/** A variable that earns and has no cost at all beats every other in a ratio. */
export function* emptyCosts(table: FullReading): Doubts {
  const { goal, objective, quantities } = table.statement;
  if (goal !== "max" || objective.form === "ends") return;
  const { numerator, denominator } = objective.expression;
  const [below, more] = denominator?.terms ?? [];
  const above = quantities.find(({ name }) => name === numerator.terms[0]?.quantity);
  if (!above || !below || more || kindOf(below.quantity) !== "cost") return;
  const fields = fieldsOf(table.quantities.find(({ name }) => name === below.quantity)!);
  const [at, second] = table.rows.variables
    .filter((_, j) => above.high.coefficients[j] > 0)
    .map((row) => fields.map((field) => cellOf(field, row)))
    .filter((cells) => cells.every((cell) => blankAt(table, cell) === "empty"));
  // Where many are empty, that is how the table writes 0.
  if (!at || second) return;
  const problem = `${cellName(table, at[0])} is empty, so it earns at no cost.`;
  yield {
    problem,
    advice: "Type its cost, or 0 if it has none.",
    at,
    fixes: [confirmZero(table, at)],
  };
}
