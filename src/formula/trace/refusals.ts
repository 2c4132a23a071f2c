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
