/** How firm a plan is: the estimates nearest to changing it, and what would bring each unused item in. */
import type { Plan } from "../solver/model/model";
import type { Leeway } from "../solver/analyses/ranges/field";
import type { Estimate } from "../statement/estimates";
import { formatNumber } from "../grid/format";
import { singular, wordsOf } from "../table/read/parse/text";
import { NET, QUANTITIES } from "../table/vocabulary/words";

const DIGITS = 4;
/** A move of under this share of the estimate counts as none, as a rival needs some lead to be seen. */
const NO_ROOM = 1e-4;

export interface EstimateRange extends Estimate {
  readonly fall: Leeway;
  readonly rise: Leeway;
}

export interface Change {
  readonly line: EstimateRange;
  readonly direction: "fall" | "rise";
  readonly by: number;
  readonly beyond: Leeway["beyond"];
  /** `by` beside the size of the estimate's midpoint. Infinity for an estimate of 0. */
  readonly share: number;
}

/** An item that the plan does not use. */
export interface Entry {
  readonly variable: number;
  readonly row: string;
  /** The moves after which a plan that uses it is better, nearest first. */
  readonly changes: readonly Change[];
  /** Whether there are other such moves, to figures that cannot occur. */
  readonly hasUnrealistic: boolean;
  /** False where time ran out for one of its estimates. */
  readonly isKnown: boolean;
}

export function inputsFirst(a: Estimate, b: Estimate): number {
  return Number(b.isInput) - Number(a.isInput);
}

function nearestFirst(a?: Change, b?: Change): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return a.share === b.share ? a.by - b.by : a.share - b.share;
}

export function changesOf(line: EstimateRange): Change[] {
  const size = (Math.abs(line.estimate.low) + Math.abs(line.estimate.high)) / 2;
  return (["fall", "rise"] as const).flatMap((direction) => {
    const { by, beyond } = line[direction];
    if (typeof by !== "number") return [];
    const room = by <= NO_ROOM * size ? 0 : by;
    return [{ line, direction, by: room, beyond, share: room && room / size }];
  });
}

export function mayBeALoss(quantity: string): boolean {
  return wordsOf(quantity)
    .map(singular)
    .some((word) => NET.has(word) || ["net", "gain"].includes(QUANTITIES.get(word) ?? ""));
}

/**
 * Tells which moves could occur. A quantity of only ones and zeros counts the units, as a Weight
 * of 1 a kilogram does, and is no estimate. One that is never negative stays so, but for a profit.
 */
export function realismOf(
  lines: readonly EstimateRange[],
): (move: Pick<Change, "line" | "direction" | "by">) => boolean {
  const isFigure = ({ isInput, estimate: { low, high } }: Estimate): boolean =>
    isInput || low < high || (low !== 0 && low !== 1);
  const kindOf = ({ isInput, row, quantity }: Estimate): string => (isInput ? row : quantity);
  const kindsOf = (test: (line: Estimate) => boolean): Set<string> =>
    new Set(lines.filter(test).map(kindOf));
  const estimated = kindsOf((line) => line.variable !== null && isFigure(line));
  const signed = kindsOf(({ estimate }) => estimate.low < 0);
  for (const kind of kindsOf(() => true)) if (mayBeALoss(kind)) signed.add(kind);
  return ({ line, direction, by }) =>
    (line.variable === null ? isFigure(line) : estimated.has(kindOf(line))) &&
    (direction === "rise" || signed.has(kindOf(line)) || by < line.estimate.low);
}

export function isKnown({ fall, rise }: EstimateRange): boolean {
  return fall.by !== "unknown" && rise.by !== "unknown";
}

/** The moves that end the plan, nearest first: of inputs, then of the estimates that it uses. */
export function closestChanges(lines: readonly EstimateRange[], plan: Plan): Change[] {
  return lines
    .filter(({ variable }) => variable === null || plan[variable] !== 0)
    .flatMap(changesOf)
    .filter(realismOf(lines))
    .sort((a, b) => inputsFirst(a.line, b.line) || nearestFirst(a, b));
}

/**
 * Each unused item, nearest to being used first. Its estimates count only for plans that use it,
 * so a plan that overtakes is one of those.
 */
export function entryChanges(lines: readonly EstimateRange[], plan: Plan): Entry[] {
  const byVariable = new Map<number, EstimateRange[]>();
  for (const line of lines) {
    if (line.variable !== null && plan[line.variable] === 0)
      byVariable.set(line.variable, [...(byVariable.get(line.variable) ?? []), line]);
  }
  const isRealistic = realismOf(lines);
  return [...byVariable]
    .map(([variable, own]) => {
      const moves = own.flatMap(changesOf).filter(({ beyond }) => beyond === "overtaken");
      return {
        variable,
        row: own[0].row,
        changes: moves.filter(isRealistic).sort(nearestFirst),
        hasUnrealistic: !moves.every(isRealistic),
        isKnown: own.every(isKnown),
      };
    })
    .sort((a, b) => nearestFirst(a.changes[0], b.changes[0]));
}

/** "Profit of Chairs", "the fixed Cost" or "Euro" */
export function estimateName({ variable, row, quantity, isInput }: Estimate): string {
  if (isInput) return row;
  return variable === null ? `the fixed ${quantity}` : `${quantity} of ${row}`;
}

const ENDINGS = {
  overtaken: "The plan changes",
  breaks: "The plan breaks a limit",
  fails: "The model has no answer",
};

export function changeSentence({ line, direction, by, beyond }: Change, locale: string): string {
  const amount = by === 0 ? "at all" : `by more than ${formatNumber(by, locale, DIGITS)}`;
  return `${ENDINGS[beyond ?? "overtaken"]} if ${estimateName(line)} ${direction}s ${amount}.`;
}

export function entrySentence(entry: Entry, locale: string): string {
  const { row, changes, hasUnrealistic, isKnown } = entry;
  if (changes.length === 0) {
    return isKnown
      ? `No ${hasUnrealistic ? "realistic figure for" : "change in"} one of its estimates would bring ${row} in.`
      : `What would bring ${row} in is not known.`;
  }
  const words = ({ direction, line }: Change): string =>
    `${direction === "rise" ? "more" : "less"} ${line.row === row ? line.quantity : estimateName(line)}`;
  const ties = changes.filter(({ by }) => by === 0);
  if (ties.length > 0)
    return `${row} would come in with the least bit ${ties.map(words).join(" or ")}.`;
  const isAllPerUnit = changes.every(({ line }) => line.isPerUnit);
  const needs = changes.map((change, k) => {
    const saysEach = isAllPerUnit ? k === changes.length - 1 : change.line.isPerUnit;
    return `${formatNumber(change.by, locale, DIGITS)} ${words(change)}${saysEach ? " each" : ""}`;
  });
  return `${row} would need ${needs.join(" or ")}.`;
}
