// The functions that come to cells by their place: INDEX, OFFSET, INDIRECT and the like.
import { columnLetters, quoteSheet, SHEET_COLUMNS, SHEET_ROWS } from "../../../grid/address";
import { bottomOf, rightOf, within } from "../../../grid/areas";
import type { Area } from "../../../grid/cells";
import { locate, sheetScope } from "../../locate";
import { quoteText } from "../../syntax";
import { literal, type Live, written, ZERO } from "../live";
import { operandText } from "../live-text";
import { type Operands, referenceTo } from "../operands";
import { hasError, textIn } from "../operators";
import { callText, errorOf, Fault, matrixOf, orErrorArgument, type Value } from "../values";
import { asCall, type Builtin, type Builtins, constant, setting } from "./builtin";

export function spillAt(anchor: Value, on: Operands): Value {
  const area = on.trace.book.spillOf(on.fixedArea(anchor));
  return area ? referenceTo(area) : errorOf("#REF!");
}

export function shapeOf(value: Value, on: Operands): Pick<Area, "rows" | "columns"> {
  return value.kind === "reference" ? value.areas[0] : on.matrix(value);
}

/** A part of a range or matrix. `by` are the constants that chose it, and `text` is the call. */
export function partOf(
  whole: Value,
  part: Area,
  by: readonly Live[],
  text: string | null,
  on: Operands,
): Value {
  const { rows, columns } = shapeOf(whole, on);
  if (part.row < 0 || part.column < 0 || bottomOf(part) > rows || rightOf(part) > columns) {
    return written(text, { code: "#REF!" });
  }
  if (whole.kind === "reference" && whole.areas.length === 1) {
    const [area] = whole.areas;
    const among = whole.choice?.among ?? [area];
    const all = [...(whole.choice?.by ?? []), ...by];
    const isSettled = all.every(({ op }) => op === "literal");
    const choice = isSettled ? null : { text, by: all, among };
    return { kind: "reference", areas: [within(area, part)], choice };
  }
  const { cells } = on.matrix(whole);
  const at = (i: number, j: number): (typeof cells)[0] =>
    cells[(part.row + i) * columns + part.column + j];
  const first = at(0, 0);
  if (text && part.rows * part.columns === 1 && first.kind === "live" && !on.varies(whole)) {
    return written(text, first.value);
  }
  by.forEach((live) => on.pin(live));
  return matrixOf(part.rows, part.columns, at);
}

/** Runs a function once for each cell of those arguments that may hold several. */
export function forEach(places: readonly number[], builtin: Builtin): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const given = places.filter((i) => i < args.length);
    const values = given.map((i) => args[i]);
    const once = (scalars: readonly Value[]): Value => {
      const own = args.map((value, i) => scalars[given.indexOf(i)] ?? value);
      return (
        own.find((value) => value.kind === "live" && hasError(value)) ??
        orErrorArgument(() => builtin.run(own, on, name))
      );
    };
    if (!values.some((value) => on.isPerCell(value)))
      return once(values.map((value) => on.scalar(value)));
    return on.map(values, (scalars) => {
      const result = once(scalars);
      if (!on.isSingle(result))
        throw new Fault("not followed", `makes ${name} give several ranges`);
      return on.scalar(result);
    });
  };
  return { ...builtin, run };
}

export function textOfCall(name: string, args: readonly Value[], on: Operands): string | null {
  return callText(
    name,
    args.map((value) => on.textOf(value)),
  );
}

const index: Builtin["run"] = (args, on, name) => {
  const { rows, columns } = shapeOf(args[0], on);
  const by = [1, 2].map((i) => setting(args[i], on, name) ?? ZERO);
  const isAlongRow = args.length === 2 && rows === 1;
  const [i, j] = (isAlongRow ? [ZERO, by[0]] : by).map(({ value }) => Math.trunc(value));
  const part = {
    ...(i === 0 ? { row: 0, rows } : { row: i - 1, rows: 1 }),
    ...(j === 0 ? { column: 0, columns } : { column: j - 1, columns: 1 }),
  };
  return partOf(args[0], part, by, textOfCall(name, args, on), on);
};

const offset: Builtin["run"] = (args, on, name) => {
  const from = on.fixedArea(args[0]);
  const defaults = [0, 0, from.rows, from.columns];
  const by = defaults.map((value, i) => setting(args[i + 1], on, name) ?? literal(value));
  const [down, across, height, width] = by.map(({ value }) => Math.trunc(value));
  // A negative height or width reaches back.
  const area = within(from, {
    row: down + Math.min(0, height + 1),
    column: across + Math.min(0, width + 1),
    rows: Math.abs(height),
    columns: Math.abs(width),
  });
  const text = textOfCall(name, args, on);
  const isOnSheet =
    area.row >= 0 &&
    area.column >= 0 &&
    bottomOf(area) <= SHEET_ROWS &&
    rightOf(area) <= SHEET_COLUMNS;
  if (!isOnSheet || height * width === 0) return written(text, { code: "#REF!" });
  if (by.every(({ op }) => op === "literal")) return referenceTo(area);
  return { kind: "reference", areas: [area], choice: { text, by, among: [] } };
};

const indirect: Builtin["run"] = (args, on, name) => {
  const given = constant(on.scalar(args[0]), name);
  if (hasError(given)) return given;
  if (setting(args[1], on, name)?.value === 0)
    throw new Fault("not followed", "uses INDIRECT with R1C1");
  const typed = textIn(given.value as string);
  const source = locate(on.trace.book, typed, sheetScope(on.place.sheet));
  if (source?.kind !== "range")
    throw new Fault("not followed", `gives INDIRECT ${quoteText(typed)}`);
  if (given.op === "literal") return referenceTo(source.area);
  // The table is on another sheet, from where a bare address would mean other cells.
  const prefix = typed.includes("!") ? "" : `${quoteText(`${quoteSheet(source.area.sheet)}!`)}&`;
  const own = operandText(given);
  const text = own && `INDIRECT(${prefix}${own})`;
  return { kind: "reference", areas: [source.area], choice: { text, by: [given], among: [] } };
};

const address: Builtin["run"] = (args, on, name) => {
  if (args.length > 2) throw new Fault("not followed", "gives ADDRESS more than a row and column");
  const [row, column] = args.map((value) => Math.trunc(setting(value, on, name)?.value ?? 0));
  const isOnSheet = row >= 1 && row <= SHEET_ROWS && column >= 1 && column <= SHEET_COLUMNS;
  const text = isOnSheet ? `$${columnLetters(column - 1)}$${row}` : { code: "#VALUE!" };
  return asCall(name, args, on, text);
};

function size(side: "rows" | "columns"): Builtin {
  const run: Builtin["run"] = (args, on, name) => {
    const [value] = args;
    const count = shapeOf(value, on)[side];
    return value.kind === "reference" && value.choice
      ? asCall(name, args, on, count)
      : literal(count);
  };
  return { least: 1, takesArrays: true, run };
}

function position(side: "row" | "column"): Builtin {
  const run: Builtin["run"] = ([value], on, name) => {
    if (!value) return literal(on.place[side] + 1);
    const area = on.fixedArea(value);
    if (!on.isArray) return literal(area[side] + 1);
    const { rows, columns } = on.trace.clip(area);
    const [height, width] = side === "row" ? [rows, 1] : [1, columns];
    const text = textOfCall(name, [referenceTo(area)], on);
    return matrixOf(height, width, (i, j) => literal(area[side] + i + j + 1), text);
  };
  return { least: 0, run };
}

export const RANGES: Builtins = {
  INDEX: { ...forEach([1, 2], { least: 2, run: index }), takesArrays: true },
  OFFSET: forEach([1, 2, 3, 4], { least: 3, run: offset }),
  INDIRECT: forEach([0], { least: 1, run: indirect }),
  ADDRESS: forEach([0, 1], { least: 2, run: address }),
  ROWS: size("rows"),
  COLUMNS: size("columns"),
  ROW: position("row"),
  COLUMN: position("column"),
  ANCHORARRAY: { least: 1, run: ([anchor], on) => spillAt(anchor, on) },
  SINGLE: { least: 1, takesArrays: true, run: ([value], on) => on.scalar(value) },
};
