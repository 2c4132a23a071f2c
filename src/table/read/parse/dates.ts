// A spreadsheet turns a typed 3-5 or 1/2 into a date. It arrives as its number, or as text.
import type { Cell } from "../../../grid/cells";
import { textOf } from "./text";

/** The numbers that Excel keeps for the dates from 2020 to 2039, and for 1 January 1970. */
const DAYS = { first: 43_831, last: 51_135, epoch: 25_569 };
/** A day or a month, which is all that Excel takes for a date, is no more than 31. */
export const LARGEST_BESIDE_A_DATE = 100;
const DAY_IN_MS = 86_400_000;
const DATE_TEXT = /^(?:\d{4}-(\d\d)-(\d\d)|(\d\d?)[/.](\d\d?)[/.]20\d\d)$/;

/** The interval that a date was typed as, such as "3..5". Null for what is no date. */
export function intervalInDate(cell: Cell): string | null {
  let parts = (DATE_TEXT.exec(textOf(cell)) ?? []).slice(1).filter(Boolean).map(Number);
  if (
    typeof cell === "number" &&
    Number.isInteger(cell) &&
    cell >= DAYS.first &&
    cell <= DAYS.last
  ) {
    const date = new Date((cell - DAYS.epoch) * DAY_IN_MS);
    parts = [date.getUTCMonth() + 1, date.getUTCDate()];
  }
  return parts.length > 0 ? `${Math.min(...parts)}..${Math.max(...parts)}` : null;
}
