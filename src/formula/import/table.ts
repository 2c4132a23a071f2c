// Lays an outline out as a table in the standard layout.
import type { Position } from "../../grid/cells";
import { SPREAD_HEADER } from "../../grid/sheet-content";
import { quoteText } from "../syntax";
import { type Form, original, type Summand } from "../trace/forms";
import { literal, type Live, scaled, written } from "../trace/live";
import { formulaText, isSameLive, numberText, operandText } from "../trace/live-text";
import type { Names, Outline } from "./outline";
import type { QuantitySum, QuantityRatio } from "./quantities";

export interface LiveCell extends Position {
  readonly live: Live;
  /** Whether it is a constraint's coefficient, of which there can be very many. */
  readonly isCoefficient: boolean;
}

export interface LiveTable {
  readonly grid: (number | string | null)[][];
  /** The cells that depend on the user's own. */
  readonly lives: readonly LiveCell[];
  /** Where each of the outline's columns stands. */
  readonly places: readonly number[];
}

/** Text, with the factors that follow the user's cells in it. */
type Phrase = (string | Live<number>)[];

function sumPhrase(
  summands: readonly Summand[],
  constant: number,
  nameOf: (form: Form) => string,
): Phrase {
  const sign = (value: number, i: number): string =>
    value < 0 ? (i > 0 ? " - " : "-") : i > 0 ? " + " : "";
  const terms = summands.flatMap(({ weight, form }, i): Phrase => {
    const size = scaled(weight.value < 0 ? -1 : 1, weight);
    const isOne = size.op === "literal" && size.value === 1;
    return [sign(weight.value, i), ...(isOne ? [] : [size, " * "]), nameOf(form)];
  });
  return constant === 0 && summands.length > 0
    ? terms
    : [...terms, sign(constant, summands.length), literal(Math.abs(constant))];
}

function ratioPhrase({ above, below }: QuantityRatio, nameOf: (form: Form) => string): Phrase {
  const bracketed = ({ summands, constant }: QuantitySum, isBelow: boolean): Phrase => {
    const phrase = sumPhrase(summands, constant, nameOf);
    const isSum = summands.length + Number(constant !== 0) > 1;
    return isSum || (isBelow && phrase.filter(Boolean).length > 1) ? ["(", ...phrase, ")"] : phrase;
  };
  if (!below) return sumPhrase(above.summands, above.constant, nameOf);
  const under = [" / ", ...bracketed(below, true)];
  // 100 * (Revenue - Cost), and not 100 * Revenue - 100 * Cost.
  const signs = above.summands.map(({ weight }) => (weight.value < 0 ? -1 : 1));
  const sizes = above.summands.map(({ weight }, i) => scaled(signs[i], weight));
  const isCommon =
    sizes.length > 1 && above.constant === 0 && sizes.every((size) => isSameLive(size, sizes[0]));
  if (!isCommon || isSameLive(sizes[0], literal(1))) return [...bracketed(above, false), ...under];
  const summands = above.summands.map(({ form }, i) => ({ form, weight: literal(signs[i]) }));
  return [sizes[0], " * ", ...bracketed({ summands, constant: 0 }, false), ...under];
}

function phraseCell(phrase: Phrase): Live<string> {
  const textOf = (piece: Phrase[number]): string =>
    typeof piece === "string" ? piece : numberText(piece.value);
  const value = phrase.map(textOf).join("");
  const isLive = (piece: Phrase[number]): piece is Live<number> =>
    typeof piece !== "string" && piece.op !== "literal";
  if (!phrase.some(isLive)) return literal(value);
  // A number becomes text with the decimal sign of whoever opens the workbook.
  const pieces = phrase.map((piece) =>
    isLive(piece) ? `SUBSTITUTE(${formulaText(piece)},",",".")` : quoteText(textOf(piece)),
  );
  return written(pieces.filter((piece) => piece !== '""').join("&"), value);
}

/** Some versions of Excel deliver an empty cell as 0, so a Max of 0 has a word of its own. */
function maxCell(max: Live<number>): Live {
  const [text, value] = [operandText(max), max.value === 0 ? "off" : max.value];
  return max.op === "literal"
    ? literal(value)
    : written(text && `IF(${text}=0,"off",${text})`, value);
}

export function layOut(
  outline: Outline,
  names: Names,
  spreadOf: (quantity: string) => number,
): LiveTable {
  const { variables, columns, objective } = outline;
  const hasTypes = variables.some(({ type }) => type !== "continuous");
  let next = 1;
  const places = columns.map((column) => {
    const place = next;
    next += column.kind === "quantity" && column.hasSpread ? 2 : 1;
    return place;
  });
  const bounds = hasTypes ? ["Min", "Max", "Type"] : ["Min", "Max"];
  const fixed = variables.length + 1;
  const grid = ["", ...names.variables, "Fixed", "Relation", "Limit"].map((label) =>
    new Array<number | string | null>(next + bounds.length).fill(null).fill(label, 0, 1),
  );
  const lives: LiveCell[] = [];
  const put = (row: number, column: number, live: Live, isCoefficient = false): void => {
    const { op, value } = live;
    // 13.600000000000003 is what adding 0.4 many times makes of 13.6.
    const isNoisy = op === "literal" && typeof value === "number" && !Number.isInteger(value);
    grid[row][column] = isNoisy ? Number(numberText(value)) : (value as number | string);
    if (op !== "literal") lives.push({ row, column, live, isCoefficient });
  };

  const quantities = new Map(
    columns.flatMap((column, i) =>
      column.kind === "quantity" ? [[original(column.form), names.columns[i]]] : [],
    ),
  );
  const nameOf = (form: Form): string => quantities.get(original(form))!;
  const goal = outline.goal === "max" ? "Maximize " : "Minimize ";
  const alone = !objective.below && quantities.size > 1 ? " alone" : "";
  const title = names.objective ? `${names.objective} = ` : "";
  put(0, 0, phraseCell([goal + title, ...ratioPhrase(objective, nameOf), alone]));

  columns.forEach((column, i) => {
    const at = places[i];
    if (column.limit) {
      grid[fixed + 1][at] = column.limit.relation;
      put(fixed + 2, at, column.limit.value);
    }
    if (column.kind === "ratio") return put(0, at, phraseCell(ratioPhrase(column.ratio, nameOf)));
    const { weights, constant } = column.terms;
    grid[0][at] = names.columns[i];
    // An empty column would be read as an expression.
    if (column.kind === "quantity" || weights.size === 0)
      for (let row = 1; row <= fixed; row++) grid[row][at] = 0;
    weights.forEach((weight, variable) =>
      put(variable + 1, at, weight, column.kind === "constraint"),
    );
    if (constant.op !== "literal" || constant.value !== 0) put(fixed, at, constant);
    if (column.kind !== "quantity" || !column.hasSpread) return;
    grid[0][at + 1] = SPREAD_HEADER;
    for (let row = 1; row <= fixed; row++) grid[row][at + 1] = spreadOf(names.columns[i]);
  });

  bounds.forEach((header, i) => (grid[0][next + i] = header));
  variables.forEach(({ min, max, type }, variable) => {
    put(variable + 1, next, min ?? literal("none"));
    put(variable + 1, next + 1, max ? maxCell(max) : literal("none"));
    if (hasTypes) grid[variable + 1][next + 2] = type;
  });
  return { grid, lives, places };
}
