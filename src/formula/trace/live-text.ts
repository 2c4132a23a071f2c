// Writes a live constant as a formula, with like terms gathered and runs of cells as SUM.
import { formatAddress } from "../../grid/address";
import { cellArea, cover } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import { quoteText } from "../syntax";
import {
  addNumbers,
  isError,
  LARGEST_RECIPE,
  type Live,
  LONGEST_FORMULA,
  type Plain,
} from "./live";

interface Term {
  readonly text: string;
  factor: number;
  readonly cell: SheetCell | null;
}

const SHORTEST_RUN = 4;
/** The digits that Excel keeps of a number in a formula. */
const DIGITS = 15;

export function cellAddress({ sheet, row, column }: SheetCell): string {
  return formatAddress({ sheet, row, column, rows: 1, columns: 1 });
}

export function numberText(value: number): string {
  return String(Number(value.toPrecision(DIGITS))).toUpperCase();
}

export function plainText(value: Plain): string {
  if (typeof value === "number") return numberText(value);
  if (typeof value === "string") return quoteText(value);
  if (value === null) return "";
  return isError(value) ? value.code : String(value).toUpperCase();
}

function productText(live: Live): string {
  const powers = new Map<string, number>();
  const gather = (part: Live, sign: number): void => {
    if (part.op === "*" || part.op === "/") {
      gather(part.a, sign);
      gather(part.b, part.op === "*" ? sign : -sign);
    } else if (part.op !== "literal" || part.value !== 1) {
      const text = operand(part);
      powers.set(text, (powers.get(text) ?? 0) + sign);
    }
  };
  gather(live, 1);
  const side = (sign: number): string[] =>
    [...powers].flatMap(([text, power]) =>
      sign * power > 1 ? `${text}^${sign * power}` : sign * power === 1 ? text : [],
    );
  return [side(1).join("*") || "1", ...side(-1)].join("/");
}

/** Joins the terms whose cells follow each other down a column or along a row. */
function withRuns(terms: readonly Term[], down: number, across: number): Term[] {
  const joined: Term[] = [];
  for (let first = 0, end = 1; first < terms.length; first = end++) {
    const { cell, factor } = terms[first];
    const follows = (next: Term | undefined, steps: number): boolean =>
      next?.factor === factor &&
      next.cell?.sheet === cell!.sheet &&
      next.cell.row === cell!.row + down * steps &&
      next.cell.column === cell!.column + across * steps;
    while (cell && follows(terms[end], end - first)) end++;
    if (end - first < SHORTEST_RUN) joined.push(...terms.slice(first, end));
    else {
      const area = cover(cellArea(cell!), cellArea(terms[end - 1].cell!));
      const text = `SUM(${formatAddress({ ...area, sheet: cell!.sheet })})`;
      joined.push({ text, factor, cell: null });
    }
  }
  return joined;
}

function shortened(terms: Term[]): Term[] {
  if (terms.length < SHORTEST_RUN) return terms;
  const sorted = (list: Term[], line: "row" | "column", step: "row" | "column"): Term[] =>
    list.sort(({ cell: a }, { cell: b }) =>
      a && b ? a[line] - b[line] || a[step] - b[step] : Number(!a) - Number(!b),
    );
  return withRuns(sorted(withRuns(sorted(terms, "column", "row"), 1, 0), "row", "column"), 0, 1);
}

function termText({ text, factor }: Term): string {
  const [sign, size] = [factor < 0 ? "-" : "+", Math.abs(factor)];
  if (text === "") return sign + numberText(size);
  if (size === 1) return sign + text;
  const [shown, inverse] = [numberText(size), numberText(1 / size)];
  const isDivision = inverse.length + 2 < shown.length;
  return isDivision ? `${sign}${text}/${inverse}` : `${sign}${shown}*${text}`;
}

function sumText(live: Live): string {
  const terms = new Map<string, Term>();
  const gather = (part: Live, by: number): void => {
    if (part.op === "scaled") return gather(part.of, by * part.factor);
    if (part.op === "+") return [part.a, part.b].forEach((each) => gather(each, by));
    const isNumber = part.op === "literal";
    const [text, factor] = isNumber
      ? ["", by * Number(part.value)]
      : [part.op === "infix" ? operand(part) : expression(part), by];
    const like = terms.get(text);
    if (like) like.factor = addNumbers(like.factor, factor);
    else terms.set(text, { text, factor, cell: part.op === "cell" ? part.cell : null });
  };
  gather(live, 1);
  const kept = shortened([...terms.values()].filter(({ factor }) => factor !== 0));
  kept.sort((a, b) => Math.sign(b.factor) - Math.sign(a.factor));
  // In a formula, -A1^2 is (-A1)^2.
  const text = kept.map(termText).join("");
  return /^-[^*/]*\^/.test(text) ? `0${text}` : text.replace(/^\+/, "") || "0";
}

const remembered = new WeakMap<Live, string>();

function expression(live: Live): string {
  if (live.op === "cell") return cellAddress(live.cell);
  if (live.op === "text" || live.op === "infix") return live.text;
  if (live.op === "literal" || live.op === "frozen") return plainText(live.value);
  let text = remembered.get(live);
  text ??= live.op === "*" || live.op === "/" ? productText(live) : sumText(live);
  remembered.set(live, text);
  return text;
}

function operand(live: Live): string {
  const text = expression(live);
  const isWhole = live.op === "cell" || live.op === "text" || live.op === "literal";
  return isWhole && !text.startsWith("-") ? text : `(${text})`;
}

/** Without an `=`. Null if it is frozen, or too long. */
export function formulaText(live: Live): string | null {
  const text = live.size > LARGEST_RECIPE ? null : expression(live);
  return text !== null && text.length <= LONGEST_FORMULA ? text : null;
}

/** In brackets where an operator beside it would need them. */
export function operandText(live: Live): string | null {
  return formulaText(live) === null ? null : operand(live);
}

/** Whether the two are equal whatever the user types. */
export function isSameLive(a: Live, b: Live): boolean {
  return (
    a === b || (a.value === b.value && formulaText(a) !== null && formulaText(a) === formulaText(b))
  );
}
