// What the reader or a check has to say about a table, and the edits that would settle it.
import type { Position } from "../grid/cells";
import { Failure } from "../grid/failure";
import type { CellEdit, Fix, Warning } from "../grid/fix";
import { shorten } from "./read/parse/text";

/** A finding as its author words it. Its cells and edits are upright: variables are rows. */
export interface Doubt {
  /** What is in doubt and where, then what to do about it. */
  readonly problem: string;
  readonly advice: string;
  readonly at?: Position | readonly Position[];
  /** One for each reading that a few cells can state. */
  readonly fixes?: readonly Fix[];
  /** Whether the evidence against the reading is plain, and no mere hint. */
  readonly isPlain?: boolean;
}

/** What a check finds. */
export type Doubts = Iterable<Doubt>;

/** A doubt with its cells as they lie in the range. */
export interface Finding extends Warning {
  /** The same in every release, however the text is worded. */
  readonly id: string;
  /** A refusal stops the solve. A warning comes with the result. */
  readonly severity: "refusal" | "warning";
}

export class Refusal extends Failure {
  constructor(readonly finding: Finding) {
    const { text, assumed, areas, fixes } = finding;
    super("input", assumed, text.slice(assumed.length + 1), areas, fixes);
  }
}

export function edit({ row, column }: Position, value: CellEdit["value"]): CellEdit {
  return { row, column, value };
}

export function setCell(label: string, at: Position, value: CellEdit["value"]): Fix {
  return { label, edits: [edit(at, value)] };
}

/** Marks a row or a column as a note, by the cell that names it. */
export function leaveOut(named: Position & { readonly label: string }): Fix {
  return setCell(`Leave ${shorten(named.label)} out`, named, `Note: ${named.label}`);
}
