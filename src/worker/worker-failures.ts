import type { Fallback } from "../lp/load-engine";
import { Failure } from "../grid/failure";
import { TIME_LIMIT_SECONDS } from "../grid/size-limits";
import { fallbackAdvice } from "../sentences/fallback";

export function couldNotStart(reason: string): Failure {
  return new Failure(
    "numerical",
    `The solver could not be loaded (${reason}).`,
    "Check your connection, then reload IVLFP and try again.",
  );
}

export function crashed(reason: string): Failure {
  return new Failure(
    "numerical",
    `The solver stopped unexpectedly and gave no answer (${reason}).`,
    "Try again. If it happens every time, try a smaller model or less extreme numbers.",
  );
}

export function overran(fallback: Fallback | null): Failure {
  return new Failure(
    "time-limit",
    `No answer was found within the time limit of ${TIME_LIMIT_SECONDS} seconds.`,
    fallback
      ? fallbackAdvice(fallback)
      : "Make the model smaller, or use fewer whole-number variables.",
  );
}
