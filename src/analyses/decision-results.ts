/** What RANGES, ALTERNATIVES and SIMULATE find, as plain data for the pane and the Report. */
import type { Leeway } from "../solver/analyses/ranges/field";
import type { Interval } from "../solver/model/interval";
import type { CaseLabel, Plan } from "../solver/model/model";
import type { FailureData } from "../grid/failure";

export type { Leeway };

export interface EstimateRange {
  /** The variable's place in the model, or null for the fixed row. */
  readonly variable: number | null;
  readonly row: string;
  readonly quantity: string;
  /** False for the fixed row and for a yes-or-no choice, which count once. */
  readonly isPerUnit: boolean;
  readonly estimate: Interval;
  readonly fall: Leeway;
  readonly rise: Leeway;
}

export interface NextBestPlan {
  readonly plan: Plan;
  readonly ratio: Interval;
  readonly case: CaseLabel;
  readonly score: number;
}

export interface NextBest {
  /** Best first, starting with SOLVE's plan. Each place in the order is proven. */
  readonly plans: readonly NextBestPlan[];
  /** Why the list stops short although more plans may exist. Null where it is complete. */
  readonly cutShort: FailureData | null;
}

export interface Outlook {
  /** Every draw lies within this, which is SOLVE's interval. */
  readonly interval: Interval;
  readonly percentiles: { readonly [Percent in 5 | 25 | 50 | 75 | 95]: number };
  /** Equal bins from the least draw to the greatest, each with its share. None if all are equal. */
  readonly histogram: Interval & { readonly shares: readonly number[] };
  /** The chance, from 0 to 1, of a result at least as good as the target. */
  readonly target: { readonly value: number; readonly chance: number } | null;
  /** One sentence, to be shown wherever the figures are. */
  readonly assumption: string;
}
