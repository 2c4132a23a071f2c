import type { Fix } from "./fix";
import type { Area } from "./cells";

export type FailureKind =
  | "input"
  | "too-large"
  | "infeasible"
  | "denominator-zero"
  | "unbounded"
  | "not-attained"
  | "time-limit"
  | "numerical";

/** A failure as plain data, which can cross to and from a worker. */
export interface FailureData {
  readonly kind: FailureKind;
  /** What is wrong and where, with the point in the first 100 characters. */
  readonly problem: string;
  /** What to do about it. */
  readonly fix: string;
  /** The cells at fault, within the model's range. */
  readonly areas: readonly Area[];
  /** Edits that would settle it, one for each reading. Often none. */
  readonly fixes: readonly Fix[];
}

export class Failure extends Error implements FailureData {
  constructor(
    readonly kind: FailureKind,
    readonly problem: string,
    readonly fix: string,
    readonly areas: readonly Area[] = [],
    readonly fixes: readonly Fix[] = [],
  ) {
    super(`${problem} ${fix}`);
    this.name = "Failure";
  }

  static fromData({ kind, problem, fix, areas, fixes }: FailureData): Failure {
    return new Failure(kind, problem, fix, areas, fixes);
  }

  toData(): FailureData {
    const { kind, problem, fix, areas, fixes } = this;
    return { kind, problem, fix, areas, fixes };
  }
}
