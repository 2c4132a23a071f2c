// Figures that are read as typed, but are seldom typed on purpose.
import type { Fix } from "../../grid/fix";
import { formatNumber } from "../../grid/format";
import { factorOf } from "../../statement/sums";
import { type Doubts, edit, setCell } from "../findings";
import type { FullReading } from "../read/full-reading";
import type { Field } from "../read/layout/header";
import { isKind } from "../read/layout/oriented-grid";
import { fieldsOf } from "../read/layout/quantities";
import { intervalInDate, LARGEST_BESIDE_A_DATE } from "../read/parse/dates";
import { hasWord, isMoney, isSymbol, kindOf } from "../read/parse/labels";
import { asInterval } from "../read/parse/parse-cell";
import { listOf, shorten } from "../read/parse/text";
import { timeUnitIn } from "../read/parse/units";
import { estimated, type Structure } from "../read/structure";
import { blankAt, confirmZero } from "../read/values/blanks";
import { aboutCell, aboutDates, cellOf, rowName } from "../read/values/cell-values";
import { likelyAt, readEnds, SAME_AT_BOTH } from "../read/values/estimates";
import { setUpsOf } from "../read/values/rules";
import { spreadAt } from "../read/values/spreads";
import { DURATIONS, HOURS, MINUTES } from "../vocabulary/words";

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
        const isFixedGain =
          i >= rows.valued.length - rows.fixed.length && value > 0 && kindOf(name) !== "cost";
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

/** For each column, the numbers that may be dates: among small figures, or all within one year. */
export function datedCells(table: Structure): Field[][] {
  const { view, rows } = table;
  const fields = [estimated(table).flatMap(fieldsOf), table.columns.byRole.max ?? []]
    .flat()
    .filter(({ label }) => !isSymbol(label));
  return fields.flatMap((field) => {
    const isDate = (row: number): boolean => {
      const cell = view.cell(row, field.column);
      return (
        typeof cell === "number" &&
        cell > 40_000 &&
        cell % 100 !== 0 &&
        intervalInDate(cell) !== null
      );
    };
    const dated = rows.valued.filter(isDate);
    if (dated.length === 0) return [];
    const sizeAt = (row: number): number =>
      Math.abs(asInterval(view.read(row, field.column))?.high ?? 0);
    const [days, others] = [dated, rows.variables.filter((row) => !isDate(row))].map((each) =>
      each.map(sizeAt),
    );
    const isAmongSmall = others.some(Boolean) && Math.max(...others) <= LARGEST_BESIDE_A_DATE;
    const isOneYear =
      !others.some(Boolean) && dated.length > 1 && Math.max(...days) - Math.min(...days) < 366;
    // A fixed cost is far above the others by its nature, so it takes intervals beside it.
    const hasIntervals = rows.variables.some((row) =>
      isKind(view.read(row, field.column), "interval"),
    );
    if (!(isAmongSmall || isOneYear) || !(rows.variables.includes(dated[0]) || hasIntervals))
      return [];
    return [dated.map((row) => cellOf(field, row))];
  });
}

export const dates = (table: Structure): Doubts =>
  datedCells(table).map((cells) => aboutDates(table, cells));

/** Excel keeps a typed 1:30 as 0.0625, its share of a day. */
export function* timesOfDay(table: Structure): Doubts {
  const { view, rows, limits } = table;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-7;
  for (const field of estimated(table).flatMap(fieldsOf)) {
    if (isSymbol(field.label) || isMoney(field.label)) continue;
    const isTime = [HOURS, MINUTES, DURATIONS].some((words) => hasWord(field.label, words));
    const valueAt = (row: number): number => {
      const cell = view.cell(row, field.column);
      return typeof cell === "number" ? cell : 0;
    };
    // Under a header that names no time, only whole five minutes below six hours are telling.
    const [steps, digits, most] = isTime ? [1440, 100, 1] : [288, 1000, 0.25];
    const isOnClock = (row: number): boolean =>
      valueAt(row) > 0 && valueAt(row) < most && isWhole(valueAt(row) * steps);
    const isOdd = (row: number): boolean =>
      !isWhole(valueAt(row) * digits) && isWhole(valueAt(row) * 1440);
    const first = rows.valued.find((row) => isOnClock(row) && isOdd(row));
    // A limit that was typed the same way is in days too.
    if (first === undefined || limits.rows.some(isOdd)) continue;
    const minutes = Math.round(valueAt(first) * 1440);
    const clock = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
    // As text, so that the cell's format for times does not show it wrongly.
    const [unit, perDay] = timeUnitIn(field.label) === "min" ? ["min", 1440] : ["h", 24];
    const retype = (label: string, text: (value: number) => string): Fix => ({
      label,
      edits: rows.valued
        .filter(isOnClock)
        .map((row) => edit(cellOf(field, row), text(valueAt(row)))),
    });
    const inUnit = (value: number): string => `${Number((value * perDay).toPrecision(12))} ${unit}`;
    const cause = `is ${formatNumber(valueAt(first))}, which may be what Excel made of the time ${clock}.`;
    const advice = `If so, retype it as ${inUnit(valueAt(first))}.`;
    const fixes = [
      retype(`It is ${clock}, and so on`, inUnit),
      retype("The figures are right", String),
    ];
    yield { ...aboutCell(table, cellOf(field, first), cause, advice), fixes };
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

/** An item with no cost at all beats every other. */
export function* emptyCosts(table: Structure): Doubts {
  const { rows, view } = table;
  const costs = estimated(table).filter(({ name, isOnce }) => kindOf(name) === "cost" && !isOnce);
  const fields = costs.flatMap(({ low, high }) => (low === high ? [low] : [low, high]));
  if (
    fields.length === 0 ||
    table.formulas.length > 0 ||
    costs.every(({ low }) => low.content === "empty")
  )
    return;
  const setUps = setUpsOf(table)
    .filter(({ name }) => kindOf(name) === "cost")
    .flatMap(fieldsOf);
  const empty = rows.variables.filter(
    (row) =>
      fields.every((field) => blankAt(table, cellOf(field, row))) &&
      !setUps.some(({ column }) => view.read(row, column)),
  );
  const at = empty.flatMap((row) => fields.map((field) => cellOf(field, row)));
  const blank = at.length > 0 && blankAt(table, at[0]);
  // Where empty cells arrive as 0 and most costs are 0, that is what they are meant to be.
  if (!blank || (blank !== "empty" && 2 * empty.length > rows.variables.length)) return;
  const names = listOf(
    empty.map((row) => rowName(table, row)),
    "and",
    3,
  );
  const [it, costsIt] = empty.length > 1 ? ["they cost", "each cost"] : ["it costs", "its cost"];
  const problem = `${shorten(at[0].label)} for ${names}${view.at(at[0])} is ${blank}, so ${it} nothing.`;
  yield {
    problem,
    advice: `Type ${costsIt}, or 0 if there is none.`,
    at,
    fixes: [confirmZero(table, at)],
  };
}
