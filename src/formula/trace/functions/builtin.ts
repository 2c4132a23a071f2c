import { type Live, type Plain, written, ZERO } from "../live";
import type { Operands } from "../operands";
import { hasError, numeric } from "../operators";
import {
  callText,
  derived,
  ErrorArgument,
  Fault,
  isScalar,
  type Scalar,
  type Value,
} from "../values";

/** A function of Excel's, as far as a trace needs it. */
export interface Builtin {
  /** The fewest arguments that it takes. */
  readonly least: number;
  /** Whether its arguments are calculated as in an array formula, wherever it stands. */
  readonly takesArrays?: boolean;
  run(args: readonly Value[], on: Operands, name: string): Value;
}

export type Builtins = Readonly<Record<string, Builtin>>;

export function constant(scalar: Scalar, name: string): Live {
  if (scalar.kind === "live") return scalar;
  throw new Fault("not linear", `takes ${name} of changing cells`);
}

/** An argument that settles where or how, as a number. Undefined if it is omitted. */
export function setting(
  value: Value | undefined,
  on: Operands,
  name: string,
): Live<number> | undefined {
  if (!value || (value.kind === "live" && value.op === "literal" && value.value === null)) return;
  const number = constant(numeric(on.scalar(value)), name);
  if (hasError(number)) throw new ErrorArgument(number);
  return number as Live<number>;
}

/** The result of a function whose arguments do not vary, kept live as a call of that function. */
export function asCall(name: string, args: readonly Value[], on: Operands, value: Plain): Live {
  const texts = args.map((each) => on.textOf(each));
  return written(callText(name, texts), value);
}

export function isTruth(scalar: Scalar): boolean {
  return scalar.kind === "live"
    ? typeof scalar.value === "boolean"
    : scalar.kind === "form" && scalar.isTruth === true;
}

/** What AVERAGE and its like count: in a range only numbers, errors and empty cells, which may be filled. */
export function countedIn(args: readonly Value[], on: Operands): Scalar[] {
  const isCounted = (cell: Scalar): boolean =>
    !isTruth(cell) && !(cell.kind === "live" && typeof cell.value === "string");
  return args.flatMap((value) => {
    const cells = on.list(value);
    // An empty cell that has been through IF or an array counts as 0 in some formulas and not in others.
    const passedOn = (cell: Scalar): boolean => isBlank(cell) && (cell as Live).op !== "literal";
    if (value.kind !== "reference" && cells.some(passedOn)) {
      throw new Fault("not followed", "counts an empty cell that a function has passed on");
    }
    return isScalar(value) ? numeric(value) : cells.filter(isCounted);
  });
}

/** In a range that is added up, text and TRUE count as 0, until a number takes their place. */
export function asAddend(cell: Scalar): Scalar {
  if (isTruth(cell)) return ZERO;
  if (cell.kind !== "live") return cell;
  return typeof cell.value === "string" ? derived("N", [cell], 0) : cell;
}

export function isBlank(scalar: Scalar): boolean {
  return scalar.kind === "live" && scalar.value === null;
}
