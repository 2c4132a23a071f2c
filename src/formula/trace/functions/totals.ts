// The functions that are linear in the cells that they add up.
import { findCalls } from "../../calls";
import { literal, type Live, ONE, ZERO } from "../live";
import { cellAddress, plainText } from "../live-text";
import type { Operands } from "../operands";
import { divide, hasError, multiply, numeric, power, sum } from "../operators";
import {
  callText,
  derived,
  errorOf,
  Fault,
  isScalar,
  type Matrix,
  matrixOf,
  type Scalar,
  type Value,
} from "../values";
import {
  asAddend,
  asCall,
  type Builtin,
  type Builtins,
  constant,
  countedIn,
  isBlank,
  setting,
} from "./builtin";

const MOST_CAUTIONS = 3;

type Total = (args: readonly Value[], on: Operands) => Scalar;

/** A total of constants stays one call, and a total of the same ranges is one form. */
function total(add: Total, takesArrays = false): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const isPlain = args.every((value) => value.kind === "reference" && !value.choice);
    if (!isPlain) return add(args, on);
    const key = callText(
      name,
      args.map((value) => on.textOf(value)),
    )!;
    let result = on.trace.totals.get(key);
    if (!result) {
      result = add(args, on);
      const isConstant = !args.some((value) => on.varies(value));
      if (isConstant && result.kind === "live") result = asCall(name, args, on, result.value);
      on.trace.totals.set(key, result);
    }
    return result;
  };
  return { least: 1, takesArrays, run };
}

/** 1 for each cell that holds a number, which a changing cell always will. */
function count(cells: readonly Scalar[]): Scalar {
  const one = (cell: Scalar): Live =>
    cell.kind === "live" ? derived("COUNT", [cell], Number(typeof cell.value === "number")) : ONE;
  return sum(cells.map(one));
}

/** A figure that was pasted as text, or a slip. A dash is meant as 0. */
function noteText(cell: Scalar, { trace }: Operands): void {
  if (cell.kind !== "live" || cell.op !== "cell" || trace.cautions.size >= MOST_CAUTIONS) return;
  if (typeof cell.value !== "string" || !/[\p{L}\p{N}]/u.test(cell.value)) return;
  trace.cautions.add(
    `${cellAddress(cell.cell)} holds the text ${plainText(cell.value)}, which SUMPRODUCT counts as 0.`,
  );
}

function sumProduct(args: readonly Value[], on: Operands): Scalar {
  const [first, ...others] = args.map((value) => on.matrix(value));
  if (others.some(({ rows, columns }) => rows !== first.rows || columns !== first.columns)) {
    return errorOf("#VALUE!");
  }
  const productAt = (cell: Scalar, at: number): Scalar => {
    const factors = [cell, ...others.map(({ cells }) => cells[at])];
    if (factors.some(({ kind }) => kind !== "live")) factors.forEach((each) => noteText(each, on));
    // The empty rows of whole columns would only lengthen the formulas.
    return factors.every(isBlank) ? ZERO : factors.map(asAddend).reduce((a, b) => multiply(a, b));
  };
  return sum(first.cells.map(productAt));
}

/** Empty cells are passed over, so filling one would move every later period. */
function filled(args: readonly Value[], on: Operands): Scalar[] {
  const cells = countedIn(args, on);
  for (const cell of cells) {
    if (isBlank(cell)) on.trace.assume(callText("ISBLANK", [on.textOf(cell)]));
  }
  return cells.filter((cell) => !isBlank(cell));
}

function discounted(
  rate: Value,
  on: Operands,
  flows: readonly Scalar[],
  years: (i: number) => Scalar,
): Scalar {
  const growth = sum([ONE, constant(on.scalar(rate), "a rate")]);
  return sum(flows.map((flow, i) => divide(flow, power(growth, years(i)))));
}

/**
 * PV, FV and PMT each solve  pv·g + pmt·a + fv = 0  for one amount, where g = (1 + rate)^periods
 * and a = (1 + rate·type)(g − 1)/rate. So each is linear in the other two.
 */
function annuity(unknown: number): Builtin {
  const [first, second] = [
    [1, 2],
    [0, 2],
    [1, 0],
  ][unknown];
  const run: Builtin["run"] = (args, on, name) => {
    const [rate, periods, type] = [0, 1, 4].map((i) => setting(args[i], on, name) ?? ZERO);
    const growth = (1 + rate.value) ** periods.value;
    const due = 1 + rate.value * Number(type.value !== 0);
    const weights = [
      growth,
      rate.value === 0 ? periods.value : (due * (growth - 1)) / rate.value,
      1,
    ];
    if (weights[unknown] === 0) return errorOf("#NUM!");
    const part = (at: number, amount: Value | undefined, unit: Live[]): Scalar => {
      const each = derived(name, [rate, periods, ...unit, type], -weights[at] / weights[unknown]);
      return amount ? multiply(each, on.scalar(amount)) : ZERO;
    };
    return sum([part(first, args[2], [ONE, ZERO]), part(second, args[3], [ZERO, ONE])]);
  };
  return { least: 3, run };
}

const add: Total = (args, on) =>
  sum(args.flatMap((value) => (isScalar(value) ? value : on.list(value).map(asAddend))));

const average: Total = (args, on) => {
  const cells = countedIn(args, on);
  return divide(sum(cells), count(cells));
};

/** COUNTA. A changing cell counts even while it is empty, since a plan fills it. */
const countFilled: Total = (args, on) =>
  sum(
    args
      .flatMap((value) => on.list(value))
      .map((cell) =>
        cell.kind === "live" ? derived("COUNTA", [cell], Number(!isBlank(cell))) : ONE,
      ),
  );

/** The cells of a range but for those that are subtotals themselves. */
function withoutSubtotals(value: Value, isAverage: boolean, on: Operands): Matrix {
  const { sheet, row, column } = on.fixedArea(value);
  const { rows, columns, cells } = on.matrix(value);
  const isSubtotal = (i: number, j: number): boolean =>
    findCalls(on.trace.formulaAt({ sheet, row: row + i, column: column + j }) ?? "").some(
      ({ name }) => name === "SUBTOTAL",
    );
  return matrixOf(rows, columns, (i, j) => {
    const cell = cells[i * columns + j];
    return isSubtotal(i, j) || (isAverage && isBlank(cell)) ? literal("") : cell;
  });
}

const subtotal: Builtin["run"] = ([kind, ...args], on, name) => {
  const code = setting(kind, on, name) ?? ZERO;
  on.pin(code);
  const run = { 1: average, 9: add }[code.value % 100];
  const ranges = args.map((value) => withoutSubtotals(value, run === average, on));
  if (!run) {
    throw ranges.some((range) => on.varies(range))
      ? new Fault("not linear", `takes SUBTOTAL ${code.value} of changing cells`)
      : new Fault("not followed", `uses SUBTOTAL ${code.value}`);
  }
  if (args.some((value) => on.trace.book.hasHiddenRows(on.trace.clip(on.fixedArea(value))))) {
    throw new Fault("hidden rows", "takes SUBTOTAL of them");
  }
  return run(ranges, on);
};

export const TOTALS: Builtins = {
  SUM: total(add),
  SUMPRODUCT: total(sumProduct, true),
  AVERAGE: total(average),
  COUNT: total((args, on) => count(countedIn(args, on))),
  COUNTA: total(countFilled),
  PRODUCT: total((args, on) => {
    const cells = filled(args, on);
    return cells.length === 0 ? ZERO : cells.reduce(multiply, ONE);
  }),
  SUBTOTAL: { least: 2, run: subtotal },
  NPV: {
    least: 2,
    run: ([rate, ...flows], on) => discounted(rate, on, filled(flows, on), (i) => literal(i + 1)),
  },
  XNPV: {
    least: 3,
    run([rate, flows, dates], on, name) {
      const days = on.list(dates).map((date) => {
        const day = constant(numeric(date), name);
        return hasError(day) ? day : derived("INT", [day], Math.floor(Number(day.value)));
      });
      const amounts = on.list(flows);
      if (days.length !== amounts.length) return errorOf("#NUM!");
      const since = (i: number): Scalar => sum([days[i], multiply(literal(-1), days[0])]);
      return discounted(rate, on, amounts, (i) => divide(since(i), literal(365)));
    },
  },
  PV: annuity(0),
  PMT: annuity(1),
  FV: annuity(2),
  MMULT: {
    least: 2,
    takesArrays: true,
    run(args, on, name) {
      const [a, b] = args.map((value) => on.matrix(value));
      const error = [a, b].flatMap(({ cells }) => cells).find(hasError);
      if (error || a.columns !== b.rows) return error ?? errorOf("#VALUE!");
      on.trace.spend(a.rows * a.columns * b.columns);
      const at = (i: number, j: number): Scalar =>
        sum(
          Array.from({ length: a.columns }, (_, k) =>
            multiply(a.cells[i * a.columns + k], b.cells[k * b.columns + j]),
          ),
        );
      return matrixOf(a.rows, b.columns, at, callText(name, [a.text, b.text]));
    },
  },
  TRANSPOSE: {
    least: 1,
    run([value], on, name) {
      const { rows, columns, cells, text } = on.matrix(value);
      return matrixOf(columns, rows, (i, j) => cells[j * columns + i], callText(name, [text]));
    },
  },
};
