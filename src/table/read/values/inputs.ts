// The value of each input.
import type { Fix } from "../../../grid/fix";
import type { Input } from "../../../statement/statement";
import { edit, leaveOut } from "../../findings";
import { stateRow } from "../layout/fixes";
import type { InputCells } from "../layout/inputs";
import { intervalInDate } from "../parse/dates";
import { asInterval, whyNoFigure } from "../parse/parse-cell";
import { shorten } from "../parse/text";
import type { Structure } from "../structure";
import { refuseFigure, UNREAD } from "./cell-values";

export function readInput(table: Structure, { name, label, cells }: InputCells): Input {
  const { view } = table;
  const refuse = (id: string, cause: string, advice: string, fixes?: Fix[]): void => {
    const at = cells.length > 0 ? cells : [label];
    view.refuse(id, {
      problem: `The input ${shorten(name)}${view.at(at[0])} ${cause}`,
      advice,
      at,
      fixes,
    });
  };
  const figures = cells.map(({ row, column }) => asInterval(view.read(row, column) ?? 0));
  const wrong = cells.find((_, k) => !figures[k]);
  const advice = "Type one number or interval, or a low and a high, or a low, a likely and a high.";
  if (wrong) {
    const [cell, reading] = [
      view.cell(wrong.row, wrong.column),
      view.read(wrong.row, wrong.column),
    ];
    if (intervalInDate(cell)) refuseFigure(table, wrong, reading);
    else refuse("not-a-figure", ...whyNoFigure(cell, reading));
  } else if (cells.length === 0) refuse("input-empty", "has no figure.", advice, [leaveOut(label)]);
  else if (cells.length > 3 || (cells.length > 1 && figures.some((each) => each!.low < each!.high)))
    refuse("input-too-many", "has more figures than an input can.", advice, [
      stateRow(`${shorten(label.name)} is a variable`, label, "item"),
    ]);
  else {
    const values = figures.map((each) => each!.low);
    const sorted = [...values].sort((a, b) => a - b);
    if (sorted.some((value, k) => value !== values[k])) {
      const fix = {
        label: "Put them in order",
        edits: cells.map((cell, k) => edit(cell, sorted[k])),
      };
      refuse("ends-reversed", `has its figures out of order: ${values.join(", ")}.`, advice, [fix]);
    }
    return {
      name,
      low: values[0],
      high: figures.at(-1)!.high,
      likely: values.length === 3 ? values[1] : null,
    };
  }
  return { name, ...UNREAD, likely: null };
}
