// Stage 11: figures that are read as typed, but are seldom typed on purpose.
import type { Statement, StatedQuantity } from "../../../statement/statement";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { kindOf } from "../parse/labels";
import type { Structure } from "../structure";
import type { Blanks } from "./blanks";
import { cellName } from "./cell-values";

/** The numbers that Excel keeps for the dates from 2020 to 2039. */
const DATES = { first: 43_831, last: 51_135 };
/** A day or a month, which is all that Excel takes for a date, is no more than 31. */
const LARGEST_BESIDE_A_DATE = 100;

/** Excel turns a typed 3-5 or 1/2 into a date, and a formula gets only its number. */
function checkDates(table: Structure, columns: QuantityColumns, { high }: StatedQuantity): void {
  const { view, rows, doubts } = table;
  const isDate = (value: unknown): boolean =>
    Number.isInteger(value) &&
    Number(value) >= DATES.first &&
    Number(value) <= DATES.last &&
    Number(value) % 100 !== 0;
  const others = high.coefficients.filter((value) => !isDate(value) && value !== 0);
  if (others.length === 0 || others.some((value) => Math.abs(value) > LARGEST_BESIDE_A_DATE))
    return;
  for (const field of columnsOf(columns)) {
    const row = rows.variables.find((each) => isDate(view.cell(each, field.column)));
    if (row === undefined) continue;
    doubts.hint({
      problem: `${cellName(table, row, field)} is ${view.label(row, field.column)}, which may be a date that Excel made of 3-5 or 1/2.`,
      advice: "If so, retype it as 3..5 or 0.5.",
      areas: [view.area(row, field.column)],
      fixes: [],
    });
  }
}

/** Accounts often show costs below 0, and subtracting those adds them. */
function checkCostSigns(
  table: Structure,
  { objective }: Statement,
  columns: QuantityColumns,
  { name, high }: StatedQuantity,
): void {
  if (objective.form === "ends" || kindOf(name) !== "cost") return;
  const isSubtracted = objective.expression.numerator.terms.some(
    ({ quantity, factor }) => quantity === name && factor < 0,
  );
  if (
    !isSubtracted ||
    !high.coefficients.every((value) => value <= 0) ||
    !high.coefficients.some(Boolean)
  )
    return;
  table.doubts.hint({
    problem: `${subjectOf(table.view, columns.low)} is below 0 throughout, so subtracting it adds to the result.`,
    advice: "Type costs as amounts above 0, or add them in the objective.",
    areas: [table.view.area(columns.low.row, columns.low.column)],
    fixes: [],
  });
}

/** A variable that earns and has no cost at all beats every other in a ratio. */
function checkEmptyCosts(
  table: Structure,
  blanks: Blanks,
  { goal, objective, quantities }: Statement,
): void {
  const { view, rows, doubts } = table;
  if (goal !== "max" || objective.form === "ends") return;
  const { numerator, denominator } = objective.expression;
  const [below, more] = denominator?.terms ?? [];
  if (!below || more || kindOf(below.quantity) !== "cost") return;
  const fields = columnsOf(table.quantities.find(({ name }) => name === below.quantity)!);
  const above = quantities.find(({ name }) => name === numerator.terms[0]?.quantity);
  const empty = rows.variables.filter(
    (row, j) =>
      above &&
      above.high.coefficients[j] > 0 &&
      fields.every(({ column }) => blanks.stateOf(row, column) === "empty"),
  );
  // Where many are empty, that is how the table writes 0.
  if (empty.length !== 1) return;
  const cells = fields.map(({ column }) => [empty[0], column] as const);
  doubts.hint({
    problem: `${cellName(table, empty[0], fields[0])} is empty, so it earns at no cost.`,
    advice: "Type its cost, or 0 if it has none.",
    areas: cells.map((cell) => view.area(...cell)),
    fixes: [blanks.confirmZero(cells)],
  });
}

export function checkFigures(table: Structure, blanks: Blanks, statement: Statement): void {
  table.quantities.forEach((columns, i) => {
    checkDates(table, columns, statement.quantities[i]);
    checkCostSigns(table, statement, columns, statement.quantities[i]);
  });
  checkEmptyCosts(table, blanks, statement);
}
