// Stage 10: the cells of a column ± or ± %.
import type { Interval } from "../../../solver/model/interval";
import type { Field } from "../layout/column-labels";
import { setCell } from "../layout/fixes";
import { saysPercent } from "../parse/labels";
import { plainSigns, rounded } from "../parse/numbers";
import { readCell } from "../parse/parse-cell";
import type { Structure } from "../structure";
import { cellName, noFigure, numberAt, refuseCell, valueRows } from "./cell-values";

const SPREAD_SIGN = /^(?:±|\+ ?\/? ?-) ?/;

/** A figure widened by the cell under ± or ± % beside it. */
export function withSpread(
  table: Structure,
  row: number,
  figure: Interval,
  spread: Field,
): Interval {
  const { view } = table;
  const cell = view.cell(row, spread.column);
  const text = typeof cell === "string" ? plainSigns(cell.trim()) : "";
  const size = SPREAD_SIGN.test(text)
    ? readCell(text.replace(SPREAD_SIGN, ""), view.scan.commas)
    : numberAt(table, row, spread, true);
  if (size === null || size === 0) return figure;
  if (typeof size !== "number") throw noFigure(table, row, spread, size);
  if (size < 0)
    throw refuseCell(
      table,
      row,
      spread,
      `is ${size}, but a spread cannot be below 0.`,
      "Leave out the minus sign.",
      [setCell(view, `Make it ${-size}`, row, spread.column, -size)],
    );
  const hasPercentSign = text.endsWith("%");
  const isShare = hasPercentSign || saysPercent(spread.label);
  if (isShare && !hasPercentSign && size > 1) {
    const edits = [...new Set([...valueRows(table), row])].flatMap((each) => {
      const value = view.read(each, spread.column);
      return typeof value === "number" && !saysPercent(view.label(each, spread.column))
        ? view.edit(each, spread.column, rounded(value / 100))
        : [];
    });
    const fixes = edits.length > 0 ? [{ label: `${size} means ${size}%`, edits }] : [];
    throw refuseCell(
      table,
      row,
      spread,
      `is ${size}, which would be ${rounded(size * 100)}%.`,
      `Type ${size}% or ${rounded(size / 100)} for ${size} per cent.`,
      fixes,
    );
  }
  if (isShare && !hasPercentSign && size === 1) {
    table.doubts.hint({
      problem: `${cellName(table, row, spread)} is 1, which counts as 100%.`,
      advice: "For 1 per cent, type 1% or 0.01.",
      areas: [view.area(row, spread.column)],
      fixes: ["1%", "100%"].map((share) =>
        setCell(view, `It is ${share}`, row, spread.column, share),
      ),
    });
  }
  if (figure.low < figure.high)
    throw refuseCell(
      table,
      row,
      spread,
      "is the spread of what is an interval already.",
      "Keep one of the two.",
      [setCell(view, "Keep the interval", row, spread.column, "")],
    );
  const radius = isShare ? Math.abs(figure.low) * size : size;
  const [low, high] = [rounded(figure.low - radius), rounded(figure.low + radius)];
  if (Number.isFinite(high - low)) return { low, high };
  throw refuseCell(table, row, spread, "is too large.", "Type a smaller number.");
}
