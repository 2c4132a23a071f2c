// The paper's first form: four columns, which give each end of the result a fraction of its own.
import { FRACTIONS, PARTS } from "../../vocabulary/words";
import type { Candidate } from "../layout/columns";
import type { View } from "../layout/oriented-grid";
import { listOf, wordsOf } from "../parse/text";

export interface FractionColumns {
  readonly numerator: Candidate;
  readonly denominator: Candidate;
}

export interface FirstForm {
  readonly form: "ends";
  readonly low: FractionColumns;
  readonly high: FractionColumns;
}

const HEADERS = ["fL numerator", "fL denominator", "fU numerator", "fU denominator"];

/** Which of the four headers a label is, or -1. */
function placeOf(label: string): number {
  const words = wordsOf(label);
  const part = words.map((word) => PARTS.get(word)).find(Boolean);
  const fraction = FRACTIONS.get(words.filter((word) => !PARTS.has(word)).join(""));
  return part && fraction ? (fraction === "low" ? 0 : 2) + (part === "numerator" ? 0 : 1) : -1;
}

export function fieldsOfFirstForm({ low, high }: FirstForm): Candidate[] {
  return [low.numerator, low.denominator, high.numerator, high.denominator];
}

export function findFirstForm(view: View, candidates: readonly Candidate[]): FirstForm | null {
  const places = candidates.map(({ label }) => placeOf(label));
  const found = candidates.find((_, i) => places[i] >= 0);
  if (!found) return null;
  const fields = HEADERS.map((_, place) => candidates[places.indexOf(place)]);
  const missing = HEADERS.find((_, place) => !fields[place]);
  if (missing) {
    const problem = `${view.subject(found)} is there, but ${missing} is missing.`;
    const advice = `The first form needs all four of ${listOf(HEADERS)}.`;
    throw view.refusal("first-form-incomplete", { problem, advice, at: found });
  }
  const [low, high] = [0, 2].map((at) => ({ numerator: fields[at], denominator: fields[at + 1] }));
  return { form: "ends", low, high };
}
