import type { Program, Row } from "./engine";
import { entriesOf } from "./vectors";

/** A copy of a program that follows the changes made to an `Lp`. */
export class EditedProgram implements Program {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rows: Row[];

  constructor(program: Program) {
    this.lower = program.lower.slice();
    this.upper = program.upper.slice();
    this.rows = [...program.rows];
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.rows[row] = { ...this.rows[row], lower, upper };
  }

  setCoefficient(row: number, column: number, value: number): void {
    const entries = entriesOf(this.rows[row]).set(column, value);
    const [indices, values] = [[...entries.keys()], [...entries.values()]];
    this.rows[row] = { ...this.rows[row], indices, values };
  }

  setColumnBounds(column: number, lower: number, upper: number): void {
    this.lower[column] = lower;
    this.upper[column] = upper;
  }
}
