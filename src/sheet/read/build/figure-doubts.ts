// Stage 11: figures and remarks that are read as typed, but are seldom typed on purpose.
import type { Statement, StatedQuantity } from "../../terms/statement";
import type { QuantityColumns } from "../layout/pair-ends";
import { columnsOf, subjectOf } from "../layout/quantities";
import { isMarkedAsNote, kindOf } from "../parse/labels";
import { shorten, wordsOf } from "../parse/text";
import type { Structure } from "../structure";
import { TYPES } from "../vocabulary/words";
import { leaveOut } from "../layout/fixes";
import { cellName } from "./cell-values";

/** The numbers that Excel keeps for the dates from 2020 to 2039. */
const DATES = { first: 43_831, last: 51_135 };
/** A day or a month, which is all that Excel takes for a date, is no more than 31. */
const LARGEST_BESIDE_A_DATE = 100;
const RULE = /[<>≤≥]=? ?\P{L}?\d/u;
/** Shorter words for a type, such as "bin" and "whole", have other meanings. */
const SHORTEST_TYPE_WORD = 6;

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

/** "Coats <= 20" or "all integer" in a remark restricts nothing. */
function checkRemarks({ view, header, rows, doubts, type }: Structure): void {
  const asksForWhole = (word: string): boolean =>
    !type &&
    word.length >= SHORTEST_TYPE_WORD &&
    (TYPES.get(word) ?? "continuous") !== "continuous";
  for (const row of rows.notes) {
    const label = view.label(row, header.names);
    if (isMarkedAsNote(label) || !(RULE.test(label) || wordsOf(label).some(asksForWhole))) continue;
    doubts.hint({
      problem: `"${shorten(label)}"${view.at(row, header.names)} is passed over as a remark, so it restricts nothing.`,
      advice: `Put bounds in a ${view.columnWord} called Min or Max, and whole numbers in one called Type.`,
      areas: [view.area(row, header.names)],
      fixes: [leaveOut(view, { label, row, column: header.names })],
    });
  }
}

export function checkFigures(table: Structure, statement: Statement): void {
  table.quantities.forEach((columns, i) => {
    checkDates(table, columns, statement.quantities[i]);
    checkCostSigns(table, statement, columns, statement.quantities[i]);
  });
  checkRemarks(table);
}
