// The cells of a column ± or ± %.
import type { Fix } from "../../../grid/fix";
import type { Interval } from "../../../solver/model/interval";
import { edit, setCell } from "../../findings";
import type { Field } from "../layout/header";
import { saysPercent } from "../parse/labels";
import { plainSigns, rounded } from "../parse/numbers";
import { readCell, type Reading } from "../parse/parse-cell";
import type { Structure } from "../structure";
import { aboutCell, cellOf, numberAt, refuseFigure, UNREAD } from "./cell-values";

const SPREAD_SIGN = /^(?:±|\+ ?\/? ?-) ?/;

/** What a cell under ± holds, and whether it is a bare number under ± %. */
export function spreadAt(
  table: Structure,
  at: Field,
): { size: Reading; isShare: boolean; isBare: boolean } {
  const cell = table.view.cell(at.row, at.column);
  const text = typeof cell === "string" ? plainSigns(cell.trim()) : "";
  const size = SPREAD_SIGN.test(text)
    ? readCell(text.replace(SPREAD_SIGN, ""), table.view.scan.commas)
    : numberAt(table, at.row, at, true);
  const isBare = !text.endsWith("%") && saysPercent(at.label);
  return { size, isShare: isBare || text.endsWith("%"), isBare };
}

/** A figure widened by the cell under ± or ± % beside it. */
export function withSpread(table: Structure, at: Field, figure: Interval): Interval {
  const { view, rows } = table;
  const { size, isShare, isBare } = spreadAt(table, at);
  const refuse = (id: string, cause: string, advice: string, ...fixes: Fix[]): Interval => {
    view.refuse(id, { ...aboutCell(table, at, cause, advice), fixes });
    return UNREAD;
  };
  if (size === null || size === 0) return figure;
  if (typeof size !== "number") return refuseFigure(table, at, size);
  if (size < 0) {
    const cause = `is ${size}, but a spread cannot be below 0.`;
    const fix = setCell(`Make it ${-size}`, at, -size);
    return refuse("spread-negative", cause, "Leave out the minus sign.", fix);
  }
  if (isBare && size > 1) {
    const edits = [...new Set([...rows.valued, at.row])].flatMap((row) => {
      const value = view.read(row, at.column);
      const isNumber = typeof value === "number" && !saysPercent(view.label(row, at.column));
      return isNumber ? edit(cellOf(at, row), rounded(value / 100)) : [];
    });
    const cause = `is ${size}, which would be ${rounded(size * 100)}%.`;
    const advice = `Type ${size}% or ${rounded(size / 100)} for ${size} per cent.`;
    const fixes = edits.length > 0 ? [{ label: `${size} means ${size}%`, edits }] : [];
    return refuse("spread-above-one", cause, advice, ...fixes);
  }
  if (figure.low < figure.high) {
    const cause = "is the spread of what is an interval already.";
    const fix = setCell("Keep the interval", at, "");
    return refuse("spread-of-interval", cause, "Keep one of the two.", fix);
  }
  const radius = isShare ? Math.abs(figure.low) * size : size;
  const [low, high] = [rounded(figure.low - radius), rounded(figure.low + radius)];
  if (Number.isFinite(high - low) || Number.isNaN(figure.low + size)) return { low, high };
  return refuse("spread-too-large", "is too large.", "Type a smaller number.");
}
