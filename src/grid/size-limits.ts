import type { Grid } from "./cells";
import { Failure } from "./failure";
import { formatCount } from "./format";

export const MAX_VARIABLES = 5_000;
export const MAX_CONSTRAINTS = 5_000;
export const MAX_CELLS_IN = 5_000_000;
/** A table that no range holds, such as the command makes of a Solver model, may be this large. */
export const MAX_TABLE_CELLS = (MAX_VARIABLES + 250) * (MAX_CONSTRAINTS + 250);
export const MAX_CELLS_OUT = 100_000;
export const TIME_LIMIT_SECONDS = 30;

export function tooLarge(subject: string, count: number, unit: string, limit: number): Failure {
  const [found, allowed] = [count, limit].map((n) => n.toLocaleString("en-US"));
  return new Failure(
    "too-large",
    `${subject} has ${found} ${unit}; the limit is ${allowed} ${unit}.`,
    unit === "cells"
      ? "Select only the table, not whole columns or rows."
      : "Split the model, or use a solver made for this size.",
  );
}

/** Refuses what is not a range, or too large a one, without looking at a cell. Gives its width. */
export function checkRangeSize(grid: Grid, most = MAX_CELLS_IN): number {
  let width = 0;
  const notARange = (): Failure =>
    new Failure(
      "input",
      "A range of cells is needed here, but something else was given.",
      "Select the cells; from code, pass an array of rows, each an array of cells.",
    );
  if (!Array.isArray(grid)) throw notARange();
  if (grid.length > most) throw tooLarge("The range", grid.length, "cells", most);
  for (const row of grid) {
    if (!Array.isArray(row)) throw notARange();
    if (row.length > width) width = row.length;
  }
  const cells = grid.length * width;
  if (cells > most) throw tooLarge("The range", cells, "cells", most);
  return width;
}

export function checkResultSize(rows: number, columns: number, fix: string): void {
  if (rows * columns <= MAX_CELLS_OUT) return;
  const [found, allowed] = [rows * columns, MAX_CELLS_OUT].map((cells) =>
    formatCount(cells, "cell"),
  );
  throw new Failure("too-large", `The result would have ${found}; the limit is ${allowed}.`, fix);
}
