import type { Description } from "./description";
import type { FailureKind } from "../grid/failure";
import { CELL_LOCALE } from "../grid/format";
import { inputSentences } from "./inputs";
import { valuelessSentence } from "./limits";
import { stepSentences } from "./objective";
import { readingSentences } from "./reading";
import { outcomeSentence, planSentence, proofSentences, scaleSentence } from "./result";
import { divisionSentences, signSentences } from "./sign-case";
import { sizeSentences } from "./size";

export const FAILURE_TITLES: Record<FailureKind, string> = {
  input: "The input needs a fix",
  "too-large": "The model is too large",
  infeasible: "No plan meets every constraint",
  "denominator-zero": "The denominator can be zero",
  unbounded: "The result improves without end",
  "not-attained": "The best result is never quite reached",
  "time-limit": "Time ran out",
  numerical: "No answer could be verified",
};

/** EXPLAIN's sentences: the answer or the failure in two lines, any warnings, the case, then how it was read. */
export function explanation(description: Description, locale = CELL_LOCALE): string[] {
  const reading = description.table ? readingSentences(description.table, locale) : [];
  const checks = (description.table?.layout.warnings ?? []).map(({ text }) => `Check: ${text}`);
  if (description.failure) {
    return [description.failure.problem, description.failure.fix, ...checks, ...reading].filter(
      Boolean,
    );
  }
  return [
    planSentence(description, locale),
    outcomeSentence(description, locale),
    ...checks,
    ...sizeSentences(description, locale),
    ...proofSentences(description, locale),
    scaleSentence(description),
    valuelessSentence(description.table.statement, description.solution.plan, locale),
    ...inputSentences(description, locale),
    ...stepSentences(description, locale),
    ...signSentences(description, locale),
    ...divisionSentences(description, locale),
    ...reading,
  ].filter((sentence) => sentence !== null);
}
