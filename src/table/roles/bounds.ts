// Min, Max and Min if used: the least and the most of each item.
import type { Fix } from "../../grid/fix";
import { isFigure } from "../read/layout/oriented-grid";
import { intervalInDate } from "../read/parse/dates";
import { saysNone, splitBound } from "../read/parse/labels";
import { asInterval, readCell, readRelation } from "../read/parse/parse-cell";
import { shorten } from "../read/parse/text";
import { anyOf } from "../vocabulary/spelling";
import { BATCH_HEADERS, BOUND_NOUNS, MAX_OF_ZERO, NO_MAX, NO_MIN, OR } from "../vocabulary/words";
import type { ItemCell, ItemRole } from "./role";

/** "Max units" is a bound, but "Max hours" is an end of a quantity. */
function boundNamedBy(key: string): "min" | "max" | null {
  const [bound, rest] = splitBound(key);
  return rest.every((word) => BOUND_NOUNS.has(word)) ? bound : null;
}

/** A bound holds for every value of an interval, as a limit does. It may repeat its relation: "max 40". */
function readBound(
  cell: ItemCell,
  side: "<=" | ">=",
  choices: string,
  fixes = (): Fix[] => [],
): number | null {
  const end = side === "<=" ? "low" : "high";
  if (typeof cell.reading === "number") return cell.reading;
  if (isFigure(cell.reading) || intervalInDate(cell.value)) return cell.interval()[end];
  const worded = readRelation(cell.text, false);
  const limit = worded?.relation === side && !worded.measure && asInterval(worded.limit);
  if (limit) return limit[end];
  const cause = `is "${shorten(cell.text)}", which is not a number.`;
  return cell.refuse("bound-not-a-number", cause, `Type a number, ${choices}.`, fixes());
}

const ZERO_OR = new RegExp(`^0 ?(?:${anyOf(OR)}) ?(.+?)\\+?$`);

/** The 9 of "0 or 9" and of "0 or at least 9". */
function leastIn({ key }: ItemCell): number | undefined {
  const [, rest] = ZERO_OR.exec(key) ?? [];
  const worded = rest ? readRelation(rest, false) : null;
  const least = rest && (worded?.relation === ">=" ? worded.limit : readCell(rest));
  return typeof least === "number" && least > 0 ? least : undefined;
}

export const MIN: ItemRole = {
  title: "Min",
  help: "The least of each item.",
  isNamedBy: (key) => boundNamedBy(key) === "min",
  read(cell) {
    if (cell.reading === null) return null;
    if (NO_MIN.has(cell.key)) return { min: -Infinity };
    const least = leastIn(cell);
    if (least) return { least };
    const min = readBound(cell, ">=", "or none to let it go below 0 without limit");
    return min ? { min } : null;
  },
};

export const MAX: ItemRole = {
  title: "Max",
  help: "The most of each item.",
  isNamedBy: (key) => boundNamedBy(key) === "max",
  read(cell) {
    const choices = "none for no limit, or off for a limit of 0";
    const fixes = (): Fix[] => [
      cell.retype("It means no limit", "none"),
      cell.retype("It means a limit of 0", "off"),
    ];
    if (cell.mayBeEmpty()) {
      const cause = "is 0 or empty, and this range does not show which.";
      return cell.refuse("max-zero-or-empty", cause, `Type ${choices}.`, fixes());
    }
    if (cell.value === 0 || MAX_OF_ZERO.has(cell.key)) return { max: 0 };
    if (cell.key === "") return null;
    const max = NO_MAX.has(cell.key) ? Infinity : readBound(cell, "<=", choices, fixes);
    return max === null ? null : { max };
  },
};

export const BATCH: ItemRole = {
  title: "Min if used",
  help: "Each item is 0, or at least this.",
  isNamedBy: (key) => BATCH_HEADERS.get(key) === "always",
  read(cell) {
    if (cell.reading === null || saysNone(cell.key)) return null;
    const least = leastIn(cell) ?? readBound(cell, ">=", "or leave it empty");
    if (!least || least > 0) return least ? { least } : null;
    return cell.refuse("batch-negative", `is ${least}, but cannot be below 0.`, "Type 0 or more.");
  },
};
