// Traces each part of a set-up, and refuses a part that is broken.
import { formatAddress } from "../../sheet/grid/address";
import type { SheetArea, SheetCell } from "../../sheet/grid/cells";
import { MAX_VARIABLES, tooLarge } from "../../sheet/limits";
import { shorten } from "../../sheet/read/parse/text";
import type { Relation, VariableType } from "../../solver/model/model";
import type { Book } from "../book";
import { literalGrid } from "../literal";
import { parseFormula } from "../syntax";
import { Evaluator } from "../trace/evaluate";
import { type Form, type Ratio, termsOf } from "../trace/forms";
import { isError, type Live, ZERO } from "../trace/live";
import { cellAddress, plainText } from "../trace/live-text";
import { divide, type Numeric, numeric, subtract } from "../trace/operators";
import { refusalOf, shownFormula, TraceFailure } from "../trace/refusals";
import { Tracer } from "../trace/tracer";
import { derived, Fault, orFault, type Scalar, type Value } from "../trace/values";
import { type SetUp, type SetUpConstraint, takesRightSide } from "./set-up";

/** A cell with the range that it was given in, whose shape tells where its labels are. */
export interface Member {
  readonly cell: SheetCell;
  readonly area: SheetArea;
}

/** One cell's constraint. Where a ratio is in it, `right` is a constant. */
export interface TracedLimit {
  readonly at: Member | null;
  readonly left: Numeric;
  readonly relation: Relation;
  readonly right: Numeric;
  /** Whether it is of the kind that replaces Solver's lower bound of 0. */
  readonly isDirect: boolean;
}

export interface TracedModel {
  readonly tracer: Tracer;
  readonly variables: readonly Member[];
  readonly types: readonly VariableType[];
  /** The objective cell, before it is divided by anything. */
  readonly cell: SheetCell;
  readonly objective: Form | Ratio;
  readonly limits: readonly TracedLimit[];
}

const IN_SET_UP = "Correct it in Solver's set-up, or in the import form.";
const MOST_LIMITS = 100_000;
export const REVERSED = { "<=": ">=", ">=": "<=", "=": "=" } as const;

function membersOf(areas: readonly SheetArea[], most: number, unit: string): Member[] {
  const count = areas.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
  if (count > most) throw tooLarge("The model", count, unit, most);
  return areas.flatMap((area) =>
    Array.from({ length: area.rows * area.columns }, (_, at) => {
      const [row, column] = [Math.floor(at / area.columns), at % area.columns];
      return {
        area,
        cell: { sheet: area.sheet, row: area.row + row, column: area.column + column },
      };
    }),
  );
}

/** Reads the texts of a set-up. `subject` is what a message calls the text. */
class Parts {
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

function limitOf(parts: Parts, subject: string, limit: TracedLimit): TracedLimit {
  const { left, relation, right } = limit;
  if (right.kind === "live" || (left.kind !== "ratio" && right.kind !== "ratio")) return limit;
  if (left.kind === "live")
    return { ...limit, left: right, relation: REVERSED[relation], right: left };
  const difference = parts.trace(subject, () => subtract(left, right));
  return { ...limit, left: difference as Numeric, right: ZERO };
}

function limitsOf(
  parts: Parts,
  { left, right }: SetUpConstraint,
  relation: Relation,
  number: number,
): TracedLimit[] {
  const subject = `Constraint ${number}`;
  const sides = [
    parts.value(left, `The left side of constraint ${number}`),
    parts.value(right.trim() || "0", `The right side of constraint ${number}`),
  ];
  const [first, second] = sides;
  const members =
    first.kind === "reference"
      ? membersOf(
          first.areas.map((area) => parts.tracer.clip(area)),
          MOST_LIMITS,
          "constraints",
        )
      : [];
  const [lefts, rights] = sides.map((side) =>
    parts.trace(subject, (on) => on.list(side)).map((scalar) => parts.number(scalar, subject)),
  );
  if (lefts.length !== rights.length && lefts.length > 1 && rights.length > 1) {
    const problem = `${subject} has ${lefts.length} cells on its left and ${rights.length} on its right.`;
    throw new TraceFailure(problem, IN_SET_UP);
  }
  const isPlain = second.kind === "reference" || literalGrid(right) !== null;
  const isDirect = relation === ">=" && isPlain && first.kind === "reference";
  return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, i) => {
    const [a, b] = [lefts[i] ?? lefts[0], rights[i] ?? rights[0]];
    return limitOf(parts, subject, {
      at: members[i] ?? members[0] ?? null,
      left: a,
      relation,
      right: b,
      isDirect: isDirect && a.kind === "form" && a.variable !== null && b.kind === "live",
    });
  });
}

function typesOf(parts: Parts, { constraints }: SetUp, count: number): VariableType[] {
  const types = new Array<VariableType>(count).fill("continuous");
  constraints.forEach(({ left, relation }, i) => {
    if (takesRightSide(relation) || left.trim() === "") return;
    const subject = `Constraint ${i + 1}`;
    const value = parts.value(left, `The left side of constraint ${i + 1}`);
    for (const scalar of parts.trace(subject, (on) => on.list(value))) {
      if (scalar.kind === "live") continue;
      if (scalar.kind === "ratio" || scalar.variable === null) {
        const where = scalar.cell ? cellAddress(scalar.cell) : shorten(left);
        const problem = `${subject} asks for a whole number in ${where}, which is not a changing cell.`;
        throw new TraceFailure(problem, IN_SET_UP, scalar.cell);
      }
      if (types[scalar.variable] !== "binary")
        types[scalar.variable] = relation === "bin" ? "binary" : "integer";
    }
  });
  return types;
}

/** Areas may overlap; a cell counts once. */
export function changingCells(book: Book, { sheet, changing }: SetUp): Member[] {
  const areas = new Parts(new Tracer(book, []), sheet).areas(
    changing,
    "The range of changing cells",
  );
  const members = new Map<string, Member>();
  for (const area of areas) {
    for (const member of membersOf([area], MAX_VARIABLES, "variables")) {
      if (!members.has(cellAddress(member.cell))) members.set(cellAddress(member.cell), member);
    }
    if (members.size > MAX_VARIABLES)
      throw tooLarge("The model", members.size, "variables", MAX_VARIABLES);
  }
  return [...members.values()];
}

function refuseAllDifferent({ constraints }: SetUp): void {
  const found = constraints.find(({ relation }) => relation === "dif");
  if (!found) return;
  throw new TraceFailure(
    `${shorten(found.left)} must be all different, which is not a linear constraint.`,
    "Use a grid of binary cells with one 1 in each row and column, or leave this model to Solver.",
  );
}

export function traceModel(book: Book, setUp: SetUp): TracedModel {
  refuseAllDifferent(setUp);
  const variables = changingCells(book, setUp);
  const parts = new Parts(
    new Tracer(
      book,
      variables.map(({ cell }) => cell),
    ),
    setUp.sheet,
  );
  const { cell, value } = parts.total(setUp.objective, "The objective cell");
  const per = setUp.per.trim() === "" ? null : parts.total(setUp.per, "The cell to divide by");
  const objective = per
    ? (parts.trace(`${setUp.objective} divided by ${setUp.per}`, () => divide(value, per.value)) as
        Form | Ratio)
    : value;

  const limits = setUp.constraints.flatMap((constraint, i) => {
    const { left, relation, right } = constraint;
    const isBlank = `${left}${right}`.trim() === "";
    return takesRightSide(relation) && !isBlank ? limitsOf(parts, constraint, relation, i + 1) : [];
  });
  if (setUp.goal === "value") {
    const subject = "The value to reach";
    const target = parts.value(setUp.target, subject);
    const right = parts.number(
      parts.trace(subject, (on) => on.scalar(target)),
      subject,
    );
    const at = { cell, area: { ...cell, rows: 1, columns: 1 } };
    limits.push(
      limitOf(parts, subject, { at, left: objective, relation: "=", right, isDirect: false }),
    );
  }
  const types = typesOf(parts, setUp, variables.length);
  return { tracer: parts.tracer, variables, types, cell, objective, limits };
}
