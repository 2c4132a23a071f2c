import type { Area } from "../grid/cells";
import type { Statement } from "../statement/statement";
import type { Finding } from "./findings";

/** Where a variable stands in the range. */
export interface VariableSource {
  readonly name: Area;
  readonly min: Area | null;
  readonly max: Area | null;
}

/** Where a limit stands in the range. Each side of a two-sided one has its own. */
export interface ConstraintSource {
  readonly name: Area;
  readonly limit: Area;
}

/** How the range was read, and where each part of the model came from. */
export interface Layout {
  /** The range's own address, such as `Plan!B2:H7`, when it is known. */
  readonly address: string | null;
  readonly variablesRun: "down" | "across";
  readonly goalFrom: "argument" | "corner" | "title";
  readonly variables: readonly VariableSource[];
  readonly constraints: readonly ConstraintSource[];
  /** The cell of each of the statement's rules. */
  readonly rules: readonly Area[];
  /** The first figure of each of its inputs. */
  readonly inputs: readonly Area[];
  /** The columns (rows, when variables run across) of each part of the ratio, with their headers. */
  readonly numerator: readonly Area[];
  readonly denominator: readonly Area[];
  /** The label of the constants, such as "Fixed", as typed. */
  readonly fixedLabel: string | null;
  /** The header of each of the statement's plans. */
  readonly plans: readonly Area[];
  /** The titles and notes that were passed over. */
  readonly ignored: readonly { readonly label: string; readonly area: Area }[];
  /** The quantities that neither the objective nor a limit names. */
  readonly unused: readonly { readonly label: string; readonly area: Area }[];
  /** Where the reading may not be what was meant. A clean table has none. */
  readonly warnings: readonly Finding[];
}

export interface Table {
  readonly statement: Statement;
  readonly layout: Layout;
}
