// Splits a traced ratio into the quantities that the table will name.
//
// A spread moves a quantity as one, so what stands both above and below the line must be a single
// column: Profit / Cost is written (Revenue − Cost) / Cost. Nothing else is taken apart.
import { expand, type Form, formOf, formsBelow, original, type Part } from "../trace/forms";
import { isNothing, literal, type Live, minus, ONE, over, times, ZERO } from "../trace/live";
import { formulaText, isSameLive } from "../trace/live-text";

/** Σ weight × quantity + constant */
export interface Spelled {
  readonly parts: readonly Part[];
  readonly constant: number;
}

export interface SpelledRatio {
  readonly above: Spelled;
  readonly below: Spelled | null;
}

/** More would not make a readable objective. */
const MOST_QUANTITIES = 4;

export function whole(form: Form): Spelled {
  return { parts: [{ weight: ONE, form }], constant: 0 };
}

/** Each part as a quantity if they are few, else their sum as one. */
function spell(parts: readonly Part[], constant: Live<number>, allowsLive: boolean): Spelled {
  const isNumber = constant.op === "literal";
  const isQuantity = ({ weight, form }: Part): boolean =>
    (weight.op === "literal" || (allowsLive && formulaText(weight) !== null)) &&
    (form.variable === null || parts.length === 1);
  if (isNumber && parts.length <= MOST_QUANTITIES && parts.every(isQuantity)) {
    return { parts, constant: constant.value };
  }
  // Costs that are taken off stay costs.
  const sign = literal(parts.length > 0 && parts.every(({ weight }) => weight.value < 0) ? -1 : 1);
  const signed = parts.map(({ weight, form }) => ({ weight: times(sign, weight), form }));
  return { parts: [{ weight: sign, form: formOf(signed, times(sign, constant)) }], constant: 0 };
}

function apart(form: Form): Spelled {
  const { parts, constant } = expand(form, ({ cell }) => cell !== null);
  return spell(parts, constant, false);
}

/** The weight of each shared form, and the rest in cells that hold none of them. */
function around(
  top: Form,
  shared: ReadonlySet<Form>,
): { weights: Map<Form, Live<number>>; rest: Part[]; constant: Live<number> } {
  const holders = new Set(shared);
  for (const form of formsBelow(top, (each) => shared.has(each)).reverse()) {
    if (form.parts.some((part) => holders.has(part.form))) holders.add(form);
  }
  const { parts, constant } = expand(
    top,
    (form) => shared.has(form) || (form.cell !== null && !holders.has(form)),
  );
  const weights = new Map(
    parts.flatMap(({ form, weight }) => (shared.has(form) ? [[form, weight]] : [])),
  );
  return { weights, rest: parts.filter(({ form }) => !shared.has(form)), constant };
}

function joined(first: Spelled, more: readonly Part[]): Spelled {
  const parts = [...first.parts, ...more];
  return {
    ...first,
    parts: parts.sort((a, b) => Math.sign(b.weight.value) - Math.sign(a.weight.value)),
  };
}

export function spellRatio(numerator: Form, denominator: Form): SpelledRatio {
  const inNumerator = new Set(formsBelow(numerator, () => false));
  const isShared = (form: Form): boolean =>
    inNumerator.has(form) && original(form).variable === null;
  const shared = new Set(
    expand(denominator, isShared)
      .parts.map(({ form }) => form)
      .filter(isShared),
  );
  if (shared.size === 0) return { above: apart(numerator), below: apart(denominator) };
  const [top, bottom] = [around(numerator, shared), around(denominator, shared)];

  // numerator = t × denominator + rest
  const [t, ...others] = [...shared].map((form) => {
    const weight = bottom.weights.get(form) ?? ZERO;
    return weight.op === "literal" && weight.value !== 0
      ? over(top.weights.get(form) ?? ZERO, weight)
      : null;
  });
  const isMultiple =
    t && formulaText(t) !== null && others.every((each) => each && isSameLive(each, t));
  const isWholeCell = denominator.cell !== null || shared.size > MOST_QUANTITIES;
  if (isMultiple && bottom.rest.length === 0 && (isWholeCell || shared.has(denominator))) {
    const rest = spell(top.rest, minus(top.constant, times(t, bottom.constant)), true);
    const above = joined(rest, isNothing(t) ? [] : [{ weight: t, form: denominator }]);
    return { above, below: whole(denominator) };
  }

  // Totals that are only added and taken off, unlike amounts that each side prices in its own way.
  const isTotal = (weight: Live<number>): boolean =>
    weight.op === "literal" && Math.abs(weight.value) === 1;
  const isSpelled = (side: typeof top): boolean =>
    [...side.weights.values()].every((weight) => formulaText(weight) !== null);
  const areTotals = [top, bottom].some((side) => [...side.weights.values()].every(isTotal));
  if (shared.size > MOST_QUANTITIES || !areTotals || ![top, bottom].every(isSpelled)) {
    return { above: apart(numerator), below: apart(denominator) };
  }
  const [above, below] = [top, bottom].map(({ weights, rest, constant }) =>
    joined(
      spell(rest, constant, true),
      [...weights].map(([form, weight]) => ({ form, weight })),
    ),
  );
  return { above, below };
}
