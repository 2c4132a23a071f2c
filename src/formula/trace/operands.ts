// How a formula takes a value: as one cell, as a matrix, or cell by cell.
import { formatAddress } from "../../grid/address";
import { firstCell } from "../../grid/areas";
import type { SheetArea, SheetCell } from "../../grid/cells";
import type { Book } from "../book";
import { isError, type Live, written } from "./live";
import { formulaText, operandText, plainText } from "./live-text";
import {
  callText,
  cellOf,
  errorOf,
  Fault,
  isScalar,
  type Matrix,
  matrixOf,
  type Reference,
  type Scalar,
  type Value,
} from "./values";

/** What a formula needs of the trace that it is a part of. */
export interface Trace {
  readonly book: Book;
  read(cell: SheetCell): Scalar;
  formulaAt(cell: SheetCell): string | null;
  /** Whether a changing cell may affect any cell of the area. */
  varies(area: SheetArea): boolean;
  /** Whole columns and rows end where the sheet does. */
  clip(area: SheetArea): SheetArea;
  /** Notes a formula that is TRUE now, and must stay so for the trace to hold. */
  assume(condition: string | null): void;
  /** Counts work, and refuses a model that takes too much. */
  spend(steps: number): void;
  /** Totals of plain ranges, by their text: the same SUM in two formulas is one quantity. */
  readonly totals: Map<string, Value>;
  /** Sentences for the user on what the sheet does that its author may not mean. */
  readonly cautions: Set<string>;
}

export function referenceTo(area: SheetArea): Reference {
  return { kind: "reference", areas: [area], choice: null };
}

export class Operands {
  constructor(
    readonly trace: Trace,
    readonly place: SheetCell,
    /** Outside an array formula, a range stands for its cell in the formula's row or column. */
    public isArray: boolean,
  ) {}

  /** The trace holds only while this constant keeps its value. */
  pin(live: Live): void {
    if (live.op === "literal") return;
    const text = operandText(live);
    if (isError(live.value)) this.trace.assume(callText("ISERROR", [text]));
    else this.trace.assume(text && `${text}=${plainText(live.value ?? 0)}`);
  }

  /** The one area of a reference, which from now on is taken to stay where it is. */
  fixedArea(value: Value): SheetArea {
    if (value.kind !== "reference" || value.areas.length !== 1) {
      throw new Fault("not followed", "has something else where one range is needed");
    }
    value.choice?.by.forEach((live) => this.pin(live));
    return value.areas[0];
  }

  varies(value: Value): boolean {
    if (isScalar(value)) return value.kind !== "live";
    if (value.kind === "matrix") return value.cells.some(({ kind }) => kind !== "live");
    return [...value.areas, ...(value.choice?.among ?? [])].some((area) => this.trace.varies(area));
  }

  /** A formula for a value that does not vary. */
  textOf(value: Value): string | null {
    if (isScalar(value)) return value.kind === "live" ? formulaText(value) : null;
    if (value.kind === "matrix") return value.text;
    if (value.choice) return value.choice.text;
    const addresses = value.areas.map(formatAddress);
    return addresses.length === 1 ? addresses[0] : `(${addresses.join(",")})`;
  }

  isSingle(value: Value): boolean {
    if (isScalar(value)) return true;
    const [{ rows, columns }, more] = value.kind === "matrix" ? [value] : value.areas;
    return !more && rows * columns === 1;
  }

  matrix(value: Value): Matrix {
    if (isScalar(value)) return matrixOf(1, 1, () => value, this.textOf(value));
    if (value.kind === "matrix") return value;
    // A choice among constants is left to the sheet, so that it follows its arguments.
    const isLive = value.choice?.text && value.areas.length === 1 && !this.varies(value);
    const area = this.trace.clip(isLive ? value.areas[0] : this.fixedArea(value));
    const { sheet, rows, columns } = area;
    const text = isLive ? this.textOf(value) : formatAddress(area);
    this.trace.spend(rows * columns);
    // Asking about the whole area has its formulas traced in one go.
    this.trace.varies(area);
    const at = (i: number, j: number): Scalar => {
      const cell = this.trace.read({ sheet, row: area.row + i, column: area.column + j });
      if (!isLive || cell.kind !== "live") return cell;
      return written(rows * columns === 1 ? text : `INDEX(${text},${i + 1},${j + 1})`, cell.value);
    };
    return matrixOf(rows, columns, at, text);
  }

  /** The cells of all the value's areas. */
  list(value: Value): readonly Scalar[] {
    if (value.kind !== "reference" || value.areas.length === 1) return this.matrix(value).cells;
    return value.areas.flatMap((area) => this.matrix({ ...value, areas: [area] }).cells);
  }

  /** Implicit intersection: the cell in line with the formula's own, or a matrix's first. */
  scalar(value: Value): Scalar {
    if (isScalar(value)) return value;
    if (value.kind === "matrix") return value.cells[0];
    if (this.isSingle(value)) {
      return value.choice ? this.matrix(value).cells[0] : this.trace.read(value.areas[0]);
    }
    const area = this.fixedArea(value);
    const row = area.rows === 1 ? area.row : this.place.row;
    const column = area.columns === 1 ? area.column : this.place.column;
    const [i, j] = [row - area.row, column - area.column];
    if (i < 0 || i >= area.rows || j < 0 || j >= area.columns) return errorOf("#VALUE!");
    return this.scalar(referenceTo(firstCell({ sheet: area.sheet, row, column })));
  }

  /** Whether an operator would work on the value cell by cell. */
  isPerCell(value: Value): boolean {
    return !this.isSingle(value) && (this.isArray || value.kind === "matrix");
  }

  /** Applies a function of single values, cell by cell where it is given more. */
  map(
    values: readonly Value[],
    apply: (scalars: Scalar[]) => Scalar,
    write: (texts: (string | null)[]) => string | null = () => null,
  ): Scalar | Matrix {
    if (!values.some((value) => this.isPerCell(value))) {
      return apply(values.map((value) => this.scalar(value)));
    }
    const matrices = values.map((value) =>
      this.matrix(this.isPerCell(value) ? value : this.scalar(value)),
    );
    const rows = Math.max(...matrices.map((matrix) => matrix.rows));
    const columns = Math.max(...matrices.map((matrix) => matrix.columns));
    this.trace.spend(rows * columns);
    const at = (i: number, j: number): Scalar => apply(matrices.map((each) => cellOf(each, i, j)));
    return matrixOf(rows, columns, at, write(matrices.map(({ text }) => text)));
  }
}
