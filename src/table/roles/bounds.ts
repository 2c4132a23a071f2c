// Min and Max: the least and the most of each item.
import type { Fix } from "../../grid/fix";
import { isFigure } from "../read/layout/oriented-grid";
import { splitBound } from "../read/parse/labels";
import { asInterval, readRelation } from "../read/parse/parse-cell";
import { shorten } from "../read/parse/text";
import { BOUND_NOUNS, MAX_OF_ZERO, NO_MAX, NO_MIN } from "../vocabulary/words";
import type { ItemCell, ItemRole } from "./role";

/** "Max units" is a bound, but "Max hours" is an end of a quantity. */
function boundNamedBy(key: string): "min" | "max" | null {
  const [bound, rest] = splitBound(key);
  return rest.every((word) => BOUND_NOUNS.has(word)) ? bound : null;
}

/** A bound holds for every value of an interval, as a limit does. It may repeat its relation: "max 40". */
export function readBound(
  cell: ItemCell,
  side: "<=" | ">=",
  choices: string,
  fixes = (): Fix[] => [],
): number | null {
  const end = side === "<=" ? "low" : "high";
  if (typeof cell.reading === "number") return cell.reading;
  if (isFigure(cell.reading)) return cell.interval()[end];
  const worded = readRelation(cell.text, false);
  const limit = worded?.relation === side && !worded.measure && asInterval(worded.limit);
  if (limit) return limit[end];
  const cause = `is "${shorten(cell.text)}", which is not a number.`;
  return cell.refuse("bound-not-a-number", cause, `Type a number, ${choices}.`, fixes());
}

export const MIN: ItemRole<number> = {
  title: "Min",
  help: "The least of each item.",
  isNamedBy: (key) => boundNamedBy(key) === "min",
  read(cell) {
    if (cell.reading === null || cell.reading === 0) return null;
    if (NO_MIN.has(cell.key)) return -Infinity;
    return readBound(cell, ">=", "or none to let it go below 0 without limit") || null;
  },
};

export const MAX: ItemRole<number> = {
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
    if (cell.value === 0 || MAX_OF_ZERO.has(cell.key)) return 0;
    if (cell.key === "") return null;
    return NO_MAX.has(cell.key) ? Infinity : readBound(cell, "<=", choices, fixes);
  },
};
