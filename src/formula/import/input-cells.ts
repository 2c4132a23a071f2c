import { firstCell } from "../../grid/areas";
import type { SheetCell } from "../../grid/cells";
import { tooLarge } from "../../grid/size-limits";
import { Inputs } from "../trace/inputs";
import { cellAddress } from "../trace/live-text";
import { TraceFailure } from "../trace/refusals";
import type { SetUp, SetUpInput } from "./set-up";
import type { SetUpReader } from "./set-up-reader";

const MOST_INPUTS = 200;

function checkRange({ cells, low, high, share }: SetUpInput): void {
  const refuse = (problem: string, fix: string): never => {
    throw new TraceFailure(`The input ${cells} ${problem}.`, fix);
  };
  if (share !== undefined) {
    if (!(share >= 0 && share <= 1))
      refuse("needs a spread from 0% to 100%", "Give one such as 10%.");
  } else if (low !== undefined || high !== undefined) {
    if (!Number.isFinite(low) || !Number.isFinite(high))
      refuse("needs both a low and a high", "Give both, or a spread such as 10%.");
    if (low! > high!) refuse(`has a low of ${low}, above its high of ${high}`, "Swap them.");
  }
}

/** The set-up's inputs, cell by cell. Of a range only the numbers count; a cell given twice has its last range. */
export function inputsOf(
  reader: SetUpReader,
  setUp: SetUp,
): { inputs: Inputs; ranges: SetUpInput[] } {
  const { tracer } = reader;
  const found = new Map<string, { cell: SheetCell; range: SetUpInput }>();
  for (const range of setUp.inputs) {
    checkRange(range);
    const subject = `The input ${range.cells}`;
    const all = reader.areas(range.cells, "An input").flatMap((area) => {
      const { sheet, row, column, rows, columns } = tracer.clip(area);
      tracer.spend(rows * columns);
      return Array.from({ length: rows * columns }, (_, at) => {
        return { sheet, row: row + Math.floor(at / columns), column: column + (at % columns) };
      });
    });
    const varying = all.find((cell) => reader.trace(subject, () => tracer.varies(firstCell(cell))));
    const numbers = all.filter((cell) => typeof tracer.shown(cell) === "number");
    if (varying || numbers.length === 0) {
      const why = varying ? "is a changing cell or depends on one" : "holds no number";
      const cell = varying ?? all[0];
      throw new TraceFailure(
        `${cellAddress(cell)} cannot be an input, as it ${why}.`,
        "Choose a figure that the model uses, such as a price or a rate.",
        cell,
      );
    }
    for (const cell of numbers) found.set(cellAddress(cell), { cell, range });
  }
  if (found.size > MOST_INPUTS) throw tooLarge("The model", found.size, "inputs", MOST_INPUTS);
  const all = [...found.values()];
  const inputs = new Inputs(
    tracer,
    all.map(({ cell }) => cell),
  );
  return { inputs, ranges: all.map(({ range }) => range) };
}
