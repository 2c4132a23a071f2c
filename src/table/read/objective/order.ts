// Which quantity the rule puts above the line and which below.
import * as known from "../../vocabulary/words";
import type { QuantityColumns } from "../layout/pair-ends";
import { hasWord, isBenefit, kindOf } from "../parse/labels";
import { wordsOf } from "../parse/text";
import { type Prose, ratioNamedIn } from "./interpret";
import type { Setting } from "./setting";

export type Ratio = readonly [top: QuantityColumns, bottom?: QuantityColumns];

export function partOf({ name }: QuantityColumns): "numerator" | "denominator" | undefined {
  const words = wordsOf(name);
  // "Num workers" is a count.
  return known.PARTS.get(
    words.find((word) => known.PARTS.has(word) && (word.length > 3 || words.length === 1)) ?? "",
  );
}

/** The order that the headers Numerator and Denominator give, if they are there. */
export function orderByHeaders({ view }: Setting, [one, other]: Ratio): Ratio | null {
  const [first, second] = [partOf(one), other && partOf(other)];
  if (first === undefined && second === undefined) return null;
  if (other && first !== second)
    return first === "denominator" || second === "numerator" ? [other, one] : [one, other];
  if (!other && first === "numerator") return [one];
  const problem = `${view.subject(one.low)} is there, but no ${first === "numerator" ? "denominator" : "numerator"}.`;
  const advice = "Name one quantity Numerator and the other Denominator.";
  throw view.refusal("half-a-ratio", { problem, advice, at: one.low });
}

/** Whether a ratio maximizes something spent over something gained, and so is meant inverted. */
export function isUpsideDown(
  { goal }: Setting,
  top: QuantityColumns,
  bottom: QuantityColumns,
): boolean {
  const [above, below] = [kindOf(top.name), kindOf(bottom.name)];
  // Hours over Price may be what a buyer wants most of.
  const isSpent = above === "cost" || (above === "effort" && !hasWord(bottom.name, known.PRICES));
  return goal === "max" && isSpent && isBenefit(below);
}

/** The order that words give, as in "return per Cost" or "benefit-cost ratio". */
export function orderByWords(setting: Setting, prose: Prose, [one, other]: Ratio): Ratio | null {
  if (!other) return null;
  const { above, below } = prose;
  const [top, second] = above.quantities;
  if (below?.quantities.length === 1 && [one, other].includes(below.quantities[0]))
    return below.quantities[0] === one ? [other, one] : [one, other];
  const isRatio = below
    ? !second
    : ratioNamedIn(above.text, above.quantities) && (second || above.isTight);
  const order = top === one ? ([one, other] as const) : ([other, one] as const);
  return isRatio && [one, other].includes(top) && !isUpsideDown(setting, ...order) ? order : null;
}
