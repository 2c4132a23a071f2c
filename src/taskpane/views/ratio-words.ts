import { formatSpan } from "../../grid/format";
import { ratioStyle } from "../../sentences/objective";
import type { Table } from "../../table/table";
import type { Interval } from "../../solver/model/interval";

/** "43% to 65%", or just the number where the ends meet. */
export function formatRatioSpan(table: Table, ratio: Interval, locale: string): string {
  return formatSpan(ratio, locale, undefined, ratioStyle(table));
}
