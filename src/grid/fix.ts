// Warnings and the fixes that they and refusals offer, as plain data that can cross from a worker.
import type { Area, Position } from "./cells";

/** A new value for one cell of the model's range. It never lies outside the range. */
export interface CellEdit extends Position {
  /** "" empties the cell. Text is meant as text, even where it begins with = or a sign. */
  readonly value: string | number;
}

/** One reading of a doubtful table, and the edits that make the table say it plainly. */
export interface Fix {
  /** For a button: "Use Revenue − Cost". */
  readonly label: string;
  readonly edits: readonly CellEdit[];
  /** A new `goal` argument, where the doubt is about the one that the formula gives. */
  readonly goal?: string;
}

/** The table was read by a documented rule, but perhaps not as it was meant. */
export interface Warning {
  /** Whole sentences: what was assumed, then what to do if that is wrong. Without "Check:". */
  readonly text: string;
  /** The first of those alone: what was assumed. */
  readonly assumed: string;
  /** The cells in doubt, within the model's range. */
  readonly areas: readonly Area[];
  readonly fixes: readonly Fix[];
}
