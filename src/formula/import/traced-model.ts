// Traces a set-up into its variables, its objective and a limit for each constrained cell.
import type { SheetArea, SheetCell } from "../../grid/cells";
import { MAX_VARIABLES, tooLarge } from "../../grid/size-limits";
import { shorten } from "../../table/read/parse/text";
import type { Relation, VariableType } from "../../solver/model/model";
import type { Book } from "../book";
import { literalGrid } from "../literal";
import { type Form, formOf, type Ratio } from "../trace/forms";
import type { Inputs } from "../trace/inputs";
import { ZERO } from "../trace/live";
import { cellAddress, plainText } from "../trace/live-text";
import { divide, looksLikeNumber, type Numeric, subtract } from "../trace/operators";
import { TraceFailure } from "../trace/refusals";
import { Tracer } from "../trace/tracer";
import { inputsOf } from "./input-cells";
import { IN_SET_UP, SetUpReader } from "./set-up-reader";
import {
  readSolverSetUp,
  type SetUp,
  type SetUpConstraint,
  type SetUpInput,
  takesRightSide,
} from "./set-up";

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
  /** What a message calls it. */
  readonly subject: string;
}

export interface TracedModel {
  readonly tracer: Tracer;
  readonly variables: readonly Member[];
  readonly types: readonly VariableType[];
  readonly inputs: Inputs;
  /** For each of the inputs' cells. */
  readonly ranges: readonly SetUpInput[];
  readonly objective: Form | Ratio;
  readonly limits: readonly TracedLimit[];
}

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

/** A table limits a ratio only by a certain number, on its right. */
function withRatioAlone(reader: SetUpReader, inputs: Inputs, limit: TracedLimit): TracedLimit {
  const { left, relation, right, subject } = limit;
  const isCertain = (side: Numeric): boolean => side.kind === "live" && !inputs.affect(side);
  if ((left.kind !== "ratio" && right.kind !== "ratio") || isCertain(right)) return limit;
  if (isCertain(left)) return { ...limit, left: right, relation: REVERSED[relation], right: left };
  const difference = reader.trace(subject, () => subtract(left, right));
  return { ...limit, left: difference as Numeric, right: ZERO };
}

function limitsOf(
  reader: SetUpReader,
  { left, right }: SetUpConstraint,
  relation: Relation,
  number: number,
): TracedLimit[] {
  const subject = `Constraint ${number}`;
  const sides = [
    reader.value(left, `The left side of constraint ${number}`),
    reader.value(right, `The right side of constraint ${number}`),
  ];
  const [first, second] = sides;
  const members =
    first.kind === "reference"
      ? membersOf(
          first.areas.map((area) => reader.tracer.clip(area)),
          MOST_LIMITS,
          "constraints",
        )
      : [];
  const [lefts, rights] = sides.map((side) =>
    reader.trace(subject, (on) => on.list(side)).map((scalar) => reader.number(scalar, subject)),
  );
  if (lefts.length !== rights.length && lefts.length > 1 && rights.length > 1) {
    const problem = `${subject} has ${lefts.length} cells on its left and ${rights.length} on its right.`;
    throw new TraceFailure(problem, IN_SET_UP);
  }
  const isPlain = second.kind === "reference" || literalGrid(right) !== null;
  const isDirect = relation === ">=" && isPlain && first.kind === "reference";
  return Array.from({ length: Math.max(lefts.length, rights.length) }, (_, i) => {
    const [a, b] = [lefts[i] ?? lefts[0], rights[i] ?? rights[0]];
    return {
      subject,
      at: members[i] ?? members[0] ?? null,
      left: a,
      relation,
      right: b,
      isDirect: isDirect && a.kind === "form" && a.variable !== null && b.kind === "live",
    };
  });
}

function typesOf(reader: SetUpReader, { constraints }: SetUp, count: number): VariableType[] {
  const types = new Array<VariableType>(count).fill("continuous");
  constraints.forEach(({ left, relation }, i) => {
    if (takesRightSide(relation) || left.trim() === "") return;
    const subject = `Constraint ${i + 1}`;
    const value = reader.value(left, `The left side of constraint ${i + 1}`);
    for (const scalar of reader.trace(subject, (on) => on.list(value))) {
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
  const areas = new SetUpReader(new Tracer(book, []), sheet).areas(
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

/** A plan would overwrite it. Solver's own changing cells are taken as they are. */
function checkNoLabels(tracer: Tracer, setUp: SetUp, variables: readonly Member[]): void {
  const label = variables.find(({ cell }) => {
    const shown = tracer.shown(cell);
    return typeof shown === "string" && shown.trim() !== "" && !looksLikeNumber(shown);
  });
  if (!label || readSolverSetUp(tracer.book, setUp.sheet)?.changing === setUp.changing) return;
  throw new TraceFailure(
    `${cellAddress(label.cell)} holds the text ${shorten(plainText(tracer.shown(label.cell)))}, so it cannot be a changing cell.`,
    "Choose only the cells of the amounts, without their labels.",
    label.cell,
  );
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
  const reader = new SetUpReader(
    new Tracer(
      book,
      variables.map(({ cell }) => cell),
    ),
    setUp.sheet,
  );
  const types = typesOf(reader, setUp, variables.length);
  variables.forEach(({ cell }, j) => {
    (reader.tracer.read(cell) as Form).isBinary = types[j] === "binary" && !setUp.ignoreIntegers;
  });
  // Solver takes a set-up with no objective as a search for any plan that meets the limits.
  const isSearch = `${setUp.objective}${setUp.per}`.trim() === "" && setUp.goal !== "value";
  checkNoLabels(reader.tracer, setUp, variables);
  const { cell, value } = isSearch
    ? { cell: variables[0].cell, value: formOf([]) }
    : reader.total(setUp.objective, "The objective cell");
  const per = setUp.per.trim() === "" ? null : reader.total(setUp.per, "The cell to divide by");
  const objective = per
    ? (reader.trace(`${setUp.objective} divided by ${setUp.per}`, () =>
        divide(value, per.value),
      ) as Form | Ratio)
    : value;

  const { inputs, ranges } = inputsOf(reader, setUp);
  const stated = setUp.constraints.flatMap((constraint, i) => {
    const { left, relation, right } = constraint;
    const isBlank = `${left}${right}`.trim() === "";
    return takesRightSide(relation) && !isBlank
      ? limitsOf(reader, constraint, relation, i + 1)
      : [];
  });
  if (isSearch && stated.length === 0) {
    throw new TraceFailure("The objective cell is missing.", IN_SET_UP);
  }
  if (setUp.goal === "value") {
    const subject = "The value to reach";
    const target = reader.value(setUp.target, subject);
    const right = reader.number(
      reader.trace(subject, (on) => on.scalar(target)),
      subject,
    );
    const at = { cell, area: { ...cell, rows: 1, columns: 1 } };
    stated.push({ subject, at, left: objective, relation: "=", right, isDirect: false });
  }
  const limits = stated.map((limit) => withRatioAlone(reader, inputs, limit));
  return { tracer: reader.tracer, variables, types, inputs, ranges, objective, limits };
}
