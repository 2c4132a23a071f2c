// ADD, SUB, MUL, DIV and COMPARE: the paper's section 2, row by row.
import {
  add,
  compare,
  divide,
  holdsZero,
  type Interval,
  multiply,
  subtract,
} from "../solver/model/interval";
import type { Cells, Grid } from "../grid/cells";
import { Failure } from "../grid/failure";
import { checkRangeSize, checkResultSize } from "../grid/size-limits";
import { plainCell } from "../table/read/parse/text";
import { asInterval, readCell, whyNoFigure } from "../table/read/parse/parse-cell";
import { analysis, type Analysis } from "./analysis";

type ArithmeticName = "add" | "sub" | "mul" | "div" | "compare";

const OPERATIONS = { add, sub: subtract, mul: multiply, div: divide };
const SHAPES =
  "Use two columns, low and high, or one column of numbers or intervals such as [3, 5].";

function readRow(cells: Grid[number], width: number, subject: string): Interval {
  const ends = Array.from({ length: width }, (_, column) => {
    const reading = readCell(cells[column]) ?? 0;
    const interval = width === 1 || typeof reading === "number" ? asInterval(reading) : null;
    if (interval) return interval;
    const [cause, fix] = whyNoFigure(plainCell(cells[column]), reading);
    const part = width === 1 ? "value" : ["low end", "high end"][column];
    throw new Failure(
      "input",
      `The ${part} ${subject} ${cause}`,
      typeof reading === "object" && ["word", "interval"].includes(reading.kind) ? SHAPES : fix,
    );
  });
  const [{ low }, { high }] = [ends[0], ends[width - 1]];
  if (low <= high) return { low, high };
  throw new Failure(
    "input",
    `The low end ${subject} is above its high end: ${low} against ${high}.`,
    "Put the low end first. An empty cell counts as 0.",
  );
}

/** From code, an operand may be a bare number or text. */
function asRange(operand: Grid, ordinal: string): [range: Grid, width: number] {
  if (operand === null || operand === undefined) {
    throw new Failure("input", `The ${ordinal} operand is missing.`, SHAPES);
  }
  const range = Array.isArray(operand) ? operand : [[plainCell(operand)]];
  const width = checkRangeSize(range);
  if (width === 1 || width === 2) return [range, width];
  throw new Failure(
    "input",
    `The ${ordinal} operand has ${width} columns, not one or two.`,
    SHAPES,
  );
}

function checkRowCounts(a: number, b: number, columnsOut: number): void {
  if (a !== b && a !== 1 && b !== 1) {
    throw new Failure(
      "input",
      `The first operand has ${a} rows and the second has ${b}.`,
      "Give both the same number of rows, or one of them a single row.",
    );
  }
  checkResultSize(Math.max(a, b), columnsOut, "Select fewer rows, not whole columns.");
}

export function arithmeticCells(name: ArithmeticName, a: Grid, b: Grid): Cells {
  const ordinals = ["first", "second"];
  const ranges = [a, b].map((operand, i) => asRange(operand, ordinals[i]));
  checkRowCounts(ranges[0][0].length, ranges[1][0].length, name === "compare" ? 1 : 2);
  const [left, right] = ranges.map(([range, width], i) =>
    range.map((cells, row) => {
      const place = range.length > 1 ? `in row ${row + 1} of` : "of";
      return readRow(cells, width, `${place} the ${ordinals[i]} operand`);
    }),
  );
  const rows = Math.max(left.length, right.length);
  return Array.from({ length: rows }, (_, row) => {
    const [x, y] = [left[row] ?? left[0], right[row] ?? right[0]];
    const where = rows > 1 ? ` in row ${row + 1}` : "";
    if (name === "compare") return [compare(x, y)];
    if (name === "div" && holdsZero(y)) {
      throw new Failure(
        "denominator-zero",
        `The divisor${where} is [${y.low}, ${y.high}], which holds 0.`,
        "Divide by an interval that lies wholly above or wholly below 0.",
      );
    }
    const { low, high } = OPERATIONS[name](x, y);
    if (Number.isFinite(low) && Number.isFinite(high)) return [low + 0, high + 0];
    throw new Failure(
      "numerical",
      `The result${where} is too large for a cell.`,
      "Use larger units.",
    );
  });
}

const operation = (name: ArithmeticName): Analysis<readonly ["a", "b"], Cells> =>
  analysis({
    parameters: ["a", "b"],
    run: ({ a, b }) => arithmeticCells(name, a, b),
    toCells: (cells) => cells,
  });

export const ARITHMETIC = {
  add: operation("add"),
  sub: operation("sub"),
  mul: operation("mul"),
  div: operation("div"),
  compare: operation("compare"),
};
