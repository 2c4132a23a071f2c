import { Failure } from "../grid/failure";

/** Null where the attempt ends in a `Failure`. */
export function orNull<Result>(attempt: () => Result): Result | null {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Failure) return null;
    throw error;
  }
}
