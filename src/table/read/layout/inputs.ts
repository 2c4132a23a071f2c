// Finds the cells of each input: in a row `Input:`, or under a column in the rows of prices.
import type { Position } from "../../../grid/cells";
import { leaveOut } from "../../findings";
import { endOfPrices } from "../../roles/roles";
import { fold } from "../../vocabulary/spelling";
import { PLACEHOLDERS } from "../../vocabulary/words";
import { isMoney } from "../parse/labels";
import { shorten, withoutBrackets, wordsOf } from "../parse/text";
import type { ColumnField } from "./column-labels";
import { stateRow } from "./fixes";
import type { Field, RowField } from "./header";
import { hasEmptyCell } from "./limit-rows";
import { isFigure, isKind, type View } from "./oriented-grid";
import type { QuantityColumns } from "./pair-ends";
import type { Rows } from "./rows";

export interface InputCells {
  readonly name: string;
  /** The label of its row, to point at. */
  readonly label: RowField;
  /** One figure, or a low and a high, or a low, a likely and a high. */
  readonly cells: readonly Field[];
  /** The column that it is the price of. */
  readonly prices?: QuantityColumns;
}

const ORDER = ["low", "best", "", "likely", "worst", "high"];

export function findInputs(view: View, rows: Rows, fields: readonly ColumnField[]): InputCells[] {
  return rows.inputs.map((label) => {
    const { row, name } = label;
    // Where empty cells arrive as 0, only a figure that is not 0 is surely typed.
    const zeroCounts = hasEmptyCell(view, row, fields);
    const isTyped = ({ column, role }: ColumnField): boolean =>
      role !== "note" &&
      (view.read(row, column) !== null || (zeroCounts && view.cell(row, column) === 0));
    const filled = fields.filter(isTyped).map(({ column }) => ({ row, column, label: name }));
    // A remark may follow the figures, but "about 8" and "tbd" stand for one.
    const isRemark = ({ column }: Field): boolean => {
      const text = fold(view.label(row, column));
      const mayBeFigure = PLACEHOLDERS.has(text) || (/\d/.test(text) && wordsOf(text).length < 4);
      return isKind(view.read(row, column), "word") && !mayBeFigure;
    };
    const cells = filled.filter((cell) => !isRemark(cell));
    return { name, label, cells: cells.length > 0 ? cells : filled.slice(0, 1) };
  });
}

/** A column of usage with a price under it makes an input, such as "Flour price". */
export function findPrices(
  view: View,
  rows: Rows,
  fields: readonly Field[],
  all: readonly QuantityColumns[],
): InputCells[] {
  if (rows.prices.length === 0) return [];
  const rank = (label: RowField): number => ORDER.indexOf(endOfPrices(label)!);
  const ordered = [...rows.prices].sort((a, b) => rank(a) - rank(b));
  const twin = ordered.find((label, i) => i > 0 && rank(label) === rank(ordered[i - 1]));
  const refuse = (
    id: string,
    problem: string,
    advice: string,
    label: RowField,
    at: Position,
  ): void => {
    const fixes = [
      stateRow(`${shorten(label.name)} is a variable`, label, "item"),
      leaveOut(label),
    ];
    view.refuse(id, { problem, advice, at, fixes });
  };
  if (twin) {
    const advice = "Keep one, or call them Price low and Price high.";
    refuse(
      "prices-twice",
      `${view.subject(twin)} is a second ${view.rowWord} of prices.`,
      advice,
      twin,
      twin,
    );
  }
  const inputs = all.flatMap((prices): InputCells | [] => {
    if (prices.formula || prices.low.content !== "figures" || isMoney(prices.name)) return [];
    const name = `${withoutBrackets(prices.name) || prices.name} price`;
    const ends = [...new Set([prices.low, prices.likely ?? prices.low, prices.high])];
    const inRow = ({ row }: RowField): Field[] =>
      ends.map(({ column }) => ({ row, column, label: name }));
    const cells = ordered
      .flatMap(inRow)
      .filter(({ row, column }) => view.read(row, column) !== null);
    return cells.length > 0 ? { name, label: ordered[0], cells, prices } : [];
  });
  const priced = new Set(inputs.flatMap(({ cells }) => cells.map(({ column }) => column)));
  for (const label of ordered) {
    const stray = fields.find(
      ({ column }) => !priced.has(column) && isFigure(view.read(label.row, column)),
    );
    if (!stray) continue;
    const at = { row: label.row, column: stray.column };
    const problem = `${shorten(label.label)} has a figure under ${shorten(stray.label)}${view.at(at)}, which is nothing that the items use.`;
    refuse(
      "price-of-nothing",
      problem,
      "Put prices only under amounts that are used, such as Flour or Hours.",
      label,
      at,
    );
  }
  return inputs;
}
