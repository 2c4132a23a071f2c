import { formatAddress } from "../../grid/address";
import type { SheetArea, SheetCell } from "../../grid/cells";
import { shorten } from "../../table/read/parse/text";
import { parseFormula } from "../syntax";
import { Evaluator } from "../trace/evaluate";
import { type Form, type Ratio, termsOf } from "../trace/forms";
import { isError, type Live } from "../trace/live";
import { cellAddress, plainText } from "../trace/live-text";
import { type Numeric, numeric } from "../trace/operators";
import { refusalOf, shownFormula, TraceFailure } from "../trace/refusals";
import type { Tracer } from "../trace/tracer";
import { derived, Fault, orFault, type Scalar, type Value } from "../trace/values";

export const IN_SET_UP = "Correct it in Solver's set-up, or in the import form.";

/** Reads the texts of a set-up, and refuses one that is broken. `subject` is what a message calls the text. */
export class SetUpReader {
  constructor(
    readonly tracer: Tracer,
    private readonly sheet: string,
  ) {}

  /** Turns a fault into a refusal. */
  trace<Result>(subject: string, task: (on: Evaluator) => Result): Result {
    const place = { sheet: this.sheet, row: 0, column: 0 };
    const result = orFault(() =>
      this.tracer.run(() => task(new Evaluator(this.tracer, place, true))),
    );
    if (result instanceof Fault) throw refusalOf(result, subject);
    return result;
  }

  value(text: string, subject: string): Value {
    if (text.trim() === "") throw new TraceFailure(`${subject} is missing.`, IN_SET_UP);
    const quoted = `${subject}, ${shorten(text.trim())},`;
    const node = parseFormula(text);
    if (!node) throw new TraceFailure(`${quoted} is neither cells nor a formula.`, IN_SET_UP);
    const value = this.trace(quoted, (on) => {
      const result = orFault(() => on.value(node));
      if (!(result instanceof Fault)) return result;
      const isMistyped = !result.at && result.kind === "not followed";
      throw isMistyped ? new TraceFailure(`${quoted} ${result.detail}.`, IN_SET_UP) : result;
    });
    if (value.kind === "live" && isError(value.value) && value.value.code === "#REF!") {
      throw new TraceFailure(`${subject} is #REF!: its cells were deleted.`, IN_SET_UP);
    }
    return value;
  }

  areas(text: string, subject: string): readonly SheetArea[] {
    const value = this.value(text, subject);
    if (value.kind === "reference") return value.areas;
    throw new TraceFailure(
      `${subject}, ${shorten(text.trim())}, is not a cell or a range.`,
      IN_SET_UP,
    );
  }

  /** Refuses text and errors. An empty cell is 0. */
  number(scalar: Scalar, subject: string): Numeric {
    if (scalar.kind !== "live") return scalar;
    const { value } = scalar;
    if (value === null || typeof value === "number") return numeric(scalar) as Live<number>;
    if (value === "") return derived("N", [scalar], 0);
    const own = scalar.op === "cell" ? scalar.cell : null;
    const cell = (isError(value) && value.origin) || own;
    // The #VALUE! of arithmetic on text is blamed on the cell with the text.
    const held = cell ? this.tracer.shown(cell) : value;
    const what = `${typeof held === "string" ? "the text " : ""}${shorten(plainText(held))}`;
    const formula = cell && this.tracer.formulaAt(cell);
    throw new TraceFailure(
      `${subject} needs a number, but ${cell ? `${cellAddress(cell)} holds` : "is"} ${what}.` +
        (formula ? ` Its formula is ${shownFormula(formula)}.` : ""),
      "Correct that cell, or choose another in Solver's set-up or the import form.",
      cell,
    );
  }

  /** A single cell that depends on the changing cells. */
  total(text: string, subject: string): { cell: SheetCell; value: Form | Ratio } {
    const [area, more] = this.areas(text, subject);
    if (more || area.rows * area.columns > 1) {
      throw new TraceFailure(
        `${subject} must be one cell, and ${shorten(text)} is several.`,
        IN_SET_UP,
      );
    }
    const cell = { sheet: area.sheet, row: area.row, column: area.column };
    const scalar = this.trace(subject, () => this.tracer.read(cell));
    const value = this.number(scalar, subject);
    if (value.kind === "ratio" || (value.kind === "form" && termsOf(value).weights.size > 0)) {
      return { cell, value };
    }
    const isEmpty = scalar.kind === "live" && scalar.value === null;
    const why = isEmpty ? "is empty" : "does not depend on the changing cells";
    throw new TraceFailure(`${subject}, ${formatAddress(area)}, ${why}.`, IN_SET_UP, cell);
  }
}
