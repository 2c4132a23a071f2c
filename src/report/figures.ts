/** Numbers for the Report's cells: whole values, in formats that show what the pane shows. */
import { CELL_LOCALE, formatEnds, formatNumber, type NumberStyle } from "../grid/format";
import type { End, Interval } from "../solver/model/interval";
import type { Table } from "../table/table";
import { ratioStyle } from "../sentences/objective";
import type { Variable } from "../solver/model/model";
import { formatAmount } from "../sentences/result";
import type { Entry, Figure } from "./page";

const DIGITS = 5;

/** `shown` is the number as the pane writes it in English. */
export function shownAs(value: number, shown: string): Figure {
  const places = /\.(\d+)/.exec(shown)?.[1].length ?? 0;
  const decimals = places > 0 ? `.${"0".repeat(places)}` : "";
  const ending = (shown.includes("E") ? "E+00" : "") + (shown.endsWith("%") ? "%" : "");
  return { value, shown, numberFormat: (shown.includes("E") ? "0" : "#,##0") + decimals + ending };
}

export function figure(value: number, digits = DIGITS, style?: NumberStyle): Figure {
  return shownAs(value, formatNumber(value, CELL_LOCALE, digits, style));
}

export function ratioFigures(table: Table, ratio: Interval): Record<End, Figure> {
  const [low, high] = formatEnds(ratio, CELL_LOCALE, undefined, ratioStyle(table));
  return { low: shownAs(ratio.low, low), high: shownAs(ratio.high, high) };
}

export function amount({ type }: Variable, value: number): Entry {
  if (type === "binary" && (value === 0 || value === 1)) return value ? "Yes" : "No";
  return shownAs(value, formatAmount(value, CELL_LOCALE));
}
