import { formatNumber, formatSpan } from "../../grid/format";
import { isPercent, ratioStyle } from "../../sentences/objective";
import type { Table } from "../../table/table";
import type { Interval } from "../../solver/model/interval";

/** "43% to 65%", or just the number where the ends meet. */
export function formatRatioSpan(table: Table, ratio: Interval, locale: string): string {
  return formatSpan(ratio, locale, undefined, ratioStyle(table));
}

/** A difference of two results. Between percentages it is in points, as "2%" would be read as a share. */
export function formatScoreChange(table: Table, change: number, locale: string): string {
  return isPercent(table)
    ? `${formatNumber(100 * change, locale, 3)} points`
    : formatNumber(change, locale, 3);
}
