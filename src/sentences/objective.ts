/** The objective's name and figures as the user stated them, and the step to the paper's ratio. */
import type { Interval } from "../solver/model/interval";
import type { Solved } from "./description";
import type { Table } from "../table/table";
import { CELL_LOCALE, formatEnds, formatNumber, type NumberStyle } from "../grid/format";

const SHARE_NAME = /(^|[^\p{L}])(roi|margin)[\s(%)]*$/iu;
/** With a factor of 100, as in `100 * Profit / Revenue`, a ratio is in per cent as it stands. */
const TIMES_100 = /(^|[ (-])100 [^-+/]|\* 100($|[ )])/;

type Stated = Pick<Table, "statement">;

/** How the user's ratio becomes the one that the paper's case applies to. */
export interface Step {
  readonly name: string | null;
  /** "(Revenue − Cost) / Cost" */
  readonly stated: string;
  /** "Revenue / Cost" */
  readonly solved: string;
  readonly shift: number;
  /** "Revenue / Cost − 1" */
  readonly rewritten: string;
}

/** An expression's text with a true minus and times. */
export function typeset(text: string): string {
  return text
    .replaceAll(" - ", " − ")
    .replaceAll(" * ", " × ")
    .replace(/(^|[( ])-/g, "$1−");
}

/** What is optimised, as the subject of a sentence and in the labels of results. */
export function objectiveLabel({ statement: { objective } }: Stated): string {
  return objective.form === "ends" ? "The result" : (objective.name ?? objective.expression.text);
}

/** Whether the ratio is a share that people read as a percentage. */
export function isPercent({ statement: { objective } }: Stated): boolean {
  if (objective.form === "ends" || !SHARE_NAME.test(objective.name ?? "")) return false;
  const { text, denominator } = objective.expression;
  return denominator !== null && !TIMES_100.test(text);
}

export function ratioStyle(table: Stated): NumberStyle {
  return isPercent(table) ? "percent" : "decimal";
}

/** A value of the objective, or a score. */
export function formatRatio(table: Stated, value: number, locale: string, digits = 3): string {
  return formatNumber(value, locale, digits, ratioStyle(table));
}

export function formatRatioEnds(
  table: Stated,
  interval: Interval,
  locale: string,
): [low: string, high: string] {
  return formatEnds(interval, locale, undefined, ratioStyle(table));
}

/** "Revenue / Cost − 1", or "1 + (−Cost) / Revenue" */
export function withShift(text: string, shift: number, locale: string): string {
  const size = formatNumber(Math.abs(shift), locale);
  return shift === 0 ? text : shift < 0 ? `${text} − ${size}` : `${size} + ${text}`;
}

/** Null where the user's ratio is the paper's as it stands. */
export function stepOf(
  { table: { statement }, objective, shift }: Solved,
  locale = CELL_LOCALE,
): Step | null {
  if (shift === 0 || statement.objective.form === "ends" || objective.form === "ends") return null;
  const { name, expression } = statement.objective;
  const solved = `${objective.numerator.name} / ${objective.denominator?.name}`;
  const rewritten = withShift(solved, shift, locale);
  return { name, stated: typeset(expression.text), solved, shift, rewritten };
}

export function stepSentences(solved: Solved, locale: string): string[] {
  const step = stepOf(solved, locale);
  if (!step) return [];
  return [
    `Each quantity has one value at a time, so ${step.stated} is ${step.rewritten}.`,
    `The case is that of ${step.solved}.`,
  ];
}

/** The interval of the ratio that the case applies to. */
export function solvedRatio(solved: Solved): Interval {
  const { low, high } = solved.solution.ratio;
  return { low: low - solved.shift, high: high - solved.shift };
}
