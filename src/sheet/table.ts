import type { Warning } from "./fix";
import type { Area } from "./grid/cells";
import type { Reduced } from "./terms/reduce";

/** Where a variable stands in the range. */
export interface VariableSource {
  readonly name: Area;
  readonly min: Area | null;
  readonly max: Area | null;
}

/** Where a constraint stands in the range. */
export interface ConstraintSource {
  readonly name: Area;
  readonly limit: Area;
  /** Its entry in the Fixed row, which the model has taken off the limit. */
  readonly constant: number;
  /** Whether it holds intervals, so that the model has their strictest ends. */
  readonly uncertain: boolean;
}

/** How the range was read, and where each part of the model came from. */
export interface Layout {
  /** The range's own address, such as `Plan!B2:H7`, when it is known. */
  readonly address: string | null;
  readonly variablesRun: "down" | "across";
  readonly goalFrom: "argument" | "corner" | "title";
  readonly variables: readonly VariableSource[];
  readonly constraints: readonly ConstraintSource[];
  /** The columns (rows, when variables run across) of each part of the ratio, with their headers. */
  readonly numerator: readonly Area[];
  readonly denominator: readonly Area[];
  /** The label of the constants, such as "Fixed", as typed. */
  readonly fixedLabel: string | null;
  /** The titles and notes that were passed over. */
  readonly ignored: readonly { readonly label: string; readonly area: Area }[];
  /** The quantities that neither the objective nor a limit names. */
  readonly unused: readonly { readonly label: string; readonly area: Area }[];
  /** Where the reading may not be what was meant. A clean table has none. */
  readonly warnings: readonly Warning[];
}

export interface Table extends Reduced {
  readonly layout: Layout;
}
