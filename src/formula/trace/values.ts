// What a part of a formula can stand for while it is traced.
import type { SheetArea, SheetCell } from "../../grid/cells";
import type { Form, Ratio } from "./forms";
import { type ErrorValue, literal, type Live, type Plain, written } from "./live";
import { formulaText } from "./live-text";

export type Scalar = Live | Form | Ratio;

export interface Matrix {
  readonly kind: "matrix";
  readonly rows: number;
  readonly columns: number;
  /** Row by row. */
  readonly cells: readonly Scalar[];
  /** A formula that gives all of it, if there is one. */
  readonly text: string | null;
}

export interface Reference {
  readonly kind: "reference";
  readonly areas: readonly SheetArea[];
  /** How a function such as INDEX came to these cells; null for a plain address. */
  readonly choice: Choice | null;
}

export interface Choice {
  /** The call, which follows its arguments when they change. */
  readonly text: string | null;
  /** The constants that settled it. */
  readonly by: readonly Live[];
  /** The cells that it could have come to, as far as that is known. */
  readonly among: readonly SheetArea[];
}

export type Value = Scalar | Matrix | Reference;

export type FaultKind =
  | "not linear"
  | "not followed"
  | "not sorted"
  | "hidden rows"
  | "circular"
  | "mismatch"
  | "no value";

/** Why a formula cannot be traced. It is an error only if the model needs that formula. */
export class Fault extends Error {
  /** The cell and its formula, filled in by the cell in which it arose. */
  at: { readonly cell: SheetCell; readonly formula: string } | null = null;

  /** `detail` goes on from "it", as in "multiplies changing cells by each other". */
  constructor(
    readonly kind: FaultKind,
    readonly detail: string,
  ) {
    super(detail);
  }
}

/** An error in an argument that says where or how. It is the result of the function that got it. */
export class ErrorArgument {
  constructor(readonly error: Live<ErrorValue>) {}
}

export function orErrorArgument(run: () => Value): Value {
  try {
    return run();
  } catch (thrown) {
    if (thrown instanceof ErrorArgument) return thrown.error;
    throw thrown;
  }
}

export function errorOf(code: string): Live<ErrorValue> {
  return literal({ code });
}

export function isScalar(value: Value): value is Scalar {
  return value.kind !== "matrix" && value.kind !== "reference";
}

export function matrixOf(
  rows: number,
  columns: number,
  at: (row: number, column: number) => Scalar,
  text: string | null = null,
): Matrix {
  const cells: Scalar[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) cells.push(at(row, column));
  }
  return { kind: "matrix", rows, columns, cells, text };
}

/** A single row or column repeats, as it does in an array formula. */
export function cellOf({ rows, columns, cells }: Matrix, row: number, column: number): Scalar {
  const [i, j] = [rows === 1 ? 0 : row, columns === 1 ? 0 : column];
  return i < rows && j < columns ? cells[i * columns + j] : errorOf("#N/A");
}

export function callText(name: string, args: readonly (string | null)[]): string | null {
  return args.includes(null) ? null : `${name}(${args.join(",")})`;
}

/** The result of a function of constants, which stays live by calling that function. */
export function derived<Result extends Plain>(
  name: string,
  args: readonly Live[],
  value: Result,
): Live<Result> {
  if (args.every(({ op }) => op === "literal")) return literal(value);
  return written(callText(name, args.map(formulaText)), value);
}

/** Gives a fault back instead of throwing it, as it matters only if the result is used. */
export function orFault<Result>(attempt: () => Result): Result | Fault {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}
