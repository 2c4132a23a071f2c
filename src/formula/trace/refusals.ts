import { Failure, type FailureKind } from "../../grid/failure";
import type { SheetCell } from "../../grid/cells";
import { shorten } from "../../table/read/parse/text";
import { fromStoredFormula } from "../stored-form";
import { cellAddress } from "./live-text";
import type { Fault, FaultKind } from "./values";

/** A refusal to import, with the cell of the user's workbook that is at fault. */
export class TraceFailure extends Failure {
  constructor(
    problem: string,
    fix: string,
    readonly cell: SheetCell | null = null,
    kind: FailureKind = "input",
  ) {
    super(kind, problem, fix);
  }
}

const LONGEST_FORMULA_SHOWN = 80;

const WORDING: Record<FaultKind, readonly [verdict: string, fix: string]> = {
  "not linear": [
    "is not linear",
    "IVLFP proves its answers, so it takes only sums of changing cells times constants, and one such sum over another. Rewrite the formula, or leave this model to Solver.",
  ],
  "not followed": [
    "cannot be followed",
    "So the model is not known to be linear. If that part does not depend on the changing cells, put it in a cell of its own and refer to that cell.",
  ],
  "not sorted": [
    "has no sure result",
    "Sort the list, or ask for an exact match with FALSE or 0 as the last argument.",
  ],
  "hidden rows": ["depends on rows that are hidden", "Show the rows, or use SUM or SUMIF."],
  circular: ["has a circular reference", "Rewrite the formulas so that none needs its own result."],
  mismatch: [
    "does not agree with its formula",
    "Type a number in each changing cell, 0 or 1 in a binary one, let the workbook calculate, and try again. If that does not help, write the formula more simply.",
  ],
  "no value": [
    "was never calculated",
    "Open the workbook in Excel or LibreOffice, let it calculate, and save it again.",
  ],
};

export function shownFormula(formula: string): string {
  return shorten(fromStoredFormula(formula), LONGEST_FORMULA_SHOWN);
}

/** `subject` names the part of the set-up, for a fault that is in no cell. */
export function refusalOf({ kind, detail, at }: Fault, subject: string): TraceFailure {
  const [verdict, fix] = WORDING[kind];
  if (!at) return new TraceFailure(`${subject} ${verdict}: it ${detail}.`, fix);
  const problem = `${cellAddress(at.cell)} ${verdict}: it ${detail}. Its formula is ${shownFormula(at.formula)}.`;
  return new TraceFailure(problem, fix, at.cell);
}

/** An input that does not enter linearly. Where `canReplace`, the cell at fault could be the input. */
export class InputFailure extends TraceFailure {
  constructor(
    problem: string,
    readonly input: SheetCell,
    cell: SheetCell | null,
    readonly canReplace: boolean,
  ) {
    const fix = canReplace
      ? `Make ${cellAddress(cell!)} the input instead.`
      : "Work that part out in a cell of its own, and make that cell the input.";
    super(problem, fix, cell);
  }
}

/** `where` is the total in which the fault arose, if it is in no cell of constants. */
export function inputRefusal(
  fault: Fault,
  input: SheetCell,
  where: SheetCell | null,
): TraceFailure {
  const cell = fault.at?.cell ?? where;
  const verdict = fault.kind === "not linear" ? "is not linear in" : "cannot be followed to";
  const detail = fault.detail
    .replace("by each other", "by itself")
    .replace("changing cells", "the input");
  const problem = `${cell ? cellAddress(cell) : "The model"} ${verdict} the input ${cellAddress(input)}: it ${detail}.`;
  return new InputFailure(problem, input, cell, fault.at !== null);
}

export function chainTooDeep(cell: SheetCell, limit: number): TraceFailure {
  return new TraceFailure(
    `${cellAddress(cell)} is at the end of a chain of more than ${limit.toLocaleString("en-US")} formulas.`,
    "Shorten the chain, for example with SUM in place of a running total.",
    cell,
    "too-large",
  );
}

export function tooMuchWork(): TraceFailure {
  return new TraceFailure(
    "The model's formulas read too many cells to be followed.",
    "Give SUMIF, SUMPRODUCT and the look-ups only the rows that they need, or split the model.",
    null,
    "too-large",
  );
}
